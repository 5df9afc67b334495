//! The player in the air: the controls, and the camera that follows.

use crate::game::aircraft::airframe::{Airframe, wing_tips};
use crate::game::aircraft::repair::FlightPose;
use crate::game::common::camera::{Camera, FIELD_OF_VIEW};
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::common::input::{Action, Input};
use crate::game::common::time::TICK_SECONDS;
use crate::game::world::World;
use crate::game::world::level::Level;
use crate::game::world::terrain::Heights;
use crate::geometry::math::{UP, Vec2, Vec3, decay, heading, lerp, lift, vec2, wrap_angle};
use crate::physics::collision::OrientedBox;
use crate::physics::flight::{CRUISE_SPEED, Flyer, MAX_PITCH, Stick};

/// The rate at which the aim turns while A or D is held, in rad/s.
const KEY_YAW_RATE: f32 = 0.9;
/// The aim stays this near the nose, so that it never leaves the picture.
const MAX_AIM_OFFSET: f32 = 0.6;
/// The mouse steers more gently than it looks.
pub(crate) const STEERING_GAIN: f32 = 0.6;
const CHASE_DISTANCE: f32 = 11.5;
const CHASE_HEIGHT: f32 = 3.1;
const CHASE_TILT: f32 = -0.1;
/// The metres by which the camera draws back from a loop, and the radians by which it goes round to the side.
const STANDOFF: (f32, f32) = (20.0, 0.75);
/// The rate at which the chase camera catches up, in 1/s.
const CHASE_RATE: f32 = 3.2;
/// The rate at which the view returns after looking around, in 1/s.
const LOOK_BACK_RATE: f32 = 4.0;
/// The field of view widens by this many radians for each m/s above cruising speed.
const SPEED_WIDENING: f32 = 0.012;
/// An aircraft farther than this from the home island has strayed.
const RANGE: f32 = 1100.0;
/// An aircraft higher than this has strayed. It is well above the clouds.
const CEILING: f32 = 650.0;
/// The share of the aircraft's size, along each axis, that counts for collisions.
const FORGIVENESS: Vec3 = Vec3::new(0.35, 0.63, 0.4);
/// Below this height the slipstream raises spray.
const SPRAY_HEIGHT: f32 = 4.5;

#[derive(Clone, Debug)]
pub(crate) struct Flight {
    pub flyer: Flyer,
    /// The yaw and pitch that the player is steering for.
    pub aim: Vec2,
    /// The yaw and pitch that the camera follows from, which lag behind the nose.
    chase: Vec2,
    look_around: Vec2,
    /// How far the camera stands back and to one side, to show a loop: from 0 to 1.
    pub standoff: f32,
}

/// Returns half the size of an aircraft's collision box in flight.
pub(crate) fn hull_size(airframe: &Airframe) -> Vec3 {
    airframe.solid().half_size().component_mul(&FORGIVENESS)
}

impl Flight {
    pub fn new(flyer: Flyer) -> Self {
        let nose = vec2(flyer.yaw, flyer.pitch);
        Self { flyer, aim: nose, chase: nose, look_around: Vec2::zeros(), standoff: 0.0 }
    }

    /// Moves the aim by the mouse's `look`, and by the radians of yaw that the `keys` give.
    pub fn steer(&mut self, look: Vec2, keys: f32) {
        let wanted = self.aim + look * STEERING_GAIN + vec2(keys, 0.0);
        let off_nose = wrap_angle(self.aim.x - self.flyer.yaw) + wanted.x - self.aim.x;
        self.aim = vec2(
            self.flyer.yaw + off_nose.clamp(-MAX_AIM_OFFSET, MAX_AIM_OFFSET),
            wanted.y.clamp(-MAX_PITCH, MAX_PITCH),
        );
    }

    /// Moves the aim by one tick of the mouse and the keys.
    pub fn steer_by(&mut self, input: &Input) {
        self.steer(input.look, -input.movement().x * KEY_YAW_RATE * TICK_SECONDS);
    }

    pub fn look_around(&mut self, drag: Vec2) {
        let turned = self.look_around + drag;
        self.look_around = vec2(wrap_angle(turned.x), turned.y.clamp(-0.8, 0.6));
    }

