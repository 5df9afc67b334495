//! What every kind of board has: the plinth, its floor, rock, and the goal.

use std::f32::consts::{FRAC_PI_2, PI, TAU};

use super::kit::{Builder, RIGHT_LIGHT};
use super::look_of;
use crate::assets::board_kit::KitPart;
use crate::boards::{Cell, Floor, Move, Tile};
use crate::game::board_mode::scene::Diorama;
use crate::game::board_mode::site::{KERB, direction_of, place_of, yaw_of};
use crate::geometry::math::{Vec2, Vec3, lerp, srgb, vec2, vec3};
use crate::geometry::noise::hash;

/// The stone of one kind's plinth. Its colours are 0xRRGGBB.
pub(super) struct Stonework {
    pub wall: u32,
    pub floor: u32,
    pub rock: u32,
    /// The factor on the height of rock. A glass board's is low, so that the beams pass over it.
    pub rock_height: f32,
}

/// The scale that raises the goal and the seasons' stones clear of the floor, since they stop whatever slides.
pub(super) const RAISED: Vec3 = Vec3::new(1.0, 2.8, 1.0);
/// The rough height of the raised goal and stones over the floor, in metres.
pub(super) const RAISED_HEIGHT: f32 = 0.18;

/// Returns a random number from 0 to 1, which is always the same for one cell and `salt`.
pub(super) fn chance(cell: Cell, salt: i32) -> f32 {
    hash(cell.x() as i32 * 16 + cell.y() as i32, salt)
}

/// Builds the plinth, its floor, the rock and the goal. `readiness` is 1 while only reaching the goal is left to do.
pub(super) fn build(builder: &mut Builder, diorama: &Diorama, readiness: f32) {
    let board = diorama.board();
    let (stone, floor) = (&look_of(board.kind()).stonework, board.kind().theme().floor);
    for cell in board.cells() {
        let (place, tile) = (place_of(cell), board.tile(cell));
        for side in Move::ALL {
            let ([x, y], outward) = (side.offset(), direction_of(side));
            if board.cell(cell.x() as i32 + x, cell.y() as i32 + y).is_none() {
                let pose = builder.at(place + outward * (0.5 + KERB / 2.0), 0.0).turned(
                    yaw_of(-outward),
                    0.0,
                    0.0,
                );
                builder.tinted(
                    KitPart::Kerb,
                    pose,
                    srgb(stone.wall) * lerp(0.82, 1.0, chance(cell, side as i32)),
                );
            }
        }
        let turned = |height: f32| {
            builder.at(place, height).turned((chance(cell, 5) * 4.0).floor() * FRAC_PI_2, 0.0, 0.0)
        };
        let (slab, rock) = (turned(if floor == Floor::Sand { 0.03 } else { 0.0 }), turned(0.0));
        if matches!((floor, tile), (Floor::Slabs, _) | (Floor::Sand, Tile::Paving | Tile::Goal)) {
            let chequer = if (cell.x() + cell.y()) % 2 == 0 { 1.0 } else { 0.8 };
            builder.tinted(KitPart::Slab, slab, srgb(stone.floor) * chequer);
        }
        if tile == Tile::Rock {
            let size = vec3(1.0, stone.rock_height * lerp(0.88, 1.05, chance(cell, 6)), 1.0);
            builder.tinted(
                KitPart::Rock,
                rock.stretched(size),
                srgb(stone.rock) * lerp(0.85, 1.1, chance(cell, 7)),
            );
        }
    }
    let [first, last] =
        [Vec2::repeat(-0.5 - KERB / 2.0), builder.site.size.add_scalar(KERB / 2.0 - 0.5)];
    for corner in [first, last, vec2(first.x, last.y), vec2(last.x, first.y)] {
        builder.tinted(KitPart::Post, builder.at(corner, 0.0), srgb(stone.wall));
    }
    goal(builder, diorama, readiness);
}

/// Builds the goal, whose flag goes up once the board's condition holds.
fn goal(builder: &mut Builder, diorama: &Diorama, readiness: f32) {
    let (place, seconds) = (place_of(diorama.board().goal()), diorama.seconds);
    let (dais, pulse) = (builder.at(place, 0.0), 0.85 + 0.15 * (seconds * 0.7 * TAU).sin());
    let dais = dais.stretched(RAISED);
    builder.add(KitPart::Dais, dais);
    builder.glowing(
        KitPart::Saltire,
        dais,
        lerp(Vec3::repeat(0.02), RIGHT_LIGHT * pulse, readiness),
    );
    builder.lamp(place, 0.5, 1.8, RIGHT_LIGHT * 0.4 * readiness * pulse);
    // The flag keeps within the goal's cell, where it hides nothing.
    let foot = place + vec2(0.43, 0.02);
    builder.add(KitPart::Flagpole, builder.at(foot, 0.0).scaled(0.85));
    let flying = builder.at(foot, lerp(0.36, 0.72, readiness)).turned(
        PI + 0.25 * (seconds * 5.0).sin(),
        -1.0,
        0.0,
    );
    let colour = lerp(Vec3::new(0.3, 0.36, 0.5), Vec3::new(1.0, 0.5, 0.0), readiness);
    builder.tinted(KitPart::Pennant, flying.scaled(lerp(0.4, 0.75, readiness)), colour);
}
