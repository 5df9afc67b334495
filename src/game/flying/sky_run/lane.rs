//! The course of a sky run, made ahead of the aircraft and dropped behind it.
//!
//! Score spheres lie on a line that can be followed at top speed, and no bomb is near that line.

use std::collections::VecDeque;
use std::ops::Range;

use rand::RngExt;

use super::{LANE_X, SLIDE, TOP_SPEED};
use crate::game::common::Random;
use crate::game::world::island::Island;
use crate::geometry::math::{Vec2, Vec3, lerp, vec2};

/// Half the lane's width, in metres.
pub(super) const HALF_WIDTH: f32 = 26.0;
pub(super) const HEIGHTS: Range<f32> = 7.0..34.0;
const AHEAD: f32 = 620.0;
const BEHIND: f32 = 120.0;
const RUN_UP: f32 = 110.0;
/// The distance between rows, at the start and at the hardest.
const SPACING: (f32, f32) = (78.0, 52.0);
/// The number of bombs tried in each row, at the start and at the hardest.
const BOMBS: (f32, f32) = (2.0, 13.0);
/// From one row to the next, the line moves by at most this share of what the aircraft could slide.
const DEMAND: f32 = 0.5;
/// No bomb is within this of the line along both x and y.
const CLEARANCE: Vec2 = Vec2::new(9.5, 8.0);
/// Islets are spread this far ahead and behind, which is farther than the fog lets one see.
const ISLET_RANGE: f32 = 1300.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum OrbKind {
    Score,
    Bomb,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Orb {
    pub kind: OrbKind,
    pub position: Vec3,
    phase: f32,
}

impl Orb {
    pub fn radius(&self, seconds: f32) -> f32 {
        1.5 + 0.3 * (seconds + self.phase).sin()
    }

    /// Returns how far the orb has swelled into view, from 0 to 1, far ahead of an aircraft at `z`.
    pub fn presence(&self, z: f32) -> f32 {
        ((self.position.z - z + AHEAD) / 150.0).clamp(0.0, 1.0)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Lane {
    /// The score spheres and bombs, with the nearest row first.
    pub orbs: VecDeque<Orb>,
    /// The world's own islets, by their index, and where each now stands.
    pub islets: Vec<(usize, Vec2)>,
    /// The radius of every island of the world, by its index.
    radii: Vec<f32>,
    /// The farthest point so far of the line that the score spheres lie on.
    end: Vec3,
    random: Random,
}

impl Lane {
    pub(super) fn new(islands: &[Island], random: Random, start: Vec3) -> Self {
        let mut lane = Self {
            orbs: VecDeque::new(),
            islets: Vec::new(),
            radii: islands.iter().map(|island| island.radius).collect(),
            end: start - Vec3::z() * RUN_UP,
            random,
        };
        let islets: Vec<usize> =
            (0..islands.len()).filter(|at| !islands[*at].is_walkable()).collect();
        for (slot, _) in islets.iter().enumerate() {
            // This stride makes small and large islets alternate.
            let islet = islets[slot * 5 % islets.len()];
            let z = lerp(-ISLET_RANGE, ISLET_RANGE, slot as f32 / islets.len() as f32);
            let x = lane.beside(islet);
            lane.islets.push((islet, vec2(x, z)));
        }
        lane.advance(start.z, 0.0);
        lane
    }

    fn beside(&mut self, islet: usize) -> f32 {
        let side = if islet.is_multiple_of(2) { 1.0 } else { -1.0 };
        LANE_X + side * (HALF_WIDTH + self.radii[islet] * self.random.random_range(1.4..2.2))
    }

    pub(super) fn move_back(&mut self, metres: f32) {
        self.end.z += metres;
        self.orbs.iter_mut().for_each(|orb| orb.position.z += metres);
        self.islets.iter_mut().for_each(|(_, place)| place.y += metres);
    }

    pub(super) fn advance(&mut self, z: f32, difficulty: f32) {
        while self.orbs.pop_front_if(|orb| orb.position.z > z + BEHIND).is_some() {}
        while self.end.z > z - AHEAD {
            self.add_row(difficulty);
        }
        for slot in 0..self.islets.len() {
            let (islet, place) = self.islets[slot];
            if place.y > z + ISLET_RANGE {
                self.islets[slot].1 = vec2(self.beside(islet), place.y - 2.0 * ISLET_RANGE);
            }
        }
    }

    fn add_row(&mut self, difficulty: f32) {
        let spacing = lerp(SPACING.0, SPACING.1, difficulty);
        let (low, high) =
            (vec2(LANE_X - HALF_WIDTH, HEIGHTS.start), vec2(LANE_X + HALF_WIDTH, HEIGHTS.end));
        let stray = Vec2::from_fn(|_, _| self.random.random_range(-1.0..1.0)).component_mul(&SLIDE)
            * (DEMAND * spacing / TOP_SPEED);
        let (from, to) = (
            self.end.xy(),
            (self.end.xy() + stray).sup(&low.add_scalar(5.0)).inf(&high.add_scalar(-5.0)),
        );
        self.end = to.push(self.end.z - spacing);
        for _ in 0..lerp(BOMBS.0, BOMBS.1, difficulty) as u32 {
            let place = Vec2::from_fn(|axis, _| self.random.random_range(low[axis]..high[axis]));
            // The aircraft may be anywhere between the two points of the line.
            let off_line = (place - place.sup(&from.inf(&to)).inf(&from.sup(&to))).abs();
            let z = self.end.z + self.random.random_range(0.0..spacing / 2.0);
            if off_line.x > CLEARANCE.x || off_line.y > CLEARANCE.y {
                self.orbs.push_back(Orb { kind: OrbKind::Bomb, position: place.push(z), phase: z });
            }
        }
        self.orbs.push_back(Orb { kind: OrbKind::Score, position: self.end, phase: self.end.z });
    }
}
