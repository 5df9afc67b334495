//! What makes each court a place of its own. Each of these is one bay of a ring round a court, which lies toward −z.

use std::f32::consts::{FRAC_PI_2, PI};

use super::{Builder, ORIGIN, around};
use crate::assets::model::Material;
use crate::bake::palette::{
    basalt, carved_sandstone, dark_wood, glowing, gold, iron, lava, limestone, lit_window,
    pale_wood, plain, sandstone, textured,
};
use crate::bake::shapes::{at, lathe, sweep, two_sided};
use crate::geometry::math::{bezier, lerp, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::noise::hash;
use crate::geometry::primitives::{sphere, torus};
use crate::geometry::transform::Transform;

fn paint(colour: u32) -> Material {
    plain(&format!("paint_{colour:x}"), colour, 0.7)
}

fn posts(builder: &mut Builder, material: &Material, [x, z]: [f32; 2], height: f32) {
    for (x, z) in [(-x, -z), (x, -z), (-x, z), (x, z)] {
        builder.rod(material, [vec3(x, -0.8, z), vec3(x, height, z)], 0.1);
    }
}

fn jar(builder: &mut Builder, material: &Material, pose: Transform) {
    builder.add(
        material,
        lathe(10, &[(0.2, 0.0), (0.42, 0.4), (0.38, 0.8), (0.15, 1.0), (0.22, 1.15), (0.0, 1.1)]),
        pose,
    );
}

/// Builds a stall of a caravanserai: a striped awning over a rug and jars.
pub(super) fn awning(builder: &mut Builder) {
    posts(builder, &dark_wood(), [2.0, 1.3], 3.0);
    for (stripe, colour) in (0..8).zip([0xc8402c, 0xfff0d4].into_iter().cycle()) {
        let x = 0.55 * (stripe as f32 - 3.5);
        builder.bar(&paint(colour), [0.275, 0.02, 1.7], at(x, 3.0, -0.1).turned(0.0, -0.2, 0.0));
        builder.bar(&paint(colour), [0.275, 0.2, 0.02], at(x, 2.48, -1.77));
    }
    builder.bar(&paint(0x2a5a8c), [1.6, 0.1, 1.0], ORIGIN);
    for (x, z, size) in [(-1.2, 0.6, 1.0), (-0.4, 0.8, 0.7), (1.2, 0.5, 1.2)] {
        jar(builder, &paint(0xb8643c), at(x, 0.08, z).scaled(size));
    }
}

/// Builds a wall of a buried library, whose pigeonholes still hold scrolls.
pub(super) fn shelves(builder: &mut Builder) {
    builder.stone(&sandstone(), [2.5, 2.6, 0.3], at(0.0, 1.4, 0.6));
    (0..5).for_each(|shelf| {
        builder.bar(&sandstone(), [2.4, 0.07, 0.45], at(0.0, 0.3 + 0.85 * shelf as f32, 0.0))
    });
    (0..4).for_each(|post| {
        builder.block(&carved_sandstone(), [0.16, 2.4, 0.5], at(1.6 * post as f32 - 2.4, 1.4, 0.0))
    });
    for scroll in (0..64).filter(|scroll| hash(*scroll, 3) < 0.6 && scroll % 16 % 5 > 0) {
        let middle = vec3(
            0.32 * (scroll % 16) as f32 - 2.4,
            0.5 + 0.85 * (scroll / 16) as f32,
            -0.2 * hash(scroll, 4),
        );
        let seat = Transform::at(middle).turned(0.0, -FRAC_PI_2, 0.0);
        builder.turn(
            &paint([0xfff0d4, 0xe8d0a0, 0x2fb5b0][scroll as usize % 3]),
            5,
            &[(0.13, -0.4), (0.13, 0.35), (0.0, 0.35)],
            seat,
        );
    }
}

/// Builds an instrument of an observatory: an armillary sphere on a plinth.
pub(super) fn sundial(builder: &mut Builder) {
    builder.facet(
        &carved_sandstone(),
        6,
        &[(1.0, -0.8), (0.9, 0.4), (0.4, 0.6), (0.3, 1.9), (0.0, 1.9)],
        ORIGIN,
    );
    for (yaw, pitch, radius) in [(0.0, FRAC_PI_2, 1.3), (1.2, 0.5, 1.15), (2.6, 1.0, 1.0)] {
        builder.add(
            &gold(),
            torus(0.05, 20, 4),
            at(0.0, 3.15, 0.0).turned(yaw, pitch, 0.0).scaled(radius),
        );
    }
    builder.rod(&gold(), [vec3(-0.9, 2.0, 0.4), vec3(0.9, 4.3, -0.4)], 0.04);
    builder.add(&paint(0x2fb5b0), sphere(10), at(0.0, 3.15, 0.0).scaled(0.3));
}

/// Builds a bench of straw hives under a little roof.
pub(super) fn beehives(builder: &mut Builder) {
    posts(builder, &dark_wood(), [1.9, 0.5], 1.9);
    builder.block(&pale_wood(), [2.0, 0.06, 0.6], at(0.0, 0.7, 0.0));
    builder.block(
        &textured("red_tiles", "pantiles", 0xc8603c, 1.0),
        [2.3, 0.07, 1.0],
        at(0.0, 1.95, 0.0).turned(0.0, 0.2, 0.0),
    );
    let coils: Vec<(f32, f32)> = (0..=10)
        .map(|coil| {
            (
                (0.46 + 0.04 * (coil % 2) as f32) * (1.0 - (coil as f32 / 10.0).powi(3)).sqrt(),
                0.095 * coil as f32,
            )
        })
        .collect();
    for x in [-1.2, 0.0, 1.2] {
        builder.add(&paint(0xe0b050), lathe(10, &coils), at(x, 0.76, 0.0));
        builder.bar(&paint(0x2a1c14), [0.09, 0.07, 0.05], at(x, 0.86, -0.46));
    }
}

/// Builds a bay of a tea garden: a red pergola with paper lanterns and a low table.
pub(super) fn pergola(builder: &mut Builder) {
    let lacquer = plain("lacquer", 0xc23b22, 0.45);
    posts(builder, &lacquer, [2.0, 1.1], 3.3);
    [-1.1, 1.1].into_iter().for_each(|z| builder.bar(&lacquer, [2.7, 0.1, 0.08], at(0.0, 3.3, z)));
    (-3..=3).for_each(|rafter| {
        builder.bar(&dark_wood(), [0.05, 0.07, 1.6], at(0.7 * rafter as f32, 3.47, 0.0))
    });
    for x in [-1.0, 1.0] {
        builder.add(&lit_window(), sphere(8), at(x, 2.85, -1.1).stretched(vec3(0.26, 0.34, 0.26)));
    }
    builder.block(&dark_wood(), [1.0, 0.45, 0.5], ORIGIN);
    jar(builder, &paint(0x2f6f9f), at(0.2, 0.45, 0.0).scaled(0.3));
}

/// Builds a hearth with a chimney, and an anvil before it.
pub(super) fn forge(builder: &mut Builder) {
    builder.stone(&basalt(), [1.6, 0.8, 1.0], at(0.0, 0.1, 0.4));
    builder.bar(&lava(), [1.0, 0.06, 0.55], at(0.0, 0.9, 0.2));
    builder.block(&basalt(), [1.4, 0.7, 0.25], at(0.0, 1.5, 1.1));
    builder.facet(
        &iron(),
        4,
        &[(0.0, 2.1), (1.9, 2.1), (0.6, 3.2), (0.5, 4.8), (0.0, 4.8)],
        at(0.0, 0.0, 0.4),
    );
    builder.turn(&dark_wood(), 8, &[(0.42, -0.5), (0.38, 0.55), (0.0, 0.55)], at(2.4, 0.0, -0.6));
    builder.block(&iron(), [0.5, 0.11, 0.17], at(2.4, 0.88, -0.6));
    builder.block(&iron(), [0.2, 0.14, 0.13], at(2.4, 0.66, -0.6));
}

/// Builds two ribs of a ship that was never planked, which lean in over the court.
pub(super) fn ribs(builder: &mut Builder) {
    for x in [-1.1, 1.1] {
        let rib = [vec3(x, -0.8, 0.0), vec3(x, 1.5, 1.8), vec3(x, 4.5, 1.0), vec3(x, 5.2, -1.4)];
        builder.add(&pale_wood(), sweep(4, 8, |t| (bezier(rib, t), lerp(0.34, 0.14, t))), ORIGIN);
    }
    [(0.9, 1.15), (1.5, 1.3)]
        .into_iter()
        .for_each(|(y, z)| builder.block(&dark_wood(), [2.0, 0.22, 0.06], at(0.0, y, z)));
}

/// Builds a bay of a boathouse, with a skiff upturned on trestles.
pub(super) fn boat_rack(builder: &mut Builder) {
    posts(builder, &pale_wood(), [2.3, 1.2], 3.0);
    for side in around(2, ORIGIN) {
        builder.block(
            &paint(0x2f6f9f),
            [2.7, 0.05, 0.95],
            side.carry(&at(0.0, 3.35, 0.8).turned(0.0, 0.5, 0.0)),
        );
        builder.block(&dark_wood(), [0.08, 0.7, 0.7], side.carry(&at(1.1, 0.1, 0.0)));
    }
    let hull = Mesh::surface(10, 6, |uv| {
        let width = (uv.x * PI).sin().max(0.0).powf(0.6);
        vec3(
            lerp(-2.1, 2.1, uv.x),
            0.8 + 0.6 * width.sqrt() * (uv.y * PI).sin(),
            0.7 * width * (uv.y * PI).cos(),
        )
    });
    builder.add(&paint(0xe2483a), two_sided(hull), ORIGIN);
}

/// Builds a glassblower's kiln, and a rack of what it has made.
pub(super) fn kiln(builder: &mut Builder) {
    builder.turn(
        &limestone(),
        12,
        &[(1.5, -0.8), (1.45, 1.2), (1.0, 2.4), (0.4, 3.1), (0.35, 4.2), (0.0, 4.2)],
        at(-0.8, 0.0, 0.3),
    );
    builder.add(&lava(), sphere(8), at(-0.8, 1.1, -1.0).stretched(vec3(0.45, 0.45, 0.25)));
    builder.block(&pale_wood(), [0.9, 0.7, 0.35], at(1.7, 0.2, -0.2));
    for (index, colour) in [0xff3a28, 0xffd83a, 0x3a7aff].into_iter().enumerate() {
        jar(
            builder,
            &glowing(&format!("float_{colour:x}"), colour, 0.8),
            at(1.15 + 0.55 * index as f32, 0.9, -0.2).scaled(0.5),
        );
    }
}

/// Builds a scallop that stands on its hinge, as the back of a seat.
pub(super) fn conch(builder: &mut Builder) {
    let shell = Mesh::surface(36, 5, |uv| {
        let (angle, flute) = (lerp(-1.25, 1.25, uv.x), (uv.x * 9.0 * PI).sin().abs());
        let reach = uv.y * (3.0 + 0.25 * flute) * (1.0 - 0.12 * angle * angle);
        vec3(
            reach * angle.sin() * 0.9,
            reach * angle.cos() + 0.3,
            0.9 * (uv.y * 2.4).sin() + 0.16 * flute * uv.y,
        )
    });
    builder.add(&plain("nacre", 0xffd8d0, 0.25), two_sided(shell), ORIGIN);
    builder.turn(&limestone(), 12, &[(1.1, -0.8), (1.0, 0.45), (0.0, 0.45)], ORIGIN);
    builder.add(&plain("pearl", 0xffffff, 0.12), sphere(10), at(0.0, 0.8, 0.0).scaled(0.36));
}
