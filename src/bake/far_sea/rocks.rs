//! The rock that a height field cannot make: arches, overhangs, columns and crystals.

use std::f32::consts::{PI, TAU};

use super::{Builder, turned};
use crate::assets::model::Material;
use crate::assets::structures::CRYSTAL;
use crate::bake::nature::{GOLDEN_TURN, lump};
use crate::bake::palette::{self, basalt as black_stone, plain, textured};
use crate::bake::shapes::{at, placed, sweep};
use crate::geometry::math::{UP, encode_srgb, glm::IVec3, lerp, srgb, vec2, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::noise::{fractal, hash};
use crate::geometry::primitives::around_y;
use crate::geometry::transform::Transform;

/// Returns white rock, which is tinted with the colour of its island's cliffs.
fn bedrock() -> Material {
    textured("bedrock", "rock", 0xffffff, 1.0)
}

/// Builds an arch whose opening is 40 m wide and 27 m high, and is flown through along z.
pub(super) fn arch(builder: &mut Builder) {
    let span = |t: f32| {
        let (across, up) = ((t * PI).cos(), (t * PI).sin().max(0.0));
        (
            vec3(30.0 * across.signum() * across.abs().powf(0.8), 44.0 * up.powf(0.8) - 11.0, 0.0),
            lerp(12.5, 5.4, up.powf(0.7)) + 1.5 * across,
        )
    };
    let mut mesh = sweep(22, 64, span);
    for vertex in &mut mesh.vertices {
        let lumps = fractal(vertex.position / 128.0, IVec3::repeat(9), 3, 5);
        // Hard beds stand out from the soft ones.
        let beds = (vertex.position.y * TAU / 6.5 + 2.0 * lumps).sin().clamp(-0.4, 0.4)
            * (1.0 - vertex.normal.y.abs());
        vertex.position += vertex.normal * (3.0 * lumps + 1.6 * beds);
        vertex.position.y = vertex.position.y.min(37.0 + 0.8 * lumps);
    }
    builder.add(
        &bedrock(),
        mesh.smoothed().with_uv(|vertex| vec2(vertex.uv.x * 7.0, vertex.uv.y * 20.0)),
        Transform::default(),
    );
}

/// Builds a shelf that juts from a cliff at the origin. Its top is a little below the origin.
pub(super) fn overhang(builder: &mut Builder) {
    for (seed, (radii, pose)) in (0..).zip([
        (vec3(9.5, 2.3, 10.5), at(0.0, -2.5, -1.0)),
        (vec3(8.0, 2.8, 7.5), at(-2.0, -5.0, 2.0).turned(0.5, 0.0, 0.0)),
        (vec3(7.0, 3.5, 5.0), at(2.5, -8.0, 4.5)),
    ]) {
        builder.add(&bedrock(), lump(radii, 26, 7 * seed).with_uv(|vertex| vertex.uv * 0.5), pose);
    }
}

/// Builds a stack of slabs, which breaks the line of a cliff.
pub(super) fn outcrop(builder: &mut Builder) {
    for (seed, (radii, pose)) in (0..).zip([
        (vec3(2.0, 1.5, 1.7), at(0.0, -0.4, 0.0)),
        (vec3(1.9, 0.8, 1.6), at(0.25, 1.0, 0.1).turned(1.0, 0.0, 0.0)),
        (vec3(1.2, 1.7, 1.1), at(-1.0, -1.6, 0.7)),
    ]) {
        builder.add(&bedrock(), lump(radii, 14, 30 + 7 * seed), pose);
    }
}

/// Builds a cluster of six-sided columns, tallest in the middle.
pub(super) fn basalt(builder: &mut Builder) {
    for index in 0..12 {
        let (out, seat) = ((index as f32).sqrt(), around_y(index as f32 * GOLDEN_TURN));
        let height = lerp(4.0, 0.6, out / 3.4) * lerp(0.7, 1.15, hash(index, 4));
        let profile = [(0.62, -3.0), (0.6, height), (0.5, height + 0.1), (0.0, height + 0.1)];
        builder.facet(&black_stone(), 6, &profile, Transform::at(seat * out * 0.58));
    }
}

/// Builds a cluster of points, 10 m high, which grow paler toward their tips.
pub(super) fn crystal(builder: &mut Builder) {
    let shades = [0x8a8aa8, 0xb4b4cc, 0xdadae8, 0xffffff].map(|shade| srgb(shade).map(encode_srgb));
    for (index, (height, radius, lean)) in (0..).zip([
        (10.0, 1.0, 0.05),
        (6.0, 0.72, 0.3),
        (4.4, 0.62, 0.42),
        (3.0, 0.5, 0.6),
        (2.2, 0.4, 0.75),
    ]) {
        let pose = turned(index as f32 * GOLDEN_TURN)
            .carry(&at(0.0, 0.0, 1.2 * lean).turned(0.0, lean, 0.0));
        // The borders between the shades slant this way and that, like the flaws in a stone.
        let corner = |side: i32, band: i32| {
            let (salt, outward) = (index * 8 + side % 6, around_y(side as f32 / 6.0));
            let (share, width) =
                [(-0.3, 0.7), (0.2, 0.9), (0.5, 0.98), (0.78, 1.0), (1.0, 0.0)][band as usize];
            let slant = if band < 4 { 0.2 * (hash(salt, band) - 0.5) } else { 0.0 };
            let position = outward * radius * width * lerp(0.85, 1.1, hash(salt, 9))
                + UP * height * (share + slant);
            (position, vec2(0.0, 0.0))
        };
        for (side, band) in (0..6).flat_map(|side| (0..4).map(move |band| (side, band))) {
            let [a, b, c, d] =
                [(0, 0), (1, 0), (1, 1), (0, 1)].map(|(round, up)| corner(side + round, band + up));
            for (half, corners) in
                [[a, b, c], [a, c, d]].iter().enumerate().take(if band < 3 { 2 } else { 1 })
            {
                let mut facet = Mesh::default();
                facet.add_polygon(corners);
                let colours = [shades[(band as usize + half).min(3)]; 3];
                builder.model.add_coloured(
                    &builder.group,
                    &plain(CRYSTAL, 0xffffff, 0.1),
                    &placed(facet, pose),
                    &colours,
                );
            }
        }
    }
}

/// Builds a pool of lava, 10 m in radius, with plates of crust afloat on it.
pub(super) fn lava(builder: &mut Builder) {
    let pool = Mesh::surface(20, 1, |uv| around_y(uv.x) * 10.0 * (1.0 - uv.y));
    builder.add(&palette::lava(), pool, Transform::default());
    for index in 1..46 {
        let (out, size) =
            (1.45 * (index as f32).sqrt(), lerp(0.7, 1.15, hash(index, 2)) + index as f32 / 130.0);
        let seat = Transform::at(around_y(index as f32 * GOLDEN_TURN) * out + UP * 0.02).turned(
            index as f32,
            0.0,
            0.0,
        );
        builder.facet(
            &black_stone(),
            5 + index as u32 % 2,
            &[(size, -0.1), (0.9 * size, 0.12), (0.0, 0.16)],
            seat,
        );
    }
}
