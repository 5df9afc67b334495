//! What the player should do next. The interface puts it into words.

use super::Game;
use super::course::ring_centre;
use super::phase::{Cutscene, Phase};
use super::riddle::Level;
use super::world::{Puzzle, WRECK_PLACE, above_land};
use crate::geometry::math::Vec3;

/// Within this distance of its wall, a riddle explains itself.
const EXPLAINING_DISTANCE: f32 = 11.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Advice {
    GoTo(Puzzle),
    /// The player has come to a wall that this mode never opens.
    Sealed,
    WatchPillars,
    TouchPillars {
        touched: usize,
    },
    WrongOrder,
    FollowParts,
    Board,
    TakingOff,
    FlyRings {
        passed: usize,
    },
    DrawnIn,
    Falling,
    Roaming,
}

impl Game {
    pub fn advice(&self) -> Advice {
        match &self.phase {
            _ if self.is_paused() => Advice::Roaming,
            Phase::OnFoot => self.advice_on_foot(),
            Phase::Flying(_) => Advice::FlyRings { passed: self.course.count_passed() },
            Phase::Watching { cutscene: Cutscene::TakeOff, .. } => Advice::TakingOff,
            Phase::Watching { cutscene: Cutscene::Descent(_), .. } => Advice::DrawnIn,
            Phase::Watching { cutscene: Cutscene::Fall, .. } => Advice::Falling,
        }
    }

    fn advice_on_foot(&self) -> Advice {
        let place = self.walker.feet.xz();
        let here = Puzzle::ALL.into_iter().find(|puzzle| {
            (place - puzzle.island().centre).norm() < puzzle.wall_radius() + EXPLAINING_DISTANCE
        });
        let desert = &self.riddles.desert;
        match (desert.level, here) {
            (Level::Success, _) if self.aircraft.is_repaired() => Advice::Board,
            (Level::Success, _) => Advice::FollowParts,
            (_, Some(puzzle)) if !self.mode.puzzles().contains(&puzzle) => Advice::Sealed,
            (Level::Play, _) if desert.has_failed() => Advice::WrongOrder,
            (Level::Play, _) => Advice::TouchPillars { touched: desert.touched() },
            (_, Some(_)) => Advice::WatchPillars,
            (_, None) => Advice::GoTo(Puzzle::Desert),
        }
    }

    /// The place that the marker points to.
    pub fn goal(&self) -> Option<Vec3> {
        match self.advice() {
            Advice::GoTo(puzzle) => Some(above_land(puzzle.island().centre, 7.0)),
            Advice::Sealed => Some(above_land(Puzzle::Desert.island().centre, 7.0)),
            Advice::FollowParts | Advice::Board => Some(above_land(WRECK_PLACE, 4.0)),
            Advice::FlyRings { .. } => self.course.next().map(ring_centre),
            _ => None,
        }
    }
}
