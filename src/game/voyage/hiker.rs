//! The player on foot in the far sea, where steep ground and deep water take the place of air walls.

use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::common::input::{Action, Input};
use crate::game::common::time::TICK_SECONDS;
use crate::game::far_sea::Isle;
use crate::game::far_sea::grid::beside;
use crate::game::far_sea::reach::{MAX_SLOPE, MAX_WADING};
use crate::game::on_foot::colliders::{leave, leave_circle};
use crate::game::on_foot::walker::{HALF_SIZE, RUN_SPEED, WALK_SPEED, Walker};
use crate::geometry::bounds::Circle;
use crate::geometry::math::{UP, Vec2, Vec3, lift};
use crate::physics::collision::OrientedBox;

/// The tallest solid that the player steps up onto, in metres.
const STEP_UP: f32 = 0.48;
/// The largest drop in one tick that the player's feet follow without falling, in metres.
const STEP_DOWN: f32 = 0.14;
/// The player's acceleration down ground that is too steep to stand on, in m/s².
const SLIDING: f32 = 26.0;
/// The depth of water over the feet at which the player is returned to safe ground, in metres.
const SWIMMING: f32 = MAX_WADING + 0.45;
/// How long the player stays on ground with no way back before being returned to safe ground.
const STRANDED_SECONDS: f32 = 5.0;

/// What stands in the way besides an island's own scenery.
pub(super) struct Obstacles {
    pub boxes: Vec<OrientedBox>,
    pub circles: Vec<Circle>,
}

#[derive(Debug)]
pub(crate) struct Hiker {
    pub walker: Walker,
    /// The last place from which the strip could be walked to.
    pub(super) last_safe: Vec3,
    stranded_seconds: f32,
    is_on_solid: bool,
}

impl Hiker {
    pub(super) fn new(feet: Vec3, facing: Vec2) -> Self {
        Self {
            walker: Walker::at(feet, facing),
            last_safe: feet,
            stranded_seconds: 0.0,
            is_on_solid: false,
        }
    }

    /// Moves the player by one tick. Says whether they had to be returned to safe ground.
    pub(super) fn tick(
        &mut self,
        input: &Input,
        isle: &Isle,
        obstacles: &Obstacles,
        queue: &mut EventQueue,
    ) -> bool {
        self.walker.steer(input, if input.held.has(Action::Run) { RUN_SPEED } else { WALK_SPEED });
        self.yield_to_ground(isle);
        self.travel(isle, obstacles);
        self.walker.follow_feet(|feet| isle.footing(feet), queue);
        let feet = self.walker.feet;
        let is_swimming = feet.y < isle.water_level(feet.xz()) - SWIMMING;
        if is_swimming {
            queue.push_effect(EffectKind::Splash, feet + UP * SWIMMING, Vec3::zeros());
        }
        let must_return = self.is_stranded(isle) || is_swimming;
        if must_return {
            *self = Self::new(self.last_safe, self.walker.camera().forward().xz());
        }
        must_return
    }

    /// Returns the direction in which steep ground or deep water blocks a step at `velocity`, if either does.
    fn blocked_direction(&self, isle: &Isle, velocity: Vec2) -> Option<Vec2> {
        let (feet, to) = (self.walker.feet, self.walker.feet.xz() + velocity * TICK_SECONDS);
        let (ground, rise) = (isle.heights.at(to), isle.heights.gradient(to));
        let is_steep = rise.norm() > MAX_SLOPE && ground > feet.y - STEP_DOWN;
        let is_deep =
            self.walker.grounded && !self.is_on_solid && isle.water_level(to) - ground > MAX_WADING;
        let refused = [(is_steep, rise), (is_deep, -rise)]
            .into_iter()
            .find(|(applies, way)| *applies && way.dot(&velocity) > 1e-3);
        refused.and_then(|(_, way)| way.try_normalize(1e-6))
    }

    /// Slides along ground that is too steep or too deep, as along a wall.
    fn yield_to_ground(&mut self, isle: &Isle) {
        let mut velocity = self.walker.velocity.xz();
        if let Some(refused) = self.blocked_direction(isle, velocity) {
            // A little more than the blocked component is removed, since the wall may curve inward.
            velocity -= refused * (1.05 * refused.dot(&velocity) + 0.1);
            velocity *= f32::from(self.blocked_direction(isle, velocity).is_none());
        }
        self.walker.velocity = lift(velocity, self.walker.velocity.y);
    }

    fn travel(&mut self, isle: &Isle, obstacles: &Obstacles) {
        let (walker, to_centre) = (&mut self.walker, UP * HALF_SIZE.y);
        let (mut body, mut is_on_solid) =
            (OrientedBox::upright(walker.feet + to_centre, HALF_SIZE), false);
        // This small push downward keeps a grounded player in contact with the top of a solid.
        let settling = UP * 0.02 * f32::from(walker.grounded && walker.velocity.y <= 0.0);
        body.sweep(walker.velocity * TICK_SECONDS - settling, |body| {
            for solid in isle.solids_near(body.centre.xz()).chain(&obstacles.boxes) {
                let step = solid.centre.y + solid.reach(UP) - (body.centre.y - HALF_SIZE.y);
                if step < STEP_UP && body.penetration(solid).is_some() {
                    (body.centre.y, is_on_solid) = (body.centre.y + step, true);
                } else {
                    is_on_solid |= leave(body, solid);
                }
            }
            obstacles.circles.iter().for_each(|circle| leave_circle(body, circle));
        });
        (walker.feet, self.is_on_solid) = (body.centre - to_centre, is_on_solid);

        let (ground, rise) =
            (isle.heights.at(walker.feet.xz()), isle.heights.gradient(walker.feet.xz()));
        let is_falling = walker.velocity.y <= 0.0;
        let reach = STEP_DOWN * f32::from(walker.grounded && is_falling && !is_on_solid);
        let (is_on_ground, is_steep) = (walker.feet.y <= ground + reach, rise.norm() > MAX_SLOPE);
        if is_on_ground {
            walker.feet.y = ground;
        }
        if is_on_ground && is_steep && !is_on_solid {
            walker.velocity -= lift(rise.normalize(), 0.0) * SLIDING * TICK_SECONDS;
            walker.velocity.y =
                walker.velocity.y.max(rise.dot(&walker.velocity.xz()).min(0.0) - 1.0);
        }
        walker.grounded = is_falling && (is_on_solid || is_on_ground && !is_steep);
        if walker.grounded {
            walker.velocity.y = 0.0;
        }
    }

    fn is_stranded(&mut self, isle: &Isle) -> bool {
        let point = isle.heights.nearest(self.walker.feet.xz());
        if isle.connected[point] && self.walker.grounded && !isle.is_bridged(self.walker.feet.xz())
        {
            self.last_safe = lift(isle.heights.place(point), isle.heights[point]);
        }
        let mut around = (-1..=1).flat_map(|z| (-1..=1).map(move |x| beside(point, [x, z])));
        let is_on_pier = self.is_on_solid && isle.heights[point] < 0.0;
        let has_way_back =
            is_on_pier || isle.is_changing() || around.any(|point| isle.connected[point]);
        self.stranded_seconds =
            if has_way_back { 0.0 } else { self.stranded_seconds + TICK_SECONDS };
        self.stranded_seconds > STRANDED_SECONDS
    }
}
