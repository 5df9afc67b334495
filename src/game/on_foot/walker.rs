//! The player on foot in the home sea.

use super::colliders::Colliders;
use super::pushables::Pushables;
use crate::game::common::camera::{Camera, FIELD_OF_VIEW};
use crate::game::common::event::{EffectKind, EventQueue, Footing};
use crate::game::common::input::{Action, Input};
use crate::game::common::time::TICK_SECONDS;
use crate::game::world::World;
use crate::geometry::math::{
    UP, Vec2, Vec3, decay, heading, lerp, lift, move_toward, smoothstep, vec3,
};
use crate::physics::GRAVITY;
use crate::physics::collision::OrientedBox;

pub(crate) const HALF_SIZE: Vec3 = Vec3::new(0.3, 0.88, 0.3);
pub(crate) const EYE_HEIGHT: f32 = 1.65;
/// The walking speed, in m/s.
pub(crate) const WALK_SPEED: f32 = 5.4;
/// The running speed, in m/s.
pub(crate) const RUN_SPEED: f32 = 9.2;
const JUMP_HEIGHT: f32 = 1.15;
/// The walker falls faster than under real gravity, which makes a jump feel like one on the moon.
const FALL_ACCELERATION: f32 = 1.8 * GRAVITY;
/// Ground that drops by less than this in a tick is followed, not fallen from.
const STEP_DOWN: f32 = 0.12;
/// The rate at which the velocity follows the controls on the ground, in 1/s.
const GROUND_GRIP: f32 = 12.0;
/// The rate at which the velocity follows the controls in the air, in 1/s.
const AIR_GRIP: f32 = 3.5;
/// The rate at which the eye's height follows the feet, in 1/s.
const EYE_RATE: f32 = 18.0;
/// The rate at which the field of view approaches its target, in 1/s.
const ZOOM_RATE: f32 = 10.0;
/// The field of view changes by this factor for each notch of the wheel.
const ZOOM_PER_NOTCH: f32 = 0.88;
const NARROWEST_VIEW: f32 = 0.25;
const WIDEST_VIEW: f32 = 1.3;
const WAKING_SECONDS: f32 = 3.5;
/// The distance walked between two marks of the trail, in metres.
const TRAIL_SPACING: f32 = 0.12;
/// The distance walked between two footfalls, in metres.
const STRIDE: f32 = 1.7;

#[derive(Clone, Debug)]
pub(crate) struct Walker {
    pub feet: Vec3,
    pub velocity: Vec3,
    pub grounded: bool,
    /// How far the player has woken, from 0 (lying with closed eyes) to 1 (standing).
    pub awake: f32,
    eyes: Camera,
    wanted_field_of_view: f32,
    last_mark: Vec3,
    since_footfall: f32,
}

impl Walker {
    pub fn standing(world: &World, place: Vec2, facing: Vec2) -> Self {
        Self::at(lift(place, world.floor(place)), facing)
    }

    pub fn at(feet: Vec3, facing: Vec2) -> Self {
        let eye = feet + UP * EYE_HEIGHT;
        Self {
            feet,
            velocity: Vec3::zeros(),
            grounded: true,
            awake: 1.0,
            eyes: Camera::looking(eye, eye + lift(facing.normalize(), -0.06)),
            wanted_field_of_view: FIELD_OF_VIEW,
            last_mark: feet,
            since_footfall: 0.0,
        }
    }

    pub fn at_spawn(world: &World) -> Self {
        Self::standing(world, world.landmarks.spawn, world.landmarks.spawn_facing)
    }

    pub fn waking(world: &World) -> Self {
        Self { awake: 0.0, ..Self::at_spawn(world) }
    }

    pub fn yaw(&self) -> f32 {
        self.eyes.yaw
    }

    /// Returns the view that the player will have once they are up.
    pub fn upright_camera(&self) -> Camera {
        self.eyes
    }

    pub fn camera(&self) -> Camera {
        let lying = smoothstep(1.0, 0.4, self.awake);
        Camera {
            position: self.eyes.position - UP * (lying * (EYE_HEIGHT - 0.5)),
            roll: lying * 0.5,
            ..self.eyes
        }
    }

    /// Returns how far the eyelids are shut, with one blink on the way up.
    pub fn eyelids(&self) -> f32 {
        let blink = smoothstep(0.26, 0.34, self.awake) * smoothstep(0.46, 0.36, self.awake);
        smoothstep(0.3, 0.0, self.awake).max(0.75 * blink)
    }

