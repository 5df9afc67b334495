//! Blocks of glass, carpets, gates, and the lamps' fittings.

use std::f32::consts::FRAC_PI_4;

use super::{Kit, star, stepped};
use crate::assets::board_kit::{BLOCK_TOP, KitPart::*};
use crate::assets::model::Material;
use crate::bake::palette::{gold, iron, plain, textured};
use crate::bake::shapes::{at, block, rod};
use crate::geometry::math::{UP, vec3};
use crate::geometry::primitives::{around_y, torus};

/// The distance from a block's middle to its sides, in metres.
const HALF_WIDTH: f32 = 0.37;

pub(super) fn add(kit: &mut Kit) {
    let (origin, middle) = (at(0.0, 0.0, 0.0), at(0.0, BLOCK_TOP / 2.0, 0.0));
    let glass = Material { opacity: 0.5, ..plain("stained_glass", 0xffffff, 0.12) };
    kit.add(
        Block,
        &glass,
        block(vec3(HALF_WIDTH, BLOCK_TOP / 2.0 - 0.01, HALF_WIDTH), 0.03, 0),
        middle,
    );
    let edging = plain("edging", 0xffffff, 0.3);
    for side in (0..4).map(|side| origin.turned(side as f32 * 2.0 * FRAC_PI_4, 0.0, 0.0)) {
        let corner =
            |x: f32, y: f32| vec3(x * HALF_WIDTH, 0.02 + y * (BLOCK_TOP - 0.03), HALF_WIDTH);
        for (from, to) in
            [((-1.0, 0.0), (1.0, 0.0)), ((-1.0, 1.0), (1.0, 1.0)), ((1.0, 0.0), (1.0, 1.0))]
        {
            kit.add(
                BlockFrame,
                &edging,
                rod(corner(from.0, from.1), corner(to.0, to.1), 0.016),
                side,
            );
        }
    }

    let (pile, braid) = (textured("carpet", "cloth", 0x9c5f48, 1.0), plain("braid", 0xf3e2bd, 0.9));
    kit.add(Carpet, &braid, block(vec3(0.4, 0.008, 0.42), 0.004, 0), at(0.0, 0.008, 0.0));
    kit.add(Carpet, &pile, block(vec3(0.35, 0.012, 0.37), 0.006, 0), at(0.0, 0.012, 0.0));
    kit.add(Carpet, &braid, star(8, 0.24, 0.15, 0.028), origin);
    kit.add(Carpet, &pile, star(4, 0.11, 0.08, 0.032), origin);
    for (tassel, side) in (-4..=4).flat_map(|tassel| [(tassel, -1.0), (tassel, 1.0)]) {
        kit.add(
            Carpet,
            &braid,
            block(vec3(0.045, 0.006, 0.02), 0.003, 0),
            at(0.43 * side, 0.008, 0.095 * tassel as f32),
        );
    }

    // A gate is a round fence, so that it is not taken for a block.
    for foot in (0..12).map(|bar| around_y(bar as f32 / 12.0) * 0.42) {
        kit.add(Bars, &edging, rod(foot, foot + UP * 0.42, 0.026), origin);
    }
    kit.add(Bars, &edging, torus(0.08, 24, 5), at(0.0, 0.42, 0.0).scaled(0.42));

    kit.add(
        Plaque,
        &iron(),
        stepped(24, &[(0.0, -0.5), (0.1, -0.3), (0.44, -0.08), (0.45, 0.0), (0.0, 0.0)]),
        origin,
    );
    kit.add(Plaque, &iron(), rod(vec3(0.0, -0.3, 0.0), vec3(0.0, -1.9, 0.0), 0.06), origin);
    kit.add(
        Socket,
        &gold(),
        stepped(12, &[(0.17, 0.0), (0.15, 0.04), (0.07, 0.07), (0.12, 0.14)]),
        origin,
    );
    kit.add(Socket, &gold(), torus(0.2, 12, 5), at(0.0, 0.14, 0.0).scaled(0.12));
}
