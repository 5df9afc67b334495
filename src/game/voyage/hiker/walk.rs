//! Walking, running, jumping, falling, and rolling out of a fall.

use super::{Gait, Hiker, Intent};
use crate::game::common::time::TICK_SECONDS;
use crate::game::far_sea::solids::Substance;
use crate::game::on_foot::walker::{RUN_SPEED, WALK_SPEED};
use crate::geometry::math::{Vec2, Vec3, decay, lerp, lift};

/// The rates at which the velocity follows the controls on the ground and in the air, in 1/s.
const GRIPS: (f32, f32) = (11.0, 4.0);
/// The rate at which speed beyond a run dies away in the air, in 1/s. A leap out of a slide keeps most of it.
const COASTING_RATE: f32 = 0.4;
/// The rate at which the body turns to where the player wants to go, in 1/s.
const TURN_RATE: f32 = 14.0;
const JUMP_HEIGHT: f32 = 1.3;
/// The height to which lava throws whoever steps on it, in metres.
const HOT_FOOT_HEIGHT: f32 = 7.0;
/// Gravity on the way up and on the way down, in m/s². A fall that is quicker than the rise gives a jump its weight.
const GRAVITY: (f32, f32) = (20.0, 27.0);
/// The fastest fall through the air, and down a steep slope, in m/s.
const TERMINAL_SPEEDS: (f32, f32) = (38.0, 11.0);
/// A jump still counts this long after the ground has been left, or this long before it is reached.
const JUMP_GRACE_SECONDS: f32 = 0.1 + 1.5 * TICK_SECONDS;
/// A landing faster than this many m/s, which is from about 3.5 m, ends in a roll.
const ROLLING_IMPACT: f32 = 14.0;
const ROLL_SECONDS: f32 = 0.5;
/// The least speed of a roll, in m/s.
const ROLL_SPEED: f32 = 3.5;

fn speed_for(intent: &Intent) -> f32 {
    if intent.runs { RUN_SPEED } else { WALK_SPEED }
}

impl Hiker {
    pub(super) fn walk(&mut self, intent: &Intent) {
        let (level, wanted) =
            (self.velocity.xz(), self.course(intent) * speed_for(intent) * self.pace());
        let grip = if self.is_grounded() { GRIPS.0 } else { GRIPS.1 };
        let mut steered = lerp(level, wanted, decay(grip, TICK_SECONDS));
        if !self.is_grounded() && level.norm() > RUN_SPEED && wanted.dot(&level) > 0.0 {
            steered.set_magnitude(level.norm() * (1.0 - decay(COASTING_RATE, TICK_SECONDS)));
        }
        self.face(intent.wish, TURN_RATE);
        self.fall_with(steered);
    }

    /// Sets the level velocity, and lets gravity work on the rest.
    pub(super) fn fall_with(&mut self, level: Vec2) {
        let gravity = if self.velocity.y > 0.0 { GRAVITY.0 } else { GRAVITY.1 };
        let fastest = if self.is_slipping() { TERMINAL_SPEEDS.1 } else { TERMINAL_SPEEDS.0 };
        let rise = self.velocity.y - gravity * TICK_SECONDS;
        self.velocity = lift(level, lerp(rise, rise.max(-fastest), 0.2));
    }

    /// Says whether the hiker is going down a slope that is too steep to stand on.
    pub fn is_slipping(&self) -> bool {
        !self.is_grounded()
            && self.velocity.y < 0.0
            && self.wall.is_some_and(|wall| wall.normal.y > 0.3)
    }

    pub(super) fn jump(&mut self, intent: &Intent) {
        let is_borne = self.is_grounded() && self.gait != Gait::Swimming;
        for (left, is_renewed) in self.jump_grace.iter_mut().zip([is_borne, intent.jumps]) {
            *left = if is_renewed { JUMP_GRACE_SECONDS } else { *left } - TICK_SECONDS;
        }
        let is_burnt = self.floor.is_some_and(|floor| floor.substance == Substance::Lava);
        let is_asked = self.jump_grace.iter().all(|left| *left > 0.0);
        if is_burnt
            || is_asked && matches!(self.gait, Gait::Walking | Gait::Sliding | Gait::Rolling(_))
        {
            // A jump from rising ground keeps half of the rise, so a crest throws a runner farther.
            let uphill = |normal: Vec3| -normal.xz().dot(&self.velocity.xz()) / normal.y;
            let rise = self.floor.map_or(0.0, |floor| uphill(floor.normal).max(0.0) / 2.0);
            self.leap(if is_burnt { HOT_FOOT_HEIGHT } else { JUMP_HEIGHT });
            self.velocity.y += rise;
        }
    }

    /// Leaves the ground, the water or a hold, for a jump of this `height` in metres.
    pub(super) fn leap(&mut self, height: f32) {
        self.velocity.y = (2.0 * GRAVITY.0 * height).sqrt();
        self.gait = if self.gait == Gait::Sliding { Gait::Sliding } else { Gait::Walking };
        (self.floor, self.has_jumped, self.jump_grace) = (None, true, [0.0; 2]);
    }

    /// Throws the hiker up by `height` metres. A kite opens at the top.
    pub(in crate::game::voyage) fn toss(&mut self, height: f32) {
        self.leap(height);
        (self.footing_height, self.seconds_aloft) = (self.feet.y + height, TICK_SECONDS);
        self.wants_kite = true;
    }

    /// Takes a landing, if there has been one. `rise` is the vertical speed that the hiker had before it.
    pub(super) fn land(&mut self, rise: f32) {
        self.seconds_aloft += TICK_SECONDS;
        if self.is_grounded() {
            (self.velocity.y, self.seconds_aloft, self.footing_height) = (0.0, 0.0, self.feet.y);
            self.gait = match self.gait {
                Gait::Walking if rise < -ROLLING_IMPACT => Gait::Rolling(0.0),
                Gait::Gliding => Gait::Walking,
                other => other,
            };
        }
    }

    pub(super) fn roll(&mut self, progress: f32, intent: &Intent) {
        let progress = progress + TICK_SECONDS / ROLL_SECONDS;
        self.gait = if progress < 1.0 { Gait::Rolling(progress) } else { Gait::Walking };
        self.face(intent.wish, TURN_RATE / 2.0);
        // A roll that the player does not steer stops short, so that it cannot carry them off the ledge that they aimed for.
        let speed =
            (intent.wish.norm() * speed_for(intent)).max(ROLL_SPEED * (1.0 - progress).powi(2));
        self.fall_with(lerp(
            self.velocity.xz(),
            self.facing() * speed,
            decay(GRIPS.0, TICK_SECONDS),
        ));
    }
}
