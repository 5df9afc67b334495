//! A fire board: mirrors, braziers and launchers, and the fireballs that light it.

use std::collections::BTreeMap;
use std::f32::consts::TAU;

use super::kit::Builder;
use super::plinth::{Stonework, chance};
use super::{KindView, Look};
use crate::assets::board_kit::KitPart;
use crate::assets::catalogue::ModelKind::{Crag, Lantern};
use crate::boards::{Cell, Tile};
use crate::game::board_mode::fireballs::{self, FLIGHT_HEIGHT};
use crate::game::board_mode::scene::Diorama;
use crate::game::board_mode::site::{direction_of, place_of, yaw_of};
use crate::geometry::math::{Vec2, Vec3, on_circle, vec3};
use crate::view::scene::Scene;

pub(super) const LOOK: Look = Look {
    stonework: Stonework { wall: 0x6a5c62, floor: 0xc4bcc4, rock: 0x5c4a52, rock_height: 1.25 },
    dressing: &[
        (Crag, ([-1.0, -1.0], [-1.0, -0.9], 1.0, 0.6)),
        (Crag, ([0.6, -1.0], [0.0, -1.6], 3.0, 0.65)),
        (Crag, ([1.0, -0.7], [1.5, 0.0], 5.0, 0.5)),
        (Lantern, ([-1.0, 0.3], [-0.9, 0.0], 1.6, 0.75)),
        (Lantern, ([1.0, 0.0], [0.9, 0.0], -1.6, 0.75)),
    ],
    view: |_, _, _, _| Ok(Box::new(FireView::default())),
};

const FIRE: Vec3 = Vec3::new(1.0, 0.33, 0.05);
const CORE: Vec3 = Vec3::new(1.0, 0.7, 0.25);
/// A soft light over the board, without which dusk would hide its pieces.
const FILL_LIGHT: Vec3 = Vec3::new(0.72, 0.72, 0.8);

#[derive(Default)]
struct FireView {
    /// The size of each brazier's flames, from 0 to 1.
    flames: BTreeMap<Cell, f32>,
}

fn build_flames(builder: &mut Builder, cell: Cell, size: f32, seconds: f32) {
    let place = place_of(cell);
    let flicker = |salt: f32| (seconds * (9.0 + salt) + chance(cell, 1) * TAU + salt * 2.0).sin();
    for tongue in (0..5).map(|tongue| tongue as f32) {
        let (offset, height) = if tongue == 0.0 {
            (Vec2::zeros(), 0.75)
        } else {
            (on_circle(tongue * TAU / 4.0 + seconds) * 0.13, 0.45)
        };
        let pose = builder.at(place + offset, 0.32).turned(
            0.0,
            0.12 * flicker(tongue + 5.0),
            0.12 * flicker(tongue),
        );
        let shape = vec3(0.14, height * (1.0 + 0.2 * flicker(tongue)), 0.14) * size;
        builder.glowing(
            KitPart::Flame,
            pose.stretched(shape),
            if tongue == 0.0 { CORE * 2.5 } else { FIRE * 1.8 },
        );
    }
    builder.lamp(place, 0.9, 3.0, FIRE * size * (4.0 + 0.4 * flicker(0.0)));
}

impl KindView for FireView {
    fn build(&mut self, builder: &mut Builder, _: &mut Scene, diorama: &Diorama) {
        let (board, flights) = (diorama.board(), fireballs::flights(&diorama.moment));
        let (middle, reach) = (builder.site.size.add_scalar(-1.0) / 2.0, builder.site.size.max());
        builder.lamp(
            middle + Vec2::y() * reach * 0.25,
            reach * 0.8,
            reach * 2.0,
            FILL_LIGHT * reach * reach * 0.5,
        );
        for cell in board.cells() {
            let pose = builder.at(place_of(cell), 0.0);
            match board.tile(cell) {
                Tile::Turntable => {
                    builder.add(KitPart::Turntable, pose.turned(diorama.seconds * 0.6, 0.0, 0.0))
                }
                Tile::Launcher(towards) => {
                    let yaw = yaw_of(direction_of(towards));
                    builder.add(KitPart::Launcher, pose.turned(yaw, 0.0, 0.0));
                    let on_barrel = builder.at(place_of(cell), FLIGHT_HEIGHT + 0.25);
                    builder.glowing(
                        KitPart::Arrow,
                        on_barrel.turned(yaw, 0.0, 0.0).scaled(0.7),
                        CORE,
                    );
                }
                Tile::Brazier => {
                    builder.add(KitPart::Brazier, pose);
                    let is_lit = fireballs::ignitions(&flights)
                        .any(|(lit, at)| lit == cell && Some(at) <= diorama.seconds_on_goal);
                    let size = self.flames.entry(cell).or_default();
                    builder.ease(size, f32::from(is_lit), if is_lit { 0.15 } else { 0.4 });
                    // A spark in the kindling says what a brazier is for.
                    builder.glowing(
                        KitPart::Gem,
                        builder.at(place_of(cell), 0.3).scaled(0.15),
                        FIRE * 0.5,
                    );
                    if !fireballs::ignitions(&flights).any(|(lit, _)| lit == cell) {
                        builder.mark_unmet(place_of(cell), 0.3);
                    }
                    if *size > 0.0 {
                        build_flames(builder, cell, *size, diorama.seconds);
                    }
                }
                _ => {}
            }
        }
        for tumbler in &diorama.pieces {
            builder.add(
                KitPart::Tumbler,
                builder.at(tumbler.place, 0.02).turned(tumbler.yaw, tumbler.roll, 0.0),
            );
        }
        let Some(seconds) = diorama.seconds_on_goal else { return };
        for flight in &flights {
            flight
                .trace(seconds)
                .for_each(|piece| builder.beam(piece, FLIGHT_HEIGHT, 0.022, FIRE * 7.0));
            if let Some(ball) = flight.ball(seconds) {
                builder.glowing(
                    KitPart::Ball,
                    builder.at(ball, FLIGHT_HEIGHT).scaled(0.17),
                    CORE * 9.0,
                );
                builder.lamp(ball, FLIGHT_HEIGHT + 0.15, 3.6, FIRE * 9.0);
            }
        }
    }
}
