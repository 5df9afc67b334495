//! The pieces of the land riddles of Dunes.

use std::f32::consts::{FRAC_PI_2, PI, TAU};

use super::{Builder, ORIGIN, around, turned};
use crate::assets::model::Material;
use crate::assets::riddle_kit::{
    BORE_CIRCLE, DRUM_HEIGHT, MARK_PANEL, PARAPET_HEIGHT, RING_RADIUS, SPAN_LENGTH,
};
use crate::bake::palette::{
    carved_sandstone, dark_wood, gold, plain, sandstone, textured, whitewash,
};
use crate::bake::shapes::{at, sweep};
use crate::geometry::math::{UP, Vec2, lift, on_circle, vec2, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::primitives::around_y;
use crate::geometry::transform::Transform;

fn lapis() -> Material {
    plain("lapis", 0x0f1d3d, 0.9)
}

fn turquoise() -> Material {
    plain("turquoise", 0x2fb5b0, 0.35)
}

/// Builds the low kerb of a ring, and the lines between its sectors.
pub(super) fn ring_kerb(builder: &mut Builder) {
    around(40, at(0.0, -0.06, RING_RADIUS))
        .for_each(|seat| builder.bar(&turquoise(), [0.36, 0.12, 0.1], seat));
    for line in around(8, at(0.0, -0.07, 0.5 * RING_RADIUS + 0.4)) {
        builder.bar(&whitewash(), [0.06, 0.12, 0.5 * RING_RADIUS - 0.5], line);
    }
}

pub(super) fn marked_obelisk(builder: &mut Builder) {
    let (height, half) = (MARK_PANEL.0, MARK_PANEL.1 - 0.03);
    builder.facet(&carved_sandstone(), 4, &[(0.85, -0.5), (0.8, 2.0), (0.45, 6.9)], ORIGIN);
    builder.block(&lapis(), [half, 0.72, half], at(0.0, height, 0.0));
    [-0.8, 0.8].into_iter().for_each(|y| {
        builder.block(&gold(), [half + 0.05, 0.09, half + 0.05], at(0.0, height + y, 0.0))
    });
    builder.turn(&gold(), 8, &[(0.2, 6.8), (0.55, 7.1), (0.6, 7.3), (0.0, 7.2)], ORIGIN);
}

/// Builds an obelisk whose panels are blank, with a spindle for its drum and a pole for its pinwheel.
pub(super) fn pierced_obelisk(builder: &mut Builder) {
    builder.facet(&sandstone(), 4, &[(0.85, -0.5), (0.55, 3.4), (0.0, 4.7)], ORIGIN);
    builder.rod(&gold(), [UP * 4.3, UP * DRUM_HEIGHT], 0.09);
    let pole = lift(on_circle(FRAC_PI_2) * 1.08 * RING_RADIUS, 0.0);
    builder.rod(&dark_wood(), [pole - UP * 0.3, pole + UP * 1.7], 0.035);
}

/// Builds a drum along z, with eight bores through it.
pub(super) fn drum(builder: &mut Builder) {
    let along_z = |seat: Vec2| Transform::at(seat.push(0.0)).turned(0.0, FRAC_PI_2, 0.0);
    builder.turn(
        &carved_sandstone(),
        24,
        &[(2.05, -1.1), (2.25, -0.9), (2.25, 0.9), (2.05, 1.1)],
        along_z(Vec2::zeros()),
    );
    builder.turn(&turquoise(), 24, &[(2.29, -0.25), (2.29, 0.25)], along_z(Vec2::zeros()));
    // Each eighth of a face is a fan of quads, from a bore out to the edge of its wedge.
    for (bore, end) in (0..8).flat_map(|bore| [(bore, -1.0), (bore, 1.0)]) {
        let wedge = ORIGIN.turned(0.0, 0.0, (bore as f32 + 0.5) * TAU / 8.0);
        let (hole, rim) = (
            |step: u32| vec2(BORE_CIRCLE, 0.0) + on_circle(step as f32 * TAU / 12.0) * 0.43,
            |share: f32, radius: f32| on_circle(share * TAU / 16.0) * radius,
        );
        let edge = [
            rim(0.0, 2.07),
            rim(0.5, 2.07),
            rim(1.0, 2.07),
            rim(1.0, 1.4),
            rim(1.0, 1.0),
            rim(1.0, 0.6),
            Vec2::zeros(),
        ];
        let edge = |step: u32| {
            if step <= 6 {
                edge[step as usize]
            } else {
                vec2(edge[12 - step as usize].x, -edge[12 - step as usize].y)
            }
        };
        for step in 0..12 {
            let mut cap = [hole(step), edge(step), edge(step + 1), hole(step + 1)]
                .map(|at| wedge.point(at.push(1.1 * end)));
            let mut tube = [(step, 0.0), (step, 1.1), (step + 1, 1.1), (step + 1, 0.0)]
                .map(|(at, z)| wedge.point(hole(at).push(z * end)));
            if end < 0.0 {
                cap.reverse();
                tube.reverse();
            }
            builder.face(&lapis(), cap);
            builder.face(&lapis(), tube);
        }
    }
}

/// Builds the plug that shuts a bore from within.
pub(super) fn plug(builder: &mut Builder) {
    builder.turn(
        &plain("plug", 0x30343c, 0.9),
        10,
        &[(0.0, -0.4), (0.47, -0.4), (0.47, 0.4), (0.0, 0.4)],
        ORIGIN.turned(0.0, FRAC_PI_2, 0.0),
    );
}

/// Builds the dark table on a mesa's top, which holds its marks.
pub(super) fn mesa_table(builder: &mut Builder) {
    builder.facet(&sandstone(), 8, &[(8.0, -3.0), (8.0, 0.25), (7.2, 0.28)], turned(1.0 / 16.0));
    builder.facet(&lapis(), 8, &[(7.2, 0.28), (0.0, 0.28)], turned(1.0 / 16.0));
    around(8, at(0.0, 0.2, 8.6))
        .for_each(|spoke| builder.block(&turquoise(), [0.3, 0.2, 1.5], spoke));
}

/// Builds a pinwheel that turns about y.
pub(super) fn pinwheel(builder: &mut Builder) {
    for (vane, colour) in around(6, at(0.05, 0.0, 0.24).turned(0.0, 0.0, 0.4))
        .zip([0xe8402c, 0xfff0d4].into_iter().cycle())
    {
        builder.bar(&plain(&format!("paint_{colour:x}"), colour, 0.7), [0.1, 0.008, 0.22], vane);
    }
}

/// Builds a step whose top is at the origin, on a pier that reaches far down. It is a metre deep along z.
pub(super) fn step(builder: &mut Builder, tread: &Material, pier: &Material) {
    builder.block(tread, [2.0, 0.2, 0.56], at(0.0, -0.2, 0.0));
    builder.block(pier, [1.8, 12.0, 0.52], at(0.0, -12.3, 0.0));
    for x in [-1.95, 1.95] {
        builder.bar(
            pier,
            [0.16, PARAPET_HEIGHT / 2.0 + 0.2, 0.5],
            at(x, PARAPET_HEIGHT / 2.0 - 0.3, 0.0),
        );
        builder.block(tread, [0.24, 0.07, 0.56], at(x, PARAPET_HEIGHT - 0.07, 0.0));
    }
}

pub(super) fn sand_step(builder: &mut Builder) {
    step(builder, &sandstone(), &carved_sandstone());
    [-1.95, 1.95]
        .into_iter()
        .for_each(|x| builder.bar(&turquoise(), [0.18, 0.09, 0.5], at(x, 0.5, 0.0)));
}

/// Builds the body of the colossus, with its right elbow at the origin. Its neck is at x = 14.
pub(super) fn colossus_body(builder: &mut Builder) {
    let stone = sandstone();
    builder.stone(&stone, [7.6, 6.5, 4.4], at(14.0, 2.5, 2.0));
    builder.stone(&stone, [6.0, 7.0, 3.8], at(14.0, -9.5, 2.0));
    builder.stone(&stone, [8.5, 7.0, 7.5], at(14.0, -21.5, -1.5));
    builder.block(&turquoise(), [6.15, 0.6, 3.95], at(14.0, -6.0, 2.0));
    builder.facet(&stone, 8, &[(3.0, 8.5), (2.6, 12.0)], at(14.0, 0.0, 2.0));
    for (index, material) in [turquoise(), gold(), carved_sandstone()].iter().enumerate() {
        let radius = 3.2 + 0.9 * index as f32;
        let collar = sweep(4, 14, |t| {
            (vec3(14.0 + radius * (t * PI).cos(), 8.6 - radius * (t * PI).sin(), -2.4), 0.45)
        });
        builder.add(material, collar, ORIGIN);
    }
    for side in [-1.0, 1.0] {
        builder.stone(&stone, [2.6, 2.4, 2.9], at(14.0 + 8.4 * side, 6.2, 2.0));
    }
    builder.stone(&stone, [1.9, 4.6, 2.1], at(4.6, 0.8, 1.2).turned(0.0, 0.15, -0.22));
    builder.stone(&stone, [3.4, 2.0, 2.2], at(1.2, -2.5, 0.4));
    builder.stone(&stone, [1.9, 6.5, 2.1], at(23.8, -2.0, 1.6).turned(0.0, 0.1, 0.1));
    builder.stone(&stone, [1.8, 1.7, 5.0], at(23.0, -9.5, -3.0).turned(0.4, -0.3, 0.0));
}

/// Builds the forearm of the colossus, with its hand open and its palm up.
pub(super) fn colossus_arm(builder: &mut Builder) {
    let stone = sandstone();
    builder.block(&stone, [2.3, 1.9, 6.2], at(0.0, -1.9, -5.4));
    builder.block(&stone, [1.9, 1.5, 5.0], at(0.0, -1.52, -15.6));
    builder.block(&stone, [2.9, 0.9, 2.9], at(0.0, -0.9, -22.8));
    [-17.2, -18.6]
        .into_iter()
        .for_each(|z| builder.block(&turquoise(), [2.1, 1.66, 0.4], at(0.0, -1.56, z)));
    for (finger, length) in [2.3, 2.9, 3.0, 2.5].into_iter().enumerate() {
        builder.block(
            &stone,
            [0.7, 0.6, length],
            at(1.42 * (finger as f32 - 1.5), -0.62, 5.0 - SPAN_LENGTH - length),
        );
    }
    builder.stone(&stone, [0.75, 0.7, 2.3], at(-3.7, -0.3, -23.0).turned(0.6, 0.25, 0.0));
}

/// Builds the dune that buries a door.
pub(super) fn drift(builder: &mut Builder) {
    let dune = Mesh::surface(32, 30, |uv| {
        let ripple = 1.0 + 0.1 * (uv.x * 2.0 * TAU).sin() + 0.05 * (uv.x * 5.0 * TAU).cos();
        let ridge =
            0.09 * (uv.y * 15.0 * PI + 2.0 * (uv.x * 3.0 * TAU).sin()).cos() * (1.0 - uv.y).sqrt();
        // The skirt goes on down, so that it meets a path that climbs to the door.
        around_y(uv.x) * 14.0 * (1.0 - uv.y) * ripple
            + UP * (5.6 - 10.0 * (1.0 - uv.y).powf(1.35) + ridge)
    });
    builder.add(
        &textured("drift_sand", "cloth", 0xe0a860, 0.85),
        dune.with_uv(|vertex| vertex.position.xz() * 0.9),
        ORIGIN,
    );
}

/// Builds a toy like the player's aeroplane, a metre across the wings, which flies along −z.
pub(super) fn toy_aeroplane(builder: &mut Builder) {
    let (red, white) = (plain("lacquer", 0xc23b22, 0.45), plain("toy_white", 0xf4f0e8, 0.3));
    let body = [(0.0, -0.45), (0.03, -0.42), (0.09, 0.1), (0.08, 0.3), (0.0, 0.38)];
    builder.turn(&red, 8, &body, ORIGIN.turned(0.0, -FRAC_PI_2, 0.0));
    builder.bar(&red, [0.5, 0.012, 0.09], at(0.0, -0.02, -0.1));
    builder.bar(&red, [0.18, 0.01, 0.05], at(0.0, 0.01, 0.38));
    builder.bar(&white, [0.01, 0.08, 0.05], at(0.0, 0.09, 0.38));
    builder.bar(&white, [0.16, 0.012, 0.008], at(0.0, 0.0, -0.38));
    [-0.36, 0.36]
        .into_iter()
        .for_each(|x| builder.bar(&white, [0.05, 0.015, 0.092], at(x, -0.02, -0.1)));
}
