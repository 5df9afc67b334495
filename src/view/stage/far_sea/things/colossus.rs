//! Each drum faces the sun. A plug shuts one of its bores for each sector of trail, so only its shadow tells the count.

use std::f32::consts::{FRAC_PI_2, TAU};

use super::ThingView;
use super::marks::{COUNTED_LIGHT, draw_spokes, light_of};
use crate::assets::riddle_kit::{BORE_CIRCLE, DRUM_HEIGHT};
use crate::assets::structures::Structure;
use crate::game::things::colossus::{Colossus, ColossusState};
use crate::game::things::ring::SECTORS;
use crate::geometry::math::{UP, on_circle, vec3, yaw_and_pitch};
use crate::geometry::transform::Transform;
use crate::view::stage::far_sea::canvas::Canvas;

impl ThingView for Colossus {
    fn draw(&self, state: &ColossusState, canvas: &mut Canvas) {
        let (yaw, pitch) = yaw_and_pitch(canvas.daylight.direction);
        for (index, ring) in self.rings.iter().enumerate() {
            let (drum, trodden) = (
                Transform::at(ring.centre + UP * DRUM_HEIGHT).turned(yaw, pitch, 0.0),
                state.trodden(index),
            );
            let count = if state.is_solved { ring.marks } else { trodden.count_ones() as u8 };
            canvas.solid(Structure::Drum, drum);
            // The bores that are left open are spread evenly round the drum.
            let open = || (count..ring.marks).map(|mark| mark * SECTORS / ring.marks);
            for bore in (0..SECTORS).filter(|bore| !open().any(|own| own == *bore)) {
                let seat = (on_circle((f32::from(bore) + 0.5) * TAU / f32::from(SECTORS))
                    * BORE_CIRCLE)
                    .push(0.0);
                canvas.solid(Structure::Plug, drum.carry(&Transform::at(seat)));
            }
            // Each sector too many puts out a horn, which shows in the shadow too.
            for horn in 0..count.saturating_sub(ring.marks) {
                let seat = Transform::default().turned(
                    0.0,
                    0.0,
                    [0.0, 0.8, -0.8, 1.6, -1.6, 2.3, -2.3][usize::from(horn)],
                );
                let pose = Transform::at(UP * 2.6)
                    .turned(0.0, FRAC_PI_2, 0.0)
                    .stretched(vec3(0.7, 0.7, 1.6));
                canvas.tinted(
                    Structure::Plug,
                    drum.carry(&seat).carry(&pose),
                    vec3(1.0, 0.12, 0.08),
                );
            }
            let is_judged = state.is_solved || count > ring.marks || state.within != Some(index);
            draw_spokes(
                ring,
                trodden,
                if is_judged { light_of(ring, count) } else { COUNTED_LIGHT },
                canvas,
            );
            let hub = Transform::at(ring.point(1.5, 1.08) + UP * 1.7).turned(0.9, FRAC_PI_2, 0.0);
            canvas.solid(
                Structure::Pinwheel,
                hub.carry(&Transform::default().turned(canvas.seconds * 5.0, 0.0, 0.0)),
            );
        }
    }
}
