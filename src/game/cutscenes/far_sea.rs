//! The cutscenes of the voyage.

use std::f32::consts::{FRAC_PI_2, TAU};

use super::Script;
use crate::game::aircraft::repair::FlightPose;
use crate::game::common::camera::Camera;
use crate::game::far_sea::{FarSea, Isle};
use crate::game::flying::flight::Flight;
use crate::game::flying::shot::CameraShot;
use crate::game::world::level::Level;
use crate::geometry::math::{
    UP, Vec3, bezier, heading, lerp, lift, on_circle, smoothstep, vec3, yaw_and_pitch,
};
use crate::geometry::transform::Transform;
use crate::physics::flight::{CRUISE_SPEED, Flyer};

const ARRIVAL_SECONDS: f32 = 6.5;
pub(crate) const LIGHTING_SECONDS: f32 = 9.0;
/// The lamp catches this many seconds into the lighting.
pub(crate) const IGNITION: f32 = 2.4;
pub(crate) const ENDING_SECONDS: f32 = 38.0;
/// This many seconds into the ending, the beams have taken the aeroplane and it is dawn above the clouds.
pub(crate) const DAWN: f32 = 3.5;
pub(crate) const DAWN_HOUR: f32 = 6.3;
/// The offset from the well at which the player takes over.
const HANDOVER: Vec3 = Vec3::new(-56.0, 50.0, -66.0);

#[derive(Clone, Debug)]
pub(crate) enum VoyageScript {
    Arrival,
    Lighting,
    /// The ending, which holds the flight as it was when it reached the beams.
    Ending(Flight),
}

pub(crate) struct VoyageSetting<'a> {
    pub sea: &'a FarSea,
    /// The island that the player is on.
    pub isle: &'a Isle,
    pub parked: FlightPose,
    /// Whether the lighthouses have keepers, so that the ending looks back at them.
    pub lights_stay: bool,
}

impl Script for VoyageScript {
    type Setting<'a> = VoyageSetting<'a>;
    type Picture = CameraShot;

    fn length(&self) -> f32 {
        match self {
            Self::Arrival => ARRIVAL_SECONDS,
            Self::Lighting => LIGHTING_SECONDS,
            Self::Ending(_) => ENDING_SECONDS,
        }
    }

    fn unskippable_seconds(&self) -> f32 {
        match self {
            Self::Arrival => 0.0,
            Self::Lighting => 1.0,
            Self::Ending(_) => DAWN + 3.0,
        }
    }

    fn picture(&self, seconds: f32, setting: &VoyageSetting) -> CameraShot {
        match self {
            Self::Arrival => arrival(setting.sea, seconds),
            Self::Lighting => {
                CameraShot::new(setting.parked, lighting(setting.sea, setting.isle, seconds))
            }
            Self::Ending(_) if setting.lights_stay && seconds > DAWN => farewell(seconds - DAWN),
            Self::Ending(flight) => ending(setting.sea, flight, seconds),
        }
    }
}

/// Returns the aeroplane as the arrival leaves it, bound for the approach to the first of the dark islands.
pub(crate) fn after_arrival(sea: &FarSea) -> Flyer {
    let position = sea.well() + HANDOVER;
    Flyer::cruising(position, yaw_and_pitch(sea.isles[1].strip.approach_start() - position).0, 0.0)
}

/// Returns the shot in which the aeroplane shoots out of the well, grows to its size, and rolls out toward the islands.
fn arrival(sea: &FarSea, seconds: f32) -> CameraShot {
    let (share, well, last) = (seconds / ARRIVAL_SECONDS, sea.well(), after_arrival(sea));
    // A cubic Bézier curve ends with a velocity of three times its last leg, so the speed carries over.
    let path = [
        well,
        well + UP * 60.0,
        last.position - last.velocity * (ARRIVAL_SECONDS / 3.0),
        last.position,
    ];
    let position = bezier(path, share);
    let pitch = yaw_and_pitch(bezier(path, share + 0.01) - position).1;
    let roll = Transform::default().turned(0.0, 0.0, TAU * smoothstep(0.0, 0.7, share));
    let body = Transform::at(position)
        .turned(last.yaw, pitch * smoothstep(1.0, 0.9, share), 0.0)
        .carry(&roll);
    let chase = Flight::new(Flyer { position, ..last }).camera(sea);
    let eye = lerp(
        Transform::at(well).turned(last.yaw, 0.0, 0.0).point(vec3(-17.0, 7.0, -9.0))
            + (position - well) * 0.8,
        chase.position,
        smoothstep(0.3, 0.95, share),
    );
    let camera = Camera::looking(eye, position).blend(&chase, smoothstep(0.6, 1.0, share));
    let flown = FlightPose::whole(
        body.scaled(lerp(0.3, 1.0, smoothstep(0.0, 0.2, share))),
        0.8,
        Vec3::zeros(),
    );
    CameraShot {
        dazzle: smoothstep(0.14, 0.02, share),
        ..CameraShot::new(flown, Camera { position: eye, ..camera })
    }
}

