//! What the grove tells the player.

use super::{Grove, Step};
use crate::game::common::prompt::{Keys, START, WALKING};
use crate::game::riddles::riddle::{RiddleState, Tip};
use crate::geometry::math::UP;

const SEASONS: Keys = &[("T", "turn the season"), ("H", "hint")];

pub(super) fn tip(grove: &Grove) -> Tip {
    let (step, (text, keys)) = match grove.state {
        RiddleState::Hint => (grove.hinted(), (hint(grove.hinted()), START)),
        RiddleState::Play => {
            let in_season = grove.step.season().is_none_or(|season| season == grove.season);
            (grove.step, task(grove.step, in_season))
        }
        RiddleState::Idle | RiddleState::Success => {
            let keys = &[("T", "turn the season"), ("H", "hint"), ("R", "drop the wall and start")];
            return Tip::new("The four seasons keep the wing", keys);
        }
    };
    Tip { goal: Some(grove.place_of(step) + UP * 1.5), ..Tip::new(text, keys) }
}

fn hint(step: Step) -> &'static str {
    match step {
        Step::Fetch => "Winter's ice leads to the seed",
        Step::Plant => "Spring roots it in the stone circle",
        Step::Grow => "Summer grows the tree",
        Step::Ripen | Step::Gather => "Autumn lets its fruit fall",
    }
}

fn task(step: Step, in_season: bool) -> (&'static str, Keys) {
    match (step, in_season) {
        (Step::Fetch, false) => ("A seed lies out in the pond, but water bears no one", SEASONS),
        (Step::Fetch, true) => ("Cross the ice, and jump up to the seed", WALKING),
        (Step::Plant, false) => ("A seed takes root only when the blossom is out", SEASONS),
        (Step::Plant, true) => ("Carry the seed into the stone circle", WALKING),
        (Step::Grow, false) => ("The sapling longs for the warmest days", SEASONS),
        (Step::Grow, true) => ("Let it grow", WALKING),
        (Step::Ripen, false) => ("Fruit falls when the leaves do", SEASONS),
        (Step::Ripen, true) => ("The fruit is ripening", WALKING),
        (Step::Gather, _) => ("Walk up to the fruit", WALKING),
    }
}
