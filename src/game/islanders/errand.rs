//! The twelve errands.

use serde::{Deserialize, Serialize};

use super::Islander;
use crate::language::text;

/// Events and saves have these names, which are also those of their messages.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Errand {
    Letter,
    Round,
    Loop,
    Photograph,
    Parcel,
    Swarm,
    Tune,
    Hat,
    Crab,
    Board,
    Whale,
    Race,
}

impl Errand {
    pub const ALL: [Self; 12] = {
        use Errand::*;
        [Letter, Round, Loop, Photograph, Parcel, Swarm, Tune, Hat, Crab, Board, Whale, Race]
    };

    pub fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }

    pub fn asker(self) -> Islander {
        use Islander::*;
        [Frank, Frank, Tansy, Ptolemy, Saffron, Bramble, Peal, Peal, Clinker, Clinker, Pearl, Tock]
            [self as usize]
    }

    pub fn title(self) -> String {
        text!(format!("errand-{}", self.name()))
    }

    /// Returns the key of one of the errand's lines.
    pub fn line(self, part: &str) -> String {
        format!("errand-{}.{part}", self.name())
    }
}
