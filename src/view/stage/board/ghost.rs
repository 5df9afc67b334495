//! The ghost of a hint: a position that a solution passes through, drawn in lines of light.

use super::kit::Builder;
use crate::assets::board_kit::KitPart;
use crate::boards::{Mix, PieceKind, Slant};
use crate::game::board_mode::colours::srgb_of;
use crate::game::board_mode::fireballs::FLIGHT_HEIGHT;
use crate::game::board_mode::scene::Moment;
use crate::game::board_mode::site::place_of;
use crate::geometry::math::{Vec2, Vec3, srgb, vec2, vec3};

const LIGHT: Vec3 = Vec3::new(0.5, 0.0, 1.1);

pub(super) fn build(builder: &mut Builder, Moment { board, state, .. }: &Moment, seconds: f32) {
    let (pulse, pilot) = (0.8 + 0.2 * (seconds * 4.0).sin(), place_of(state.pilot()));
    let light = LIGHT * pulse;
    for (height, radius) in [(0.25, 0.17), (0.4, 0.2), (0.55, 0.15)] {
        builder.glowing(
            KitPart::Ring,
            builder.at(pilot, height).stretched(vec3(radius, 0.12, radius)),
            light,
        );
    }
    match board.season(state) {
        Some(season) => builder.glowing(
            super::seasons::emblem(season),
            builder.at(pilot, 0.8).scaled(0.2),
            light,
        ),
        None => builder.glowing(KitPart::Ball, builder.at(pilot, 0.76).scaled(0.13), light),
    }
    for cell in state.trail() {
        builder.glowing(KitPart::Ring, builder.at(place_of(*cell), 0.06).scaled(0.2), light);
    }
    for piece in state.pieces() {
        let place = place_of(piece.cell);
        builder.glowing(
            KitPart::Ring,
            builder.at(place, 0.05).stretched(vec3(0.45, 0.15, 0.45)),
            light,
        );
        let mut bar = |half: Vec2, height: f32| {
            builder.beam([place - half, place + half], height, 0.045, light)
        };
        match piece.kind {
            PieceKind::Log => bar(vec2(0.35, 0.0), 0.25),
            PieceKind::SettledLog => {
                [vec2(0.35, 0.0), vec2(0.0, 0.35)].into_iter().for_each(|half| bar(half, 0.05))
            }
            PieceKind::Tumbler(slant) => bar(
                vec2(0.28, if slant == Slant::Slash { -0.28 } else { 0.28 }),
                FLIGHT_HEIGHT + 0.2,
            ),
            PieceKind::Block(colour) => {
                let tint = srgb(srgb_of(Mix::default().with(colour)));
                builder.glowing(
                    KitPart::BlockFrame,
                    builder.at(place, 0.02).scaled(0.8),
                    tint * 3.0 * pulse,
                );
            }
        }
    }
}
