//! What a newcomer is told on the spot, until they have done it once: a move, and which board to begin with.

use super::Voyage;
use super::hiker::Gait;
use crate::game::common::event::MoveKind;
use crate::game::common::prompt::Prompt;
use crate::game::far_sea::court::Lectern;
use crate::language::text;

/// The ground is looked at this many metres ahead of the pilot.
const AHEAD: f32 = 6.0;
/// Water ahead is worth a swim from this depth, and sand is worth a slide from this drop, in metres.
const DEPTH: f32 = 0.4;
const DROP: f32 = 2.0;

impl Voyage {
    /// Returns the lesson of a move that has never been made, if the pilot faces a place for it.
    pub(super) fn lesson_of_move(&self) -> Option<Prompt> {
        let (isle, hiker) = (self.isle(), &self.hiker);
        let ahead = hiker.feet.xz() + hiker.facing() * AHEAD;
        let (ground, water) = (isle.heights.at(ahead), isle.water_level(ahead));
        let is_new = |kind: MoveKind| !self.progress.moves.contains(&kind);
        let is_on_ground = (hiker.feet.y - isle.heights.at(hiker.feet.xz())).abs() < 0.3;
        let is_loose = || isle.climate.is_soft && isle.cover(ahead).earth < 0.1;
        match hiker.gait {
            Gait::Walking if is_on_ground && is_new(MoveKind::Swim) && ground < water - DEPTH => {
                Some(Prompt::new(text!("lesson-swim"), &[]))
            }
            Gait::Walking
                if is_on_ground
                    && is_new(MoveKind::Slide)
                    && ground < hiker.feet.y - DROP
                    && is_loose() =>
            {
                Some(Prompt::new(text!("lesson-slide"), &[("LeftShift", "key-run")]))
            }
            _ => None,
        }
    }

    /// Returns the court's first lectern, if the player is at another and has solved none of this island's boards. A court's
    /// first board teaches its rule, and the later ones take that as known.
    pub(super) fn lectern_to_begin_with(&self) -> Option<&Lectern> {
        let is_new = self.is_on_foot() && self.progress.count_flames(self.isle()) == 0;
        let (court, at_hand) = is_new.then(|| self.lectern_at_hand()).flatten()?;
        court
            .lecterns
            .first()
            .filter(|first| first.board.is_some() && !std::ptr::eq(*first, at_hand))
    }
}
