//! The bases and the moving parts of the curios. A part's origin is its pivot, as `assets::curios` gives it.

use std::f32::consts::{FRAC_PI_2, PI};

use super::painted::{BRASS, INK, IVORY, SCARLET, STEEL, STRAW, TIMBER};
use super::{Builder, ORIGIN, around};
use crate::bake::nature::lump;
use crate::bake::palette::{dark_wood, lava, pale_wood, rock};
use crate::bake::shapes::{at, two_sided};
use crate::geometry::math::{lerp, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::primitives::sphere;
use crate::geometry::transform::Transform;

/// Returns the pose in which what is lathed round y points along −z.
fn forward() -> Transform {
    ORIGIN.turned(0.0, -FRAC_PI_2, 0.0)
}

/// Builds the letter box and the pot of flowers of a door, whose face is at the origin.
pub(super) fn doorstep(builder: &mut Builder) {
    builder.slab(BRASS, [0.2, 0.05, 0.02], at(0.0, 1.15, 0.0));
    builder.ball(BRASS, [0.05; 3], at(0.4, 1.3, -0.04));
    builder.spun(0xb8643c, &[(0.14, 0.0), (0.22, 0.34), (0.0, 0.3)], at(-1.3, 0.0, -0.3));
    builder.ball(0x4f9a34, [0.26, 0.19, 0.26], at(-1.3, 0.48, -0.3));
    around(5, at(0.0, 0.6, 0.17))
        .for_each(|bloom| builder.ball(SCARLET, [0.05; 3], at(-1.3, 0.0, -0.3).carry(&bloom)));
}

pub(super) fn knocker(builder: &mut Builder) {
    builder.ball(BRASS, [0.05; 3], ORIGIN);
    builder.hoop(BRASS, 0.11, 0.022, at(0.0, -0.12, 0.0).turned(0.0, FRAC_PI_2, 0.0));
}

pub(super) fn tripod(builder: &mut Builder) {
    around(3, at(0.0, -0.2, 0.55))
        .for_each(|foot| builder.stick(TIMBER, [foot.position.into(), [0.0, 1.35, 0.0]], 0.04));
    builder.ball(BRASS, [0.1; 3], at(0.0, 1.33, 0.0));
}

pub(super) fn spyglass(builder: &mut Builder) {
    let tube = at(0.0, 0.08, 0.0).turned(0.0, 0.12 - FRAC_PI_2, 0.0);
    builder.spun(
        BRASS,
        &[(0.0, -0.65), (0.045, -0.65), (0.05, -0.3), (0.08, -0.28), (0.085, 0.0)],
        tube,
    );
    builder.spun(0x27407c, &[(0.1, 0.0), (0.125, 0.7)], tube);
    builder.spun(BRASS, &[(0.125, 0.7), (0.15, 0.72), (0.15, 0.82), (0.0, 0.78)], tube);
}

pub(super) fn swing_frame(builder: &mut Builder) {
    for (x, z) in [(-1.3, -1.2), (-1.3, 1.2), (1.3, -1.2), (1.3, 1.2)] {
        builder.rod(&dark_wood(), [vec3(1.2 * x, -0.3, z), vec3(x, 3.55, -0.05 * z)], 0.08);
    }
    builder.rod(&pale_wood(), [vec3(-1.5, 3.45, 0.0), vec3(1.5, 3.45, 0.0)], 0.08);
}

pub(super) fn swing_seat(builder: &mut Builder) {
    [-0.38, 0.38]
        .into_iter()
        .for_each(|x| builder.stick(IVORY, [[x, 0.0, 0.0], [x, -2.75, 0.0]], 0.018));
    builder.slab(SCARLET, [0.46, 0.03, 0.16], at(0.0, -2.75, 0.0));
}

pub(super) fn gong_frame(builder: &mut Builder) {
    [-1.0, 1.0].into_iter().for_each(|x| builder.slab(SCARLET, [0.07, 1.4, 0.07], at(x, 1.1, 0.0)));
    builder.curl(
        INK,
        [[-1.4, 2.65, 0.0], [-0.8, 2.3, 0.0], [0.8, 2.3, 0.0], [1.4, 2.65, 0.0]],
        [0.08; 2],
    );
}

pub(super) fn gong_disc(builder: &mut Builder) {
    [-0.3, 0.3]
        .into_iter()
        .for_each(|x| builder.stick(IVORY, [[x, 0.1, 0.0], [x, -0.4, 0.0]], 0.012));
    builder.spun(
        BRASS,
        &[(0.0, -0.02), (0.7, -0.06), (0.68, 0.03), (0.22, 0.05), (0.14, 0.13), (0.0, 0.15)],
        at(0.0, -1.0, 0.0).carry(&forward()),
    );
}

pub(super) fn drum_shell(builder: &mut Builder) {
    builder.spun(SCARLET, &[(1.55, -0.3), (1.6, 0.0), (1.45, 0.16), (0.0, 0.16)], ORIGIN);
    builder.hoop(BRASS, 1.45, 0.05, at(0.0, 0.17, 0.0));
}

pub(super) fn drum_skin(builder: &mut Builder) {
    for (colour, outer, inner) in
        [(IVORY, 1.42, 0.8), (0x2f6f9f, 0.8, 0.6), (IVORY, 0.6, 0.3), (SCARLET, 0.3, 0.0)]
    {
        builder.spun(colour, &[outer, inner].map(|radius: f32| (radius, -0.03 * radius)), ORIGIN);
    }
}

pub(super) fn blowhole(builder: &mut Builder) {
    builder.spun(0xe8d890, &[(2.2, -0.2), (1.3, 0.12), (0.9, 0.1)], ORIGIN);
    builder.spun(0x28b8c0, &[(0.95, 0.1), (0.35, 0.08)], ORIGIN);
    builder.spun(0x0c3c58, &[(0.35, 0.08), (0.0, 0.08)], ORIGIN);
    (0..)
        .zip(around(9, at(0.0, 0.0, 1.75)))
        .for_each(|(seed, seat)| builder.add(&rock(), lump(vec3(0.3, 0.16, 0.22), 9, seed), seat));
}

pub(super) fn mast(builder: &mut Builder) {
    builder.spun(IVORY, &[(0.3, -0.3), (0.26, 0.2), (0.09, 0.3), (0.055, 5.0), (0.0, 5.0)], ORIGIN);
    builder.ball(BRASS, [0.11; 3], at(0.0, 5.05, 0.0));
}

pub(super) fn sails(builder: &mut Builder) {
    builder.ball(BRASS, [0.14, 0.14, 0.26], ORIGIN);
    for (blade, colour) in (0..6).zip([SCARLET, IVORY, 0x2f6f9f].into_iter().cycle()) {
        let arm = ORIGIN.turned(0.0, 0.0, blade as f32 * PI / 3.0);
        builder.ball(
            colour,
            [0.3, 0.62, 0.02],
            arm.carry(&at(0.0, 0.72, -0.05).turned(0.4, 0.0, 0.0)),
        );
    }
}

/// Builds a flag, whose hoist is along y from the origin.
pub(super) fn flag(builder: &mut Builder) {
    for (stripe, colour) in [SCARLET, IVORY, 0x2f6f9f].into_iter().enumerate() {
        let cloth = Mesh::surface(8, 1, |uv| {
            vec3(
                0.08 + 1.5 * uv.x,
                0.3 * (stripe as f32 + uv.y) - 0.2 * uv.x * uv.x,
                0.12 * uv.x * (uv.x * 8.0).sin(),
            )
        });
        builder.paint(colour, two_sided(cloth), ORIGIN);
    }
}

pub(super) fn crook(builder: &mut Builder) {
    builder.curl(
        TIMBER,
        [[0.0, -0.3, 0.0], [0.0, 3.2, 0.3], [0.0, 3.3, -0.9], [0.0, 2.5, -0.9]],
        [0.06, 0.02],
    );
}

pub(super) fn chime_tubes(builder: &mut Builder) {
    builder.spun(SCARLET, &[(0.0, -0.16), (0.3, -0.18), (0.0, 0.0)], ORIGIN);
    for (index, Transform { position, .. }) in around(6, at(0.0, 0.0, 0.24)).enumerate() {
        builder.stick(
            [0x9ce0f0, BRASS][index % 2],
            [-0.2, -0.7 - 0.12 * index as f32].map(|y| [position.x, y, position.z]),
            0.032,
        );
    }
}

pub(super) fn pump_body(builder: &mut Builder) {
    builder.spun(
        0x2c6c4c,
        &[(0.24, -0.2), (0.22, 0.15), (0.12, 0.22), (0.13, 1.25), (0.18, 1.3), (0.0, 1.45)],
        ORIGIN,
    );
    builder.curl(
        0x2c6c4c,
        [[0.0, 1.0, 0.0], [0.0, 1.15, -0.3], [0.0, 1.1, -0.55], [0.0, 0.9, -0.55]],
        [0.06, 0.05],
    );
    builder.spun(STEEL, &[(0.2, 0.0), (0.28, 0.4), (0.25, 0.32)], at(0.0, 0.0, -0.55));
    builder.spun(0x48a8d8, &[(0.25, 0.32), (0.0, 0.32)], at(0.0, 0.0, -0.55));
}

pub(super) fn pump_handle(builder: &mut Builder) {
    builder.curl(
        INK,
        [[0.0, 0.0, 0.0], [0.0, 0.25, 0.3], [0.0, -0.2, 0.5], [0.0, -0.45, 0.75]],
        [0.03, 0.04],
    );
}

pub(super) fn chest_body(builder: &mut Builder) {
    builder.block(&dark_wood(), [0.58, 0.32, 0.36], at(0.0, 0.22, 0.0));
    builder.slab(INK, [0.5, 0.005, 0.29], at(0.0, 0.54, 0.0));
    [-0.38, 0.38]
        .into_iter()
        .for_each(|x| builder.slab(BRASS, [0.04, 0.31, 0.37], at(x, 0.22, 0.0)));
    builder.slab(IVORY, [0.18, 0.03, 0.13], at(-0.2, 0.56, 0.0).turned(0.3, 0.0, 0.0));
    builder.spun(SCARLET, &[(0.1, 0.0), (0.1, 0.12), (0.0, 0.13)], at(0.22, 0.52, 0.0));
}

pub(super) fn chest_lid(builder: &mut Builder) {
    builder.block(&dark_wood(), [0.59, 0.09, 0.37], at(0.0, 0.08, -0.36));
    [-0.38, 0.38]
        .into_iter()
        .for_each(|x| builder.slab(BRASS, [0.04, 0.095, 0.38], at(x, 0.085, -0.36)));
    builder.slab(BRASS, [0.06, 0.09, 0.015], at(0.0, 0.0, -0.74));
}

pub(super) fn rocket_stand(builder: &mut Builder) {
    builder.turn(&pale_wood(), 10, &[(0.36, -0.2), (0.44, 0.3), (0.38, 0.65), (0.0, 0.62)], ORIGIN);
    [0.1, 0.52].into_iter().for_each(|y| builder.hoop(STEEL, 0.42, 0.025, at(0.0, y, 0.0)));
}

pub(super) fn rocket(builder: &mut Builder) {
    builder.stick(STRAW, [[0.0, -0.5, 0.0], [0.0, 0.4, 0.0]], 0.015);
    [SCARLET, IVORY, SCARLET].into_iter().enumerate().for_each(|(band, colour)| {
        builder.spun(colour, &[(0.11, 0.0), (0.11, 0.18)], at(0.0, 0.2 + 0.18 * band as f32, 0.0))
    });
    builder.spun(0x2f6f9f, &[(0.0, 0.72), (0.17, 0.72), (0.0, 1.05)], ORIGIN);
}

/// Makes one valve of a clam, whose hinge is at the origin. It bulges up, or down if `bulge` is negative.
fn valve(bulge: f32) -> Mesh {
    two_sided(Mesh::surface(28, 5, |uv| {
        let (angle, flute) = (lerp(-1.1, 1.1, uv.x), (uv.x * 7.0 * PI).sin().abs());
        let reach = uv.y * (1.3 + 0.1 * flute) * (1.0 - 0.2 * angle * angle);
        vec3(
            reach * angle.sin(),
            bulge * (uv.y * PI).sin() * (1.0 - 0.6 * angle * angle + 0.2 * flute),
            -reach * angle.cos(),
        )
    }))
}

pub(super) fn clam_bed(builder: &mut Builder) {
    builder.paint(0xf8c0c8, valve(-0.26), at(0.0, 0.3, 0.7));
    builder.ball(0xffffff, [0.17; 3], at(0.0, 0.24, 0.0));
}

pub(super) fn clam_lid(builder: &mut Builder) {
    builder.paint(0xb49cf0, valve(0.34), ORIGIN);
}

pub(super) fn horn(builder: &mut Builder) {
    builder.curl(
        BRASS,
        [[0.0, 0.05, 0.7], [0.0, -0.1, 0.2], [0.0, 0.05, -0.2], [0.0, 0.25, -0.5]],
        [0.025, 0.12],
    );
    builder.spun(
        BRASS,
        &[(0.12, 0.0), (0.2, 0.25), (0.46, 0.45), (0.18, 0.3), (0.0, 0.1)],
        at(0.0, 0.25, -0.5).turned(0.0, -1.0, 0.0),
    );
}

pub(super) fn stove(builder: &mut Builder) {
    builder.spun(
        INK,
        &[(0.36, -0.1), (0.26, 0.15), (0.38, 0.5), (0.32, 0.8), (0.4, 0.85), (0.0, 0.85)],
        ORIGIN,
    );
    builder.add(&lava(), sphere(8), at(0.0, 0.48, -0.3).scaled(0.13));
}

pub(super) fn kettle(builder: &mut Builder) {
    builder.spun(
        0xd87840,
        &[(0.26, 0.0), (0.3, 0.12), (0.22, 0.32), (0.05, 0.38), (0.0, 0.45)],
        ORIGIN,
    );
    builder.curl(
        0xd87840,
        [[0.22, 0.12, 0.0], [0.4, 0.15, 0.0], [0.32, 0.35, 0.0], [0.42, 0.42, 0.0]],
        [0.06, 0.025],
    );
    builder.curl(
        INK,
        [[-0.2, 0.3, 0.0], [-0.25, 0.7, 0.0], [0.25, 0.7, 0.0], [0.2, 0.3, 0.0]],
        [0.02; 2],
    );
}

pub(super) fn anvil(builder: &mut Builder) {
    builder.turn(&dark_wood(), 8, &[(0.46, -0.3), (0.4, 0.55), (0.0, 0.55)], ORIGIN);
    builder.slab(STEEL, [0.18, 0.12, 0.13], at(0.0, 0.66, 0.0));
    builder.slab(STEEL, [0.36, 0.08, 0.16], at(0.0, 0.85, 0.0));
    builder.spun(
        STEEL,
        &[(0.09, 0.0), (0.0, 0.4)],
        at(-0.36, 0.85, 0.0).turned(0.0, 0.0, FRAC_PI_2),
    );
}

pub(super) fn hammer(builder: &mut Builder) {
    builder.stick(STRAW, [[0.0, 0.0, 0.0], [-0.7, 0.06, 0.0]], 0.025);
    builder.slab(0xa0a4b0, [0.07, 0.12, 0.07], at(-0.7, 0.06, 0.0));
}

pub(super) fn dustpan(builder: &mut Builder) {
    builder.slab(SCARLET, [0.2, 0.012, 0.17], at(0.5, 0.03, 0.0));
    builder.slab(SCARLET, [0.2, 0.06, 0.012], at(0.5, 0.08, 0.17));
    builder.stick(SCARLET, [[0.5, 0.1, 0.17], [0.5, 0.14, 0.45]], 0.02);
}

pub(super) fn broom(builder: &mut Builder) {
    builder.stick(TIMBER, [[0.0, 0.4, 0.0], [0.0, -0.85, 0.0]], 0.025);
    builder.spun(STRAW, &[(0.0, -1.28), (0.24, -1.3), (0.12, -0.95), (0.04, -0.8)], ORIGIN);
    builder.hoop(SCARLET, 0.1, 0.02, at(0.0, -0.92, 0.0));
}

pub(super) fn stake(builder: &mut Builder) {
    builder.stick(TIMBER, [[0.0, -0.3, 0.0], [0.0, 1.5, 0.0]], 0.05);
}

pub(super) fn scarecrow(builder: &mut Builder) {
    builder.spun(
        0x3c64a0,
        &[(0.0, -0.6), (0.36, -0.7), (0.24, 0.0), (0.2, 0.25), (0.0, 0.32)],
        ORIGIN,
    );
    builder.stick(0x3c64a0, [[-0.75, 0.15, 0.0], [0.75, 0.15, 0.0]], 0.09);
    for side in [-1.0, 1.0] {
        builder.spun(
            STRAW,
            &[(0.05, 0.0), (0.15, 0.22), (0.0, 0.2)],
            at(0.72 * side, 0.15, 0.0).turned(0.0, 0.0, -FRAC_PI_2 * side),
        );
        builder.ball(INK, [0.03; 3], at(0.08 * side, 0.55, -0.21));
    }
    builder.ball(0xf08428, [0.24, 0.2, 0.23], at(0.0, 0.5, 0.0));
    builder.spun(
        INK,
        &[(0.0, 0.0), (0.38, 0.0), (0.17, 0.04), (0.16, 0.26), (0.0, 0.27)],
        at(0.0, 0.64, 0.0).turned(0.0, 0.0, 0.2),
    );
}
