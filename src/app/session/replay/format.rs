//! The lines of a replay file.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::game::airframe::Airframe;
use crate::game::board_mode::entry::Entry;
use crate::game::challenge::{Challenge, Rival};
use crate::game::event::{Effect, Event};
use crate::game::input::Input;
use crate::game::levels::Levels;
use crate::game::progress::Progress;
use crate::game::world::course::Course;
use crate::game::{Game, Mode, Rules, TICKS_PER_SECOND};

/// The version of the format that is written. Version 2 added `rules` and keyframes, and a file of version 1 is also a
/// valid file of version 2.
pub(super) const VERSION: u32 = 2;
/// The word near the start of every replay, whether or not it is compressed.
pub(crate) const MARK: &str = "riddle_isle_replay";
/// The ending of the name of a replay that the game names.
pub(crate) const ENDING: &str = "replay";
/// The size limit of a replay. A replay past this or the limits below is refused, and a recording stops before it
/// reaches them.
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
    /// The board to begin at. It is not stored, since a replay of boards records what was shown.
    #[serde(skip)]
    pub board: Option<Entry>,
    /// The one course of the far sea to race on. It is not stored, since such a replay records what was shown.
    #[serde(skip)]
    pub course: Option<Course>,
    /// A friend's ghost. It is not stored, since nothing that happens depends on it.
    #[serde(skip)]
    pub rival: Option<Rival>,
    /// Whether a voyage is only a flight in which a course is laid.
    #[serde(skip)]
    pub lays_course: bool,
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
            rival: None,
            lays_course: false,
        }
    }

    /// Begins a time trial on `course`, or on the home course. A trial in the far sea records what was shown, not
    /// input.
    pub fn race(course: Option<Course>, seed: u64) -> Self {
        let mode = if course.is_some() { Mode::Voyage } else { Mode::TimeTrial };
        Self { course, ..Self::fresh(mode, seed) }
    }

    pub fn challenge(Challenge { course, rival }: Challenge, seed: u64) -> Self {
        Self { rival, ..Self::race(course, seed) }
    }

    /// Returns the warnings about the file of the board or the course.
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
        let rival = || self.rival.as_ref().map(|rival| rival.run.clone());
        match (game.voyage_mut(), &self.course) {
            (Some(voyage), Some(course)) => {
                voyage.race_only(course.clone());
                voyage.race.iter_mut().for_each(|race| race.set_rival(rival()));
            }
            (Some(voyage), None) if self.lays_course => voyage.lay_course(),
            _ => game.home_mut().into_iter().for_each(|home| home.race.set_rival(rival())),
        }
        game
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Line {
    RiddleIsleReplay(u32),
    Begin(Box<Beginning>),
    /// A run of ticks that have the same input.
    Ticks(u32, Input),
    Refit(Airframe),
    Shown(Shown),
    /// The CRC-32 of all earlier lines, without their line ends.
    End(u32),
}

impl Line {
    /// Returns how many ticks the line takes to play.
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
    /// The number of ticks since the previous keyframe.
    pub ticks: u32,
    /// A JSON merge patch that turns the previous keyframe into this one.
    pub patch: Value,
    /// The events of the keyframe's own tick.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub events: Vec<Event>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub effects: Vec<Effect>,
}
