//! Explores the islands with the real hiker, to find places that a player can get into and not out of. The method
//! is that of The Witness's Walk Monster (Muratori, 2012): sample moves from every place that has been reached.

use std::collections::{HashMap, HashSet};
use std::f32::consts::TAU;

use rand::SeedableRng;
use rand::seq::SliceRandom;

use super::{Gait, Hiker, Surroundings};
use crate::game::common::Random;
use crate::game::common::event::EventQueue;
use crate::game::common::input::{Action, Input};
use crate::game::common::time::TICKS_PER_SECOND;
use crate::game::far_sea::Isle;
use crate::game::far_sea::grid::{beside, points};
use crate::game::tests::far_sea;
use crate::geometry::math::{Vec2, Vec3, lift, on_circle};

/// Places within one cube of this many metres count as the same.
const CELL: f32 = 1.5;
const DIRECTIONS: u32 = 8;
/// Before a place is called a trap, this many directions are tried from it.
const LAST_DIRECTIONS: u32 = 48;
const PUSHING_TICKS: u32 = TICKS_PER_SECOND * 6 / 10;
/// A move must come to rest within this many ticks.
const LONGEST_TICKS: u32 = 20 * TICKS_PER_SECOND;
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
        || isle.connected[isle.heights.nearest(feet.xz())] && feet.y < ground + 0.1
}

/// Pushes one way, and returns where the hiker next has footing.
fn try_move(around: &Surroundings, feet: Vec3, direction: Vec2, jumps: bool) -> Vec3 {
    let (mut hiker, mut queue) = (Hiker::new(feet, direction), EventQueue::default());
    let pushing = Input::default().holding(Action::Forward);
    for tick in 0..LONGEST_TICKS {
        let input = match tick {
            0 if jumps => pushing.holding(Action::Run).pressing(Action::Jump),
            ..PUSHING_TICKS if jumps => pushing.holding(Action::Run),
            ..PUSHING_TICKS => pushing,
            _ => Input::default(),
        };
        hiker.tick(&input, around, &mut queue);
        queue.effects.clear();
        let (now, eye) = (hiker.walker.feet, hiker.walker.camera().position);
        let ground = around.isle.heights.at(now.xz());
        assert!(
            now.y > ground - 1e-3 && eye.y > ground + 0.2,
            "in the ground at {now:?}, from {feet:?}"
        );
        if tick >= PUSHING_TICKS && (hiker.walker.grounded || hiker.gait == Gait::Swimming) {
            break;
        }
    }
    hiker.walker.feet
}

struct Exploration<'a> {
    around: Surroundings<'a>,
    /// The first place that was reached in each cell that is not safe.
    places: HashMap<Cell, Vec3>,
    /// The cells from which each cell has been reached. `None` stands for all that is safe.
    sources: HashMap<Option<Cell>, Vec<Cell>>,
    frontier: Vec<Vec3>,
}

impl Exploration<'_> {
    fn expand(&mut self, feet: Vec3, directions: u32) {
        for (index, jumps) in (0..directions).flat_map(|index| [(index, false), (index, true)]) {
            let end = try_move(
                &self.around,
                feet,
                on_circle(TAU * index as f32 / directions as f32),
                jumps,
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

/// Sets out from at most `starts` places at the edge of what is safe. Returns the number of places that were reached
/// beyond it, and the traps among them as offsets from the island's centre.
fn explore(isle: &Isle, starts: usize) -> (usize, Vec<Vec3>) {
    let standing =
        |point| lift(isle.heights.place(point), isle.heights[point].max(-super::swim::DRAUGHT));
    let is_edge = |point: &_| {
        let mut neighbours =
            [[2, 0], [-2, 0], [0, 2], [0, -2]].into_iter().map(|step| beside(*point, step));
        is_safe(isle, standing(*point)) && neighbours.any(|other| !is_safe(isle, standing(other)))
    };
    let mut frontier: Vec<Vec3> =
        points().filter(|[x, z]| x % 2 + z % 2 == 0).filter(is_edge).map(standing).collect();
    frontier.shuffle(&mut Random::seed_from_u64(28));
    frontier.truncate(starts);
    let around = Surroundings { isle, boxes: Vec::new(), circles: Vec::new() };
    let mut exploration =
        Exploration { around, places: HashMap::new(), sources: HashMap::new(), frontier };
    exploration.finish().into_iter().for_each(|feet| exploration.expand(feet, LAST_DIRECTIONS));
    let traps =
        exploration.finish().into_iter().map(|feet| feet - lift(isle.centre, 0.0)).collect();
    (exploration.places.len(), traps)
}

#[test]
#[ignore = "scripts/explore runs it"]
fn every_place_that_can_be_reached_has_a_way_back() {
    let found: Vec<_> = std::thread::scope(|scope| {
        let threads: Vec<_> =
            far_sea().isles().map(|isle| scope.spawn(|| explore(isle, usize::MAX))).collect();
        threads.into_iter().map(|thread| thread.join().unwrap()).collect()
    });
    for (isle, (places, traps)) in far_sea().isles().zip(&found) {
        println!(
            "{}: {places} places off the safe ground, of which {} have no way back",
            isle.name,
            traps.len()
        );
        traps
            .iter()
            .for_each(|trap| println!("  at [{:.1}, {:.1}], height {:.1}", trap.x, trap.z, trap.y));
    }
    assert!(found.iter().all(|(_, traps)| traps.is_empty()));
}

#[test]
fn no_trap_is_found_from_a_few_places_on_dunes() {
    let (places, traps) = explore(&far_sea().isles[1], 6);
    assert!(places > 100 && traps.is_empty(), "{places} places: {traps:?}");
}
