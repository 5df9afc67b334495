//! Each obelisk shows its marks on the face that is turned most to the camera, and a spoke into each sector that it counts.

use std::f32::consts::FRAC_PI_2;

use super::ThingView;
use super::marks::light_of;
use super::marks::{RIGHT_LIGHT, draw_marks, draw_spokes, facing};
use crate::assets::riddle_kit::MARK_PANEL;
use crate::game::things::buried_stair::{BuriedStair, BuriedStairState};
use crate::geometry::math::{UP, lift, on_circle};
use crate::geometry::transform::Transform;
use crate::view::stage::far_sea::canvas::Canvas;

impl ThingView for BuriedStair {
    fn draw(&self, state: &BuriedStairState, canvas: &mut Canvas) {
        for ((ring, count), trodden) in self.counts(state).zip(state.trodden) {
            let count = if state.is_solved { ring.marks } else { count };
            let to_eye = canvas.eye - ring.centre;
            let outward =
                lift(on_circle((to_eye.z.atan2(to_eye.x) / FRAC_PI_2).round() * FRAC_PI_2), 0.0);
            let face = facing(ring.centre + UP * MARK_PANEL.0 + outward * MARK_PANEL.1, outward);
            draw_marks(ring, count, face.scaled(0.62), canvas);
            draw_spokes(ring, trodden, light_of(ring, count), canvas);
            if count == ring.marks {
                canvas.flame(Transform::at(ring.centre + UP * 7.2).scaled(1.5), RIGHT_LIGHT);
            }
        }
    }
}
