//! What a flight or a cutscene shows.

use crate::game::aircraft::repair::FlightPose;
use crate::game::common::camera::Camera;
use crate::geometry::math::Vec2;

/// The aircraft and the camera at one instant of a flight or a cutscene.
pub(crate) struct CameraShot {
    pub flown: FlightPose,
    pub camera: Camera,
    /// How far the eyelids are closed, from 0 (open) to 1.
    pub eyelids: f32,
    /// How much the well's light fills the picture, from 0 to 1.
    pub dazzle: f32,
    /// The camera's shake, in radians of yaw and pitch.
    pub shake: Vec2,
}

impl CameraShot {
    pub fn new(flown: FlightPose, camera: Camera) -> Self {
        Self { flown, camera, eyelids: 0.0, dazzle: 0.0, shake: Vec2::zeros() }
    }
}
