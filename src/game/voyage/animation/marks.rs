//! The trails, splashes and sounds of the hiker's moves. Footsteps belong to the stride.

use crate::game::common::event::{EffectKind, EventQueue, Footing};
use crate::game::far_sea::solids::Substance;
use crate::game::voyage::hiker::{Gait, Hiker};
use crate::game::voyage::surroundings::Surroundings;
use crate::geometry::math::{UP, lift};

/// A landing or an entry into water that is slower than this many m/s goes unmarked.
const LEAST_IMPACT: f32 = 3.0;
/// Above this many m/s the air shows as streaks.
const RUSHING_SPEED: f32 = 14.0;
/// The number of ticks from one stroke of the trail in the sand to the next.
const TRAIL_TICKS: u64 = 3;

/// Marks the tick from `before` to `now`, in which a swimmer's or a climber's cycle has gone through `phases`.
pub(super) fn leave(
    before: &Hiker,
    now: &Hiker,
    phases: [f32; 2],
    around: &Surroundings,
    queue: &mut EventQueue,
) {
    mark_change(before, now, around, queue);
    let (feet, velocity) = (now.feet, lift(now.velocity.xz(), 0.0));
    let is_half_cycle = (2.0 * phases[0]).floor() != (2.0 * phases[1]).floor();
    let surface = lift(feet.xz(), around.water(feet.xz()));
    let is_swimming = now.gait == Gait::Swimming;
    if (is_swimming || feet.y < surface.y - 0.1)
        && queue.every(if velocity.norm() > 1.0 { 40 } else { 110 })
    {
        queue.push_effect(EffectKind::Ripple, surface, UP * if is_swimming { 2.2 } else { 1.2 });
    }
    if velocity.norm() > RUSHING_SPEED && queue.every(2) {
        queue.push_effect(EffectKind::Air, feet + now.velocity * 0.6, now.velocity);
    }
    match (now.gait, now.floor) {
        // A ring on the ground shows a glider what is beneath them.
        (Gait::Gliding, _) if queue.every(20) => {
            let ahead = feet.xz() + velocity.xz() * 0.5;
            let beneath = lift(ahead, around.ground(ahead).max(surface.y) + 0.3);
            if feet.y < beneath.y + 14.0 {
                queue.push_effect(EffectKind::Ripple, beneath, UP * 1.4);
            }
        }
        (Gait::Swimming, _) if velocity.norm() > 1.0 => {
            if queue.every(6) {
                queue.push_effect(EffectKind::Wake, surface, velocity);
            }
            if is_half_cycle {
                queue.push_effect(
                    EffectKind::Stroke,
                    surface + lift(now.facing(), 0.0) * 0.7,
                    velocity,
                );
            }
        }
        (Gait::Climbing(hold), _) if is_half_cycle => {
            queue.push_effect(
                EffectKind::Handhold,
                feet + lift(hold.outward * -0.3, 1.3),
                hold.normal,
            );
        }
        (_, Some(floor)) if velocity.norm() > 0.5 && queue.every(TRAIL_TICKS) => {
            if matches!(around.footing(&floor), Footing::Sand | Footing::Snow)
                && floor.substance == Substance::Ground
            {
                queue.push_effect(
                    EffectKind::Trail,
                    feet,
                    (feet - before.feet) * TRAIL_TICKS as f32,
                );
            }
            if now.gait == Gait::Sliding && queue.every(2 * TRAIL_TICKS) {
                queue.push_effect(EffectKind::Skid, feet, now.velocity);
            }
        }
        _ if now.is_slipping() && now.velocity.y < -LEAST_IMPACT && queue.every(12) => {
            queue.push_effect(EffectKind::Skid, feet, now.velocity * 0.5);
        }
        _ => {}
    }
}

/// Marks the beginning of a move.
fn mark_change(before: &Hiker, now: &Hiker, around: &Surroundings, queue: &mut EventQueue) {
    let (feet, impact) = (now.feet, before.velocity);
    let is_new = std::mem::discriminant(&before.gait) != std::mem::discriminant(&now.gait);
    let is_water_broken = match now.gait {
        Gait::Swimming => {
            is_new && (impact.y < -LEAST_IMPACT || impact.norm() > 3.0 * LEAST_IMPACT)
        }
        _ => now.has_jumped && before.gait == Gait::Swimming,
    };
    if is_water_broken {
        let surface = lift(feet.xz(), around.water(feet.xz()));
        queue.push_effect(EffectKind::Plunge, surface, impact);
        queue.push_effect(EffectKind::Ripple, surface, UP * (2.5 + 0.15 * impact.norm()));
        return;
    }
    let kind = match (now.gait, now.floor) {
        _ if now.has_jumped
            && before.floor.is_some_and(|floor| floor.substance == Substance::Lava) =>
        {
            EffectKind::Blaze
        }
        _ if now.has_jumped => EffectKind::Leap,
        (Gait::Scrambling(_), _) if is_new => EffectKind::Scramble,
        (Gait::Rolling(_), _) if is_new => EffectKind::Tumble,
        (Gait::Gliding, _) if is_new => EffectKind::Unfurl,
        (_, Some(floor)) if impact.y < -LEAST_IMPACT => {
            EffectKind::Touchdown(around.footing(&floor))
        }
        _ => return,
    };
    queue.push_effect(kind, feet, impact);
}
