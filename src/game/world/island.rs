//! The shape of the land.

use std::f32::consts::TAU;

use serde::Deserialize;

use super::hall::HallSpace;
use crate::geometry::bounds::Circle;
use crate::geometry::math::{Vec2, lerp, on_circle, smoothstep};
use crate::geometry::noise::landscape;
use crate::geometry::outline::Outline;

/// The distance from the coast to where the sea floor is too deep to see, in metres.
pub(crate) const SHELF_WIDTH: f32 = 26.0;
pub(crate) const SEA_FLOOR: f32 = -9.0;
/// The level of the land behind a beach.
pub(crate) const PLATEAU: f32 = 1.5;
/// The level that the hall stands on.
pub(crate) const TERRACE: f32 = PLATEAU + 1.0;
pub(crate) const POND_DEPTH: f32 = 1.1;
pub(crate) const POND_LEVEL: f32 = PLATEAU - 0.12;
/// The top of the rock in the pond: more than a step above the ice, and less than a jump.
pub(crate) const LEDGE_LEVEL: f32 = POND_LEVEL + 0.8;
pub(crate) const WELL_RADIUS: f32 = 1.45;
/// The slope of a beach, as rise over run.
pub(super) const BEACH_SLOPE: f32 = 0.1;
/// The height of the ground along the shore's air wall, in metres. The player stays on ground at least this high.
const WADING_HEIGHT: f32 = 0.02;
const OUTLINE_CORNERS: u32 = 96;

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Relief {
    Meadow,
    Dunes,
    Woodland,
    Terrace,
    /// A steep rock that no one walks on.
    Islet {
        peak: f32,
    },
}

/// A round hill.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Mound {
    /// The offset of the mound from the island's centre.
    pub offset: Vec2,
    pub radius: f32,
    pub height: f32,
}

/// A line of bare earth.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Footpath {
    pub from: Vec2,
    pub to: Vec2,
    /// The width that is added to each side of the path, in metres.
    #[serde(default)]
    pub widening: f32,
}

/// The ground of one island.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Island {
    pub centre: Vec2,
    /// The coast's mean distance from the centre.
    pub radius: f32,
    pub relief: Relief,
    pub seed: u32,
    /// The hills of a meadow or a woodland.
    #[serde(default)]
    pub mounds: Vec<Mound>,
    /// On a meadow, the z offset of a level strip for the aeroplane.
    pub runway_offset: Option<f32>,
    /// The pond of a woodland.
    pub pond: Option<Circle>,
    #[serde(default)]
    pub paths: Vec<Footpath>,
    /// Paths wind within the first distance from the centre, and are straight past the second.
    pub winding: Option<[f32; 2]>,
    /// Patches of bare earth.
    #[serde(default)]
    pub clearings: Vec<Circle>,
    /// The direction toward home.
    #[serde(skip)]
    pub front: Vec2,
    #[serde(skip)]
    pub well: Option<Vec2>,
    #[serde(skip)]
    pub hall: Option<HallSpace>,
}

impl Island {
    pub fn is_walkable(&self) -> bool {
        !matches!(self.relief, Relief::Islet { .. })
    }

    /// Returns the coast's distance from the centre, along a unit `direction`.
    pub fn coast(&self, direction: Vec2) -> f32 {
        let raggedness = if matches!(self.relief, Relief::Islet { .. }) { 0.4 } else { 0.19 };
        self.radius * (1.0 + raggedness * landscape(direction, 0.85, 3, self.seed))
    }

    /// Returns how far `place` lies inland from the coast, in metres. The distance is negative at sea.
    pub fn inland(&self, place: Vec2) -> f32 {
        let offset = place - self.centre;
        let coast = self.coast(offset.try_normalize(1e-4).unwrap_or(Vec2::x()));
        // Every direction must agree at the centre, or the land would have a crease there.
        lerp(self.radius, coast, smoothstep(0.0, 0.6 * self.radius, offset.norm())) - offset.norm()
    }

    /// Returns the radius round the centre that holds all of the island and its shelf.
    pub fn reach(&self) -> f32 {
        self.radius * 1.4 + SHELF_WIDTH
    }

    pub fn height(&self, place: Vec2) -> f32 {
        let inland = self.inland(place);
        if inland < 0.0 {
            let banks = 0.5 * landscape(place, 7.0, 2, self.seed) * smoothstep(-2.0, -9.0, inland);
            let shelf = inland * BEACH_SLOPE + banks;
            return lerp(shelf, SEA_FLOOR, smoothstep(-6.0, -SHELF_WIDTH, inland));
        }
        let local = place - self.centre;
        let behind_beach = match self.relief {
            Relief::Meadow => PLATEAU + self.meadow(local),
            Relief::Dunes => PLATEAU + self.dunes(local),
            Relief::Woodland => PLATEAU + self.woodland(local),
            Relief::Terrace => PLATEAU + self.terrace(local),
            Relief::Islet { peak } => return self.islet(local, inland, peak),
        };
        lerp(inland * BEACH_SLOPE, behind_beach, smoothstep(2.5, 10.0, inland))
    }

    /// Returns the first place, coming in from the sea on the side of `direction`, where the ground reaches `height`.
    pub fn landfall(&self, direction: Vec2, height: f32) -> Vec2 {
        const STEP: f32 = 0.05;
        let coast = self.coast(direction);
        (0..(coast / STEP) as u32)
            .map(|step| self.centre + direction * (coast - step as f32 * STEP))
            .find(|place| self.height(*place) >= height)
            .unwrap_or(self.centre)
    }

    /// Returns the air wall along the shore.
    pub fn outline(&self) -> Outline {
        let corner = |index: u32| {
            self.landfall(on_circle(TAU * index as f32 / OUTLINE_CORNERS as f32), WADING_HEIGHT)
        };
        Outline::new((0..OUTLINE_CORNERS).map(corner).collect())
    }
}
