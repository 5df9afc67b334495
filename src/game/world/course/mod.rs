//! A course of rings, in either sea.

mod file;
mod keys;

use serde::Deserialize;

pub(crate) use self::file::{RingCheck, is_course};
use crate::game::common::event::Medal;
use crate::geometry::math::Vec3;
use crate::language::text;

pub(crate) const RING_RADIUS: f32 = 7.5;
pub(crate) const MAX_RINGS: usize = 64;
/// The most letters in the name of a course or of a person.
pub(crate) const MAX_TITLE_LETTERS: usize = 40;
/// The least distance from a ring to each of the two before it, in metres.
const LEAST_GAP: f32 = 10.0;

/// Says whether `ring` is too near the last of the rings `before` it to have a direction of its own.
pub(crate) fn is_crowded(before: &[Vec3], ring: Vec3) -> bool {
    before.iter().rev().take(2).any(|last| (ring - last).norm() < LEAST_GAP)
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Course {
    /// The key under which the course's record is kept.
    pub id: String,
    /// The name in a player's file. A shipped course has its title in the catalogues instead.
    name: Option<String>,
    pub author: Option<String>,
    pub is_shipped: bool,
    /// What the player should know about the course's file.
    pub warning: Option<String>,
    /// The centre of each ring.
    pub rings: Vec<Vec3>,
    /// The point before the first ring, which sets the way that ring faces.
    approach: Vec3,
    /// The point after the last ring, which sets the way that ring faces.
    exit: Vec3,
    pub medals: MedalTimes,
}

/// The seconds that each medal must be won within.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize, serde::Serialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct MedalTimes {
    gold: f32,
    silver: f32,
    bronze: f32,
}

impl MedalTimes {
    /// Returns the medals of a course that its author has flown in `seconds`, which then win gold.
    pub fn for_author(seconds: f32) -> Self {
        let [gold, silver, bronze] = [1.0, 1.2, 1.5].map(|factor| (seconds * factor).ceil());
        Self { gold, silver, bronze }
    }

    /// Returns each medal and its time, on one line.
    pub fn summary(&self) -> String {
        let limit = |(medal, seconds): (Medal, f32)| {
            format!("{} {}", medal.title(), text!("seconds", seconds = seconds.to_string()))
        };
        self.all().map(limit).join("    ")
    }

    pub fn all(&self) -> [(Medal, f32); 3] {
        [(Medal::Gold, self.gold), (Medal::Silver, self.silver), (Medal::Bronze, self.bronze)]
    }

    pub fn won_in(&self, seconds: f32) -> Option<Medal> {
        self.all().into_iter().find(|(_, limit)| seconds <= *limit).map(|(medal, _)| medal)
    }
}

impl Course {
    pub fn title(&self) -> String {
        match self.is_shipped {
            true => text!(format!("course-{}", self.id)),
            false => self.name.clone().unwrap_or_else(|| text!("course-own")),
        }
    }

    /// Returns the direction of flight through a ring.
    pub fn axis(&self, ring: usize) -> Vec3 {
        let before = ring.checked_sub(1).map_or(self.approach, |before| self.rings[before]);
        (self.rings.get(ring + 1).unwrap_or(&self.exit) - before).normalize()
    }
}