/// Returns the camera that climbs round the lighthouse, and draws back to show its beam.
fn lighting(sea: &FarSea, isle: &Isle, seconds: f32) -> Camera {
    let (share, lens) = (seconds / LIGHTING_SECONDS, isle.lens().unwrap_or(isle.summit));
    let outward = lens.xz() - isle.centre;
    let around = on_circle(outward.y.atan2(outward.x) + lerp(-0.9, 0.5, share));
    let mut eye = lens
        + lift(
            around * lerp(24.0, 85.0, smoothstep(0.25, 1.0, share)),
            lerp(-14.0, 12.0, smoothstep(-0.2, 0.8, share)),
        );
    eye.y = eye.y.max(sea.surface(eye.xz()) + 6.0);
    Camera::looking(eye, lens - UP * lerp(4.0, 12.0, share))
}

/// Returns the shot in which the aeroplane climbs the beams from `start`, and then flies into the sunrise.
fn ending(sea: &FarSea, start: &Flight, seconds: f32) -> CameraShot {
    if seconds < DAWN {
        let share = seconds / DAWN;
        let position = start.flyer.position
            + start.flyer.velocity * seconds * (1.0 - share / 2.0)
            + UP * 60.0 * share * share;
        let body = Transform::at(position).turned(
            start.flyer.yaw,
            lerp(start.flyer.pitch, 1.4, smoothstep(0.0, 1.0, share)),
            start.flyer.bank * (1.0 - share),
        );
        let chase = start.camera(sea);
        let eye = chase.position + (position - start.flyer.position) * lerp(1.0, 0.85, share);
        let camera = chase.blend(&Camera::looking(eye, position), smoothstep(0.0, 0.4, share));
        let flown = FlightPose::whole(body, 1.0, Vec3::zeros());
        return CameraShot {
            dazzle: smoothstep(0.45, 0.95, share),
            ..CameraShot::new(flown, Camera { position: eye, ..camera })
        };
    }
    let since = seconds - DAWN;
    let position = vec3(-500.0, 430.0, 0.0) + heading(-FRAC_PI_2, 0.0) * CRUISE_SPEED * since;
    let body = Transform::at(position).turned(-FRAC_PI_2, 0.02, 0.07 * (since * 0.5).sin());
    let eye = position + vec3(-15.0 - 0.5 * since, 2.8, -5.0 - 0.2 * since);
    let camera = Camera::looking(eye, eye + vec3(1.0, -0.04, -0.12));
    CameraShot {
        dazzle: smoothstep(2.5, 0.2, since),
        ..CameraShot::new(FlightPose::whole(body, 0.7, Vec3::zeros()), camera)
    }
}

/// Returns the shot in which the aeroplane flies off to the south, with the four lights behind it.
fn farewell(seconds: f32) -> CameraShot {
    let position = vec3(60.0, 150.0, 560.0) + vec3(0.0, 0.08, 0.6) * CRUISE_SPEED * seconds;
    let body = Transform::at(position).turned(TAU / 2.0, 0.08, 0.07 * (seconds * 0.5).sin());
    let eye = position + vec3(-6.0 - 0.1 * seconds, 4.2, 15.0 + 0.3 * seconds);
    let camera = Camera::looking(eye, vec3(0.0, 10.0, -100.0));
    CameraShot {
        dazzle: smoothstep(2.5, 0.2, seconds),
        ..CameraShot::new(FlightPose::whole(body, 0.7, Vec3::zeros()), camera)
    }
}
