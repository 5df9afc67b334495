//! The great well of the harbour, and the five stones round it.

use std::f32::consts::TAU;

use super::ancient::flagstones;
use super::{Builder, ORIGIN, around, turned};
use crate::assets::structures::{GREAT_WELL_RADIUS, WELL_SHAFT};
use crate::bake::field::Field;
use crate::bake::masonry::{sign_strokes, stroke};
use crate::bake::palette::{glowing, limestone, textured};
use crate::bake::sculpture::Sculpture;
use crate::bake::shapes::{at, lathe};
use crate::geometry::math::glm::IVec3;
use crate::geometry::math::{Vec3, lerp, smoothstep, srgb, vec2};
use crate::geometry::noise::fractal;

/// Returns a standing stone that narrows upward, weathered everywhere but on the two faces that bear its sign.
fn menhir(seed: u32) -> Field {
    Field::block([1.15, 4.6, 0.62], 0.25)
        .keep(|point| point.x.abs() - 0.98 + 0.045 * point.y, 0.2)
        .keep(move |point| point.y - 4.2 + 0.5 * point.x * ((seed % 3) as f32 - 0.8), 0.25)
        .displaced(0.2, move |point| {
            let is_dressed =
                smoothstep(0.8, 0.6, point.x.abs()) * smoothstep(1.3, 0.9, (point.y - 1.8).abs());
            (0.2 * fractal(point / 8.0, IVec3::repeat(6), 3, seed) - 0.02) * (1.0 - is_dressed)
                - 0.02
        })
}

pub(super) fn great_well(builder: &mut Builder) {
    let (light, radius) = (glowing("well_light", 0x62e6ff, 2.2), GREAT_WELL_RADIUS);
    flagstones(builder, &limestone(), [radius, radius + 2.2], 0.07);
    flagstones(builder, &limestone(), [radius + 2.2, radius + 4.4], 0.05);
    let band = textured("white_carving", "carving", 0xffffff, 1.0);
    for profile in [
        [(radius + 0.36, 0.16), (radius + 0.36, 0.72)],
        [(radius - 0.36, 0.72), (radius - 0.36, 0.16)],
    ] {
        let wall = lathe(44, &profile)
            .with_uv(|vertex| vec2(vertex.uv.x * 36.0, (vertex.position.y - 0.44) * 1.04 + 0.5));
        builder.add(&band, wall, ORIGIN);
    }
    for (count, height, half) in [(26, 0.06, [0.14, 0.5]), (22, 0.8, [0.1, 0.47])] {
        for seat in around(count, at(0.0, height, radius)) {
            builder.stone(
                &limestone(),
                [(radius + 0.3) * TAU / count as f32 / 2.0, half[0], half[1]],
                seat,
            );
        }
    }
    // The land has no holes, so the shaft is a disc whose shader looks down into it. Its uv is in radii from its middle.
    let mouth = lathe(44, &[(radius - 0.3, 0.3), (0.0, 0.3)])
        .with_uv(|vertex| vertex.position.xz() / (radius - 0.3));
    builder.add(&glowing(WELL_SHAFT, 0x1c8fc8, 0.9), mouth, ORIGIN);

    let (mut stones, white) =
        (Sculpture::new(0.8, 0.5), textured("white_stone", "stone", 0xffffff, 1.0));
    for sign in 0..5 {
        let foot =
            turned(sign as f32 / 5.0).carry(&at(0.0, 0.0, radius + 2.6).turned(0.0, -0.16, 0.0));
        let mossy = |point: Vec3| {
            let damp = smoothstep(
                1.6,
                0.0,
                point.y + 2.0 * fractal(point / 16.0, IVec3::repeat(12), 2, 4),
            );
            lerp(srgb(0xcfc9bd), srgb(0x7c9460), damp)
        };
        stones
            .add(menhir(sign as u32).placed(foot.carry(&at(0.0, 4.0, 0.0))), 0.16, &white, 0xffffff)
            .painted(mossy);
        for (line, side) in sign_strokes(sign).iter().flat_map(|line| [(line, 0.6), (line, -0.6)]) {
            builder.add(&light, stroke(line, 0.1), foot.carry(&at(0.0, 5.8, side).scaled(0.62)));
        }
    }
    builder.sculpt(&stones);
}
