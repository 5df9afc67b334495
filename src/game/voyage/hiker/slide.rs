//! Sliding down sand or snow, which a run down a slope turns into.

use nalgebra_glm::rotate_vec2;

use super::{Gait, Hiker};
use crate::game::common::event::{EffectKind, EventQueue, Footing};
use crate::game::common::input::{Action, Input};
use crate::game::common::time::TICK_SECONDS;
use crate::game::far_sea::Isle;
use crate::game::on_foot::walker::WALK_SPEED;
use crate::geometry::math::{UP, Vec2, Vec3, lift};

/// The metres by which the eye sinks in a slide.
pub(super) const CROUCH: f32 = 0.55;
/// A run becomes a slide on ground that falls by this much for each metre.
const LEAST_SLOPE: f32 = 0.2;
/// The pull down a slope is that of this gravity, in m/s². The real one feels slow from the eye's height.
const GRAVITY: f32 = 30.0;
/// The sand slows a slide by this many m/s², and the air by this many times the square of its speed.
const FRICTION: f32 = 2.5;
const DRAG: f32 = 0.022;
/// The deceleration of a player who leans back, in m/s².
const BRAKING: f32 = 22.0;
/// The fastest turn, in rad/s.
const TURN_RATE: f32 = 1.7;
/// The distance from the middle of a slide to the groove of each foot, in metres.
const HALF_STANCE: f32 = 0.16;

/// Says whether the ground at `feet` is loose. A trodden path is not.
fn is_loose(isle: &Isle, feet: Vec3) -> bool {
    matches!(isle.footing(feet), Footing::Sand | Footing::Snow) && isle.cover(feet.xz()).earth < 0.1
}

impl Hiker {
    pub(super) fn begin_or_end_slide(&mut self, input: &Input, isle: &Isle) {
        let (feet, velocity) = (self.walker.feet, self.walker.velocity.xz());
        let may_slide = || velocity.norm() > WALK_SPEED && is_loose(isle, feet);
        let is_downhill =
            || -isle.heights.gradient(feet.xz()).dot(&velocity) > LEAST_SLOPE * velocity.norm();
        match self.gait {
            _ if !self.walker.grounded => {}
            Gait::Walking if input.held.has(Action::Run) && is_downhill() && may_slide() => {
                self.gait = Gait::Sliding
            }
            Gait::Sliding if !may_slide() => self.gait = Gait::Walking,
            _ => {}
        }
    }

    /// Sets the level velocity from the last tick's `velocity`. The player steers it, and only the slope drives it.
    pub(super) fn slide(&mut self, input: &Input, mut velocity: Vec2, isle: &Isle) {
        if self.walker.grounded {
            let gradient = isle.heights.gradient(self.walker.feet.xz());
            velocity -= gradient / (1.0 + gradient.norm_squared()) * GRAVITY * TICK_SECONDS;
            let slowing = FRICTION
                + DRAG * velocity.norm_squared()
                + BRAKING * (-input.movement().y).max(0.0);
            velocity = velocity.cap_magnitude((velocity.norm() - slowing * TICK_SECONDS).max(0.0));
        }
        let wish = self.walker.wish(input);
        if wish.norm() > 0.1 && input.movement().y >= 0.0 {
            let (angle, most) =
                (velocity.perp(&wish).atan2(velocity.dot(&wish)), TURN_RATE * TICK_SECONDS);
            velocity = rotate_vec2(&velocity, angle.clamp(-most, most));
        }
        self.walker.velocity = lift(velocity, self.walker.velocity.y);
    }

    /// Cuts a groove with each foot, on the way from `from`, and throws sand.
    pub(super) fn cut_sand(&self, from: Vec3, queue: &mut EventQueue) {
        let (feet, motion) = (self.walker.feet, self.walker.feet - from);
        let Some(side) = motion.cross(&UP).try_normalize(1e-4).filter(|_| self.walker.grounded)
        else {
            return;
        };
        if queue.every(2) {
            for offset in [-HALF_STANCE, HALF_STANCE] {
                queue.push_effect(EffectKind::Trail, feet + side * offset, motion * 2.0);
            }
        }
        if queue.every(9) {
            queue.push_effect(EffectKind::Skid, feet + motion * 24.0, motion / TICK_SECONDS);
        }
    }
}
