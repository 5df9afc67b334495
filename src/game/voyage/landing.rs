//! The aeroplane on a strip: touching down, rolling to a stop, and taking off.

use std::f32::consts::PI;

use crate::game::aircraft::airframe::{Airframe, PARKED_HEIGHT, PARKED_PITCH};
use crate::game::common::event::{EffectKind, EventQueue, LandingGrade};
use crate::game::common::input::Input;
use crate::game::common::time::TICK_SECONDS;
use crate::game::far_sea::strip::{HALF_WIDTH, Strip};
use crate::game::flying::flight::Flight;
use crate::geometry::math::{
    UP, Vec3, decay, heading, lerp, lift, move_toward, smoothstep, vec2, wrap_angle,
};
use crate::physics::flight::Flyer;

/// How far short of the apron's middle the aeroplane is parked, in metres.
const PARKING: f32 = 9.0;
/// The margin outside the strip's markers that still counts as the strip, in metres.
const VERGE: f32 = 7.0;
/// The sink rate above which a touchdown is a crash, in m/s.
const HARDEST_SINK: f32 = 14.0;
/// The angle to the strip's line above which a touchdown is a crash, in radians.
const WIDEST_ANGLE: f32 = 0.95;
/// The height over a strip below which an aeroplane that is not climbing settles, in metres, and its sink rate in m/s.
const SETTLING: (f32, f32) = (9.0, 3.2);
/// The least deceleration after a touchdown, in m/s².
const BRAKING: f32 = 9.0;
/// The acceleration of a take-off run at full throttle, in m/s².
const TAKE_OFF_THRUST: f32 = 8.0;
/// The speed at which the aeroplane leaves the ground, in m/s.
const LIFT_OFF_SPEED: f32 = 22.0;
/// The pitch that the aeroplane aims for as it leaves the ground, in radians.
const LIFT_OFF_PITCH: f32 = 0.14;
/// How long the aeroplane stands after a landing before the pilot climbs out.
const STANDING_SECONDS: f32 = 0.7;

fn wheels_to_origin(airframe: &Airframe) -> f32 {
    PARKED_HEIGHT + airframe.lift
}

/// Returns the aeroplane parked on the apron, facing the way that it landed.
pub(super) fn parked(strip: &Strip, airframe: &Airframe) -> Flyer {
    let position =
        lift(strip.place(strip.length() - PARKING, 0.0), strip.level + wheels_to_origin(airframe));
    Flyer {
        velocity: Vec3::zeros(),
        throttle: 0.0,
        ..Flyer::cruising(position, strip.yaw(), PARKED_PITCH)
    }
}

/// Returns the angle in radians between the aeroplane's nose and the nearer direction along the strip.
fn angle_off(flyer: &Flyer, strip: &Strip) -> f32 {
    wrap_angle(2.0 * (flyer.yaw - strip.yaw())) / 2.0
}

/// Returns the wheels' height over the strip in metres, if the aeroplane is over it and roughly in line with it.
fn height_over(flyer: &Flyer, strip: &Strip, airframe: &Airframe) -> Option<f32> {
    let place = strip.local(flyer.position.xz());
    let is_over = place.y.abs() < HALF_WIDTH + VERGE
        && (-2.0 * VERGE..strip.length() + VERGE).contains(&place.x);
    (is_over && angle_off(flyer, strip).abs() < WIDEST_ANGLE)
        .then(|| flyer.position.y - wheels_to_origin(airframe) - strip.level)
}

fn grade(flyer: &Flyer, strip: &Strip) -> LandingGrade {
    let faults = (-flyer.velocity.y - 1.5).max(0.0) / 3.5
        + strip.local(flyer.position.xz()).y.abs() / HALF_WIDTH
        + angle_off(flyer, strip).abs() / 0.35
        + (flyer.velocity.norm() - 20.0).max(0.0) / 8.0;
    match faults {
        ..0.75 => LandingGrade::Perfect,
        ..1.8 => LandingGrade::Good,
        _ => LandingGrade::Rough,
    }
}

/// Eases a low aeroplane down onto the strip, and grades its landing once its wheels are there.
pub(super) fn approach(
    flight: &mut Flight,
    strip: &Strip,
    airframe: &Airframe,
) -> Option<LandingGrade> {
    let (is_climbing, flyer) = (flight.aim.y > 0.05, &mut flight.flyer);
    let height = height_over(flyer, strip, airframe)?;
    if height < SETTLING.0 && !is_climbing && flyer.velocity.xz().dot(&strip.direction()) > 0.0 {
        flyer.position.y -= (SETTLING.1 + flyer.velocity.y).max(0.0) * TICK_SECONDS;
    }
    (height <= 0.0 && (-HARDEST_SINK..1.5).contains(&flyer.velocity.y)).then(|| grade(flyer, strip))
}

