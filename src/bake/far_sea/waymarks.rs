//! The small things that mark a strip, a path or a landmark.

use std::f32::consts::FRAC_PI_2;

use super::{Builder, around};
use crate::assets::structures::HALO_RADIUS;
use crate::bake::nature::lump;
use crate::bake::palette::{
    dark_wood, glowing, gold, iron, limestone, pale_wood, plain, rock, textured, whitewash,
};
use crate::bake::shapes::{at, lathe, sweep};
use crate::geometry::math::{lerp, vec3};
use crate::geometry::primitives::sphere;
use crate::geometry::transform::Transform;
use crate::gpu::interface::{WIND_X, WIND_Z};

pub(super) fn windsock(builder: &mut Builder) {
    builder.rod(&whitewash(), [vec3(0.0, -0.3, 0.0), vec3(0.0, 5.6, 0.0)], 0.07);
    let line =
        |t: f32| (vec3(WIND_X * 2.6 * t, 5.3 - 0.7 * t * t, WIND_Z * 2.6 * t), lerp(0.42, 0.17, t));
    for (band, (name, colour)) in
        (0..5).zip([("leaf_sock_red", 0xf0501e), ("leaf_sock_white", 0xfff4e6)].into_iter().cycle())
    {
        let share = |t: f32| (band as f32 + t) / 5.0;
        let cloth =
            sweep(8, 1, |t| line(share(t))).with_uv(|vertex| [0.0, share(vertex.uv.y)].into());
        builder.add(&plain(name, colour, 0.8), cloth, Transform::default());
    }
}

/// Builds a whitewashed stone with a small light on it.
pub(super) fn marker(builder: &mut Builder) {
    builder.facet(
        &whitewash(),
        4,
        &[(0.55, -0.2), (0.25, 0.36), (0.0, 0.36)],
        Transform::default(),
    );
    builder.facet(
        &glowing("marker_light", 0xffb040, 2.0),
        4,
        &[(0.14, 0.36), (0.16, 0.5), (0.0, 0.62)],
        Transform::default(),
    );
}

pub(super) fn tent(builder: &mut Builder) {
    let canvas = textured("canvas", "cloth", 0xe9a04a, 0.9);
    for side in around(2, Transform::default()) {
        builder.bar(
            &canvas,
            [0.02, 1.2, 1.5],
            side.carry(&at(0.68, 0.92, 0.0).turned(0.0, 0.0, 0.6)),
        );
        builder.rod(
            &dark_wood(),
            [side.point(vec3(0.0, 0.0, 1.5)), side.point(vec3(0.0, 2.15, 1.5))],
            0.035,
        );
        builder.rod(
            &pale_wood(),
            [side.point(vec3(0.0, 2.0, 1.5)), side.point(vec3(0.0, 0.0, 3.0))],
            0.012,
        );
    }
    for (seed, seat) in (0..).zip(around(7, at(0.0, 0.05, 0.5))) {
        builder.add(&rock(), lump(vec3(0.2, 0.14, 0.17), 9, seed), at(1.9, 0.0, -2.4).carry(&seat));
    }
}

pub(super) fn bench(builder: &mut Builder) {
    builder.block(&pale_wood(), [1.0, 0.04, 0.24], at(0.0, 0.47, 0.0));
    builder.block(&pale_wood(), [1.0, 0.13, 0.03], at(0.0, 0.86, 0.3).turned(0.0, 0.2, 0.0));
    for x in [-0.78, 0.78] {
        builder.stone(&limestone(), [0.1, 0.32, 0.22], at(x, 0.12, 0.0));
        builder.bar(&dark_wood(), [0.035, 0.3, 0.025], at(x, 0.68, 0.3).turned(0.0, 0.2, 0.0));
    }
}

/// Builds a bell in a frame with a small roof.
pub(super) fn bell(builder: &mut Builder) {
    for side in around(2, Transform::default()) {
        builder.block(&dark_wood(), [0.16, 2.3, 0.16], side.carry(&at(1.4, 1.9, 0.0)));
        builder.block(
            &textured("green_tiles", "pantiles", 0x4f8078, 1.0),
            [2.1, 0.06, 0.7],
            side.carry(&at(0.0, 4.35, 0.58).turned(0.0, 0.5, 0.0)),
        );
    }
    builder.block(&dark_wood(), [1.8, 0.14, 0.14], at(0.0, 3.85, 0.0));
    let profile =
        [(0.0, 0.5), (0.7, 0.02), (0.78, 0.0), (0.58, 0.3), (0.48, 0.9), (0.34, 1.2), (0.0, 1.3)];
    builder.add(&gold(), lathe(14, &profile), at(0.0, 2.4, 0.0));
    builder.rod(&iron(), [vec3(0.0, 2.2, 0.0), vec3(0.0, 3.0, 0.0)], 0.025);
    builder.rod(&pale_wood(), [vec3(0.0, 0.6, 0.0), vec3(0.0, 2.2, 0.0)], 0.008);
}

pub(super) fn cairn(builder: &mut Builder) {
    for (seed, (radius, height)) in
        (0..).zip([(0.55, 0.12), (0.42, 0.42), (0.3, 0.66), (0.2, 0.84)])
    {
        builder.add(
            &rock(),
            lump(vec3(radius, 0.08 + 0.24 * radius, 0.85 * radius), 12, seed),
            at(0.0, height, 0.0).turned(seed as f32, 0.0, 0.08),
        );
    }
}

/// Builds a folded page of the logbook, centred on the origin.
pub(super) fn page(builder: &mut Builder) {
    let (paper, ink) = (plain("paper", 0xffffff, 0.8), plain("ink", 0x40342c, 0.8));
    for side in [-1.0, 1.0] {
        let half = at(0.13 * side, 0.0, -0.04).turned(0.3 * side, 0.0, 0.0);
        builder.bar(&paper, [0.135, 0.19, 0.003], half);
        for line in 0..5 {
            builder.bar(
                &ink,
                [0.005, 0.09, 0.004],
                half.carry(&at(0.0, 0.12 - 0.055 * line as f32, 0.0).turned(0.0, 0.0, FRAC_PI_2)),
            );
        }
    }
}

/// Builds the ball that stands for a small light seen from afar.
pub(super) fn halo(builder: &mut Builder) {
    builder.add(
        &plain("flame", 0xffffff, 1.0),
        sphere(4),
        Transform::default().scaled(HALO_RADIUS),
    );
}
