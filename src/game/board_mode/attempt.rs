//! The history of a board in play. A fresh start is a step in it, so that it can be undone too.

use std::sync::Arc;

use super::scene::Moment;
use crate::boards::{Board, Move, State};

#[derive(Debug)]
pub(super) struct Attempt {
    board: Board,
    /// The states so far, of which the last is the current one. The list is never empty.
    states: Vec<State>,
    /// What led to each state after the first: a move's letter, or [`FRESH_START`].
    steps: String,
}

const FRESH_START: char = '|';

impl Attempt {
    /// Starts an attempt, and plays `moves` up to the first that is not legal.
    pub fn new(board: Board, moves: &str) -> Self {
        let mut attempt = Self { states: vec![board.start()], steps: String::new(), board };
        _ = moves.chars().map_while(Move::from_letter).all(|towards| attempt.step(towards));
        attempt
    }

    pub fn state(&self) -> &State {
        &self.states[self.states.len() - 1]
    }

    /// Returns the letters of the moves since the last fresh start.
    pub fn moves(&self) -> &str {
        self.steps.rsplit(FRESH_START).next().unwrap_or_default()
    }

    /// Returns the states from the last fresh start to the current one.
    pub fn states(&self) -> &[State] {
        &self.states[self.states.len() - 1 - self.moves().len()..]
    }

    pub fn moment(&self) -> Arc<Moment> {
        Arc::new(Moment {
            board: self.board.clone(),
            moves: self.moves().into(),
            state: self.state().clone(),
        })
    }

    /// Makes a move, and says whether it was legal.
    pub fn step(&mut self, towards: Move) -> bool {
        let Some(next) = self.board.step(self.state(), towards) else { return false };
        self.states.push(next);
        self.steps.push(towards.letter());
        true
    }

    /// Takes back the last move or fresh start, and says whether there was one.
    pub fn undo(&mut self) -> bool {
        self.steps.pop().inspect(|_| _ = self.states.pop()).is_some()
    }

    /// Makes a fresh start, and says whether that changed anything.
    pub fn restart(&mut self) -> bool {
        let has_moved = !self.moves().is_empty();
        if has_moved {
            self.states.push(self.board.start());
            self.steps.push(FRESH_START);
        }
        has_moved
    }
}
