//! The aeroplane on its wheels or its floats: rolling out, taxiing and taking off. It is steered as it is in the air.

use std::f32::consts::PI;

use super::landing::{PARKING, STEEPEST_GROUND, is_on_strip, wheels_to_origin};
use super::mishap::Mishap;
use super::surroundings::Surroundings;
use crate::game::aircraft::airframe::{Airframe, PARKED_PITCH};
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::common::input::Input;
use crate::game::common::time::TICK_SECONDS;
use crate::game::far_sea::strip::Strip;
use crate::game::flying::flight::Flight;
use crate::geometry::bounds::Aabb;
use crate::geometry::math::{
    UP, Vec2, Vec3, decay, heading, lerp, lift, move_toward, smoothstep, vec3, wrap_angle,
    yaw_and_pitch,
};
use crate::physics::flight::Flyer;

/// The accelerations of full throttle, of rolling with it closed, and of the brakes, in m/s².
const THRUST: f32 = 8.0;
const DRAG: f32 = 3.5;
const BRAKING: f32 = 13.0;
/// The fastest turn at a standstill, and at the speed of a take-off, in rad/s.
const TURN_RATES: (f32, f32) = (1.2, 0.45);
/// The rate at which the aeroplane is swung round to face down its strip, in rad/s.
const LINING_UP_RATE: f32 = 2.8;
/// The speed at which the aeroplane leaves the ground, in m/s.
const LIFT_OFF_SPEED: f32 = 22.0;
/// The pitch that the aeroplane aims for as it leaves the ground, in radians.
const LIFT_OFF_PITCH: f32 = 0.14;
/// The least time from a touchdown to the next lift-off.
const TOUCH_SECONDS: f32 = 0.8;
/// Below this speed, in m/s, an obstacle only stops the aeroplane.
const HARMLESS_SPEED: f32 = 9.0;
/// The rate of turn in rad/s, and the speed in m/s, at which the aeroplane works free of an obstacle.
const FENDING: (f32, f32) = (1.3, 2.5);
/// How long the aeroplane stands on the apron after a landing before the pilot climbs out.
const STANDING_SECONDS: f32 = 1.0;
/// The nose and the middles of the wings, in the aeroplane's space, and the radius of the room that each needs.
const EXTREMITIES: [([f32; 3], f32); 3] =
    [([0.0, 0.1, -2.0], 0.6), ([-2.6, 0.1, 0.0], 0.5), ([2.6, 0.1, 0.0], 0.5)];

/// What the aeroplane does by itself. Any steering or braking hands it to the player.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Routine {
    /// It rolls up its strip and stops on the apron, where it has stood for this many seconds.
    ToApron(f32),
    /// It brakes, away from a strip.
    Stopping,
    /// It swings round to face down its strip, and takes off along it once the throttle has been touched.
    Departing {
        is_cleared: bool,
    },
    None,
}

#[derive(Clone, Debug)]
pub(crate) struct Taxi {
    pub flight: Flight,
    /// The speed over the ground, in m/s.
    pub speed: f32,
    /// Whether the aeroplane has come here from the air, and not from being boarded.
    pub has_landed: bool,
    routine: Routine,
    seconds: f32,
}

pub(super) enum Outcome {
    Rolling,
    /// The aeroplane has come to rest on the apron, and the pilot climbs out.
    Parked,
    Airborne(Flight),
    Crashed(Mishap),
}

fn yaw_toward(offset: Vec2) -> f32 {
    yaw_and_pitch(lift(offset, 0.0)).0
}

impl Taxi {
    pub(super) fn after_touchdown(flight: Flight, strip: Option<&Strip>) -> Self {
        let velocity = flight.flyer.velocity.xz();
        let is_inward = strip.is_some_and(|strip| velocity.dot(&strip.direction()) > 0.0);
        let routine = if is_inward { Routine::ToApron(0.0) } else { Routine::Stopping };
        Self { speed: velocity.norm(), flight, has_landed: true, routine, seconds: 0.0 }
    }

    pub(super) fn after_boarding(parked: Flyer, strip: &Strip) -> Self {
        // From the seaward end of a strip there is no room to take off toward the sea.
        let has_run = is_on_strip(parked.position.xz(), strip)
            && strip.local(parked.position.xz()).x > 0.5 * strip.length();
        let routine =
            if has_run { Routine::Departing { is_cleared: false } } else { Routine::None };
        let mut flight = Flight::new(Flyer { pitch: 0.0, ..parked });
        flight.flyer = parked;
        Self { flight, speed: 0.0, has_landed: false, routine, seconds: TOUCH_SECONDS }
    }

    pub fn is_standing(&self) -> bool {
        self.speed < 0.5
    }

    /// Says whether the aeroplane is finding its own way to the apron.
    pub fn is_rolling_out(&self) -> bool {
        matches!(self.routine, Routine::ToApron(_))
    }

