//! What lies in the open water, and the means of getting in and out of it.

use std::f32::consts::{FRAC_PI_2, PI};

use super::Builder;
use crate::assets::structures::WHALE_TAIL;
use crate::bake::field::Field;
use crate::bake::palette::{dark_wood, iron, pale_wood, plain};
use crate::bake::sculpture::Sculpture;
use crate::bake::shapes::{at, lathe};
use crate::geometry::math::{UP, Vec3, glm, lerp, smoothstep, srgb, vec3};
use crate::geometry::noise::fractal;

const WHALE_BACK: u32 = 0x3c5878;
const WHALE_BELLY: u32 = 0xd4dce0;

/// Builds a ladder that hangs 3 m down from the origin, and is climbed from −z.
pub(super) fn ladder(builder: &mut Builder) {
    for x in [-0.32, 0.32] {
        builder.block(&dark_wood(), [0.04, 1.6, 0.05], at(x, -1.45, 0.0));
    }
    for rung in 0..10 {
        builder.rod(
            &pale_wood(),
            [-0.32, 0.32].map(|x| vec3(x, -0.1 - 0.3 * rung as f32, 0.0)),
            0.028,
        );
    }
}

/// Builds the aeroplane's floats, in its own space but for their height: their middle is at y = 0.
pub(super) fn floats(builder: &mut Builder) {
    let radius = |share: f32| 0.4 * (PI * share.powf(1.25)).sin().max(0.0).powf(0.55);
    for x in [-1.1, 1.1] {
        for (band, colour) in (0..5).zip([0xffc030, 0xfff2d8].into_iter().cycle()) {
            let shares = (0..=4).map(|step| (band as f32 + step as f32 / 4.0) / 5.0);
            let profile: Vec<(f32, f32)> =
                shares.map(|share| (radius(share), lerp(-2.2, 2.3, share))).collect();
            let canvas = plain(&format!("float_{colour:x}"), colour, 0.5);
            builder.add(
                &canvas,
                lathe(14, &profile),
                at(x, 0.0, -0.2).turned(0.0, -FRAC_PI_2, 0.0),
            );
        }
        builder.rod(&iron(), [vec3(x, 0.2, 0.8), vec3(0.35 * x, 0.95, 0.6)], 0.035);
    }
}

/// Builds a crescent of sand, 40 m long, that stands a metre out of the sea.
pub(super) fn sandbar(builder: &mut Builder) {
    let mound = |x: f32, z: f32, radius: f32, top: f32| {
        Field::ellipsoid([x, top - 5.0, z], [radius, 5.0, 0.8 * radius])
    };
    let bar = mound(0.0, 0.0, 19.0, 0.75)
        .blend(mound(-15.0, 5.0, 15.0, 0.1), 1.5)
        .blend(mound(16.0, 7.0, 14.0, 0.0), 1.5)
        .blend(Field::ellipsoid([0.0, -9.0, 4.0], [36.0, 7.0, 24.0]), 2.0)
        .displaced(0.3, |point| 0.25 * fractal(point / 64.0, glm::IVec3::repeat(9), 2, 4))
        .keep(|point| -8.5 - point.y, 0.0);
    let mut sculpture = Sculpture::new(1.0, 0.8);
    sculpture.add(bar, 0.5, &plain("sand", 0xffffff, 0.95), 0xeed6a6);
    builder.sculpt(&sculpture);
}

fn whale_hide(point: Vec3) -> Vec3 {
    let mottling = fractal(point / 16.0, glm::IVec3::repeat(14), 2, 6);
    lerp(
        srgb(WHALE_BACK) * (1.0 + 0.5 * mottling),
        srgb(WHALE_BELLY),
        smoothstep(-0.1, -0.7, point.y + 0.3 * mottling),
    )
}

/// Builds a whale 18 m long without its flukes, as it lies at the surface.
pub(super) fn whale(builder: &mut Builder) {
    let flipper = Field::ellipsoid([0.0; 3], [2.6, 0.22, 0.8])
        .placed(at(4.2, -0.5, -2.0).turned(-0.55, 0.0, -0.05));
    let body = Field::ellipsoid([0.0, -0.7, -3.4], [2.9, 2.3, 5.4])
        .blend(Field::limb([0.0, -0.8, -1.0], WHALE_TAIL, [2.2, 0.5]), 0.8)
        .blend(flipper.paired(), 0.6)
        .blend(Field::limb([0.0, 0.7, 3.4], [0.0, 1.35, 4.4], [0.35, 0.08]), 0.4);
    let (eye, blowhole) = (body.project([2.4, 0.55, -5.6]), body.project([0.0, 2.0, -4.6]));
    let smile = body
        .clone()
        .piping(|point| point.y - 0.12 - 0.02 * (point.z + 8.0).powi(2) * 0.5, 0.09)
        .keep(|point| point.z + 4.6, 0.0);
    let (mut sculpture, hide) = (Sculpture::new(0.8, 0.35), plain("hide", 0xffffff, 0.35));
    let body = body.carve(smile, 0.08).carve(Field::ball(blowhole + UP * 0.05, 0.22), 0.1);
    sculpture.add(body, 0.11, &hide, WHALE_BACK).painted(whale_hide);
    sculpture.add(Field::ball(eye, 0.2).paired(), 0.06, &hide, 0x0c0c10);
    builder.sculpt(&sculpture);
}

/// Builds a whale's flukes, which are hinged at the origin.
pub(super) fn flukes(builder: &mut Builder) {
    let fluke = Field::ellipsoid([0.0; 3], [1.9, 0.17, 0.8])
        .placed(at(1.4, 0.0, 1.9).turned(-0.5, 0.0, 0.08));
    let tail = Field::limb([0.0; 3], [0.0, 0.0, 1.4], [0.52, 0.26]).blend(fluke.paired(), 0.4);
    let mut sculpture = Sculpture::new(0.5, 0.6);
    sculpture
        .add(tail, 0.07, &plain("hide", 0xffffff, 0.35), WHALE_BACK)
        .painted(|point| whale_hide(point * 3.0));
    builder.sculpt(&sculpture);
}
