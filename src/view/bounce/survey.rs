//! Keeps the probes and the roofs up to date with the scenery, the eye and the sun, on threads other than the one that draws.

use std::panic::resume_unwind;
use std::thread::{self, JoinHandle};

use super::grid::{Grid, corner_for};
use super::packing::{PackedGrid, pack};
pub(crate) use super::relight::Sources;
use super::relight::{Address, relight};
use super::roofs::{Roofs, roofs_around};
use super::tracer::Tracer;
use crate::geometry::math::glm::IVec3;
use crate::geometry::math::{Vec2, Vec3};
use crate::gpu::interface::{PROBE_GRIDS, ROOF_MAP_SIZE, ROOF_TEXEL};
use crate::view::scenery::Scenery;

const GRIDS: usize = PROBE_GRIDS as usize;
/// The distance between two probes of each grid, in metres.
const CELLS: [f32; GRIDS] = [1.0, 3.5, 12.0];
/// A grid follows once the eye has gone this many cells.
const FOLLOWS_AFTER: i32 = 2;
/// A grid stays behind an eye that goes more than this many cells a second, since it would be out of date on arrival.
const FASTEST: f32 = 14.0;
/// The probes are lit again once the sun has turned by this many radians, or a lamp has moved by this many metres.
const RELIT_AFTER: (f32, f32) = (0.03, 0.5);
/// The roofs are traced again once the eye has gone this share of their square's side.
const ROOFS_FOLLOW_AFTER: f32 = 0.15;
const MOST_THREADS: usize = 8;

/// Maps `items` on this many threads, and keeps their order.
pub(super) fn in_parallel<T: Sync, R: Send>(
    threads: usize,
    items: &[T],
    work: impl Fn(&T) -> R + Sync,
) -> Vec<R> {
    // Each thread takes every nth item, since neighbours cost alike.
    let share =
        |first: usize| -> Vec<R> { items.iter().skip(first).step_by(threads).map(&work).collect() };
    let mut shares: Vec<_> = thread::scope(|scope| {
        let others: Vec<_> = (1..threads).map(|first| scope.spawn(move || share(first))).collect();
        let others =
            others.into_iter().map(|own| own.join().unwrap_or_else(|cause| resume_unwind(cause)));
        [share(0)].into_iter().chain(others).map(Vec::into_iter).collect()
    });
    (0..items.len()).filter_map(|index| shares[index % threads].next()).collect()
}

/// What a frame needs.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Wanted {
    /// The version of the scenery, and its season.
    pub scenery: (u64, usize),
    pub eye: Vec3,
    /// The eye's speed, in m/s.
    pub speed: f32,
    /// Where the light comes from, if probes are wanted.
    pub sources: Option<Sources>,
    pub has_rain: bool,
}

/// What has changed since the last result.
#[derive(Default)]
pub(crate) struct Findings {
    pub grids: [Option<PackedGrid>; GRIDS],
    pub roofs: Option<Roofs>,
}

/// One piece of work.
#[derive(Default)]
struct Job {
    scenery: Option<Scenery>,
    corners: [Option<IVec3>; GRIDS],
    sources: Option<Sources>,
    relights_all: bool,
    roofs_at: Option<Vec2>,
}

/// All that is kept from job to job. It goes to the thread that does the job, and comes back with the result.
struct State {
    tracer: Tracer,
    grids: [Grid; GRIDS],
}

impl State {
    fn work(&mut self, job: Job, threads: usize) -> Findings {
        let Self { tracer, grids } = self;
        for region in job.scenery.map(|scenery| tracer.set(scenery)).unwrap_or_default() {
            grids.iter_mut().for_each(|grid| grid.forget_near(&region));
        }
        let mut findings = Findings {
            roofs: job.roofs_at.map(|at| roofs_around(tracer, at, threads)),
            ..Findings::default()
        };
        let Some(sources) = job.sources else { return findings };
        let (mut due, mut has_changed): (Vec<Address>, _) = (Vec::new(), [false; GRIDS]);
        // The coarse grids go first, since the finer ones take light from them.
        for (index, grid) in grids.iter_mut().enumerate().rev() {
            job.corners[index].into_iter().for_each(|corner| grid.move_to(corner));
            let traced = grid.trace(tracer, threads);
            let own = if job.relights_all { (0..grid.slots.len()).collect() } else { traced };
            has_changed[index] = !own.is_empty();
            due.extend(
                own.into_iter()
                    .filter(|at| grid.slots[*at].probe().is_some())
                    .map(|at| (index, at)),
            );
        }
        relight(grids, &due, tracer, &sources, threads);
        let (changed, open): (Vec<usize>, _) =
            ((0..GRIDS).filter(|at| has_changed[*at]).collect(), sources.in_the_open());
        for (index, packed) in
            changed.iter().zip(in_parallel(threads, &changed, |at| pack(&grids[*at..], &open)))
        {
            findings.grids[*index] = Some(packed);
        }
        findings
    }
}

