//! The plinth, the goal, rock, and plain marks.

use std::f32::consts::{FRAC_PI_4, TAU};

use super::{Kit, extruded, polar, star, stepped, white};
use crate::assets::board_kit::{KERB_TOP, KitPart::*};
use crate::assets::model::Material;
use crate::bake::nature::lump;
use crate::bake::palette::{dark_wood, gold, limestone, plain, textured};
use crate::bake::shapes::{at, block, chipped_block, rod};
use crate::game::board_mode::site::{FLOOR, KERB};
use crate::geometry::math::{UP, Vec3, vec2, vec3};
use crate::geometry::primitives::{cube, sphere, torus};

pub(super) fn add(kit: &mut Kit) {
    plinth(kit);
    goal(kit);
    let rock = textured("white_rock", "rock", 0xffffff, 1.0);
    kit.add(Rock, &rock, lump(vec3(0.47, 0.5, 0.45), 20, 7), at(-0.02, 0.14, -0.03));
    kit.add(Rock, &rock, lump(vec3(0.24, 0.25, 0.22), 13, 17), at(0.26, 0.06, 0.26));
    kit.add(Rock, &rock, lump(vec3(0.2, 0.17, 0.2), 12, 27), at(-0.28, 0.04, 0.28));
    kit.add(Rock, &rock, lump(vec3(0.2, 0.2, 0.18), 12, 37), at(0.27, 0.04, -0.3));

    let arrow = [
        (0.1, 0.26),
        (0.1, -0.02),
        (0.27, -0.02),
        (0.0, -0.34),
        (-0.27, -0.02),
        (-0.1, -0.02),
        (-0.1, 0.26),
    ];
    let arrow = arrow.map(|(x, z)| vec2(x, z + 0.06));
    kit.add(Arrow, &white(), extruded(&arrow, 0.05), at(0.0, 0.0, -0.03));
    // The marks below reach a metre from their middle, and are scaled where they are used.
    kit.add(Disc, &white(), polar(24, 0.1, |_| 1.0), at(0.0, 0.0, 0.0));
    kit.add(
        Triangle,
        &white(),
        polar(3, 0.1, |_| 1.3),
        at(0.0, 0.0, 0.25).turned(TAU / 2.0, 0.0, 0.0),
    );
    kit.add(
        Square,
        &white(),
        star(4, 1.2, 1.2 * FRAC_PI_4.cos(), 0.1),
        at(0.0, 0.0, 0.0).turned(FRAC_PI_4, 0.0, 0.0),
    );
    kit.add(Ring, &white(), torus(0.14, 32, 6), at(0.0, 0.0, 0.0));
    kit.add(Ball, &plain("polished", 0xffffff, 0.2), sphere(16), at(0.0, 0.0, 0.0));
    kit.add(
        Beam,
        &Material { opacity: 0.3, ..plain("light", 0xffffff, 1.0) },
        cube(),
        at(0.0, 0.0, 0.0),
    );
}

/// Builds the parts of the plinth. A kerb is a metre of the wall, along x, with the board on its −z side.
fn plinth(kit: &mut Kit) {
    let (stone, carved) = (
        textured("white_stone", "stone", 0xffffff, 1.0),
        textured("white_carving", "carving", 0xf0f0f0, 1.0),
    );
    let half = KERB / 2.0;
    kit.add(
        Kerb,
        &stone,
        chipped_block(vec3(0.497, 0.16, half), 0.035, 3, 4),
        at(0.0, KERB_TOP - 0.16, 0.0),
    );
    kit.add(
        Kerb,
        &carved,
        block(vec3(0.5, 0.25, half - 0.04), 0.01, 0),
        at(0.0, KERB_TOP - 0.56, -0.03),
    );
    for (course, out) in [(0, 0.03), (1, 0.16), (2, 0.3)] {
        let height = KERB_TOP - 0.93 - 0.27 * course as f32;
        kit.add(
            Kerb,
            &stone,
            chipped_block(vec3(0.495, 0.135, half + out / 2.0), 0.03, 4, 9 + course),
            at(0.0, height, out / 2.0),
        );
    }
    let shaft = vec3(half + 0.07, (FLOOR + 0.2) / 2.0, half + 0.07);
    kit.add(Post, &stone, chipped_block(shaft, 0.04, 2, 2), at(0.0, 0.2 - shaft.y, 0.0));
    kit.add(Post, &stone, chipped_block(vec3(0.52, 0.3, 0.52), 0.04, 5, 6), at(0.0, -1.1, 0.0));
    kit.add(
        Post,
        &stone,
        block(vec3(half + 0.11, 0.05, half + 0.11), 0.025, 3),
        at(0.0, 0.22, 0.0),
    );
    kit.add(
        Post,
        &stone,
        stepped(4, &[(0.27, 0.0), (0.27, 0.03), (0.0, 0.17)]),
        at(0.0, 0.27, 0.0).turned(FRAC_PI_4, 0.0, 0.0),
    );
    kit.add(Slab, &stone, chipped_block(vec3(0.488, 0.2, 0.488), 0.028, 2, 11), at(0.0, -0.2, 0.0));
}

fn goal(kit: &mut Kit) {
    kit.add(
        Dais,
        &limestone(),
        stepped(28, &[(0.47, -0.1), (0.47, 0.03), (0.44, 0.055), (0.0, 0.055)]),
        at(0.0, 0.0, 0.0),
    );
    kit.add(Dais, &plain("enamel", 0x14406e, 0.4), polar(28, 0.01, |_| 0.38), at(0.0, 0.055, 0.0));
    kit.add(Dais, &gold(), torus(0.06, 28, 6), at(0.0, 0.06, 0.0).scaled(0.39));
    for yaw in [FRAC_PI_4, -FRAC_PI_4] {
        kit.add(
            Saltire,
            &white(),
            block(vec3(0.3, 0.012, 0.055), 0.008, 0),
            at(0.0, 0.07, 0.0).turned(yaw, 0.0, 0.0),
        );
    }
    kit.add(Flagpole, &dark_wood(), rod(Vec3::zeros(), UP * 1.0, 0.018), at(0.0, 0.0, 0.0));
    kit.add(Flagpole, &gold(), sphere(8), at(0.0, 1.02, 0.0).scaled(0.04));
    // The pennant flies along +x from its origin, in the plane y = 0.
    let pennant = [vec2(-0.1, 0.16), vec2(0.42, 0.0), vec2(-0.1, -0.16)];
    kit.add(Pennant, &white(), extruded(&pennant, 0.014), at(0.1, 0.0, 0.0));
}
