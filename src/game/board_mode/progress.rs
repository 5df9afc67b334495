//! The boards that a player has solved or left unfinished. Saves store these types, so their field names must not
//! change.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::attempt::History;
use super::entry::Entry;
use super::play::Play;
use super::scene::Award;
use crate::boards::Board;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Best {
    pub moves: usize,
    /// Whether the board has been solved in the fewest moves, with no hint.
    pub star: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Unfinished {
    /// The text of the board's file, which is kept because the moves mean nothing once the board has been edited.
    pub board: String,
    #[serde(flatten)]
    pub history: History,
}

/// The shortest solution that the player has found.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Solution {
    /// The code of the puzzle that it solves.
    puzzle: String,
    moves: String,
}

/// A player's best solutions and unfinished boards, by the id of each board.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct BoardProgress {
    pub best: BTreeMap<String, Best>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub solutions: BTreeMap<String, Solution>,
    pub unfinished: BTreeMap<String, Unfinished>,
    /// The id of the board that was played last.
    pub last: Option<String>,
}

impl BoardProgress {
    pub fn award(&self, id: &str) -> Award {
        match self.best.get(id) {
            Some(best) if best.star => Award::Star,
            Some(_) => Award::Solved,
            None => Award::None,
        }
    }

    pub(super) fn note(&mut self, play: &Play) {
        let (Entry { id, board, .. }, history) = (&play.entry, play.history());
        if self.last.as_ref() != Some(id) {
            self.last = Some(id.clone());
        }
        if play.is_solved() {
            if self.best_of(&play.entry).is_none() {
                self.best.remove(id);
            }
            self.add_best(id, Best { moves: history.moves.len(), star: play.earns_star() });
            self.add_solution(
                id,
                &Solution { puzzle: board.puzzle_code(), moves: history.moves.clone() },
            );
        }
        if play.is_solved() || *history == History::default() {
            self.unfinished.remove(id);
        } else if self.unfinished.get(id).is_none_or(|stored| stored.history != *history) {
            self.unfinished
                .insert(id.clone(), Unfinished { board: board.text(), history: history.clone() });
        }
    }

    pub fn add_best(&mut self, id: &str, new: Best) {
        let best = self.best.entry(id.into()).or_insert(new);
        *best = Best { moves: best.moves.min(new.moves), star: best.star || new.star };
    }

    fn add_solution(&mut self, id: &str, new: &Solution) {
        let is_better =
            |old: &Solution| old.puzzle != new.puzzle || new.moves.len() < old.moves.len();
        if self.solutions.get(id).is_none_or(is_better) {
            self.solutions.insert(id.into(), new.clone());
        }
    }

    /// Adds the records and the solutions of `other`.
    pub fn add_solved(&mut self, other: &Self) {
        other.best.iter().for_each(|(id, best)| self.add_best(id, *best));
        other.solutions.iter().for_each(|(id, solution)| self.add_solution(id, solution));
    }

    /// Returns the record of a board, unless its file has been changed since. A record that has no solution shows that only
    /// by being shorter than is now possible.
    pub(super) fn best_of(&self, entry: &Entry) -> Option<Best> {
        let is_same =
            self.solutions.get(&entry.id).is_none_or(|own| own.puzzle == entry.board.puzzle_code());
        self.best
            .get(&entry.id)
            .copied()
            .filter(|best| is_same && Some(best.moves) >= entry.fewest_moves)
    }

    pub(super) fn solution_of(&self, entry: &Entry) -> Option<&str> {
        self.best_of(entry).and(self.solutions.get(&entry.id)).map(|own| own.moves.as_str())
    }

    pub(super) fn history_of(&self, entry: &Entry) -> Option<&History> {
        self.unfinished_board(&entry.id).filter(|board| board.is_same_puzzle(&entry.board))?;
        Some(&self.unfinished.get(&entry.id)?.history)
    }

    pub(super) fn unfinished_board(&self, id: &str) -> Option<Board> {
        Board::parse(&self.unfinished.get(id)?.board).ok()
    }

    /// Applies the changes from `before` to `after`, and keeps what another running game has saved meanwhile.
    pub fn merge(&mut self, before: &Self, after: &Self) {
        // A record gets worse, or another puzzle, only when its board has been changed. It then replaces the old one.
        let puzzle =
            |progress: &Self, id: &str| progress.solutions.get(id).map(|own| own.puzzle.clone());
        self.best.retain(|id, _| {
            let is_worse = |(old, new): (&Best, &Best)| new.moves > old.moves;
            let is_other = puzzle(before, id)
                .is_some_and(|old| puzzle(after, id).is_some_and(|new| new != old));
            !is_other && !before.best.get(id).zip(after.best.get(id)).is_some_and(is_worse)
        });
        self.add_solved(after);
        self.unfinished.retain(|id, _| {
            after.unfinished.contains_key(id) || !before.unfinished.contains_key(id)
        });
        let changed =
            after.unfinished.iter().filter(|(id, now)| before.unfinished.get(*id) != Some(now));
        self.unfinished.extend(changed.map(|(id, now)| (id.clone(), now.clone())));
        self.last.clone_from(&after.last);
    }
}
