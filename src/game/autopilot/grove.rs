//! Solving the grove.

use super::navigator::{Navigator, head_for};
use crate::game::common::input::{Action, Input};
use crate::game::riddles::grove::Step;
use crate::game::state::Game;
use crate::game::world::GROVE;
use crate::game::world::grove::{CIRCLE_PLACE, POND_PLACE};

/// Metres from the middle of the ledge, at which to jump.
const TAKE_OFF: f32 = 2.3;

pub(super) fn input(game: &Game, navigator: &mut Navigator) -> Input {
    let (grove, place) = (&game.riddles.grove, game.walker.feet.xz());
    let arrived = (place - GROVE.centre).norm() < GROVE.radius;
    // The seed is carried off the ice before it melts.
    let stay = grove.step == Step::Plant && (place - CIRCLE_PLACE).norm() > 4.0;
    if arrived && !stay && grove.step.season().is_some_and(|season| season != grove.season) {
        return super::now_and_then(game, Action::TurnSeason);
    }
    match grove.step {
        Step::Fetch if arrived && !grove.is_frozen() => Input::default(),
        Step::Fetch => navigator
            .walk(game, POND_PLACE, TAKE_OFF, &[])
            .unwrap_or_else(|| head_for(game, POND_PLACE).pressing(Action::Jump)),
        Step::Plant | Step::Grow | Step::Ripen => {
            navigator.walk(game, CIRCLE_PLACE, 2.4, &[]).unwrap_or_default()
        }
        Step::Gather => navigator.walk(game, grove.step.place().xz(), 1.2, &[]).unwrap_or_default(),
    }
}
