//! The stair of ice, the log, the stones, and the sluice's wheel in its block of ice.

use super::ThingView;
use super::marks::draw_stone;
use crate::assets::structures::Structure;
use crate::game::things::Thing;
use crate::game::things::frozen_fall::{FrozenFall, FrozenFallState};
use crate::geometry::math::{UP, lerp, vec3};
use crate::geometry::transform::Transform;
use crate::view::stage::far_sea::canvas::Canvas;

impl ThingView for FrozenFall {
    fn draw(&self, state: &FrozenFallState, canvas: &mut Canvas) {
        canvas.solids(self.obstacles(state));
        self.stones.iter().for_each(|(stone, season)| draw_stone(*stone, *season, canvas));
        let angle = canvas.seconds * f32::from(state.is_solved);
        canvas.solid(
            Structure::HandWheel,
            Transform::at(self.wheel() - UP * 0.1).turned(angle, 0.0, 0.0),
        );
        for (ends, dot) in
            state.aim.iter().flat_map(|ends| (3..=10).map(move |dot| (ends, dot as f32 / 10.0)))
        {
            canvas.glowing(
                Structure::Disc,
                Transform::at(lerp(ends[0], ends[1], dot) + UP * 0.03).scaled(0.06 + 0.16 * dot),
                vec3(0.02, 0.12, 0.6),
            );
        }
        if state.ice > 0.0 {
            let block =
                Transform::at(self.wheel() - UP * 0.13).stretched(vec3(0.5, 0.12, 0.5) * state.ice);
            canvas.solid(Structure::IcePillar, block);
        }
    }
}
