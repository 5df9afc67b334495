//! The progress of a story. Saves and replays store it, so its field names must not change.

use serde::{Deserialize, Serialize};

use super::HomeMode;
use super::phase::Phase;
use super::staging::StoryClock;
use crate::game::common::camera::Camera;
use crate::game::common::puzzle::Puzzle;
use crate::game::common::time::TICKS_PER_SECOND;
use crate::game::modes::Shared;
use crate::game::riddles::riddle::RiddleState;

pub(crate) const BOOKMARKS: usize = 5;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Progress {
    pub solved: Vec<Puzzle>,
    pub has_taken_off: bool,
    pub bookmarks: [Option<Camera>; BOOKMARKS],
    /// The time that had been played when the last part was won, in seconds.
    #[serde(default)]
    pub seconds: u32,
    /// Whether the ending has been seen, which opens the well.
    #[serde(default)]
    pub has_come_round: bool,
}

impl HomeMode {
    pub fn progress(&self, bookmarks: [Option<Camera>; BOOKMARKS]) -> Progress {
        Progress {
            solved: self
                .riddles
                .slots
                .iter()
                .filter(|slot| slot.is_solved())
                .map(|slot| slot.site.puzzle)
                .collect(),
            has_taken_off: self.aircraft.is_repaired() && !matches!(self.phase, Phase::OnFoot),
            bookmarks,
            seconds: self.clock.at_last_prize,
            has_come_round: self.is_well_open(),
        }
    }

    /// Restores `progress` in a game that has just begun. The player wakes beside the aeroplane, or takes off in it.
    pub fn resume(&mut self, progress: &Progress, shared: &mut Shared) {
        for slot in
            self.riddles.slots.iter_mut().filter(|slot| progress.solved.contains(&slot.site.puzzle))
        {
            slot.riddle.enter(RiddleState::Success);
        }
        self.aircraft.deliver_at_once(self.riddles.prizes_won());
        self.rounds = u32::from(progress.has_come_round);
        self.clock = StoryClock {
            ticks: progress.seconds.saturating_mul(TICKS_PER_SECOND),
            at_last_prize: progress.seconds,
            is_unknown: progress.seconds == 0 && !progress.solved.is_empty(),
        };
        if progress.has_come_round || !progress.solved.is_empty() {
            self.cinematic = None;
        }
        if progress.has_taken_off {
            self.take_off(shared);
        }
    }
}
