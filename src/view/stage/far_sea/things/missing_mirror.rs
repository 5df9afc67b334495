//! The temple's fireballs fly in a string. They go out to sea, until one is turned and lights the great bowl.

use super::ThingView;
use crate::game::things::fireball::along;
use crate::game::things::missing_mirror::{MissingMirror, MissingMirrorState, SPEED};
use crate::geometry::math::{UP, smoothstep};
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
        match self.turned_fireball(state) {
            Some(ball) => canvas.fireball(ball, 2.0 * STRING.1),
            None if state.is_solved => {
                canvas.flame(Transform::at(self.line[3] - UP * 1.8).scaled(7.0), FIRELIGHT)
            }
            None => {}
        }
    }
}
