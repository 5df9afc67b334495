//! The pilot's face, hair, helmet and goggles.

use super::{BRASS, COARSE, DARK_LEATHER, FINE, FINEST, FLEECE, brass, cloth, leather};
use crate::assets::pilot::{EYES, HEAD, MOUTH, SIDES};
use crate::bake::field::Field;
use crate::bake::palette::plain;
use crate::bake::sculpture::Sculpture;
use crate::bake::shapes::{at, placed};
use crate::geometry::math::{Vec3, lerp, smoothstep, srgb, vec3};
use crate::geometry::primitives::{sphere, torus};
use crate::geometry::transform::Transform;

const SKIN: u32 = 0xf7bd92;
const BLUSH: u32 = 0xf28672;
const HAIR: u32 = 0x3a2018;
const HELMET: u32 = 0x96552a;

pub(super) fn add(sculpture: &mut Sculpture) {
    face(sculpture);
    helmet(sculpture);
}

fn face(sculpture: &mut Sculpture) {
    let skull = Field::ellipsoid([0.0, 1.39, -0.01], [0.18, 0.175, 0.175])
        .blend(Field::ellipsoid([0.0, 1.315, -0.04], [0.16, 0.1, 0.14]), 0.04);
    let nose = Field::ellipsoid(skull.project([0.0, 1.338, -0.2]), [0.021, 0.017, 0.02]);
    let face = skull
        .clone()
        .blend(nose, 0.014)
        .blend(Field::limb([0.0, 1.14, 0.0], [0.0, 1.28, 0.0], [0.06; 2]), 0.02);
    let cheek = skull.project([0.11, 1.32, -0.16]);
    sculpture.add(face, FINE, &plain("skin", 0xffffff, 0.62), SKIN).on([HEAD]).painted(
        move |point| {
            let from_cheek = (vec3(point.x.abs(), point.y, point.z) - cheek).norm();
            lerp(srgb(SKIN), srgb(BLUSH), 0.7 * smoothstep(0.05, 0.012, from_cheek))
        },
    );

    let glossy = plain("glossy", 0xffffff, 0.2);
    for side in SIDES {
        let eye =
            Transform::at(skull.project([0.07 * side, 1.372, -0.2])).turned(-0.33 * side, 0.0, 0.0);
        let pupil = placed(sphere(12), eye.stretched(vec3(0.02, 0.031, 0.009)));
        sculpture.add_mesh(pupil, &glossy, 0x21140f).on([EYES]);
        let glint = placed(sphere(6), eye.carry(&at(0.006, 0.012, -0.006)).scaled(0.0065));
        sculpture.add_mesh(glint, &cloth(), 0xffffff).on([EYES]);
    }
    let [inner, outer] = [[0.045, 1.428, -0.2], [0.098, 1.422, -0.2]].map(|end| skull.project(end));
    sculpture
        .add(Field::limb(inner, outer, [0.007, 0.005]).paired(), FINEST, &cloth(), HAIR)
        .on([HEAD])
        .loose();
    let lips = skull.project([0.0, 1.298, -0.2]);
    let smile = Field::ellipsoid(lips, [0.034, 0.02, 0.008])
        .carve(Field::ellipsoid(lips + vec3(0.0, 0.019, 0.0), [0.046, 0.027, 0.05]), 0.002);
    sculpture.add(smile, FINEST / 2.0, &cloth(), 0x7c2822).on([MOUTH]).loose();

    let lock = |from: [f32; 3], to: [f32; 3], radius: f32| Field::limb(from, to, [radius, 0.007]);
    let hair = lock([0.03, 1.485, -0.145], [-0.035, 1.442, -0.182], 0.028)
        .blend(lock([-0.04, 1.48, -0.135], [-0.115, 1.435, -0.146], 0.027), 0.01)
        .blend(lock([0.06, 1.48, -0.13], [0.125, 1.43, -0.138], 0.025), 0.01)
        .blend(lock([0.0, 1.3, 0.12], [0.0, 1.262, 0.215], 0.042), 0.01)
        .blend(lock([0.07, 1.3, 0.1], [0.105, 1.262, 0.18], 0.04).paired(), 0.012);
    sculpture.add(hair, FINE, &leather(), HAIR).on([HEAD]);
}

fn helmet(sculpture: &mut Sculpture) {
    let dome = Field::ellipsoid([0.0, 1.402, 0.0], [0.2, 0.197, 0.2]);
    let window = Field::ellipsoid([0.0, 1.335, -0.19], [0.172, 0.15, 0.17]);
    let rim = |point: Vec3| 1.275 + 0.12 * point.z - point.y;
    let seam = dome.clone().piping(|point| point.x, 0.008).keep(|point| 1.3 - point.y, 0.0);
    let flaps = Field::ellipsoid([0.177, 1.315, 0.0], [0.036, 0.098, 0.07]).paired();
    let shell = dome
        .clone()
        .blend(seam, 0.006)
        .carve(window.clone(), 0.01)
        .keep(rim, 0.012)
        .blend(flaps, 0.02);
    sculpture.add(shell, COARSE, &leather(), HELMET).on([HEAD]);
    let trim = dome
        .clone()
        .piping(move |point| window.at(point), 0.016)
        .keep(|point| 1.27 - point.y, 0.01);
    sculpture.add(trim, FINE, &cloth(), FLEECE).on([HEAD]);
    let pads = Field::ellipsoid([0.207, 1.345, 0.0], [0.022, 0.046, 0.046]).paired();
    sculpture.add(pads, FINE, &cloth(), FLEECE).on([HEAD]);

    let strap = dome.clone().strap([0.0, 1.47, 0.0], [0.0, 1.0, 0.38], [0.019, 0.011]);
    sculpture.add(strap, FINE, &leather(), DARK_LEATHER).on([HEAD]);
    let buckle = Field::block([0.028, 0.027, 0.008], 0.006)
        .carve(Field::block([0.016, 0.015, 0.1], 0.003), 0.002);
    sculpture.add(buckle.placed(at(0.0, 1.392, 0.212)), FINEST, &brass(), BRASS).on([HEAD]);
    for side in SIDES {
        let seat = dome.project([0.075 * side, 1.545, -0.15]);
        let goggle =
            Transform::at(seat).turned(-0.42 * side, -0.85, 0.0).carry(&at(0.0, 0.02, 0.0));
        sculpture
            .add_mesh(placed(torus(0.3, 18, 8), goggle.scaled(0.052)), &brass(), BRASS)
            .on([HEAD]);
        let lens = placed(sphere(12), goggle.stretched(vec3(0.048, 0.02, 0.048)));
        sculpture.add_mesh(lens, &plain("glossy", 0xffffff, 0.2), 0x8fdcf5).on([HEAD]);
    }
}