    pub fn tick(
        &mut self,
        input: &Input,
        may_run: bool,
        around: &Colliders,
        pushables: &mut Pushables,
        queue: &mut EventQueue,
    ) {
        let asleep = self.awake < 1.0;
        self.wake(input);
        self.look(input);
        let speed = if may_run && input.held.has(Action::Run) { RUN_SPEED } else { WALK_SPEED };
        self.accelerate(input, speed, !asleep && input.pressed.has(Action::Jump));
        self.travel(around, pushables);
        self.leave_trail(|feet| around.footing(feet), queue);
        let eye =
            lerp(self.eyes.position.y, self.feet.y + EYE_HEIGHT, decay(EYE_RATE, TICK_SECONDS));
        self.eyes.position = lift(self.feet.xz(), eye);
    }

    /// Advances the waking. It never holds the player back, and hurries once they move.
    fn wake(&mut self, input: &Input) {
        let haste = if self.velocity.xz().norm() > 0.5 { 3.0 } else { 1.0 };
        self.awake = move_toward(self.awake, 1.0, haste * TICK_SECONDS / WAKING_SECONDS);
        if input.pressed.has(Action::Skip) {
            self.awake = 1.0;
        }
    }

    pub fn turn(&mut self, look: Vec2) {
        // Zoomed in, the picture should move under the mouse no faster than before.
        self.eyes.turn(look * (self.eyes.field_of_view / FIELD_OF_VIEW).min(1.0));
    }

    fn look(&mut self, input: &Input) {
        self.turn(input.look);
        let wanted = self.wanted_field_of_view * ZOOM_PER_NOTCH.powf(input.wheel);
        self.wanted_field_of_view = wanted.clamp(NARROWEST_VIEW, WIDEST_VIEW);
        let share = decay(ZOOM_RATE, TICK_SECONDS);
        self.eyes.field_of_view = lerp(self.eyes.field_of_view, self.wanted_field_of_view, share);
    }

    /// Returns the direction on the map in which the player wants to go, no longer than 1.
    fn wish(&self, input: &Input) -> Vec2 {
        let ahead = heading(self.eyes.yaw, 0.0);
        let wish = ahead * input.movement().y + ahead.cross(&UP) * input.movement().x;
        wish.xz().cap_magnitude(1.0)
    }

    fn accelerate(&mut self, input: &Input, speed: f32, jump: bool) {
        let grip = decay(if self.grounded { GROUND_GRIP } else { AIR_GRIP }, TICK_SECONDS);
        let level = lerp(self.velocity.xz(), self.wish(input) * speed, grip);
        let rise = if self.grounded && jump {
            (2.0 * FALL_ACCELERATION * JUMP_HEIGHT).sqrt()
        } else {
            self.velocity.y
        };
        self.velocity = lift(level, rise - FALL_ACCELERATION * TICK_SECONDS);
    }

    fn travel(&mut self, around: &Colliders, pushables: &mut Pushables) {
        let to_centre = vec3(0.0, HALF_SIZE.y, 0.0);
        let mut body = OrientedBox::upright(self.feet + to_centre, HALF_SIZE);
        let mut supported = false;
        body.sweep(self.velocity * TICK_SECONDS, |body| {
            supported |= pushables.meet(body, around) | around.resist(body);
        });
        self.feet = body.centre - to_centre;

        let floor = around.floor(self.feet.xz());
        let falling = self.velocity.y <= 0.0;
        let reach = if self.grounded && falling && !supported { STEP_DOWN } else { 0.0 };
        if self.feet.y <= floor + reach {
            self.feet.y = floor;
            supported = true;
        }
        self.grounded = supported && falling;
        if self.grounded {
            self.velocity.y = 0.0;
        }
    }

    fn leave_trail(&mut self, footing: impl Fn(Vec3) -> Footing, queue: &mut EventQueue) {
        let motion = self.feet - self.last_mark;
        if !self.grounded {
            // Counting a full stride makes the landing a footfall.
            (self.last_mark, self.since_footfall) = (self.feet, STRIDE);
        } else if motion.norm() >= TRAIL_SPACING {
            let footing = footing(self.feet);
            if matches!(footing, Footing::Sand | Footing::Snow) {
                queue.push_effect(EffectKind::Trail, self.feet, motion);
            }
            (self.last_mark, self.since_footfall) =
                (self.feet, self.since_footfall + motion.norm());
            if self.since_footfall > STRIDE {
                self.since_footfall = 0.0;
                queue.push_effect(EffectKind::Footfall(footing), self.feet, self.velocity);
            }
        }
    }
}
