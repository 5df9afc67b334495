//! Swimming, on the surface of any water.

use super::{Gait, Hiker};
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::common::input::{Action, Input};
use crate::game::common::time::TICK_SECONDS;
use crate::game::far_sea::Isle;
use crate::geometry::math::{Vec3, decay, lerp, lift};

/// The depth at which a swimmer's feet float, in metres.
pub(crate) const DRAUGHT: f32 = 1.0;
/// The speeds of swimming, without and with the key to run, in m/s.
pub(crate) const SPEEDS: [f32; 2] = [3.4, 5.6];
/// The rate at which the velocity follows the controls, in 1/s.
const GRIP: f32 = 2.6;
/// Buoyancy is a spring of this stiffness, in 1/s², and this damping, in 1/s. A swimmer bobs once after a plunge.
const STIFFNESS: f32 = 22.0;
const DAMPING: f32 = 6.5;
/// A swimmer who is this many metres out of the water is falling again.
const LEAVING_HEIGHT: f32 = 0.5;
/// Entering the water faster than this many m/s makes a splash.
const PLUNGE_SPEED: f32 = 3.0;
const STROKE_TICKS: u64 = 84;

impl Hiker {
    pub(super) fn enter_or_leave_water(&mut self, isle: &Isle, queue: &mut EventQueue) {
        let feet = self.walker.feet;
        let water = isle.water_level(feet.xz());
        let floating = water - DRAUGHT;
        match self.gait {
            Gait::Swimming
                if self.walker.grounded && feet.y > floating
                    || feet.y > floating + LEAVING_HEIGHT =>
            {
                self.gait = Gait::Walking;
            }
            Gait::Walking | Gait::Sliding if feet.y < floating => {
                self.gait = Gait::Swimming;
                if self.walker.velocity.y < -PLUNGE_SPEED
                    || self.walker.velocity.norm() > 3.0 * PLUNGE_SPEED
                {
                    queue.push_effect(
                        EffectKind::Plunge,
                        lift(feet.xz(), water),
                        self.walker.velocity,
                    );
                }
            }
            _ => {}
        }
        if self.gait == Gait::Swimming {
            self.footing_height = water;
        }
    }

    /// Sets the velocity from the last tick's `velocity`.
    pub(super) fn swim(&mut self, input: &Input, velocity: Vec3, isle: &Isle) {
        let feet = self.walker.feet;
        let wanted = self.walker.wish(input) * SPEEDS[usize::from(input.held.has(Action::Run))];
        let depth = isle.water_level(feet.xz()) - DRAUGHT - feet.y;
        let rise = velocity.y + (STIFFNESS * depth - DAMPING * velocity.y) * TICK_SECONDS;
        self.walker.velocity = lift(lerp(velocity.xz(), wanted, decay(GRIP, TICK_SECONDS)), rise);
    }

    pub(super) fn stir_water(&self, isle: &Isle, queue: &mut EventQueue) {
        let (place, velocity) = (self.walker.feet.xz(), lift(self.walker.velocity.xz(), 0.0));
        let surface = lift(place, isle.water_level(place));
        if velocity.norm() > 1.0 && queue.every(6) {
            queue.push_effect(EffectKind::Wake, surface, velocity);
        }
        if velocity.norm() > 1.0 && queue.every(STROKE_TICKS) {
            queue.push_effect(EffectKind::Stroke, surface + velocity.normalize() * 1.3, velocity);
        }
    }
}
