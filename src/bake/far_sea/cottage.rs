//! A cottage of the harbour: plaster on a footing of rubble, under pantiles. Its door looks along −z.

use std::f32::consts::{FRAC_PI_2, FRAC_PI_4, PI};

use super::painted::{BRASS, INK, IVORY, SCARLET, STEEL, STRAW, TIMBER};
use super::{Builder, ORIGIN, around};
use crate::assets::model::Material;
use crate::bake::palette::{dark_wood, limestone, lit_window, pale_wood, textured, whitewash};
use crate::bake::shapes::{at, lathe};
use crate::geometry::math::{lerp, vec2, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::noise::hash;
use crate::geometry::transform::Transform;

/// Half the cottage's width and depth, in metres.
const HALF: [f32; 2] = [3.2, 2.5];
/// The heights of the eaves and of the ridge, in metres.
const EAVES: f32 = 3.55;
const RIDGE: f32 = 6.0;

fn painted_wood() -> Material {
    textured("blue_boards", "wood", 0x3f8cc4, 1.0)
}

/// Adds upright boards that fill a rectangle of this `half` size.
fn boards(builder: &mut Builder, count: u32, [width, height]: [f32; 2], pose: Transform) {
    for board in 0..count {
        let x = width * ((2 * board + 1) as f32 / count as f32 - 1.0);
        builder.plank(
            &painted_wood(),
            [width / count as f32 - 0.006, height, 0.025],
            pose.carry(&at(x, 0.0, 0.0)),
        );
    }
}

/// Adds a window that looks along the +z of `pose`, with a frame, shutters, a sill, and perhaps a box of flowers.
fn window(builder: &mut Builder, has_flowers: bool, pose: Transform) {
    let here = |x: f32, y: f32, z: f32| pose.carry(&at(x, y, z));
    builder.bar(&lit_window(), [0.38, 0.5, 0.03], pose);
    builder.slab(IVORY, [0.018, 0.5, 0.02], here(0.0, 0.0, 0.045));
    [-0.17, 0.17]
        .into_iter()
        .for_each(|y| builder.slab(IVORY, [0.38, 0.014, 0.02], here(0.0, y, 0.044)));
    builder.plank(&dark_wood(), [0.62, 0.08, 0.1], here(0.0, 0.6, 0.03));
    builder.plank(&limestone(), [0.55, 0.05, 0.15], here(0.0, -0.55, 0.05));
    for side in [-1.0, 1.0] {
        builder.slab(IVORY, [0.035, 0.52, 0.06], here(0.39 * side, 0.0, 0.03));
        let shutter = pose.carry(&at(0.64 * side, 0.0, 0.09).turned(-0.18 * side, 0.0, 0.0));
        boards(builder, 3, [0.2, 0.52], shutter);
        [-0.33, 0.33].into_iter().for_each(|y| {
            builder.slab(INK, [0.19, 0.018, 0.008], shutter.carry(&at(0.0, y, 0.03)))
        });
    }
    if has_flowers {
        builder.plank(&dark_wood(), [0.48, 0.09, 0.11], here(0.0, -0.7, 0.16));
        for plant in 0..7 {
            let (x, chance) = (0.135 * (plant - 3) as f32, hash(plant, builder.seed));
            builder.ball(0x3f8a30, [0.045; 3], here(x, -0.56, 0.22).stretched(vec3(2.2, 1.9, 2.0)));
            builder.ball(
                [SCARLET, 0xf08fb0, STRAW][(chance * 3.0) as usize],
                [0.04; 3],
                here(x + 0.03, -0.5 + 0.07 * chance, 0.29),
            );
        }
    }
}

/// Adds a door of boards that looks along the +z of `pose`, with strap hinges, a ring, and a small roof on brackets.
fn door(builder: &mut Builder, roof: &Material, pose: Transform) {
    let here = |x: f32, y: f32, z: f32| pose.carry(&at(x, y, z));
    boards(builder, 6, [0.55, 1.03], here(0.0, 1.35, 0.04));
    builder.slab(INK, [0.55, 1.03, 0.02], here(0.0, 1.35, 0.0));
    for y in [0.75, 1.95] {
        builder.slab(INK, [0.36, 0.03, 0.008], here(-0.2, y, 0.07));
        builder.slab(
            INK,
            [0.045, 0.045, 0.008],
            pose.carry(&at(0.18, y, 0.07).turned(0.0, 0.0, FRAC_PI_4)),
        );
        [-0.45, -0.22, 0.0]
            .into_iter()
            .for_each(|x| builder.ball(STEEL, [0.014; 3], here(x, y, 0.08)));
    }
    builder.slab(INK, [0.045, 0.09, 0.008], here(0.39, 1.33, 0.07));
    builder.hoop(
        BRASS,
        0.06,
        0.011,
        pose.carry(&at(0.39, 1.3, 0.09).turned(0.0, FRAC_PI_2 - 0.2, 0.0)),
    );
    builder.block(&dark_wood(), [0.85, 0.1, 0.12], here(0.0, 2.48, 0.03));
    for side in [-1.0, 1.0] {
        builder.block(&dark_wood(), [0.08, 1.06, 0.1], here(0.63 * side, 1.34, 0.03));
        builder.plank(
            &dark_wood(),
            [0.035, 0.035, 0.36],
            pose.carry(&at(0.72 * side, 2.58, 0.26).turned(0.0, -0.6, 0.0)),
        );
    }
    builder.block(roof, [1.0, 0.04, 0.42], pose.carry(&at(0.0, 2.9, 0.36).turned(0.0, 0.42, 0.0)));
    builder.stone(&limestone(), [0.9, 0.3, 0.5], here(0.0, 0.0, 0.5));
}

/// Adds the rubble along the foot of a wall of this `half` length, and the quoins at its right end.
fn masonry(builder: &mut Builder, half: f32, pose: Transform) {
    for course in 0..3 {
        let count = (half * 3.2) as i32 + course % 2;
        for index in 0..count {
            let (chance, length) = (hash(index, builder.seed), half / count as f32);
            let seat =
                at(length * (2 * index + 1) as f32 - half, 0.25 * course as f32 - 0.08, 0.06);
            let size = [length - 0.012, lerp(0.105, 0.12, chance), lerp(0.06, 0.1, chance)];
            builder.plank(
                &limestone(),
                size,
                pose.carry(&seat.turned(0.0, 0.0, 0.04 * (chance - 0.5))),
            );
        }
    }
    for course in 0..8 {
        let [long, deep] = if course % 2 == 0 { [0.3, 0.17] } else { [0.17, 0.3] };
        let seat = at(half + 0.03 - long, 0.72 + 0.36 * course as f32, 0.03 - deep);
        builder.plank(&limestone(), [long, 0.17, deep], pose.carry(&seat));
    }
}

pub(super) fn cottage(builder: &mut Builder) {
    let ([width, depth], roof) = (HALF, textured("red_tiles", "pantiles", 0xd86a42, 1.0));
    builder.block(
        &textured("mortar", "stone", 0x8a8478, 1.0),
        [width + 0.07, 1.2, depth + 0.07],
        at(0.0, -0.7, 0.0),
    );
    builder.block(&whitewash(), [width, 1.7, depth], at(0.0, 1.9, 0.0));
    for (side, is_back) in around(2, ORIGIN).zip([true, false]) {
        let (long_wall, gable) = (
            side.carry(&at(0.0, 0.0, depth)),
            side.carry(&at(width, 0.0, 0.0).turned(FRAC_PI_2, 0.0, 0.0)),
        );
        let mut face = Mesh::default();
        face.add_polygon(
            &[(-depth, EAVES), (depth, EAVES), (0.0, RIDGE)]
                .map(|(x, y)| (vec3(x, y, 0.0), vec2(x, y) * 0.4)),
        );
        builder.add(&whitewash(), face, gable);
        masonry(builder, width, long_wall);
        masonry(builder, depth, gable);
        [-1.9, 1.9]
            .into_iter()
            .for_each(|x| window(builder, true, long_wall.carry(&at(x, 2.0, 0.0))));
        window(builder, false, gable.carry(&at(0.0, 4.1, 0.0).scaled(0.8)));
        builder.plank(&dark_wood(), [depth, 0.09, 0.05], gable.carry(&at(0.0, EAVES - 0.1, 0.0)));

        let slope = side.carry(&at(0.0, 4.62, 1.52).turned(0.0, FRAC_PI_4, 0.0));
        builder.block(&roof, [3.65, 0.08, 2.2], slope.carry(&at(0.0, 0.04, 0.0)));
        builder.plank(&pale_wood(), [3.6, 0.03, 2.15], slope.carry(&at(0.0, -0.07, 0.0)));
        [-3.66, 3.66].into_iter().for_each(|x| {
            builder.plank(&dark_wood(), [0.04, 0.15, 2.24], slope.carry(&at(x, 0.0, 0.0)))
        });
        (-4..=4).for_each(|rafter| {
            builder.plank(
                &dark_wood(),
                [0.05, 0.07, 0.45],
                slope.carry(&at(0.75 * rafter as f32, -0.16, 1.72)),
            )
        });
        if !is_back {
            door(builder, &roof, long_wall);
        }
    }
    for tile in 0..12 {
        let seat = at(0.61 * tile as f32 - 3.7, RIDGE + 0.19, 0.0).turned(0.0, 0.0, -FRAC_PI_2);
        builder.add(
            &textured("clay", "stone", 0xb8563a, 1.0),
            lathe(7, &[(0.0, 0.0), (0.17, 0.0), (0.14, 0.7), (0.0, 0.7)]),
            seat,
        );
    }
    for course in 0..7 {
        let seat = at(-2.2, 4.75 + 0.31 * course as f32, 0.6).turned(
            0.08 * hash(course, 7) + PI * course as f32,
            0.0,
            0.0,
        );
        builder.plank(
            &limestone(),
            if course == 6 { [0.5, 0.1, 0.5] } else { [0.42, 0.15, 0.42] },
            seat,
        );
    }
    builder.spun(
        0xb8563a,
        &[(0.2, 0.0), (0.15, 0.4), (0.19, 0.46), (0.12, 0.46), (0.12, 0.2)],
        at(-2.2, 6.7, 0.6),
    );
    // A water butt stands at a back corner.
    let butt = at(2.75, 0.0, depth + 0.5);
    builder.spun(
        TIMBER,
        &[(0.3, -0.3), (0.33, 0.0), (0.4, 0.45), (0.34, 0.92), (0.3, 0.92), (0.3, 0.8), (0.0, 0.8)],
        butt,
    );
    [0.2, 0.7]
        .into_iter()
        .for_each(|y| builder.hoop(INK, 0.375, 0.016, butt.carry(&at(0.0, y, 0.0))));
}
