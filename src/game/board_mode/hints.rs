//! Hints on a board. H shows the next move; pressed again, it makes that move and shows the one after.

use super::attempt::Attempt;
use super::job::Job;
use crate::boards::{Board, Hint, Move, hint};
use crate::language::text;

#[derive(Debug, Default)]
pub(super) struct Hints {
    shown: Option<Hint>,
    search: Option<Job<Hint>>,
    /// The number of presses of H that have not been answered yet.
    waiting: u32,
}

impl Hints {
    pub fn ask(&mut self) {
        self.waiting += 1;
    }

    /// Drops the hint, as when the player has changed the board. After an undo, a count of moves to undo goes down by
    /// one.
    pub fn forget(&mut self, by_undoing: bool) {
        let shown = match self.shown {
            Some(Hint::Undo(moves @ 2..)) if by_undoing => Some(Hint::Undo(moves - 1)),
            _ => None,
        };
        *self = Self { shown, ..Self::default() };
    }

    /// Answers waiting presses, and returns a move to make now, if any. The next search begins in the following call.
    pub fn update(&mut self, board: &Board, attempt: &Attempt) -> Option<Move> {
        if let Some(answer) = Job::take(&mut self.search) {
            (self.shown, self.waiting) = (Some(answer), self.waiting - 1);
        }
        match self.shown {
            _ if self.waiting == 0 || self.search.is_some() => {}
            Some(Hint::Move(towards)) => {
                self.shown = None;
                return Some(towards);
            }
            Some(_) => self.waiting = 0,
            None => {
                let (board, history) = (board.clone(), attempt.states().to_vec());
                self.search = Some(Job::spawn(move |cancel| hint(&board, &history, cancel)));
            }
        }
        None
    }

    pub fn arrow(&self) -> Option<Move> {
        if let Some(Hint::Move(towards)) = self.shown { Some(towards) } else { None }
    }

    pub fn message(&self) -> String {
        match self.shown {
            _ if self.search.is_some() => text!("thinking"),
            Some(Hint::Undo(moves)) => text!("dead-end", moves = moves),
            Some(Hint::Unsolvable) => text!("unsolvable"),
            Some(Hint::GaveUp) => text!("too-large-for-hint"),
            Some(Hint::Move(_) | Hint::Solved) | None => String::new(),
        }
    }
}
