//! The pieces of the errands, and what each leaves behind.

use std::f32::consts::{FRAC_PI_2, PI};

use super::painted::{BRASS, INK, IVORY, SCARLET, STEEL, STRAW, TIMBER};
use super::{Builder, ORIGIN, around};
use crate::assets::islanders::{HANDBELLS, PEN_RADIUS};
use crate::bake::palette::{dark_wood, glowing, pale_wood};
use crate::bake::shapes::{at, two_sided};
use crate::bake::wildlife::crab_parts;
use crate::geometry::math::{Vec2, lerp, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::primitives::sphere;
use crate::geometry::transform::Transform;

pub(super) fn package(builder: &mut Builder, pose: Transform) {
    builder.slab(0xc89c64, [0.36, 0.28, 0.3], pose);
    builder.slab(SCARLET, [0.025, 0.286, 0.306], pose);
    builder.slab(SCARLET, [0.366, 0.286, 0.025], pose);
}

pub(super) fn parcel(builder: &mut Builder) {
    package(builder, at(0.0, 0.28, 0.0));
}

/// Builds the parcel's parachute, in the parcel's space.
pub(super) fn parachute(builder: &mut Builder) {
    builder.spun(0xf08428, &[(0.0, 2.5), (1.3, 2.0), (1.1, 2.5), (0.6, 2.85), (0.0, 2.95)], ORIGIN);
    around(4, at(0.0, 2.0, 1.28))
        .for_each(|rim| builder.stick(IVORY, [[0.0, 0.5, 0.0], rim.position.into()], 0.015));
}

pub(super) fn skep(builder: &mut Builder, pose: Transform) {
    for coil in 0..6 {
        let share = coil as f32 / 5.6;
        builder.hoop(
            STRAW,
            0.42 * (1.0 - share.powi(3)).sqrt() - 0.05,
            0.09,
            pose.carry(&at(0.0, 0.08 + 0.15 * coil as f32, 0.0)),
        );
    }
    builder.ball(STRAW, [0.19, 0.1, 0.19], pose.carry(&at(0.0, 0.88, 0.0)));
    builder.ball(INK, [0.1, 0.08, 0.05], pose.carry(&at(0.0, 0.1, -0.44)));
}

pub(super) fn hive(builder: &mut Builder) {
    stump(builder);
    skep(builder, at(0.0, 0.7, 0.0).scaled(1.2));
}

pub(super) fn stump(builder: &mut Builder) {
    builder.turn(&dark_wood(), 9, &[(0.85, -0.3), (0.58, 0.2), (0.54, 0.7)], ORIGIN);
    builder.turn(&pale_wood(), 9, &[(0.54, 0.7), (0.0, 0.7)], ORIGIN);
}

pub(super) fn bee(builder: &mut Builder) {
    builder.ball(0xffc820, [0.035, 0.035, 0.05], ORIGIN);
    builder.ball(INK, [0.037, 0.037, 0.014], ORIGIN);
    builder.ball(0xffffff, [0.05, 0.006, 0.02], at(0.0, 0.036, 0.0));
}

pub(super) fn bell_stand(builder: &mut Builder) {
    for bell in HANDBELLS {
        builder.curl(
            0x1f9490,
            [[bell.x, -0.3, 0.6], [bell.x, 2.6, 0.8], [bell.x, 2.6, 0.0], bell.into()],
            [0.06, 0.025],
        );
    }
}

/// Builds a bell that hangs from the origin.
pub(super) fn handbell(builder: &mut Builder) {
    builder.spun(
        BRASS,
        &[
            (0.0, -0.3),
            (0.3, -0.55),
            (0.32, -0.54),
            (0.22, -0.4),
            (0.17, -0.12),
            (0.1, -0.03),
            (0.0, 0.0),
        ],
        ORIGIN,
    );
    builder.ball(STEEL, [0.06; 3], at(0.0, -0.56, 0.0));
}

/// Builds a fence of three wires, for the birds that spell the tune. A bell of its size hangs at each wire's start.
pub(super) fn stave(builder: &mut Builder) {
    let height = |note: usize| 0.7 + 0.6 * note as f32;
    [-2.3, 2.3]
        .into_iter()
        .for_each(|x| builder.block(&dark_wood(), [0.08, 1.4, 0.08], at(x, 1.0, 0.0)));
    builder.block(&pale_wood(), [2.3, 1.1, 0.03], at(0.0, 1.4, 0.3));
    for note in 0..HANDBELLS.len() {
        builder.stick(INK, [[-2.3, height(note), 0.0], [2.3, height(note), 0.0]], 0.014);
        let bell = at(2.0, height(note), -0.05).scaled(0.6 - 0.17 * note as f32);
        builder.spun(
            BRASS,
            &[(0.0, -0.5), (0.32, -0.54), (0.2, -0.35), (0.14, -0.08), (0.0, 0.0)],
            bell,
        );
    }
}

/// Builds a small white bird, which is tinted where it is drawn.
pub(super) fn songbird(builder: &mut Builder) {
    builder.ball(0xffffff, [0.16, 0.12, 0.1], ORIGIN.turned(0.0, 0.0, -0.4));
    builder.ball(0xffffff, [0.08; 3], at(-0.11, 0.13, 0.0));
    builder.ball(0xffffff, [0.05, 0.018, 0.018], at(-0.21, 0.13, 0.0));
    builder.slab(0xffffff, [0.11, 0.015, 0.04], at(0.2, -0.06, 0.0).turned(0.0, 0.0, -0.4));
}

pub(super) fn hat(builder: &mut Builder) {
    builder.spun(
        0xc8306c,
        &[(0.0, 0.02), (0.44, -0.03), (0.44, 0.0), (0.2, 0.05), (0.18, 0.18), (0.0, 0.21)],
        ORIGIN,
    );
    builder.hoop(IVORY, 0.2, 0.03, at(0.0, 0.07, 0.0));
    builder.curl(
        0xffffff,
        [[0.16, 0.08, 0.0], [0.3, 0.5, 0.1], [0.1, 0.6, 0.3], [-0.1, 0.5, 0.45]],
        [0.07, 0.02],
    );
}

pub(super) fn goggles(builder: &mut Builder) {
    builder.hoop(TIMBER, 1.06, 0.07, ORIGIN);
    [-0.42, 0.42].into_iter().for_each(|x| {
        builder.hoop(BRASS, 0.33, 0.08, at(x, 0.0, -0.98).turned(-0.4 * x.signum(), FRAC_PI_2, 0.0))
    });
}

pub(super) fn cat(builder: &mut Builder) {
    const GINGER: u32 = 0xe8882c;
    builder.ball(GINGER, [0.17, 0.24, 0.2], at(0.0, 0.22, 0.03));
    builder.ball(IVORY, [0.1, 0.14, 0.08], at(0.0, 0.24, -0.11));
    builder.ball(GINGER, [0.14, 0.12, 0.12], at(0.0, 0.52, -0.05));
    builder.curl(
        GINGER,
        [[0.0, 0.05, 0.18], [0.4, 0.03, 0.3], [0.4, 0.1, 0.0], [0.3, 0.35, 0.0]],
        [0.04, 0.03],
    );
    for x in [-0.075, 0.075] {
        builder.spun(GINGER, &[(0.055, 0.0), (0.0, 0.12)], at(x, 0.59, -0.04));
        builder.ball(0x2c7c34, [0.02; 3], at(0.7 * x, 0.54, -0.155));
    }
    builder.slab(0xfffaf0, [0.15, 0.004, 0.1], at(0.0, 0.01, -0.3).turned(0.3, 0.0, 0.0));
}

pub(super) fn crab(builder: &mut Builder) {
    crab_parts().into_iter().for_each(|(colour, mesh)| builder.paint(colour, mesh, ORIGIN));
}

pub(super) fn crab_ring(builder: &mut Builder) {
    around(16, at(0.0, 0.03, PEN_RADIUS))
        .for_each(|shell| builder.ball(0xffe8dc, [0.17, 0.09, 0.12], shell));
    builder.spun(0x5cc0c8, &[(PEN_RADIUS, 0.03), (0.0, 0.03)], ORIGIN);
}

pub(super) fn timer_stand(builder: &mut Builder) {
    [-0.55, 0.55]
        .into_iter()
        .for_each(|x| builder.block(&dark_wood(), [0.06, 1.0, 0.08], at(x, 0.6, 0.0)));
    builder.stick(BRASS, [[-0.55, 1.4, 0.0], [0.55, 1.4, 0.0]], 0.025);
    builder.slab(0x34a050, [0.7, 0.08, 0.35], ORIGIN);
}

/// Builds an hourglass, whose waist is at the origin.
pub(super) fn hourglass(builder: &mut Builder) {
    for end in [ORIGIN, ORIGIN.turned(0.0, PI, 0.0)] {
        builder.spun(0xc4ecf4, &[(0.03, 0.0), (0.24, 0.22), (0.28, 0.4), (0.22, 0.52)], end);
        builder.spun(BRASS, &[(0.0, 0.5), (0.36, 0.52), (0.36, 0.58), (0.0, 0.58)], end);
    }
    builder.spun(0xf08428, &[(0.23, -0.52), (0.29, -0.4), (0.27, -0.3)], ORIGIN);
    around(3, at(0.0, 0.0, 0.33)).for_each(|Transform { position, .. }| {
        builder.stick(BRASS, [-0.52, 0.52].map(|y| [position.x, y, position.z]), 0.015)
    });
}

pub(super) fn cup(builder: &mut Builder) {
    builder.spun(
        BRASS,
        &[
            (0.24, 0.0),
            (0.22, 0.08),
            (0.05, 0.14),
            (0.05, 0.34),
            (0.26, 0.5),
            (0.32, 0.85),
            (0.0, 0.6),
        ],
        ORIGIN,
    );
    [-0.34, 0.34].into_iter().for_each(|x| {
        builder.hoop(BRASS, 0.14, 0.025, at(x, 0.65, 0.0).turned(0.0, FRAC_PI_2, 0.0))
    });
}

pub(super) fn easel(builder: &mut Builder) {
    [[-0.6, -0.2, -0.2], [0.6, -0.2, -0.2], [0.0, -0.2, 0.9]]
        .into_iter()
        .for_each(|foot| builder.stick(TIMBER, [foot, [0.0, 2.3, 0.2]], 0.035));
    builder.slab(IVORY, [0.75, 0.55, 0.02], at(0.0, 1.45, -0.02));
}

/// Builds the picture of the far side, in the easel's space.
pub(super) fn painting(builder: &mut Builder) {
    let patches = [
        (0x78b8e8, [0.7, 0.34], [0.0, 1.61]),
        (0x1f7ca0, [0.7, 0.16], [0.0, 1.11]),
        (0xe8b268, [0.55, 0.05], [0.0, 1.24]),
        (0xc8683c, [0.2, 0.09], [0.25, 1.36]),
        (0xa8553a, [0.17, 0.15], [-0.14, 1.42]),
        (0xfff0d4, [0.03, 0.16], [-0.14, 1.7]),
        (BRASS, [0.045, 0.035], [-0.14, 1.86]),
    ];
    for (layer, (colour, [width, height], [x, y])) in patches.into_iter().enumerate() {
        builder.slab(colour, [width, height, 0.025 + 0.002 * layer as f32], at(x, y, -0.02));
    }
}

pub(super) fn glass_whale(builder: &mut Builder) {
    let glass = glowing("whale_glass", 0x48b8f0, 0.7);
    builder.spun(IVORY, &[(0.5, -0.1), (0.2, 0.2), (0.16, 0.9), (0.0, 0.9)], ORIGIN);
    builder.add(&glass, sphere(14), at(0.0, 1.2, 0.0).stretched(vec3(0.75, 0.34, 0.36)));
    builder.add(
        &glass,
        sphere(10),
        at(0.75, 1.35, 0.0).turned(0.0, 0.0, 0.6).stretched(vec3(0.42, 0.13, 0.13)),
    );
    [-0.2, 0.2].into_iter().for_each(|z| {
        builder.add(&glass, sphere(8), at(1.1, 1.6, z).stretched(vec3(0.13, 0.04, 0.24)))
    });
    [-0.33, 0.33].into_iter().for_each(|z| builder.ball(INK, [0.035; 3], at(-0.42, 1.22, 0.9 * z)));
}

/// Builds a string of flags between two poles.
pub(super) fn bunting(builder: &mut Builder) {
    let line = |t: f32| vec3(lerp(-3.0, 3.0, t), 3.6 - 2.0 * t * (1.0 - t), 0.0);
    [-3.0, 3.0]
        .into_iter()
        .for_each(|x| builder.stick(IVORY, [[x, -0.3, 0.0], [x, 3.7, 0.0]], 0.04));
    for (flag, colour) in (0..12).zip([SCARLET, STRAW, 0x2f6f9f, 0xffffff].into_iter().cycle()) {
        let ([left, right], mut cloth) =
            ([flag, flag + 1].map(|at| line(at as f32 / 12.0)), Mesh::default());
        cloth.add_polygon(
            &[left, (left + right) / 2.0 - vec3(0.0, 0.55, 0.0), right]
                .map(|corner| (corner, Vec2::zeros())),
        );
        builder.paint(colour, two_sided(cloth), ORIGIN);
    }
}
