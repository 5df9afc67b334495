//! Swimming, on the surface of any water.

use super::{Gait, Hiker, Intent};
use crate::game::common::time::TICK_SECONDS;
use crate::game::voyage::surroundings::Surroundings;
use crate::geometry::math::{decay, lerp, lift};

/// The depth at which a swimmer's feet float, in metres.
pub(crate) const DRAUGHT: f32 = 1.0;
/// The speeds of swimming, without and with the key to run, in m/s.
pub(crate) const SPEEDS: [f32; 2] = [3.8, 6.4];
/// The rates at which the velocity and the body's direction follow the controls, in 1/s.
const GRIP: f32 = 2.8;
const TURN_RATE: f32 = 6.0;
/// Buoyancy is a spring of this stiffness, in 1/s², and this damping, in 1/s. A swimmer bobs once after a plunge.
const STIFFNESS: f32 = 22.0;
const DAMPING: f32 = 6.5;
/// A swimmer who is this many metres out of the water is falling again.
const LEAVING_HEIGHT: f32 = 0.5;
/// The height of a leap out of the water, in metres.
const LEAP_HEIGHT: f32 = 1.3;

impl Hiker {
    pub(super) fn enter_or_leave_water(&mut self, around: &Surroundings) {
        let water = around.water(self.feet.xz());
        let freeboard = self.feet.y - (water - DRAUGHT);
        match self.gait {
            Gait::Swimming
                if self.is_grounded() && freeboard > 0.0 || freeboard > LEAVING_HEIGHT =>
            {
                self.gait = Gait::Walking
            }
            Gait::Swimming => (self.footing_height, self.seconds_aloft) = (water, 0.0),
            Gait::Climbing(_) if self.velocity.y >= 0.0 => {}
            _ if freeboard < 0.0 && !self.has_jumped => self.gait = Gait::Swimming,
            _ => {}
        }
    }

    pub(super) fn swim(&mut self, intent: &Intent, around: &Surroundings) {
        let (velocity, wanted) =
            (self.velocity, intent.wish * SPEEDS[usize::from(intent.runs)] * self.pace());
        let depth = around.water(self.feet.xz()) - DRAUGHT - self.feet.y;
        let rise = velocity.y + (STIFFNESS * depth - DAMPING * velocity.y) * TICK_SECONDS;
        self.velocity = lift(lerp(velocity.xz(), wanted, decay(GRIP, TICK_SECONDS)), rise);
        self.face(intent.wish, TURN_RATE);
        if intent.jumps && depth < 0.25 {
            self.feet.y += depth.max(0.0);
            self.leap(LEAP_HEIGHT);
        }
    }
}
