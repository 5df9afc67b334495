//! The words for each piece of advice.

use super::HomeMode;
use super::hints::STEPS;
use crate::game::common::prompt::{Keys, Prompt, SKIP, WALKING};
use crate::game::common::puzzle::Puzzle;
use crate::game::riddles::riddle::Tip;
use crate::game::snapshot::advice::Advice;
use crate::language::text;

const FLYING: Keys = &[("Mouse", "key-steer"), ("W S", "key-throttle"), ("A D", "key-turn")];
const RACING: Keys = &[("Mouse", "key-steer"), ("W S", "key-throttle"), ("R", "key-start-again")];
const HANGAR: Keys = &[("Drag", "key-orbit"), ("Z", "key-fit"), ("Y", "key-try-flight")];
const SKY_RUN: Keys =
    &[("A D", "key-bank"), ("Q E", "key-dive-climb"), ("W S", "key-speed"), ("Drag", "key-orbit")];

fn counted(aim: String, (done, all): (usize, usize)) -> String {
    text!("counted", aim = aim, done = done, all = all)
}

impl HomeMode {
    pub(super) fn prompt(&self) -> Prompt {
        let island = |puzzle: Puzzle| text!(format!("island-{}", puzzle.name()));
        let rings = self.world.course.rings.len();
        let (words, keys) = match self.advice() {
            Advice::GoTo(puzzle, prize) => {
                (text!("go-to", part = prize.name(), island = island(puzzle)), WALKING)
            }
            Advice::Sealed(puzzle) => (text!("sealed", island = island(puzzle)), WALKING),
            Advice::Riddle(tip) => return self.riddle_prompt(&tip),
            Advice::Won(prize) => (text!("flying-home", part = prize.name()), WALKING),
            Advice::FollowParts => (text!("follow-parts"), WALKING),
            Advice::Board => (text!("board-aeroplane"), WALKING),
            Advice::EnterWell => (text!("enter-well"), WALKING),
            Advice::Watch if self.cinematic.is_some_and(|cinematic| cinematic.is_ending()) => {
                (String::new(), &[("Space", "key-go-on")] as Keys)
            }
            Advice::Watch | Advice::TakingOff | Advice::DrawnIn | Advice::Falling => {
                (String::new(), SKIP)
            }
            Advice::FlyRings { passed } => (counted(text!("fly-rings"), (passed, rings)), FLYING),
            Advice::Hangar => (String::new(), HANGAR),
            Advice::SkyRun => (text!("sky-run"), SKY_RUN),
            Advice::Race { passed } => (counted(text!("race"), (passed, rings)), RACING),
            Advice::GoAgain => (text!("once-more"), &[("R", "key-go-again")] as Keys),
            // These come from the game or from other modes.
            Advice::Roaming | Advice::Playback | Advice::Voyage | Advice::Boards => {
                return Prompt::default();
            }
        };
        Prompt::new(words, keys)
    }

    fn riddle_prompt(&self, tip: &Tip) -> Prompt {
        let words = match self.has_full_guidance() {
            true => text!(format!("{}.{}", tip.aim, tip.full)),
            false => text!(tip.aim),
        };
        let words = tip.count.into_iter().fold(words, counted);
        Prompt { hint: self.hint(tip), ..Prompt::new(words, tip.keys) }
    }

    fn hint(&self, tip: &Tip) -> Option<String> {
        let nearest = self.riddles.nearest(self.walker.feet.xz(), |_| true);
        let riddle = &self.riddles.slots[nearest.filter(|_| self.riddles.hints_in_steps)?].riddle;
        if self.hints.is_offering() {
            return Some(text!("hint-offer"));
        }
        let step = STEPS[self.hints.given.checked_sub(1)?];
        let hint = text!(format!("{}.{step}", tip.hints), answer = riddle.answer());
        Some(text!("hint", number = self.hints.given, all = STEPS.len(), hint = hint))
    }
}
