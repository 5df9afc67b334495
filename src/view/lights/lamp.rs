//! A point light.

use crate::geometry::math::Vec3;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Lamp {
    pub position: Vec3,
    /// The distance at which the lamp's light ends, in metres.
    pub reach: f32,
    pub colour: Vec3,
}

impl Lamp {
    pub fn new(position: Vec3, reach: f32, colour: Vec3) -> Self {
        Self { position, reach, colour }
    }
}
