//! The grove's fruit, and the acorn that it grows from.

use std::f32::consts::TAU;

use super::field::Field;
use super::palette::plain;
use super::sculpture::Sculpture;
use super::shapes::{at, sweep};
use crate::assets::model::{Material, Model};
use crate::geometry::math::glm::IVec3;
use crate::geometry::math::{UP, Vec3, lerp, smoothstep, srgb, vec3};
use crate::geometry::noise::fractal;

/// Returns a skin whose colour is in its vertices, and which glows a little, so that it is found in the shade.
fn skin(name: &str, glow: f32) -> Material {
    Material { emission: srgb(0xffb23e) * glow, ..plain(name, 0xffffff, 0.32) }
}

/// Returns a pear with a dimple at each end, a blush on one cheek, and a leaf on its stalk.
fn pear() -> Sculpture {
    let (mut pear, woody) = (Sculpture::new(0.25, 0.45), plain("stalk", 0xffffff, 0.7));
    let body = Field::ellipsoid([0.0, -0.04, 0.0], [0.54, 0.47, 0.52])
        .blend(Field::limb([0.0, 0.1, 0.0], [0.05, 0.52, 0.0], [0.3, 0.21]), 0.25)
        .carve(Field::ball([0.06, 0.79, 0.0], 0.08), 0.08)
        .carve(Field::ball([0.0, -0.56, 0.0], 0.1), 0.12)
        .displaced(0.02, |point| 0.02 * fractal(point / 2.0, IVec3::repeat(4), 1, 3));
    pear.add(body, 0.035, &skin("fruit", 0.04), 0xffffff).painted(|point| {
        let mottle = fractal(point / 2.0, IVec3::repeat(14), 2, 5);
        let ripe = lerp(srgb(0xffc22e), srgb(0xc8c838), smoothstep(0.3, 0.8, point.y));
        lerp(
            ripe,
            srgb(0xe8502a),
            smoothstep(0.0, 0.6, point.x - 0.5 * point.z - 0.3 * point.y.abs() + 0.25 * mottle),
        )
    });
    pear.add_mesh(
        sweep(6, 5, |t| (vec3(0.06 + 0.14 * t * t, 0.68 + 0.42 * t, 0.0), 0.028 + 0.016 * t * t)),
        &woody,
        0x5a3a1e,
    );
    let leaf = Field::ellipsoid([0.0; 3], [0.27, 0.022, 0.12])
        .placed(at(-0.14, 0.96, 0.04).turned(0.3, 0.4, -0.35));
    pear.add(leaf, 0.012, &woody, 0x5aa034);
    pear
}

/// Returns an acorn with a streaked shell, in a cup of overlapping scales.
fn acorn() -> Sculpture {
    let (mut acorn, woody) = (Sculpture::new(0.06, 0.35), plain("stalk", 0xffffff, 0.7));
    let turns = |point: Vec3| point.z.atan2(point.x) / TAU;
    let shell = Field::ellipsoid([0.0, 0.0, 0.0], [0.16, 0.22, 0.16])
        .blend(Field::limb(UP * -0.18, UP * -0.25, [0.03, 0.012]), 0.04);
    acorn.add(shell, 0.012, &skin("seed", 0.18), 0xffffff).painted(move |point| {
        lerp(srgb(0xc8761e), srgb(0xffcc5a), smoothstep(-0.24, 0.08, point.y))
            * (0.92 + 0.08 * (turns(point) * 13.0 * TAU).sin())
    });
    let cup = Field::ellipsoid([0.0, 0.1, 0.0], [0.185, 0.13, 0.185])
        .displaced(0.012, move |point| {
            let down = (point.xz().norm().atan2(point.y - 0.05)) * 2.6;
            let [one, other] =
                [1.0, -1.0].map(|slant| (down + slant * turns(point) * 12.0).rem_euclid(1.0));
            0.014 * one.min(other) * smoothstep(0.03, 0.08, point.xz().norm())
        })
        .keep(|point| 0.055 - point.y, 0.02)
        .blend(Field::limb(UP * 0.2, [0.03, 0.32, 0.0], [0.024, 0.018]), 0.03);
    acorn.add(cup, 0.007, &woody, 0x7a5230);
    acorn
}

pub(super) fn fruit() -> Model {
    let mut model = Model::default();
    pear().add_to(&mut model, "fruit");
    acorn().add_to(&mut model, "seed");
    model
}
