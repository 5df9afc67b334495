//! A course that is being laid, by flying it and dropping rings.

use anyhow::Result;

use super::rings::RUN_UP;
use crate::game::common::time::TICK_SECONDS;
use crate::game::far_sea::{FarSea, courses};
use crate::game::world::course::{Course, MAX_RINGS, MedalTimes, is_crowded};
use crate::geometry::math::Vec3;
use crate::physics::flight::{CRUISE_SPEED, Flyer};

/// A leg counts as no more than this many times as long as its straight line takes, so that a detour or a crash does not
/// make the medals easy.
const LONGEST_LEG: f32 = 1.4;

/// A ring is dropped this many metres ahead of the aeroplane, where the player sees it and then flies through it.
const AHEAD: f32 = 20.0;

/// How one ring was dropped.
#[derive(Clone, Copy, Debug)]
struct Leg {
    heading: Vec3,
    /// The time since the ring before, or since the start.
    seconds: f32,
}

#[derive(Debug, Default)]
pub(crate) struct Draft {
    rings: Vec<Vec3>,
    /// The leg that ends at each ring.
    legs: Vec<Leg>,
    seconds_since_ring: f32,
    /// Whether the player has just said that the course is whole. The app takes this, and asks for its name.
    pub wants_name: bool,
}

impl Draft {
    pub fn tick(&mut self) {
        self.seconds_since_ring += TICK_SECONDS;
    }

    /// Drops a ring just ahead of the aeroplane. The error is the message that says why none can be there.
    pub fn drop_ring(&mut self, flyer: &Flyer, sea: &FarSea) -> Result<(), &'static str> {
        let heading = flyer.velocity.try_normalize(1e-3).unwrap_or(Vec3::z());
        // Tenths of a metre keep the file short, and easy to edit.
        let ring = (flyer.position + heading * AHEAD).map(|metres| (metres * 10.0).round() / 10.0);
        if self.rings.len() == MAX_RINGS {
            return Err("ring-too-many");
        } else if is_crowded(&self.rings, ring) {
            return Err("ring-too-near");
        } else if courses::check_ring(sea, ring).is_some() {
            return Err("ring-misplaced");
        }
        let flown = std::mem::take(&mut self.seconds_since_ring);
        let seconds = self.rings.last().map_or(RUN_UP / CRUISE_SPEED, |last| {
            flown.min(LONGEST_LEG * (ring - last).norm() / CRUISE_SPEED)
        });
        self.rings.push(ring);
        self.legs.push(Leg { heading, seconds });
        Ok(())
    }

    pub fn take_back(&mut self) {
        self.rings.pop();
        self.seconds_since_ring += self.legs.pop().map_or(0.0, |leg| leg.seconds);
    }

    /// Yields the centre of each ring, and the direction in which it was dropped.
    pub fn rings(&self) -> impl ExactSizeIterator<Item = (Vec3, Vec3)> {
        self.rings.iter().zip(&self.legs).map(|(ring, leg)| (*ring, leg.heading))
    }

    pub fn can_be_raced(&self) -> bool {
        self.rings.len() >= 2
    }

    pub fn course(&self, name: &str, author: &str) -> Result<Course> {
        let medals = MedalTimes::for_author(self.legs.iter().map(|leg| leg.seconds).sum());
        Course::laid(name, author, medals, &self.rings)
    }
}
