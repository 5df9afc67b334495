//! One instance of a model: as a stage lists it, and as the vertex shader reads it.

use bytemuck::{Pod, Zeroable};

use crate::geometry::math::{Mat4, Vec3};
use crate::geometry::transform::Transform;
use crate::gpu::Attribute::{self, Floats};

/// One place where the model stands, within the prop's own space.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Instance {
    pub(super) placing: Mat4,
    tint: Vec3,
    /// The light that the instance gives off, as a multiple of its colour.
    glow: f32,
    /// The id by which the instance is recognised from frame to frame. If it has none, its index in the list serves.
    pub(super) id: Option<u32>,
}

impl Instance {
    pub fn at(pose: &Transform) -> Self {
        Self::with(pose.matrix())
    }

    pub fn with(placing: Mat4) -> Self {
        Self { placing, tint: Vec3::repeat(1.0), glow: 0.0, id: None }
    }

    pub(super) fn foot(&self) -> Vec3 {
        self.placing.column(3).xyz()
    }

    /// Returns the instance as the shader reads it, given its model-to-world matrices in this frame and in the last.
    pub(super) fn placed(&self, placing: Mat4, previous_placing: Mat4) -> Placed {
        Placed { placing, tint: self.tint, glow: self.glow, previous_placing }
    }

    /// Gives the instance an id. A list of instances must be sorted by id.
    pub fn with_id(self, id: u32) -> Self {
        Self { id: Some(id), ..self }
    }

    pub fn tinted(self, tint: Vec3) -> Self {
        Self { tint, ..self }
    }

    pub fn glowing(self, light: Vec3) -> Self {
        Self { tint: light / light.max().max(f32::EPSILON), glow: light.max(), ..self }
    }
}

/// An instance in the world, in the order that view/prop.vert reads it.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub(super) struct Placed {
    pub(super) placing: Mat4,
    pub(super) tint: Vec3,
    glow: f32,
    previous_placing: Mat4,
}

impl Placed {
    pub const ATTRIBUTES: &[Attribute] = &[Floats(4); 9];
}
