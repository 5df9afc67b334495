//! Explores the islands with the real hiker, to find places that a player can get into and not out of. The method
//! is that of The Witness's Walk Monster (Muratori, 2012): sample moves from every place that has been reached.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::f32::consts::TAU;
use std::sync::Mutex;

use rand::SeedableRng;
use rand::seq::SliceRandom;

use super::collision::{BALLS, Nearby};
use super::{Gait, Hiker, Intent};
use crate::game::common::Random;
use crate::game::common::event::{EventQueue, Season};
use crate::game::common::gift::{Gift, Gifts};
use crate::game::common::input::Input;
use crate::game::common::time::TICKS_PER_SECOND;
use crate::game::far_sea::Isle;
use crate::game::far_sea::grid::{beside, points};
use crate::game::tests::land_riddles::save;
use crate::game::tests::{far_sea, levels};
use crate::game::voyage::Voyage;
use crate::game::voyage::follow_camera::{FollowCamera, Viewing};
use crate::game::voyage::progress::VoyageProgress;
use crate::game::voyage::surroundings::Surroundings;
use crate::geometry::bounds::Aabb;
use crate::geometry::math::{UP, Vec2, Vec3, lift, on_circle, yaw_and_pitch};

/// Places within one cube of this many metres count as the same.
const CELL: f32 = 1.5;
const DIRECTIONS: u32 = 6;
/// Before a place is called a trap, this many directions are tried from it.
const LAST_DIRECTIONS: u32 = 48;
const PUSHING_TICKS: u32 = TICKS_PER_SECOND * 6 / 10;
/// A climb or a glide is kept up for this many ticks at most, and is then let go of.
const LETTING_GO_TICKS: u32 = 6 * TICKS_PER_SECOND;
/// A move must come to rest within this many ticks.
const LONGEST_TICKS: u32 = 40 * TICKS_PER_SECOND;
/// From water of this depth a swimmer can get round to the beach by the strip, in metres.
const OPEN_SEA_DEPTH: f32 = 3.0;

type Cell = [i32; 3];

fn cell_of(feet: Vec3) -> Cell {
    (feet / CELL).map(|axis| axis.floor() as i32).into()
}

/// Says whether the way back from `feet` needs no proof: it is a plain walk, or a swim.
fn is_safe(isle: &Isle, feet: Vec3) -> bool {
    let ground = isle.heights.at(feet.xz());
    ground < -OPEN_SEA_DEPTH && feet.y < 0.0
        || isle.connected()[isle.heights.nearest(feet.xz())] && feet.y < ground + 0.2
}

/// What an exploration has found.
#[derive(Debug, Default)]
struct Report {
    /// The number of places that were reached beyond what is safe.
    places: usize,
    /// What is wrong, each with its place as an offset from the island's centre.
    faults: Vec<String>,
    /// The secrets whose ribbons came within reach.
    secrets: BTreeSet<String>,
}

struct Exploration<'a> {
    around: Surroundings<'a>,
    gifts: Gifts,
    /// The first place that was reached in each cell that is not safe.
    places: HashMap<Cell, Vec3>,
    /// The cells from which each cell has been reached. `None` stands for all that is safe.
    sources: HashMap<Option<Cell>, Vec<Cell>>,
    frontier: Vec<Vec3>,
    report: Report,
}

