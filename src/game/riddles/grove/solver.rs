//! The autopilot's solution to the grove.

use super::log::Log;
use super::{Grove, Step};
use crate::game::common::event::Season;
use crate::game::common::input::{Action, Input};
use crate::game::on_foot::navigator::{Navigator, head_for, look_along, now_and_then};
use crate::game::riddles::riddle::RiddleState;
use crate::game::world::island::LEDGE_LEVEL;
use crate::geometry::math::lift;

/// The autopilot jumps when it is this many metres from the middle of the ledge.
const TAKE_OFF: f32 = 2.3;

/// Returns the input for what the second step adds, or `None` if the plain solution will do for now.
fn second_step(grove: &Grove, log: &Log, navigator: &mut Navigator) -> Option<Input> {
    let (walker, pond) = (navigator.walker, grove.pond.centre);
    let (place, distance) = (walker.feet.xz(), (walker.feet.xz() - pond).norm());
    let is_on_rock = distance < 1.5 && walker.feet.y > LEDGE_LEVEL - 0.1;
    match grove.step {
        Step::Fetch if !log.has_moved() && grove.is_frozen() && grove.season == Season::Winter => {
            Some(navigator.walk(log.butt(), 1.2, &[]).unwrap_or(head_for(walker, log.butt())))
        }
        Step::Fetch if is_on_rock && log.has_moved() => Some(match grove.season {
            _ if distance > 0.7 => head_for(walker, pond),
            Season::Winter => now_and_then(navigator.queue, Action::TurnSeason),
            _ => Input::default(),
        }),
        Step::Plant if distance < grove.pond.radius + 0.6 => {
            let (input, off) = look_along(walker, lift(log.along(distance + 1.2) - place, -0.1));
            Some(if off < 0.15 { input.holding(Action::Forward) } else { input })
        }
        _ => None,
    }
}

pub(super) fn input(grove: &Grove, navigator: &mut Navigator) -> Input {
    if grove.state != RiddleState::Play {
        return navigator.press_at(&grove.site, Action::Start);
    }
    if let Some(input) = grove.log.as_ref().and_then(|log| second_step(grove, log, navigator)) {
        return input;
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
