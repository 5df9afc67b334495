//! Climbing: any bare rock with the grips, and a ladder or a cleft without them.

use std::f32::consts::FRAC_PI_4;

use super::collision::BALLS;
use super::scramble::MAX_HEIGHT;
use super::{Gait, Hiker, Intent};
use crate::game::common::gift::{Gift, Gifts};
use crate::game::common::time::TICK_SECONDS;
use crate::game::far_sea::solids::Substance;
use crate::game::voyage::surroundings::{Contact, Surroundings};
use crate::geometry::math::{UP, Vec2, Vec3, decay, lerp, lift, on_circle, unit_or, vec2};

/// The speeds of climbing, without and with the key to run, in m/s.
const SPEEDS: [f32; 2] = [3.4, 5.0];
/// A jump by a climber who is going up is a lunge, which adds this many m/s, and fades over this many seconds.
const LUNGE: (f32, f32) = (6.0, 0.8);
/// The speed with which a climber presses against the face, in m/s. It carries them round a corner.
const PRESSING_SPEED: f32 = 1.6;
/// The rate at which a climber comes to lie along a new face, in 1/s.
const ALIGNING_RATE: f32 = 12.0;
/// A climber who has touched nothing for this long falls.
const SLIP_SECONDS: f32 = 0.3;
/// A climber who lets go under a roof falls for this long, which takes them clear of the wedge.
const DROP_SECONDS: f32 = 1.2;
/// The height of a jump off a face in metres, and its speed away from the face in m/s.
const PUSH_OFF: (f32, f32) = (0.9, 6.0);
/// A place is a cleft if there is a wall within this many metres in at least six of eight directions. A plain corner has five.
const CLEFT_RADIUS: f32 = 1.8;

/// How a climber lies against a face.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Hold {
    /// The face's normal, smoothed over time.
    pub normal: Vec3,
    /// The direction on the map that leads away from the face. Under a roof it is that of the last wall.
    pub outward: Vec2,
    pub is_by_grips: bool,
    /// The feet can get no higher than this.
    pub(super) limit: f32,
    /// Whether the player asked to go up in the last tick.
    was_rising: bool,
}

impl Hold {
    /// Returns the directions along the face that are to the climber's right, and up.
    pub fn axes(&self) -> [Vec3; 2] {
        let up = lift(self.outward * -self.normal.y, self.normal.xz().norm());
        [lift(vec2(self.outward.y, -self.outward.x), 0.0), up]
    }
}

fn is_in_cleft(feet: Vec3, around: &Surroundings) -> bool {
    let chest = feet + UP * BALLS[0];
    let is_walled = |eighth: &u8| {
        let outward = lift(on_circle(f32::from(*eighth) * FRAC_PI_4) * CLEFT_RADIUS, 0.0);
        let is_steep = |share: f32| {
            around.ground((chest + outward * share).xz()) > feet.y + 1.1 * CLEFT_RADIUS * share
        };
        is_steep(0.5) || is_steep(1.0) || around.cast(chest, chest + outward).is_some()
    };
    (0..8).filter(is_walled).count() >= 6
}

impl Hiker {
    /// Returns the hold that `wall` offers, if any.
    fn hold_on(&self, wall: Contact, gifts: Gifts, around: &Surroundings) -> Option<Hold> {
        let is_rock = wall.substance.is_rock();
        let is_by_grips = is_rock && gifts.has(Gift::Grips);
        let limit = match wall.substance {
            _ if is_by_grips => f32::MAX,
            Substance::Ladder => f32::MAX,
            // In a cleft there are walls on most sides to press against. That is the way out of any hole.
            _ if is_rock && is_in_cleft(self.feet, around) => self.feet.y + MAX_HEIGHT,
            _ => return None,
        };
        let outward = wall.normal.xz().try_normalize(0.1).unwrap_or(-self.facing());
        Some(Hold { normal: wall.normal, outward, is_by_grips, limit, was_rising: false })
    }

    pub(super) fn take_or_lose_hold(
        &mut self,
        intent: &Intent,
        gifts: Gifts,
        around: &Surroundings,
    ) {
        let Gait::Climbing(mut hold) = self.gait else {
            self.seconds_loose -= TICK_SECONDS;
            let may_take = self.seconds_loose <= 0.0
                && !matches!(self.gait, Gait::Scrambling(_) | Gait::Rolling(_))
                && self.wants_way_up();
            if let Some(hold) =
                self.wall.filter(|_| may_take).and_then(|wall| self.hold_on(wall, gifts, around))
            {
                (self.gait, self.floor, self.seconds_aloft) = (Gait::Climbing(hold), None, 0.0);
            }
            return;
        };
        if let Some(wall) = self.wall {
            hold.normal = unit_or(
                lerp(hold.normal, wall.normal, decay(ALIGNING_RATE, TICK_SECONDS)),
                wall.normal,
            );
            hold.outward = hold.normal.xz().try_normalize(0.3).unwrap_or(hold.outward);
            let renewed = self.wants_way_up().then(|| self.hold_on(wall, gifts, around));
            // A face that gives no hold, such as a wall of masonry above the rock, ends the climb a little farther up.
            hold.limit = match renewed {
                Some(Some(new)) => new.limit,
                Some(None) if self.is_stalled => hold.limit.min(self.feet.y),
                Some(None) => hold.limit.min(self.feet.y + MAX_HEIGHT),
                None => hold.limit,
            };
            (self.seconds_aloft, self.footing_height) = (0.0, self.feet.y);
        }
        let is_off =
            self.seconds_aloft > SLIP_SECONDS || self.is_grounded() && intent.stick.y <= 0.0;
        self.gait = if is_off { Gait::Walking } else { Gait::Climbing(hold) };
    }

    /// The stick moves a climber along the face, whichever way the camera looks.
    pub(super) fn climb(&mut self, hold: Hold, intent: &Intent) {
        let ([right, up], mut stick) = (hold.axes(), intent.stick.cap_magnitude(1.0));
        stick.y = if self.feet.y < hold.limit { stick.y } else { stick.y.min(0.0) };
        let is_under_roof = hold.normal.y < -0.5;
        let pressing = if is_under_roof { -hold.normal } else { lift(-hold.outward, 0.0) };
        // Where there is no way up, a jump lets go.
        let is_barred = is_under_roof || self.is_stalled && hold.was_rising;
        let is_lunge = intent.jumps && stick.y > 0.3 && !is_barred;
        self.haste = if is_lunge { 1.0 } else { self.haste - TICK_SECONDS / LUNGE.1 }.max(0.0);
        let speed = (SPEEDS[usize::from(intent.runs)] + LUNGE.0 * self.haste)
            * (1.0 - self.seconds_aloft / SLIP_SECONDS).powi(2);
        self.velocity = (right * stick.x + up * stick.y) * speed + pressing * PRESSING_SPEED;
        self.face(-hold.outward, ALIGNING_RATE);
        self.gait = Gait::Climbing(Hold { was_rising: stick.y > 0.3, ..hold });
        if intent.jumps && !is_lunge {
            (self.velocity, self.ticks_blocked) = (lift(hold.outward * PUSH_OFF.1, 0.0), 0);
            self.seconds_loose = if is_under_roof { DROP_SECONDS } else { 0.0 };
            self.leap(PUSH_OFF.0);
        }
    }
}
