//! The engine starts, the aeroplane rolls off the meadow, and the camera falls in behind.

use crate::game::aircraft::airframe::PARKED_PITCH;
use crate::game::aircraft::repair::{FlightPose, parked_pose};
use crate::game::common::camera::Camera;
use crate::game::flying::flight::Flight;
use crate::game::flying::shot::CameraShot;
use crate::game::world::World;
use crate::geometry::math::{UP, heading, lerp, smoothstep, vec3};
use crate::physics::flight::{CRUISE_SPEED, Flyer};

pub(crate) const SECONDS: f32 = 10.0;
const WARM_UP_SECONDS: f32 = 2.5;
/// The length of the roll along the ground, in metres.
const GROUND_RUN: f32 = 13.0;
/// The distance over which the path curves into the climb, in metres.
const FLARE: f32 = 14.0;
/// The gradient of the climb, as rise over run.
const CLIMB: f32 = 0.17;

/// Returns the aeroplane's state after `seconds`. At the end the player takes over from exactly this state.
pub(crate) fn flyer(world: &World, seconds: f32) -> Flyer {
    let rolling = (seconds - WARM_UP_SECONDS).max(0.0);
    let acceleration = CRUISE_SPEED / (SECONDS - WARM_UP_SECONDS);
    let distance = acceleration * rolling * rolling / 2.0;
    let airborne = (distance - GROUND_RUN).max(0.0);
    let (rise, slope) =
        (CLIMB * (airborne.hypot(FLARE) - FLARE), CLIMB * airborne / airborne.hypot(FLARE));
    let tail_up = smoothstep(1.0, 9.0, distance);
    let position = parked_pose(world).position
        + heading(world.landmarks.runway_yaw, 0.0) * distance
        + UP * (rise + 0.16 * tail_up);
    let levelling = smoothstep(SECONDS - 1.5, SECONDS, seconds);
    let pitch = lerp(PARKED_PITCH, 0.05 + slope * (1.0 - 0.7 * levelling), tail_up);
    Flyer::cruising(position, world.landmarks.runway_yaw, pitch)
}

pub(crate) fn shot(world: &World, seconds: f32) -> CameraShot {
    let flyer = flyer(world, seconds);
    // The pilot tries the controls while the engine warms.
    let trying = smoothstep(WARM_UP_SECONDS + 0.5, WARM_UP_SECONDS - 0.5, seconds);
    let surfaces = vec3(3.1, 4.3, 2.4).map(|rate: f32| (seconds * rate).sin()) * trying;
    let engine = 0.78 * smoothstep(0.2, WARM_UP_SECONDS, seconds);

    let beside_runway = parked_pose(world).position + vec3(7.5 + 0.5 * seconds, 0.5, 9.0);
    let chase = Flight::new(flyer).camera(world);
    let position = lerp(beside_runway, chase.position, smoothstep(4.9, 9.2, seconds));
    let tracking = Camera::looking(position, flyer.position + UP * 0.2);
    let camera = Camera { position, ..tracking.blend(&chase, smoothstep(7.0, SECONDS, seconds)) };
    CameraShot::new(FlightPose::whole(flyer.pose(), engine, surfaces), camera)
}
