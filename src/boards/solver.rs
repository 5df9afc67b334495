//! Shortest solutions, by breadth-first search.

use std::sync::atomic::{AtomicBool, Ordering};

use super::board::{Board, State};
use super::grid::Move;
use super::position::Position;
use super::rules::Outcome;
use super::seen::{self, VisitedSet};

/// The solver gives up rather than meet more states than this.
pub(crate) const MAX_STATES: usize = 10_000_000;
const _: () = assert!(MAX_STATES < seen::CAPACITY);
/// A search beside a running game keeps its states within this many bytes, and so may give up sooner.
const MAX_BYTES_IN_PLAY: usize = 256 << 20;
/// The bytes that a state takes besides its own words: how it was reached, in a list that doubles as it grows.
const BYTES_BESIDE_STATE: usize = 2 * size_of::<Arrival>();
/// The number of states whose successors are looked up together.
const BATCH: usize = 16;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Answer {
    /// A shortest solution. If there are several, it is the first in the order north, east, south, west.
    Solution(Vec<Move>),
    Unsolvable,
    /// The search reached its limit, ran out of memory, or was cancelled.
    GaveUp,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Search {
    pub answer: Answer,
    /// The number of distinct states that the search met, including the first and the last.
    pub states: usize,
}

impl Search {
    pub fn solution(&self) -> Option<&[Move]> {
        match &self.answer {
            Answer::Solution(moves) => Some(moves),
            _ => None,
        }
    }
}

pub(crate) fn solve(board: &Board) -> Search {
    solve_within(board, MAX_STATES)
}

/// Searches beside a running game. Another thread may set `cancel`, to make it give up at once.
pub(crate) fn solve_from(board: &Board, state: &State, cancel: &AtomicBool) -> Search {
    let bytes = board.rules.words(&board.layout) * size_of::<u32>() + BYTES_BESIDE_STATE;
    let fitting = (MAX_BYTES_IN_PLAY - seen::MAX_TABLE_BYTES) / bytes;
    search(board, state.position, MAX_STATES.min(fitting), cancel)
}

pub(super) fn solve_within(board: &Board, max_states: usize) -> Search {
    search(board, board.start().position, max_states, &AtomicBool::new(false))
}

/// How a state was first reached: the index of the one before, above two bits for the move.
#[derive(Clone, Copy)]
struct Arrival(u32);

fn moves_to(mut index: usize, arrivals: &[Arrival]) -> Vec<Move> {
    let mut moves = Vec::new();
    while index > 0 {
        let Arrival(bits) = arrivals[index];
        moves.push(Move::ALL[bits as usize % 4]);
        index = bits as usize / 4;
    }
    moves.reverse();
    moves
}

pub(super) fn search(
    board: &Board,
    start: Position,
    max_states: usize,
    cancel: &AtomicBool,
) -> Search {
    if board.is_solved_at(&start) {
        return Search { answer: Answer::Solution(Vec::new()), states: 1 };
    }
    let words = board.rules.words(&board.layout);
    let (mut seen, mut arrivals) = (VisitedSet::new(words), vec![Arrival(0)]);
    seen.insert(&start.words[..words], seen::hash(&start.words[..words]));
    let mut successors = [(start, Arrival(0), 0); BATCH * 4];
    // The states are kept in the order in which they were met, so they are the queue too.
    let mut expanded = 0;
    while expanded < seen.len() {
        let has_room = seen.reserve(successors.len()).and(arrivals.try_reserve(successors.len()));
        if has_room.is_err() || cancel.load(Ordering::Relaxed) {
            return Search { answer: Answer::GaveUp, states: seen.len() };
        }
        let batch = expanded..seen.len().min(expanded + BATCH);
        expanded = batch.end;
        let mut count = 0;
        for (index, towards) in batch.flat_map(|index| Move::ALL.map(|towards| (index, towards))) {
            let (next, arrival, hash) = &mut successors[count];
            next.words[..words].copy_from_slice(seen.key(index));
            if !matches!(board.rules.step(next, towards), Outcome::Refused) {
                *arrival = Arrival(index as u32 * 4 + towards as u32);
                *hash = seen::hash(&next.words[..words]);
                count += 1;
            }
        }
        successors[..count].iter().for_each(|(_, _, hash)| seen.prefetch(*hash));
        for (next, arrival, hash) in &successors[..count] {
            if !seen.insert(&next.words[..words], *hash) {
                continue;
            }
            if seen.len() > max_states {
                return Search { answer: Answer::GaveUp, states: max_states };
            }
            arrivals.push(*arrival);
            if board.is_solved_at(next) {
                let answer = Answer::Solution(moves_to(seen.len() - 1, &arrivals));
                return Search { answer, states: seen.len() };
            }
        }
    }
    Search { answer: Answer::Unsolvable, states: seen.len() }
}
