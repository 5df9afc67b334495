//! The words for each piece of advice.

use super::HomeMode;
use crate::game::aircraft::airframe::Airframe;
use crate::game::common::guidance::{Tip, counted};
use crate::game::common::prompt::{Keys, Prompt, SKIP, WALKING};
use crate::game::common::puzzle::Puzzle;
use crate::game::snapshot::advice::Advice;
use crate::geometry::math::heading;
use crate::geometry::outline::confine;
use crate::language::text;

const FLYING: Keys = &[("Mouse", "key-steer"), ("W S", "key-throttle"), ("A D", "key-turn")];
const RACING: Keys = &[("Mouse", "key-steer"), ("W S", "key-throttle"), ("R", "key-start-again")];
const HANGAR: Keys = &[("Drag", "key-orbit"), ("Z", "key-fit"), ("Y", "key-try-flight")];
const SKY_RUN: Keys =
    &[("A D", "key-bank"), ("Q E", "key-dive-climb"), ("W S", "key-speed"), ("Drag", "key-orbit")];

impl HomeMode {
    pub(super) fn prompt(&self) -> Prompt {
        let island = |puzzle: Puzzle| text!(format!("island-{}", puzzle.name()));
        let rings = self.world.course.rings.len();
        let (words, keys) = match self.advice() {
            Advice::GoTo(..) if self.is_out_of_depth() => (text!("too-deep"), WALKING),
            Advice::GoTo(puzzle, prize) => {
                // A player's own aircraft is shown whole, so what it lacks is a spare.
                let is_own = self.aircraft.airframe != Airframe::default();
                (
                    text!(
                        if is_own { "go-to.own" } else { "go-to" },
                        part = prize.name(),
                        island = island(puzzle)
                    ),
                    WALKING,
                )
            }
            Advice::Sealed(puzzle) => (text!("sealed", island = island(puzzle)), WALKING),
            Advice::Riddle(tip) => return tip.prompt(self.has_full_guidance(), self.hint(&tip)),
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
            // These kinds of advice come from the game itself or from other modes.
            Advice::Roaming | Advice::Playback | Advice::Voyage | Advice::Boards => {
                return Prompt::default();
            }
        };
        Prompt::new(words, keys)
    }

    /// Says whether the player has waded out as far as they can, and faces the open water.
    fn is_out_of_depth(&self) -> bool {
        let ahead = (self.walker.feet + heading(self.walker.yaw(), 0.0) * 0.5).xz();
        self.walker.feet.y < 0.0 && confine(&self.world.air_walls, ahead) != ahead
    }

    fn hint(&self, tip: &Tip) -> Option<String> {
        let nearest = self.riddles.nearest(self.walker.feet.xz(), |_| true);
        let riddle = &self.riddles.slots[nearest.filter(|_| self.riddles.hints_in_steps)?].riddle;
        self.hints.line(tip, || riddle.answer())
    }
}
