//! What a passenger makes of the journey, and of being set down on the way.

use super::Voyage;
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::common::time::TICKS_PER_SECOND;
use crate::game::islanders::Islander;
use crate::game::voyage::Activity;
use crate::game::voyage::hiker::Gait;
use crate::geometry::math::{Vec3, lift};
use crate::geometry::transform::Transform;
use crate::language::Language;

/// A passenger does not repeat a remark within this many ticks.
const PAUSE_TICKS: u64 = 90 * TICKS_PER_SECOND as u64;
/// A visitor goes home once the player is this many metres off.
const OUT_OF_SIGHT: f32 = 200.0;

impl Voyage {
    /// Has the passenger, if there is one, say their line for an `occasion`.
    pub(in crate::game::voyage) fn tell_passenger(
        &mut self,
        occasion: &'static str,
        queue: &mut EventQueue,
    ) {
        let is_fresh =
            self.company.remarks.get(occasion).is_none_or(|tick| queue.tick > tick + PAUSE_TICKS);
        if let Some(who) = self.progress.society.carried.filter(|_| is_fresh) {
            self.company.remarks.insert(occasion, queue.tick);
            self.remark(
                who,
                if occasion == "keeper-tempted" { occasion.into() } else { who.line(occasion) },
                queue,
            );
        }
    }

    /// Has `who` greet the passenger. Some have words of their own for a friend.
    pub(super) fn greet_guest(&mut self, who: Islander, queue: &mut EventQueue) {
        let special =
            self.progress.society.carried.map(|guest| who.line(&format!("guest-{}", guest.name())));
        let special = special.filter(|key| Language::current().lookup(key, None).is_some());
        self.remark(who, special.unwrap_or(who.line("guest")), queue);
    }

    fn occasion_for(&self, who: Islander) -> Option<&'static str> {
        let is_abroad = self.home_of(who) != self.isle_index;
        match self.activity {
            Activity::Flying(_) => Some("aloft"),
            Activity::Crashed(_) => Some("crash"),
            _ if self.vacancy_at_hand().is_some_and(|isle| !self.progress.is_dark(isle)) => {
                Some("keeper-tempted")
            }
            Activity::OnFoot if matches!(self.hiker.gait, Gait::Swimming) => Some("swim"),
            Activity::OnFoot if is_abroad => Some("abroad"),
            _ => None,
        }
    }

    pub(super) fn tick_passenger(&mut self, queue: &mut EventQueue) {
        let player = self.flight().map_or(self.hiker.feet, |flight| flight.flyer.position);
        self.company.visits.retain(|_, stand| (stand.position - player).norm() < OUT_OF_SIGHT);
        let now = self.progress.society.carried.and_then(|who| self.occasion_for(who));
        if std::mem::replace(&mut self.company.occasion, now) != now {
            now.inspect(|occasion| self.tell_passenger(occasion, queue));
        }
    }

    /// Stands the passenger beside the pilot, or at home if there is no level ground there.
    pub(super) fn put_down(&mut self, who: Islander, queue: &mut EventQueue) {
        let (feet, around) = (self.hiker.feet, self.surroundings());
        let place = feet.xz() + self.hiker.facing() * 1.5;
        let spot = lift(place, around.ground(place));
        let stand = ((spot.y - feet.y).abs() < 0.7)
            .then(|| Transform::at(spot).turned(self.hiker.yaw + std::f32::consts::PI, 0.0, 0.0));
        self.progress.society.carried = None;
        self.company.visits.remove(&who);
        self.company.visits.extend(stand.map(|stand| (who, stand)));
        queue.push_effect(EffectKind::Dust, spot, Vec3::zeros());
        self.exclaim(who, vec![who.line("goodbye")], queue);
    }
}