/// The aeroplane as it rolls along a strip, after a touchdown or before a take-off.
#[derive(Debug)]
pub(crate) struct GroundRun {
    pub flight: Flight,
    /// The yaw of the run, which lies along the strip's line in either direction.
    yaw: f32,
    /// The speed over the ground, in m/s.
    speed: f32,
    standing_seconds: f32,
}

impl GroundRun {
    pub(super) fn after_touchdown(flight: Flight, strip: &Strip) -> Self {
        let yaw = flight.flyer.yaw - angle_off(&flight.flyer, strip);
        Self { speed: flight.flyer.velocity.xz().norm(), flight, yaw, standing_seconds: 0.0 }
    }

    /// Starts a run with the aeroplane standing on the apron, turned round for take-off.
    pub(super) fn before_take_off(strip: &Strip, airframe: &Airframe) -> Self {
        let yaw = wrap_angle(strip.yaw() + PI);
        let flight = Flight::new(Flyer { yaw, pitch: 0.0, ..parked(strip, airframe) });
        Self { flight, yaw, speed: 0.0, standing_seconds: 0.0 }
    }

    pub fn is_standing(&self) -> bool {
        self.speed == 0.0
    }

    /// Brakes for one tick. Says whether the aeroplane has come to rest.
    pub(super) fn brake(
        &mut self,
        input: &Input,
        strip: &Strip,
        airframe: &Airframe,
        queue: &mut EventQueue,
    ) -> bool {
        let along = strip.local(self.flight.flyer.position.xz()).x;
        let is_inward = heading(self.yaw, 0.0).xz().dot(&strip.direction()) > 0.0;
        let room = VERGE + if is_inward { strip.length() - along } else { along };
        let braking = BRAKING.max(self.speed.powi(2) / (2.0 * room.max(1.0)));
        self.speed = move_toward(self.speed, 0.0, braking * TICK_SECONDS);
        self.flight.flyer.throttle = move_toward(self.flight.flyer.throttle, 0.0, TICK_SECONDS);
        self.roll(input, strip, airframe, queue);
        self.standing_seconds += TICK_SECONDS * f32::from(self.is_standing());
        self.standing_seconds > STANDING_SECONDS
    }

    /// Accelerates for one tick, and returns the flight at lift-off. Once opened, the throttle goes on opening.
    pub(super) fn accelerate(
        &mut self,
        input: &Input,
        strip: &Strip,
        airframe: &Airframe,
        queue: &mut EventQueue,
    ) -> Option<Flight> {
        let flyer = &mut self.flight.flyer;
        let opening = f32::from(input.movement().y > 0.0 || flyer.throttle > 0.0);
        flyer.throttle = move_toward(flyer.throttle, 0.8, 0.6 * opening * TICK_SECONDS);
        self.speed += TAKE_OFF_THRUST * flyer.throttle * TICK_SECONDS;
        self.roll(input, strip, airframe, queue);
        (self.speed > LIFT_OFF_SPEED).then(|| {
            let mut flight = self.flight.clone();
            (flight.aim.y, flight.flyer.velocity.y) = (LIFT_OFF_PITCH, 2.2);
            flight
        })
    }

    fn roll(&mut self, input: &Input, strip: &Strip, airframe: &Airframe, queue: &mut EventQueue) {
        let (flyer, share) = (&mut self.flight.flyer, decay(4.0, TICK_SECONDS));
        flyer.yaw += wrap_angle(self.yaw - flyer.yaw) * share;
        // The tail lifts before the aeroplane does.
        flyer.pitch =
            lerp(flyer.pitch, lerp(PARKED_PITCH, 0.06, smoothstep(6.0, 16.0, self.speed)), share);
        (flyer.bank, flyer.surfaces) =
            (flyer.bank * (1.0 - 2.0 * share), flyer.surfaces * (1.0 - share));
        let inward = strip.place(0.0, 0.0) - strip.place(0.0, strip.local(flyer.position.xz()).y);
        flyer.velocity = (heading(flyer.yaw, 0.0) + lift(inward, 0.0) * 0.02) * self.speed;
        flyer.position += flyer.velocity * TICK_SECONDS;
        flyer.position.y =
            strip.level + wheels_to_origin(airframe) + 0.7 * (PARKED_PITCH - flyer.pitch).max(0.0);
        if self.speed > 5.0 && queue.every(10) {
            queue.push_effect(
                EffectKind::Dust,
                lift(flyer.position.xz(), strip.level) + UP * 0.2,
                flyer.velocity * 0.3,
            );
        }
        // The camera stays level while the nose is up.
        let pitch = std::mem::take(&mut flyer.pitch);
        self.flight.aim = vec2(self.yaw, 0.0);
        self.flight.follow(input);
        self.flight.flyer.pitch = pitch;
    }
}
