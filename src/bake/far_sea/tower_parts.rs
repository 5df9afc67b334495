//! What every lighthouse has within: a hollow shaft, a stair, a lamp room with its gallery, a door and a shutter.

use std::f32::consts::FRAC_PI_2;

use super::{Builder, ORIGIN, around};
use crate::assets::model::Material;
use crate::assets::towers::{BOWLS, DOOR, GALLERY, RAILING, STAIR_HALF_WIDTH, Tower};
use crate::bake::palette::{dark_wood, gold, iron};
use crate::bake::shapes::{at, sweep};
use crate::geometry::math::{UP, Vec3, lerp, lift, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::primitives::{around_y, sphere, torus};
use crate::geometry::transform::Transform;

/// A shaft is so many panels round, and so many high.
const PANELS: (u32, u32) = (24, 8);
const WALL: f32 = 0.55;
const STEPS: u32 = 110;
/// The height of a handrail, in metres.
const RAIL: f32 = 0.95;

/// Returns the distance of the shaft's outer face from the axis at `height`.
pub(super) fn shaft_radius(height: f32) -> f32 {
    Tower::stair_radius(height) + STAIR_HALF_WIDTH + WALL
}

impl Builder<'_> {
    /// Adds a flat face, whose corners go counter-clockwise. Its texture is projected along its normal.
    pub(super) fn face(&mut self, material: &Material, corners: [Vec3; 4]) {
        let normal = (corners[2] - corners[0]).cross(&(corners[3] - corners[1]));
        let uv = |at: Vec3| [at.zy(), at.xz(), at.xy()][normal.iamax()] * 0.4;
        let mut mesh = Mesh::default();
        mesh.add_polygon(&corners.map(|corner| (corner, uv(corner))));
        self.add(material, mesh, ORIGIN);
    }

    /// Adds a slab `depth` metres thick, whose top has these corners in either order.
    fn deck(&mut self, material: &Material, mut top: [Vec3; 4], depth: f32) {
        if (top[2] - top[0]).cross(&(top[3] - top[1])).y < 0.0 {
            top.reverse();
        }
        let under = top.map(|corner| corner - UP * depth);
        self.face(material, top);
        self.face(material, [under[3], under[2], under[1], under[0]]);
        (0..4).for_each(|side| {
            self.face(
                material,
                [under[side], under[(side + 1) % 4], top[(side + 1) % 4], top[side]],
            )
        });
    }
}

