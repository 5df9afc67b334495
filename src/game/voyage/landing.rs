//! Touching down: on a strip, on any other ground that is flat and long enough, and with the floats on water.

use super::surroundings::Surroundings;
use crate::game::aircraft::airframe::{Airframe, PARKED_HEIGHT, PARKED_PITCH};
use crate::game::common::event::{EffectKind, EventQueue, LandingGrade};
use crate::game::common::time::TICK_SECONDS;
use crate::game::far_sea::strip::{HALF_WIDTH, Strip};
use crate::game::flying::flight::Flight;
use crate::geometry::math::{Vec2, Vec3, heading, lift, wrap_angle};
use crate::physics::flight::Flyer;

/// How far short of the apron's middle the aeroplane is parked, in metres.
pub(super) const PARKING: f32 = 9.0;
/// The margin outside the strip's markers that still counts as the strip, in metres.
const VERGE: f32 = 7.0;
/// The speed toward the surface above which a touchdown is a crash, in m/s.
const HARDEST_SINK: f32 = 8.0;
/// The bank above which a wing strikes first, in radians.
const STEEPEST_BANK: f32 = 0.7;
/// The angle to the strip's line above which a touchdown is not on the strip, in radians.
const WIDEST_ANGLE: f32 = 0.95;
/// The height below which an aeroplane that means to land settles, in metres, and its sink rate in m/s.
const SETTLING: (f32, f32) = (9.0, 3.2);
/// Away from a strip the aeroplane settles only once the throttle is closed this far.
const SETTLING_THROTTLE: f32 = 0.15;
/// The steepest ground that wheels can roll on, as rise over run.
pub(super) const STEEPEST_GROUND: f32 = 0.4;
/// The metres ahead of a touchdown that must be fit to roll on.
const SHORTEST_RUN: u32 = 20;
/// Water of this depth floats the aeroplane, or else drowns its wheels, in metres.
const FLOATING_DEPTH: f32 = 0.5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Runway {
    Strip,
    Ground,
    Water,
}

pub(super) fn wheels_to_origin(airframe: &Airframe) -> f32 {
    PARKED_HEIGHT + airframe.lift
}

/// Returns the aeroplane parked on the apron, facing the way that it landed.
pub(super) fn parked(strip: &Strip, airframe: &Airframe) -> Flyer {
    let position =
        lift(strip.place(strip.length() - PARKING, 0.0), strip.level + wheels_to_origin(airframe));
    at_rest(position, strip.yaw(), PARKED_PITCH)
}

pub(super) fn at_rest(position: Vec3, yaw: f32, pitch: f32) -> Flyer {
    Flyer { velocity: Vec3::zeros(), throttle: 0.0, ..Flyer::cruising(position, yaw, pitch) }
}

/// Returns the angle in radians between the aeroplane's nose and the nearer direction along the strip.
fn angle_off(flyer: &Flyer, strip: &Strip) -> f32 {
    wrap_angle(2.0 * (flyer.yaw - strip.yaw())) / 2.0
}

pub(super) fn is_on_strip(place: Vec2, strip: &Strip) -> bool {
    let place = strip.local(place);
    place.y.abs() < HALF_WIDTH + VERGE && (-2.0 * VERGE..strip.length() + VERGE).contains(&place.x)
}

impl Surroundings<'_> {
    pub(super) fn is_afloat(&self, place: Vec2) -> bool {
        self.water(place) - self.ground(place) > FLOATING_DEPTH
    }

    /// Returns the height at which the aeroplane's wheels rest. On floats they hang under the water.
    pub(super) fn runway_height(&self, place: Vec2) -> f32 {
        self.ground(place).max(self.water(place) - 0.1)
    }

    /// Returns the gradient under the aeroplane, measured over the span of its wheels.
    pub(super) fn runway_gradient(&self, place: Vec2) -> Vec2 {
        const HALF_SPAN: f32 = 1.5;
        let along = |way: Vec2| {
            self.runway_height(place + way * HALF_SPAN)
                - self.runway_height(place - way * HALF_SPAN)
        };
        Vec2::new(along(Vec2::x()), along(Vec2::y())) / (2.0 * HALF_SPAN)
    }

    /// Returns what the aeroplane could land on where it is, if anything.
    fn runway(&self, flyer: &Flyer, has_floats: bool) -> Option<Runway> {
        let (place, strip) = (flyer.position.xz(), &self.isle.strip);
        let is_fit = |metres: u32| {
            let ahead = place + heading(flyer.yaw, 0.0).xz() * metres as f32;
            self.runway_gradient(ahead).norm() < STEEPEST_GROUND
                && (has_floats || !self.is_afloat(ahead))
        };
        if is_on_strip(place, strip) && angle_off(flyer, strip).abs() < WIDEST_ANGLE {
            Some(Runway::Strip)
        } else {
            let runway = if self.is_afloat(place) { Runway::Water } else { Runway::Ground };
            (0..=SHORTEST_RUN).step_by(4).all(is_fit).then_some(runway)
        }
    }
}

