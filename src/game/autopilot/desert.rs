//! Solving the desert as a player must: by watching the pillars, never by reading the order.

use super::legs::Legs;
use crate::game::Game;
use crate::game::desert::{Light, PILLARS, TOUCH_DISTANCE};
use crate::game::input::{Action, Input};
use crate::game::riddle::Level;
use crate::game::surroundings::Ward;
use crate::game::world::Puzzle;

#[derive(Debug, Default)]
pub(crate) struct PillarWatcher {
    /// The pillars seen to flash since H was pressed; `None` until it has been.
    pub seen: Option<Vec<usize>>,
}

impl PillarWatcher {
    pub fn input(&mut self, game: &Game, legs: &mut Legs) -> Input {
        let desert = &game.riddles.desert;
        let press = |action: Action| Input::default().pressing(action);
        match (desert.level, &mut self.seen) {
            (Level::Hint, Some(seen)) if seen.len() == PILLARS => press(Action::Start),
            (Level::Hint, Some(seen)) => {
                let flashing = (0..PILLARS).find(|pillar| desert.light(*pillar) == Light::Flashing);
                seen.extend(flashing.filter(|pillar| !seen.contains(pillar)));
                Input::default()
            }
            (Level::Play, Some(seen)) if seen.len() == PILLARS && !desert.has_failed() => {
                touch(game, legs, seen[desert.touched()])
            }
            _ => legs.walk(game, Puzzle::Desert.viewpoint(), 1.0, &[]).unwrap_or_else(|| {
                self.seen = Some(Vec::new());
                press(Action::Hint)
            }),
        }
    }
}

/// Walks up to one pillar, giving the others a wide berth.
pub(crate) fn touch(game: &Game, legs: &mut Legs, pillar: usize) -> Input {
    let desert = &game.riddles.desert;
    let place = |pillar: usize| desert.pillars[pillar].position.xz();
    let shunned: Vec<Ward> = (0..PILLARS)
        .filter(|other| *other != pillar && desert.light(*other) == Light::Dark)
        .map(|other| Ward { centre: place(other), radius: TOUCH_DISTANCE + 0.4 })
        .collect();
    legs.walk(game, place(pillar), TOUCH_DISTANCE - 0.05, &shunned).unwrap_or_default()
}
