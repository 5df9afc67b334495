//! Hints in steps: how many the player has asked for, and when to offer one.

use crate::game::common::time::TICK_SECONDS;
use crate::game::riddles::riddle::Tip;

/// The attributes of a message of hints, from the gentlest.
pub(super) const STEPS: [&str; 3] = ["nudge", "clue", "answer"];
/// Without progress, after which a hint is offered.
pub(crate) const PATIENCE_SECONDS: f32 = 40.0;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Hints {
    topic: &'static str,
    aim: &'static str,
    most_done: usize,
    seconds_stuck: f32,
    /// On this topic.
    pub given: usize,
}

impl Hints {
    pub fn tick(&mut self, tip: &Tip, is_key_pressed: bool) {
        if self.topic != tip.hints {
            *self = Self { topic: tip.hints, aim: tip.aim, ..Self::default() };
        }
        // Going back to watch again is free, unless a hint was on offer.
        let has_gone_back = std::mem::replace(&mut self.aim, tip.aim) != tip.aim;
        let is_asked = is_key_pressed && (!has_gone_back || self.is_offering());
        let done = tip.count.map_or(0, |(done, _)| done);
        let has_moved_on = is_asked || done > self.most_done;
        self.seconds_stuck = if has_moved_on { 0.0 } else { self.seconds_stuck + TICK_SECONDS };
        self.most_done = self.most_done.max(done);
        self.given = (self.given + usize::from(is_asked)).min(STEPS.len());
    }

    pub fn has_given_answer(&self) -> bool {
        self.given == STEPS.len()
    }

    pub fn is_offering(&self) -> bool {
        self.given == 0 && self.seconds_stuck > PATIENCE_SECONDS
    }
}
