//! The lines of a replay file.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::game::airframe::Airframe;
use crate::game::board_mode::entry::Entry;
use crate::game::event::{Effect, Event};
use crate::game::input::Input;
use crate::game::levels::Levels;
use crate::game::progress::Progress;
use crate::game::world::course::Course;
use crate::game::{Game, Mode, Rules, TICKS_PER_SECOND};

/// Version 2 added `rules` and keyframes. A file of version 1 is also a good file of version 2.
pub(super) const VERSION: u32 = 2;
/// A replay past any of these limits is refused, and a recording stops before it reaches them.
pub(super) const MAX_BYTES: u64 = 1 << 30;
pub(super) const MAX_LINE_BYTES: usize = 4 << 20;
pub(super) const MAX_HOURS: u64 = 100;
pub(super) const MAX_TICKS: u64 = MAX_HOURS * 3600 * TICKS_PER_SECOND as u64;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Beginning {
    pub mode: Mode,
    pub seed: u64,
    pub progress: Progress,
    #[serde(default = "Rules::first")]
    pub rules: Rules,
    /// The board to begin at. A replay of boards has no need of it.
    #[serde(skip)]
    pub board: Option<Entry>,
    /// Likewise, the one course of the far sea to race on.
    #[serde(skip)]
    pub course: Option<Course>,
}

impl Beginning {
    pub fn fresh(mode: Mode, seed: u64) -> Self {
        Self {
            mode,
            seed,
            progress: Progress::default(),
            rules: Rules::LATEST,
            board: None,
            course: None,
        }
    }

    /// A time trial, on the home course if there is no other. One in the far sea records what was shown.
    pub fn race(course: Option<Course>, seed: u64) -> Self {
        let mode = if course.is_some() { Mode::Voyage } else { Mode::TimeTrial };
        Self { course, ..Self::fresh(mode, seed) }
    }

    /// Lists what the player should know about the file of its board or its course.
    pub fn warnings(&self) -> impl Iterator<Item = String> {
        let of_board = self.board.iter().filter_map(|board| board.warning.clone());
        of_board.chain(self.course.iter().filter_map(|course| course.warning.clone()))
    }

    pub fn game(&self, levels: Levels) -> Game {
        let mut game = Game::with_rules(levels, self.mode, self.seed, self.rules);
        game.resume(&self.progress);
        if let (Some(boards), Some(entry)) = (game.boards_mut(), &self.board) {
            boards.open(entry.clone());
        }
        if let (Some(voyage), Some(course)) = (game.voyage_mut(), &self.course) {
            voyage.race_only(course.clone());
        }
        game
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Line {
    RiddleIsleReplay(u32),
    Begin(Box<Beginning>),
    /// So many ticks of one input.
    Ticks(u32, Input),
    Refit(Airframe),
    Shown(Shown),
    /// The CRC-32 of the lines before it, without their ends.
    End(u32),
}

impl Line {
    /// Returns how many ticks it takes to play.
    pub fn ticks(&self) -> u64 {
        match self {
            Self::Ticks(ticks, _) | Self::Shown(Shown { ticks, .. }) => (*ticks).into(),
            _ => 0,
        }
    }
}

/// A keyframe, and what happened on the way to it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Shown {
    /// Since the keyframe before.
    pub ticks: u32,
    /// A JSON merge patch on the keyframe before.
    pub patch: Value,
    /// They happened in the keyframe's own tick.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub events: Vec<Event>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub effects: Vec<Effect>,
}
