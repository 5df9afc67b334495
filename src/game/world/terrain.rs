//! The height of the land, over all islands.

use super::hall::HallSpace;
use super::island::{Island, SEA_FLOOR};
use crate::geometry::bounds::Circle;
use crate::geometry::math::{Vec2, Vec3, lift};

/// Land that can be flown over.
pub(crate) trait Heights {
    /// Returns the height of the land at `place`, which is below 0 at sea.
    fn height(&self, place: Vec2) -> f32;
}

pub(crate) struct Terrain {
    /// The islands, with the home island first.
    pub islands: Vec<Island>,
}

impl Terrain {
    pub fn height(&self, place: Vec2) -> f32 {
        let near = |island: &&Island| (place - island.centre).norm() < island.reach();
        self.islands
            .iter()
            .filter(near)
            .map(|island| island.height(place))
            .fold(SEA_FLOOR, f32::max)
    }

    /// Returns the point `height` above the land at `place`.
    pub fn above(&self, place: Vec2, height: f32) -> Vec3 {
        lift(place, self.height(place) + height)
    }

    pub fn hall(&self) -> Option<HallSpace> {
        self.islands.iter().find_map(|island| island.hall)
    }

    pub fn ponds(&self) -> impl Iterator<Item = Circle> {
        self.islands.iter().filter_map(|island| island.pond)
    }
}