    pub fn tick(&mut self, input: &Input, land: &impl Heights, queue: &mut EventQueue) {
        self.steer_by(input);
        let throttle = input.movement().y;
        self.flyer.step(&Stick { yaw: self.aim.x, pitch: self.aim.y, throttle }, TICK_SECONDS);
        self.follow(input);
        self.leave_wake(land, queue);
    }

    /// Moves the camera after the aeroplane.
    pub fn follow(&mut self, input: &Input) {
        self.follow_at_pitch(input, self.flyer.pitch);
    }

    /// Moves the camera after the aeroplane as if its nose were at `pitch`.
    pub fn follow_at_pitch(&mut self, input: &Input, pitch: f32) {
        // Half-way between nose and aim: the camera leads into a turn, and the aeroplane drifts.
        let leading = self.flyer.yaw + wrap_angle(self.aim.x - self.flyer.yaw) / 2.0;
        let gap = vec2(wrap_angle(leading - self.chase.x), pitch - self.chase.y);
        self.chase += gap * decay(CHASE_RATE, TICK_SECONDS);
        self.look_around(input.drag);
        if !input.held.has(Action::Grab) {
            self.look_around *= 1.0 - decay(LOOK_BACK_RATE, TICK_SECONDS);
        }
    }

    pub fn leave_wake(&self, land: &impl Heights, queue: &mut EventQueue) {
        let Flyer { position, velocity, bank, .. } = self.flyer;
        if bank.abs() > 0.3 || velocity.norm() > CRUISE_SPEED * 1.15 {
            for tip in wing_tips() {
                queue.push_effect(EffectKind::Vapour, self.flyer.pose().point(tip), velocity);
            }
        }
        if queue.every(4) {
            queue.push_effect(EffectKind::Air, position, velocity);
        }
        if position.y < SPRAY_HEIGHT && land.height(position.xz()) < 0.0 && queue.every(4) {
            queue.push_effect(EffectKind::Spray, lift(position.xz(), 0.1), velocity);
        }
    }

    pub fn camera(&self, land: &impl Heights) -> Camera {
        let (yaw, pitch) = (
            self.chase.x + self.look_around.x + STANDOFF.1 * self.standoff,
            self.chase.y * 0.7 + self.look_around.y,
        );
        // The camera's place lags a little less than its direction.
        let swing = wrap_angle(self.flyer.yaw - self.chase.x) * 0.5;
        let distance = CHASE_DISTANCE + STANDOFF.0 * self.standoff;
        let mut position =
            self.flyer.position - heading(yaw + swing, pitch) * distance + UP * CHASE_HEIGHT;
        position.y = position.y.max(land.height(position.xz()).max(0.0) + 1.0);
        let haste = (self.flyer.velocity.norm() - CRUISE_SPEED).clamp(-8.0, 18.0);
        Camera {
            position,
            yaw,
            pitch: pitch + CHASE_TILT,
            roll: self.flyer.bank * 0.04,
            field_of_view: FIELD_OF_VIEW + haste * SPEED_WIDENING,
        }
    }

    pub fn flown(&self) -> FlightPose {
        FlightPose::whole(
            self.flyer.pose(),
            lerp(0.55, 1.0, self.flyer.throttle),
            self.flyer.surfaces,
        )
    }

    /// Returns a point far along the direction that the player is steering for.
    pub fn aim_point(&self) -> Vec3 {
        self.flyer.position + heading(self.aim.x, self.aim.y) * 90.0
    }

    /// Returns whether the aircraft has hit the land, the sea or a prop on its way from `from`, or has strayed.
    pub fn is_lost(&self, from: Vec3, world: &World, airframe: &Airframe) -> bool {
        let position = self.flyer.position;
        let half_size = hull_size(airframe);
        let mut hull = OrientedBox::upright(from, half_size);
        let mut struck = false;
        hull.sweep(position - from, |hull| {
            struck |= hull.centre.y - half_size.y < world.terrain.height(hull.centre.xz()).max(0.0)
                || world.obstructs(hull);
        });
        struck
            || position.y > CEILING
            || (position.xz() - world.terrain.islands[0].centre).norm() > RANGE
    }
}
