//! The pilot's steps. A foot that is down stays where it was put, in the world, and the body is posed over it.

use std::f32::consts::{PI, TAU};

use crate::assets::pilot::{HIPS_JOINT, LEG, SIDES, on_side};
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::common::time::TICK_SECONDS;
use crate::game::on_foot::walker::{RUN_SPEED, WALK_SPEED};
use crate::game::pilot::{Posture, poses};
use crate::game::voyage::hiker::Hiker;
use crate::game::voyage::surroundings::Surroundings;
use crate::geometry::math::{UP, Vec3, decay, lerp, lift, smoothstep, vec3};
use crate::geometry::transform::Transform;

/// The greatest distance from a hip to its ankle, in metres. It leaves the knee a little bent.
const LEG_REACH: f32 = 0.66;
/// The farthest that the body travels over a planted foot, in metres.
const LONGEST_STANCE: f32 = 0.64;
/// The share of a stance that lies ahead of the hips.
const AHEAD: f32 = 0.42;
/// A planted foot that is this many metres from its place under the body is lifted, whatever the cycle says.
const OVERREACH: f32 = 0.43;
/// A pilot who has stopped takes steps until each foot is within this many metres of its place.
const AT_EASE: f32 = 0.11;

#[derive(Clone, Copy, Debug)]
enum Foot {
    /// The ankle stands at this point of the world.
    Planted(Vec3),
    /// The ankle has left a point of the pilot's own space, when the foot's cycle was at `since`.
    Swinging { from: Vec3, since: f32 },
}

#[derive(Clone, Debug)]
pub(super) struct Stride {
    feet: [Foot; 2],
    /// Where each foot is in its cycle, which begins as it comes down.
    cycles: [f32; 2],
    /// The height of the ground on which each swinging foot will land, in the pilot's own space.
    landings: [f32; 2],
    /// The smoothed amount by which the pilot has lately sped up, in m/s.
    surge: f32,
}

/// Lowers the hips until both legs reach their ankles.
pub(super) fn keep_within_reach(posture: &mut Posture) {
    for side in 0..2 {
        let hip = posture.hips_pose().point(on_side(side, LEG[0]) - HIPS_JOINT);
        let offset = hip - posture.ankles[side];
        let tallest = (LEG_REACH.powi(2) - offset.xz().norm_squared()).max(0.1).sqrt();
        posture.hips.y -= (offset.y - tallest).max(0.0);
    }
}

/// Returns the height of whatever a foot at `point` would stand on, within a step of that point.
fn floor_under(point: Vec3, around: &Surroundings) -> f32 {
    const RANGE: f32 = 0.45;
    let solid = around.cast(point + UP * RANGE, point - UP * RANGE).map(|spot| spot.point.y);
    let highest = solid.unwrap_or(f32::MIN).max(around.ground(point.xz()));
    // A foot over a drop is kept level with the other.
    if (highest - point.y).abs() < RANGE { highest } else { point.y }
}

impl Stride {
    pub fn new(root: &Transform, posture: &Posture) -> Self {
        Self {
            feet: posture.ankles.map(|ankle| Foot::Planted(root.point(ankle))),
            cycles: [0.5, 0.0],
            landings: [0.0; 2],
            surge: 0.0,
        }
    }

    /// Takes the feet over from another gait, and brings them down one just after the other.
    pub fn put_down(&mut self, posture: &Posture) {
        let first = self.leading_side();
        self.cycles = [0, 1].map(|side| if side == first { 0.88 } else { 0.72 });
        self.feet = [0, 1]
            .map(|side| Foot::Swinging { from: posture.ankles[side], since: self.cycles[side] });
    }

    pub fn shift(&mut self, by: Vec3) {
        for foot in &mut self.feet {
            if let Foot::Planted(ankle) = foot {
                *ankle += by;
            }
        }
    }

    #[cfg(test)]
    pub fn is_down(&self, side: usize) -> bool {
        matches!(self.feet[side], Foot::Planted(_))
    }

    /// Returns the side whose foot is the next to come down.
    pub fn leading_side(&self) -> usize {
        usize::from(self.cycles[1] > self.cycles[0])
    }

