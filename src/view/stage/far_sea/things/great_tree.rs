//! Each hoop holds its season's emblem, and the dial at the tree's foot shows the year in its order.

use std::f32::consts::TAU;

use super::ThingView;
use super::marks::{draw_emblem, upright};
use crate::assets::riddle_kit::HOOP_RADIUS;
use crate::game::event::Season;
use crate::game::things::great_tree::{GreatTree, GreatTreeState};
use crate::geometry::math::{UP, on_circle, vec3};
use crate::view::stage::far_sea::canvas::Canvas;

impl ThingView for GreatTree {
    fn draw(&self, state: &GreatTreeState, canvas: &mut Canvas) {
        for (index, (hoop, season)) in self.hoops.iter().zip(Season::ALL).enumerate() {
            let has_passed = state.is_solved || index < state.passed;
            let crown = hoop.point(UP * (HOOP_RADIUS + 6.5));
            draw_emblem(
                season,
                upright(crown, canvas).scaled(5.0),
                if has_passed { 3.0 } else { 1.0 },
                canvas,
            );
            for bead in
                (0..12).map(|bead| on_circle(bead as f32 * TAU / 12.0) * (HOOP_RADIUS - 0.9))
            {
                let pose = upright(hoop.point(bead.push(0.0)), canvas).scaled(if has_passed {
                    1.4
                } else {
                    0.8
                });
                draw_emblem(season, pose, 1.4, canvas);
            }
            let seat = self.dial.point(vec3(1.5 * (1.5 - index as f32), 2.2, 0.0));
            draw_emblem(
                season,
                upright(seat, canvas).scaled(0.42),
                if has_passed { 3.0 } else { 0.5 },
                canvas,
            );
        }
    }
}
