//! The pilot: a small figure with a large head, which reads from above. Each part hangs from, or
//! stands on, its joint at the origin.

use std::f32::consts::FRAC_PI_2;

use super::Kit;
use crate::assets::board_kit::KitPart::{Arm, Head, Leg, Scarf, Torso};
use crate::bake::palette::{glowing, gold, plain};
use crate::bake::shapes::{at, block, divide, lathe, rod};
use crate::geometry::math::{UP, Vec3, vec3};
use crate::geometry::primitives::{sphere, torus};

pub(super) fn add(kit: &mut Kit) {
    let (jacket, leather) = (plain("jacket", 0x1f86a8, 0.7), plain("leather", 0x8a4a24, 0.45));
    let (skin, fleece) = (plain("skin", 0xffc9a0, 0.7), plain("fleece", 0xfff3dc, 0.9));
    let (scarf, dark) = (plain("scarf", 0xf0342a, 0.8), plain("boot", 0x33261f, 0.5));

    let body =
        [(0.0, -0.03), (0.14, -0.02), (0.175, 0.05), (0.165, 0.18), (0.13, 0.28), (0.0, 0.32)];
    kit.add(Torso, &jacket, lathe(14, &body), at(0.0, 0.0, 0.0).stretched(vec3(1.0, 1.0, 0.85)));
    kit.add(
        Torso,
        &leather,
        torus(0.13, 14, 5),
        at(0.0, 0.05, 0.0).stretched(vec3(0.168, 0.2, 0.145)),
    );
    kit.add(Torso, &gold(), block(vec3(0.03, 0.028, 0.012), 0.006, 0), at(0.0, 0.05, -0.165));
    kit.add(Torso, &scarf, torus(0.42, 14, 6), at(0.0, 0.29, 0.0).scaled(0.125));

    let skull = at(0.0, 0.17, 0.0);
    kit.add(Head, &skin, sphere(18), skull.scaled(0.19));
    let [cap, _] =
        divide(&sphere(24), |point, _| point.y > 0.5 || (point.z > -0.45 && point.y > -0.5));
    kit.add(Head, &leather, cap, skull.scaled(0.205));
    kit.add(
        Head,
        &fleece,
        torus(0.09, 20, 5),
        at(0.0, 0.225, 0.0).turned(0.0, 0.33, 0.0).scaled(0.198),
    );
    kit.add(Head, &skin, sphere(8), at(0.0, 0.15, -0.19).scaled(0.03));
    for side in [-1.0, 1.0] {
        kit.add(
            Head,
            &dark,
            sphere(8),
            at(0.075 * side, 0.185, -0.168).stretched(vec3(0.022, 0.032, 0.016)),
        );
        kit.add(
            Head,
            &fleece,
            sphere(8),
            at(0.195 * side, 0.13, 0.0).stretched(vec3(0.04, 0.07, 0.065)),
        );
        let goggle = at(0.08 * side, 0.335, -0.105).turned(-0.45 * side, -FRAC_PI_2 * 0.45, 0.0);
        kit.add(Head, &gold(), torus(0.28, 14, 6), goggle.scaled(0.065));
        kit.add(
            Head,
            &glowing("lens", 0x9be4ff, 0.25),
            sphere(10),
            goggle.stretched(vec3(0.058, 0.025, 0.058)),
        );
    }

    kit.add(Arm, &jacket, sphere(8), at(0.0, 0.0, 0.0).scaled(0.058));
    kit.add(Arm, &jacket, rod(Vec3::zeros(), -UP * 0.19, 0.052), at(0.0, 0.0, 0.0));
    kit.add(Arm, &fleece, sphere(8), at(0.0, -0.22, 0.0).scaled(0.06));
    kit.add(
        Leg,
        &plain("trousers", 0xe9d8b0, 0.9),
        rod(UP * 0.03, -UP * 0.17, 0.06),
        at(0.0, 0.0, 0.0),
    );
    kit.add(Leg, &dark, sphere(10), at(0.0, -0.195, -0.03).stretched(vec3(0.068, 0.055, 0.105)));
    // This is one link of the scarf's tail, which trails along +z.
    kit.add(Scarf, &scarf, block(vec3(0.055, 0.012, 0.07), 0.01, 0), at(0.0, 0.0, 0.055));
}
