//! The temple's fireballs fly in a string. They go out to sea, until one is turned and lights the great bowl.

use std::f32::consts::FRAC_PI_4;

use super::ThingView;
use crate::assets::structures::Structure;
use crate::game::things::fireball::along;
use crate::game::things::missing_mirror::{MissingMirror, MissingMirrorState, RANGE, SPEED};
use crate::geometry::math::{UP, Vec3, lift, smoothstep, vec3};
use crate::geometry::transform::Transform;
use crate::view::stage::far_sea::canvas::{Canvas, FIRELIGHT};

/// The distance between two fireballs of the string, and their radius, in metres.
const STRING: (f32, f32) = (42.0, 1.7);

impl ThingView for MissingMirror {
    fn draw(&self, state: &MissingMirrorState, canvas: &mut Canvas) {
        let (line, lead) = (self.line_to_sea(), (canvas.seconds * SPEED) % STRING.0);
        for metres in
            (0..).map(|ball| lead + STRING.0 * ball as f32).take_while(|_| !state.is_solved)
        {
            let Some(ball) = along(&line, metres) else { break };
            let left = (line[1] - ball).norm();
            canvas.fireball(ball, STRING.1 * smoothstep(0.0, 60.0, left));
            if let Some(tail) = along(&line, (metres - 9.0).max(0.0)) {
                canvas.beam([ball, tail], 0.3 * smoothstep(0.0, 60.0, left), FIRELIGHT * 2.0);
            }
        }
        if let Some(direction) = state.missed {
            let places = (1..RANGE as u32 / 4)
                .map(|step| self.line[1] + lift(direction * 4.0 * step as f32, 0.0));
            places.for_each(|place| {
                canvas.glowing(Structure::Gem, Transform::at(place).scaled(0.5), FIRELIGHT)
            });
        }
        draw_toy(self.toy + UP * 1.7, canvas);
        match self.turned_fireball(state) {
            Some(ball) => canvas.fireball(ball, 2.0 * STRING.1),
            None if state.is_solved => {
                canvas.flame(Transform::at(self.line[3] - UP * 1.8).scaled(7.0), FIRELIGHT)
            }
            None => {}
        }
    }
}

/// Draws a toy aeroplane over a toy column, and sparks that glance off it at a right angle.
fn draw_toy(middle: Vec3, canvas: &mut Canvas) {
    let bob = UP * 0.04 * (canvas.seconds * 2.0).sin();
    canvas.solid(
        Structure::ToyAeroplane,
        Transform::at(middle + bob).turned(-FRAC_PI_4, 0.0, 0.0).scaled(1.3),
    );
    let line = [middle + vec3(0.0, 0.0, -3.0), middle, middle + vec3(-3.0, 0.0, 0.0)];
    for spark in (0..)
        .map_while(|step| along(&line, 0.3 * (step as f32 + (canvas.seconds * 2.0).fract())))
        .collect::<Vec<_>>()
    {
        canvas.glowing(Structure::Gem, Transform::at(spark).scaled(0.035), FIRELIGHT);
    }
    along(&line, (canvas.seconds * 2.2) % 6.0).inspect(|ball| canvas.fireball(*ball, 0.2));
}
