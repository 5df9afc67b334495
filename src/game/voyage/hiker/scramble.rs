//! Scrambling up a ledge or a bank, which the player does by pushing against it.

use super::collision::{BALLS, Nearby, STEP, is_walkable, level_floor};
use super::{Gait, Hiker, Intent};

use crate::game::common::gift::{Gift, Gifts};
use crate::game::common::time::TICK_SECONDS;
use crate::game::far_sea::reach::MAX_SLOPE;
use crate::game::far_sea::solids::Substance;
use crate::game::voyage::surroundings::{Contact, Surroundings};
use crate::geometry::math::{UP, Vec2, Vec3, lerp, lift, smoothstep};

/// The tallest ledge, in metres over the last footing.
pub(super) const MAX_HEIGHT: f32 = 2.2;
/// A jump adds only this many metres to that, so that a wall of 2.6 m bars the way.
const JUMP_BONUS: f32 = 0.35;
/// A climber goes over the top once it is within this many metres of their feet.
const CLIMBER_HEIGHT: f32 = 1.4;
/// A ledge is looked for at so many points ahead, which lie this many metres apart.
const PROBES: (u32, f32) = (18, 0.15);
/// The hiker is blocked while they gain less than this many m/s toward where they push.
const BLOCKED_SPEED: f32 = 1.2;
/// The grips take hold of rock that is met within this many radians of squarely.
const GRIPPING_ANGLE: f32 = 0.8;
/// A hiker on the ground must push for this many ticks, so that brushing past a thing does not climb it.
pub(super) const PUSHING_TICKS: u32 = 10;
/// The number of ticks from one search for a ledge to the next.
pub(super) const SEARCH_TICKS: u32 = 5;
/// A scramble takes this many seconds, and this many more for each metre of height.
const SECONDS: (f32, f32) = (0.24, 0.2);
/// The speed with which the hiker comes off the top, in m/s.
const EXIT_SPEED: f32 = 1.5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Scramble {
    pub from: Vec3,
    pub to: Vec3,
    /// How far along it is, from 0 to 1.
    pub progress: f32,
}

/// Returns the nearest place along `direction` where the hiker could stand, no higher than `ceiling`.
fn find_ledge(feet: Vec3, direction: Vec2, ceiling: f32, around: &Surroundings) -> Option<Vec3> {
    let chest = feet + UP * BALLS[0];
    for range in (2..=PROBES.0).map(|step| step as f32 * PROBES.1) {
        let place = feet.xz() + direction * range;
        let ground = around.ground(place);
        if ground > ceiling {
            return None;
        }
        let (top, is_level) =
            match around.cast(lift(place, ceiling), lift(place, ground.max(feet.y))) {
                Some(spot) => (spot.point.y, is_walkable(spot.normal)),
                None => (ground, around.gradient(place).norm() < 0.95 * MAX_SLOPE),
            };
        // What rises gently behind an obstacle is no ledge.
        if !is_level || top - feet.y < (0.6 * (range - 0.5)).max(STEP / 2.0) {
            continue;
        }
        let (ledge, lifted) = (lift(place, top), lift(feet.xz(), top + BALLS[0]));
        let is_barred = around
            .cast(chest, lifted)
            .or_else(|| around.cast(lifted, ledge + UP * BALLS[0]))
            .is_some();
        if !is_barred && Nearby::new(around, ledge, 0.0).has_room(ledge) {
            return Some(ledge);
        }
    }
    None
}

impl Hiker {
    /// Counts the ticks for which the hiker, who has come from `from` in this one, pushes in vain.
    pub(super) fn note_blocking(&mut self, intent: &Intent, gifts: Gifts, from: Vec3) {
        let direction = intent.wish.try_normalize(0.5).unwrap_or_default();
        let gain = (self.feet - from).xz().dot(&direction) / TICK_SECONDS;
        self.is_stalled = (self.feet - from).norm() < 0.2 * BLOCKED_SPEED * TICK_SECONDS;
        let is_opposed = self.wall.is_some_and(|wall| wall.normal.xz().dot(&direction) < 0.0);
        let is_gripped = |wall: Contact| {
            let is_rock = wall.substance.is_rock();
            is_rock
                && gifts.has(Gift::Grips)
                && wall.normal.xz().angle(&-direction) < GRIPPING_ANGLE
        };
        let is_blocked = is_opposed && (gain < BLOCKED_SPEED || self.wall.is_some_and(is_gripped))
            || matches!(self.gait, Gait::Climbing(_));
        self.ticks_blocked = if is_blocked {
            self.ticks_blocked + 1
        } else {
            self.ticks_blocked.saturating_sub(3).min(PUSHING_TICKS)
        };
    }

    /// Says whether the hiker has pushed long enough to mean it, and a search for a way up is due.
    pub(super) fn wants_way_up(&self) -> bool {
        let patience = if self.is_grounded() { PUSHING_TICKS } else { 0 };
        self.wall.is_some()
            && self.ticks_blocked > patience
            && self.ticks_blocked % SEARCH_TICKS == 1
    }

    pub(super) fn begin_scramble(&mut self, intent: &Intent, around: &Surroundings) {
        let (direction, ceiling) = match self.gait {
            // In a court the player walks up to lecterns, and does not mean to climb them.
            _ if !self.wants_way_up() || around.isle.is_in_court(self.feet) => return,
            _ if self.wall.is_some_and(|wall| wall.substance == Substance::Iron) => return,
            // Nor do they mean to climb over the rails of a lighthouse.
            _ if around.isle.is_up_tower(self.feet) => return,
            Gait::Climbing(_) if intent.stick.y <= 0.0 => return,
            Gait::Climbing(hold) if self.feet.y < hold.limit => {
                (-hold.outward, self.feet.y + CLIMBER_HEIGHT)
            }
            Gait::Climbing(hold) => (-hold.outward, self.feet.y + MAX_HEIGHT),
            Gait::Swimming => (intent.wish, self.footing_height + MAX_HEIGHT),
            _ => (intent.wish, (self.footing_height + JUMP_BONUS).min(self.feet.y) + MAX_HEIGHT),
        };
        let ledge = direction
            .try_normalize(0.1)
            .and_then(|way| find_ledge(self.feet, way, ceiling, around));
        if let Some(to) = ledge {
            (self.gait, self.floor) =
                (Gait::Scrambling(Scramble { from: self.feet, to, progress: 0.0 }), None);
        }
    }

    /// Pulls the hiker up first, and then over the edge.
    pub(super) fn haul(
        &mut self,
        Scramble { from, to, progress }: Scramble,
        around: &Surroundings,
    ) {
        let progress =
            (progress + TICK_SECONDS / (SECONDS.0 + SECONDS.1 * (to.y - from.y))).min(1.0);
        let place = lerp(from.xz(), to.xz(), smoothstep(0.35, 1.0, progress));
        let height = lerp(from.y, to.y, smoothstep(0.0, 0.8, progress));
        (self.feet, self.velocity) = (lift(place, height.max(around.ground(place))), Vec3::zeros());
        (self.gait, self.seconds_aloft) = (Gait::Scrambling(Scramble { from, to, progress }), 0.0);
        self.face((to - from).xz(), 20.0);
        if progress == 1.0 {
            (self.velocity, self.floor) =
                (lift(self.facing() * EXIT_SPEED, 0.0), Some(level_floor(self.feet)));
            (self.gait, self.ticks_blocked, self.footing_height) = (Gait::Walking, 0, self.feet.y);
        }
    }
}
