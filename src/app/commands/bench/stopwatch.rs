//! Draws frames and notes what each cost, with the floor timed before and after them.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::time::Instant;

use anyhow::Result;

use super::Timed;
use super::report::{FrameTime, Timing, percentile, rounded};
use crate::game::event::Effect;
use crate::game::snapshot::Snapshot;
use crate::gpu::Gpu;
use crate::render::floor::Floor;
use crate::render::game_renderer::GameRenderer;

/// At a time. Within this range there are as many as a view has frames.
const FLOOR_FRAMES: RangeInclusive<u32> = 3..=15;
const WORST_FRAMES: usize = 5;

/// Since the last [`Stopwatch::finish`].
#[derive(Default)]
struct Samples {
    frames: Vec<FrameTime>,
    passes: BTreeMap<String, Vec<f32>>,
    draw_calls: u32,
    gl_calls: u32,
}

pub(super) struct Stopwatch {
    pub renderer: GameRenderer,
    size: [u32; 2],
    floor: Floor,
    floor_frames: u32,
    /// The milliseconds of the last floor frames.
    floors: Vec<f32>,
    samples: Samples,
}

/// Until the GPU has done all that was asked.
fn milliseconds_since(start: Instant, gpu: &Gpu) -> f32 {
    gpu.finish();
    start.elapsed().as_secs_f32() * 1000.0
}

impl Stopwatch {
    pub fn new(mut renderer: GameRenderer, size: [u32; 2], frames: u32) -> Result<Self> {
        let floor = Floor::new(&mut renderer.cache, size)?;
        let floor_frames = frames.clamp(*FLOOR_FRAMES.start(), *FLOOR_FRAMES.end());
        let mut stopwatch = Self {
            renderer,
            size,
            floor,
            floor_frames,
            floors: Vec::new(),
            samples: Samples::default(),
        };
        stopwatch.floors = stopwatch.time_floor();
        Ok(stopwatch)
    }

    fn time_floor(&self) -> Vec<f32> {
        let frame = |_: u32| {
            let start = Instant::now();
            self.floor.draw();
            milliseconds_since(start, &self.renderer.cache.gpu)
        };
        // The first may have shaders to compile.
        (0..=self.floor_frames).map(frame).collect::<Vec<f32>>().split_off(1)
    }

    /// The time that `advance` takes to run the game is part of the frame's.
    pub fn frame(
        &mut self,
        timed: Timed,
        advance: impl FnOnce() -> (Snapshot, Vec<Effect>),
    ) -> Result<()> {
        let (gpu, samples) = (self.renderer.cache.gpu.clone(), &mut self.samples);
        self.renderer.frame.timer.is_on = timed == Timed::ByPass;
        gpu.take_calls();
        let start = Instant::now();
        let (snapshot, effects) = advance();
        self.renderer.draw(&snapshot, &effects, self.size)?;
        let (calls, ms) = (gpu.take_calls(), milliseconds_since(start, &gpu));
        if timed == Timed::Whole {
            samples.frames.push(FrameTime { seconds: rounded(snapshot.seconds), ms: rounded(ms) });
            samples.draw_calls = samples.draw_calls.max(calls.draws);
            samples.gl_calls = samples.gl_calls.max(calls.all);
        }
        for (pass, time) in self.renderer.frame.timer.take_passes().unwrap_or_default() {
            samples.passes.entry(pass.name().replace('-', "_")).or_default().push(time);
        }
        Ok(())
    }

    /// Sums up the frames since the last call, and clears the stage for the next.
    pub fn finish(&mut self, name: &'static str) -> Timing {
        let Samples { mut frames, passes, draw_calls, gl_calls } =
            std::mem::take(&mut self.samples);
        let after = self.time_floor();
        let floors = std::mem::replace(&mut self.floors, after.clone()).into_iter().chain(after);
        self.renderer.stage.clear();
        frames.sort_by(|a, b| b.ms.total_cmp(&a.ms));
        let times = || frames.iter().map(|frame| frame.ms);
        Timing {
            name,
            median_ms: percentile(times(), 0.5),
            p99_ms: percentile(times(), 0.99),
            floor_ms: percentile(floors, 0.5),
            draw_calls,
            gl_calls,
            passes: passes
                .into_iter()
                .map(|(name, times)| (name, percentile(times, 0.5)))
                .collect(),
            frames: frames.len(),
            worst_frames: frames.into_iter().take(WORST_FRAMES).collect(),
        }
    }
}
