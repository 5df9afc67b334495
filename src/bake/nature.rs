//! Rocks and plants.

use std::f32::consts::{PI, TAU};

use super::palette::{plain, rock, textured};
use super::shapes::{Plane, at, chipped_block, hull, placed, random_direction, sweep};
use crate::assets::catalogue::SOLID_GROUP;
use crate::assets::model::{Material, Model};
use crate::game::world::island::{LEDGE_LEVEL, PLATEAU, POND_DEPTH};
use crate::geometry::math::{RIGHT, UP, Vec3, bezier, lerp, unit_or, vec2, vec3};
use crate::geometry::mesh::{Mesh, Vertex};
use crate::geometry::noise::hash;
use crate::geometry::primitives::{around_y, sphere};
use crate::geometry::transform::Transform;

pub(super) const GOLDEN_TURN: f32 = 0.381_966;

/// Makes a faceted lump, about the size of an ellipsoid with these radii.
pub(super) fn lump(radii: Vec3, facets: i32, seed: i32) -> Mesh {
    let plane = |facet: i32| {
        // The planes are spread evenly round the sphere, so that they enclose it, and are then jittered.
        let height = 1.0 - 2.0 * (facet as f32 + 0.5) / facets as f32;
        let even =
            around_y(facet as f32 * GOLDEN_TURN) * (1.0 - height * height).sqrt() + UP * height;
        let normal = (even + random_direction(facet, seed) * 0.3).component_div(&radii).normalize();
        let distance = normal.component_mul(&radii).norm() * lerp(0.8, 0.98, hash(facet, seed + 5));
        Plane { normal, distance }
    };
    let planes: Vec<Plane> = (0..facets).map(plane).collect();
    hull(&planes, 0.09 * radii.min(), RIGHT).with_uv(|vertex| vertex.uv * 0.4)
}

fn rocks(lumps: &[(Vec3, Transform)], facets: i32, seed: i32) -> Model {
    let mut model = Model::default();
    for (index, (radii, pose)) in (0..).zip(lumps) {
        let group = if index == 0 { SOLID_GROUP } else { "rubble" };
        let facets = if index == 0 { facets } else { facets * 2 / 3 };
        model.add(group, &rock(), &placed(lump(*radii, facets, seed + 10 * index), *pose));
    }
    model
}

pub(super) fn stone() -> Model {
    rocks(&[(vec3(0.48, 0.36, 0.42), at(0.0, 0.27, 0.0))], 22, 3)
}

pub(super) fn boulder() -> Model {
    rocks(
        &[(vec3(1.15, 0.85, 0.9), at(0.0, 0.3, 0.0)), (vec3(0.5, 0.4, 0.45), at(0.95, 0.05, 0.55))],
        18,
        40,
    )
}

/// Builds a flat-topped rock that stands on the pond's bed.
pub(super) fn ledge() -> Model {
    let half = (LEDGE_LEVEL - PLATEAU + POND_DEPTH) / 2.0;
    let mut model = rocks(
        &[(vec3(0.7, 1.25, 0.6), at(0.75, 0.3, -0.3)), (vec3(0.5, 1.1, 0.6), at(-0.8, 0.2, 0.4))],
        16,
        120,
    );
    model.pieces.iter_mut().for_each(|piece| piece.group = "rubble".into());
    let table = chipped_block(vec3(0.9, half, 0.85), 0.08, 16, 5).with_uv(|vertex| vertex.uv * 0.4);
    model.add(SOLID_GROUP, &rock(), &placed(table, at(0.0, half, 0.0)));
    model
}

pub(super) fn crag() -> Model {
    let lumps = [
        (vec3(1.35, 2.7, 1.2), at(0.0, 1.0, 0.0).turned(0.0, 0.0, 0.1)),
        (vec3(0.85, 1.7, 0.9), at(0.85, 0.4, 0.45).turned(0.0, 0.1, -0.2)),
        (vec3(0.9, 0.9, 0.8), at(-0.8, 0.1, 0.55)),
    ];
    rocks(&lumps, 20, 80)
}

/// Makes a leaf material. The game sways any material whose name begins with "leaf", and more strongly as v grows.
pub(super) fn foliage(name: &str, colour: u32) -> Material {
    Material { normal_map: None, roughness_map: None, ..textured(name, "leaf", colour, 0.6) }
}

/// Adds a pointed leaf. `sway` is its v at the stalk and at the tip.
pub(super) fn add_leaf(
    mesh: &mut Mesh,
    stalk: Vec3,
    length: Vec3,
    width: Vec3,
    normal: Vec3,
    sway: (f32, f32),
) {
    let corner = |along: f32, across: f32| Vertex {
        position: stalk + length * along + width * across,
        normal,
        uv: vec2(0.5 + 0.45 * across, lerp(sway.0, sway.1, along)),
    };
    let vertices = vec![corner(0.0, 0.0), corner(0.35, 1.0), corner(1.0, 0.0), corner(0.35, -1.0)];
    mesh.append(&Mesh { vertices, indices: vec![0, 1, 2, 0, 2, 3] });
}

