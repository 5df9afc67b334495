//! The grove's advice to the player, and the clues that it shows.

use super::{CIRCLE_RADIUS, Grove, Step};
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::common::guidance::Tip;
use crate::game::common::prompt::Keys;
use crate::game::riddles::riddle::RiddleState;
use crate::geometry::math::{UP, lift, on_circle};

const SEALED: Keys = &[("T", "key-season"), ("H", "key-hint"), ("R", "key-drop-wall")];
const IN_PLAY: Keys = &[("T", "key-season"), ("Space", "key-jump"), ("H", "key-hint")];
const AIMS: [&str; 5] = ["grove-fetch", "grove-plant", "grove-grow", "grove-ripen", "grove-gather"];
/// The attributes of `grove-sealed` that name the work of each season.
const SEASONS: [&str; 4] = ["spring", "summer", "autumn", "winter"];
/// The width of a glint, in metres.
const GLINT_SIZE: f32 = 0.45;
/// The speed at which a light runs round the stone circle, in rad/s.
const CIRCLING_RATE: f32 = 2.4;

pub(super) fn tip(grove: &Grove) -> Tip {
    let over = |step: Step| Some(grove.place_of(step) + UP * 1.5);
    let sealed = Tip::new("grove-sealed", SEALED);
    match grove.state {
        RiddleState::Hint => {
            Tip { full: SEASONS[grove.season as usize], goal: over(grove.hinted()), ..sealed }
        }
        RiddleState::Play if let Some(aim) = second_step(grove) => {
            let log = grove.log.as_ref().filter(|log| !log.has_moved() && grove.has_met[1]);
            let goal = log.map(|log| lift(log.butt(), grove.ledge.y + 0.5)).or(over(Step::Fetch));
            Tip { goal, ..Tip::new(aim, IN_PLAY) }
        }
        RiddleState::Play => Tip {
            full: if is_in_season(grove) { "full" } else { "out-of-season" },
            goal: over(grove.step),
            ..Tip::new(AIMS[grove.step as usize], IN_PLAY)
        },
        RiddleState::Idle | RiddleState::Success => sealed,
    }
}

/// Returns the aim of a player who has met the second step, until the seed is ashore.
fn second_step(grove: &Grove) -> Option<&'static str> {
    let is_afloat = grove.feet.is_some_and(|feet| grove.is_in_pond(feet.xz()));
    let is_stranded = grove.log.as_ref().is_some_and(|log| !log.has_moved()) && grove.has_met[1];
    match grove.step {
        Step::Plant if is_stranded && is_afloat => Some("grove-stranded"),
        Step::Fetch if is_stranded => Some("grove-stranded"),
        Step::Fetch if grove.has_met[0] && grove.is_frozen() => Some("grove-frozen"),
        _ => None,
    }
}

fn is_in_season(grove: &Grove) -> bool {
    grove.step.season().is_none_or(|season| season == grove.season)
}

/// Makes the seed or the fruit glint while it waits, and lights the circle when the seed can be planted.
pub(super) fn show_clue(grove: &Grove, queue: &mut EventQueue) {
    let place = grove.place_of(grove.step);
    match grove.step {
        Step::Fetch | Step::Gather if queue.every(40) => {
            queue.push_effect(EffectKind::Glint, place + UP * 0.7, UP * GLINT_SIZE)
        }
        Step::Plant if is_in_season(grove) && queue.every(6) => {
            let rim = on_circle(queue.seconds * CIRCLING_RATE) * CIRCLE_RADIUS;
            queue.push_effect(EffectKind::Glint, place + lift(rim, 1.2), UP * GLINT_SIZE)
        }
        _ => {}
    }
}
