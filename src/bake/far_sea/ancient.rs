//! What the keepers of the lights have built: courts, the temple, and what is left in the sand.

use std::f32::consts::{FRAC_PI_2, SQRT_2, TAU};

use super::painted::INK;
use super::{Builder, ORIGIN, around};
use crate::assets::model::Material;
use crate::assets::structures::{BRAZIER_BOWL, COURT_RADIUS, LECTERN_BOWL, LECTERN_DESK};
use crate::bake::masonry::{sign_strokes, stroke};
use crate::bake::nature::GOLDEN_TURN;
use crate::bake::palette::{
    basalt, carved_sandstone, gold, iron, lava, plain, sandstone, textured, white_stone,
};
use crate::bake::shapes::{at, block, fluted, lathe, sweep};
use crate::geometry::math::{UP, Vec3, bezier, lerp, vec2, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::noise::hash;
use crate::geometry::primitives::{around_y, sphere, torus};
use crate::geometry::transform::Transform;

/// Builds a ring of flagstones between two radii.
pub(super) fn flagstones(
    builder: &mut Builder,
    material: &Material,
    [inner, outer]: [f32; 2],
    top: f32,
) {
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

/// Adds a bed of coals that fills a bowl of this `radius`.
fn coals(builder: &mut Builder, radius: f32, pose: Transform) {
    for coal in 0..9 {
        let seat = Transform::at(
            around_y(coal as f32 * GOLDEN_TURN) * 0.25 * radius * (coal as f32).sqrt(),
        );
        let seat = seat.turned(coal as f32, 0.6 * hash(coal, 1), 0.8 * hash(coal, 2));
        builder.slab(INK, [0.2 * radius, 0.13 * radius, 0.16 * radius], pose.carry(&seat));
    }
}

/// Builds a sloping desk for a little board, in front of a fluted pillar with a bowl for a flame.
pub(super) fn lectern(builder: &mut Builder) {
    let (stone, carved) = (white_stone(), textured("white_carving", "carving", 0xffffff, 1.0));
    builder.stone(&stone, [0.62, 0.12, 0.62], at(0.0, 0.04, 0.1));
    builder.block(&stone, [0.46, 0.05, 0.54], at(0.0, 0.19, 0.1));
    let foot = [(0.5, 0.22), (0.5, 0.28), (0.4, 0.36), (0.36, 0.38)];
    builder.facet(&stone, 4, &foot, at(0.0, 0.0, -0.12));
    let shaft = block(vec3(0.24, 0.235, 0.22), 0.015, 0).with_uv(|vertex| {
        vec2(
            if vertex.normal.x.abs() > 0.5 { vertex.position.z } else { vertex.position.x },
            vertex.position.y,
        ) * 1.08
            + vec2(0.25, 0.5)
    });
    builder.add(&carved, shaft, at(0.0, 0.61, -0.12));
    builder.facet(
        &stone,
        4,
        &[(0.35, 0.83), (0.44, 0.88), (0.44, 0.91), (0.0, 0.91)],
        at(0.0, 0.0, -0.09),
    );
    let desk = Transform::at(LECTERN_DESK.0).turned(0.0, LECTERN_DESK.1, 0.0);
    builder.block(&stone, [0.56, 0.06, 0.46], desk.carry(&at(0.0, -0.07, 0.0)));
    builder.slab(0x14406e, [0.49, 0.008, 0.4], desk.carry(&at(0.0, -0.006, 0.0)));
    for side in [-1.0, 1.0] {
        builder.bar(&gold(), [0.012, 0.014, 0.42], desk.carry(&at(0.5 * side, 0.0, 0.0)));
        builder.bar(&gold(), [0.51, 0.014, 0.012], desk.carry(&at(0.0, 0.0, 0.41 * side)));
    }
    let (pillar, top) = (at(0.0, 0.0, 0.42), LECTERN_BOWL - 0.25);
    builder.turn(
        &stone,
        12,
        &[(0.25, 0.22), (0.26, 0.3), (0.21, 0.34), (0.22, 0.39), (0.17, 0.43)],
        pillar,
    );
    builder.add(&stone, fluted(10, [0.18, 0.145], [0.42, top - 0.13]), pillar);
    builder.turn(
        &stone,
        12,
        &[(0.14, top - 0.14), (0.175, top - 0.11), (0.16, top - 0.08), (0.23, top), (0.0, top)],
        pillar,
    );
    let bowl = pillar.carry(&at(0.0, LECTERN_BOWL, 0.0));
    let profile = [
        (0.13, -0.25),
        (0.07, -0.2),
        (0.2, -0.15),
        (0.3, -0.05),
        (0.32, 0.03),
        (0.28, 0.03),
        (0.22, -0.05),
        (0.0, -0.08),
    ];
    builder.add(&gold(), lathe(16, &profile), bowl);
    builder.add(&gold(), torus(0.07, 16, 5), bowl.carry(&at(0.0, 0.03, 0.0).scaled(0.31)));
    coals(builder, 0.27, bowl.carry(&at(0.0, -0.02, 0.0)));
}

/// Builds a basket of wrought iron on a pedestal of black stone.
pub(super) fn brazier(builder: &mut Builder) {
    let (top, bowl) = (BRAZIER_BOWL - 0.34, at(0.0, BRAZIER_BOWL, 0.0));
    let pedestal = [
        (0.44, -0.6),
        (0.4, 0.12),
        (0.31, 0.18),
        (0.29, 0.2),
        (0.22, top - 0.14),
        (0.3, top - 0.07),
        (0.3, top),
        (0.0, top),
    ];
    builder.facet(&basalt(), 6, &pedestal, ORIGIN);
    builder.facet(
        &gold(),
        6,
        &[(0.25, top - 0.3), (0.262, top - 0.28), (0.255, top - 0.22), (0.22, top - 0.2)],
        ORIGIN,
    );
    builder.add(
        &iron(),
        lathe(12, &[(0.1, -0.34), (0.26, -0.2), (0.35, -0.04), (0.0, -0.06)]),
        bowl,
    );
    for rib in around(8, ORIGIN) {
        let curve = [[0.0, -0.34, 0.16], [0.0, -0.3, 0.36], [0.0, 0.1, 0.34], [0.0, 0.15, 0.5]]
            .map(Vec3::from);
        builder.add(
            &iron(),
            sweep(4, 6, |t| (bezier(curve, t), lerp(0.028, 0.012, t))),
            bowl.carry(&rib),
        );
    }
    builder.add(&iron(), torus(0.055, 16, 4), bowl.carry(&at(0.0, 0.03, 0.0).scaled(0.395)));
    coals(builder, 0.36, bowl.carry(&at(0.0, -0.02, 0.0)));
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
