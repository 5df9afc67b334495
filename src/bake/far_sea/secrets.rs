//! The keepers' ribbons, and the places in which they are kept out of reach.

use std::f32::consts::{FRAC_PI_2, PI, TAU};

use super::{Builder, around};
use crate::assets::structures::BUOY_RIBBON;
use crate::bake::field::Field;
use crate::bake::nature::lump;
use crate::bake::palette::{
    dark_wood, glowing, gold, iron, limestone, pale_wood, plain, rock, textured, whitewash,
};
use crate::bake::sculpture::Sculpture;
use crate::bake::shapes::{at, lathe, random_direction, spline, sweep, two_sided};
use crate::geometry::math::{UP, Vec3, bezier, glm, lerp, vec2, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::noise::{fractal, hash};
use crate::geometry::primitives::{around_y, torus};
use crate::geometry::transform::Transform;
use crate::gpu::interface::{WIND_X, WIND_Z};

/// Builds a bow with two tails, whose knot is at the origin.
pub(super) fn ribbon(builder: &mut Builder) {
    let silk = plain("silk", 0xffffff, 0.4);
    for side in around(2, Transform::default()) {
        let bow =
            [[0.0, 0.0], [0.42, 0.42], [0.55, -0.2], [0.0, 0.0]].map(|[x, y]| vec3(x, y, 0.0));
        let tail =
            [[0.0, 0.0], [0.2, -0.15], [0.02, -0.32], [0.26, -0.52]].map(|[x, y]| vec3(x, y, 0.0));
        for line in [bow, tail] {
            let band = Mesh::surface(1, 12, |uv| {
                let across = vec3(0.6, 0.2, 0.8) * (0.03 + 0.1 * (uv.y * 2.6).sin());
                bezier(line, uv.y) + across * (uv.x - 0.5)
            });
            builder.add(&silk, two_sided(band), side);
        }
    }
    builder.add(&silk, lump(Vec3::repeat(0.07), 14, 2), Transform::default());
}

/// Builds a moored balloon, with a wide deck to land on. The deck's top is at the origin.
pub(super) fn balloon(builder: &mut Builder) {
    const DECK: f32 = 2.7;
    const GORES: u32 = 12;
    const ENVELOPE: [[f32; 2]; 7] =
        [[0.9, 5.6], [2.3, 7.2], [3.9, 9.4], [4.5, 11.6], [3.9, 13.7], [2.2, 15.0], [0.0, 15.4]];
    let (wicker, rope) =
        (textured("wicker", "cloth", 0xd2a466, 0.9), plain("mooring", 0xd8c8a4, 0.9));
    builder.turn(&pale_wood(), 16, &[(DECK, 0.0), (0.0, 0.0)], Transform::default());
    builder.turn(
        &wicker,
        16,
        &[(0.0, -0.9), (1.9, -0.75), (DECK + 0.1, -0.1), (DECK, 0.0)],
        Transform::default(),
    );
    builder.add(&dark_wood(), torus(0.04, 20, 6), at(0.0, 0.04, 0.0).scaled(DECK + 0.05));
    for (gore, colour) in
        (0..GORES).zip([0xe8402c, 0xfff2d8, 0xffb020, 0xfff2d8].into_iter().cycle())
    {
        let panel = Mesh::surface(3, 14, |uv| {
            let [radius, height] = spline(&ENVELOPE, uv.y);
            around_y((gore as f32 + uv.x) / GORES as f32)
                * radius
                * (1.0 + 0.05 * (uv.x * PI).sin())
                + UP * height
        });
        builder.add(
            &plain(&format!("envelope_{colour:x}"), colour, 0.7),
            panel,
            Transform::default(),
        );
    }
    builder.turn(&iron(), 12, &[(0.0, 5.3), (0.7, 5.3), (1.0, 5.7)], Transform::default());
    builder.turn(
        &glowing("burner", 0xffa040, 2.0),
        8,
        &[(0.0, 4.8), (0.3, 5.0), (0.3, 5.3)],
        Transform::default(),
    );
    // The ropes are named as leaves are, so that they stop nobody who glides in.
    let rigging = crate::bake::nature::foliage("leaf_rigging", 0xd8c8a4);
    for seat in around(6, Transform::default()) {
        let line = [vec3(0.0, 0.0, DECK), vec3(0.0, 7.2, 2.3)].map(|end| seat.point(end));
        builder.add(
            &rigging,
            sweep(4, 1, |t| (lerp(line[0], line[1], t), 0.03)).with_uv(|_| vec2(0.0, 0.0)),
            Transform::default(),
        );
        builder.add(
            &rope,
            lump(vec3(0.2, 0.3, 0.2), 12, 4),
            seat.carry(&at(0.0, -0.55, DECK + 0.1)),
        );
    }
    let mooring = sweep(4, 12, |t| {
        (vec3(-WIND_X * 9.0 * t * t, -0.8 - 90.0 * t, -WIND_Z * 9.0 * t * t), 0.05)
    });
    builder.add(&rigging, mooring.with_uv(|_| vec2(0.0, 0.0)), Transform::default());
}

/// Builds a tall pole with a long flag, which marks a summit from afar.
pub(super) fn pennant(builder: &mut Builder) {
    let foot = vec3(0.9, 0.0, 0.0);
    builder.rod(&whitewash(), [foot - UP, foot + UP * 6.0], 0.06);
    builder.add(&gold(), lump(Vec3::repeat(0.13), 20, 1), Transform::at(foot + UP * 6.05));
    let flag = Mesh::surface(2, 12, |uv| {
        let (along, ripple) = (4.6 * uv.y, 0.3 * uv.y * (uv.y * 9.0).sin());
        let height = 5.2 - 0.5 * uv.y * uv.y + (uv.x - 0.5) * 1.4 * (1.0 - 0.92 * uv.y);
        foot + vec3(WIND_X * along - WIND_Z * ripple, height, WIND_Z * along + WIND_X * ripple)
    });
    builder.add(&plain("leaf_flag", 0xf0402a, 0.8), flag, Transform::default());
    for (seed, seat) in (0..).zip(around(5, at(0.0, 0.05, 0.3))) {
        builder.add(
            &rock(),
            lump(vec3(0.26, 0.22, 0.24), 10, seed),
            Transform::at(foot).carry(&seat),
        );
    }
}

/// Builds a buoy whose arm holds the mail at the height of a cockpit. Its sides are too smooth and high for a swimmer.
pub(super) fn mail_buoy(builder: &mut Builder) {
    let red = plain("buoy_red", 0xe23c28, 0.45);
    for (material, profile) in [
        (&red, &[(0.0, -2.5), (0.9, -1.2), (1.0, 0.5), (0.82, 1.2)][..]),
        (&whitewash(), &[(0.82, 1.2), (0.55, 2.2)]),
        (&red, &[(0.55, 2.2), (0.32, 3.2)]),
        (&whitewash(), &[(0.32, 3.2), (0.16, 4.6)]),
        (&glowing("buoy_light", 0xffd070, 2.5), &[(0.0, 4.6), (0.28, 4.7), (0.28, 5.1)]),
        (&red, &[(0.0, 5.1), (0.42, 5.1), (0.0, 5.7)]),
    ] {
        builder.turn(material, 14, profile, Transform::default());
    }
    let hook = BUOY_RIBBON + UP * 0.3;
    let arm = [UP * 3.6, vec3(0.0, 5.2, 0.3 * hook.z), hook + UP * 1.8, hook];
    builder.add(
        &iron(),
        sweep(5, 10, |t| (bezier(arm, t), lerp(0.07, 0.03, t))),
        Transform::default(),
    );
}

/// Builds a knoll of rock with a cave in it, whose mouth looks along −z.
pub(super) fn grotto(builder: &mut Builder) {
    let slab = |half: [f32; 3], pose: Transform| Field::block(half, 1.1).placed(pose);
    let knoll = slab([4.6, 3.2, 4.8], at(0.0, 1.6, 0.0).turned(0.25, 0.06, 0.05))
        .blend(slab([3.2, 2.4, 3.4], at(0.9, 4.0, 1.2).turned(0.9, -0.12, 0.1)), 0.7)
        .blend(slab([2.2, 2.2, 2.8], at(-4.4, 0.4, -1.4).turned(0.7, 0.1, 0.25)), 0.6)
        .blend(slab([2.0, 1.6, 2.4], at(4.6, 0.2, -2.2).turned(-0.5, 0.0, -0.2)), 0.6)
        .blend(slab([3.0, 2.2, 1.8], at(0.0, 1.4, -4.4).turned(-0.1, 0.08, 0.0)), 0.8)
        .displaced(0.5, |point| {
            let lumps = fractal(point / 32.0, glm::IVec3::repeat(10), 3, 8);
            let beds = ((point.y * 0.9 + lumps).rem_euclid(1.0) - 0.5).abs();
            0.4 * lumps + 0.3 * (beds.min(0.25) - 0.2)
        });
    let cave = Field::ellipsoid([0.0, 0.9, 0.4], [3.0, 2.6, 3.2])
        .blend(
            Field::limb([0.0, 0.6, 0.0], [0.0, 0.6, -8.0], [1.3; 2])
                .blend(Field::limb([0.0, 1.5, 0.0], [0.0, 1.5, -8.0], [1.0; 2]), 0.4),
            0.6,
        )
        .displaced(0.2, |point| 0.2 * fractal(point / 16.0, glm::IVec3::repeat(10), 2, 3))
        .keep(|point| 0.08 - point.y, 0.2);
    let mut sculpture = Sculpture::new(6.0, 0.1);
    let whole = knoll.carve(cave, 0.3).keep(|point| -1.2 - point.y, 0.0);
    sculpture.add(whole, 0.16, &textured("bedrock", "rock", 0xffffff, 1.0), 0xffffff);
    builder.sculpt(&sculpture);
}

/// Builds a tangle of dry thorns, which fills the mouth of a grotto.
pub(super) fn thicket(builder: &mut Builder) {
    let (wood, thorn) = (plain("bramble", 0x5a3828, 0.9), plain("thorn", 0xc89858, 0.7));
    for stem in 0..34 {
        let knot = |salt: i32, height: f32| {
            vec3(4.2 * (hash(stem, salt) - 0.5), height, 1.3 * (hash(stem, salt + 9) - 0.5))
        };
        let top = lerp(1.6, 4.4, hash(stem, 20));
        let line = [knot(1, -0.3), knot(2, top), knot(3, top), knot(4, 0.5 * top * hash(stem, 21))];
        builder.add(
            &wood,
            sweep(4, 10, |t| (bezier(line, t), lerp(0.085, 0.025, t))),
            Transform::default(),
        );
        for spike in 1..7 {
            let (root, way) =
                (bezier(line, spike as f32 / 7.0), random_direction(stem * 8 + spike, 5));
            builder.add(
                &thorn,
                sweep(3, 1, |t| (root + way * 0.26 * t, 0.04 * (1.0 - t))),
                Transform::default(),
            );
        }
    }
}

/// Builds a birdcage, 3 m across, on a stone step.
pub(super) fn cage(builder: &mut Builder) {
    const RADIUS: f32 = 1.5;
    let bar = [vec3(0.0, -0.2, RADIUS), vec3(0.0, 3.0, RADIUS), vec3(0.0, 3.6, RADIUS), UP * 3.9];
    around(20, Transform::default())
        .for_each(|seat| builder.add(&gold(), sweep(4, 10, |t| (bezier(bar, t), 0.035)), seat));
    for height in [0.1, 1.9] {
        builder.add(
            &gold(),
            torus(0.035, 20, 5),
            at(0.0, height, 0.0).scaled(RADIUS - 0.01 * height),
        );
    }
    builder.add(
        &gold(),
        torus(0.2, 12, 5),
        at(0.0, 4.15, 0.0).turned(TAU / 8.0, FRAC_PI_2, 0.0).scaled(0.25),
    );
    builder.add(
        &limestone(),
        lathe(
            20,
            &[
                (RADIUS + 0.3, -0.5),
                (RADIUS + 0.25, 0.06),
                (RADIUS - 0.15, 0.06),
                (RADIUS - 0.2, -0.5),
            ],
        ),
        Transform::default(),
    );
}