    /// Returns the yaw to steer for, the rate of turn, the throttle and the deceleration that the routine wants.
    fn controls(&mut self, input: &Input, strip: &Strip) -> (f32, f32, f32, f32) {
        let (keys, flyer) = (input.movement(), &self.flight.flyer);
        let (place, along) = (flyer.position.xz(), strip.local(flyer.position.xz()).x);
        // The key that closes the throttle is often still held from the approach, so it does not end a roll to the apron.
        self.routine = match self.routine {
            Routine::ToApron(_) | Routine::Stopping
                if keys.y > 0.0 || keys.x != 0.0 && self.seconds > 1.0 =>
            {
                Routine::None
            }
            Routine::Departing { .. } if keys.y < 0.0 || keys.x != 0.0 => Routine::None,
            Routine::Departing { .. } if keys.y > 0.0 => Routine::Departing { is_cleared: true },
            Routine::ToApron(stood) if self.is_standing() => Routine::ToApron(stood + TICK_SECONDS),
            routine => routine,
        };
        let turn_rate =
            lerp(TURN_RATES.0, TURN_RATES.1, smoothstep(0.0, LIFT_OFF_SPEED, self.speed));
        let middle_line = |ahead: f32| yaw_toward(strip.place(along + ahead, 0.0) - place);
        match self.routine {
            Routine::ToApron(_) => {
                let room = (strip.length() - PARKING - along).max(0.5);
                (
                    middle_line(30.0),
                    turn_rate,
                    0.0,
                    (self.speed.powi(2) / (2.0 * room)).clamp(0.5, 2.0 * BRAKING),
                )
            }
            Routine::Stopping => (self.flight.aim.x, turn_rate, 0.0, BRAKING),
            Routine::Departing { is_cleared } => {
                let is_lined_up = wrap_angle(flyer.yaw - strip.yaw() - PI).abs() < 0.5;
                (
                    middle_line(-40.0),
                    LINING_UP_RATE,
                    0.8 * f32::from(is_cleared && is_lined_up),
                    0.0,
                )
            }
            Routine::None => {
                let slowing = if keys.y > 0.0 { 0.0 } else { lerp(DRAG, BRAKING, -keys.y) };
                (self.flight.aim.x, turn_rate, 0.8 * keys.y.max(0.0), slowing)
            }
        }
    }

    /// Returns the mishap that would meet the aeroplane if it rolled on, if any, and the way that leads clear of it.
    fn obstacle(&self, around: &Surroundings, has_floats: bool) -> Option<(Mishap, Vec2)> {
        let flyer = &self.flight.flyer;
        let (level, ahead) =
            (Flyer { pitch: 0.0, bank: 0.0, ..*flyer }.pose(), heading(flyer.yaw, 0.0));
        let nose = (flyer.position + ahead * 2.0).xz();
        // Only what lies ahead of a part stops it, so the aeroplane can always roll away from what it has touched.
        let rebound = |(point, radius): ([f32; 3], f32)| {
            let point = level.point(point.into());
            let solids = around.solids_in(Aabb::around([point]).grown(radius));
            let mut offsets = solids.filter_map(|solid| solid.collider.offset_to(point, radius));
            offsets
                .find(|offset| offset.dot(&ahead) < 0.0)
                .map(|offset| (flyer.position - point + offset).xz())
        };
        let uphill = around.runway_gradient(nose);
        if around.is_afloat(nose) && !has_floats && !is_on_strip(nose, &around.isle.strip) {
            Some((Mishap::Splash, around.gradient(nose)))
        } else if uphill.dot(&ahead.xz()) > STEEPEST_GROUND {
            Some((Mishap::Bump, -uphill))
        } else {
            EXTREMITIES.into_iter().find_map(rebound).map(|away| (Mishap::Bump, away))
        }
    }

    /// Backs off from an obstacle and swings `away` from it, so that an open throttle always leads somewhere.
    fn fend_off(&mut self, away: Vec2) {
        let flyer = &mut self.flight.flyer;
        let turn = wrap_angle(yaw_toward(away) - flyer.yaw).signum() * FENDING.0 * TICK_SECONDS;
        flyer.position +=
            lift(away.try_normalize(1e-4).unwrap_or_default(), 0.0) * FENDING.1 * TICK_SECONDS;
        flyer.yaw = wrap_angle(flyer.yaw + turn);
        self.flight.aim.x = flyer.yaw;
    }

