//! The autopilot's solution to the grove.

use super::{Grove, Step};
use crate::game::common::input::{Action, Input};
use crate::game::on_foot::navigator::{Navigator, head_for, now_and_then};
use crate::game::riddles::riddle::RiddleState;

/// The autopilot jumps when it is this many metres from the middle of the ledge.
const TAKE_OFF: f32 = 2.3;

pub(super) fn input(grove: &Grove, navigator: &mut Navigator) -> Input {
    if grove.state != RiddleState::Play {
        return navigator.press_at(&grove.site, Action::Start);
    }
    let (place, pond, circle) = (navigator.walker.feet.xz(), grove.pond.centre, grove.circle.xz());
    let arrived = grove.is_on_island(place);
    // The seed is carried off the ice before it melts.
    let stay = grove.step == Step::Plant && (place - circle).norm() > 4.0;
    if arrived && !stay && grove.step.season().is_some_and(|season| season != grove.season) {
        return now_and_then(navigator.queue, Action::TurnSeason);
    }
    match grove.step {
        Step::Fetch if arrived && !grove.is_frozen() => Input::default(),
        Step::Fetch => navigator
            .walk(pond, TAKE_OFF, &[])
            .unwrap_or_else(|| head_for(navigator.walker, pond).pressing(Action::Jump)),
        Step::Plant | Step::Grow | Step::Ripen => {
            navigator.walk(circle, 2.4, &[]).unwrap_or_default()
        }
        Step::Gather => navigator.walk(grove.fruit.xz(), 1.2, &[]).unwrap_or_default(),
    }
}
