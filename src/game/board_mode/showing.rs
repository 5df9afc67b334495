//! A stored solution, played back on the board.

use super::animation::{Animation, Change};
use super::attempt::{Attempt, History};
use crate::boards::{Board, Move};
use crate::game::common::time::TICK_SECONDS;

/// The pause before each move, and after the last.
const PAUSES: (f32, f32) = (0.16, 2.5);

#[derive(Debug)]
pub(super) struct Showing {
    attempt: Attempt,
    /// The moves that are still to come, with the next one last.
    rest: Vec<Move>,
    seconds_still: f32,
}

impl Showing {
    pub fn begin(board: &Board, moves: &str, animation: &mut Animation) -> Self {
        let attempt = Attempt::new(board.clone(), &History::default());
        animation.push(Change::Rewind, attempt.moment());
        Self {
            attempt,
            rest: moves.chars().rev().filter_map(Move::from_letter).collect(),
            seconds_still: -0.5,
        }
    }

    pub fn count_moves(&self) -> usize {
        self.attempt.moves().len()
    }

    /// Advances it by one tick, and says whether it is over.
    pub fn tick(&mut self, animation: &mut Animation) -> bool {
        self.seconds_still += if animation.is_idle() { TICK_SECONDS } else { 0.0 };
        if let Some(towards) = self.rest.pop_if(|_| self.seconds_still > PAUSES.0) {
            self.attempt.step(towards);
            animation.push(Change::Move(towards), self.attempt.moment());
            self.seconds_still = 0.0;
        }
        self.seconds_still > PAUSES.1
    }
}
