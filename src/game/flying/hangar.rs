//! The aircraft on show, held level over the meadow.

use super::orbit::Orbit;
use super::shot::CameraShot;
use crate::game::aircraft::airframe::Airframe;
use crate::game::aircraft::repair::FlightPose;
use crate::game::world::World;
use crate::geometry::bounds::Sphere;
use crate::geometry::math::{Vec2, Vec3};
use crate::geometry::transform::Transform;

/// The aircraft's offset from the wreck's place, down the runway to where there is room all round.
const ALONG_RUNWAY: Vec2 = Vec2::new(4.0, 0.0);
/// The gap between the ground and the aircraft's lowest point, in metres.
const HOVER: f32 = 0.6;
/// The camera looks this many radians past the aircraft, to leave room for the panel.
const ASIDE: f32 = 0.22;

#[derive(Clone, Debug)]
pub(crate) struct Hangar {
    pub orbit: Orbit,
    pub airframe: Airframe,
}

impl Hangar {
    pub fn new(airframe: Airframe) -> Self {
        Self { orbit: Orbit::new(0.85, -0.2, 1.0), airframe }
    }

    pub fn shot(&self, world: &World) -> CameraShot {
        let (bounds, place) = (self.airframe.bounds(), world.landmarks.wreck + ALONG_RUNWAY);
        let body = Transform::at(world.terrain.above(place, HOVER - bounds.min.y)).turned(
            world.landmarks.runway_yaw,
            0.0,
            0.0,
        );
        let subject =
            Sphere { centre: body.point(bounds.centre()), radius: self.airframe.radius() };
        let mut camera = self.orbit.camera(&subject, world.terrain.height(place) + 0.8);
        camera.turn(Vec2::x() * -ASIDE);
        CameraShot::new(FlightPose::whole(body, 0.0, Vec3::zeros()), camera)
    }
}