impl Exploration<'_> {
    fn fault(&mut self, what: &str, at: Vec3) {
        let at = at - lift(self.around.isle.centre, 0.0);
        self.report
            .faults
            .push(format!("{what} at [{:.1}, {:.1}], height {:.1}", at.x, at.z, at.y));
    }

    /// Checks that neither the hiker nor the camera behind them is in the ground or in a wall.
    fn check(&mut self, hiker: &Hiker) {
        let (around, head) = (&self.around, hiker.feet + UP * BALLS[1]);
        let eye = FollowCamera::behind(hiker, Viewing::default(), around).camera().position;
        let mut walls = around.solids_in(Aabb::around([head, eye])).filter(|solid| solid.is_wall);
        let is_cut_off = walls.any(|wall| wall.collider.cast(head, eye).is_some());
        drop(walls);
        if is_cut_off || eye.y < around.ground(eye.xz()) + 0.1 {
            self.fault("the camera is in the ground or behind a wall", hiker.feet);
        } else if !Nearby::new(around, hiker.feet, 0.0).has_room(hiker.feet) {
            self.fault("the pilot overlaps something", hiker.feet);
        }
    }

    /// Pushes one way, with so many presses of the key to jump, and returns where the hiker next has footing.
    fn try_move(&mut self, feet: Vec3, direction: Vec2, presses: u32) -> Vec3 {
        let mut hiker = Hiker::new(feet, yaw_and_pitch(lift(direction, 0.0)).0);
        for tick in 0..LONGEST_TICKS {
            let is_borne = matches!(hiker.gait, Gait::Climbing(_) | Gait::Gliding);
            let pushes = tick < PUSHING_TICKS || is_borne && tick < LETTING_GO_TICKS;
            let jumps = [0, 40].into_iter().take(presses as usize).any(|at| at == tick)
                || is_borne && tick >= LETTING_GO_TICKS;
            let share = f32::from(pushes);
            let intent = Intent {
                stick: Vec2::y() * share,
                wish: direction * share,
                runs: presses > 0 || is_borne,
                jumps,
                ..Intent::default()
            };
            hiker.tick(&intent, self.gifts, &self.around);
            if hiker.feet.y < self.around.ground(hiker.feet.xz()) - 1e-3 {
                self.fault("the pilot is in the ground", hiker.feet);
                return feet;
            }
            let is_at_rest = hiker.is_grounded() && !matches!(hiker.gait, Gait::Climbing(_))
                || hiker.gait == Gait::Swimming;
            let on_foot =
                self.around.isle.secrets.iter().filter(|secret| secret.gift != Gift::Floats);
            let reached =
                on_foot.filter(|secret| (secret.ribbon - hiker.feet - UP).norm() < secret.reach());
            self.report.secrets.extend(reached.map(|secret| secret.name.clone()));
            if tick >= PUSHING_TICKS && is_at_rest {
                self.check(&hiker);
                return hiker.feet;
            }
        }
        self.fault("a fall never ends", hiker.feet);
        feet
    }

    fn expand(&mut self, feet: Vec3, directions: u32) {
        // Each place has its own directions, so that together they try them all.
        let first = (feet.x * 7.3 + feet.z * 3.1).rem_euclid(1.0);
        let most_presses = 1 + u32::from(self.gifts.has(Gift::Kite));
        for (index, presses) in (0..directions)
            .flat_map(|index| (0..=most_presses).map(move |presses| (index, presses)))
        {
            let end = self.try_move(
                feet,
                on_circle(TAU * (index as f32 + first) / directions as f32),
                presses,
            );
            let cell = (!is_safe(self.around.isle, end)).then(|| cell_of(end));
            self.sources.entry(cell).or_default().push(cell_of(feet));
            if let Some(cell) = cell.filter(|cell| !self.places.contains_key(cell)) {
                self.places.insert(cell, end);
                self.frontier.push(end);
            }
        }
    }

    /// Expands the frontier until it is empty, and returns the places with no known way back.
    fn finish(&mut self) -> Vec<Vec3> {
        while let Some(feet) = self.frontier.pop() {
            self.expand(feet, DIRECTIONS);
        }
        let (mut has_way_back, mut open) = (HashSet::new(), vec![None]);
        while let Some(cell) = open.pop() {
            let sources = self.sources.get(&cell).into_iter().flatten();
            open.extend(
                sources.filter(|source| has_way_back.insert(**source)).map(|source| Some(*source)),
            );
        }
        let lost = self.places.iter().filter(|(cell, _)| !has_way_back.contains(*cell));
        let mut lost: Vec<Vec3> = lost.map(|(_, feet)| *feet).collect();
        lost.sort_by_key(|feet| cell_of(*feet));
        lost
    }
}

