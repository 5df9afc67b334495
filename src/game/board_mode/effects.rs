//! The sounds and particles that go with a board's changes. Their positions are relative to the board's origin.

use super::animation::{Change, Transition};
use super::fireballs;
use super::scene::{Diorama, Moment, Pose};
use super::site::{BOOK_ORIGIN, Site, place_of};
use crate::boards::{Cell, Floor, PieceKind, Season, Tile};
use crate::game::common::event::{BoardEffect, EffectKind, EventQueue, Footing};
use crate::game::common::time::TICK_SECONDS;
use crate::geometry::math::Vec3;

fn push(queue: &mut EventQueue, effect: BoardEffect, position: Vec3) {
    queue.push_effect(EffectKind::Board(effect), position, Vec3::zeros());
}

fn above(moment: &Moment, cell: Cell, height: f32) -> Vec3 {
    Site::of(&moment.board, Vec3::zeros()).point(place_of(cell), height)
}

fn footing(Moment { board, state, .. }: &Moment) -> Footing {
    match (board.kind().theme().floor, board.tile(state.pilot())) {
        (Floor::Sand, Tile::Ground) => Footing::Sand,
        (Floor::Turf, Tile::Water) => Footing::Wood,
        (Floor::Turf, Tile::Ground) if board.season(state) == Some(Season::Winter) => Footing::Snow,
        (_, Tile::Carpet | Tile::LilyPads | Tile::Hollow) | (Floor::Turf, Tile::Ground) => {
            Footing::Grass
        }
        _ => Footing::Stone,
    }
}

/// Counts the pillars and lamps whose conditions are met.
fn count_right(Moment { board, state, .. }: &Moment) -> usize {
    board.pillars(state).iter().filter(|pillar| pillar.count == pillar.marks).count()
        + board.lamp_lights(state).iter().filter(|lamp| lamp.present == lamp.wanted).count()
}

pub(super) fn page_turned(queue: &mut EventQueue) {
    push(queue, BoardEffect::Select, BOOK_ORIGIN);
}

pub(super) fn of_start(Transition { from, to, pose, .. }: &Transition, queue: &mut EventQueue) {
    let effect = match pose {
        Pose::Walk => BoardEffect::Step(footing(to)),
        Pose::Slide => BoardEffect::Slide,
        Pose::Push => BoardEffect::Push,
        Pose::Kick => BoardEffect::Kick,
        Pose::Bump => BoardEffect::Bump,
        Pose::Stand | Pose::Cheer => BoardEffect::Undo,
    };
    push(queue, effect, above(from, from.state.pilot(), 0.05));
}

pub(super) fn of_arrival(Transition { change, from, to, .. }: &Transition, queue: &mut EventQueue) {
    if !matches!(change, Change::Move(_)) {
        return;
    }
    for (before, after) in from.state.pieces().iter().zip(to.state.pieces()) {
        let effect = match after.kind {
            PieceKind::SettledLog if before.kind != after.kind => BoardEffect::Splash,
            PieceKind::Tumbler(_) if before.kind != after.kind => BoardEffect::Turn,
            PieceKind::Block(_) if before.cell != after.cell => BoardEffect::Clink,
            _ => continue,
        };
        push(queue, effect, above(to, after.cell, 0.05));
    }
    for cell in from.state.trail().iter().filter(|cell| !to.state.trail().contains(cell)) {
        push(queue, BoardEffect::Drift, above(to, *cell, 0.05));
    }
    let is_burnt = |cell: &Cell| {
        from.board.has_thicket(&from.state, *cell) && !to.board.has_thicket(&to.state, *cell)
    };
    to.board
        .cells()
        .filter(is_burnt)
        .for_each(|cell| push(queue, BoardEffect::Ignite, above(to, cell, 0.3)));
    let is_open =
        |moment: &Moment, cell: Cell| !moment.board.lines_opening(&moment.state, cell).is_empty();
    for gate in to.board.cells().filter(|cell| is_open(from, *cell) != is_open(to, *cell)) {
        push(queue, BoardEffect::Turn, above(to, gate, 0.1));
    }
    let feet = above(to, to.state.pilot(), 0.1);
    if from.board.season(&from.state) != to.board.season(&to.state) {
        push(queue, BoardEffect::Season, feet);
    }
    if count_right(to) > count_right(from) {
        push(queue, BoardEffect::Right(count_right(to).min(8) as u8), feet);
    }
}

pub(super) fn of_fire(
    Diorama { moment, seconds_on_goal, pilot, .. }: &Diorama,
    queue: &mut EventQueue,
) {
    let Some(seconds) = seconds_on_goal.filter(|_| moment.board.kind().theme().is_tried_on_goal)
    else {
        return;
    };
    let (flights, site) = (fireballs::flights(moment), Site::of(&moment.board, Vec3::zeros()));
    for ball in flights.iter().filter_map(|flight| flight.ball(seconds)) {
        let effect = if seconds == 0.0 { BoardEffect::Launch } else { BoardEffect::Ember };
        push(queue, effect, site.point(ball, fireballs::height_at(ball, pilot.place)));
    }
    for (brazier, lit_at) in fireballs::ignitions(&flights) {
        if (lit_at..lit_at + TICK_SECONDS).contains(&seconds) {
            push(queue, BoardEffect::Ignite, above(moment, brazier, 0.4));
        }
    }
}

pub(super) fn of_solving(moment: &Moment, queue: &mut EventQueue) {
    push(queue, BoardEffect::Solved, above(moment, moment.board.goal(), 0.5));
}
