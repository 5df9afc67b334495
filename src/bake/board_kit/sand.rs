//! Pillars, and the pinwheel that shows a wind.

use std::f32::consts::TAU;

use super::{Kit, extruded, stepped, white};
use crate::assets::board_kit::{KitPart::*, PILLAR_TOP};
use crate::bake::palette::{carved_sandstone, gold, pale_wood, plain, sandstone};
use crate::bake::shapes::{at, block, rod};
use crate::geometry::math::{UP, Vec3, vec2, vec3};
use crate::geometry::primitives::sphere;

const VANES: u32 = 6;

pub(super) fn add(kit: &mut Kit) {
    kit.add(Pillar, &sandstone(), block(vec3(0.42, 0.07, 0.42), 0.025, 1), at(0.0, -0.01, 0.0));
    kit.add(
        Pillar,
        &carved_sandstone(),
        block(vec3(0.29, 0.18, 0.29), 0.02, 2),
        at(0.0, 0.25, 0.0),
    );
    kit.add(
        Pillar,
        &sandstone(),
        block(vec3(0.37, 0.06, 0.37), 0.025, 3),
        at(0.0, PILLAR_TOP - 0.07, 0.0),
    );
    kit.add(
        Pillar,
        &plain("lapis", 0x0f1d3d, 0.9),
        block(vec3(0.33, 0.01, 0.33), 0.006, 0),
        at(0.0, PILLAR_TOP - 0.01, 0.0),
    );
    kit.add(
        Gem,
        &white(),
        stepped(8, &[(1.0, 0.0), (1.0, 0.3), (0.55, 0.8), (0.0, 0.8)]),
        at(0.0, 0.0, 0.0),
    );

    kit.add(Pole, &pale_wood(), rod(Vec3::zeros(), UP, 0.025), at(0.0, 0.0, 0.0));
    // The pinwheel turns about y.
    for vane in 0..VANES {
        let mesh = extruded(&[vec2(-0.06, -0.2), vec2(-0.06, 0.26), vec2(0.17, 0.04)], 0.02);
        let paint = if vane % 2 == 0 { plain("vane", 0xe8402c, 0.6) } else { white() };
        kit.add(
            Pinwheel,
            &paint,
            mesh,
            at(0.0, 0.0, 0.0)
                .turned(vane as f32 * TAU / VANES as f32, 0.0, 0.0)
                .carry(&at(0.06, 0.0, 0.2).turned(0.0, 0.0, 0.3)),
        );
    }
    kit.add(Pinwheel, &gold(), sphere(8), at(0.0, 0.07, 0.0).scaled(0.05));
}
