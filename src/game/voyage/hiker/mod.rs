//! The player on foot in the far sea: walking, jumping, scrambling, sliding and swimming. Nothing here ever
//! moves the player without their asking.

mod collision;
#[cfg(test)]
mod explorer_tests;
mod scramble;
mod slide;
pub(crate) mod swim;

use self::scramble::Scramble;
use crate::game::common::event::{EventQueue, MoveKind};
use crate::game::common::input::{Action, Input};
use crate::game::common::time::TICK_SECONDS;
use crate::game::far_sea::Isle;
use crate::game::on_foot::walker::{RUN_SPEED, WALK_SPEED, Walker};
use crate::geometry::bounds::Circle;
use crate::geometry::math::{Vec2, Vec3, decay, lerp};
use crate::physics::collision::OrientedBox;

/// A jump still counts this long after the ground has been left, or this long before it is reached.
const JUMP_GRACE_SECONDS: f32 = 0.1;
/// After this long away from the ground that leads to the strip, the player is reminded of the key that goes back.
const STRAYING_SECONDS: f32 = 8.0;
/// The rate at which the eye sinks into a slide and rises from it, in 1/s.
const CROUCH_RATE: f32 = 8.0;

/// All that the hiker can touch.
pub(super) struct Surroundings<'a> {
    pub isle: &'a Isle,
    /// The solids besides the island's own.
    pub boxes: Vec<OrientedBox>,
    pub circles: Vec<Circle>,
}

impl Surroundings<'_> {
    fn solids_near(&self, place: Vec2) -> impl Iterator<Item = &OrientedBox> {
        self.isle.solids_near(place).chain(&self.boxes)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Gait {
    /// This takes in running, jumping and falling.
    Walking,
    Scrambling(Scramble),
    Sliding,
    Swimming,
}

#[derive(Debug)]
pub(crate) struct Hiker {
    pub walker: Walker,
    pub gait: Gait,
    is_on_solid: bool,
    /// The height of the last ground or water that bore the player.
    footing_height: f32,
    seconds_since_footing: f32,
    seconds_since_jump_key: f32,
    /// How long the player has pushed against something that does not give way.
    seconds_blocked: f32,
    /// The level velocity of this tick, before anything has stood in its way.
    intended_velocity: Vec2,
    seconds_astray: f32,
}

impl Hiker {
    pub(super) fn new(feet: Vec3, facing: Vec2) -> Self {
        Self {
            walker: Walker::at(feet, facing),
            gait: Gait::Walking,
            is_on_solid: false,
            footing_height: feet.y,
            seconds_since_footing: 0.0,
            seconds_since_jump_key: f32::MAX,
            seconds_blocked: 0.0,
            intended_velocity: Vec2::zeros(),
            seconds_astray: 0.0,
        }
    }

    /// Says whether the player has long been where no plain walk leads back to the strip.
    pub(super) fn is_astray(&self) -> bool {
        self.seconds_astray > STRAYING_SECONDS
    }

    /// Moves the player by one tick. Returns the move that they are making, unless they only walk.
    pub(super) fn tick(
        &mut self,
        input: &Input,
        around: &Surroundings,
        queue: &mut EventQueue,
    ) -> Option<MoveKind> {
        let (isle, from) = (around.isle, self.walker.feet);
        let input = &self.with_jump_grace(input);
        let (coasting, is_running) = (self.walker.velocity, input.held.has(Action::Run));
        self.walker.steer(input, if is_running { RUN_SPEED } else { WALK_SPEED });
        match self.gait {
            Gait::Walking => {}
            Gait::Scrambling(scramble) => self.climb(scramble, isle),
            Gait::Sliding => self.slide(input, coasting.xz(), isle),
            Gait::Swimming => self.swim(input, coasting, isle),
        }
        if !matches!(self.gait, Gait::Scrambling(_)) {
            self.intended_velocity = self.walker.velocity.xz();
            self.travel(around);
            self.enter_or_leave_water(isle, queue);
            self.begin_or_end_slide(input, isle);
            self.begin_scramble(input, from, around, queue);
        }
        self.leave_marks(from, isle, queue);
        let is_connected = isle.connected[isle.heights.nearest(self.walker.feet.xz())];
        let is_on_pier = self.is_on_solid && isle.heights.at(self.walker.feet.xz()) < 0.0;
        self.seconds_astray =
            if is_connected || is_on_pier { 0.0 } else { self.seconds_astray + TICK_SECONDS };
        match self.gait {
            Gait::Walking => None,
            Gait::Scrambling(_) => Some(MoveKind::Scramble),
            Gait::Sliding => Some(MoveKind::Slide),
            Gait::Swimming => Some(MoveKind::Swim),
        }
    }

    /// Returns `input` with its jump on the tick when that can be made.
    fn with_jump_grace(&mut self, input: &Input) -> Input {
        self.seconds_since_footing += TICK_SECONDS;
        self.seconds_since_jump_key += TICK_SECONDS;
        if self.walker.grounded {
            (self.seconds_since_footing, self.footing_height) = (0.0, self.walker.feet.y);
        }
        if input.pressed.has(Action::Jump) {
            self.seconds_since_jump_key = 0.0;
        }
        let waited = self.seconds_since_footing.max(self.seconds_since_jump_key);
        let may_jump = matches!(self.gait, Gait::Walking | Gait::Sliding);
        if !may_jump || waited > JUMP_GRACE_SECONDS + TICK_SECONDS / 2.0 {
            return input.without_jump();
        }
        (self.seconds_since_footing, self.seconds_since_jump_key) = (f32::MAX, f32::MAX);
        self.walker.grounded = true;
        input.pressing(Action::Jump)
    }

    /// Leaves the gait's trail and sounds, and brings the eye after the feet.
    fn leave_marks(&mut self, from: Vec3, isle: &Isle, queue: &mut EventQueue) {
        let crouch = if self.gait == Gait::Sliding { slide::CROUCH } else { 0.0 };
        self.walker.crouch = lerp(self.walker.crouch, crouch, decay(CROUCH_RATE, TICK_SECONDS));
        match self.gait {
            Gait::Walking => return self.walker.follow_feet(|feet| isle.footing(feet), queue),
            Gait::Scrambling(_) => {}
            Gait::Sliding => self.cut_sand(from, queue),
            Gait::Swimming => self.stir_water(isle, queue),
        }
        self.walker.follow_feet_without_steps();
    }
}
