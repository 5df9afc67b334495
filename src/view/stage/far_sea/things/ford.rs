//! The pads of the ford, the emblems of its stones, and the mill's wheel.

use super::ThingView;
use super::marks::draw_stone;
use crate::assets::riddle_kit::MILL_HUB;
use crate::assets::structures::Structure;
use crate::game::things::ford::{Ford, FordState};
use crate::geometry::math::UP;
use crate::geometry::transform::Transform;
use crate::view::stage::far_sea::canvas::Canvas;

impl ThingView for Ford {
    fn draw(&self, state: &FordState, canvas: &mut Canvas) {
        canvas.solids(self.pads(state));
        for (top, stone) in &self.stacks {
            stone.inspect(|season| draw_stone(*top, *season, canvas));
        }
        // A wheel that is held by its brake only shudders.
        let angle = if state.is_solved {
            canvas.seconds * 0.9
        } else {
            0.015 * (canvas.seconds * 5.0).sin()
        };
        canvas.solid(
            Structure::MillWheel,
            self.mill_pose().carry(&Transform::at(MILL_HUB).turned(0.0, angle, 0.0)),
        );
        let brake = Transform::at(self.mill() + UP * 1.1).turned(
            if state.is_solved { angle } else { 0.0 },
            0.0,
            0.0,
        );
        canvas.solid(Structure::HandWheel, brake);
    }
}
