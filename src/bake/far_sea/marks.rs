//! The white marks that the land riddles tint or light up. Each reaches a metre from its middle, and a flat one faces up
//! with its top toward −z.

use std::f32::consts::{FRAC_PI_2, PI};

use super::{Builder, ORIGIN, around, turned};
use crate::assets::model::Material;
use crate::assets::structures::Structure;
use crate::bake::board_kit::{maple_leaf, polar, star};
use crate::bake::masonry::{sign_strokes, stroke};
use crate::bake::palette::plain;
use crate::bake::shapes::{at, lathe};
use crate::geometry::primitives::sphere;

fn white() -> Material {
    plain("white", 0xffffff, 0.5)
}

pub(super) fn mark(builder: &mut Builder, kind: Structure) {
    let white = white();
    match kind {
        Structure::Gem => builder.add(&white, sphere(8), ORIGIN),
        Structure::Rod => builder.add(&white, lathe(6, &[(1.0, 0.0), (1.0, 1.0)]), ORIGIN),
        Structure::Tile => builder.bar(&white, [1.0, 0.5, 1.0], at(0.0, 0.5, 0.0)),
        Structure::Triangle => builder.add(&white, polar(3, 0.1, |_| 1.15), turned(0.5)),
        Structure::Disc => builder.add(&white, polar(20, 0.1, |_| 1.0), ORIGIN),
        Structure::Square => builder.add(&white, polar(4, 0.1, |_| 1.2), turned(0.125)),
        Structure::Blossom => builder.add(
            &white,
            polar(40, 0.1, |turns| 0.4 + 0.6 * (turns * 5.0 * PI).sin().abs().powf(0.6)),
            ORIGIN,
        ),
        Structure::Sun => builder.add(&white, star(12, 1.08, 0.66, 0.1), ORIGIN),
        Structure::Leaf => builder.add(&white, maple_leaf(0.1), ORIGIN),
        Structure::Snowflake => {
            for arm in around(6, ORIGIN) {
                builder.bar(&white, [0.075, 0.05, 0.52], arm.carry(&at(0.0, 0.05, 0.52)));
                for side in [-1.0, 1.0] {
                    builder.bar(
                        &white,
                        [0.06, 0.05, 0.19],
                        arm.carry(&at(0.14 * side, 0.05, 0.68).turned(0.9 * side, 0.0, 0.0)),
                    );
                }
            }
        }
        _ => [0.125, 0.375]
            .into_iter()
            .for_each(|turns| builder.bar(&white, [1.0, 0.05, 0.11], turned(turns))),
    }
}

pub(super) fn sign(builder: &mut Builder, index: usize) {
    for line in sign_strokes(index) {
        builder.add(&white(), stroke(&line, 0.09), ORIGIN.turned(0.0, -FRAC_PI_2, 0.0));
    }
}
