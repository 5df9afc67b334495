//! Each bell of the chimes that has been rung in its turn keeps a flame on its roof.

use super::ThingView;
use crate::game::things::chimes::{Chimes, ChimesState};
use crate::geometry::math::UP;
use crate::geometry::transform::Transform;
use crate::view::stage::far_sea::canvas::{Canvas, FIRELIGHT};

/// The height of the ridge of a bell's roof in its model, in metres.
const RIDGE_HEIGHT: f32 = 4.7;

impl ThingView for Chimes {
    fn draw(&self, state: &ChimesState, canvas: &mut Canvas) {
        for (bell, _) in self.bells.iter().take(state.rung) {
            canvas.flame(bell.pose.carry(&Transform::at(UP * RIDGE_HEIGHT)), FIRELIGHT);
        }
    }
}
