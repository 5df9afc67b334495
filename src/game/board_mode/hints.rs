//! Hints on a board. H first shows a ghost of a position that a solution passes through. After that it shows the next
//! move; pressed again, it makes that move and shows the one after.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use super::attempt::Attempt;
use super::job::Job;
use super::scene::Moment;
use crate::boards::{Board, Hint, Move, halfway, hint};
use crate::language::text;

/// A search gives the position for a ghost, or else a plain hint.
type Answer = Result<Arc<Moment>, Hint>;

#[derive(Debug, Default)]
pub(super) struct Hints {
    shown: Option<Hint>,
    /// The ghost stays until its position is reached, or the board is solved.
    pub ghost: Option<Arc<Moment>>,
    has_had_ghost: bool,
    /// Whether the player has made no move since the ghost came.
    is_ghost_new: bool,
    search: Option<Job<Answer>>,
    /// The number of presses of H that have not been answered yet.
    waiting: u32,
}

fn find_ghost(board: Board, made: &str, cancel: &AtomicBool) -> Answer {
    let made: Vec<Move> = made.chars().filter_map(Move::from_letter).collect();
    let moves = halfway(&board, &made, cancel)?.into_iter().map(Move::letter).collect();
    Moment::after(board, moves).map(Arc::new).ok_or(Hint::Unsolvable)
}

impl Hints {
    pub fn ask(&mut self) {
        self.waiting += 1;
    }

    /// Drops the hint, as when the player has changed the board. After an undo, a count of moves to undo goes down by
    /// one.
    pub fn forget(&mut self, by_undoing: bool) {
        self.shown = match self.shown {
            Some(Hint::Undo(moves @ 2..)) if by_undoing => Some(Hint::Undo(moves - 1)),
            _ => None,
        };
        (self.search, self.waiting, self.is_ghost_new) = (None, 0, false);
    }

    /// Answers waiting presses, and returns a move to make now, if any. The next search begins in the following call.
    pub fn update(&mut self, board: &Board, attempt: &mut Attempt) -> Option<Move> {
        if let Some(answer) = Job::take(&mut self.search) {
            (self.is_ghost_new, self.waiting) = (answer.is_ok(), self.waiting - 1);
            match answer {
                Ok(ghost) => (self.ghost, self.has_had_ghost) = (Some(ghost), true),
                Err(hint) => self.shown = Some(hint),
            }
        }
        if self.ghost.is_some() || matches!(self.shown, Some(Hint::Move(_) | Hint::Undo(_))) {
            attempt.note_hint();
        }
        self.ghost
            .take_if(|ghost| ghost.state == *attempt.state() || board.is_solved(attempt.state()));
        match self.shown {
            _ if self.waiting == 0 || self.search.is_some() => {}
            Some(Hint::Move(towards)) => {
                self.shown = None;
                return Some(towards);
            }
            Some(_) => self.waiting = 0,
            None if self.has_had_ghost => {
                let (board, history) = (board.clone(), attempt.states().to_vec());
                self.search = Some(Job::spawn(move |cancel| Err(hint(&board, &history, cancel))));
            }
            None => {
                let (board, made) = (board.clone(), attempt.moves().to_owned());
                self.search = Some(Job::spawn(move |cancel| find_ghost(board, &made, cancel)));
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
            None if self.is_ghost_new => text!("ghost-shown"),
            Some(Hint::Move(_) | Hint::Solved) | None => String::new(),
        }
    }
}