    /// Advances the steps, and returns the posture. `motion` is the smoothed velocity and rate of turn.
    pub fn tick(
        &mut self,
        hiker: &Hiker,
        root: &Transform,
        motion: (Vec3, f32),
        seconds: f32,
        around: &Surroundings,
        queue: &mut EventQueue,
    ) -> Posture {
        self.shift(hiker.floor.map_or(Vec3::zeros(), |floor| floor.velocity * TICK_SECONDS));
        let own_from_world = root.inverse();
        let velocity = lift(own_from_world.direction(hiker.velocity).xz(), 0.0);
        let (speed, rate) = (velocity.norm(), 1.5 + 0.085 * velocity.norm());
        let stance = (0.55 * speed / rate).min(LONGEST_STANCE);
        let duty = if speed > 0.01 { stance * rate / speed } else { 0.55 };
        let rest = Posture::default().ankles;
        let strain = |foot: Foot, side: usize| match foot {
            Foot::Planted(ankle) => (own_from_world.point(ankle) - rest[side]).xz().norm(),
            Foot::Swinging { .. } => f32::MAX,
        };
        let is_at_ease = speed < 0.2 && (0..2).all(|side| strain(self.feet[side], side) < AT_EASE);
        // The two cycles are drawn to half a turn apart, by slowing the foot that follows too closely.
        let gap = (self.cycles[0] - self.cycles[1]).rem_euclid(1.0) - 0.5;
        let surge = (motion.0.z - velocity.z).clamp(-5.0, 5.0);
        self.surge = lerp(self.surge, surge, decay(25.0, TICK_SECONDS));
        let mut posture = self.carriage(duty, motion, seconds);
        let run = smoothstep(1.0, RUN_SPEED, motion.0.xz().norm());
        for side in 0..2 {
            let cycle = &mut self.cycles[side];
            *cycle +=
                rate * (1.0 + 1.2 * gap * SIDES[side]) * TICK_SECONDS * f32::from(!is_at_ease);
            let landing =
                rest[side] + velocity.try_normalize(0.01).unwrap_or_default() * stance * AHEAD;
            let (foot, strain) = (self.feet[side], strain(self.feet[side], side));
            let (ankle, toes) = match foot {
                Foot::Planted(planted) => {
                    let ankle = own_from_world.point(planted);
                    let is_due = *cycle > duty && (speed > 0.2 || strain > AT_EASE / 2.0);
                    // A foot that waits for the pilot to set off keeps enough of its cycle for a whole step.
                    *cycle = cycle.min(0.6);
                    if is_due || strain > OVERREACH {
                        self.feet[side] = Foot::Swinging { from: ankle, since: *cycle };
                    }
                    (ankle, 0.0)
                }
                Foot::Swinging { from, since } => {
                    let share = ((*cycle - since) / (1.0 - since)).min(1.0);
                    let ground =
                        floor_under(root.point(landing - UP * landing.y), around) - root.position.y;
                    self.landings[side] = lerp(
                        self.landings[side],
                        ground,
                        decay(40.0, TICK_SECONDS).max(share.powi(4)),
                    );
                    // A short swing, as after a landing, has no time for a high step.
                    let (vigour, arc) =
                        (smoothstep(0.3, 0.7, 1.0 - since), (PI * share.powf(0.7)).sin().max(0.0));
                    let kick = vec3(
                        0.0,
                        0.05 + 0.36 * run.sqrt(),
                        0.26 * run.sqrt() * (1.0 - 2.0 * share),
                    ) * arc
                        * vigour;
                    let ankle =
                        lerp(from, landing + UP * self.landings[side], smoothstep(0.0, 0.9, share))
                            + kick;
                    if share == 1.0 {
                        (*cycle, self.feet[side]) = (0.0, Foot::Planted(root.point(ankle)));
                        let footing =
                            hiker.floor.map(|floor| around.footing(&floor)).filter(|_| speed > 0.5);
                        footing.inspect(|footing| {
                            queue.push_effect(
                                EffectKind::Footfall(*footing),
                                root.point(ankle),
                                hiker.velocity * 0.1,
                            )
                        });
                    }
                    (ankle, run.sqrt() * vigour * arc * lerp(-1.7, 0.5, share))
                }
            };
            // The sole lies along the slope, and the heel peels off as the body leaves the foot behind.
            let slope =
                hiker.floor.map_or(0.0, |floor| own_from_world.direction(floor.normal).z.asin());
            let peel = smoothstep(0.1, 0.4, ankle.z);
            posture.ankles[side] = ankle + UP * 0.085 * peel;
            posture.toes[side] = slope + toes - 0.65 * peel;
        }
        posture
    }

    /// Returns the posture of all but the feet.
    fn carriage(&self, duty: f32, (smoothed, turning): (Vec3, f32), seconds: f32) -> Posture {
        let (cycles, speed) = (self.cycles, smoothed.xz().norm());
        let (going, sprint) =
            (smoothstep(0.2, WALK_SPEED, speed), smoothstep(WALK_SPEED, RUN_SPEED, speed));
        // Each arm swings with the opposite leg, and the body is lowest as it passes over a foot.
        let [left, right] = cycles.map(|cycle| (TAU * (cycle + 0.08)).cos());
        let swing = (left - right) / 2.0;
        let bounce: f32 =
            cycles.iter().map(|cycle| -(2.0 * TAU * (cycle - duty / 2.0)).cos() / 2.0).sum();
        // The body leans into a start and a turn, and back from a stop.
        let lean = -0.15 * going - 0.17 * sprint - 0.05 * self.surge;
        let arm = |forward: f32| {
            let reach = 0.2 + 0.08 * sprint;
            vec3(
                0.12 - 0.04 * forward,
                -0.23 + 0.1 * forward.max(0.0) + 0.05 * forward.abs(),
                -0.04 - reach * forward,
            )
        };
        let running = Posture {
            hips: vec3(0.0, 0.745 + 0.035 * bounce, 0.0),
            hips_turn: vec3(-0.2 * swing, 0.0, 0.0),
            chest_turn: vec3(0.45 * swing, 0.03 * bounce, 0.0),
            head_turn: vec3(-0.25 * swing, 0.0, 0.0),
            wrists: [arm(-swing), arm(swing)],
            mouth: 0.4 * sprint,
            ..Posture::default()
        };
        let mut posture = lerp(poses::idle(seconds), running, going);
        posture.hips_turn += vec3(0.0, lean, (0.008 * turning * speed).clamp(-0.35, 0.35));
        posture.head_turn += vec3((0.08 * turning).clamp(-0.6, 0.6), -0.7 * lean, 0.0);
        posture
    }
}