    pub(super) fn tick(
        &mut self,
        input: &Input,
        around: &Surroundings,
        airframe: &Airframe,
        has_floats: bool,
        queue: &mut EventQueue,
    ) -> Outcome {
        self.seconds += TICK_SECONDS;
        self.flight.steer_by(input);
        let (yaw, turn_rate, throttle, slowing) = self.controls(input, &around.isle.strip);
        let flyer = &mut self.flight.flyer;
        let turn = (4.0 * wrap_angle(yaw - flyer.yaw)).clamp(-turn_rate, turn_rate);
        flyer.yaw = wrap_angle(flyer.yaw + turn * TICK_SECONDS);
        flyer.throttle = move_toward(flyer.throttle, throttle, 1.5 * TICK_SECONDS);
        flyer.surfaces =
            lerp(flyer.surfaces, vec3(0.0, 0.0, turn.clamp(-1.0, 1.0)), decay(8.0, TICK_SECONDS));
        let thrust = THRUST * flyer.throttle * f32::from(throttle > 0.0);
        self.speed = (self.speed + (thrust - slowing) * TICK_SECONDS).max(0.0);
        if !matches!(self.routine, Routine::None | Routine::Stopping) {
            self.flight.aim.x = flyer.yaw + turn / 4.0;
        }
        match self.obstacle(around, has_floats).filter(|_| !self.is_rolling_out()) {
            Some((mishap, _)) if self.speed > HARMLESS_SPEED => return Outcome::Crashed(mishap),
            Some((_, away)) => {
                self.speed = 0.0;
                if throttle > 0.0 {
                    self.fend_off(away);
                }
            }
            None => {}
        }
        self.roll(around, airframe, queue);
        // The camera stays level while the nose is up.
        self.flight.aim.y = 0.0;
        self.flight.follow_at_pitch(input, 0.0);

        let flyer = &self.flight.flyer;
        let is_over_edge =
            around.runway_gradient(flyer.position.xz()).dot(&heading(flyer.yaw, 0.0).xz())
                < -2.0 * STEEPEST_GROUND;
        if self.speed > LIFT_OFF_SPEED && throttle > 0.0 && self.seconds > TOUCH_SECONDS
            || is_over_edge && self.speed > 1.0
        {
            let mut flight = self.flight.clone();
            (flight.aim.y, flight.flyer.velocity.y) =
                (LIFT_OFF_PITCH, 2.2 + flyer.velocity.y.max(0.0));
            Outcome::Airborne(flight)
        } else if matches!(self.routine, Routine::ToApron(stood) if stood > STANDING_SECONDS) {
            Outcome::Parked
        } else {
            Outcome::Rolling
        }
    }

    /// Moves the aeroplane on, and sets it on the surface.
    fn roll(&mut self, around: &Surroundings, airframe: &Airframe, queue: &mut EventQueue) {
        let (flyer, share) = (&mut self.flight.flyer, decay(5.0, TICK_SECONDS));
        let ahead = heading(flyer.yaw, 0.0);
        let (place, strip) =
            (flyer.position.xz() + ahead.xz() * self.speed * TICK_SECONDS, &around.isle.strip);
        let is_afloat = around.is_afloat(place);
        // An aeroplane that has touched down just short of a strip is carried at the strip's level.
        let (level, gradient) = match is_on_strip(place, strip) && self.routine != Routine::None {
            true => (strip.level, Vec2::zeros()),
            false => (around.runway_height(place), around.runway_gradient(place)),
        };
        let (rise, swell) =
            (gradient.dot(&ahead.xz()), (queue.seconds * 1.4).sin() * f32::from(is_afloat));
        // The tail lifts before the aeroplane does. On floats it is always up.
        let tail_up = if is_afloat { 1.0 } else { smoothstep(6.0, 16.0, self.speed) };
        flyer.pitch = lerp(
            flyer.pitch,
            rise.atan() + lerp(PARKED_PITCH, 0.06, tail_up) + 0.015 * swell,
            share,
        );
        flyer.bank = lerp(
            flyer.bank,
            gradient.dot(&ahead.cross(&UP).xz()).atan() + 0.02 * swell,
            2.0 * share,
        );
        flyer.velocity = (ahead + UP * rise) * self.speed;
        let height = level
            + wheels_to_origin(airframe)
            + if is_afloat { 0.04 * swell } else { 0.12 * tail_up };
        flyer.position = lift(
            place,
            lerp(flyer.position.y + flyer.velocity.y * TICK_SECONDS, height, 3.0 * share),
        );
        let (wheels, velocity): (Vec3, _) = (lift(place, level + 0.2), flyer.velocity);
        match is_afloat {
            true if self.speed > 8.0 && queue.every(6) => {
                queue.push_effect(EffectKind::Spray, wheels, velocity)
            }
            true if self.speed > 1.0 && queue.every(6) => {
                queue.push_effect(EffectKind::Wake, wheels, velocity)
            }
            true if queue.every(100) => {
                queue.push_effect(EffectKind::Ripple, lift(place, around.water(place)), UP * 5.0)
            }
            false if self.speed > 5.0 && queue.every(10) => {
                queue.push_effect(EffectKind::Dust, wheels, velocity * 0.3)
            }
            _ => {}
        }
    }
}
