//! The history of a board in play. A fresh start is a step in it, so that it can be undone too.

use std::collections::BTreeSet;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::scene::Moment;
use crate::boards::{Board, Move, State};

const FRESH_START: char = '|';

/// The steps that have been taken on a board. Each is a move's letter, or [`FRESH_START`]. Saves store this.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct History {
    /// The steps up to the last fresh start, which is included.
    #[serde(skip_serializing_if = "String::is_empty")]
    earlier: String,
    /// The moves since then.
    pub moves: String,
    /// The steps that have been undone, with the next to be redone last.
    #[serde(skip_serializing_if = "String::is_empty")]
    undone: String,
    /// The tries that have had a hint, each as the number of fresh starts before it.
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    hinted: BTreeSet<usize>,
}

impl History {
    pub fn has_steps(&self) -> bool {
        !self.moves.is_empty() || !self.earlier.is_empty()
    }

    fn fresh_starts(&self) -> usize {
        self.earlier.matches(FRESH_START).count()
    }

    fn push(&mut self, step: char) {
        self.moves.push(step);
        if step == FRESH_START {
            self.earlier.extend(self.moves.drain(..));
        }
    }

    fn pop(&mut self) -> Option<char> {
        self.moves.pop().or_else(|| {
            let step = self.earlier.pop()?;
            self.moves =
                self.earlier.split_off(self.earlier.rfind(FRESH_START).map_or(0, |at| at + 1));
            Some(step)
        })
    }
}

#[derive(Debug)]
pub(super) struct Attempt {
    board: Board,
    /// The start, and the state after each step.
    states: Vec<State>,
    history: History,
}

impl Attempt {
    /// Starts an attempt, and takes the steps of `stored` up to the first that is not legal.
    pub fn new(board: Board, stored: &History) -> Self {
        let history = History { hinted: stored.hinted.clone(), ..History::default() };
        let mut attempt = Self { states: vec![board.start()], history, board };
        if stored.earlier.chars().chain(stored.moves.chars()).all(|step| attempt.take(step)) {
            attempt.history.undone.clone_from(&stored.undone);
        }
        attempt
    }

    pub fn state(&self) -> &State {
        &self.states[self.states.len() - 1]
    }

    pub fn history(&self) -> &History {
        &self.history
    }

    /// Returns the letters of the moves since the last fresh start.
    pub fn moves(&self) -> &str {
        &self.history.moves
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

    /// Takes a step, and says whether it was legal.
    fn take(&mut self, step: char) -> bool {
        let next = match Move::from_letter(step) {
            Some(towards) => self.board.step(self.state(), towards),
            None => (step == FRESH_START && !self.moves().is_empty()).then(|| self.board.start()),
        };
        let Some(next) = next else { return false };
        self.states.push(next);
        self.history.push(step);
        true
    }

    /// Takes a step of the player's own. What has been undone can still be redone if this was the next step of it.
    fn take_new(&mut self, step: char) -> bool {
        let is_taken = self.take(step);
        if is_taken && self.history.undone.pop() != Some(step) {
            let current = self.history.fresh_starts();
            self.history.undone.clear();
            self.history.hinted.retain(|own| *own < current + usize::from(step != FRESH_START));
        }
        is_taken
    }

    /// Makes a move, and says whether it was legal.
    pub fn step(&mut self, towards: Move) -> bool {
        self.take_new(towards.letter())
    }

    /// Makes a fresh start, and says whether that changed anything.
    pub fn restart(&mut self) -> bool {
        self.take_new(FRESH_START)
    }

    /// Takes back the last move or fresh start, and says whether there was one.
    pub fn undo(&mut self) -> bool {
        let Some(step) = self.history.pop() else { return false };
        self.states.pop();
        self.history.undone.push(step);
        true
    }

    /// Returns the step that was undone last: a move, or `None` for a fresh start.
    pub fn next_to_redo(&self) -> Option<Option<Move>> {
        self.history.undone.chars().next_back().map(Move::from_letter)
    }

    pub fn note_hint(&mut self) {
        self.history.hinted.insert(self.history.fresh_starts());
    }

    /// Says whether there has been a hint since the last fresh start. Undoing does not take that back.
    pub fn is_hinted(&self) -> bool {
        self.history.hinted.contains(&self.history.fresh_starts())
    }
}