/// Explores the island `index` with its first `solved` riddles solved, from at most `starts` places at the edge of what
/// is safe.
fn explore(index: usize, (solved, season): (usize, Season), gifts: Gifts, starts: usize) -> Report {
    let mut voyage = Voyage::new(levels().far.get().clone(), Default::default());
    let progress = VoyageProgress {
        season: Some(season),
        ..save(&far_sea().isles[index], Vec3::zeros(), solved, 0)
    };
    voyage.resume(progress, 0, &mut EventQueue::default());
    voyage.stand_on_apron(index);
    voyage.tick(&Input::default(), &mut EventQueue::default());
    let (isle, mut around) = (voyage.isle(), voyage.surroundings());
    if gifts.has(Gift::Lantern) {
        // The thickets are burnt and the cages sunk.
        let caches = || isle.secrets.iter().filter(|secret| secret.gift == Gift::Lantern);
        around.loose.retain(|solid| {
            caches().all(|cache| (cache.ribbon - solid.collider.bounds.centre()).norm() > 9.0)
        });
    }
    let standing =
        |point| lift(isle.heights.place(point), isle.heights[point].max(-super::swim::DRAUGHT));
    let is_edge = |point: &_| {
        let mut neighbours =
            [[2, 0], [-2, 0], [0, 2], [0, -2]].into_iter().map(|step| beside(*point, step));
        is_safe(isle, standing(*point)) && neighbours.any(|other| !is_safe(isle, standing(other)))
    };
    let is_open = |feet: &Vec3| {
        Nearby::new(&around, *feet, 0.0).has_room(*feet)
            && !around.is_within_solid(feet + UP * BALLS[1])
    };
    let edge = points().filter(|[x, z]| x % 2 + z % 2 == 0).filter(is_edge).map(standing);
    // The flood fill knows nothing of thickets, cages, doors and the maze, so no start lies behind one.
    let mut frontier: Vec<Vec3> = edge
        .filter(is_open)
        .filter(|feet| isle.things.iter().all(|thing| (thing.position - feet).norm() > 8.0))
        .filter(|feet| (isle.summit - feet).norm() > 9.0 || solved == isle.gates.len())
        .filter(|feet| {
            around
                .cast(feet + UP * 2.0, feet + UP * 6.0)
                .is_none_or(|roof| roof.substance.is_rock())
        })
        .collect();
    frontier.shuffle(&mut Random::seed_from_u64(28));
    frontier.truncate(starts);
    let mut exploration = Exploration {
        around,
        gifts,
        places: HashMap::new(),
        sources: HashMap::new(),
        frontier,
        report: Report::default(),
    };
    exploration.finish().into_iter().for_each(|feet| exploration.expand(feet, LAST_DIRECTIONS));
    exploration
        .finish()
        .into_iter()
        .for_each(|feet| exploration.fault("there is no way back", feet));
    let mut report = Report { places: exploration.places.len(), ..exploration.report };
    if gifts.is_empty() {
        for gate in isle.gates.iter().skip(solved) {
            let is_past =
                |feet: &&Vec3| gate.gap.is_some_and(|[_, far]| (*feet - far).norm() < 2.0);
            let Some(feet) = exploration.places.values().find(is_past) else { continue };
            let back = |feet: &Vec3| {
                exploration
                    .places
                    .get(exploration.sources.get(&Some(cell_of(*feet)))?.first()?)
                    .copied()
            };
            let way: Vec<Vec3> = std::iter::successors(Some(*feet), back).take(2000).collect();
            let climb = way.iter().find(|place| place.y < feet.y - 3.0).unwrap_or(feet)
                - lift(isle.centre, 0.0);
            report.faults.push(format!(
                "the gap of {} is passed with no gift, by way of {climb:.0?}",
                gate.thing
            ));
        }
        report.faults.extend(report.secrets.iter().map(|name| format!("{name} needs no gift")));
    }
    report
}

/// The floats change nothing on foot, so these are all the sets of gifts that differ. Each is tried once all is solved,
/// and no gift in each state before that, and in each season. `EXPLORE` may name some of the runs, as in `reef` or `[Kite]`.
#[test]
#[ignore = "scripts/explore runs it"]
fn every_place_that_can_be_reached_has_a_way_back() {
    let sets = (0..8).map(|bits| {
        (0..3).filter(|bit| bits >> bit & 1 == 1).map(|bit| Gift::ALL[bit]).collect::<Vec<_>>()
    });
    let isles = || far_sea().isles().enumerate();
    let when_solved = sets.flat_map(|gifts| {
        isles().map(move |(index, isle)| (index, (isle.gates.len(), Season::Summer), gifts.clone()))
    });
    let before = isles().flat_map(|(index, isle)| {
        let seasons = Season::ALL
            .into_iter()
            .filter(|season| isle.climate.has_seasons || *season == Season::Summer);
        seasons.flat_map(move |season| {
            (0..isle.gates.len()).map(move |solved| (index, (solved, season), Vec::new()))
        })
    });
    let runs = before.chain(when_solved);
    let (runs, faults, wanted) =
        (Mutex::new(runs), Mutex::new(0), std::env::var("EXPLORE").unwrap_or_default());
    let work = || {
        while let Some((index, state, gifts)) = { runs.lock().unwrap().next() } {
            let name = format!("{} {state:?} {gifts:?}", far_sea().isles[index].name);
            if wanted.split('|').any(|wanted| name.contains(wanted)) {
                let Report { places, faults: own, secrets } =
                    explore(index, state, gifts.into(), usize::MAX);
                let lines: String = own.iter().map(|fault| format!("\n  {fault}")).collect();
                println!(
                    "{name}: {places} places off the safe ground, {} faults, secrets {secrets:?}{lines}",
                    own.len()
                );
                *faults.lock().unwrap() += own.len();
            }
        }
    };
    let threads = std::thread::available_parallelism().map_or(1, usize::from);
    std::thread::scope(|scope| (0..threads).for_each(|_| _ = scope.spawn(work)));
    assert_eq!(faults.into_inner().unwrap(), 0);
}

#[test]
fn no_fault_is_found_from_a_few_places_on_dunes() {
    let report = explore(1, (3, Season::Summer), Gifts::default(), 6);
    assert!(report.places > 100 && report.faults.is_empty(), "{report:?}");
}
