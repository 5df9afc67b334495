//! Hints. One may take seconds on a large board, so ask on a thread of its own.

use std::sync::atomic::{AtomicBool, Ordering};

use super::board::{Board, State};
use super::grid::Move;
use super::maker::figures::changes_state;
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

/// Returns the moves from the start to a position half-way through a solution. That solution goes on from the moves
/// that were `made`, if one does. Where there is no such position worth showing, the error is the hint to give.
pub(crate) fn halfway(
    board: &Board,
    made: &[Move],
    cancel: &AtomicBool,
) -> Result<Vec<Move>, Hint> {
    /// With no more moves left than this, the next of them is the better hint.
    const FEW_MOVES: usize = 3;
    let history = board.replay(made.iter().copied()).ok_or(Hint::Unsolvable)?;
    let (made, rest) = match solve_from(board, &history[made.len()], cancel).answer {
        Answer::Unsolvable => (&[][..], solve_from(board, &history[0], cancel).answer),
        answer => (made, answer),
    };
    let rest = match rest {
        Answer::Solution(rest) if rest.len() > FEW_MOVES => rest,
        Answer::GaveUp => return Err(Hint::GaveUp),
        _ => return Err(hint(board, &history, cancel)),
    };
    let moves = [made, &rest].concat();
    let states = board.replay(moves.iter().copied()).ok_or(Hint::Unsolvable)?;
    let changes: Vec<usize> = (made.len() + 1..moves.len())
        .filter(|at| changes_state(board, &states[at - 1], &states[*at]))
        .collect();
    let end = changes.get(changes.len() / 2).copied().unwrap_or(made.len() + rest.len() / 2);
    Ok(moves[..end].into())
}
