//! What the keepers of the lights have built: courts, the well, the temple, and what is left in the sand.

use std::f32::consts::{FRAC_PI_2, SQRT_2, TAU};

use super::{Builder, around, turned};
use crate::assets::model::Material;
use crate::assets::structures::{
    BRAZIER_BOWL, COURT_RADIUS, GREAT_WELL_RADIUS, LECTERN_BOWL, LECTERN_DESK,
};
use crate::bake::masonry::{sign_strokes, stroke};
use crate::bake::palette::{
    basalt, carved_sandstone, glowing, gold, iron, lava, limestone, plain, sandstone, textured,
    white_stone,
};
use crate::bake::shapes::{at, lathe, sweep};
use crate::geometry::math::{UP, Vec3, lerp, vec2, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::noise::hash;
use crate::geometry::primitives::{around_y, sphere, torus};
use crate::geometry::transform::Transform;

/// Builds a ring of flagstones between two radii.
fn flagstones(builder: &mut Builder, material: &Material, [inner, outer]: [f32; 2], top: f32) {
    const JOINT: f32 = 0.035;
    let count = (outer * TAU / 2.1) as i32;
    for index in 0..count {
        let top = top + 0.015 * hash(index, count);
        let corners = |inset: f32, height: f32| {
            [(0.0, outer), (1.0, outer), (1.0, inner), (0.0, inner)].map(
                |(end, radius): (f32, f32)| {
                    let turn = (index as f32 + end + inner) / count as f32
                        + (0.5 - end) * 2.0 * inset / (radius * TAU);
                    let radius = radius + if radius == outer { -inset } else { inset };
                    let position = around_y(turn) * radius + UP * height;
                    (position, position.xz() * 0.4 + vec2(hash(index, 1), hash(index, count)))
                },
            )
        };
        let (low, high, mut mesh) =
            (corners(0.0, top - 0.05), corners(JOINT, top), Mesh::default());
        mesh.add_polygon(&high);
        (0..4).for_each(|side| {
            mesh.add_polygon(&[low[side], low[(side + 1) % 4], high[(side + 1) % 4], high[side]])
        });
        builder.add(material, mesh, Transform::default());
    }
}

pub(super) fn court(builder: &mut Builder) {
    let (inlay, width) =
        (textured("grey_stone", "stone", 0xa8a4a8, 1.0), (COURT_RADIUS - 1.5) / 6.0);
    for ring in 0..6 {
        let material = if [1, 5].contains(&ring) { &inlay } else { &white_stone() };
        flagstones(builder, material, [ring, ring + 1].map(|edge| 1.5 + width * edge as f32), 0.05);
    }
    builder.turn(&inlay, 16, &[(1.55, -0.1), (1.5, 0.06), (0.0, 0.06)], Transform::default());
    for line in sign_strokes(0) {
        builder.add(
            &gold(),
            stroke(&line, 0.05),
            at(0.0, 0.04, 0.0).turned(0.0, FRAC_PI_2, 0.0).scaled(1.2),
        );
    }
}

/// Builds a sloping desk for a little board, in front of a pillar with a bowl for a flame.
pub(super) fn lectern(builder: &mut Builder) {
    let stone = white_stone();
    builder.stone(&stone, [0.62, 0.12, 0.62], at(0.0, 0.1, 0.1));
    builder.facet(&stone, 4, &[(0.44, 0.2), (0.3, 0.9)], at(0.0, 0.0, -0.12));
    let desk = Transform::at(LECTERN_DESK.0).turned(0.0, LECTERN_DESK.1, 0.0);
    builder.block(&stone, [0.54, 0.06, 0.44], desk.carry(&at(0.0, -0.07, 0.0)));
    builder.bar(
        &plain("deep_blue", 0x14406e, 0.3),
        [0.49, 0.008, 0.4],
        desk.carry(&at(0.0, -0.006, 0.0)),
    );
    builder.facet(&stone, 4, &[(0.3, 0.2), (0.2, LECTERN_BOWL - 0.25)], at(0.0, 0.0, 0.42));
    builder.turn(
        &gold(),
        10,
        &[(0.1, -0.26), (0.3, -0.08), (0.33, 0.04), (0.0, -0.04)],
        at(0.0, LECTERN_BOWL, 0.42),
    );
}

pub(super) fn brazier(builder: &mut Builder) {
    builder.facet(&basalt(), 6, &[(0.42, -0.6), (0.22, BRAZIER_BOWL - 0.3)], Transform::default());
    builder.facet(
        &iron(),
        6,
        &[(0.2, -0.3), (0.46, 0.03), (0.0, -0.04)],
        at(0.0, BRAZIER_BOWL, 0.0),
    );
}

/// Builds a flame of three tongues, a metre high.
pub(super) fn flame(builder: &mut Builder) {
    for (seat, height) in around(3, at(0.0, 0.0, 0.08)).zip([1.0, 0.7, 0.55]) {
        let tongue = |t: f32| {
            (
                vec3(0.07 * (t * 6.0).sin(), t * height, 0.1 * t),
                0.62 * (t + 0.04).sqrt() * (1.0 - t).powf(1.4) * height,
            )
        };
        builder.add(&plain("flame", 0xffffff, 1.0), sweep(5, 6, tongue), seat);
    }
}

/// Builds three tiers of black stone, with a stair up the front to a shrine.
pub(super) fn temple(builder: &mut Builder) {
    const TIER: f32 = 2.4;
    let (stone, red) = (basalt(), textured("red_carving", "carving", 0xb0503a, 0.9));
    for (tier, half) in [11.0f32, 8.6, 6.2].into_iter().enumerate() {
        let (corner, seat) = (half * SQRT_2, at(0.0, tier as f32 * TIER, 0.0));
        builder.facet(&stone, 4, &[(corner + 0.3, -1.0), (corner - 0.2, 1.2)], seat);
        builder.facet(&lava(), 4, &[(corner - 0.25, 1.2), (corner - 0.25, 1.3)], seat);
        builder.facet(&red, 4, &[(corner - 0.25, 1.3), (corner - 0.25, 2.05)], seat);
        builder.facet(
            &stone,
            4,
            &[(corner - 0.25, 2.05), (corner + 0.1, 2.1), (corner + 0.1, TIER), (0.0, TIER)],
            seat,
        );
    }
    for step in 0..18 {
        builder.bar(&stone, [2.2, 0.4, 0.9], at(0.0, 0.4 * step as f32, -14.0 + 0.5 * step as f32));
    }
    for x in [-2.6, 2.6] {
        builder.block(&red, [0.42, 0.8, 6.0], at(x, 3.5, -10.2).turned(0.0, -0.675, 0.0));
    }
    let floor = 3.0 * TIER;
    for seat in around(4, Transform::default()) {
        for x in [-4.2, -1.9, 1.9] {
            builder.facet(
                &red,
                8,
                &[(0.62, 0.0), (0.46, 0.4), (0.42, 4.2), (0.7, 4.6)],
                seat.carry(&at(x, floor, 4.2)),
            );
        }
        builder.add(
            &gold(),
            sweep(4, 5, |t| {
                (
                    vec3(5.0 + 1.4 * t.sqrt(), 5.4 + 2.0 * t * t, 5.0 + 1.4 * t.sqrt()),
                    0.35 * (1.0 - t),
                )
            }),
            seat.carry(&at(0.0, floor, 0.0)),
        );
    }
    builder.facet(
        &stone,
        4,
        &[
            (0.0, 4.6),
            (7.2, 4.6),
            (7.8, 5.5),
            (5.2, 6.2),
            (5.0, 7.2),
            (5.6, 7.5),
            (2.6, 8.4),
            (2.2, 10.0),
            (0.0, 12.0),
        ],
        at(0.0, floor, 0.0),
    );
    builder.add(&lava(), sphere(10), at(0.0, floor + 2.9, 0.0).scaled(0.8));
    builder.add(
        &gold(),
        torus(0.07, 20, 5),
        at(0.0, floor + 2.9, 0.0).turned(0.0, FRAC_PI_2, 0.0).scaled(1.4),
    );
}

/// Builds a stone head, sunk to the chin.
pub(super) fn colossus(builder: &mut Builder) {
    let stone = sandstone();
    builder.stone(&stone, [3.3, 5.0, 3.1], at(0.0, 3.0, 0.0));
    builder.stone(&stone, [3.5, 0.55, 0.8], at(0.0, 5.9, -2.9));
    builder.stone(&stone, [0.75, 1.7, 0.8], at(0.0, 4.1, -3.15).turned(0.0, 0.3, 0.0));
    [(1.75, 1.3), (1.2, 1.05)]
        .into_iter()
        .for_each(|(y, half)| builder.stone(&stone, [half, 0.24, 0.4], at(0.0, y, -3.1)));
    for side in [-1.0, 1.0] {
        builder.block(
            &plain("turquoise", 0x2fb5b0, 0.35),
            [0.75, 0.24, 0.12],
            at(1.85 * side, 4.85, -3.1).turned(0.0, 0.0, 0.1 * side),
        );
        builder.stone(&stone, [0.45, 1.9, 0.7], at(3.55 * side, 4.0, -0.3));
    }
    builder.facet(
        &carved_sandstone(),
        8,
        &[(0.0, 7.0), (4.6, 7.0), (4.8, 8.8), (3.9, 8.9), (3.3, 11.0), (0.0, 11.2)],
        Transform::default(),
    );
}

pub(super) fn obelisk(builder: &mut Builder) {
    builder.stone(&sandstone(), [1.6, 1.2, 1.6], at(0.0, -0.3, 0.0));
    builder.facet(&carved_sandstone(), 4, &[(1.5, 0.8), (0.95, 12.0)], Transform::default());
    builder.facet(&gold(), 4, &[(0.95, 12.0), (0.0, 13.6)], Transform::default());
}

/// Builds a fluted column whose top is broken off.
pub(super) fn column(builder: &mut Builder) {
    builder.stone(&white_stone(), [0.95, 0.9, 0.95], at(0.0, -0.5, 0.0));
    let shaft = Mesh::surface(28, 3, |uv| {
        let (flute, top) = (
            0.07 * ((uv.x * 28.0).round() % 2.0),
            4.6 + 0.6 * (uv.x * TAU).sin() + 0.25 * (uv.x * 3.0 * TAU).sin(),
        );
        let (radius, height) =
            [(0.7, 0.3), (0.6, top), (0.5, top + 0.05), (0.07, 4.5)][(uv.y * 3.0).round() as usize];
        around_y(uv.x) * (radius - flute) + UP * height
    });
    builder.add(
        &white_stone(),
        shaft.with_uv(|vertex| vec2(vertex.uv.x * 2.0, vertex.position.y * 0.4)),
        Transform::default(),
    );
}

/// Builds a pool of light, within a wall and five tall stones that lean over it.
pub(super) fn great_well(builder: &mut Builder) {
    let (light, radius) = (glowing("well_light", 0x62e6ff, 2.2), GREAT_WELL_RADIUS);
    flagstones(builder, &limestone(), [radius, radius + 2.2], 0.07);
    flagstones(builder, &limestone(), [radius + 2.2, radius + 4.4], 0.05);
    for seat in around(22, at(0.0, 0.35, radius)) {
        builder.stone(&limestone(), [0.8, 0.55, 0.42], seat);
    }
    builder.add(
        &glowing("well_water", 0x1c8fc8, 0.9),
        lathe(24, &[(radius, 0.45), (0.0, 0.3)]),
        Transform::default(),
    );
    let swirl = |t: f32| {
        (around_y(t * 1.2) * lerp(radius - 0.5, 0.1, t.sqrt()) + UP * lerp(0.45, 0.32, t), 0.09)
    };
    around(3, Transform::default()).for_each(|seat| builder.add(&light, sweep(3, 32, swirl), seat));
    for sign in 0..5 {
        let foot =
            turned(sign as f32 / 5.0).carry(&at(0.0, 0.0, radius + 2.6).turned(0.0, -0.16, 0.0));
        builder.stone(&limestone(), [1.0, 4.6, 0.6], foot.carry(&Transform::at(Vec3::y() * 4.0)));
        for (line, side) in sign_strokes(sign).iter().flat_map(|line| [(line, 0.6), (line, -0.6)]) {
            builder.add(&light, stroke(line, 0.1), foot.carry(&at(0.0, 5.8, side).scaled(0.62)));
        }
    }
}