/// What the jobs so far have been asked for.
#[derive(Default)]
struct Asked {
    scenery: Option<(u64, usize)>,
    corners: [Option<IVec3>; GRIDS],
    sources: Option<Sources>,
    roofs_at: Option<Vec2>,
}

impl Asked {
    /// Returns the job that brings all up to what is `wanted`, if there is anything to do.
    fn job(&mut self, wanted: &Wanted, scenery: impl FnOnce() -> Scenery) -> Option<Job> {
        if wanted.sources.is_none() && !wanted.has_rain {
            return None;
        }
        let mut job = Job::default();
        if self.scenery.replace(wanted.scenery) != Some(wanted.scenery) {
            (job.scenery, self.roofs_at) = (Some(scenery()), None);
        }
        let range = ROOFS_FOLLOW_AFTER * ROOF_MAP_SIZE as f32 * ROOF_TEXEL;
        if wanted.has_rain && self.roofs_at.is_none_or(|at| (at - wanted.eye.xz()).amax() > range) {
            [job.roofs_at, self.roofs_at] = [Some(wanted.eye.xz()); 2];
        }
        if let Some(now) = wanted.sources {
            for (index, cell) in
                CELLS.into_iter().enumerate().filter(|(_, cell)| wanted.speed < FASTEST * cell)
            {
                let corner = corner_for(wanted.eye, cell);
                if self.corners[index].is_none_or(|own| (own - corner).abs().max() >= FOLLOWS_AFTER)
                {
                    [job.corners[index], self.corners[index]] = [Some(corner); 2];
                }
            }
            job.relights_all = self.sources.is_none_or(|then| {
                let lamp_moved = then
                    .lamp
                    .zip(now.lamp)
                    .map_or(now.lamp.is_some(), |(a, b)| (a - b).norm() > RELIT_AFTER.1);
                (then.sun - now.sun).norm() > RELIT_AFTER.0 || lamp_moved
            });
            if job.relights_all {
                self.sources = Some(now);
            }
            job.sources = self.sources;
        }
        let has_moved = job.corners.iter().any(Option::is_some) || job.roofs_at.is_some();
        (job.scenery.is_some() || job.relights_all || has_moved).then_some(job)
    }
}

#[derive(Default)]
pub(crate) struct Survey {
    asked: Asked,
    /// The state, while no job has it.
    state: Option<Box<State>>,
    running: Option<JoinHandle<(Box<State>, Findings)>>,
}

fn cores() -> usize {
    thread::available_parallelism().map_or(1, usize::from)
}

impl Survey {
    fn take_state(&mut self) -> Box<State> {
        self.state.take().unwrap_or_else(|| {
            Box::new(State { tracer: Tracer::default(), grids: CELLS.map(Grid::new) })
        })
    }

    fn join(&mut self) -> Option<Findings> {
        let (state, findings) =
            self.running.take()?.join().unwrap_or_else(|cause| resume_unwind(cause));
        self.state = Some(state);
        Some(findings)
    }

    /// Returns the result of a job that has ended, or else starts the next one that is needed. It never waits.
    pub fn poll(&mut self, wanted: &Wanted, scenery: impl FnOnce() -> Scenery) -> Option<Findings> {
        if let Some(running) = &self.running {
            return running.is_finished().then(|| self.join())?;
        }
        let (job, mut state) = (self.asked.job(wanted, scenery)?, self.take_state());
        self.running = Some(thread::spawn(move || {
            // Half of the cores are left to the game and the driver.
            let findings = state.work(job, (cores() / 2).clamp(1, MOST_THREADS));
            (state, findings)
        }));
        None
    }

    /// Traces everything anew and waits for it, so that the result does not depend on where the eye has been.
    pub fn complete(
        &mut self,
        wanted: &Wanted,
        scenery: impl FnOnce() -> Scenery,
    ) -> Option<Findings> {
        self.join();
        let mut state = self.take_state();
        (self.asked, state.grids) = (Asked::default(), CELLS.map(Grid::new));
        let job = self.asked.job(&Wanted { speed: 0.0, ..*wanted }, scenery);
        let findings = job.map(|job| state.work(job, cores().min(MOST_THREADS)));
        self.state = Some(state);
        findings
    }
}
