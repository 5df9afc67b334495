//! The gifts that the lighthouses give. Events, saves and replays have their names.

use serde::{Deserialize, Serialize};

use crate::language::text;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Gift {
    Kite,
    Grips,
    Lantern,
    Floats,
}

impl Gift {
    pub const ALL: [Self; 4] = [Self::Kite, Self::Grips, Self::Lantern, Self::Floats];

    /// Returns the name of the gift's message in the catalogues.
    pub fn message(self) -> &'static str {
        ["gift-kite", "gift-grips", "gift-lantern", "gift-floats"][self as usize]
    }

    pub fn title(self) -> String {
        text!(self.message())
    }
}

/// A set of gifts, which is stored as a list of their names.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "Vec<Gift>", into = "Vec<Gift>")]
pub(crate) struct Gifts([bool; Gift::ALL.len()]);

impl Gifts {
    pub fn has(self, gift: Gift) -> bool {
        self.0[gift as usize]
    }

    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    /// Adds a gift, and says whether it is new.
    pub fn insert(&mut self, gift: Gift) -> bool {
        !std::mem::replace(&mut self.0[gift as usize], true)
    }

    pub fn iter(self) -> impl Iterator<Item = Gift> {
        Gift::ALL.into_iter().filter(move |gift| self.has(*gift))
    }
}

impl From<Vec<Gift>> for Gifts {
    fn from(gifts: Vec<Gift>) -> Self {
        Self(Gift::ALL.map(|gift| gifts.contains(&gift)))
    }
}

impl From<Gifts> for Vec<Gift> {
    fn from(gifts: Gifts) -> Self {
        gifts.iter().collect()
    }
}
