//! Each mesa shows its marks to the sky, and to an aeroplane its sectors, as a ring of sand has its kerb.

use super::ThingView;
use super::marks::light_of;
use super::marks::{RIGHT_LIGHT, draw_marks};
use crate::game::things::ring::{Ring, SECTORS};
use crate::game::things::smoke_line::{HUB, SmokeLine, SmokeLineState};
use crate::geometry::math::{UP, Vec3, smoothstep};
use crate::geometry::transform::Transform;
use crate::view::stage::far_sea::canvas::Canvas;

impl ThingView for SmokeLine {
    fn draw(&self, state: &SmokeLineState, canvas: &mut Canvas) {
        for (ring, (smoked, is_lit)) in
            self.rings.iter().zip(state.smoked.into_iter().zip(state.is_lit))
        {
            let is_lit = is_lit || state.is_solved;
            let count = if is_lit { ring.marks } else { smoked.count_ones() as u8 };
            draw_marks(ring, count, Transform::at(ring.centre + UP * 0.32).scaled(5.6), canvas);
            if is_lit {
                canvas.flame(
                    Transform::at(ring.centre + UP).scaled(if state.is_solved { 3.0 } else { 9.0 }),
                    RIGHT_LIGHT,
                );
            } else if state.is_aloft {
                draw_sectors(ring, smoked, light_of(ring, count), canvas);
            }
        }
    }
}

/// Outlines each sector of `ring`, and fills those that have their bit in `smoked` with bands of `light`.
fn draw_sectors(ring: &Ring, smoked: u8, light: Vec3, canvas: &mut Canvas) {
    const OUTLINE: Vec3 = Vec3::new(1.3, 1.25, 1.1);
    let presence = smoothstep(260.0, 170.0, (canvas.eye - ring.centre).norm());
    // The sectors rise with the aeroplane, so that they are seen just under it.
    let raised = UP * (canvas.eye.y - 11.0 - ring.centre.y).max(0.0);
    for sector in (0..SECTORS).filter(|_| presence > 0.0) {
        let at = |side: f32, share: f32| ring.point(f32::from(sector) + side, share) + raised;
        canvas.beam([at(0.5, HUB / ring.radius), at(0.5, 0.9)], 0.13 * presence, OUTLINE);
        canvas.beam([at(-0.5, 0.9), at(0.5, 0.9)], 0.13 * presence, OUTLINE);
        for share in [0.3, 0.48, 0.66, 0.84].into_iter().filter(|_| smoked >> sector & 1 == 1) {
            canvas.beam([at(-0.4, share), at(0.4, share)], 0.5 * presence, light);
        }
    }
}
