//! The four lighthouses, no two alike in outline, and the lens that each holds.

use std::f32::consts::PI;

use super::{Builder, around, turned};
use crate::assets::structures::LENS_HEIGHT;
use crate::bake::palette::{
    basalt, carved_sandstone, dark_wood, gold, iron, lava, limestone, lit_window, plain, sandstone,
    textured, whitewash,
};
use crate::bake::shapes::{at, lathe, sweep};
use crate::geometry::math::{UP, bezier, lerp, vec2, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::primitives::{around_y, sphere};
use crate::geometry::transform::Transform;

/// The height of the lantern room's floor, in metres.
const GALLERY: f32 = LENS_HEIGHT - 2.4;

/// Builds a door in a wall that is `wall` metres from the tower's middle.
fn door(builder: &mut Builder, wall: f32, floor: f32) {
    builder.block(&dark_wood(), [0.8, 1.3, 0.2], at(0.0, floor + 1.3, -wall));
    builder.block(&limestone(), [1.35, 0.25, 0.45], at(0.0, floor + 2.85, -wall));
    [-1.05, 1.05]
        .into_iter()
        .for_each(|x| builder.block(&limestone(), [0.25, 1.3, 0.4], at(x, floor + 1.3, -wall)));
}

/// Builds a tower with a ramp that winds up to a domed kiosk.
pub(super) fn spiral_tower(builder: &mut Builder) {
    const TURNS: f32 = 4.5;
    let (stone, origin) = (sandstone(), Transform::default());
    let radius = |share: f32| lerp(6.6, 3.1, share);
    builder.facet(
        &stone,
        8,
        &[(7.6, -1.0), (7.3, 3.4), (7.7, 3.6), (7.7, 4.0), (0.0, 4.0)],
        origin,
    );
    builder.turn(&stone, 24, &[(radius(0.0) - 1.1, 4.0), (radius(1.0) - 0.7, GALLERY)], origin);
    // The strips are the ramp's wall, a band of tiles, and the top of its parapet.
    let turquoise = plain("turquoise", 0x2fb5b0, 0.35);
    let strips = [
        (&stone, [(0.0, -5.0), (0.0, 0.0)]),
        (&turquoise, [(0.1, 0.0), (0.1, 0.5)]),
        (&stone, [(0.1, 0.5), (-1.9, 0.5)]),
    ];
    for (material, edges) in strips {
        let ramp = Mesh::surface(108, 1, |uv| {
            let (out, rise) = edges[uv.y as usize];
            around_y(uv.x * TURNS) * (radius(uv.x) + out)
                + UP * (lerp(3.6, GALLERY - 0.5, uv.x) + rise).max(3.0)
        });
        builder.add(
            material,
            ramp.with_uv(|vertex| vec2(vertex.uv.x * 50.0, vertex.position.y * 0.4)),
            origin,
        );
    }
    for share in (1..22).map(|index| index as f32 / 23.0) {
        let pose = at(0.0, lerp(3.6, GALLERY - 0.5, share) - 1.5, radius(share));
        builder.bar(
            &plain("recess", 0x3a2214, 1.0),
            [0.28, 0.7, 0.06],
            turned(share * TURNS).carry(&pose),
        );
    }
    builder.turn(
        &stone,
        16,
        &[(2.4, GALLERY - 0.6), (3.4, GALLERY), (3.4, GALLERY + 0.4), (0.0, GALLERY + 0.4)],
        origin,
    );
    around(8, at(0.0, GALLERY, 2.8))
        .for_each(|pose| builder.turn(&carved_sandstone(), 6, &[(0.3, 0.0), (0.24, 4.6)], pose));
    let top = at(0.0, GALLERY + 4.6, 0.0);
    builder.turn(&stone, 16, &[(0.0, 0.0), (3.4, 0.0), (3.6, 0.6), (2.6, 0.6)], top);
    let onion = [(2.6, 0.6), (3.1, 1.5), (3.0, 2.6), (2.1, 3.7), (0.8, 4.6), (0.1, 5.8)];
    builder.add(&turquoise, lathe(16, &onion), top);
    builder.add(&gold(), sphere(8), at(0.0, GALLERY + 10.5, 0.0).scaled(0.4));
    door(builder, 6.85, 0.0);
}

/// Builds five storeys of timber, under roofs whose corners turn up.
pub(super) fn pagoda(builder: &mut Builder) {
    let (lacquer, tiles) =
        (plain("lacquer", 0xc23b22, 0.45), textured("green_tiles", "tiles", 0x4f8078, 0.6));
    builder.facet(&limestone(), 4, &[(8.6, -1.0), (8.0, 1.2), (0.0, 1.2)], Transform::default());
    for storey in 0..6 {
        let (half, floor) =
            (lerp(4.4, 2.3, storey as f32 / 5.0), lerp(1.2, GALLERY, storey as f32 / 5.0));
        let (is_top, eave) = (storey == 5, floor + if storey == 5 { 4.6 } else { 3.5 });
        builder.bar(
            &whitewash(),
            [half, if is_top { 0.4 } else { 2.3 }, half],
            at(0.0, floor + if is_top { 0.0 } else { 2.3 }, 0.0),
        );
        for side in around(4, Transform::default()) {
            builder.bar(&lacquer, [0.22, 2.3, 0.22], side.carry(&at(half, floor + 2.3, half)));
            builder.bar(&lacquer, [half, 0.2, 0.14], side.carry(&at(0.0, eave - 0.2, half)));
            for x in [-0.45 * half, 0.45 * half].into_iter().filter(|_| !is_top) {
                builder.bar(
                    &lit_window(),
                    [0.2 * half, 0.6, 0.05],
                    side.carry(&at(x, floor + 2.1, half)),
                );
                builder.bar(&lacquer, [0.06, 1.8, 0.1], side.carry(&at(x, floor + 1.8, half)));
            }
            let (outer, inner, rise) =
                (half + 2.5, if is_top { 0.1 } else { half - 0.6 }, if is_top { 3.0 } else { 1.5 });
            let roof = |lift: f32| {
                Mesh::surface(8, 3, |uv| {
                    let (across, reach) = (2.0 * uv.x - 1.0, lerp(outer, inner, uv.y));
                    let curl = 0.9 * across.abs().powi(3) * (1.0 - uv.y).powi(2);
                    vec3(across * reach, eave + lift + rise * uv.y.powf(1.7) + curl, reach)
                })
                .with_uv(|vertex| vertex.position.xz() * 0.3)
            };
            builder.add(&tiles, roof(0.0), side);
            let mut underside = roof(-0.12);
            underside.indices.reverse();
            builder.add(&dark_wood(), underside.smoothed(), side);
        }
    }
    let finial =
        [(0.5, 0.0), (0.1, 0.8), (0.45, 1.2), (0.1, 1.6), (0.35, 2.0), (0.08, 2.4), (0.0, 4.2)];
    builder.turn(&gold(), 8, &finial, at(0.0, GALLERY + 7.3, 0.0));
    door(builder, 4.45, 1.2);
}

/// Builds columns of basalt, with fire in their joints, that open into horns.
pub(super) fn basalt_tower(builder: &mut Builder) {
    let origin = Transform::default();
    builder.facet(
        &basalt(),
        6,
        &[
            (5.4, -1.0),
            (3.3, 9.0),
            (2.3, GALLERY - 3.0),
            (3.9, GALLERY - 0.5),
            (3.9, GALLERY + 0.3),
            (0.0, GALLERY + 0.3),
        ],
        origin,
    );
    for (index, seat) in around(13, origin).enumerate().filter(|(index, _)| ![6, 7].contains(index))
    {
        let height = [13.0, 5.0, 8.5, 3.0, 16.0][index % 5];
        builder.facet(
            &basalt(),
            6,
            &[(1.25, -1.0), (1.1, height), (0.9, height + 0.25), (0.0, height + 0.3)],
            seat.carry(&at(0.0, 0.0, 5.4 - 0.16 * height)),
        );
    }
    for (height, radius) in [(11.0, 3.25), (15.5, 2.9), (20.0, 2.55)] {
        builder.facet(&lava(), 6, &[(radius, height), (radius, height + 0.22)], origin);
        builder.facet(
            &iron(),
            6,
            &[
                (radius - 0.3, height + 0.22),
                (radius + 0.25, height + 0.22),
                (radius + 0.25, height + 0.7),
                (radius - 0.3, height + 0.7),
            ],
            origin,
        );
    }
    let horn =
        [vec3(0.0, -2.5, 2.6), vec3(0.0, 0.5, 6.6), vec3(0.0, 5.5, 5.0), vec3(0.0, 9.5, 2.0)];
    for (index, seat) in around(6, at(0.0, GALLERY, 0.0)).enumerate() {
        let length = [1.0, 0.72][index % 2];
        builder.add(
            &iron(),
            sweep(5, 9, |t| (bezier(horn, t * length), lerp(0.75, 0.03, t))),
            seat,
        );
    }
    door(builder, 4.35, 0.0);
}

/// Builds a round, banded tower with a gallery and a copper cap.
pub(super) fn striped_tower(builder: &mut Builder) {
    let (origin, coral) = (Transform::default(), plain("coral_paint", 0xe2483a, 0.6));
    let radius = |height: f32| 2.5 + 2.4 * (1.0 - height / GALLERY).powf(1.6);
    builder.turn(&limestone(), 24, &[(5.8, -1.0), (5.4, 3.3), (4.0, 3.6)], origin);
    for band in 0..6 {
        let [low, high] = [band, band + 1].map(|edge| lerp(3.4, GALLERY - 1.0, edge as f32 / 6.0));
        builder.turn(
            &[whitewash(), coral.clone()][band % 2],
            24,
            &[(radius(low), low), (radius(high), high)],
            origin,
        );
        let seat = turned(0.5 + 0.33 * band as f32).carry(&at(0.0, low + 1.7, radius(low + 1.7)));
        builder.block(&whitewash(), [0.5, 0.75, 0.16], seat);
        builder.bar(&lit_window(), [0.3, 0.52, 0.18], seat);
    }
    builder.turn(
        &whitewash(),
        24,
        &[
            (2.5, GALLERY - 1.0),
            (4.0, GALLERY - 0.2),
            (4.0, GALLERY),
            (2.3, GALLERY),
            (2.3, GALLERY + 0.8),
            (0.0, GALLERY + 0.8),
        ],
        origin,
    );
    builder.railing(&iron(), 3.85, GALLERY);
    around(8, at(0.0, GALLERY + 2.5, 2.25))
        .for_each(|bar| builder.bar(&iron(), [0.07, 1.9, 0.07], bar));
    let cap = [(0.0, 0.0), (2.9, 0.0), (2.9, 0.2), (1.9, 1.4), (0.5, 2.2), (0.12, 2.8), (0.0, 4.4)];
    builder.turn(&plain("verdigris", 0x3fa08c, 0.5), 16, &cap, at(0.0, GALLERY + 4.3, 0.0));
    builder.bar(&gold(), [0.9, 0.16, 0.02], at(0.3, GALLERY + 8.0, 0.0).turned(0.3 * PI, 0.0, 0.0));
    door(builder, 5.5, 0.0);
}

/// Builds the lens, a barrel of prisms centred on the origin.
pub(super) fn lens(builder: &mut Builder) {
    let ribs: Vec<(f32, f32)> = (0..=14)
        .map(|rib| (rib as f32 / 7.0 - 1.0, 0.1 * (rib % 2) as f32))
        .map(|(height, ridge)| {
            ((1.35 + ridge) * (1.0 - height * height).sqrt().sqrt(), 1.6 * height)
        })
        .collect();
    builder.turn(&plain("lens", 0xffffff, 0.15), 12, &ribs, Transform::default());
}
