//! The braziers round a cage, and the flames of those that have been kindled.

use super::ThingView;
use crate::assets::structures::BRAZIER_BOWL;
use crate::game::things::Thing;
use crate::game::things::braziers::{Braziers, BraziersState};
use crate::geometry::math::UP;
use crate::geometry::transform::Transform;
use crate::view::stage::far_sea::canvas::{Canvas, FIRELIGHT};

impl ThingView for Braziers {
    fn draw(&self, state: &BraziersState, canvas: &mut Canvas) {
        canvas.solids(self.obstacles(state));
        for brazier in state.lit.iter().filter_map(|index| self.braziers.get(*index)) {
            canvas.flame(brazier.carry(&Transform::at(UP * BRAZIER_BOWL)), FIRELIGHT);
        }
    }
}