pub(super) fn palm() -> Model {
    let spine =
        [vec3(0.0, -0.4, 0.0), vec3(0.0, 2.0, -0.1), vec3(0.0, 4.0, -1.5), vec3(0.0, 6.6, -1.7)];
    let radius = |t: f32| lerp(0.2, 0.125, t) + 0.17 * (1.0 - t).powi(8);
    let bark = textured("palm_bark", "bark", 0xc4a27c, 1.0);
    let mut model = Model::default();
    for (group, from, to, steps) in [(SOLID_GROUP, 0.0, 0.3, 4), ("trunk", 0.3, 1.0, 6)] {
        let along = |t: f32| lerp(from, to, t);
        let trunk = sweep(8, steps, |t| (bezier(spine, along(t)), radius(along(t))));
        model.add(
            group,
            &bark,
            &trunk.with_uv(|vertex| vec2(vertex.uv.x, along(vertex.uv.y) * 5.0)),
        );
    }
    let crown = spine[3];
    for nut in 0..3 {
        let pose = Transform::at(crown + around_y(nut as f32 / 3.0) * 0.2 - UP * 0.18).scaled(0.15);
        model.add("trunk", &plain("coconut", 0x6b4a2a, 0.7), &placed(sphere(6), pose));
    }
    for index in 0..13 {
        let mesh = frond(crown, around_y(index as f32 * GOLDEN_TURN), index as f32 / 12.0);
        model.add("fronds", &foliage("leaf_palm", 0x74b23a), &mesh);
    }
    model
}

/// Makes a palm's frond. `age` goes from 0, upright, to 1, drooping.
fn frond(crown: Vec3, outward: Vec3, age: f32) -> Mesh {
    const PAIRS: u32 = 13;
    let (reach, rise) = (lerp(2.0, 3.1, (age * 2.0).min(1.0)), lerp(1.9, -0.1, age));
    let bend = [(0.0, 0.0), (0.25, rise * 0.7 + 0.3), (0.75, rise + 0.4), (1.0, rise - 1.1)];
    let rib = bend.map(|(out, up)| crown + outward * (out * reach) + UP * up);
    let mut mesh = Mesh::default();
    for pair in 0..PAIRS {
        let t = (pair as f32 + 0.4) / PAIRS as f32;
        let along = (bezier(rib, t + 0.02) - bezier(rib, t)).normalize();
        let length = 0.95 * (PI * lerp(0.14, 0.86, t)).sin();
        for side in [UP.cross(&outward), outward.cross(&UP)] {
            let direction = (side * (1.1 - 0.7 * t) + along * (0.3 + t) - UP * 0.45).normalize();
            let width = unit_or(along - direction * along.dot(&direction), side) * 0.115;
            let normal = (UP + side * 0.5 + outward * t).normalize();
            add_leaf(
                &mut mesh,
                bezier(rib, t),
                direction * length,
                width,
                normal,
                (0.75 * t, 0.75 * t + 0.25),
            );
        }
    }
    mesh
}

pub(super) fn bush() -> Model {
    let clumps =
        [(vec3(0.0, 0.42, 0.0), 0.7), (vec3(0.65, 0.25, 0.2), 0.48), (vec3(-0.5, 0.2, 0.4), 0.44)];
    let (mut leaves, mut petals) = (Mesh::default(), Mesh::default());
    for (seed, (centre, radius)) in (0..).step_by(10).zip(clumps) {
        let core = placed(sphere(7), Transform::at(centre).scaled(radius * 0.86));
        leaves.append(&core.with_uv(|_| vec2(0.3, 0.06)));
        let count = (radius * radius * 150.0) as i32;
        for leaf in 0..count {
            let height = 1.0 - 1.35 * leaf as f32 / count as f32;
            let outward =
                around_y(leaf as f32 * GOLDEN_TURN) * (1.0 - height * height).sqrt() + UP * height;
            let across = unit_or(outward.cross(&random_direction(leaf, seed)), RIGHT);
            let direction = (outward * 0.75 + across.cross(&outward)).normalize();
            let (stalk, normal) = (
                centre + outward * (radius * 0.8),
                (outward + direction * 0.4 + UP * 0.3).normalize(),
            );
            add_leaf(&mut leaves, stalk, direction * 0.4, across * 0.12, normal, (0.1, 0.5));
            if leaf % 9 == 2 {
                for petal in 0..3 {
                    let turn = petal as f32 * TAU / 3.0;
                    let spoke = across * turn.cos() + outward.cross(&across) * turn.sin();
                    let heart = centre + outward * (radius + 0.08);
                    add_leaf(
                        &mut petals,
                        heart,
                        (spoke + outward * 0.4) * 0.1,
                        outward.cross(&spoke) * 0.055,
                        outward,
                        (0.45, 0.5),
                    );
                }
            }
        }
    }
    let mut model = Model::default();
    model.add("bush", &foliage("leaf_bush", 0x5aa63e), &leaves);
    model.add("bush", &plain("leaf_petal", 0xff7a86, 0.7), &petals);
    model
}
