//! How a riddle of either sea guides the player: its line of advice, its marker, and its hints in steps.

use super::prompt::{Keys, Prompt};
use super::time::TICK_SECONDS;
use crate::geometry::math::Vec3;
use crate::language::text;

/// The attributes of a message of hints, from the gentlest.
const STEPS: [&str; 3] = ["nudge", "clue", "answer"];
/// A hint is offered after this long without progress.
pub(crate) const PATIENCE_SECONDS: f32 = 40.0;
/// A land riddle takes walking about and looking, so it waits this long before it offers one.
const LAND_PATIENCE_SECONDS: f32 = 180.0;

/// A riddle's advice, by the names of its messages in the catalogues.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Tip {
    /// The message that states the aim alone.
    pub aim: &'static str,
    /// The attribute of the `aim` message that also says how to reach it.
    pub full: &'static str,
    /// The message that holds the hints, in its attributes `nudge`, `clue` and `answer`.
    pub hints: &'static str,
    /// A message that is shown in place of the aim, since it tells what has just happened.
    pub news: Option<&'static str>,
    pub keys: Keys,
    /// The number of things done, and the number to do.
    pub count: Option<(usize, usize)>,
    /// The place that the goal marker points to.
    pub goal: Option<Vec3>,
    /// The seconds without progress after which a hint is offered.
    pub patience: f32,
}

impl Tip {
    pub fn new(aim: &'static str, keys: Keys) -> Self {
        Self {
            aim,
            full: "full",
            hints: aim,
            news: None,
            keys,
            count: None,
            goal: None,
            patience: PATIENCE_SECONDS,
        }
    }

    /// Makes the tip of a land riddle, whose message is only its name.
    pub fn of_land_riddle(name: &'static str) -> Self {
        Self { patience: LAND_PATIENCE_SECONDS, ..Self::new(name, &[("H", "key-hint")]) }
    }

    /// Puts the tip into words. Only with `is_full` do they say how the aim is reached.
    pub fn prompt(&self, is_full: bool, hint: Option<String>) -> Prompt {
        let words = match self.news {
            Some(news) => text!(news),
            None if is_full => text!(format!("{}.{}", self.aim, self.full)),
            None => text!(self.aim),
        };
        Prompt { hint, ..Prompt::new(self.count.into_iter().fold(words, counted), self.keys) }
    }
}

/// Adds to the words of an aim how much of it is done.
pub(crate) fn counted(aim: String, (done, all): (usize, usize)) -> String {
    text!("counted", aim = aim, done = done, all = all)
}

/// How many hints the player has asked for, and how long they have been stuck.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Hints {
    topic: &'static str,
    aim: &'static str,
    most_done: usize,
    seconds_stuck: f32,
    /// The number of hints that have been given on this topic.
    given: usize,
}

impl Hints {
    pub fn tick(&mut self, tip: &Tip, is_key_pressed: bool) {
        if self.topic != tip.hints {
            *self = Self { topic: tip.hints, aim: tip.aim, ..Self::default() };
        }
        // Going back to watch again is free, unless a hint was on offer.
        let has_gone_back = std::mem::replace(&mut self.aim, tip.aim) != tip.aim;
        let is_asked = is_key_pressed && (!has_gone_back || self.is_offering(tip));
        let done = tip.count.map_or(0, |(done, _)| done);
        let has_moved_on = is_asked || done > self.most_done;
        self.seconds_stuck = if has_moved_on { 0.0 } else { self.seconds_stuck + TICK_SECONDS };
        self.most_done = self.most_done.max(done);
        self.given = (self.given + usize::from(is_asked)).min(STEPS.len());
    }

    pub fn has_given_answer(&self) -> bool {
        self.given == STEPS.len()
    }

    /// Returns the last hint that was asked for, or the offer of one. `answer` fills `$answer` in its words.
    pub fn line(&self, tip: &Tip, answer: impl FnOnce() -> String) -> Option<String> {
        if self.is_offering(tip) {
            return Some(text!("hint-offer"));
        }
        let step = STEPS[self.given.checked_sub(1)?];
        let hint = text!(format!("{}.{step}", tip.hints), answer = answer());
        Some(text!("hint", number = self.given, all = STEPS.len(), hint = hint))
    }

    fn is_offering(&self, tip: &Tip) -> bool {
        self.given == 0 && self.seconds_stuck > tip.patience
    }
}
