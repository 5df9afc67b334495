//! Each mesa shows its marks to the sky, and a long spoke into each sector that holds smoke.

use super::ThingView;
use super::marks::light_of;
use super::marks::{RIGHT_LIGHT, draw_marks, draw_spokes};
use crate::game::things::smoke_line::{SmokeLine, SmokeLineState};
use crate::geometry::math::UP;
use crate::geometry::transform::Transform;
use crate::view::stage::far_sea::canvas::Canvas;

impl ThingView for SmokeLine {
    fn draw(&self, state: &SmokeLineState, canvas: &mut Canvas) {
        for (ring, (smoked, is_lit)) in
            self.rings.iter().zip(state.smoked.into_iter().zip(state.is_lit))
        {
            let is_lit = is_lit || state.is_solved;
            let count = if is_lit { ring.marks } else { smoked.count_ones() as u8 };
            draw_marks(ring, count, Transform::at(ring.centre + UP * 0.32).scaled(5.6), canvas);
            if is_lit {
                canvas.flame(
                    Transform::at(ring.centre + UP).scaled(if state.is_solved { 3.0 } else { 9.0 }),
                    RIGHT_LIGHT,
                );
            } else {
                draw_spokes(ring, smoked, 0.45, light_of(ring, count), canvas);
            }
        }
    }
}
