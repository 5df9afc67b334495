//! What a prop adds to the scenery: its model, at the places where it has come to rest.

use std::hash::Hasher;
use std::sync::Arc;

use rustc_hash::FxHasher;

use super::instances::Instances;
use crate::assets::layout::Layout;
use crate::assets::model::{Material, Model};
use crate::geometry::math::{Mat4, Vec3};
use crate::view::scenery::{Piece, Purpose, Scenery};

/// The least radius of a fixed instance that light is traced against, in metres. Ambient occlusion shades what is smaller.
const SMALLEST_FIXED: f32 = 0.6;
/// The least radius of a movable instance that light is traced against, in metres. Each move has the light traced again.
const SMALLEST_MOVABLE: f32 = 1.8;

pub(super) struct PropScenery {
    model: Arc<Model>,
    purpose: Purpose,
    placings: Vec<(Mat4, Vec3)>,
    hash: u64,
    is_current: bool,
    /// Whether even small instances count while they rest, because they stand close to a lamp and shade much of a room.
    pub is_furniture: bool,
}

impl PropScenery {
    pub fn new(layout: &Layout, materials: &[Material], purpose: Purpose) -> Self {
        let model = Arc::new(layout.model_at(purpose.level(), materials));
        Self {
            model,
            purpose,
            placings: Vec::new(),
            hash: 0,
            is_current: false,
            is_furniture: false,
        }
    }

    /// Follows the `instances`, after their update. Those of a prop that `moves` count only while they all rest, and only if
    /// it `is_wall`. After a cut nothing is known to be moving.
    pub fn update(&mut self, instances: &Instances, moves: bool, is_wall: bool, is_cut: bool) {
        let smallest = match (self.purpose, moves) {
            (Purpose::Export, _) => 0.0,
            (Purpose::Light, false) => SMALLEST_FIXED,
            (Purpose::Light, true) if self.is_furniture => SMALLEST_FIXED,
            (Purpose::Light, true) if is_wall => SMALLEST_MOVABLE,
            (Purpose::Light, true) => return,
        };
        let was_current = std::mem::replace(&mut self.is_current, instances.is_at_rest());
        if is_cut || self.is_current && !was_current {
            let large = instances.placings().filter(|(.., radius)| *radius >= smallest);
            self.placings.clear();
            self.placings.extend(large.map(|(placing, tint, _)| (placing, tint)));
            let mut hasher = FxHasher::default();
            for (placing, tint) in &self.placings {
                hasher.write(bytemuck::bytes_of(placing));
                hasher.write(bytemuck::bytes_of(tint));
            }
            self.hash = hasher.finish();
        } else if moves && !self.is_current {
            self.placings.clear();
        }
    }

    pub fn version(&self) -> Option<u64> {
        (!self.placings.is_empty()).then_some(self.hash)
    }

    pub fn add_to(&self, scenery: &mut Scenery) {
        let piece =
            |&(placing, tint): &(Mat4, Vec3)| Piece { model: self.model.clone(), placing, tint };
        scenery.pieces.extend(self.placings.iter().map(piece));
    }
}