fn grade(flyer: &Flyer, sink: f32, strip: Option<&Strip>) -> LandingGrade {
    let off_line = |strip: &Strip| {
        strip.local(flyer.position.xz()).y.abs() / HALF_WIDTH + angle_off(flyer, strip).abs() / 0.35
    };
    let faults = (sink - 1.5).max(0.0) / 3.5
        + strip.map_or(flyer.bank.abs() / 0.35, off_line)
        + (flyer.velocity.norm() - 20.0).max(0.0) / 8.0;
    match faults {
        ..0.75 => LandingGrade::Perfect,
        ..1.8 => LandingGrade::Good,
        _ => LandingGrade::Rough,
    }
}

/// Eases a low aeroplane down, and grades its landing once its wheels touch.
pub(super) fn approach(
    flight: &mut Flight,
    around: &Surroundings,
    airframe: &Airframe,
    has_floats: bool,
) -> Option<(Runway, LandingGrade)> {
    let (is_climbing, flyer, strip) = (flight.aim.y > 0.05, &mut flight.flyer, &around.isle.strip);
    let (place, wheels) = (flyer.position.xz(), flyer.position.y - wheels_to_origin(airframe));
    let runway = (wheels < around.runway_height(place) + 2.0 * SETTLING.0)
        .then(|| around.runway(flyer, has_floats))??;
    let (level, rising, means_to_land) = match runway {
        Runway::Strip => (strip.level, 0.0, flyer.velocity.xz().dot(&strip.direction()) > 0.0),
        _ => {
            let rising = around.runway_gradient(place).dot(&flyer.velocity.xz());
            (around.runway_height(place), rising, flyer.throttle < SETTLING_THROTTLE)
        }
    };
    let sink = rising - flyer.velocity.y;
    if wheels - level < SETTLING.0 && !is_climbing && means_to_land {
        flyer.position.y -= (SETTLING.1 - sink).max(0.0) * TICK_SECONDS;
    }
    let is_gentle = (-1.5..HARDEST_SINK).contains(&sink) && flyer.bank.abs() < STEEPEST_BANK;
    (wheels <= level && is_gentle)
        .then(|| (runway, grade(flyer, sink, (runway == Runway::Strip).then_some(strip))))
}

/// Bounces an aeroplane that meets the water fast and flat, as a thrown stone does.
pub(super) fn skip(
    flight: &mut Flight,
    around: &Surroundings,
    airframe: &Airframe,
    queue: &mut EventQueue,
) {
    /// The least speed, and the speed of the rebound, in m/s.
    const SPEEDS: (f32, f32) = (20.0, 5.0);
    /// The steepest descent that skips, and the pitch of the rebound, in radians.
    const PITCHES: (f32, f32) = (-0.36, 0.16);
    let (place, flyer) = (flight.flyer.position.xz(), &mut flight.flyer);
    let lowest = around.water(place) + wheels_to_origin(airframe).max(1.3);
    let is_flat = flyer.velocity.y > PITCHES.0 * flyer.velocity.norm() && flyer.velocity.y < 0.0;
    let is_fast = flyer.velocity.norm() > SPEEDS.0 && flyer.throttle > SETTLING_THROTTLE;
    if flyer.position.y < lowest - 0.1 && around.is_afloat(place) && is_flat && is_fast {
        (flyer.position.y, flyer.pitch) = (lowest, PITCHES.1);
        flyer.velocity = lift(flyer.velocity.xz() * 0.92, SPEEDS.1);
        flight.aim.y = flight.aim.y.max(0.0);
        let surface = lift(place, around.water(place));
        queue.push_effect(EffectKind::Splash, surface, flyer.velocity * 0.5);
        queue.push_effect(EffectKind::Plunge, surface, flyer.velocity);
    }
}
