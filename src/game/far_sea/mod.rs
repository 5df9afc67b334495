//! The far sea: five islands, built from the files of `resources/far_sea`, and the courses that thread them.
//! Its replays hold what was shown, so all of it may change.

pub(crate) mod course_file;
mod course_keys;
pub(crate) mod court;
mod erosion;
mod file;
mod grading;
pub(crate) mod grid;
mod isle;
mod landform;
pub(crate) mod landmark;
mod occlusion;
pub(crate) mod reach;
mod scenery;
mod solids;
pub(crate) mod strip;
#[cfg(test)]
pub(crate) mod tests;

use std::fmt;
use std::panic::resume_unwind;
use std::sync::LazyLock;
use std::thread;

use anyhow::Result;

pub(crate) use self::file::AnyModel;
pub(crate) use self::isle::Isle;
use self::landmark::Landmark;
pub(crate) use self::scenery::Fixture;
use self::solids::Shapes;
use crate::game::world::island::SEA_FLOOR;
use crate::game::world::terrain::Heights;
use crate::geometry::math::{UP, Vec2, Vec3};
use crate::physics::collision::OrientedBox;

/// The first has the well.
const ISLES: [&str; 5] = ["harbour", "dunes", "terraces", "ember", "reef"];
/// Metres from the middle of the sea to where an aeroplane is turned back, and up to its ceiling.
pub(crate) const RANGE: f32 = 1500.0;
pub(crate) const CEILING: f32 = 650.0;
/// Metres over the well at which the beams meet.
const MEETING_HEIGHT: f32 = 105.0;

pub(crate) struct FarSea {
    pub isles: Vec<Isle>,
}

impl fmt::Debug for FarSea {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("FarSea").finish_non_exhaustive()
    }
}

/// The first call builds it, which takes a second or so.
pub(crate) fn far_sea() -> &'static FarSea {
    static SEA: LazyLock<FarSea> =
        LazyLock::new(|| FarSea::load().expect("the shipped islands are whole"));
    &SEA
}

impl FarSea {
    fn load() -> Result<Self> {
        let shapes = &Shapes::load()?;
        let isles = thread::scope(|scope| {
            let threads = ISLES.map(|name| scope.spawn(move || Isle::load(name, shapes)));
            threads.map(|thread| thread.join().unwrap_or_else(|cause| resume_unwind(cause)))
        });
        Ok(Self { isles: isles.into_iter().collect::<Result<_>>()? })
    }

    pub fn isle_under(&self, place: Vec2) -> Option<&Isle> {
        self.isles.iter().find(|isle| isle.covers(place))
    }

    /// The index of the island whose centre is nearest.
    pub fn nearest(&self, place: Vec2) -> usize {
        let distance = |index: &usize| (self.isles[*index].centre - place).norm() as u32;
        (0..self.isles.len()).min_by_key(distance).unwrap_or_default()
    }

    pub fn well(&self) -> Vec3 {
        self.isles[0].summit
    }

    pub fn meeting_of_beams(&self) -> Vec3 {
        self.well() + UP * MEETING_HEIGHT
    }

    pub fn landmarks(&self) -> impl Iterator<Item = (&Isle, &Landmark)> {
        self.isles
            .iter()
            .flat_map(|isle| isle.landmarks.iter().map(move |landmark| (isle, landmark)))
    }

    /// In the order of their days.
    pub fn logbook(&self) -> Vec<(&Isle, &Landmark)> {
        let mut entries: Vec<_> = self.landmarks().collect();
        entries.sort_by_key(|(_, landmark)| landmark.day);
        entries
    }

    /// Whether `body` is in any scenery.
    pub fn obstructs(&self, body: &OrientedBox) -> bool {
        let place = body.centre.xz();
        let mut near = self.isle_under(place).into_iter().flat_map(|isle| isle.solids.near(place));
        near.any(|solid| body.way_out_of(solid).is_some())
    }

    /// The height of the land or the water, whichever is on top.
    pub fn surface(&self, place: Vec2) -> f32 {
        self.isle_under(place)
            .map_or(0.0, |isle| isle.heights.at(place).max(isle.water_level(place)))
    }
}

impl Heights for FarSea {
    fn height(&self, place: Vec2) -> f32 {
        self.isle_under(place).map_or(SEA_FLOOR, |isle| isle.heights.at(place))
    }
}
