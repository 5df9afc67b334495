//! Stepping round a trunk or out of a corner, for a player who pushes on where there is a way just beside them.

use nalgebra_glm::rotate_vec2;

use super::collision::{Nearby, STEP};
use super::{Gait, Hiker, Intent};
use crate::game::common::time::TICK_SECONDS;
use crate::game::voyage::surroundings::Surroundings;
use crate::geometry::math::{Vec2, Vec3, lift};

/// The hiker looks for a way round after pushing in vain for this many ticks. A scramble or a climb comes sooner.
const PATIENCE_TICKS: u32 = 30;
/// After this many ticks of pushing, the hiker is at a dead end.
const BAFFLED_TICKS: u32 = 45;
/// The angles to either side that are tried, in radians.
const ANGLES: [f32; 6] = [1.2, -1.2, 1.7, -1.7, 2.2, -2.2];
/// A way round goes so many strides aside and so many onward, each of this many metres.
const STRIDES: (usize, usize, f32) = (4, 5, 0.3);
const SECONDS: f32 = 0.3;

/// Says whether the hiker could walk from `feet` some way `aside`, and then some way `onward`.
fn is_way_round(feet: Vec3, aside: Vec2, onward: Vec2, around: &Surroundings) -> bool {
    let nearby = Nearby::new(around, feet, (STRIDES.0 + STRIDES.1) as f32 * STRIDES.2);
    let mut strides =
        std::iter::repeat_n(aside, STRIDES.0).chain(std::iter::repeat_n(onward, STRIDES.1));
    let stride = |feet: Vec3, way: Vec2| {
        let floor = nearby.floor(feet + lift(way * STRIDES.2, 0.0), STEP)?;
        nearby.has_room(floor.point).then_some(floor.point)
    };
    strides.try_fold(feet, stride).is_some()
}

impl Hiker {
    /// Says whether the hiker pushes against something with no way up or round it.
    pub fn is_baffled(&self) -> bool {
        match self.gait {
            Gait::Climbing(hold) => self.feet.y >= hold.limit,
            gait => gait == Gait::Walking && self.ticks_blocked > BAFFLED_TICKS,
        }
    }

    pub(super) fn begin_sidestep(&mut self, intent: &Intent, around: &Surroundings) {
        self.sidestep.1 -= TICK_SECONDS;
        let is_due = self.gait == Gait::Walking && self.ticks_blocked == PATIENCE_TICKS;
        if let Some(onward) = intent.wish.try_normalize(0.5).filter(|_| is_due) {
            let mut asides = ANGLES.into_iter().map(|angle| rotate_vec2(&onward, angle));
            let aside = asides.find(|aside| is_way_round(self.feet, *aside, onward, around));
            self.sidestep = aside.map_or(self.sidestep, |aside| (aside, SECONDS));
        }
    }

    /// Returns the way that the hiker walks, which is the player's wish except during a sidestep.
    pub(super) fn course(&self, intent: &Intent) -> Vec2 {
        if self.sidestep.1 > 0.0 { self.sidestep.0 * intent.wish.norm() } else { intent.wish }
    }
}
