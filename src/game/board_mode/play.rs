//! One board in play. A move takes effect at once, and its animation follows as fast as it must.

use std::sync::atomic::AtomicBool;

use super::animation::{Animation, Change};
use super::attempt::{Attempt, History};
use super::entry::Entry;
use super::hints::Hints;
use super::job::Job;
use super::progress::BoardProgress;
use super::refusal;
use super::scene::{BoardScene, Status};
use super::showing::Showing;
use super::site::{direction_of, place_of};
use crate::boards::{Board, Cell, Move, State, solve_from};
use crate::game::common::event::{Event, EventQueue};
use crate::game::common::input::BoardCommand;
use crate::geometry::math::Vec3;
use crate::language::text;

/// How long the pilot cheers before a demo goes on.
const CHEER_SECONDS: f32 = 1.1;

#[derive(Debug)]
pub(crate) struct Play {
    pub entry: Entry,
    /// The position of the foot of the board's plinth.
    pub origin: Vec3,
    attempt: Attempt,
    animation: Animation,
    hints: Hints,
    /// The message that says why the last move was refused.
    refusal: Option<&'static str>,
    /// The best solution, while it is being watched. The attempt waits meanwhile.
    showing: Option<Showing>,
    /// The search for the fewest moves, which decides the star once a player's own board is solved.
    fewest_moves: Option<Job<Option<usize>>>,
}

impl Play {
    /// Sets up the board as `progress` has left it.
    pub(super) fn new(entry: Entry, progress: &BoardProgress, origin: Vec3) -> Self {
        let attempt = Attempt::new(
            entry.board.clone(),
            progress.history_of(&entry).unwrap_or(&History::default()),
        );
        let animation = Animation::new(attempt.moment());
        Self {
            entry,
            origin,
            attempt,
            animation,
            hints: Hints::default(),
            refusal: None,
            showing: None,
            fewest_moves: None,
        }
    }

    pub fn board(&self) -> &Board {
        &self.entry.board
    }

    pub fn state(&self) -> &State {
        self.attempt.state()
    }

    /// Returns the letters of the moves since the last fresh start.
    pub fn moves(&self) -> &str {
        self.attempt.moves()
    }

    pub(super) fn history(&self) -> &History {
        self.attempt.history()
    }

    /// Says whether the board is solved in the fewest moves, and with no hint.
    pub(super) fn earns_star(&self) -> bool {
        self.is_solved()
            && self.entry.fewest_moves == Some(self.moves().len())
            && !self.attempt.is_hinted()
    }

    pub fn is_solved(&self) -> bool {
        self.board().is_solved(self.state())
    }

    /// Says whether the animation has caught up with the moves.
    pub fn is_at_rest(&self) -> bool {
        self.animation.is_idle()
    }

    pub fn has_cheered(&self) -> bool {
        self.animation.cheer_seconds().is_some_and(|seconds| seconds > CHEER_SECONDS)
    }

    pub(super) fn command(
        &mut self,
        command: BoardCommand,
        progress: &BoardProgress,
        queue: &mut EventQueue,
    ) {
        self.refusal = None;
        match command {
            _ if self.showing.take().is_some() => self.rewind(false),
            BoardCommand::Watch if let Some(moves) = progress.solution_of(&self.entry) => {
                self.hints.forget(false);
                self.showing = Some(Showing::begin(&self.entry.board, moves, &mut self.animation));
            }
            BoardCommand::KeepUndoing if !self.moves().is_empty() && self.attempt.undo() => {
                self.rewind(true)
            }
            BoardCommand::Redo => match self.attempt.next_to_redo() {
                Some(Some(towards)) => self.walk([towards], queue),
                Some(None) if self.attempt.restart() => self.rewind(false),
                _ => {}
            },
            BoardCommand::Step(towards) => self.walk([towards], queue),
            BoardCommand::WalkTo { x, y } => {
                self.board().cell(x, y).into_iter().for_each(|cell| self.walk_to(cell, queue))
            }
            BoardCommand::Undo if self.attempt.undo() => self.rewind(true),
            BoardCommand::Restart if self.attempt.restart() => self.rewind(false),
            BoardCommand::Hint => self.hints.ask(),
            _ => {}
        }
    }

