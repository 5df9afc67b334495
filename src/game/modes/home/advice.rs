//! What the player should do next. `prompt` puts it into words.

use super::HomeMode;
use super::phase::Phase;
use crate::game::cutscenes::Cutscene;
use crate::game::cutscenes::round::RoundScript;
use crate::game::modes::GameMode;
use crate::game::on_foot::walker::EYE_HEIGHT;
use crate::game::snapshot::advice::Advice;
use crate::game::world::level::Level;
use crate::game::world::walkway::DECK_HEIGHT;
use crate::geometry::math::{Vec2, Vec3, lift};

/// Within this distance of its wall, a riddle explains itself.
const EXPLAINING_DISTANCE: f32 = 14.0;

impl HomeMode {
    pub fn advice(&self) -> Advice {
        match &self.phase {
            Phase::SkyRun(run) if run.ended.is_none() => Advice::SkyRun,
            Phase::SkyRun(_) => Advice::GoAgain,
            Phase::Flying(_) if self.race.trial.is_some() && self.has_won() => Advice::GoAgain,
            Phase::Flying(_) if self.race.trial.is_some() => {
                Advice::Race { passed: self.race.rings.count_passed() }
            }
            Phase::InHangar(_) => Advice::Hangar,
            Phase::OnFoot if self.cinematic.is_some() => Advice::Watch,
            Phase::OnFoot => self.advice_on_foot(),
            Phase::Flying(_) => Advice::FlyRings { passed: self.race.rings.count_passed() },
            Phase::Watching(Cutscene { script: RoundScript::TakeOff, .. }) => Advice::TakingOff,
            Phase::Watching(Cutscene { script: RoundScript::Descent(_), .. }) => Advice::DrawnIn,
            Phase::Watching(Cutscene { script: RoundScript::Fall, .. }) => Advice::Falling,
        }
    }

    fn advice_on_foot(&self) -> Advice {
        let (place, slots) = (self.walker.feet.xz(), &self.riddles.slots);
        // From a solved island the way leads over home, so what is next must not change on the walkway.
        let is_leaving =
            self.riddles.nearest(place, |_| true).is_some_and(|at| slots[at].is_solved());
        let from = if is_leaving { self.world.landmarks.wreck } else { place };
        let Some(next) = self.riddles.nearest(from, |slot| !slot.is_solved()) else {
            return if self.aircraft.is_repaired() { Advice::Board } else { Advice::FollowParts };
        };
        let next = &slots[next];
        match slots.iter().find(|slot| slot.site.wall.distance(place) < EXPLAINING_DISTANCE) {
            Some(here) if !here.is_played => Advice::Sealed(next.site.puzzle),
            Some(here) if self.aircraft.is_under_way(here.site.prize) => {
                Advice::Won(here.site.prize)
            }
            Some(here) if here.site.puzzle == next.site.puzzle => {
                Advice::Riddle(here.riddle.advice(self.walker.feet))
            }
            _ if self.is_well_open() && self.riddles.prizes_won() == [false; 3] => {
                Advice::EnterWell
            }
            _ => Advice::GoTo(next.site.puzzle, next.site.prize),
        }
    }

    /// Says whether a riddle's prompt tells the player how to do a step, and not only what to do.
    pub(super) fn has_full_guidance(&self) -> bool {
        self.wants_full_guidance || !self.riddles.hints_in_steps
    }

    /// Returns the point `height` over `place`, or the end of a walkway that must be reached first.
    fn way_to(&self, place: Vec2, height: f32) -> Vec3 {
        match self.world.next_landfall(self.walker.feet.xz(), place) {
            Some(landfall) => lift(landfall, DECK_HEIGHT + EYE_HEIGHT),
            None => self.world.terrain.above(place, height),
        }
    }

    /// Returns the point that the marker leads to.
    pub fn goal(&self) -> Option<Vec3> {
        let world = &self.world;
        match self.advice() {
            Advice::GoTo(puzzle, _) | Advice::Sealed(puzzle) => {
                Some(self.way_to(world.place_of(puzzle.name())?.xz(), 7.0))
            }
            Advice::Riddle(tip) => {
                tip.goal.filter(|_| self.has_full_guidance() || self.hints.has_given_answer())
            }
            Advice::EnterWell => Some(self.way_to(world.landmarks.well, 3.0)),
            Advice::FollowParts | Advice::Board => Some(self.way_to(world.landmarks.wreck, 4.0)),
            Advice::FlyRings { .. }
                if let (Phase::Flying(flight), true) = (&self.phase, self.has_second_steps()) =>
            {
                self.race.rings.onward(flight.flyer.position)
            }
            Advice::FlyRings { .. } | Advice::Race { .. } => self.race.next_ring(),
            _ => None,
        }
    }
}
