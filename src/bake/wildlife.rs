//! Gulls, fish, crabs, butterflies and fireflies. `assets::wildlife` names their parts.

use std::f32::consts::FRAC_PI_2;

use super::palette::plain;
use super::shapes::{at, lathe, placed, sweep};
use crate::assets::model::{Material, Model};
use crate::assets::wildlife::AnimalPart::{self, *};
use crate::assets::wildlife::GULL_ARM;
use crate::geometry::math::{bezier, lerp, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::primitives::sphere;

/// Lathes a shape that lies along z, from a profile of (radius, metres toward the nose).
fn spindle(profile: &[(f32, f32)]) -> Mesh {
    placed(lathe(8, profile), at(0.0, 0.0, 0.0).turned(0.0, -FRAC_PI_2, 0.0))
}

/// Makes a flat, convex shape from its corners along x and z.
fn vane(outline: &[(f32, f32)]) -> Mesh {
    let mut mesh = Mesh::default();
    let corner = |&(x, z): &(f32, f32)| (vec3(x, 0.0, z), [x, z].into());
    mesh.add_polygon(&outline.iter().map(corner).collect::<Vec<_>>());
    mesh
}

fn upright(mesh: Mesh) -> Mesh {
    placed(mesh, at(0.0, 0.0, 0.0).turned(0.0, 0.0, FRAC_PI_2))
}

/// Returns the meshes of a crab that is 0.5 m across, each with its colour as 0xRRGGBB.
pub(super) fn crab_parts() -> [(u32, Mesh); 2] {
    let (mut shell, mut eyes) =
        (placed(sphere(8), at(0.0, 0.09, 0.0).stretched(vec3(0.13, 0.055, 0.1))), Mesh::default());
    for side in [-1.0, 1.0] {
        for z in [-0.03, 0.03, 0.09] {
            let leg = [
                vec3(0.1, 0.08, 0.5 * z),
                vec3(0.18, 0.15, z),
                vec3(0.23, 0.1, 1.4 * z),
                vec3(0.25, 0.0, 1.6 * z),
            ];
            shell.append(&sweep(3, 3, |t| {
                (bezier(leg, t).component_mul(&vec3(side, 1.0, 1.0)), lerp(0.016, 0.006, t))
            }));
        }
        shell.append(&placed(
            sphere(6),
            at(0.13 * side, 0.13, -0.13)
                .turned(0.6 * side, 0.5, 0.0)
                .stretched(vec3(0.035, 0.04, 0.07)),
        ));
        eyes.append(&placed(sphere(4), at(0.04 * side, 0.16, -0.07).scaled(0.018)));
    }
    [(0xf0502c, shell), (0x22232a, eyes)]
}

pub(super) fn wildlife() -> Model {
    let mut model = Model::default();
    let mut add = |part: AnimalPart, material: &Material, mesh: Mesh| {
        model.add(&part.group(), material, &mesh)
    };
    let (white, grey, black) = (
        plain("white", 0xffffff, 0.7),
        plain("grey", 0xd3dae2, 0.7),
        plain("black", 0x22232a, 0.7),
    );

    let body =
        [(0.0, -0.27), (0.05, -0.16), (0.085, 0.0), (0.06, 0.14), (0.052, 0.23), (0.0, 0.29)];
    add(Gull, &white, spindle(&body));
    add(Gull, &white, vane(&[(0.03, 0.18), (-0.03, 0.18), (-0.09, 0.38), (0.09, 0.38)]));
    add(Gull, &plain("beak", 0xffb028, 0.5), spindle(&[(0.022, 0.26), (0.0, 0.37)]));
    add(InnerWing, &grey, vane(&[(0.0, -0.1), (0.0, 0.13), (GULL_ARM, 0.06), (GULL_ARM, -0.16)]));
    add(OuterWing, &grey, vane(&[(0.0, -0.16), (0.0, 0.06), (0.28, 0.1), (0.28, -0.06)]));
    add(OuterWing, &black, vane(&[(0.28, -0.06), (0.28, 0.1), (0.5, 0.13)]));

    let scales = plain("scales", 0xffffff, 0.35);
    let body = spindle(&[(0.012, -0.17), (0.06, -0.06), (0.08, 0.05), (0.05, 0.15), (0.0, 0.2)]);
    add(Fish, &scales, placed(body, at(0.0, 0.0, 0.0).stretched(vec3(0.7, 1.0, 1.0))));
    add(Fish, &scales, upright(vane(&[(-0.13, 0.07), (0.13, 0.07), (0.0, -0.12)])));
    add(Fish, &scales, vane(&[(-0.11, 0.0), (0.11, 0.0), (0.0, -0.12)]));
    add(Tail, &scales, upright(vane(&[(0.0, -0.02), (-0.09, 0.14), (0.09, 0.14)])));
    add(Tail, &scales, vane(&[(0.0, -0.02), (-0.04, 0.13), (0.04, 0.13)]));

    add(
        ButterflyWing,
        &white,
        vane(&[(0.005, -0.01), (0.005, 0.005), (0.07, 0.005), (0.085, -0.03), (0.05, -0.055)]),
    );
    add(ButterflyWing, &black, vane(&[(0.05, -0.055), (0.085, -0.03), (0.1, -0.07)]));
    add(
        ButterflyWing,
        &white,
        vane(&[(0.005, 0.005), (0.01, 0.05), (0.04, 0.068), (0.065, 0.04), (0.055, 0.005)]),
    );
    add(
        ButterflyWing,
        &black,
        spindle(&[(0.0, -0.04), (0.007, -0.01), (0.007, 0.02), (0.0, 0.035)]),
    );

    for (colour, mesh) in crab_parts() {
        add(Crab, &plain(&format!("crab_{colour:x}"), colour, 0.5), mesh);
    }
    add(Firefly, &white, placed(sphere(6), at(0.0, 0.0, 0.0).scaled(0.022)));
    model
}
