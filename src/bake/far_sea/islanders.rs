//! The ten islanders. Each is a round base, a body, a face with no eyes or mouth, and what its trade wears.

use std::f32::consts::{FRAC_PI_2, PI};

use super::painted::{BRASS, INK, IVORY, SCARLET, STEEL, STRAW, TIMBER};
use super::{Builder, ORIGIN, around};
use crate::assets::islanders::Islander;
use crate::bake::shapes::{at, lathe, spline};
use crate::geometry::math::{lerp, vec3};
use crate::geometry::transform::Transform;
use crate::physics::room::tumbler::BASE_RADIUS;

/// Returns the pose of a disc or a ring that stands upright at this place and faces the front.
fn upright(x: f32, y: f32, z: f32) -> Transform {
    at(x, y, z).turned(0.0, -FRAC_PI_2, 0.0)
}

/// Adds the base, the body in bands of `colours` from the bottom up, and the head. `waist` is the radius halfway to the neck.
fn figure(builder: &mut Builder, who: Islander, colours: &[u32], waist: f32, hair: u32) {
    let (height, radius) = who.head();
    let neck = height - 0.6 * radius;
    let knots = [
        [BASE_RADIUS, 0.0],
        [0.5 * (waist + BASE_RADIUS) + 0.02, 0.25 * neck],
        [waist, 0.55 * neck],
        [0.5 * (waist + 0.7 * radius), 0.85 * neck],
        [0.55 * radius, neck + 0.03],
    ];
    let base: Vec<(f32, f32)> = (0..=7)
        .map(|step| (step as f32 / 7.0 * FRAC_PI_2).sin_cos())
        .map(|(sine, cosine)| (BASE_RADIUS * sine, -BASE_RADIUS * cosine))
        .collect();
    builder.paint(colours[0], lathe(22, &base), ORIGIN);
    let steps = 6usize.div_ceil(colours.len() - 1);
    for (band, colour) in colours[1..].iter().enumerate() {
        let point = |step: usize| {
            spline(&knots, (band * steps + step) as f32 / (steps * (colours.len() - 1)) as f32)
                .into()
        };
        builder.paint(
            *colour,
            lathe(22, &(0..=steps).map(point).collect::<Vec<(f32, f32)>>()),
            ORIGIN,
        );
    }
    builder.hoop(BRASS, BASE_RADIUS, 0.018, ORIGIN);
    builder.ball(IVORY, [radius; 3], at(0.0, height, 0.0));
    builder.ball(hair, [1.05 * radius; 3], at(0.0, height + 0.1 * radius, 0.24 * radius));
    for side in [-1.0, 1.0] {
        let cheek = vec3(0.55 * side, -0.25, -0.8).normalize() * 0.74 * radius;
        builder.ball(0xf0968a, [0.3 * radius; 3], at(cheek.x, height + cheek.y, cheek.z));
    }
}

/// Adds arms that lie on the belly, with the hands at this height and this far apart.
fn arms(builder: &mut Builder, sleeve: u32, [shoulder, height]: [f32; 2], apart: f32) {
    for side in [-1.0, 1.0] {
        let hand = [apart * side, height, -(0.19 - apart * apart).sqrt()];
        builder.curl(
            sleeve,
            [
                [0.22 * side, shoulder, 0.0],
                [0.5 * side, shoulder, 0.0],
                [0.48 * side, height, -0.3],
                hand,
            ],
            [0.08, 0.055],
        );
        builder.ball(IVORY, [0.065; 3], Transform::at(hand.into()));
    }
}

fn postmaster(builder: &mut Builder) {
    figure(builder, Islander::Frank, &[0x1c2c58, 0x27407c], 0.38, 0xdcdcdc);
    arms(builder, 0x27407c, [0.42, 0.16], 0.24);
    let cap = at(0.0, 0.95, 0.01).turned(0.0, 0.08, 0.0);
    builder.spun(SCARLET, &[(0.26, 0.0), (0.26, 0.08)], cap);
    builder.spun(0x27407c, &[(0.26, 0.08), (0.35, 0.16), (0.33, 0.2), (0.0, 0.23)], cap);
    builder.ball(INK, [0.22, 0.02, 0.19], at(0.0, 0.96, -0.22));
    builder.ball(BRASS, [0.045, 0.045, 0.02], at(0.0, 1.08, -0.29));
    builder.ball(0xe8a090, [0.055, 0.05, 0.05], at(0.0, 0.77, -0.28));
    for side in [-1.0, 1.0] {
        builder.curl(
            0xffffff,
            [
                [0.0, 0.72, -0.28],
                [0.1 * side, 0.67, -0.3],
                [0.2 * side, 0.66, -0.27],
                [0.26 * side, 0.76, -0.2],
            ],
            [0.045, 0.012],
        );
    }
    [(0.1, -0.425), (0.24, -0.41), (0.38, -0.37)]
        .into_iter()
        .for_each(|(y, z)| builder.ball(BRASS, [0.032; 3], at(0.0, y, z)));
    builder.slab(0xffffff, [0.1, 0.07, 0.005], at(0.27, 0.25, -0.4).turned(-0.4, 0.0, 0.3));
}

