//! What a flight or a cutscene shows.

use crate::game::aircraft::repair::FlightPose;
use crate::game::common::camera::Camera;
use crate::geometry::math::Vec2;

/// The aircraft and the camera at one instant of a flight or a cutscene.
pub(crate) struct CameraShot {
    pub flown: FlightPose,
    pub camera: Camera,
    /// From 0, open, to 1, shut.
    pub eyelids: f32,
    /// From 0 to 1: the well's light, filling the picture.
    pub dazzle: f32,
    /// Radians of yaw and pitch.
    pub shake: Vec2,
}

impl CameraShot {
    pub fn new(flown: FlightPose, camera: Camera) -> Self {
        Self { flown, camera, eyelids: 0.0, dazzle: 0.0, shake: Vec2::zeros() }
    }
}
