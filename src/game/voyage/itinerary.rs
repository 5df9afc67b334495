//! The next thing worth doing on a dark island. The marker leads there, and so does the autopilot.

use super::Voyage;
use super::lighthouse::FLAMES_NEEDED;
use crate::assets::structures::COURT_RADIUS;
use crate::game::far_sea::court::{Court, Lectern};
use crate::game::world::level::Level;
use crate::geometry::math::Vec3;

/// A court has taught enough for its riddle once so many of its boards are solved.
const LESSONS: usize = 2;

#[derive(Clone, Copy)]
pub(crate) enum Stop<'a> {
    Board(&'a Court, &'a Lectern),
    /// A land riddle, by its name.
    Riddle(&'a str),
    Lamp,
}

impl Voyage {
    pub fn next_stop(&self) -> Option<Stop<'_>> {
        let (isle, progress) = (self.isle(), &self.progress);
        let (open, lacks_flames) =
            (progress.gates_open(isle), progress.count_flames(isle) < FLAMES_NEEDED);
        let is_unsolved = |lectern: &&Lectern| {
            lectern.board.is_some_and(|board| !progress.boards.best.contains_key(board.id))
        };
        // A player who has walked on to the riddle is not sent back to its court.
        let gate = isle.gates.get(open);
        let teacher = isle.courts.get(open).filter(|court| {
            lacks_flames
                && progress.count_solved(court) < LESSONS
                && gate.is_some_and(|gate| !progress.seen.contains(&gate.thing))
        });
        let for_lamp = isle.courts.iter().rev().filter(|_| lacks_flames && gate.is_none());
        let board = teacher
            .into_iter()
            .chain(for_lamp)
            .find_map(|court| Some(Stop::Board(court, court.lecterns.iter().find(is_unsolved)?)));
        progress
            .is_dark(isle)
            .then(|| board.or(gate.map(|gate| Stop::Riddle(&gate.thing))).unwrap_or(Stop::Lamp))
    }

    /// Returns the line from the strip to the lamp. It is the main path, and then the lighthouse's stair.
    pub fn way_to_lamp(&self) -> Vec<Vec3> {
        let isle = self.isle();
        let outside =
            isle.legs.concat().into_iter().filter(|point| (point - isle.summit).norm() > 10.5);
        let inside = isle.tower.into_iter().flat_map(|(tower, pose)| {
            tower.way_up().into_iter().map(move |point| pose.point(point))
        });
        outside.chain(inside).collect()
    }

    /// Returns the part of the way to the lamp that leads from the player to the next stop, and then that stop itself.
    pub(super) fn way_to_next_stop(&self) -> Option<Vec<Vec3>> {
        let line = self.way_to_lamp();
        let goal = match self.next_stop()? {
            Stop::Board(court, _) if (court.centre - self.hiker.feet).norm() > COURT_RADIUS => {
                court.centre
            }
            Stop::Board(_, lectern) => lectern.pose.position,
            Stop::Riddle(name) => self.sea.place_of(name)?,
            Stop::Lamp => *line.last()?,
        };
        // Height counts for much, so that someone under a stair is led to its foot.
        let distance = |from: Vec3, to: Vec3| {
            ((from - to).component_mul(&Vec3::new(10.0, 80.0, 10.0))).norm() as u32
        };
        let nearest = |to: Vec3| (0..line.len()).min_by_key(|index| distance(line[*index], to));
        let (from, to) = (nearest(self.hiker.feet)?, nearest(goal)?);
        let is_near = (goal - self.hiker.feet).norm() < 2.0 * COURT_RADIUS
            && (goal.y - self.hiker.feet.y).abs() < 2.0;
        let mut way: Vec<Vec3> =
            line[from.min(to)..=from.max(to)].iter().copied().filter(|_| !is_near).collect();
        if to < from {
            way.reverse();
        }
        way.push(goal);
        Some(way)
    }
}
