//! The rules, a file for each kind. Players share boards, so their meaning must never change.

pub(super) mod fire;
pub(super) mod glass;
pub(super) mod sand;
pub(super) mod seasons;
pub(super) mod wind;

use super::grid::{Cell, Move};
use super::layout::Layout;
use super::position::Position;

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
        let last = Cell::new(layout.width - 1, layout.height - 1);
        Position::empty(layout.kind.descriptor().mark_bits).words_up_to(last)
    }
}
