//! Solving the desert as a player must: by watching the pillars, never by reading the order.

use super::navigator::Navigator;
use crate::game::common::input::{Action, Input};
use crate::game::on_foot::colliders::Circle;
use crate::game::riddles::desert::{Light, PILLARS, TOUCH_DISTANCE};
use crate::game::riddles::set::RiddleState;
use crate::game::state::Game;
use crate::game::world::Puzzle;

#[derive(Debug, Default)]
pub(crate) struct PillarSolver {
    /// The pillars seen to flash since H was pressed; `None` until it has been.
    pub seen: Option<Vec<usize>>,
}

impl PillarSolver {
    pub fn input(&mut self, game: &Game, navigator: &mut Navigator) -> Input {
        let desert = &game.riddles.desert;
        let press = |action: Action| Input::default().pressing(action);
        match (desert.level, &mut self.seen) {
            (RiddleState::Hint, Some(seen)) if seen.len() == PILLARS => press(Action::Start),
            (RiddleState::Hint, Some(seen)) => {
                let flashing = (0..PILLARS).find(|pillar| desert.light(*pillar) == Light::Flashing);
                seen.extend(flashing.filter(|pillar| !seen.contains(pillar)));
                Input::default()
            }
            (RiddleState::Play, Some(seen)) if seen.len() == PILLARS && !desert.has_failed() => {
                touch(game, navigator, seen[desert.touched()])
            }
            _ => navigator.walk(game, Puzzle::Desert.viewpoint(), 1.0, &[]).unwrap_or_else(|| {
                self.seen = Some(Vec::new());
                press(Action::Hint)
            }),
        }
    }
}

/// Walks up to one pillar, giving the others a wide berth.
pub(crate) fn touch(game: &Game, navigator: &mut Navigator, pillar: usize) -> Input {
    let desert = &game.riddles.desert;
    let place = |pillar: usize| desert.pillars[pillar].position.xz();
    let avoided: Vec<Circle> = (0..PILLARS)
        .filter(|other| *other != pillar && desert.light(*other) == Light::Dark)
        .map(|other| Circle { centre: place(other), radius: TOUCH_DISTANCE + 0.4 })
        .collect();
    navigator.walk(game, place(pillar), TOUCH_DISTANCE - 0.05, &avoided).unwrap_or_default()
}
