//! The boards that a player has solved or left unfinished. Saves store these types, so their field names must not
//! change.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::entry::Entry;
use super::play::Play;
use super::scene::Award;
use crate::boards::Board;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Best {
    pub moves: usize,
    /// Whether no solution is shorter.
    pub star: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Unfinished {
    /// The text of the board's file, which is kept because the moves mean nothing once the board has been edited.
    pub board: String,
    pub moves: String,
}

/// A player's best solutions and unfinished boards, by the id of each board.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct BoardProgress {
    pub best: BTreeMap<String, Best>,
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
        let (Entry { id, board, fewest_moves, .. }, moves) = (&play.entry, play.moves());
        if self.last.as_ref() != Some(id) {
            self.last = Some(id.clone());
        }
        if play.is_solved() {
            self.add_best(
                id,
                Best { moves: moves.len(), star: *fewest_moves == Some(moves.len()) },
            );
        }
        if play.is_solved() || moves.is_empty() {
            self.unfinished.remove(id);
        } else if self.unfinished.get(id).is_none_or(|stored| stored.moves != moves) {
            self.unfinished
                .insert(id.clone(), Unfinished { board: board.text(), moves: moves.into() });
        }
    }

    pub fn add_best(&mut self, id: &str, new: Best) {
        let best = self.best.entry(id.into()).or_insert(new);
        *best = Best { moves: best.moves.min(new.moves), star: best.star || new.star };
    }

    pub(super) fn unfinished_moves(&self, entry: &Entry) -> &str {
        let is_same = |stored: &&Unfinished| {
            Board::parse(&stored.board).is_ok_and(|board| board.is_same_puzzle(&entry.board))
        };
        self.unfinished.get(&entry.id).filter(is_same).map_or("", |stored| &stored.moves)
    }

    pub(super) fn unfinished_board(&self, id: &str) -> Option<Board> {
        Board::parse(&self.unfinished.get(id)?.board).ok()
    }

    /// Applies the changes from `before` to `after`, and keeps what another running game has saved meanwhile.
    pub fn merge(&mut self, before: &Self, after: &Self) {
        after.best.iter().for_each(|(id, best)| self.add_best(id, *best));
        self.unfinished.retain(|id, _| {
            after.unfinished.contains_key(id) || !before.unfinished.contains_key(id)
        });
        let changed =
            after.unfinished.iter().filter(|(id, now)| before.unfinished.get(*id) != Some(now));
        self.unfinished.extend(changed.map(|(id, now)| (id.clone(), now.clone())));
        self.last.clone_from(&after.last);
    }
}
