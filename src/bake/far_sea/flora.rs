//! Trees that are simple enough to stand in hundreds, and the plants of dry and burnt land.

use std::f32::consts::TAU;

use super::{Builder, around};
use crate::assets::model::Material;
use crate::bake::nature::{GOLDEN_TURN, add_leaf, foliage};
use crate::bake::palette::{plain, textured};
use crate::bake::shapes::{at, random_direction, sweep};
use crate::geometry::math::{RIGHT, UP, Vec3, bezier, lerp, unit_or, vec2, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::noise::hash;
use crate::geometry::primitives::{around_y, sphere};
use crate::geometry::transform::Transform;

/// The middle and the radius of each mass of a broadleaf's crown.
const MASSES: [([f32; 3], f32); 5] = [
    ([0.0, 6.3, 0.0], 1.9),
    ([1.7, 4.9, 0.5], 1.6),
    ([-1.5, 5.1, 1.0], 1.5),
    ([-0.4, 4.6, -1.8], 1.55),
    ([0.2, 4.0, 1.9], 1.1),
];

fn bark() -> Material {
    textured("tree_bark", "furrows", 0x8a6c52, 1.0)
}

/// Returns the material that stands for a crown's inner leaves. Unlike leaves it is solid, and so is simplified with
/// distance.
fn heart() -> Material {
    plain("inner_leaves", 0xc4c4c4, 1.0)
}

pub(super) fn conifer(builder: &mut Builder) {
    const HEIGHT: f32 = 10.5;
    let reach = |share: f32| lerp(2.5, 0.15, share.powf(0.85));
    builder.add(
        &bark(),
        sweep(5, 1, |t| (UP * lerp(-0.8, 3.0, t), lerp(0.26, 0.17, t))),
        Transform::default(),
    );
    builder.turn(
        &heart(),
        7,
        &[(0.0, 2.3), (0.72 * reach(0.0), 1.9), (0.0, HEIGHT)],
        Transform::default(),
    );
    let mut boughs = Mesh::default();
    for bough in 0..150 {
        let (share, outward) =
            ((bough as f32 / 150.0).powf(1.25), around_y(bough as f32 * GOLDEN_TURN));
        let length = (reach(share) + 0.35) * lerp(0.8, 1.1, hash(bough, 1));
        let stalk = UP * lerp(2.9, HEIGHT, share) + outward * 0.3 * length;
        let normal = (outward + UP * 0.8).normalize();
        add_leaf(
            &mut boughs,
            stalk,
            (outward * 0.75 - UP * 0.42) * length,
            outward.cross(&UP) * 0.2 * length,
            normal,
            (0.05, 0.5),
        );
    }
    builder.add(&foliage("leaf_white", 0xffffff), boughs, Transform::default());
}

pub(super) fn crown(builder: &mut Builder) {
    let mut leaves = Mesh::default();
    for (seed, (centre, radius)) in (0..).step_by(10).zip(MASSES) {
        let centre = Vec3::from(centre);
        builder.add(
            &heart(),
            sphere(8).with_uv(|_| vec2(0.0, 0.0)),
            Transform::at(centre).stretched(vec3(0.86, 0.74, 0.86) * radius),
        );
        let count = (radius * radius * 84.0) as i32;
        for leaf in 0..count {
            let height = 1.0 - 1.75 * leaf as f32 / count as f32;
            let outward =
                around_y(leaf as f32 * GOLDEN_TURN) * (1.0 - height * height).sqrt() + UP * height;
            let across = unit_or(outward.cross(&random_direction(leaf, seed)), RIGHT);
            let direction = (outward * 0.55 + across.cross(&outward) - UP * 0.2).normalize();
            let stalk = centre + outward.component_mul(&vec3(0.84, 0.72, 0.84)) * radius;
            let normal = (outward + direction * 0.3 + UP * 0.35).normalize();
            add_leaf(&mut leaves, stalk, direction * 0.56, across * 0.19, normal, (0.15, 0.55));
        }
    }
    builder.add(&foliage("leaf_white", 0xffffff), leaves, Transform::default());
}

/// Builds the trunk and boughs under a crown.
pub(super) fn bole(builder: &mut Builder) {
    for (index, (centre, _)) in MASSES.into_iter().enumerate().take(4) {
        let limb =
            [vec3(0.0, -0.8, 0.0), vec3(0.15, 1.6, 0.1), vec3(-0.1, 2.8, 0.0), centre.into()];
        let from = if index == 0 { 0.0 } else { 0.4 };
        let mesh = sweep(5, 4, |t| {
            (bezier(limb, lerp(from, 1.0, t)), lerp(0.36, 0.07, lerp(from, 1.0, t).sqrt()))
        });
        builder.add(
            &bark(),
            mesh.with_uv(|vertex| vec2(vertex.uv.x, vertex.position.y * 0.5)),
            Transform::default(),
        );
    }
}

pub(super) fn cactus(builder: &mut Builder) {
    let arm = |side: f32, low: f32, top: f32| {
        [
            vec3(0.0, low, 0.0),
            vec3(side, low - 0.15, 0.0),
            vec3(side, low, 0.0),
            vec3(side, top, 0.0),
        ]
    };
    let stem = [-0.5, 1.0, 2.5, 3.9].map(|height| UP * height);
    for (line, radius) in [(stem, 0.3), (arm(0.85, 1.5, 3.0), 0.2), (arm(-0.75, 2.0, 3.2), 0.18)] {
        let mut limb = sweep(14, 10, |t| {
            (bezier(line, 1.0 - (1.0 - t).powf(1.8)), radius * ((1.0 - t) * 4.0).min(1.0).sqrt())
        });
        limb.vertices.iter_mut().for_each(|vertex| {
            vertex.position += vertex.normal * 0.025 * (vertex.uv.x * 7.0 * TAU).cos()
        });
        builder.add(&plain("cactus", 0x5f9a58, 0.6), limb.smoothed(), Transform::default());
    }
}

pub(super) fn dead_tree(builder: &mut Builder) {
    let (wood, trunk) = (
        textured("burnt_wood", "furrows", 0xb8aea8, 1.0),
        [vec3(0.0, -0.6, 0.0), vec3(0.5, 1.8, 0.2), vec3(-0.5, 3.2, 0.0), vec3(0.3, 5.6, 0.2)],
    );
    builder.add(
        &wood,
        sweep(5, 6, |t| (bezier(trunk, t), lerp(0.26, 0.02, t))),
        Transform::default(),
    );
    for (index, seat) in (0..).zip(around(5, at(0.0, 0.0, 0.0))) {
        let share = lerp(0.35, 0.8, (index as f32 * 0.4).fract());
        let limb = [(0.0, 0.0), (0.8, 0.1), (1.0, 1.0), (1.9, 1.3)]
            .map(|(out, up)| bezier(trunk, share) + seat.point(vec3(out, up, 0.0)) * (1.4 - share));
        builder.add(
            &wood,
            sweep(4, 4, |t| (bezier(limb, t), lerp(0.11, 0.01, t))),
            Transform::default(),
        );
    }
}
