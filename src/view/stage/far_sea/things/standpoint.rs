//! The glass, the lamps with the signs of what they want, and a beam from each lamp that takes on the colours that it passes.

use super::ThingView;
use super::marks::{RIGHT_LIGHT, colour_of, draw_signs, upright};
use crate::assets::riddle_kit::SPIRE_SIZE;
use crate::assets::structures::Structure;
use crate::boards::Mix;
use crate::game::things::sightline::seen_through;
use crate::game::things::standpoint::{Standpoint, StandpointState};
use crate::geometry::math::{UP, Vec3, lerp, vec3};
use crate::geometry::transform::Transform;
use crate::view::effects::magic::Form;
use crate::view::stage::far_sea::canvas::Canvas;

/// The lamps of the flown riddle are this many times the size of the others.
const FLOWN_SIZE: f32 = 2.0;

impl ThingView for Standpoint {
    fn draw(&self, state: &StandpointState, canvas: &mut Canvas) {
        for glass in &self.glass {
            let (form, size) = match glass.globe {
                Some(radius) => (Form::Globe, Vec3::repeat(0.99 * radius)),
                None => (Form::Spire, vec3(SPIRE_SIZE.0, SPIRE_SIZE.1, SPIRE_SIZE.0)),
            };
            canvas.stain(form, Transform::at(glass.position).stretched(size), glass.colour);
            let sign = upright(glass.position + UP * (size.y + 1.6 * size.x), canvas);
            draw_signs(glass.colour, sign.scaled(1.6 * size.x), canvas);
        }
        for (lamp, wants) in &self.lamps {
            let size = if self.is_flown() { FLOWN_SIZE } else { 1.0 };
            let shown =
                state.eye.map_or(Mix::default(), |eye| seen_through(&self.glass, *lamp, eye));
            let is_right = state.is_solved || shown == *wants;
            canvas.glowing(
                Structure::Gem,
                Transform::at(*lamp).scaled(0.55),
                colour_of(if is_right { *wants } else { shown }) * 3.0,
            );
            let plaque = upright(lamp + UP * (1.0 + 1.3 * size), canvas).scaled(1.15 * size);
            canvas.glowing(Structure::Disc, plaque, colour_of(*wants) * 0.9);
            canvas.tinted(
                Structure::Disc,
                plaque.carry(&Transform::at(UP * 0.05).stretched(vec3(0.95, 1.0, 0.45))),
                Vec3::repeat(0.02),
            );
            draw_signs(*wants, plaque.carry(&Transform::at(UP * 0.14).scaled(0.85)), canvas);
            if is_right {
                canvas.glowing(
                    Structure::Sun,
                    plaque.carry(&Transform::at(UP * -0.2).scaled(1.5 + 0.4 * state.held)),
                    RIGHT_LIGHT,
                );
            }
            state.eye.inspect(|eye| self.draw_beam(*lamp, *eye, canvas));
        }
    }
}

impl Standpoint {
    fn draw_beam(&self, lamp: Vec3, eye: Vec3, canvas: &mut Canvas) {
        let mut crossed: Vec<(f32, Mix)> = self
            .glass
            .iter()
            .filter_map(|glass| Some((glass.crossing(lamp, eye)?, glass.colour)))
            .collect();
        crossed.sort_by(|a, b| a.0.total_cmp(&b.0));
        let (mut from, mut mix, range) = (lamp, Mix::default(), (eye - lamp).norm());
        // The beam stops short of the pilot, so that it never runs through the camera.
        for (share, colour) in
            crossed.into_iter().chain([(1.0 - (0.4 + 0.03 * range) / range, Mix::default())])
        {
            let radius = (0.02 + 0.0011 * range) * if mix == Mix::default() { 0.4 } else { 1.0 };
            canvas.beam([from, lerp(lamp, eye, share)], radius, colour_of(mix) * 2.2);
            (from, mix) = (lerp(lamp, eye, share), mix.union(colour));
        }
    }
}