fn fisher(builder: &mut Builder) {
    figure(builder, Islander::Tansy, &[0x2c6c4c, 0xf4c420], 0.35, 0xd4581c);
    arms(builder, 0xf4c420, [0.36, 0.2], 0.1);
    builder.spun(
        0xf4c420,
        &[(0.2, 0.03), (0.42, -0.07), (0.27, 0.06), (0.22, 0.18), (0.0, 0.24)],
        at(0.0, 0.8, 0.06).turned(0.0, 0.35, 0.0),
    );
    for side in [-1.0, 1.0] {
        builder.curl(
            0xd4581c,
            [
                [0.22 * side, 0.66, 0.0],
                [0.4 * side, 0.6, 0.0],
                [0.45 * side, 0.52, 0.0],
                [0.52 * side, 0.66, 0.0],
            ],
            [0.06, 0.025],
        );
        [0.1, 0.135, 0.165].into_iter().for_each(|x| {
            builder.ball(
                0xb06a3c,
                [0.008; 3],
                at(x * side, 0.64 - 0.1 * x, -(0.068 - x * x).sqrt()),
            )
        });
    }
    builder.curl(
        TIMBER,
        [[0.0, 0.1, -0.42], [0.3, 0.7, -0.6], [0.5, 1.3, -0.7], [0.8, 1.55, -0.9]],
        [0.022, 0.008],
    );
    builder.stick(IVORY, [[0.8, 1.55, -0.9], [0.8, 0.7, -0.9]], 0.004);
    builder.ball(SCARLET, [0.045; 3], at(0.8, 0.68, -0.9));
}

fn surveyor(builder: &mut Builder) {
    figure(builder, Islander::Ptolemy, &[0x3c2470, 0x6a44b4], 0.25, 0xe8e8f0);
    arms(builder, 0x6a44b4, [0.55, 0.2], 0.3);
    builder.spun(
        0x3c2470,
        &[(0.15, 0.0), (0.34, 0.0), (0.2, 0.05), (0.1, 0.36), (0.0, 0.66)],
        at(0.0, 1.15, 0.02).turned(0.0, 0.12, 0.1),
    );
    [[0.07, 1.32, -0.13], [-0.06, 1.46, -0.05], [-0.06, 1.8, 0.1]]
        .into_iter()
        .for_each(|[x, y, z]| builder.ball(BRASS, [0.035; 3], at(x, y, z)));
    builder.curl(
        0xe8e8f0,
        [[0.0, 0.84, -0.13], [0.0, 0.7, -0.3], [0.0, 0.45, -0.32], [0.05, 0.25, -0.44]],
        [0.12, 0.015],
    );
    [-0.085, 0.085]
        .into_iter()
        .for_each(|x| builder.hoop(BRASS, 0.068, 0.009, upright(x, 1.04, -0.225)));
    builder.ball(0xe8c0a0, [0.028, 0.05, 0.06], at(0.0, 0.99, -0.23));
    for band in 0..6 {
        let ends = [band, band + 1].map(|at| [0.33, 0.26 * at as f32 - 0.2, -0.36]);
        builder.stick([SCARLET, 0xffffff][band % 2], ends, 0.02);
    }
}

fn tea_seller(builder: &mut Builder) {
    figure(builder, Islander::Saffron, &[0xb43c24, 0xf08428, 0x1c9c9c, 0xf08428], 0.45, 0x3a2418);
    builder.spun(
        0xffffff,
        &[
            (0.2, 0.0),
            (0.31, 0.0),
            (0.28, 0.06),
            (0.16, 0.16),
            (0.04, 0.19),
            (0.07, 0.26),
            (0.0, 0.3),
        ],
        at(0.0, 0.79, 0.02),
    );
    builder.hoop(0x1c9c9c, 0.3, 0.022, at(0.0, 0.8, 0.02));
    // One arm is a spout, and the other a handle.
    builder.curl(
        0xf08428,
        [[0.35, 0.1, 0.0], [0.72, 0.1, 0.0], [0.5, 0.5, 0.0], [0.78, 0.6, 0.0]],
        [0.12, 0.04],
    );
    builder.curl(
        0xf08428,
        [[-0.3, 0.36, 0.0], [-0.85, 0.6, 0.0], [-0.8, 0.0, 0.0], [-0.38, 0.02, 0.0]],
        [0.06, 0.05],
    );
    [-0.3, 0.3].into_iter().for_each(|x| builder.hoop(BRASS, 0.06, 0.011, upright(x, 0.5, -0.06)));
}

