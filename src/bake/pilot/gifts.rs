//! The gifts that the pilot wears. Each has a bone of its own, which is shrunk to nothing until the gift is taken.

use std::f32::consts::PI;

use super::{BRASS, DARK_LEATHER, FINE, FLEECE, brass, cloth, leather};
use crate::assets::pilot::{ARM, ARMS, KITE, KITE_ROLL, LANTERN, SIDES, SKELETON, on_side};
use crate::bake::field::Field;
use crate::bake::palette::glowing;
use crate::bake::sculpture::Sculpture;
use crate::bake::shapes::{at, lathe, placed, rod, sweep, two_sided};
use crate::geometry::math::{UP, Vec3, bezier, lerp, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::primitives::{sphere, torus};
use crate::geometry::transform::Transform;

const SAFFRON: u32 = 0xffb020;
const VERMILION: u32 = 0xf0502a;

pub(super) fn add(sculpture: &mut Sculpture) {
    kite(sculpture);
    lantern(sculpture);
    for (side, finger) in (0..2).flat_map(|side| [-0.028, 0.0, 0.028].map(|finger| (side, finger)))
    {
        let curve = [[0.025, 0.05], [0.06, 0.01], [0.05, -0.04], [0.0, -0.055]]
            .map(|[x, y]| on_side(side, ARM[3] + vec3(x, y, finger)));
        let claw = sweep(5, 5, |t| (bezier(curve, t), lerp(0.012, 0.002, t)));
        sculpture.add_mesh(claw, &brass(), BRASS).on([ARMS[side] + 3]);
    }
}

/// Adds a kite in the shape of a swallow, whose panels fan out from its nose, and the roll that it packs into.
fn kite(sculpture: &mut Sculpture) {
    const PANELS: u32 = 8;
    let handles = SKELETON[KITE].joint;
    // `fan` runs from one wing's tip at −1 to the other's at 1, and `out` from the nose to the trailing edge.
    let sail = move |fan: f32, out: f32| {
        let scallop = (fan * PANELS as f32 / 2.0 * PI).sin().abs();
        let edge = vec3(
            1.4 * fan,
            -0.22 * fan * fan - 0.06,
            1.28 - 0.4 * fan.abs().sqrt() - 0.07 * scallop,
        );
        let bow = out * (1.0 - out);
        // The nose is held high, so that a camera behind the pilot sees the sail and not its edge.
        handles
            + vec3(0.0, 1.3, -0.62)
            + (edge - UP * 0.55 * edge.z) * out
            + vec3(0.7 * fan * bow, 0.5 * bow + 0.04 * scallop * out, 0.0)
    };
    for (panel, colour) in
        (0..PANELS).zip([VERMILION, FLEECE, SAFFRON, FLEECE, FLEECE, SAFFRON, FLEECE, VERMILION])
    {
        let fan = |share: f32| 2.0 * (panel as f32 + share) / PANELS as f32 - 1.0;
        let cloth_panel = two_sided(Mesh::surface(3, 6, |uv| sail(fan(uv.x), uv.y)));
        sculpture.add_mesh(cloth_panel, &cloth(), colour).on([KITE]);
    }
    for fan in [-1.0, -0.5, 0.0, 0.5, 1.0] {
        sculpture
            .add_mesh(sweep(5, 6, |t| (sail(fan, t) - UP * 0.012, 0.013)), &leather(), DARK_LEATHER)
            .on([KITE]);
    }
    for side in SIDES {
        let hand = handles + vec3(0.31 * side, 0.02, -0.08);
        for (fan, out) in [(1.0, 0.35), (0.5, 0.8)] {
            sculpture
                .add_mesh(rod(hand, sail(fan * side, out), 0.006), &cloth(), FLEECE)
                .on([KITE]);
        }
    }

    let seat = Transform::at(SKELETON[KITE_ROLL].joint).turned(0.0, 0.0, 1.0);
    let roll = Field::limb(UP * -0.22, UP * 0.22, [0.045, 0.038]);
    let ties = [-0.12, 0.12].map(|along| roll.clone().strap(UP * along, UP, [0.014, 0.008]));
    for (field, colour) in [(roll, SAFFRON)].into_iter().chain(ties.map(|tie| (tie, VERMILION))) {
        sculpture.add(field.placed(seat), FINE, &cloth(), colour).on([KITE_ROLL]).loose();
    }
}

/// Adds a lantern that hangs from its bone's joint.
fn lantern(sculpture: &mut Sculpture) {
    let hook = Transform::at(SKELETON[LANTERN].joint);
    let cap = [(0.0, -0.09), (0.058, -0.09), (0.05, -0.075), (0.02, -0.055), (0.0, -0.05)];
    let base = [(0.0, -0.215), (0.055, -0.215), (0.05, -0.19), (0.0, -0.19)];
    let mut frame =
        placed(torus(0.16, 12, 5), at(0.0, -0.025, 0.0).turned(0.0, PI / 2.0, 0.0).scaled(0.03));
    [lathe(10, &cap), lathe(10, &base)].iter().for_each(|part| frame.append(part));
    for corner in [Vec3::x(), -Vec3::x(), Vec3::z(), -Vec3::z()].map(|way| way * 0.05) {
        frame.append(&rod(corner - UP * 0.2, corner - UP * 0.085, 0.005));
    }
    sculpture.add_mesh(placed(frame, hook), &brass(), BRASS).on([LANTERN]);
    let glass =
        placed(sphere(10), hook.carry(&at(0.0, -0.14, 0.0)).stretched(vec3(0.046, 0.062, 0.046)));
    sculpture.add_mesh(glass, &glowing("flame", 0xffa838, 2.4), 0xffffff).on([LANTERN]);
}
