//! Gliding under the kite.

use super::collision::Nearby;
use super::{Gait, Hiker, Intent};
use crate::game::common::gift::{Gift, Gifts};
use crate::game::common::time::TICK_SECONDS;
use crate::game::voyage::surroundings::Surroundings;
use crate::geometry::math::{decay, lerp, lift, smoothstep, wrap_angle, yaw_and_pitch};

/// The speeds forward and downward of a plain glide, of a dive and of a hover, in m/s. A plain glide goes 6 m for each
/// metre of height.
pub(crate) const GLIDE: [f32; 2] = [10.2, 1.7];
pub(crate) const DIVE: [f32; 2] = [20.0, 6.5];
const HOVER: [f32; 2] = [1.5, 2.6];
/// In warm air the kite slows to this share of its speed, so that it is easy to stay in. Left alone it stops there.
const PACE_IN_THERMAL: f32 = 0.4;
/// The rates at which the level and the vertical speed come to those of the kite, in 1/s.
const GRIPS: (f32, f32) = (2.6, 6.0);
/// The rise that each m/s of surplus speed gives, in m/s.
const SWOOP: f32 = 1.1;
/// The fastest turn, in rad/s.
const TURN_RATE: f32 = 2.4;
/// A press within this many metres of a landing is meant as the next jump.
const LANDING_HEIGHT: f32 = 0.7;
/// The kite also opens for a player who holds the key, once they are this many metres below where they jumped.
const HELD_DROP: f32 = 0.6;
/// A press this soon after the kite has opened was meant to open it, and does not pack it.
const OPENING_SECONDS: f32 = 0.9;
/// A jump opens the kite by itself once it has dropped this many metres, if there are this many more to fall.
const NEEDED: (f32, f32) = (3.5, 3.0);

impl Hiker {
    pub(super) fn open_or_pack_kite(
        &mut self,
        intent: &Intent,
        gifts: Gifts,
        around: &Surroundings,
    ) {
        let is_open = self.gait == Gait::Gliding;
        self.seconds_gliding = if is_open { self.seconds_gliding + TICK_SECONDS } else { 0.0 };
        if intent.jumps && self.seconds_gliding > OPENING_SECONDS {
            (self.gait, self.has_packed_kite, self.wants_kite) = (Gait::Walking, true, false);
            return;
        }
        self.has_packed_kite &= intent.holds_jump;
        let is_falling = matches!(self.gait, Gait::Walking | Gait::Sliding)
            && !self.is_grounded()
            && !self.has_jumped;
        let is_due =
            self.feet.y < self.footing_height - HELD_DROP || around.updraught(self.feet) > GLIDE[1];
        // A jump into warm air or off a height opens the kite too, so that a mistimed press costs nothing.
        let is_needed = || {
            let is_high = self.feet.y > around.ground(self.feet.xz()).max(0.0) + NEEDED.1;
            around.updraught(self.feet) > GLIDE[1]
                || self.feet.y < self.footing_height - NEEDED.0 && self.velocity.y < 0.0 && is_high
        };
        self.wants_kite = intent.jumps && !self.has_packed_kite
            || self.wants_kite && (self.has_jumped || self.seconds_aloft > 0.0 || is_open);
        let is_asked = intent.jumps
            || !self.has_packed_kite && intent.holds_jump && is_due
            || self.wants_kite && is_falling && is_needed();
        let is_landing = || {
            self.velocity.y < 0.0
                && Nearby::new(around, self.feet, LANDING_HEIGHT)
                    .floor(self.feet, LANDING_HEIGHT)
                    .is_some()
        };
        if gifts.has(Gift::Kite) && is_falling && is_asked && !is_landing() {
            (self.gait, self.jump_grace) = (Gait::Gliding, [0.0; 2]);
            self.velocity.y = self.velocity.y.max(0.3 * self.velocity.y);
        }
    }

    pub(super) fn glide(&mut self, intent: &Intent, around: &Surroundings) {
        let is_braking = intent.stick.y < -0.3;
        let pushed = Some(intent.wish).filter(|wish| wish.norm() > 0.1 && !is_braking);
        if let Some(course) = pushed.or(intent.gaze) {
            let gap = wrap_angle(yaw_and_pitch(lift(course, 0.0)).0 - self.yaw);
            self.yaw =
                wrap_angle(self.yaw + (4.0 * gap).clamp(-TURN_RATE, TURN_RATE) * TICK_SECONDS);
        }
        let [forward, sink] = match is_braking {
            true => HOVER,
            false if intent.runs => DIVE,
            false => GLIDE,
        };
        let updraught = around.updraught(self.feet);
        let pace = lerp(
            self.pace(),
            PACE_IN_THERMAL * intent.wish.norm(),
            smoothstep(0.0, GLIDE[1], updraught),
        );
        let level =
            lerp(self.velocity.xz(), self.facing() * forward * pace, decay(GRIPS.0, TICK_SECONDS));
        // Coming out of a dive, the kite trades its speed for height.
        let sink = sink
            - SWOOP
                * (level.norm() - forward * self.pace()).max(0.0)
                * f32::from(!is_braking && updraught == 0.0);
        // The kite stops a fall at once, but lets a jump finish its rise.
        let grip = if self.velocity.y > updraught { GRIPS.0 } else { GRIPS.1 };
        self.velocity =
            lift(level, lerp(self.velocity.y, updraught - sink, decay(grip, TICK_SECONDS)));
        self.footing_height = self.feet.y;
    }
}
