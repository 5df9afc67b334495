//! The rule of sand at full size. The ground round a marked stone is divided into eight sectors, and the stone wants a
//! trail in as many of them as it has marks.

use std::f32::consts::TAU;

use anyhow::{Result, ensure};
use serde::Deserialize;

use super::Site;
use crate::assets::structures::Structure;
use crate::game::common::event::{EffectKind, EventQueue};
use crate::geometry::math::{Vec2, Vec3, lift, on_circle};
use crate::geometry::transform::Transform;

pub(crate) const SECTORS: u8 = 8;
/// The most rings that one riddle has.
pub(crate) const MOST_RINGS: usize = 4;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct RingEntry {
    /// The offset from the riddle's own place.
    at: Vec2,
    height: Option<f32>,
    marks: u8,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Ring {
    pub centre: Vec3,
    pub radius: f32,
    pub marks: u8,
}

impl Ring {
    pub(super) fn all(entries: &[RingEntry], radius: f32, site: &Site) -> Result<Vec<Self>> {
        ensure!((1..=MOST_RINGS).contains(&entries.len()), "it needs from 1 to {MOST_RINGS} rings");
        let ring = |entry: &RingEntry| {
            ensure!((1..=SECTORS).contains(&entry.marks), "a ring has from 1 to {SECTORS} marks");
            Ok(Self { centre: site.point(entry.at, entry.height), radius, marks: entry.marks })
        };
        entries.iter().map(ring).collect()
    }

    /// Returns the sector that `place` lies in, if it is within the ring.
    pub fn sector_at(&self, place: Vec2) -> Option<u8> {
        let offset = place - self.centre.xz();
        let turns = (offset.y.atan2(offset.x) / TAU).rem_euclid(1.0);
        (offset.norm() < self.radius).then_some((turns * f32::from(SECTORS)) as u8 % SECTORS)
    }

    /// Returns the point on the middle line of `sector` that is `share` of the way out to the rim.
    pub fn point(&self, sector: f32, share: f32) -> Vec3 {
        let outward = on_circle((sector + 0.5) * TAU / f32::from(SECTORS));
        self.centre + lift(outward * self.radius * share, 0.0)
    }

    /// Returns the models of a ring that is walked: its kerb, and `stone` in its middle.
    pub(super) fn fixtures(&self, stone: Structure) -> [(Structure, Transform); 2] {
        [Structure::RingKerb, stone].map(|model| (model, Transform::at(self.centre)))
    }

    /// Returns a walk that treads just the right number of sectors. It begins and ends outside the ring, on the side of
    /// `approach`.
    pub(super) fn tour(&self, approach: Vec2) -> Vec<Vec2> {
        /// The shares of the radius at which the walk is within the ring, and clear of it.
        const SHARES: (f32, f32) = (0.7, 1.25);
        let inside = self.centre.xz() + (approach - self.centre.xz()).cap_magnitude(1.0);
        let facing = i32::from(self.sector_at(inside).unwrap_or_default());
        let first = facing - i32::from(self.marks / 2);
        let last = first + i32::from(self.marks) - 1;
        let at = |share: f32| move |sector: i32| self.point(sector as f32, share).xz();
        let (inward, outward) = ((first..=facing).rev(), (facing..=last).rev());
        inward
            .map(at(SHARES.1))
            .chain((first..=last).map(at(SHARES.0)))
            .chain(outward.map(at(SHARES.1)))
            .collect()
    }
}

/// Sounds a note for a ring that has come to count `count` sectors. The notes climb with the count.
pub(super) fn sound_count(count: u32, place: Vec3, queue: &mut EventQueue) {
    queue.push_effect(EffectKind::Toll(3 + count as u8), place, Vec3::zeros());
}
