//! The stones and their emblems, logs, and what each season makes into ground.

use std::f32::consts::{FRAC_PI_2, PI, TAU};

use super::{Kit, maple_leaf, polar, star, stepped, white};
use crate::assets::board_kit::KitPart::{self, *};
use crate::bake::nature::GOLDEN_TURN;
use crate::bake::palette::{limestone, plain, textured};
use crate::bake::shapes::{at, block, chipped_block, random_direction, rod};
use crate::geometry::math::{UP, lerp, vec2, vec3};
use crate::geometry::noise::hash;
use crate::geometry::primitives::{around_y, cone, sphere, torus, tube};
use crate::geometry::transform::Transform;

const LEAF_COLOURS: [(&str, u32); 3] =
    [("fallen_red", 0xd2401c), ("fallen_orange", 0xf0801c), ("fallen_gold", 0xf5b52e)];

pub(super) fn add(kit: &mut Kit) {
    kit.add(
        Tablet,
        &limestone(),
        stepped(8, &[(0.49, -0.05), (0.49, 0.04), (0.44, 0.075), (0.0, 0.075)]),
        at(0.0, 0.0, 0.0).turned(PI / 8.0, 0.0, 0.0),
    );
    kit.add(
        Tablet,
        &plain("slate", 0x2c3340, 0.7),
        polar(24, 0.008, |_| 0.37),
        at(0.0, 0.075, 0.0),
    );
    emblems(kit);
    log(kit, Log, at(0.0, 0.0, 0.0), 0.24, 0.38);
    for z in [-0.31, 0.0, 0.31] {
        log(kit, Raft, at(0.0, -0.13, z), 0.16, 0.46);
    }
    for x in [-0.28, 0.28] {
        kit.add(
            Raft,
            &plain("rope", 0xe8d29a, 0.9),
            block(vec3(0.022, 0.02, 0.44), 0.01, 0),
            at(x, 0.02, 0.0),
        );
    }
    let notched =
        |turns: f32| if turns == 0.0 { 0.08 } else { 0.45 + 0.008 * (turns * 9.0 * TAU).sin() };
    kit.add(Pad, &plain("pad", 0x8fd64a, 0.45), polar(26, 0.03, notched), at(0.0, 0.0, 0.0));
    let ford = textured("ford", "stone", 0xffdf8a, 1.0);
    for (seed, (x, z)) in (0..).zip([(-1.0, -1.0), (1.0, -1.0), (-1.0, 1.0), (1.0, 1.0)]) {
        let pose = at(0.225 * x, -0.2, 0.225 * z).turned(0.3 * hash(seed, 1) - 0.15, 0.0, 0.0);
        kit.add(Ford, &ford, chipped_block(vec3(0.2, 0.2, 0.2), 0.04, 7, seed), pose);
    }
    hollow(kit);
    for blade in 0..7 {
        let lean = random_direction(blade, 5) * 0.5;
        let pose = at(lean.x * 0.1, 0.05, lean.z * 0.1).turned(0.0, lean.z, -lean.x);
        kit.add(
            Tuft,
            &white(),
            cone(4),
            pose.stretched(vec3(0.016, lerp(0.05, 0.09, hash(blade, 2)), 0.016)),
        );
    }
}

/// Builds the seasons' emblems, each of which reaches a metre from its middle.
fn emblems(kit: &mut Kit) {
    let origin = at(0.0, 0.0, 0.0);
    kit.add(
        Blossom,
        &white(),
        polar(40, 0.1, |turns| 0.4 + 0.6 * (turns * 5.0 * PI).sin().abs().powf(0.6)),
        origin,
    );
    kit.add(Blossom, &plain("pollen", 0xffff70, 0.8), polar(10, 0.14, |_| 0.24), origin);
    kit.add(Sun, &white(), star(12, 1.08, 0.66, 0.07), origin);
    kit.add(Sun, &white(), polar(20, 0.13, |_| 0.6), origin);
    kit.add(Leaf, &white(), maple_leaf(0.1), origin.scaled(0.95));
    for arm in (0..6).map(|arm| origin.turned(arm as f32 * TAU / 6.0, 0.0, 0.0)) {
        kit.add(
            Snowflake,
            &white(),
            block(vec3(0.075, 0.05, 0.52), 0.02, 0),
            arm.carry(&at(0.0, 0.05, 0.52)),
        );
        for side in [-1.0, 1.0] {
            let twig = at(0.14 * side, 0.05, 0.68).turned(0.9 * side, 0.0, 0.0);
            kit.add(Snowflake, &white(), block(vec3(0.06, 0.05, 0.19), 0.02, 0), arm.carry(&twig));
        }
    }
}

/// Builds a log that lies along x.
fn log(kit: &mut Kit, part: KitPart, pose: Transform, radius: f32, half_length: f32) {
    let lying = pose.turned(0.0, 0.0, FRAC_PI_2);
    let bark = tube(14).with_uv(|vertex| vertex.uv.component_mul(&vec2(1.0, 0.5)));
    kit.add(
        part,
        &textured("log_bark", "furrows", 0xc98a52, 1.0),
        bark,
        lying.stretched(vec3(radius, half_length, radius)),
    );
    for end in
        [lying, pose.turned(0.0, 0.0, -FRAC_PI_2)].map(|end| end.carry(&at(0.0, half_length, 0.0)))
    {
        let cut = stepped(14, &[(radius, 0.0), (radius * 0.84, 0.04), (0.0, 0.04)]);
        kit.add(part, &plain("heartwood", 0xf5d39a, 0.8), cut, end);
        kit.add(
            part,
            &plain("growth_ring", 0xb9854e, 0.8),
            torus(0.1, 12, 4),
            end.carry(&at(0.0, 0.036, 0.0).scaled(radius * 0.5)),
        );
    }
    if part == Log {
        let stub = rod(vec3(0.1, 0.0, 0.0), vec3(0.16, radius + 0.07, 0.05), 0.05);
        kit.add(part, &plain("heartwood", 0xf5d39a, 0.8), stub, pose);
    }
}

/// Builds a hollow's pile of leaves, and the leaves round its rim that say which season fills it.
fn hollow(kit: &mut Kit) {
    let mut scatter = |part: KitPart, index: i32, radius: f32, height: f32| {
        let (name, colour) = LEAF_COLOURS[index as usize % LEAF_COLOURS.len()];
        let (place, tilt) = (
            around_y(index as f32 * GOLDEN_TURN) * radius + UP * height,
            random_direction(index, 3) * 0.25,
        );
        let pose = Transform::at(place).turned(hash(index, 9) * TAU, tilt.x, tilt.z).scaled(0.1);
        kit.add(part, &plain(name, colour, 0.8), maple_leaf(0.08), pose);
    };
    (0..5).for_each(|index| scatter(LeafRim, index, 0.41, 0.02));
    (0..40).for_each(|index| {
        scatter(LeafPile, index, 0.4 * (index as f32 / 40.0).sqrt(), 0.07 - 0.001 * index as f32)
    });
    kit.add(
        LeafPile,
        &plain("mould", 0x9a3c14, 1.0),
        sphere(12),
        at(0.0, -0.01, 0.0).stretched(vec3(0.44, 0.06, 0.44)),
    );
}
