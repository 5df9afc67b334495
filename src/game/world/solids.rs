//! The boxes that models collide with. They are data of their own, and not measured from the
//! models, so that changing the art cannot move a collision.

use std::collections::BTreeMap;

use anyhow::Result;
use serde::Deserialize;

use super::file::read_toml;
use crate::assets::catalogue::ModelKind;
use crate::geometry::bounds::Aabb;
use crate::geometry::transform::Transform;
use crate::physics::collision::OrientedBox;

#[derive(Deserialize)]
pub(crate) struct SolidShapes(BTreeMap<ModelKind, Aabb>);

impl SolidShapes {
    pub fn load() -> Result<Self> {
        read_toml("resources/worlds/shared/solids.toml")
    }

    /// Returns the collision box of a model at `pose`, or `None` for a model that is not solid.
    pub fn collider(&self, kind: ModelKind, pose: &Transform) -> Option<OrientedBox> {
        self.0.get(&kind).map(|bounds| OrientedBox::new(bounds, pose))
    }
}
