//! What a save keeps of the islanders, so its field names must not change.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::{Errand, Islander};

const LIGHTHOUSES: usize = 4;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Society {
    pub met: BTreeSet<Islander>,
    pub asked: BTreeSet<Errand>,
    pub done: BTreeSet<Errand>,
    /// The errands whose asker has had their say since they were done.
    pub thanked: BTreeSet<Errand>,
    /// The islanders who have been handed their letters.
    pub served: BTreeSet<Islander>,
    pub has_hat: bool,
    pub carried: Option<Islander>,
    /// The keeper of each lighthouse that has one, by the name of its island.
    pub keepers: BTreeMap<String, Islander>,
    /// The code of the board that is being made for the keeper of each island.
    pub drafts: BTreeMap<String, String>,
    /// The code of the board that the player has left for the keepers.
    pub left_board: Option<String>,
    /// Whether the second ending has been flown.
    pub has_left_keepers: bool,
}

impl Society {
    pub fn is_blank(&self) -> bool {
        *self == Self::default()
    }

    pub fn is_open(&self, errand: Errand) -> bool {
        self.asked.contains(&errand) && !self.done.contains(&errand)
    }

    /// Returns the name of the island whose lighthouse `who` keeps.
    pub fn post_of(&self, who: Islander) -> Option<&str> {
        self.keepers.iter().find(|(_, keeper)| **keeper == who).map(|(island, _)| island.as_str())
    }

    pub fn count_vacancies(&self) -> usize {
        LIGHTHOUSES.saturating_sub(self.keepers.len())
    }

    /// Says whether the lights would stay on if the player went home now.
    pub fn keeps_lights(&self) -> bool {
        self.count_vacancies() == 0 && self.left_board.is_some()
    }

    pub fn count_gains(&self) -> usize {
        self.met.len()
            + self.done.len()
            + self.keepers.len()
            + usize::from(self.left_board.is_some())
    }

    /// Takes in what this game has, and keeps what another running game has saved meanwhile.
    pub fn merge(&mut self, after: Self) {
        self.met.extend(after.met);
        self.asked.extend(after.asked);
        self.done.extend(after.done);
        self.thanked.extend(after.thanked);
        self.served.extend(after.served);
        self.drafts.extend(after.drafts);
        // Nobody keeps two lighthouses, or one and is carried too.
        self.keepers.retain(|_, who| !after.keepers.values().any(|own| own == who));
        self.keepers.extend(after.keepers);
        self.carried = after.carried.filter(|who| self.post_of(*who).is_none());
        self.left_board = after.left_board.or(self.left_board.take());
        self.has_hat |= after.has_hat;
        self.has_left_keepers |= after.has_left_keepers;
    }
}
