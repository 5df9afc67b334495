//! The history of a board in play. A fresh start is a step in it, so that it can be undone too.

use std::sync::Arc;

use super::scene::Moment;
use crate::boards::{Board, Move, State};

#[derive(Debug)]
pub(super) struct Attempt {
    board: Board,
    /// Never empty. The last is the present.
    states: Vec<State>,
    /// What led to each state after the first: a move's letter, or [`FRESH_START`].
    steps: String,
}

const FRESH_START: char = '|';

impl Attempt {
    /// Makes as many of `moves` as are legal.
    pub fn new(board: Board, moves: &str) -> Self {
        let mut attempt = Self { states: vec![board.start()], steps: String::new(), board };
        _ = moves.chars().map_while(Move::from_letter).all(|towards| attempt.step(towards));
        attempt
    }

    pub fn state(&self) -> &State {
        &self.states[self.states.len() - 1]
    }

    /// The letters of those since the last fresh start.
    pub fn moves(&self) -> &str {
        self.steps.rsplit(FRESH_START).next().unwrap_or_default()
    }

    /// From the last fresh start to the present.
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

    /// This and the next two say whether they changed anything.
    pub fn step(&mut self, towards: Move) -> bool {
        let Some(next) = self.board.step(self.state(), towards) else { return false };
        self.states.push(next);
        self.steps.push(towards.letter());
        true
    }

    pub fn undo(&mut self) -> bool {
        self.steps.pop().inspect(|_| _ = self.states.pop()).is_some()
    }

    pub fn restart(&mut self) -> bool {
        let has_moved = !self.moves().is_empty();
        if has_moved {
            self.states.push(self.board.start());
            self.steps.push(FRESH_START);
        }
        has_moved
    }
}
