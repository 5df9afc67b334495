//! Tumblers and their mirrors, turntables, braziers, launchers and thickets.

use std::f32::consts::{FRAC_PI_2, PI, TAU};

use super::{Kit, polar, stepped};
use crate::assets::board_kit::KitPart::*;
use crate::bake::palette::{glowing, gold, iron, plain};
use crate::bake::shapes::{at, block, lathe, rod, sweep};
use crate::game::board_mode::fireballs::FLIGHT_HEIGHT;
use crate::geometry::math::{UP, lerp, vec3};
use crate::geometry::noise::hash;
use crate::geometry::primitives::{around_y, sphere, torus};
use crate::geometry::transform::Transform;

pub(super) fn add(kit: &mut Kit) {
    tumbler(kit);
    turntable(kit);
    thicket(kit);
    let (origin, copper) = (at(0.0, 0.0, 0.0), plain("copper", 0x8f5a36, 0.4));
    let bowl = [
        (0.26, 0.0),
        (0.24, 0.05),
        (0.1, 0.09),
        (0.1, 0.15),
        (0.3, 0.24),
        (0.38, 0.36),
        (0.33, 0.36),
        (0.28, 0.29),
    ];
    kit.add(Brazier, &copper, stepped(16, &bowl), origin);
    kit.add(
        Brazier,
        &plain("coal", 0x1c1717, 0.9),
        sphere(10),
        at(0.0, 0.27, 0.0).stretched(vec3(0.31, 0.05, 0.31)),
    );
    for (layer, side) in [0.0, 1.0].into_iter().flat_map(|layer| [(layer, -1.0), (layer, 1.0)]) {
        let kindling = rod(vec3(-0.26, 0.0, 0.12 * side), vec3(0.26, 0.0, 0.12 * side), 0.045);
        let pose = at(0.0, 0.34 + 0.08 * layer, 0.0).turned(0.5 + layer * FRAC_PI_2, 0.0, 0.0);
        kit.add(Brazier, &plain("kindling", 0xb98a58, 0.9), kindling, pose);
    }

    kit.add(Launcher, &iron(), block(vec3(0.4, 0.07, 0.42), 0.03, 0), at(0.0, 0.07, 0.0));
    let lacquer = plain("lacquer", 0xb8281e, 0.35);
    for x in [-0.27, 0.27] {
        kit.add(Launcher, &lacquer, block(vec3(0.05, 0.24, 0.2), 0.03, 0), at(x, 0.36, 0.1));
    }
    let barrel = at(0.0, FLIGHT_HEIGHT, 0.0).turned(0.0, -FRAC_PI_2, 0.0);
    let bore = [
        (0.0, -0.42),
        (0.16, -0.38),
        (0.24, -0.24),
        (0.23, -0.05),
        (0.16, 0.2),
        (0.14, 0.36),
        (0.2, 0.46),
    ];
    kit.add(Launcher, &lacquer, lathe(14, &bore), barrel);
    for (along, radius) in [(-0.14, 0.24), (0.14, 0.18), (0.46, 0.19)] {
        kit.add(
            Launcher,
            &gold(),
            torus(0.15, 14, 6),
            barrel.carry(&at(0.0, along, 0.0).scaled(radius)),
        );
    }
    kit.add(
        Launcher,
        &glowing("muzzle", 0xff8a20, 3.0),
        sphere(10),
        barrel.carry(&at(0.0, 0.44, 0.0).scaled(0.15)),
    );
}

/// Builds a tumbler, whose mirror runs along x.
fn tumbler(kit: &mut Kit) {
    let belly = [
        (0.0, 0.0),
        (0.18, 0.02),
        (0.3, 0.11),
        (0.33, 0.2),
        (0.27, 0.31),
        (0.12, 0.37),
        (0.0, 0.38),
    ];
    kit.add(Tumbler, &plain("glaze", 0x1f9c96, 0.3), lathe(18, &belly), at(0.0, 0.0, 0.0));
    kit.add(Tumbler, &gold(), torus(0.07, 18, 5), at(0.0, 0.2, 0.0).scaled(0.33));
    // The mirror glows a little, since at dusk there is nothing bright for it to reflect.
    let silver = glowing("silver", 0x8fcfff, 0.4);
    kit.add(Tumbler, &silver, block(vec3(0.36, 0.17, 0.05), 0.015, 0), at(0.0, FLIGHT_HEIGHT, 0.0));
    for x in [-0.38, 0.38] {
        kit.add(
            Tumbler,
            &gold(),
            block(vec3(0.03, 0.2, 0.07), 0.015, 0),
            at(x, FLIGHT_HEIGHT, 0.0),
        );
    }
    kit.add(
        Tumbler,
        &gold(),
        block(vec3(0.38, 0.025, 0.06), 0.015, 0),
        at(0.0, FLIGHT_HEIGHT - 0.2, 0.0),
    );
}

fn turntable(kit: &mut Kit) {
    kit.add(
        Turntable,
        &iron(),
        stepped(24, &[(0.47, 0.0), (0.46, 0.02), (0.0, 0.02)]),
        at(0.0, 0.0, 0.0),
    );
    kit.add(Turntable, &gold(), torus(0.04, 24, 5), at(0.0, 0.02, 0.0).scaled(0.46));
    let brass = glowing("brass_inlay", 0xffc860, 0.5);
    for half in [0.0, 0.5] {
        let arc = sweep(6, 8, |t| (around_y(half + 0.33 * t) * 0.28 + UP * 0.025, 0.035));
        kit.add(Turntable, &brass, arc, at(0.0, 0.0, 0.0));
        let tip = Transform::at(around_y(half + 0.34) * 0.28 + UP * 0.02).turned(
            (half + 0.34) * TAU + PI / 2.0,
            0.0,
            0.0,
        );
        kit.add(Turntable, &brass, polar(3, 0.04, |_| 0.14), tip);
    }
}

/// Builds a dome of thorny canes, with a few leaves.
fn thicket(kit: &mut Kit) {
    let (cane, leaf) = (plain("cane", 0x7a4a26, 0.8), plain("bramble_leaf", 0x4f8a2c, 0.7));
    for index in 0..22 {
        let (from, to) = (
            around_y(index as f32 * 0.382) * 0.43,
            around_y(index as f32 * 0.382 + 0.25 + 0.25 * hash(index, 1)) * 0.4,
        );
        let height = 0.3 + 0.3 * hash(index, 2);
        let arch = |t: f32| lerp(from, to, t) + UP * height * (t * PI).sin().max(0.0).sqrt();
        kit.add(Thicket, &cane, sweep(4, 8, |t| (arch(t), 0.022)), at(0.0, 0.0, 0.0));
        for (thorn, t) in (0..).zip([0.2, 0.42, 0.62, 0.84]) {
            let pose = Transform::at(arch(t)).turned(
                hash(index, 3 + thorn) * TAU,
                hash(index, 9 + thorn) - 0.5,
                0.0,
            );
            match (index + thorn) % 3 {
                0 => kit.add(Thicket, &leaf, polar(4, 0.01, |_| 0.085), pose),
                _ => kit.add(
                    Thicket,
                    &plain("thorn", 0xe8d0a0, 0.6),
                    lathe(3, &[(0.02, 0.0), (0.0, 0.1)]),
                    pose,
                ),
            }
        }
    }
}
