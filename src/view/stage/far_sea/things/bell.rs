//! A bell throws a trembling light while it rings.

use super::ThingView;
use crate::game::things::bell::{Bell, BellState};
use crate::geometry::math::{UP, Vec3};
use crate::view::lights::lamp::Lamp;
use crate::view::stage::far_sea::canvas::Canvas;

const LIGHT: Vec3 = Vec3::new(3.0, 2.1, 0.7);
/// How far the light of a bell of size 1 reaches, in metres.
const REACH: f32 = 9.0;
/// How fast the light trembles, in radians a second.
const TREMBLING_RATE: f32 = 9.0;

impl ThingView for Bell {
    fn draw(&self, state: &BellState, canvas: &mut Canvas) {
        if state.ringing > 0.0 {
            let (size, trembling) = (self.pose.scale.x, (canvas.seconds * TREMBLING_RATE).sin());
            let strength = state.ringing.powi(2) * (0.85 + 0.15 * trembling) * size * size;
            let colour = LIGHT * strength / canvas.daylight.exposure;
            canvas.lamps.push(Lamp::new(self.middle() - UP * size, REACH * size, colour));
        }
    }
}
