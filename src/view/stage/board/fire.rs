//! A fire board: mirrors, braziers, launchers and thickets, and the fireballs that light it.

use std::collections::BTreeMap;
use std::f32::consts::TAU;

use super::kit::Builder;
use super::plinth::{Stonework, chance};
use super::{KindView, Look};
use crate::assets::board_kit::KitPart;
use crate::assets::catalogue::ModelKind::{Crag, Lantern};
use crate::boards::{Cell, Tile};
use crate::game::board_mode::fireballs::{self, FLIGHT_HEIGHT, Flight};
use crate::game::board_mode::scene::Diorama;
use crate::game::board_mode::site::{direction_of, place_of, yaw_of};
use crate::geometry::math::{Vec2, Vec3, vec3};
use crate::view::effects::flames::Flame;
use crate::view::scene::Scene;

pub(super) const LOOK: Look = Look {
    stonework: Stonework { wall: 0x6a5c62, floor: 0xc4bcc4, rock: 0x5c4a52, rock_height: 0.85 },
    dressing: &[
        (Crag, ([-1.0, -1.0], [-1.0, -0.9], 1.0, 0.6)),
        (Crag, ([0.6, -1.0], [0.0, -1.6], 3.0, 0.65)),
        (Crag, ([1.0, -0.7], [0.8, 0.0], 5.0, 0.4)),
        (Lantern, ([-1.0, 0.3], [-0.9, 0.0], 1.6, 0.75)),
        (Lantern, ([1.0, 0.0], [0.9, 0.0], -1.6, 0.75)),
    ],
    view: |_, _, _, _| Ok(Box::new(FireView::default())),
};

const FIRE: Vec3 = Vec3::new(1.0, 0.33, 0.05);
const CORE: Vec3 = Vec3::new(1.0, 0.7, 0.25);
const FLAME_LIGHT: Vec3 = Vec3::new(2.6, 0.55, 0.05);
const ASH: Vec3 = Vec3::new(0.2, 0.18, 0.17);
/// A soft light over the board, without which dusk would hide its pieces.
const FILL_LIGHT: Vec3 = Vec3::new(0.72, 0.72, 0.8);

#[derive(Default)]
struct FireView {
    /// The size of each brazier's flames, from 0 to 1.
    flames: BTreeMap<Cell, f32>,
    /// How much of each thicket stands, from 0 to 1.
    thickets: BTreeMap<Cell, f32>,
}

fn build_flames(builder: &mut Builder, cell: Cell, size: f32, seconds: f32) {
    let place = place_of(cell);
    let flicker = (seconds * 9.0 + chance(cell, 1) * TAU).sin();
    builder.flame(Flame {
        foot: builder.at(place, 0.3).position,
        height: 1.15 * size,
        light: FLAME_LIGHT,
        phase: chance(cell, 1),
    });
    builder.lamp(place, 0.9, 3.0, FIRE * size * (1.6 + 0.2 * flicker));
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

                    if !fireballs::ignitions(&flights).any(|(lit, _)| lit == cell) {
                        builder.mark_unmet(place_of(cell), 0.3);
                    }
                    if *size > 0.0 {
                        build_flames(builder, cell, *size, diorama.seconds);
                    }
                }
                Tile::Thicket => {
                    let stands = board.has_thicket(&diorama.moment.state, cell);
                    let size = self.thickets.entry(cell).or_insert(f32::from(stands));
                    // A thicket that the rules have burnt stands until the fireball has come to it.
                    let arrival = flights
                        .iter()
                        .filter_map(|flight| flight.arrival_at(cell))
                        .reduce(f32::min);
                    let waits =
                        diorama.seconds_on_goal.is_some_and(|seconds| Some(seconds) < arrival);
                    builder.ease(
                        size,
                        if stands { 1.0 } else { *size * f32::from(waits) },
                        if stands { 0.1 } else { 0.55 },
                    );
                    builder.tinted(
                        KitPart::Disc,
                        builder.at(place_of(cell), -0.035).scaled(0.4),
                        ASH,
                    );
                    if *size > 0.0 {
                        builder.add(
                            KitPart::Thicket,
                            pose.turned(chance(cell, 2) * TAU, 0.0, 0.0)
                                .stretched(vec3(1.0, *size, 1.0)),
                        );
                    }
                    if *size > 0.0 && !stands && !waits {
                        build_flames(builder, cell, 1.3 * size.sqrt(), diorama.seconds);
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
        flights.iter().for_each(|flight| build_flight(builder, flight, diorama));
    }
}

/// Builds the line that a fireball would fly as drifting embers, and the fireball itself while the pilot is on the goal.
fn build_flight(builder: &mut Builder, flight: &Flight, diorama: &Diorama) {
    const SPACING: f32 = 0.2;
    let height = |place: Vec2| fireballs::height_at(place, diorama.pilot.place);
    for (place, seconds) in flight.line(0.5 + (diorama.seconds * 0.3) % SPACING, SPACING) {
        let (radius, light) =
            if Some(seconds) <= diorama.seconds_on_goal { (0.055, 2.6) } else { (0.032, 1.1) };
        builder.glowing(
            KitPart::Ball,
            builder.at(place, height(place)).scaled(radius),
            FIRE * light,
        );
    }
    if let Some(ball) = diorama.seconds_on_goal.and_then(|seconds| flight.ball(seconds)) {
        builder.glowing(KitPart::Ball, builder.at(ball, height(ball)).scaled(0.17), CORE * 4.0);
        builder.lamp(ball, height(ball) + 0.15, 3.6, FIRE * 3.5);
    }
}