    /// Takes away the hint that is shown, calls off the search for one, and stops showing a solution.
    pub(super) fn set_aside(&mut self) {
        self.hints.forget(false);
        if self.showing.take().is_some() {
            self.rewind(false);
        }
    }

    fn rewind(&mut self, by_undoing: bool) {
        self.hints.forget(by_undoing);
        self.animation.push(Change::Rewind, self.attempt.moment());
    }

    /// Walks the pilot to `cell`. If no walk leads there, the pilot turns toward the cell and bumps.
    fn walk_to(&mut self, cell: Cell, queue: &mut EventQueue) {
        let way = place_of(cell) - place_of(self.state().pilot());
        let nearest =
            Move::ALL.into_iter().max_by_key(|towards| direction_of(*towards).dot(&way) as i32);
        match (self.board().walk_to(self.state(), cell), nearest) {
            (Some(walk), _) => self.walk(walk, queue),
            (None, Some(towards)) if !self.is_solved() => {
                self.animation.push(Change::Bump(towards), self.attempt.moment())
            }
            _ => {}
        }
    }

    fn walk(&mut self, moves: impl IntoIterator<Item = Move>, queue: &mut EventQueue) {
        for towards in moves {
            if self.step(towards, queue) {
                self.hints.forget(false);
            }
        }
    }

    /// Tries a move and queues its animation. Says whether the move was made.
    fn step(&mut self, towards: Move, queue: &mut EventQueue) -> bool {
        if self.is_solved() {
            return false;
        }
        let is_made = self.attempt.step(towards);
        self.refusal = refusal::explain(self.board(), self.state(), towards).filter(|_| !is_made);
        let change = if is_made { Change::Move(towards) } else { Change::Bump(towards) };
        self.animation.push(change, self.attempt.moment());
        if self.is_solved() {
            let (board, kind) = (self.entry.id.clone(), self.board().kind().name().into());
            queue.push_event(Event::BoardSolved { board, kind, moves: self.moves().len() });
            if self.entry.fewest_moves.is_none() {
                let board = self.board().clone();
                let count = move |cancel: &AtomicBool| {
                    Some(solve_from(&board, &board.start(), cancel).solution()?.len())
                };
                self.fewest_moves = Some(Job::spawn(count));
            }
        }
        is_made
    }

    pub(super) fn tick(&mut self, queue: &mut EventQueue) {
        if self.showing.take_if(|showing| showing.tick(&mut self.animation)).is_some() {
            self.rewind(false);
        }
        if let Some(towards) = self.hints.update(&self.entry.board, &mut self.attempt) {
            self.step(towards, queue);
        }
        if let Some(fewest_moves) = Job::take(&mut self.fewest_moves) {
            self.entry.fewest_moves = fewest_moves;
        }
        let first = queue.effects.len();
        self.animation.tick(queue);
        queue.effects[first..].iter_mut().for_each(|effect| effect.position += self.origin);
    }

    pub(super) fn scene(&self, progress: &BoardProgress) -> BoardScene {
        let best = progress.best_of(&self.entry).map(|best| best.moves);
        let status = Status {
            heading: self.entry.heading.clone(),
            title: self.entry.title.clone(),
            moves: self.showing.as_ref().map_or(self.moves().len(), Showing::count_moves),
            // The fewest moves would give a little away, so they are shown only after the first solution.
            fewest_moves: best.and(self.entry.fewest_moves),
            best,
            message: if self.showing.is_some() {
                text!("watching-best")
            } else {
                self.refusal.map_or_else(|| self.hints.message(), |key| text!(key))
            },
            is_hinted: self.attempt.is_hinted(),
            can_watch: progress.solution_of(&self.entry).is_some(),
            is_trial: false,
        };
        let hint = self.hints.arrow().filter(|_| self.is_at_rest()).map(Move::offset);
        BoardScene {
            origin: self.origin,
            diorama: self.animation.diorama(),
            hint,
            status,
            ghost: self.hints.ghost.clone().filter(|_| self.showing.is_none()),
            book: None,
            editor: None,
        }
    }
}
