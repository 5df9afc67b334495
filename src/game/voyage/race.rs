//! How a voyage begins, watches and shows a time trial.

use super::scene::RingScene;
use super::{Activity, Voyage};
use crate::game::common::input::{Action, Input};
use crate::game::flying::flight::Flight;
use crate::game::flying::race::Race;
use crate::game::world::course::{Course, RING_RADIUS};
use crate::game::world::level::Level;
use crate::geometry::math::yaw_and_pitch;
use crate::physics::flight::{Flyer, MAX_PITCH};

/// How many rings are shown: first those already passed, then those still ahead, counting the next one.
const SHOWN: (usize, usize) = (2, 5);
/// The least height over the land at which a race begins, in metres.
const LOWEST_START: f32 = 4.0;

/// Returns the aeroplane at the race's checkpoint, clear of the land and bound for the next ring.
pub(super) fn checkpoint(race: &Race, level: &dyn Level) -> Flyer {
    let mut flyer = race.rings.checkpoint();
    flyer.position.y = flyer.position.y.max(level.surface(flyer.position.xz()) + LOWEST_START);
    // A ring's own axis may point at a cliff, where the course turns.
    let toward = race.next_ring().map_or(flyer.velocity, |ring| ring - flyer.position);
    let (yaw, pitch) = yaw_and_pitch(toward);
    Flyer::cruising(flyer.position, yaw, pitch.clamp(-MAX_PITCH, MAX_PITCH))
}

pub(super) fn shown_rings(race: &Race) -> Vec<RingScene> {
    let (course, greens, next) = (race.course(), &race.rings.greens, race.rings.count_passed());
    // The farthest ring grows in as the last that was passed turns green.
    let newest = next.checked_sub(1).map_or(1.0, |last| greens[last]);
    let ring = |index: usize| RingScene {
        centre: course.rings[index],
        axis: course.axis(index) * RING_RADIUS,
        presence: if index + 1 == next + SHOWN.1 { newest } else { 1.0 },
        passed: Some(greens[index]),
    };
    (next.saturating_sub(SHOWN.0)..course.rings.len().min(next + SHOWN.1)).map(ring).collect()
}

impl Voyage {
    pub(super) fn begin_race(&mut self, course: &Course) {
        let race = self.race.insert(Race::timed(course, self.records.get(&course.id).cloned()));
        let flight = Flight::new(checkpoint(race, &*self.sea));
        self.notice = None;
        self.cut_to(Activity::Flying(flight));
    }

    /// Keeps a new record, and lets the player start again or give up.
    pub(super) fn watch_race(&mut self, input: &Input) {
        let Some(race @ Race { trial: Some(trial), .. }) = &self.race else { return };
        if trial.run.beats(self.records.get(&race.course().id)) {
            self.records.insert(race.course().id.clone(), trial.run.clone());
        }
        if input.pressed.has(Action::Start) {
            let rival = trial.rival.clone();
            self.begin_race(&race.course().clone());
            self.race.iter_mut().for_each(|race| race.set_rival(rival.clone()));
        } else if input.pressed.has(Action::Reset) && !self.is_race_only {
            self.race = None;
        }
    }
}
