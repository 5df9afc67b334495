//! Scrambling up a ledge or a bank, which the player does by pushing against it.

use std::f32::consts::FRAC_PI_4;

use super::collision::STEP_UP;
use super::{Gait, Hiker, Surroundings};
use crate::assets::structures::COURT_RADIUS;
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::common::input::Input;
use crate::game::common::time::TICK_SECONDS;
use crate::game::far_sea::Isle;
use crate::game::far_sea::reach::MAX_SLOPE;
use crate::game::on_foot::walker::HALF_SIZE;
use crate::geometry::math::{UP, Vec2, Vec3, lerp, lift, on_circle, smoothstep, vec3};
use crate::physics::collision::OrientedBox;

/// The tallest ledge, in metres over the last footing. A jump adds nothing, so that a wall's height alone decides.
const MAX_HEIGHT: f32 = 2.2;
/// In a cleft the player has walls on most sides to press against, and gets this many metres up.
const MAX_HEIGHT_IN_CLEFT: f32 = 9.0;
/// A place is a cleft if there is a wall within this many metres in at least five of eight directions.
const CLEFT_RADIUS: f32 = 1.2;
/// A ledge is looked for at so many points ahead, which lie this many metres apart.
const PROBES: (u32, f32) = (26, 0.15);
/// The player is blocked while they gain less than this many m/s toward where they push.
const BLOCKED_SPEED: f32 = 1.2;
/// A player on the ground must push for this long, so that brushing past a thing does not climb it.
const PUSHING_SECONDS: f32 = 0.12;
/// A scramble takes this many seconds, and this many more for each metre of height.
const SECONDS: (f32, f32) = (0.22, 0.2);
/// The speed with which the player comes off the top, in m/s.
const EXIT_SPEED: f32 = 3.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Scramble {
    from: Vec3,
    to: Vec3,
    /// How far along it is, from 0 to 1.
    progress: f32,
}

fn is_in_cleft(feet: Vec3, around: &Surroundings) -> bool {
    let is_wall = |point: Vec3| {
        let probe = OrientedBox::upright(point, Vec3::repeat(0.2));
        around.isle.heights.at(point.xz()) > point.y
            || around.solids_near(point.xz()).any(|solid| probe.penetration(solid).is_some())
    };
    let is_walled = |eighth: &u8| {
        let outward = on_circle(f32::from(*eighth) * FRAC_PI_4) * CLEFT_RADIUS;
        [0.5, 1.0].into_iter().any(|share| is_wall(feet + lift(outward * share, HALF_SIZE.y)))
    };
    (0..8).filter(is_walled).count() >= 5
}

/// Returns the nearest place along `direction` where the player could stand, no higher than `ceiling`.
fn find_ledge(feet: Vec3, direction: Vec2, ceiling: f32, around: &Surroundings) -> Option<Vec3> {
    for step in 2..=PROBES.0 {
        let place = feet.xz() + direction * (step as f32 * PROBES.1);
        let ground = around.isle.heights.at(place);
        let reach = OrientedBox::upright(
            lift(place, feet.y.midpoint(ceiling)),
            vec3(0.1, (ceiling - feet.y) / 2.0, 0.1),
        );
        let in_reach = around.solids_near(place).filter(|solid| reach.penetration(solid).is_some());
        let top = in_reach.map(|solid| solid.centre.y + solid.reach(UP)).fold(ground, f32::max);
        let is_shut = around
            .circles
            .iter()
            .any(|circle| (place - circle.centre).norm() < circle.radius + HALF_SIZE.x);
        if top > ceiling || is_shut {
            return None;
        }
        let is_level =
            top > ground || around.isle.heights.gradient(place).norm() < 0.95 * MAX_SLOPE;
        let body = OrientedBox::upright(lift(place, top + STEP_UP + HALF_SIZE.y), HALF_SIZE);
        let has_room = around.solids_near(place).all(|solid| body.penetration(solid).is_none());
        if is_level && has_room && top > feet.y + 0.2 {
            return Some(lift(place, top));
        }
    }
    None
}

impl Hiker {
    /// Begins a scramble if the player, who has come from `from` in this tick, is pushing against a ledge.
    pub(super) fn begin_scramble(
        &mut self,
        input: &Input,
        from: Vec3,
        around: &Surroundings,
        queue: &mut EventQueue,
    ) {
        let feet = self.walker.feet;
        let direction = self.walker.wish(input).try_normalize(0.5).unwrap_or_default();
        let gain = (feet - from).xz().dot(&direction) / TICK_SECONDS;
        // One who has only just turned or set off is slow too, but is not being held back.
        let is_held_back = gain < self.intended_velocity.dot(&direction) - 0.1;
        let is_blocked = gain < BLOCKED_SPEED && is_held_back;
        self.seconds_blocked = if is_blocked { self.seconds_blocked + TICK_SECONDS } else { 0.0 };
        let patience = if self.walker.grounded { PUSHING_SECONDS } else { 0.0 };
        // In a court the player walks up to lecterns, and does not mean to climb them.
        let is_in_court =
            around.isle.courts.iter().any(|court| (court.centre - feet).norm() < COURT_RADIUS);
        if self.seconds_blocked <= patience || is_in_court {
            return;
        }
        let footing = if self.gait == Gait::Swimming {
            self.footing_height
        } else {
            self.footing_height.min(feet.y)
        };
        let height = if is_in_cleft(feet, around) { MAX_HEIGHT_IN_CLEFT } else { MAX_HEIGHT };
        if let Some(to) = find_ledge(feet, direction, footing + height, around) {
            self.gait = Gait::Scrambling(Scramble { from: feet, to, progress: 0.0 });
            queue.push_effect(EffectKind::Scramble, to, Vec3::zeros());
        }
    }

    /// Pulls the player up first, and then over the edge.
    pub(super) fn climb(&mut self, Scramble { from, to, progress }: Scramble, isle: &Isle) {
        let progress =
            (progress + TICK_SECONDS / (SECONDS.0 + SECONDS.1 * (to.y - from.y))).min(1.0);
        let leaning_in = if to.y - from.y > MAX_HEIGHT { 0.6 } else { 0.3 };
        let place = lerp(from.xz(), to.xz(), smoothstep(leaning_in, 1.0, progress));
        let height = lerp(from.y, to.y, smoothstep(0.0, 0.75, progress));
        self.walker.feet = lift(place, height.max(isle.heights.at(place)));
        (self.walker.velocity, self.walker.grounded) = (Vec3::zeros(), progress == 1.0);
        self.gait = Gait::Scrambling(Scramble { from, to, progress });
        if progress == 1.0 {
            self.walker.velocity = lift((to - from).xz().normalize() * EXIT_SPEED, 0.0);
            (self.gait, self.seconds_blocked) = (Gait::Walking, 0.0);
        }
    }
}
