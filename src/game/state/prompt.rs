//! The words for each piece of advice. A riddle's own are with the riddle.

use super::Game;
use super::advice::Advice;
use crate::game::aircraft::airframe::Part;
use crate::game::common::prompt::{Keys, Prompt, WALKING};
use crate::game::common::puzzle::Prize;
use crate::game::riddles::riddle::Tip;

const FLYING: Keys = &[("Mouse", "steer"), ("W S", "throttle"), ("A D", "turn")];
const RACING: Keys = &[("Mouse", "steer"), ("W S", "throttle"), ("R", "start again")];
const SKIP: Keys = &[("Space", "skip")];
const ROAMING: Keys =
    &[("Drag", "look"), ("W A S D", "move"), ("Wheel", "in, out"), ("P", "go on")];

impl Game {
    pub(super) fn prompt(&self) -> Prompt {
        let part = |prize: Prize| Part::PRIZES[prize as usize].group();
        let counted = |text: &str, (done, all): (usize, usize), keys: Keys| {
            Prompt::new(format!("{text}: {done} of {all}"), keys)
        };
        let rings = self.world.course.rings.len();
        match self.advice() {
            Advice::GoTo(puzzle, prize) => {
                let (part, island) = (part(prize), puzzle.name());
                Prompt::new(
                    format!("Your aeroplane needs its {part}. Cross to the {island}"),
                    WALKING,
                )
            }
            Advice::Sealed(puzzle) => {
                let island = puzzle.name();
                Prompt::new(
                    format!("This island stays sealed. The {island} has all you need"),
                    WALKING,
                )
            }
            Advice::Riddle(Tip { text, keys, count: Some(count), .. }) => {
                counted(text, count, keys)
            }
            Advice::Riddle(Tip { text, keys, .. }) => Prompt::new(text, keys),
            Advice::Won(prize) => {
                Prompt::new(format!("The {} is flying home", part(prize)), WALKING)
            }
            Advice::FollowParts => {
                Prompt::new("Solved! Follow the parts back to the wreck", WALKING)
            }
            Advice::Board => Prompt::new("The aeroplane is whole. Walk up to it", WALKING),
            Advice::TakingOff => Prompt::new("Taking off", SKIP),
            Advice::FlyRings { passed } => {
                counted("Fly through the rings", (passed, rings), FLYING)
            }
            Advice::DrawnIn => Prompt::new("The well draws you in", SKIP),
            Advice::Falling => Prompt::new("Hold on", SKIP),
            Advice::Hangar => Prompt::new(
                "Drop an OBJ file or a picture on the window",
                &[("Drag", "orbit"), ("Z", "fit"), ("Y", "fly, and come back")],
            ),
            Advice::SkyRun => Prompt::new(
                "Gather the golden spheres. Shun the spiked ones",
                &[("A D", "bank"), ("Q E", "dive, climb"), ("W S", "speed"), ("Drag", "orbit")],
            ),
            Advice::Race { passed } => counted("Take the rings in order", (passed, rings), RACING),
            Advice::GoAgain => Prompt::new("Once more?", &[("R", "go again")]),
            Advice::Voyage => self.voyage().map(|voyage| voyage.prompt()).unwrap_or_default(),
            Advice::Roaming => Prompt::new("Paused", ROAMING),
            Advice::Playback | Advice::Boards => Prompt::default(),
        }
    }
}
