//! The houses that can be walked into, one for each island. The door looks along −z, and each side wall has a window.

use std::f32::consts::{FRAC_PI_2, PI};

use super::painted::{BRASS, INK, IVORY, SCARLET, STEEL, STRAW, TIMBER};
use super::{Builder, ORIGIN, around, court_bays, errands};
use crate::assets::islanders::{CHIMNEY, HOUSE_LAMP};
use crate::assets::model::{Material, Model};
use crate::bake::palette::{
    basalt, dark_wood, limestone, lit_window, pale_wood, sandstone, textured, whitewash,
};
use crate::bake::shapes::{at, lathe};
use crate::geometry::math::{UP, vec2, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::noise::hash;
use crate::geometry::primitives::sphere;
use crate::geometry::transform::Transform;

/// Half the room's width, its height, and half its depth, in metres.
const ROOM: [f32; 3] = [4.6, 3.9, 3.8];
const WALL: f32 = 0.18;
/// Half the doorway's width, and its height.
const DOORWAY: (f32, f32) = (1.25, 2.9);
/// Half a window's width, and the heights of its sill and its head.
const WINDOW: (f32, f32, f32) = (0.9, 1.25, 2.75);
const COLOURS: [u32; 5] = [SCARLET, 0x2f6f9f, STRAW, 0x3f9c68, 0x9256cf];

/// Adds a wall along x at `pose`, with an opening in its middle that is framed in `trim`.
fn wall(
    builder: &mut Builder,
    material: &Material,
    half: f32,
    (open, sill, head): (f32, f32, f32),
    trim: u32,
    pose: Transform,
) {
    let mut span = |x: [f32; 2], y: [f32; 2]| {
        let middle = at(x[0].midpoint(x[1]), y[0].midpoint(y[1]), 0.0);
        builder.block(
            material,
            [(x[1] - x[0]) / 2.0 + 0.03, (y[1] - y[0]) / 2.0, WALL],
            pose.carry(&middle),
        );
    };
    [[-half, -open], [open, half]].into_iter().for_each(|x| span(x, [-0.6, ROOM[1]]));
    [[-0.6, sill], [head, ROOM[1]]].into_iter().for_each(|y| span([-open - 0.05, open + 0.05], y));
    for side in [-1.0, 1.0] {
        builder.slab(
            trim,
            [0.07, (head - sill) / 2.0, WALL + 0.05],
            pose.carry(&at(open * side, sill.midpoint(head), 0.0)),
        );
    }
    [head, sill].into_iter().for_each(|y| {
        builder.slab(trim, [open + 0.18, 0.06, WALL + 0.08], pose.carry(&at(0.0, y, 0.0)))
    });
    if sill > 0.0 {
        builder.slab(
            trim,
            [0.025, (head - sill) / 2.0, 0.03],
            pose.carry(&at(0.0, sill.midpoint(head), 0.0)),
        );
        builder.slab(trim, [open, 0.025, 0.03], pose.carry(&at(0.0, sill.midpoint(head), 0.0)));
    }
}

/// Adds the floor, the walls, the ceiling with its beams, the lamp, and a rug.
fn shell(builder: &mut Builder, walls: &Material, floor: &Material, trim: u32) {
    let [width, height, depth] = ROOM;
    (0..16).for_each(|plank| {
        builder.block(
            floor,
            [width / 16.0, 0.3, depth],
            at(width * (plank as f32 - 7.5) / 8.0, -0.26, 0.0),
        )
    });
    builder.block(
        walls,
        [width + WALL, height / 2.0 + 0.3, WALL],
        at(0.0, height / 2.0 - 0.3, depth),
    );
    wall(builder, walls, width + WALL, (DOORWAY.0, 0.0, DOORWAY.1), trim, at(0.0, 0.0, -depth));
    for side in around(2, at(width, 0.0, 0.0).turned(FRAC_PI_2, 0.0, 0.0)) {
        wall(builder, walls, depth, WINDOW, trim, side);
    }
    builder.block(&pale_wood(), [width + 0.3, 0.1, depth + 0.3], at(0.0, height + 0.08, 0.0));
    (-2..=2).for_each(|beam| {
        builder.block(
            &dark_wood(),
            [0.1, 0.13, depth + 0.45],
            at(1.9 * beam as f32, height - 0.12, 0.0),
        )
    });
    for (x, z) in [(-1.0, -1.0), (-1.0, 1.0), (1.0, -1.0), (1.0, 1.0)] {
        builder.block(
            &dark_wood(),
            [0.25, height / 2.0 + 0.2, 0.25],
            at(x * width, height / 2.0 - 0.2, z * depth),
        );
    }
    let lamp = Transform::at(HOUSE_LAMP + UP * 0.3);
    builder.add(&lit_window(), sphere(8), lamp.scaled(0.13));
    builder.spun(trim, &[(0.0, 0.12), (0.36, 0.04), (0.05, 0.24), (0.015, 0.6)], lamp);
    builder.slab(trim, [1.5, 0.008, 1.05], at(0.0, 0.045, -1.3));
    builder.slab(IVORY, [1.3, 0.008, 0.85], at(0.0, 0.05, -1.3));
    builder.slab(trim, [0.5, 0.008, 0.5], at(0.0, 0.055, -1.3).turned(PI / 4.0, 0.0, 0.0));
}

/// Adds a pitched roof whose gable is over the door, and a chimney.
fn gabled(builder: &mut Builder, roof: &Material, gable: &Material) {
    const RISE: f32 = 2.7;
    let ([width, height, depth], slope) = (ROOM, (RISE / ROOM[0]).atan());
    for side in around(2, ORIGIN) {
        builder.block(
            roof,
            [0.59 * width / slope.cos(), 0.12, depth + 0.8],
            side.carry(&at(0.58 * width, height + 0.42 * RISE + 0.25, 0.0).turned(PI, 0.0, slope)),
        );
        let mut face = Mesh::default();
        let corners = [(-width - 0.2, 0.0), (width + 0.2, 0.0), (0.0, RISE + 0.15)];
        face.add_polygon(
            &corners.map(|(x, y)| (vec3(x, height + y, depth + 0.1), vec2(x, y) * 0.4)),
        );
        builder.add(gable, face, side);
    }
    builder.stone(&limestone(), [0.45, 1.5, 0.45], Transform::at(CHIMNEY - UP * 1.6));
}

/// Adds three shelves along x at `pose`, and has `item` furnish each place on them.
fn shelves(
    builder: &mut Builder,
    pose: Transform,
    places: i32,
    item: impl Fn(&mut Builder, i32, Transform),
) {
    for shelf in 0..3 {
        let board = pose.carry(&at(0.0, 1.0 + 0.7 * shelf as f32, 0.0));
        builder.block(&dark_wood(), [0.3 * places as f32, 0.03, 0.22], board);
        (0..places).for_each(|place| {
            item(
                builder,
                shelf * places + place,
                board.carry(&at(0.6 * place as f32 - 0.3 * (places - 1) as f32, 0.03, 0.0)),
            )
        });
    }
}

fn jar(builder: &mut Builder, colour: u32, pose: Transform) {
    builder.paint(
        colour,
        lathe(8, &[(0.1, 0.0), (0.16, 0.12), (0.14, 0.28), (0.08, 0.34), (0.1, 0.38), (0.0, 0.4)]),
        pose,
    );
}

fn table(builder: &mut Builder, half: [f32; 2], pose: Transform) {
    builder.block(&pale_wood(), [half[0], 0.05, half[1]], pose.carry(&at(0.0, 0.85, 0.0)));
    for (x, z) in [(-1.0, -1.0), (-1.0, 1.0), (1.0, -1.0), (1.0, 1.0)] {
        builder.slab(
            TIMBER,
            [0.05, 0.42, 0.05],
            pose.carry(&at(x * (half[0] - 0.1), 0.42, z * (half[1] - 0.1))),
        );
    }
}

/// Yields the pose of each of the post office's pigeonholes.
fn pigeonholes() -> impl Iterator<Item = (i32, Transform)> {
    (0..48).map(|hole| {
        (hole, at(0.5 * (hole % 12) as f32 - 2.75, 1.5 + 0.45 * (hole / 12) as f32, ROOM[2] - 0.42))
    })
}

fn envelope(builder: &mut Builder, pose: Transform) {
    builder.slab(0xfffaf0, [0.5, 0.33, 0.02], pose);
    for side in [-1.0, 1.0] {
        builder.slab(
            SCARLET,
            [0.3, 0.02, 0.025],
            pose.carry(&at(0.24 * side, 0.14, 0.0).turned(0.0, 0.0, 0.62 * side)),
        );
    }
}

pub(super) fn post_office(builder: &mut Builder) {
    shell(builder, &whitewash(), &pale_wood(), SCARLET);
    gabled(builder, &textured("blue_tiles", "pantiles", 0x3c64a0, 1.0), &whitewash());
    builder.slab(SCARLET, [1.1, 0.72, 0.04], at(0.0, 4.95, -ROOM[2] - 0.15));
    envelope(builder, at(0.0, 4.95, -ROOM[2] - 0.2).scaled(1.6));
    builder.slab(0x2c5c58, [3.05, 0.92, 0.02], at(0.0, 2.2, ROOM[2] - 0.22));
    (0..=12).for_each(|post| {
        builder.slab(TIMBER, [0.02, 0.92, 0.2], at(0.5 * post as f32 - 3.0, 2.18, ROOM[2] - 0.42))
    });
    (0..=4).for_each(|shelf| {
        builder.slab(
            TIMBER,
            [3.05, 0.02, 0.22],
            at(0.0, 1.28 + 0.45 * shelf as f32, ROOM[2] - 0.42),
        )
    });
    builder.slab(0x2c5c58, [3.05, 0.62, 0.24], at(0.0, 0.64, ROOM[2] - 0.42));
    pigeonholes().for_each(|(_, pose)| {
        builder.slab(BRASS, [0.06, 0.018, 0.005], pose.carry(&at(0.0, -0.22, -0.225)))
    });
    for x in [-2.75, 2.75] {
        builder.slab(0x2c5c58, [1.6, 0.5, 0.34], at(x, 0.52, 1.0));
        builder.block(&dark_wood(), [1.7, 0.05, 0.46], at(x, 1.07, 1.0));
        [-1.0, 0.0, 1.0].into_iter().for_each(|panel| {
            builder.slab(0x3c7c74, [0.38, 0.34, 0.02], at(x + panel, 0.54, 0.65))
        });
    }
    // A pair of scales and a rubber stamp stand on the counter.
    builder.spun(
        BRASS,
        &[(0.14, 0.0), (0.025, 0.06), (0.02, 0.55), (0.0, 0.6)],
        at(-1.9, 1.12, 1.0),
    );
    builder.stick(BRASS, [[-2.25, 1.62, 1.0], [-1.55, 1.7, 1.0]], 0.014);
    for (x, y) in [(-2.25, 1.3), (-1.55, 1.38)] {
        builder.spun(
            BRASS,
            &[(0.0, 0.0), (0.15, 0.04), (0.008, 0.05), (0.008, 0.32)],
            at(x, y, 1.0),
        );
    }
    builder.spun(
        SCARLET,
        &[(0.08, 0.0), (0.08, 0.04), (0.025, 0.06), (0.05, 0.17), (0.0, 0.2)],
        at(1.6, 1.12, 0.9),
    );
    for (index, [x, y, z]) in
        [[2.4, 1.3, 1.0], [3.0, 1.26, 1.05], [3.7, 0.36, -2.7], [3.8, 0.9, -2.75], [2.9, 0.3, -3.1]]
            .into_iter()
            .enumerate()
    {
        let size = if y > 1.0 { 0.62 } else { 1.15 - 0.2 * (index - 2) as f32 };
        errands::package(builder, at(x, y, z).turned(hash(index as i32, 1), 0.0, 0.0).scaled(size));
    }
    for [x, z] in [[-3.8, -2.9], [-3.1, -3.1], [-3.9, -2.1]] {
        builder.spun(
            0xc8b088,
            &[
                (0.0, 0.0),
                (0.36, 0.06),
                (0.4, 0.4),
                (0.26, 0.72),
                (0.08, 0.85),
                (0.18, 1.0),
                (0.0, 0.95),
            ],
            at(x, 0.04, z).turned(0.0, 0.1, 0.1 * z + 0.3),
        );
    }
    let clock = at(3.75, 2.8, ROOM[2] - 0.2).turned(0.0, -FRAC_PI_2, 0.0);
    builder.ball(IVORY, [0.34, 0.04, 0.34], clock);
    builder.hoop(TIMBER, 0.35, 0.04, clock);
    builder.stick(INK, [[3.75, 2.8, ROOM[2] - 0.25], [3.75, 3.06, ROOM[2] - 0.25]], 0.012);
    builder.stick(INK, [[3.75, 2.8, ROOM[2] - 0.25], [3.6, 2.72, ROOM[2] - 0.25]], 0.016);
}

/// Builds the letters that fill the post office's pigeonholes, in its space.
pub(super) fn letters(builder: &mut Builder) {
    for (hole, pose) in pigeonholes() {
        for letter in 0..1 + (2.9 * hash(hole, 1)) as i32 {
            let lean = at(0.1 * letter as f32 - 0.1, -0.04, -0.06).turned(
                1.1,
                0.0,
                0.3 * hash(hole, letter),
            );
            builder.slab(
                [0xfffaf0, 0xd8e8ff, 0xffe0c8][((hole + letter) % 3) as usize],
                [0.2, 0.15, 0.008],
                pose.carry(&lean),
            );
        }
    }
}

pub(super) fn tea_house(builder: &mut Builder) {
    shell(builder, &sandstone(), &sandstone(), 0x1c9c9c);
    builder.spun(
        0x1c9c9c,
        &[(3.2, 0.0), (3.5, 0.9), (3.0, 2.1), (1.6, 3.1), (0.3, 3.7), (0.0, 4.3)],
        at(0.0, ROOM[1] + 0.1, 0.0),
    );
    builder.hoop(BRASS, 3.25, 0.12, at(0.0, ROOM[1] + 0.25, 0.0));
    builder.ball(BRASS, [0.25; 3], at(0.0, ROOM[1] + 4.4, 0.0));
    for stripe in 0..8 {
        builder.slab(
            [0xf08428, IVORY][stripe % 2],
            [0.26, 0.02, 0.9],
            at(0.52 * (stripe as f32 - 3.5), 3.25, -ROOM[2] - 0.95).turned(0.0, -0.25, 0.0),
        );
    }
    shelves(builder, at(0.0, 0.0, ROOM[2] - 0.42), 11, |builder, index, pose| {
        jar(
            builder,
            COLOURS[(hash(index, 2) * 4.9) as usize],
            pose.scaled(0.8 + 0.5 * hash(index, 3)),
        )
    });
    for x in [-3.0, 3.0] {
        builder.spun(
            BRASS,
            &[(0.3, 0.0), (0.1, 0.1), (0.1, 0.4), (0.7, 0.44), (0.0, 0.46)],
            at(x, 0.04, -1.6),
        );
        jar(builder, 0xffffff, at(x, 0.5, -1.6).scaled(0.6));
        for (index, seat) in around(3, at(0.0, 0.16, 1.1)).enumerate() {
            builder.ball(COLOURS[index], [0.42, 0.16, 0.42], at(x, 0.0, -1.6).carry(&seat));
        }
    }
}

pub(super) fn honey_house(builder: &mut Builder) {
    shell(builder, &pale_wood(), &dark_wood(), 0xe8b428);
    gabled(builder, &textured("thatch", "cloth", 0xc8a050, 1.0), &dark_wood());
    shelves(builder, at(0.0, 0.0, ROOM[2] - 0.42), 13, |builder, index, pose| {
        jar(builder, [0xf8b820, 0xd88410, 0xffd860][(hash(index, 2) * 2.9) as usize], pose)
    });
    table(builder, [0.6, 1.3], at(-3.4, 0.0, 0.0));
    [-0.7, 0.5].into_iter().for_each(|z| errands::skep(builder, at(-3.4, 0.9, z).scaled(0.7)));
    builder.turn(
        &dark_wood(),
        12,
        &[(0.5, 0.0), (0.62, 0.6), (0.5, 1.2), (0.0, 1.2)],
        at(3.6, 0.0, -2.7),
    );
    for bunch in 0..6 {
        builder.spun(
            [0x9a7cd0, 0x7ab23a][bunch % 2],
            &[(0.0, -0.55), (0.16, -0.45), (0.02, 0.0)],
            at(1.9, ROOM[1] - 0.25, 0.9 * bunch as f32 - 2.3),
        );
    }
}

pub(super) fn smithy(builder: &mut Builder) {
    shell(builder, &basalt(), &limestone(), 0xb4482c);
    gabled(builder, &textured("red_tiles", "pantiles", 0xc8603c, 1.0), &basalt());
    let mut hearth = Model::default();
    court_bays::forge(&mut Builder { model: &mut hearth, group: builder.group.clone(), seed: 0 });
    for piece in hearth.pieces {
        builder.add(&hearth.materials[piece.material], piece.mesh, at(-2.6, 0.0, 2.2).scaled(0.8));
    }
    builder.block(&dark_wood(), [1.7, 0.06, 0.04], at(2.3, 2.5, ROOM[2] - 0.22));
    for tool in 0..7 {
        let (x, z, foot) = (0.9 + 0.46 * tool as f32, ROOM[2] - 0.3, 1.3 + 0.5 * hash(tool, 1));
        builder.stick(TIMBER, [[x, 2.5, z], [x, foot, z]], 0.025);
        match tool % 2 {
            0 => builder.slab(0xa0a4b0, [0.15, 0.07, 0.06], at(x, foot, z)),
            _ => builder.hoop(
                0xa0a4b0,
                0.12,
                0.025,
                at(x, foot - 0.1, z).turned(0.0, FRAC_PI_2, 0.0),
            ),
        }
    }
    table(builder, [0.55, 1.2], at(3.6, 0.0, 1.4));
    builder.turn(&dark_wood(), 12, &[(0.45, 0.0), (0.55, 0.8), (0.0, 0.75)], at(-3.7, 0.0, -2.8));
}

pub(super) fn keepers_house(builder: &mut Builder) {
    shell(builder, &whitewash(), &pale_wood(), 0x2f6f9f);
    gabled(builder, &textured("green_tiles", "pantiles", 0x4f8078, 1.0), &whitewash());
    // The boards have all been put back, each on its own place.
    shelves(builder, at(0.0, 0.0, ROOM[2] - 0.42), 12, |builder, index, pose| {
        let board = pose.carry(&at(0.0, 0.24, 0.08).turned(0.0, 0.2, 0.0));
        builder.slab(
            [STRAW, 0x7ab23a, 0x6c6470, 0xd8e4f0][(index / 9) as usize],
            [0.23, 0.23, 0.02],
            board,
        );
        for piece in 0..4 {
            let [x, y] =
                [1, 2].map(|salt| 0.09 * (hash(index * 4 + piece, salt) * 5.0).floor() - 0.18);
            builder.slab(
                [SCARLET, INK, INK, 0x2f6f9f][piece as usize],
                [0.036, 0.036, 0.03 + 0.002 * piece as f32],
                board.carry(&at(x, y, 0.0)),
            );
        }
    });
    builder.block(&dark_wood(), [0.65, 0.22, 1.2], at(-3.6, 0.25, 0.6));
    builder.slab(0x2f6f9f, [0.62, 0.08, 0.85], at(-3.6, 0.54, 0.28));
    builder.ball(0xffffff, [0.42, 0.12, 0.26], at(-3.6, 0.58, 1.45));
    table(builder, [0.55, 0.9], at(3.6, 0.0, 0.0));
    jar(builder, STEEL, at(3.6, 0.9, 0.4).scaled(0.5));
    builder.slab(IVORY, [0.2, 0.004, 0.28], at(3.5, 0.905, -0.3).turned(0.2, 0.0, 0.0));
}
