//! What the player should do next. The interface puts it into words.

use super::Game;
use super::phase::{Cutscene, Phase};
use crate::game::flying::rings::ring_centre;
use crate::game::riddles::grove::Step;
use crate::game::riddles::set::{RiddleState, Riddles};
use crate::game::world::{self, Puzzle, WRECK_PLACE, above_land};
use crate::geometry::math::{UP, Vec3, vec3};

/// Within this distance of its wall, a riddle explains itself.
const EXPLAINING_DISTANCE: f32 = 14.0;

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
    GroveSealed,
    GroveHint(Step),
    /// `in_season` says whether the step can be done now.
    Grove {
        step: Step,
        in_season: bool,
    },
    HallSealed,
    HallHint,
    EnterHall,
    PlaceTumblers {
        placed: usize,
        has_cursor: bool,
    },
    BreakCage,
    Won(Puzzle),
    FollowParts,
    Board,
    TakingOff,
    FlyRings {
        passed: usize,
    },
    DrawnIn,
    Falling,
    Roaming,
    Hangar,
    SkyRun,
    Race {
        passed: usize,
    },
    /// A run or a trial is over.
    GoAgain,
}

impl Game {
    pub fn advice(&self) -> Advice {
        match &self.phase {
            _ if self.is_paused() => Advice::Roaming,
            Phase::SkyRun(run) if run.ended.is_none() => Advice::SkyRun,
            Phase::SkyRun(_) => Advice::GoAgain,
            Phase::Flying(_) if self.trial.is_some() && self.has_won() => Advice::GoAgain,
            Phase::Flying(_) if self.trial.is_some() => {
                Advice::Race { passed: self.course.count_passed() }
            }
            Phase::InHangar(_) => Advice::Hangar,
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
        let unsolved = self.riddles.nearest(place, |level| level != RiddleState::Success);
        match (unsolved, here) {
            (None, _) if self.aircraft.is_repaired() => Advice::Board,
            (None, _) => Advice::FollowParts,
            (_, Some(puzzle)) if !self.mode.puzzles().contains(&puzzle) => Advice::Sealed,
            (_, Some(puzzle)) if self.aircraft.is_under_way(puzzle) => Advice::Won(puzzle),
            (Some(puzzle), _) if here == unsolved => self.advice_at(puzzle),
            (Some(puzzle), _) => Advice::GoTo(puzzle),
        }
    }

    fn advice_at(&self, puzzle: Puzzle) -> Advice {
        let Riddles { desert, grove, hall, .. } = &self.riddles;
        match (puzzle, self.riddles.level(puzzle)) {
            (Puzzle::Desert, RiddleState::Play) if desert.has_failed() => Advice::WrongOrder,
            (Puzzle::Desert, RiddleState::Play) => {
                Advice::TouchPillars { touched: desert.touched() }
            }
            (Puzzle::Desert, _) => Advice::WatchPillars,
            (Puzzle::Grove, RiddleState::Play) => Advice::Grove {
                step: grove.step,
                in_season: grove.step.season().is_none_or(|season| season == grove.season),
            },
            (Puzzle::Grove, RiddleState::Hint) => Advice::GroveHint(grove.hinted()),
            (Puzzle::Grove, _) => Advice::GroveSealed,
            (Puzzle::Hall, RiddleState::Play) if !world::hall::contains(self.walker.feet) => {
                Advice::EnterHall
            }
            (Puzzle::Hall, RiddleState::Play) if hall.cage > 0.0 => Advice::BreakCage,
            (Puzzle::Hall, RiddleState::Play) => Advice::PlaceTumblers {
                placed: hall.count_placed(),
                has_cursor: hall.picker.cursor.is_some(),
            },
            (Puzzle::Hall, RiddleState::Hint) => Advice::HallHint,
            (Puzzle::Hall, _) => Advice::HallSealed,
        }
    }

    /// The place that the marker points to.
    pub fn goal(&self) -> Option<Vec3> {
        match self.advice() {
            Advice::GoTo(puzzle) => Some(above_land(puzzle.island().centre, 7.0)),
            Advice::Sealed => Some(above_land(Puzzle::Desert.island().centre, 7.0)),
            Advice::FollowParts | Advice::Board => Some(above_land(WRECK_PLACE, 4.0)),
            Advice::GroveHint(step) | Advice::Grove { step, .. } => Some(step.place() + UP * 1.5),
            Advice::EnterHall => {
                Some(world::hall::pose().point(vec3(0.0, 2.0, world::hall::HALF_WIDTH)))
            }
            Advice::FlyRings { .. } | Advice::Race { .. } => self.course.next().map(ring_centre),
            _ => None,
        }
    }
}
