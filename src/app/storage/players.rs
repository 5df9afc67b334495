//! The three players, whose saves are kept apart. The first has the data folder itself, where the saves have always been.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::migrations::{self, Format};
use super::store::{Store, Stored};
use super::story_save::Save;
use crate::game::voyage::progress::VoyageProgress;

pub(crate) const PLAYERS: usize = 3;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(super) struct Players {
    /// The player who was chosen last, counted from 1.
    pub chosen: usize,
}

impl Stored for Players {
    const FORMAT: Format = migrations::PLAYERS;
}

/// How far a player has come.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Standing {
    New,
    InStory { solved: usize },
    OnVoyage { lit: usize },
}

/// Returns the folder of the saves of `player`, who is counted from 0.
pub(super) fn folder_of(data: &Path, player: usize) -> PathBuf {
    if player == 0 { data.into() } else { data.join(format!("player-{}", player + 1)) }
}

impl Standing {
    pub(super) fn of(story: Option<&Save>, voyage: Option<&VoyageProgress>) -> Self {
        match (voyage.filter(|voyage| voyage.whereabouts.is_some()), story) {
            (Some(voyage), _) => Self::OnVoyage { lit: voyage.count_lit() },
            (_, Some(story)) => Self::InStory {
                solved: if story.progress.has_come_round { 3 } else { story.progress.solved.len() },
            },
            _ => Self::New,
        }
    }

    pub(super) fn read(folder: &Path) -> Self {
        Self::of(Store::new(folder).load().0.as_ref(), Store::new(folder).load().0.as_ref())
    }
}
