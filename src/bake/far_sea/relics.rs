//! What the logbook says is there: the carved ships, the painted rules, the notches, and the hangar's door.

use std::f32::consts::FRAC_PI_2;

use super::Builder;
use super::painted::{BRASS, INK, IVORY, SCARLET};
use crate::bake::palette::{dark_wood, limestone, pale_wood, sandstone};
use crate::bake::shapes::at;
use crate::geometry::noise::hash;
use crate::geometry::transform::Transform;

/// The colour of what is cut into sandstone.
const GROOVE: u32 = 0x8a5434;

fn manikin(builder: &mut Builder, colour: u32, pose: Transform) {
    builder.ball(colour, [0.07, 0.07, 0.02], pose.carry(&at(0.0, 0.42, 0.0)));
    builder.slab(colour, [0.06, 0.17, 0.015], pose.carry(&at(0.0, 0.17, 0.0)));
    builder.slab(
        colour,
        [0.22, 0.014, 0.015],
        pose.carry(&at(0.08, 0.2, 0.0).turned(0.0, 0.0, -0.8)),
    );
}

/// Builds a wall with rows of ships going down, and under them four people who dig a well.
pub(super) fn frieze(builder: &mut Builder) {
    builder.stone(&sandstone(), [3.4, 2.2, 0.3], at(0.0, 1.6, 0.3));
    for row in 0..6 {
        let y = 3.35 - 0.4 * row as f32;
        builder.slab(0x2f8fa0, [3.0, 0.014, 0.012], at(0.0, y - 0.08, 0.0));
        for place in 0..17 {
            let ship = at(0.36 * place as f32 - 2.88, y, 0.0).turned(
                0.0,
                0.0,
                1.6 * hash(row, place) - 0.8,
            );
            builder.slab(GROOVE, [0.13, 0.028, 0.015], ship);
            builder.slab(IVORY, [0.05, 0.06, 0.012], ship.carry(&at(0.0, 0.11, 0.0)));
        }
    }
    builder.hoop(0x2f8fa0, 0.26, 0.05, at(0.0, 0.65, 0.0).turned(0.0, FRAC_PI_2, 0.0));
    [-1.5, -0.8, 0.8, 1.5].into_iter().for_each(|x: f32| {
        manikin(
            builder,
            GROOVE,
            at(x, 0.35, 0.0).turned(FRAC_PI_2 * (1.0 + x.signum()), 0.0, 0.0).scaled(1.3),
        )
    });
}

/// Builds a slab with a picture of the keepers' rule: four lights, a well, and a traveller on the way between.
pub(super) fn mural(builder: &mut Builder) {
    builder.stone(&limestone(), [1.7, 1.4, 0.2], at(0.0, 1.0, 0.2));
    builder.hoop(0x2f6f9f, 0.24, 0.05, at(0.0, 0.5, 0.0).turned(0.0, FRAC_PI_2, 0.0));
    for x in [-1.3, -0.75, 0.75, 1.3] {
        builder.slab(SCARLET, [0.07, 0.36, 0.012], at(x, 0.7, 0.0));
        builder.ball(BRASS, [0.11, 0.11, 0.02], at(x, 1.16, 0.0));
        builder.stick(BRASS, [[x, 1.16, 0.0], [0.0, 1.9, 0.0]], 0.016);
    }
    manikin(builder, INK, at(0.0, 1.0, 0.0));
}

/// Builds a board that is covered with notches, in fives.
pub(super) fn tally_post(builder: &mut Builder) {
    builder.block(&pale_wood(), [0.9, 1.4, 0.08], at(0.0, 1.2, 0.08));
    for five in 0..54 {
        let gate = at(0.28 * (five % 6) as f32 - 0.7, 2.4 - 0.22 * (five / 6) as f32, 0.0);
        (0..4).for_each(|notch| {
            builder.slab(
                0x4a3020,
                [0.007, 0.07, 0.004],
                gate.carry(&at(0.05 * notch as f32 - 0.075, 0.0, 0.0)),
            )
        });
        builder.slab(
            0x4a3020,
            [0.12, 0.007, 0.005],
            gate.carry(&at(0.0, 0.0, 0.0).turned(0.0, 0.0, 0.45)),
        );
    }
}

/// Builds the hangar's door, which lies off its hinges on two logs.
pub(super) fn loose_door(builder: &mut Builder) {
    (0..8).for_each(|plank| {
        builder.block(&pale_wood(), [0.29, 0.04, 2.5], at(0.6 * plank as f32 - 2.1, 0.3, 0.0))
    });
    for z in [-1.6, 1.6] {
        builder.block(&dark_wood(), [2.6, 0.14, 0.14], at(0.0, 0.12, z));
        builder.slab(INK, [0.8, 0.012, 0.08], at(-1.6, 0.35, z));
    }
}
