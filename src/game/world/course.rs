//! A course of rings, from a file of `resources/courses`.

use anyhow::{Result, ensure};
use serde::Deserialize;

use super::file::read_toml;
use crate::game::common::event::Medal;
use crate::geometry::math::Vec3;
use crate::language::text;

pub(crate) const RING_RADIUS: f32 = 7.5;

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Course {
    /// The centre of each.
    pub rings: Vec<Vec3>,
    /// The points before the first ring and after the last, which set the way that those face.
    approach: Vec3,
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
    /// Each medal and its time, on one line.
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
    pub(super) fn load(name: &str) -> Result<Self> {
        let course: Self = read_toml(&format!("resources/courses/{name}.toml"))?;
        ensure!(!course.rings.is_empty(), "the course {name} has no rings");
        Ok(course)
    }

    /// It begins and ends straight. There must be two `rings` or more.
    pub fn through(rings: Vec<Vec3>, medals: MedalTimes) -> Self {
        let beyond = |end: usize, next: usize| rings[end] * 2.0 - rings[next];
        Self {
            approach: beyond(0, 1),
            exit: beyond(rings.len() - 1, rings.len() - 2),
            rings,
            medals,
        }
    }

    /// The direction of flight through a ring.
    pub fn axis(&self, ring: usize) -> Vec3 {
        let before = ring.checked_sub(1).map_or(self.approach, |before| self.rings[before]);
        (self.rings.get(ring + 1).unwrap_or(&self.exit) - before).normalize()
    }
}
