//! The boxes that an island's scenery collides with, and finding those near a place.

use std::collections::BTreeMap;

use anyhow::Result;

use super::file::AnyModel;
use super::grid::{HALF_WIDTH, SIDE};
use crate::assets::structures::Structure;
use crate::game::world::file::read_toml;
use crate::game::world::solids::SolidShapes;
use crate::geometry::bounds::Aabb;
use crate::geometry::math::{Vec2, Vec3};
use crate::geometry::transform::Transform;
use crate::physics::collision::OrientedBox;

/// The side of a bucket, in metres.
const BUCKET: f32 = 8.0;
/// The largest half size of a body that looks up a bucket, in metres.
const MARGIN: f32 = 3.0;
const BUCKETS: usize = SIDE / BUCKET as usize + 1;

/// The boxes of each model, in its own space.
pub(super) struct Shapes {
    home: SolidShapes,
    far: BTreeMap<Structure, Vec<Aabb>>,
}

impl Shapes {
    pub fn load() -> Result<Self> {
        Ok(Self {
            home: SolidShapes::load()?,
            far: read_toml("resources/far_sea/shared/solids.toml")?,
        })
    }

    pub fn of(&self, model: AnyModel, pose: &Transform) -> Vec<OrientedBox> {
        match model {
            AnyModel::Home(kind) => self.home.collider(kind, pose).into_iter().collect(),
            AnyModel::Far(kind) => self
                .far
                .get(&kind)
                .into_iter()
                .flatten()
                .map(|bounds| OrientedBox::new(bounds, pose))
                .collect(),
        }
    }
}

/// An island's collision boxes, sorted into a uniform grid of buckets.
pub(crate) struct Solids {
    corner: Vec2,
    buckets: Vec<Vec<OrientedBox>>,
}

impl Solids {
    pub(super) fn new(centre: Vec2, boxes: impl IntoIterator<Item = OrientedBox>) -> Self {
        let mut solids = Self {
            corner: centre.add_scalar(-HALF_WIDTH),
            buckets: vec![Vec::new(); BUCKETS * BUCKETS],
        };
        for solid in boxes {
            let reach =
                Vec2::new(solid.reach(Vec3::x()), solid.reach(Vec3::z())).add_scalar(MARGIN);
            let [first, last] =
                [-reach, reach].map(|offset| solids.bucket(solid.centre.xz() + offset));
            for z in first[1]..=last[1] {
                (first[0]..=last[0]).for_each(|x| solids.buckets[z * BUCKETS + x].push(solid));
            }
        }
        solids
    }

    fn bucket(&self, place: Vec2) -> [usize; 2] {
        ((place - self.corner) / BUCKET).map(|axis| (axis as usize).min(BUCKETS - 1)).into()
    }

    /// Returns all the boxes that something small at `place` may touch.
    pub fn near(&self, place: Vec2) -> &[OrientedBox] {
        let [x, z] = self.bucket(place);
        &self.buckets[z * BUCKETS + x]
    }
}
