//! Each mesa shows its marks to the sky, and to an aeroplane its sectors, as a ring of sand has its kerb.

use std::f32::consts::TAU;

use super::ThingView;
use super::marks::light_of;
use super::marks::{RIGHT_LIGHT, draw_marks, upright};
use crate::assets::structures::Structure;
use crate::game::things::ring::{Ring, SECTORS};
use crate::game::things::smoke_line::{HUB, SmokeLine, SmokeLineState};
use crate::geometry::math::{UP, Vec3, lift, on_circle, smoothstep, vec3, yaw_and_pitch};
use crate::geometry::transform::Transform;
use crate::view::stage::far_sea::canvas::Canvas;

impl ThingView for SmokeLine {
    fn draw(&self, state: &SmokeLineState, canvas: &mut Canvas) {
        draw_model(self.model, canvas);
        let nearest = self
            .rings
            .iter()
            .map(|ring| ring.centre)
            .min_by_key(|centre| (centre - canvas.eye).xz().norm() as u32);
        for (ring, (smoked, is_lit)) in
            self.rings.iter().zip(state.smoked.into_iter().zip(state.is_lit))
        {
            let is_lit = is_lit || state.is_solved;
            let count = if is_lit { ring.marks } else { smoked.count_ones() as u8 };
            draw_marks(ring, count, Transform::at(ring.centre + UP * 0.32).scaled(5.6), canvas);
            if !is_lit {
                // The marks rise off the table as a mirage, so that they can be read from the side.
                let mirage = upright(ring.centre + UP * 11.0, canvas).scaled(
                    5.0 * smoothstep(12.0, 30.0, (canvas.eye - ring.centre - UP * 11.0).norm())
                        .max(0.01),
                );
                draw_slate(ring, count, mirage, canvas);
            }
            if is_lit {
                canvas.flame(
                    Transform::at(ring.centre + UP).scaled(if state.is_solved { 3.0 } else { 9.0 }),
                    RIGHT_LIGHT,
                );
            } else if state.is_aloft && nearest == Some(ring.centre) {
                draw_sectors(ring, smoked, light_of(ring, count), canvas);
            }
        }
    }
}

/// Outlines each sector of `ring`, and fills those that have their bit in `smoked` with bands of `light`.
fn draw_sectors(ring: &Ring, smoked: u8, light: Vec3, canvas: &mut Canvas) {
    const OUTLINE: Vec3 = Vec3::new(1.3, 1.25, 1.1);
    let presence = smoothstep(260.0, 170.0, (canvas.eye - ring.centre).xz().norm());
    for sector in (0..SECTORS).filter(|_| presence > 0.0) {
        let at = |side: f32, share: f32| ring.point(f32::from(sector) + side, share);
        canvas.beam([at(0.5, HUB / ring.radius), at(0.5, 0.9)], 0.13 * presence, OUTLINE);
        canvas.beam([at(-0.5, 0.9), at(0.5, 0.9)], 0.13 * presence, OUTLINE);
        for share in [0.3, 0.48, 0.66, 0.84].into_iter().filter(|_| smoked >> sector & 1 == 1) {
            canvas.beam([at(-0.4, share), at(0.4, share)], 0.5 * presence, light);
        }
    }
}

/// Draws a toy aeroplane that circles the model of a mesa, and lights its four marks with its smoke.
fn draw_model(table: Transform, canvas: &mut Canvas) {
    let turns = (canvas.seconds * 0.16).fract();
    let place = |turns: f32| table.position + lift(on_circle(turns * TAU) * 1.7, 0.7);
    let (yaw, _) = yaw_and_pitch(place(turns + 0.01) - place(turns));
    canvas.solid(
        Structure::ToyAeroplane,
        Transform::at(place(turns)).turned(yaw, 0.0, -0.5).scaled(0.9),
    );
    for puff in (0..24).map(|puff| puff as f32 / 48.0).filter(|own| own + 0.04 < turns) {
        canvas.glowing(Structure::Gem, Transform::at(place(puff)).scaled(0.1), Vec3::repeat(1.1));
    }
    let ring = Ring { centre: table.position, radius: 1.7, marks: 4 };
    let count = ((turns * 8.0).ceil() as u8).min(ring.marks);
    draw_slate(&ring, count, upright(table.position + UP * 0.7, canvas).scaled(0.4), canvas);
}

/// Draws a ring's marks on a dark disc.
fn draw_slate(ring: &Ring, count: u8, face: Transform, canvas: &mut Canvas) {
    let disc = Transform::at(UP * -0.08).stretched(vec3(1.35, 0.2, 1.35));
    canvas.tinted(Structure::Disc, face.carry(&disc), vec3(0.01, 0.02, 0.06));
    draw_marks(ring, count, face, canvas);
}
