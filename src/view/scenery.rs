//! The scene's surfaces as plain data, which light is traced against and which an export writes. It holds no GL
//! objects, so any thread may read it.

use std::sync::Arc;

use super::terrain::ground_colours::GroundColours;
use crate::assets::layout::level_within;
use crate::assets::model::Model;
use crate::geometry::height_map::HeightMap;
use crate::geometry::math::{Mat4, Vec3, Vec4};

/// The share of light that the sea sends back up, with what it mirrors.
pub(crate) const SEA_ALBEDO: Vec3 = Vec3::new(0.06, 0.15, 0.22);

/// What the objects of a scene keep their surfaces for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// Light is traced against coarse models, and only against what stands still.
    #[default]
    Light,
    Export,
}

impl Purpose {
    /// Returns the level of detail that a model is kept at.
    pub(super) fn level(self) -> usize {
        match self {
            Self::Light => level_within(0.05),
            Self::Export => 0,
        }
    }
}

/// A model at one place in the world.
#[derive(Clone)]
pub(crate) struct Piece {
    pub model: Arc<Model>,
    pub placing: Mat4,
    /// This multiplies the model's colours.
    pub tint: Vec3,
}

#[derive(Clone)]
pub(crate) struct Terrain {
    pub heights: Arc<HeightMap>,
    pub colours: Arc<GroundColours>,
}

#[derive(Clone, Default)]
pub(crate) struct Scenery {
    pub pieces: Vec<Piece>,
    pub terrains: Vec<Terrain>,
    /// The index of the season that the plants with seasons are nearest to, from spring.
    pub season: usize,
}

/// Returns the index of the season that has the greatest weight.
pub(crate) fn season_of(weights: Vec4) -> usize {
    weights.imax()
}

pub(super) const SUMMER: usize = 1;
pub(super) const WINTER: usize = 3;
