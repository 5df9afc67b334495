//! Solving the desert as a player must: by watching the pillars, never by reading the order.

use super::scene::Light;
use super::{Desert, PILLARS};
use crate::game::common::input::{Action, Input};
use crate::game::on_foot::navigator::Navigator;
use crate::game::riddles::riddle::RiddleState;
use crate::geometry::bounds::Circle;
use crate::geometry::math::Vec3;

#[derive(Debug, Default)]
pub(crate) struct PillarSolver {
    /// The pillars seen to flash since H was pressed, or `None` until it has been.
    seen: Option<Vec<usize>>,
}

impl PillarSolver {
    pub fn input(&mut self, desert: &Desert, navigator: &mut Navigator) -> Input {
        let press = |action: Action| Input::default().pressing(action);
        if let Some((trail, pillar)) = desert.trail.as_ref().zip(desert.wanted()) {
            let circle = |point: &Vec3| Circle { centre: point.xz(), radius: 0.3 };
            let avoided: Vec<Circle> = trail.settled().iter().map(circle).collect();
            let place = desert.pillars[pillar].position.xz();
            return navigator.walk(place, desert.reach() - 0.3, &avoided).unwrap_or_default();
        }
        match (desert.state, &mut self.seen) {
            (RiddleState::Hint, Some(seen)) if seen.len() == PILLARS => press(Action::Start),
            (RiddleState::Hint, Some(seen)) => {
                let flashing = (0..PILLARS).find(|pillar| desert.light(*pillar) == Light::Flashing);
                seen.extend(flashing.filter(|pillar| !seen.contains(pillar)));
                Input::default()
            }
            // A pillar that the player already stands beside may not count, so the solver then begins again.
            (RiddleState::Play, Some(seen))
                if seen.len() == PILLARS
                    && !desert.has_failed()
                    && desert.beside != Some(seen[desert.touched()]) =>
            {
                touch(desert, navigator, seen[desert.touched()])
            }
            _ => navigator.walk(desert.site.viewpoint(), 1.0, &[]).unwrap_or_else(|| {
                self.seen = Some(Vec::new());
                press(Action::Hint)
            }),
        }
    }
}

/// Walks up to one pillar, keeping away from the others.
pub(crate) fn touch(desert: &Desert, navigator: &mut Navigator, pillar: usize) -> Input {
    let place = |pillar: usize| desert.pillars[pillar].position.xz();
    let avoided: Vec<Circle> = (0..PILLARS)
        .filter(|other| *other != pillar && desert.light(*other) == Light::Dark)
        .map(|other| Circle { centre: place(other), radius: desert.reach() + 0.4 })
        .collect();
    navigator.walk(place(pillar), desert.reach() - 0.05, &avoided).unwrap_or_default()
}