/// Builds the lowest `rows` of the shaft, with the doorway and with windows that follow the stair. `outside` gives each
/// row's material.
pub(super) fn shaft(
    builder: &mut Builder,
    tower: Tower,
    rows: u32,
    outside: impl Fn(u32) -> Material,
    inside: &Material,
) {
    let storey = GALLERY / PANELS.1 as f32;
    for (column, row) in (0..PANELS.0).flat_map(|column| (0..rows).map(move |row| (column, row))) {
        let corner = |side: u32, height: f32, inset: f32| {
            tower.outline((column + side) as f32 / PANELS.0 as f32, shaft_radius(height) - inset)
                + UP * height
        };
        let (low, high, material) = (
            if row == 0 { -1.0 } else { row as f32 * storey },
            (row + 1) as f32 * storey,
            outside(row),
        );
        let is_door = row == 0 && (PANELS.0 / 2 - 1..=PANELS.0 / 2).contains(&column);
        let is_window = row > 1 && rows == PANELS.1 && (column + 2 * row) % 6 == 1;
        let opening =
            if is_door { Some((low, high)) } else { is_window.then_some((low + 0.7, high - 0.5)) };
        let parts =
            opening.map_or(vec![(low, high)], |(sill, lintel)| vec![(low, sill), (lintel, high)]);
        for (from, to) in parts.into_iter().filter(|(from, to)| to > from) {
            builder.face(
                &material,
                [
                    corner(0, from, 0.0),
                    corner(1, from, 0.0),
                    corner(1, to, 0.0),
                    corner(0, to, 0.0),
                ],
            );
            builder.face(
                inside,
                [
                    corner(1, from, WALL),
                    corner(0, from, WALL),
                    corner(0, to, WALL),
                    corner(1, to, WALL),
                ],
            );
        }
        // A window has a cross of bars, so that nobody steps out of it.
        if let Some((sill, lintel)) = opening.filter(|_| !is_door) {
            let across = |height: f32| [0, 1].map(|side| corner(side, height, WALL / 2.0));
            builder.rod(&iron(), across(sill.midpoint(lintel)), 0.05);
            builder.rod(
                &iron(),
                [sill, lintel].map(|height| across(height).iter().sum::<Vec3>() / 2.0),
                0.05,
            );
        }
        let mut reveal = |[(a, b), (c, d)]: [(u32, f32); 2]| {
            builder.face(
                inside,
                [corner(a, b, 0.0), corner(c, d, 0.0), corner(c, d, WALL), corner(a, b, WALL)],
            )
        };
        if let Some((sill, lintel)) = opening {
            reveal([(0, sill), (1, sill)]);
            reveal([(1, lintel), (0, lintel)]);
            // The doorway is two panels wide, with no post between them.
            (!is_door || column == PANELS.0 / 2).then(|| reveal([(1, sill), (1, lintel)]));
            (!is_door || column < PANELS.0 / 2).then(|| reveal([(0, lintel), (0, sill)]));
        }
        if row + 1 == rows {
            reveal([(0, high), (1, high)]);
        }
    }
}

/// Builds the floor, and the frame of the door with a socket for each of its three locks.
pub(super) fn porch(builder: &mut Builder, stone: &Material) {
    builder.turn(stone, 24, &[(8.3, -0.6), (8.1, 0.06), (0.0, 0.06)], ORIGIN);
    builder.block(stone, [2.3, 0.7, 0.5], Transform::at(DOOR + vec3(0.0, 3.75, -0.15)));
    for x in [-1.85, 1.85] {
        builder.block(stone, [0.4, 1.6, 0.5], Transform::at(DOOR + vec3(x, 1.5, -0.15)));
    }
    for x in [-1.1, 0.0, 1.1] {
        builder.add(
            &gold(),
            torus(0.2, 14, 6),
            Transform::at(DOOR + vec3(x, 3.75, -0.66)).turned(0.0, FRAC_PI_2, 0.0).scaled(0.36),
        );
    }
}

/// Builds the stair, with treads `depth` metres thick. They reach into the corners of the shaft, and the lowest stand on
/// the floor, so that nobody gets behind them or under them.
pub(super) fn stair(builder: &mut Builder, tower: Tower, tread: &Material, depth: f32) {
    const HEAD_ROOM: f32 = 2.6;
    for step in 0..STEPS {
        let [low, high] = [step, step + 1].map(|edge| edge as f32 / STEPS as f32);
        let (top, half_width) = (high * GALLERY, STAIR_HALF_WIDTH + 0.08);
        let inner = |share: f32| lift(tower.stair(share, -half_width).xz(), top);
        let outer = |share: f32| {
            tower.outline(tower.bearing(share), Tower::stair_radius(share * GALLERY) + half_width)
                + UP * top
        };
        builder.deck(
            tread,
            [inner(low), outer(low), outer(high), inner(high)],
            if top < HEAD_ROOM { top } else { depth },
        );
    }
}

/// Builds a handrail on posts, `outward` metres off the stair's middle line, from the share `first` of the way up.
pub(super) fn handrail(
    builder: &mut Builder,
    tower: Tower,
    material: &Material,
    outward: f32,
    first: f32,
) {
    let last = 1.0 - (RAIL + 0.3) / GALLERY;
    builder.add(
        material,
        sweep(4, 72, |t| (tower.stair(lerp(first, last, t), outward) + UP * (RAIL + 0.15), 0.06)),
        ORIGIN,
    );
    for post in (0..=45).map(|post| tower.stair(lerp(first, last, post as f32 / 45.0), outward)) {
        builder.bar(material, [0.04, 0.55, 0.04], Transform::at(post + UP * 0.55));
    }
}

