//! Moves the hiker by their velocity, against the ground and the solids.

use super::{Hiker, Surroundings};
use crate::game::common::time::TICK_SECONDS;
use crate::game::far_sea::Isle;
use crate::game::far_sea::reach::MAX_SLOPE;
use crate::game::on_foot::colliders::{leave, leave_circle};
use crate::game::on_foot::walker::HALF_SIZE;
use crate::geometry::math::{UP, Vec2, Vec3, lift};
use crate::physics::collision::OrientedBox;

/// The tallest solid that the player steps up onto, in metres.
pub(super) const STEP_UP: f32 = 0.48;
/// The largest drop in one tick that the player's feet follow without falling, in metres.
const STEP_DOWN: f32 = 0.14;
/// The most that ground which is too steep to stand on lifts the feet in one tick, in metres.
const MAX_CLIMB: f32 = 0.02;
/// The player's acceleration down ground that is too steep to stand on, in m/s².
const SLIPPING: f32 = 26.0;

impl Hiker {
    /// Returns the direction in which steep ground blocks a step at `velocity`, if it does.
    fn blocked_direction(&self, isle: &Isle, velocity: Vec2) -> Option<Vec2> {
        let (feet, to) = (self.walker.feet, self.walker.feet.xz() + velocity * TICK_SECONDS);
        let (ground, rise) = (isle.heights.at(to), isle.heights.gradient(to));
        let is_steep = rise.norm() > MAX_SLOPE && ground > feet.y - STEP_DOWN;
        (is_steep && rise.dot(&velocity) > 1e-3).then(|| rise.normalize())
    }

    /// Slides along ground that is too steep, as along a wall.
    fn yield_to_ground(&mut self, isle: &Isle) {
        let mut velocity = self.walker.velocity.xz();
        if let Some(refused) = self.blocked_direction(isle, velocity) {
            // A little more than the blocked component is removed, since the wall may curve inward.
            velocity -= refused * (1.05 * refused.dot(&velocity) + 0.1);
            velocity *= f32::from(self.blocked_direction(isle, velocity).is_none());
        }
        self.walker.velocity = lift(velocity, self.walker.velocity.y);
    }

    pub(super) fn travel(&mut self, around: &Surroundings) {
        let isle = around.isle;
        self.yield_to_ground(isle);
        let (walker, to_centre) = (&mut self.walker, UP * HALF_SIZE.y);
        let (mut body, mut is_on_solid) =
            (OrientedBox::upright(walker.feet + to_centre, HALF_SIZE), false);
        // This small push downward keeps a grounded player in contact with the top of a solid.
        let settling = UP * 0.02 * f32::from(walker.grounded && walker.velocity.y <= 0.0);
        body.sweep(walker.velocity * TICK_SECONDS - settling, |body| {
            for solid in around.solids_near(body.centre.xz()) {
                let step = solid.centre.y + solid.reach(UP) - (body.centre.y - HALF_SIZE.y);
                if step < STEP_UP && body.penetration(solid).is_some() {
                    (body.centre.y, is_on_solid) = (body.centre.y + step, true);
                } else {
                    is_on_solid |= leave(body, solid);
                }
            }
            around.circles.iter().for_each(|circle| leave_circle(body, circle));
        });
        let before = std::mem::replace(&mut walker.feet, body.centre - to_centre);
        self.is_on_solid = is_on_solid;
        // A crease, or the gap between a rock and a cliff, would squeeze the player upward. It bears them instead.
        let place = walker.feet.xz();
        let climb = isle.heights.at(place) - walker.feet.y.max(before.y);
        if climb > MAX_CLIMB && isle.heights.gradient(place).norm() > MAX_SLOPE {
            (walker.feet, walker.velocity) = (before, Vec3::zeros());
            walker.grounded = true;
            return;
        }

        let (ground, rise) =
            (isle.heights.at(walker.feet.xz()), isle.heights.gradient(walker.feet.xz()));
        let is_falling = walker.velocity.y <= 0.0;
        let reach = STEP_DOWN * f32::from(walker.grounded && is_falling && !is_on_solid);
        let (is_on_ground, is_steep) = (walker.feet.y <= ground + reach, rise.norm() > MAX_SLOPE);
        if is_on_ground {
            walker.feet.y = ground;
        }
        if is_on_ground && is_steep && !is_on_solid {
            walker.velocity -= lift(rise.normalize(), 0.0) * SLIPPING * TICK_SECONDS;
            walker.velocity.y =
                walker.velocity.y.max(rise.dot(&walker.velocity.xz()).min(0.0) - 1.0);
        }
        walker.grounded = is_falling && (is_on_solid || is_on_ground && !is_steep);
        if walker.grounded {
            walker.velocity.y = 0.0;
        }
    }
}
