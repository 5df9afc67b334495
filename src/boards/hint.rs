//! Hints. One may take seconds on a large board, so ask on a thread of its own.

use std::sync::atomic::{AtomicBool, Ordering};

use super::board::{Board, State};
use super::grid::Move;
use super::solver::{Answer, solve_from};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Hint {
    /// The next move of a shortest solution.
    Move(Move),
    /// There is no solution from here, nor until this many moves are undone.
    Undo(usize),
    Solved,
    /// The board has no solution, even from the start.
    Unsolvable,
    /// The solver reached its limit, or `cancel` was set.
    GaveUp,
}

/// Returns a hint for the last state of `history`, which runs from the start and may include restarts.
pub(crate) fn hint(board: &Board, history: &[State], cancel: &AtomicBool) -> Hint {
    let start = board.start();
    let attempt = &history[history.iter().rposition(|state| *state == start).unwrap_or(0)..];
    let answer = |state: &State| solve_from(board, state, cancel).answer;
    match answer(attempt.last().unwrap_or(&start)) {
        Answer::Solution(moves) => return moves.first().copied().map_or(Hint::Solved, Hint::Move),
        Answer::GaveUp => return Hint::GaveUp,
        Answer::Unsolvable => {}
    }
    // A lost state leads only to lost ones, so the first of them can be found by binary search.
    let earlier = &attempt[..attempt.len().saturating_sub(1)];
    let hopeful = earlier.partition_point(|state| answer(state) != Answer::Unsolvable);
    match hopeful {
        _ if cancel.load(Ordering::Relaxed) => Hint::GaveUp,
        0 => Hint::Unsolvable,
        _ => Hint::Undo(attempt.len() - hopeful),
    }
}