/// Builds the lamp room's floor with the stair's well in it, the lamp's pedestal, and the railing with its bowls.
pub(super) fn gallery(builder: &mut Builder, tower: Tower, floor: &Material, railing: &Material) {
    /// The well lies over this share of a turn of the stair, which leaves a walker head room.
    const WELL: f32 = 0.3;
    let (top, sense) = (tower.bearing(1.0), tower.turns.signum());
    for index in 0..PANELS.0 {
        let [from, to] = [index, index + 1].map(|edge| edge as f32 / PANELS.0 as f32);
        let (round, outer) = (
            |turns: f32, radius: f32| around_y(turns) * radius + UP * GALLERY,
            |turns: f32| tower.outline(turns, RAILING + 0.2) + UP * GALLERY,
        );
        builder.deck(floor, [round(from, 4.0), outer(from), outer(to), round(to, 4.0)], 0.35);
        let [near, far] = [from, to].map(|share| top + sense * share * (1.0 - WELL));
        builder.deck(
            floor,
            [round(near, 1.9), round(near, 4.05), round(far, 4.05), round(far, 1.9)]
                .map(|at| at - UP * 0.004),
            0.34,
        );
        let [post, next] = [from, to].map(|turns| tower.outline(turns, RAILING) + UP * GALLERY);
        builder.bar(railing, [0.06, 0.55, 0.06], Transform::at(post + UP * 0.55));
        [0.5, RAIL]
            .into_iter()
            .for_each(|height| builder.rod(railing, [post, next].map(|at| at + UP * height), 0.05));
    }
    let (middle, pedestal) =
        (at(0.0, GALLERY, 0.0), [(0.0, -0.35), (2.0, -0.35), (2.0, 0.01), (0.75, 0.01)]);
    builder.turn(floor, 24, &pedestal, middle);
    builder.turn(
        &gold(),
        12,
        &[(0.75, 0.0), (0.4, 0.3), (0.35, 0.65), (0.95, 0.85), (0.0, 0.9)],
        middle,
    );
    for bowl in (0..BOWLS).map(|index| Transform::at(tower.bowl(index))) {
        builder.turn(&gold(), 8, &[(0.08, -0.3), (0.3, -0.1), (0.36, 0.04), (0.0, -0.04)], bowl);
    }
}

pub(super) fn door(builder: &mut Builder) {
    for plank in -3..=3 {
        builder.block(&dark_wood(), [0.225, 1.6, 0.12], at(0.44 * plank as f32, 1.55, 0.0));
    }
    [0.25, 2.85].into_iter().for_each(|y| builder.bar(&iron(), [1.5, 0.08, 0.14], at(0.0, y, 0.0)));
}

/// Builds one of the bars that lock the door.
pub(super) fn bolt(builder: &mut Builder) {
    builder.block(&iron(), [1.6, 0.13, 0.1], at(0.0, 0.0, -0.25));
    builder.add(&gold(), sphere(8), at(0.0, 0.0, -0.33).stretched(vec3(0.24, 0.24, 0.1)));
}

/// Builds the cage of slats that hangs round a locked lamp. Its top is at the origin.
pub(super) fn shutter(builder: &mut Builder) {
    around(18, at(0.0, -2.25, 1.7)).for_each(|slat| builder.bar(&iron(), [0.13, 2.25, 0.04], slat));
    [-4.3, -2.2, -0.2]
        .into_iter()
        .for_each(|y| builder.add(&iron(), torus(0.05, 18, 4), at(0.0, y, 0.0).scaled(1.74)));
}
