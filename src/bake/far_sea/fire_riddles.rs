//! The pieces of the land riddles of Ember.

use std::f32::consts::FRAC_PI_2;

use super::sand_riddles::step;
use super::{Builder, ORIGIN, around};
use crate::assets::model::Material;
use crate::assets::riddle_kit::{BIG_MIRROR_HEIGHT, CAVE_HALF_SIZE, CAVE_THROW};
use crate::bake::field::Field;
use crate::bake::masonry::sign_strokes;
use crate::bake::palette::{basalt, glowing, gold, iron, lava, plain, textured, whitewash};
use crate::bake::sculpture::Sculpture;
use crate::bake::shapes::{at, lathe, random_direction, sweep};
use crate::geometry::math::glm::IVec3;
use crate::geometry::math::{UP, Vec2, Vec3, bezier, lerp, lift, srgb, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::noise::{fractal, hash};
use crate::geometry::primitives::{around_y, sphere, torus};
use crate::geometry::transform::Transform;

fn red_carving() -> Material {
    textured("red_carving", "carving", 0xb0503a, 0.9)
}

/// Builds a tumbler as tall as a house, without its mirror.
pub(super) fn big_tumbler(builder: &mut Builder) {
    let belly =
        [(0.0, 0.0), (0.9, 0.1), (1.5, 0.6), (1.7, 1.3), (1.45, 2.1), (0.8, 2.6), (0.5, 2.7)];
    builder.add(&plain("glaze", 0x1f9c96, 0.3), lathe(18, &belly), ORIGIN);
    builder.add(&gold(), torus(0.06, 18, 5), at(0.0, 1.3, 0.0).scaled(1.7));
    builder.add(&whitewash(), sphere(12), at(0.0, 3.25, 0.0).scaled(0.8));
    for side in around(2, ORIGIN) {
        for x in [-0.27, 0.27] {
            builder.add(
                &iron(),
                sphere(5),
                side.carry(&at(x, 3.35, 0.71)).stretched(vec3(0.09, 0.13, 0.06)),
            );
        }
    }
    builder.rod(&gold(), [UP * 3.9, UP * (BIG_MIRROR_HEIGHT - 0.8)], 0.14);
}

/// Builds a mirror that runs along x, with its middle at the origin.
pub(super) fn big_mirror(builder: &mut Builder) {
    // The mirror glows a little, since on black sand there is nothing bright for it to reflect.
    builder.block(&glowing("silver", 0x8fcfff, 0.4), [2.1, 0.85, 0.08], ORIGIN);
    [-2.15, 2.15]
        .into_iter()
        .for_each(|x| builder.block(&gold(), [0.1, 0.98, 0.14], at(x, 0.0, 0.0)));
    [-0.9, 0.9]
        .into_iter()
        .for_each(|y| builder.block(&gold(), [2.15, 0.08, 0.14], at(0.0, y, 0.0)));
}

/// Builds a shrine with a serpent's head, which spits along −z from over the origin.
pub(super) fn launcher(builder: &mut Builder) {
    builder.facet(
        &basalt(),
        4,
        &[(2.4, -1.0), (2.2, 1.0), (1.6, 1.1), (0.0, 1.1)],
        at(0.0, 0.0, 1.5),
    );
    let neck = [
        vec3(0.0, 0.8, 1.2),
        vec3(0.0, 3.0, 3.2),
        vec3(0.0, BIG_MIRROR_HEIGHT + 0.6, 2.8),
        vec3(0.0, BIG_MIRROR_HEIGHT, 0.9),
    ];
    builder.add(
        &red_carving(),
        sweep(8, 10, |t| (bezier(neck, t), lerp(1.0, 0.75, t))).with_uv(|vertex| vertex.uv * 2.0),
        ORIGIN,
    );
    for (y, pitch) in [(0.55, 0.35), (-0.55, -0.35)] {
        builder.block(
            &red_carving(),
            [0.65, 0.2, 0.95],
            at(0.0, BIG_MIRROR_HEIGHT + y, 0.3).turned(0.0, pitch, 0.0),
        );
    }
    builder.add(&lava(), sphere(8), at(0.0, BIG_MIRROR_HEIGHT, 0.8).scaled(0.5));
    [-0.55, 0.55].into_iter().for_each(|x| {
        builder.add(&gold(), sphere(6), at(x, BIG_MIRROR_HEIGHT + 0.7, 0.9).scaled(0.22))
    });
}

/// Builds a bowl on a tall stem. A fireball passes through the origin, just above it.
pub(super) fn fire_bowl(builder: &mut Builder) {
    builder.facet(
        &basalt(),
        6,
        &[
            (0.7, -BIG_MIRROR_HEIGHT - 0.5),
            (0.6, 0.6 - BIG_MIRROR_HEIGHT),
            (0.25, 1.0 - BIG_MIRROR_HEIGHT),
            (0.2, -1.5),
        ],
        ORIGIN,
    );
    builder.turn(&gold(), 10, &[(0.2, -1.55), (0.75, -1.25), (0.9, -0.85), (0.0, -1.05)], ORIGIN);
}

/// Builds a thicket that fills the foot of a stair. Only its heart is solid, so its stems make no ladder.
pub(super) fn thorn_wall(builder: &mut Builder) {
    builder.turn(
        &plain("thorn_heart", 0x24140e, 1.0),
        9,
        &[(4.3, -2.0), (4.5, 5.0), (3.4, 7.6), (0.0, 8.4)],
        ORIGIN.stretched(vec3(0.9, 1.0, 1.3)),
    );
    let still = |mesh: Mesh| mesh.with_uv(|_| Vec2::zeros());
    for stem in 0..48 {
        let knot = |salt: i32, height: f32, out: f32| {
            let outward = around_y(stem as f32 * 0.382 + 0.16 * (hash(stem, salt) - 0.5));
            vec3(outward.x * 4.2 * out, height, outward.z * 6.0 * out)
        };
        let top = lerp(3.5, 11.0, hash(stem, 20));
        let line = [
            knot(1, -0.5, 1.15),
            knot(2, 0.7 * top, 1.35),
            knot(3, 1.15 * top, 1.0),
            knot(4, 0.7 * top, 0.55),
        ];
        builder.add(
            &plain("leaf_bramble", 0x7a4630, 0.9),
            still(sweep(4, 8, |t| (bezier(line, t), lerp(0.24, 0.07, t)))),
            ORIGIN,
        );
        for spike in 1..6 {
            let (root, way) =
                (bezier(line, spike as f32 / 7.0), random_direction(stem * 8 + spike, 5));
            builder.add(
                &plain("leaf_thorn", 0xd8a868, 0.7),
                still(sweep(3, 1, |t| (root + way * 0.8 * t, 0.12 * (1.0 - t)))),
                ORIGIN,
            );
        }
    }
}

pub(super) fn basalt_step(builder: &mut Builder) {
    step(builder, &textured("cinder_stone", "stone", 0x8c6c64, 1.0), &basalt());
}

/// Builds a column that stands in the sea, with its top at the origin.
pub(super) fn mirror_column(builder: &mut Builder) {
    builder.facet(&basalt(), 6, &[(3.4, -52.0), (2.2, -2.6)], ORIGIN);
    builder.facet(&red_carving(), 6, &[(2.2, -2.6), (3.9, -0.7), (3.9, 0.0), (0.0, 0.0)], ORIGIN);
    [-8.0, -20.0, -32.0].into_iter().for_each(|y: f32| {
        builder.facet(&lava(), 6, &[(2.25 - 0.025 * y, y), (2.25 - 0.025 * y, y + 0.3)], ORIGIN)
    });
}

/// Leaves piers of rock standing round `room`, clear of the walls that the signs fall on.
fn with_piers(room: Field) -> Field {
    /// The place and the radius of each pier.
    const PIERS: [(f32, f32, f32); 10] = [
        (-14.5, -10.5, 2.6),
        (-15.0, 3.0, 2.0),
        (-14.5, 10.0, 2.8),
        (-7.0, -11.5, 1.8),
        (6.5, -11.6, 1.7),
        (15.6, -1.7, 1.6),
        (14.5, 10.6, 2.7),
        (7.0, 11.5, 2.2),
        (-1.0, 11.6, 1.7),
        (15.8, -11.6, 1.2),
    ];
    PIERS.into_iter().fold(room, |room, (x, z, radius)| {
        let waist = vec3(x, 3.0 + radius, z);
        let foot = Field::limb([x, -1.0, z], waist, [1.25 * radius, 0.7 * radius]);
        let head = Field::limb(waist, [0.93 * x, 10.0, 0.9 * z], [0.7 * radius, 1.7 * radius]);
        room.carve(foot.blend(head, 0.8), 1.2)
    })
}

/// Builds the cave's floor, its stalactites, and a vein of lava from each dial to the way out.
fn cave_lining(builder: &mut Builder) {
    let (stone, size) = (textured("cave_floor", "rock", 0x9c8c80, 1.0), CAVE_HALF_SIZE);
    builder.bar(&stone, [size.x, 0.1, size.z], at(0.0, -0.06, 0.0));
    for index in 0..60 {
        let place =
            vec3(hash(index, 41) - 0.5, 0.0, hash(index, 42) - 0.5).component_mul(&size) * 1.8;
        let length = lerp(0.7, 2.8, hash(index, 43).powi(2));
        let profile = [(0.0, -length), (0.1 * length, -0.5 * length), (0.3 * length, 0.4)];
        builder.facet(&stone, 5, &profile, Transform::at(place + UP * size.y));
    }
    let (meeting, way_out) = (vec3(-5.0, 0.0, 6.0), vec3(-8.0, 0.0, size.z + 8.0));
    let veins = [(-14.0, -4.0), (14.0, -7.5), (14.0, 4.0)].map(|(x, z)| {
        [vec3(x, 0.0, z), vec3(0.4 * x, 0.0, 0.3 * z + 1.0), meeting + Vec3::x() * 0.3 * x, meeting]
    });
    let outflow = [meeting, vec3(-8.0, 0.0, 8.0), vec3(-8.0, 0.0, 12.0), way_out];
    for (salt, knots) in (0..).zip(veins.into_iter().chain([outflow])) {
        let jag =
            |t: f32| vec3(1.0, 0.0, 1.0) * 0.4 * (hash((t * 24.0).round() as i32, salt) - 0.5);
        builder.add(
            &lava(),
            sweep(4, 24, |t| (bezier(knots, t) + jag(t) + UP * 0.02, 0.06)),
            ORIGIN,
        );
    }
}

/// Builds a knoll with a room in it, whose way in is from +z.
pub(super) fn cave(builder: &mut Builder) {
    let (slab, size) =
        (|half: [f32; 3], pose: Transform| Field::block(half, 2.5).placed(pose), CAVE_HALF_SIZE);
    let knoll = slab([size.x + 3.5, 7.5, size.z + 3.5], at(0.0, 5.0, 0.0))
        .blend(slab([11.0, 5.0, 8.0], at(-2.0, 13.0, -1.0).turned(0.4, 0.12, 0.15)), 3.0)
        .blend(slab([5.0, 5.0, 4.5], at(-5.0, 18.0, -2.0).turned(1.0, -0.2, 0.2)), 2.0)
        .blend(slab([5.0, 5.0, 4.0], at(6.0, 2.0, 14.0).turned(0.5, 0.3, 0.2)), 2.0)
        .blend(slab([4.5, 5.5, 3.0], at(-8.0, 2.5, 14.5).turned(-0.1, 0.12, 0.0)), 1.5)
        .blend(slab([4.0, 4.5, 6.0], at(18.0, 1.5, -3.0).turned(0.3, 0.0, 0.4)), 2.0)
        .displaced(1.5, |point| {
            let lumps = fractal(point / 64.0, IVec3::repeat(8), 3, 8);
            1.1 * lumps
                + 1.6 * (((point.y * 0.3 + lumps).rem_euclid(1.0) - 0.5).abs().min(0.25) - 0.2)
        });
    let room = Field::block([size.x, size.y / 2.0 + 1.0, size.z], 0.9)
        .placed(at(0.0, size.y / 2.0 - 1.0, 0.0))
        .blend(Field::block([1.9, 2.9, 7.0], 1.4).placed(at(-8.0, 1.0, size.z + 5.0)), 0.6)
        .displaced(0.15, |point| 0.15 * fractal(point / 32.0, IVec3::repeat(10), 2, 3));
    let is_inside = move |point: Vec3| {
        point.x.abs() < size.x + 0.6 && point.z.abs() < size.z + 0.6 && point.y < size.y + 0.6
    };
    let mut sculpture = Sculpture::new(3.5, 0.3);
    let whole = knoll.carve(with_piers(room), 0.3).keep(|point| -1.5 - point.y, 0.0);
    let part = sculpture.add(whole, 0.45, &textured("cave_rock", "rock", 0xffffff, 1.0), 0xffffff);
    part.painted(move |point| srgb(if is_inside(point) { 0xb8aca0 } else { 0x8a7c84 }));
    builder.sculpt(&sculpture);
    cave_lining(builder);
    for x in [-10.9, -5.1] {
        builder.facet(&red_carving(), 4, &[(0.7, -0.5), (0.55, 4.6)], at(x, 0.0, size.z + 7.6));
    }
    builder.block(&red_carving(), [3.9, 0.4, 0.6], at(-8.0, 4.8, size.z + 7.6));
    builder.bar(&lava(), [3.0, 0.07, 0.62], at(-8.0, 4.8, size.z + 7.6));
}

/// Builds a dial that faces −z, with its middle at the origin.
pub(super) fn sign_dial(builder: &mut Builder) {
    let upright = ORIGIN.turned(0.0, -FRAC_PI_2, 0.0);
    builder.turn(&iron(), 16, &[(0.8, -0.7), (0.8, 0.2), (0.0, 0.2)], upright);
    builder.add(&gold(), torus(0.09, 16, 5), upright.carry(&at(0.0, 0.22, 0.0)).scaled(0.8));
    builder.block(&basalt(), [0.5, 0.6, 0.4], at(0.0, -1.1, 0.2));
}

/// Builds scraps of iron on wires. From the origin, and from nowhere else, they line up as the sign `index`.
pub(super) fn mobile(builder: &mut Builder, index: usize) {
    /// The radius of the sign on the wall, and of its strokes there, in metres.
    const SIZE: (f32, f32) = (2.3, 0.2);
    let on_wall = |point: Vec2| (point * SIZE.0 + Vec2::y() * CAVE_THROW.y).push(-CAVE_THROW.x);
    let lines = sign_strokes(index);
    let strokes = lines.iter().flat_map(|line| line.windows(2)).flat_map(|pair| {
        let (parts, ends) = (((pair[1] - pair[0]).norm() / 0.4).ceil(), [pair[0], pair[1]]);
        (0..parts as u32)
            .map(move |part| [part, part + 1].map(|end| lerp(ends[0], ends[1], end as f32 / parts)))
    });
    for (scrap, ends) in (0..).zip(strokes) {
        let depths = [1, 2].map(|end| {
            lerp(0.2, 0.8, 0.7 * hash(scrap, index as i32) + 0.3 * hash(scrap, 9 + end))
        });
        let [from, to] = [0, 1].map(|end| on_wall(ends[end]) * depths[end]);
        builder.add(
            &iron(),
            sweep(5, 1, |t| (lerp(from, to, t), SIZE.1 * lerp(depths[0], depths[1], t))),
            ORIGIN,
        );
        [(from, depths[0]), (to, depths[1])].into_iter().for_each(|(end, depth)| {
            builder.add(&iron(), sphere(4), Transform::at(end).scaled(SIZE.1 * depth))
        });
        let middle = lerp(from, to, 0.5);
        builder.add(
            &iron(),
            sweep(3, 1, |t| (lift(middle.xz(), lerp(middle.y, 7.0, t)), 0.004)),
            ORIGIN,
        );
    }
}
