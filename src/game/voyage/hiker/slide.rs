//! Sliding down sand or snow, which a run down a slope turns into.

use nalgebra_glm::rotate_vec2;

use super::{Gait, Hiker, Intent};
use crate::game::common::event::Footing;
use crate::game::common::time::TICK_SECONDS;
use crate::game::far_sea::solids::Substance;
use crate::game::on_foot::walker::{RUN_SPEED, WALK_SPEED};
use crate::game::voyage::surroundings::Surroundings;

/// A run becomes a slide on ground that falls by this much for each metre.
const LEAST_SLOPE: f32 = 0.16;
/// The slope must go on for this many metres, so that a dip does not break a run.
const LEAST_LENGTH: f32 = 4.0;
/// The pull down a slope is that of this gravity, in m/s². The real one feels slow.
const GRAVITY: f32 = 36.0;
/// The sand slows a slide by this many m/s², and the air by this many times the square of its speed.
const FRICTION: f32 = 2.0;
const DRAG: f32 = 0.018;
/// The deceleration of a player who leans back, in m/s².
const BRAKING: f32 = 22.0;
/// The fastest turn, in rad/s.
const TURN_RATE: f32 = 1.9;

impl Hiker {
    pub(super) fn begin_or_end_slide(&mut self, intent: &Intent, around: &Surroundings) {
        let (Some(floor), velocity) = (self.floor, self.velocity.xz()) else { return };
        let is_downhill =
            floor.normal.xz().dot(&velocity) > LEAST_SLOPE * floor.normal.y * velocity.norm();
        let may_slide = || {
            let is_loose = matches!(around.footing(&floor), Footing::Sand | Footing::Snow);
            velocity.norm() > WALK_SPEED && floor.substance == Substance::Ground && is_loose
        };
        // A trodden path starts no slide, but one may cross it.
        let is_off_path = || around.isle.cover(floor.point.xz()).earth < 0.1;
        let is_long = || {
            let ahead = floor.point.xz() + velocity.normalize() * LEAST_LENGTH;
            floor.point.y - around.ground(ahead) > LEAST_SLOPE * LEAST_LENGTH
        };
        match self.gait {
            Gait::Walking
                if intent.runs && is_downhill && may_slide() && is_off_path() && is_long() =>
            {
                self.gait = Gait::Sliding
            }
            Gait::Sliding
                if !may_slide()
                    || !is_downhill && velocity.norm() < intent.wish.norm() * 0.9 * RUN_SPEED =>
            {
                self.gait = Gait::Walking
            }
            _ => {}
        }
    }

    /// The player steers a slide, and only the slope drives it.
    pub(super) fn slide(&mut self, intent: &Intent) {
        let mut velocity = self.velocity.xz();
        if let Some(floor) = self.floor {
            velocity += floor.normal.xz() * floor.normal.y * GRAVITY * TICK_SECONDS;
            let slowing =
                FRICTION + DRAG * velocity.norm_squared() + BRAKING * (-intent.stick.y).max(0.0);
            velocity = velocity.cap_magnitude((velocity.norm() - slowing * TICK_SECONDS).max(0.0));
        }
        if intent.wish.norm() > 0.1 && intent.stick.y >= 0.0 {
            let (angle, most) = (
                velocity.perp(&intent.wish).atan2(velocity.dot(&intent.wish)),
                TURN_RATE * TICK_SECONDS,
            );
            velocity = rotate_vec2(&velocity, angle.clamp(-most, most));
        }
        self.face(velocity, 12.0);
        self.fall_with(velocity);
    }
}