fn beekeeper(builder: &mut Builder) {
    figure(
        builder,
        Islander::Bramble,
        &[INK, 0xf8c428, INK, 0xf8c428, INK, 0xf8c428],
        0.4,
        0x8a5a2c,
    );
    arms(builder, INK, [0.4, 0.22], 0.2);
    builder.spun(
        STRAW,
        &[(0.2, 0.0), (0.5, -0.02), (0.5, 0.01), (0.22, 0.04), (0.0, 0.05)],
        at(0.0, 0.88, 0.03).turned(0.0, 0.15, 0.0),
    );
    [(0.21, 0.95), (0.18, 1.03), (0.13, 1.1), (0.06, 1.15)]
        .into_iter()
        .for_each(|(radius, y)| builder.hoop(STRAW, radius, 0.05, at(0.0, y, 0.05)));
    for side in [-1.0, 1.0] {
        builder.ball(
            0xe4f4ff,
            [0.3, 0.14, 0.015],
            at(0.32 * side, 0.52, 0.32).turned(0.3 * side, 0.0, 0.6 * side),
        );
    }
    builder.ball(0xe8a090, [0.04; 3], at(0.0, 0.67, -0.26));
}

fn bell_tuner(builder: &mut Builder) {
    figure(builder, Islander::Peal, &[0x16585c, 0x1f9490], 0.24, 0xb8b0cc);
    builder.spun(BRASS, &[(0.42, -0.04), (0.52, -0.06), (0.44, 0.06), (0.36, 0.2)], ORIGIN);
    arms(builder, 0x1f9490, [0.5, 0.3], 0.28);
    builder.ball(0xb8b0cc, [0.13; 3], at(0.0, 1.1, 0.18));
    around(11, at(0.0, 0.66, 0.19)).for_each(|pose| builder.ball(0xffffff, [0.035; 3], pose));
    builder.ball(0xe8c0a0, [0.025, 0.03, 0.07], at(0.0, 0.87, -0.24).turned(0.0, 0.4, 0.0));
    // She holds a tuning fork.
    builder.stick(STEEL, [[0.28, 0.3, -0.35], [0.34, 0.55, -0.38]], 0.014);
    [0.34, 0.44].into_iter().for_each(|x| {
        builder.curl(
            STEEL,
            [[0.34, 0.55, -0.38], [x - 0.04, 0.56, -0.38], [x - 0.03, 0.7, -0.39], [x, 0.88, -0.4]],
            [0.014; 2],
        )
    });
}

fn smith(builder: &mut Builder) {
    figure(builder, Islander::Clinker, &[0x4a2c24, 0xb4482c], 0.48, 0xe0b898);
    arms(builder, 0xe0b898, [0.3, 0.1], 0.36);
    builder.ball(0x5c3c28, [0.3, 0.26, 0.14], at(0.0, 0.04, -0.35));
    builder.ball(INK, [0.25, 0.15, 0.14], at(0.0, 0.27, -0.3));
    builder.hoop(0x5c3c28, 0.27, 0.025, at(0.0, 0.76, 0.03));
    for side in [-1.0, 1.0] {
        builder.hoop(BRASS, 0.07, 0.025, at(0.1 * side, 0.78, -0.22).turned(0.0, -1.0, 0.0));
        builder.ball(
            0x2c8c74,
            [0.062, 0.02, 0.062],
            at(0.1 * side, 0.78, -0.22).turned(0.0, -1.0, 0.0),
        );
        builder.ball(
            INK,
            [0.075, 0.022, 0.03],
            at(0.1 * side, 0.65, -0.275).turned(0.0, 0.0, 0.3 * side),
        );
    }
    builder.ball(0xd87860, [0.065; 3], at(0.0, 0.51, -0.31));
    builder.stick(TIMBER, [[0.36, 0.0, -0.28], [0.56, 0.7, -0.1]], 0.028);
    builder.slab(STEEL, [0.16, 0.08, 0.08], at(0.57, 0.74, -0.09).turned(0.0, 0.0, -0.28));
}

