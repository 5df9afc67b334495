//! The errands with animals: a swarm that follows, but slowly, and a crab that flees, but sideways.

use crate::assets::islanders::PEN_RADIUS;
use crate::game::common::event::{EffectKind, EventQueue, Noise};
use crate::game::common::notice::Notice;
use crate::game::common::time::TICK_SECONDS;
use crate::game::islanders::Errand;
use crate::game::voyage::Voyage;
use crate::geometry::math::{UP, Vec2, Vec3, glm, lift};
use crate::language::text;

/// The swarm's speed behind the player and on its way back, in m/s. A walker is faster than the first.
const SWARM_SPEEDS: (f32, f32) = (3.6, 9.0);
/// The distances within which the swarm takes to the player, beyond which it gives up, and within which it enters its hive, in metres.
const SWARM_RANGES: (f32, f32, f32) = (3.5, 10.0, 3.5);
/// The crab flees from within this many metres, and keeps within this many of its ring.
const CRAB_RANGES: (f32, f32) = (3.8, 11.0);
/// The crab's speed in flight and on its way back, in m/s.
const CRAB_SPEEDS: (f32, f32) = (4.6, 0.5);
/// The crab flees this many radians to one side of straight away.
pub(crate) const SIDLE: f32 = 0.6;

impl Voyage {
    pub(super) fn lead_swarm(&mut self, queue: &mut EventQueue) {
        let (stump, hive, feet) =
            (self.sea.spot("swarm").position, self.sea.spot("hive").position, self.hiker.feet);
        let (is_open, errands) =
            (self.progress.society.is_open(Errand::Swarm), &mut self.company.errands);
        let (gap, was_following) = ((errands.swarm - feet).norm(), errands.is_swarm_following);
        let is_resting = errands.swarm == stump;
        errands.is_swarm_following = is_open
            && if was_following {
                gap < SWARM_RANGES.1
            } else {
                is_resting && gap < SWARM_RANGES.0
            };
        let (goal, speed) = if errands.is_swarm_following {
            (feet + UP * 0.6, SWARM_SPEEDS.0)
        } else {
            (stump, SWARM_SPEEDS.1)
        };
        let step = goal - errands.swarm;
        errands.swarm = if step.norm() < speed * TICK_SECONDS {
            goal
        } else {
            errands.swarm + step.cap_magnitude(speed * TICK_SECONDS)
        };
        if errands.is_swarm_following != was_following && is_open {
            queue.push_effect(EffectKind::Noise(Noise::Whirr), errands.swarm + UP, Vec3::zeros());
            self.notice = Some(Notice::new(
                text!(if was_following { "swarm-lost" } else { "swarm-following" }),
                [],
            ));
        } else if (errands.swarm - hive).norm() < SWARM_RANGES.2 {
            self.finish_at_home(Errand::Swarm, queue);
        }
    }

    pub(super) fn drive_crab(&mut self, queue: &mut EventQueue) {
        let (ring, burrow) =
            (self.sea.spot("crab-ring").position, self.sea.spot("crab").position.xz());
        let (place, society) = (self.company.errands.crab.xz(), &self.progress.society);
        if society.done.contains(&Errand::Crab)
            || (self.hiker.feet - ring).norm() > 4.0 * CRAB_RANGES.1
        {
            return;
        }
        let away = place - self.hiker.feet.xz();
        let step = match away.norm() < CRAB_RANGES.0 {
            true => {
                glm::rotate_vec2(&away.try_normalize(1e-3).unwrap_or(Vec2::x()), SIDLE)
                    * CRAB_SPEEDS.0
                    * TICK_SECONDS
            }
            false => (burrow - place).cap_magnitude(
                CRAB_SPEEDS.1 * TICK_SECONDS * f32::from(away.norm() > CRAB_RANGES.0 + 0.5),
            ),
        };
        let place = ring.xz() + (place + step - ring.xz()).cap_magnitude(CRAB_RANGES.1);
        self.company.errands.crab = lift(place, self.isle().heights.at(place));
        if (place - ring.xz()).norm() < PEN_RADIUS {
            self.finish_at_home(Errand::Crab, queue);
        }
    }
}
