//! The rules, a file for each kind. Players share boards, so their meaning must never change.

pub(super) mod fire;
pub(super) mod glass;
pub(super) mod sand;
pub(super) mod seasons;
mod wind;

use std::sync::Arc;

use super::grid::{Cell, Move};
use super::layout::Layout;
use super::position::Position;
use super::tile::{Kind, Tile};

pub(super) enum Outcome {
    /// The move is not allowed, and nothing has changed.
    Refused,
    Walked,
    /// The piece next to the pilot has gone to this cell.
    MovedPiece(Cell),
}

pub(super) trait Rules: Send + Sync {
    /// Completes the starting position, which already has the pilot, the season and the pieces.
    fn begin(&self, _position: &mut Position) {}

    fn step(&self, position: &mut Position, towards: Move) -> Outcome;

    /// Returns whether the board would be solved with the pilot on the goal.
    fn is_condition_met(&self, position: &Position) -> bool;

    /// Returns how many words of a position are in use.
    fn words(&self, layout: &Layout) -> usize {
        Position::words_up_to(Cell::new(layout.width - 1, layout.height - 1))
    }
}

pub(super) fn of(layout: &Layout) -> Arc<dyn Rules> {
    match layout.kind {
        Kind::Sand => {
            let sand = sand::Sand::new(layout);
            let cells = layout.cells().filter(|cell| sand.tiles[*cell] == Tile::Ground).count();
            // A wind that spares as many cells as there are never fills one in.
            match layout.wind.filter(|wind| *wind < cells as u32) {
                Some(wind) => Arc::new(wind::WindySand::new(layout, sand, wind as u8)),
                None => Arc::new(sand),
            }
        }
        Kind::Seasons => Arc::new(seasons::Seasons::new(layout)),
        Kind::Fire => Arc::new(fire::Fire::new(layout)),
        Kind::Glass => Arc::new(glass::Glass::new(layout)),
    }
}
