//! The mirrors, the line that the fireball will fly, the fireball, and the braziers that it has passed.

use super::ThingView;
use super::marks::{UNLIT, upright};
use crate::assets::structures::Structure;
use crate::game::things::fireball::along;
use crate::game::things::thorn_gate::{ThornGate, ThornGateState};
use crate::geometry::math::{UP, Vec3};
use crate::geometry::transform::Transform;
use crate::view::lights::lamp::Lamp;
use crate::view::stage::far_sea::canvas::{Canvas, FIRELIGHT};

impl ThingView for ThornGate {
    fn draw(&self, state: &ThornGateState, canvas: &mut Canvas) {
        let mirrors = self.mirrors.iter().enumerate();
        canvas.solids(mirrors.map(|(index, mirror)| {
            (Structure::BigMirror, mirror.pose(state.slants.turn_of(index)))
        }));
        for (index, bowl) in self.braziers.iter().enumerate() {
            let size = if state.is_solved || state.fed >> index & 1 == 1 { 2.6 } else { 0.9 };
            canvas.flame(Transform::at(bowl - UP * 0.9).scaled(size), FIRELIGHT);
        }
        // The thorns bear a cold flame for each brazier, which lights as the fireball grows.
        for index in (0..self.braziers.len()).filter(|_| !state.is_solved) {
            let across = 2.2 * (index as f32 - (self.braziers.len() - 1) as f32 / 2.0);
            let seat = upright(self.thorns - UP * 2.6, canvas).point(Vec3::x() * across);
            match index < state.fed.count_ones() as usize {
                true => _ = canvas.tongue(Transform::at(seat).scaled(2.2), FIRELIGHT),
                false => canvas.glowing(Structure::Flame, Transform::at(seat).scaled(1.6), UNLIT),
            }
        }
        if state.scorch > 0.0 {
            canvas.flame(Transform::at(self.thorns - UP).scaled(2.5 * state.scorch), FIRELIGHT);
        }
        if let Some(ball) = self.fireball(state) {
            let radius = self.radius(state);
            canvas.fireball(ball, radius);
            canvas.lamps.push(Lamp::new(
                ball,
                18.0,
                FIRELIGHT * 30.0 * radius / canvas.daylight.exposure,
            ));
            // Embers mark the line, and drift the way that the fireball goes.
            let (line, drift) = (self.line(state.slants), canvas.seconds.fract());
            for ember in (0..).map_while(|step| along(&line, 1.5 * (step as f32 + drift))) {
                canvas.glowing(Structure::Gem, Transform::at(ember).scaled(0.09), FIRELIGHT * 1.5);
            }
        }
    }
}