fn hermit(builder: &mut Builder) {
    figure(builder, Islander::Soot, &[0x2c2c34, 0x4a4a58], 0.3, 0x4a4a58);
    builder.spun(
        0xb8643c,
        &[(0.2, 0.0), (0.26, 0.0), (0.17, 0.06), (0.14, 0.6), (0.2, 0.62), (0.2, 0.7), (0.0, 0.62)],
        at(0.0, 0.76, 0.03).turned(0.0, 0.0, -0.14),
    );
    builder.hoop(SCARLET, 0.2, 0.075, at(0.0, 0.41, 0.0));
    builder.curl(
        SCARLET,
        [[0.1, 0.42, 0.2], [0.5, 0.6, 0.3], [0.7, 0.2, 0.3], [1.0, 0.5, 0.4]],
        [0.07, 0.05],
    );
    builder.ball(0x6a6068, [0.05, 0.03, 0.02], at(-0.1, 0.53, -0.18));
}

fn glassblower(builder: &mut Builder) {
    figure(builder, Islander::Pearl, &[0x8c7cd0, 0xf8b8d0], 0.33, 0xf8f0f8);
    arms(builder, 0xf8b8d0, [0.36, 0.3], 0.06);
    for flute in -3..=3 {
        let fan = at(0.0, 0.55, 0.2).turned(0.0, 0.15, 0.42 * flute as f32);
        builder.ball(
            [0xffd8d0, 0xf8a0a8][(flute & 1) as usize],
            [0.1, 0.26, 0.04],
            fan.carry(&at(0.0, 0.33, 0.0)),
        );
    }
    builder.stick(STEEL, [[-0.05, 0.28, -0.44], [0.55, 0.62, -0.5]], 0.012);
    builder.ball(0x70d8f0, [0.11; 3], at(0.62, 0.66, -0.5));
}

fn timekeeper(builder: &mut Builder) {
    figure(builder, Islander::Tock, &[0x1c6034, 0x34a050], 0.37, 0x34a050);
    let dial = at(0.0, 0.27, -0.395).turned(0.0, -1.36, 0.0);
    builder.ball(0xffffff, [0.21, 0.04, 0.21], dial);
    builder.hoop(BRASS, 0.215, 0.022, dial);
    for (turn, length) in [(0.9, 0.06), (PI + 0.9 + 1.4, 0.085)] {
        builder.slab(
            INK,
            [0.011, 0.006, length],
            dial.carry(&ORIGIN.turned(turn, 0.0, 0.0)).carry(&at(0.0, 0.042, length)),
        );
    }
    for side in [-1.0, 1.0] {
        builder.spun(
            BRASS,
            &[(0.0, 0.02), (0.15, 0.0), (0.12, 0.08), (0.03, 0.13), (0.0, 0.18)],
            at(0.18 * side, 1.04, 0.03).turned(0.0, 0.0, -0.6 * side),
        );
        builder.hoop(
            BRASS,
            0.11,
            0.025,
            at(0.0, 0.32 + 0.12 * side, 0.62).turned(0.0, 0.0, FRAC_PI_2),
        );
        builder.curl(
            INK,
            [
                [0.0, 0.79, -0.245],
                [0.05 * side, 0.78, -0.25],
                [0.1 * side, 0.79, -0.25],
                [0.16 * side, lerp(0.8, 0.84, side), -0.24],
            ],
            [0.012, 0.005],
        );
    }
    builder.stick(BRASS, [[0.0, 0.32, 0.3], [0.0, 0.32, 0.62]], 0.028);
}

pub(super) fn islander(builder: &mut Builder, who: Islander) {
    let all = [
        postmaster,
        fisher,
        surveyor,
        tea_seller,
        beekeeper,
        bell_tuner,
        smith,
        hermit,
        glassblower,
        timekeeper,
    ];
    all[who as usize](builder);
}

/// Builds an eye with its glint, for a head of radius 1.
pub(super) fn eye(builder: &mut Builder) {
    builder.ball(INK, [0.125, 0.16, 0.06], ORIGIN);
    builder.ball(0xffffff, [0.04; 3], at(0.04, 0.06, -0.04));
}

/// Builds a smile, for a head of radius 1. Stretched upward it is an open mouth.
pub(super) fn mouth(builder: &mut Builder) {
    builder.curl(
        0x8c2430,
        [[-0.2, 0.03, 0.02], [-0.1, -0.05, -0.01], [0.1, -0.05, -0.01], [0.2, 0.03, 0.02]],
        [0.03; 2],
    );
}
