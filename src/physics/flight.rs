//! A forgiving aeroplane: thrust, drag, lift and gravity move it, and it turns by banking.
//! Forces are given per kilogram, so they are accelerations.

use super::GRAVITY;
use crate::geometry::math::{
    RIGHT, UP, Vec3, decay, heading, lerp, move_toward, smoothstep, unit_or, wrap_angle,
};
use crate::geometry::transform::Transform;

/// The speed of level flight at half throttle, in m/s.
pub(crate) const CRUISE_SPEED: f32 = 27.0;
/// The thrust with the throttle closed, in m/s². It is enough to keep the aeroplane flying.
const IDLE_THRUST: f32 = 2.6;
const FULL_THRUST: f32 = 13.4;
/// Drag is this coefficient, in 1/m, times the speed squared.
const DRAG: f32 = (IDLE_THRUST + FULL_THRUST) / 2.0 / (CRUISE_SPEED * CRUISE_SPEED);
/// The lift coefficient per radian of angle of attack, in 1/m.
const LIFT_SLOPE: f32 = 0.2;
/// The side force coefficient per radian of sideslip, in 1/m.
const SIDE_SLOPE: f32 = 0.24;
/// The wing meets the air at this angle when the nose is on the path: 1 g at cruise.
const WING_INCIDENCE: f32 = GRAVITY / (LIFT_SLOPE * CRUISE_SPEED * CRUISE_SPEED);
/// Lift stops growing past this angle of attack.
const MAX_ATTACK: f32 = 0.5;
/// Below this speed, in m/s, the nose starts to sink, whatever the pilot asks.
const STALL_ONSET_SPEED: f32 = 14.0;
/// At this speed, in m/s, the stall is complete.
const FULL_STALL_SPEED: f32 = 8.0;
const STALLED_PITCH: f32 = -0.35;
const MAX_BANK: f32 = 1.0;
pub(crate) const MAX_PITCH: f32 = 0.8;
/// The aeroplane banks by this many radians for each radian that the nose is off its aim.
const BANK_PER_ERROR: f32 = 3.6;
/// Turns are this much tighter than the real g·tan(bank)/speed.
const AGILITY: f32 = 2.8;
/// The rate at which the bank approaches its target, in 1/s.
const ROLL_RATE: f32 = 7.0;
/// The rate at which the pitch approaches its target, in 1/s.
const PITCH_RATE: f32 = 4.0;
/// The share of its travel that the throttle moves in a second.
const THROTTLE_RATE: f32 = 0.6;

/// What the pilot asks for.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Stick {
    pub yaw: f32,
    pub pitch: f32,
    /// A negative value closes the throttle, a positive one opens it, and 0 leaves it alone.
    pub throttle: f32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Flyer {
    pub position: Vec3,
    pub velocity: Vec3,
    pub yaw: f32,
    pub pitch: f32,
    pub bank: f32,
    /// The throttle's setting, from 0 (closed) to 1.
    pub throttle: f32,
    /// The deflections of the ailerons, elevator and rudder, from −1 to 1. Positive is roll left, nose up, nose left.
    pub surfaces: Vec3,
}

impl Flyer {
    pub fn cruising(position: Vec3, yaw: f32, pitch: f32) -> Self {
        let velocity = heading(yaw, pitch) * CRUISE_SPEED;
        Self { position, velocity, yaw, pitch, bank: 0.0, throttle: 0.5, surfaces: Vec3::zeros() }
    }

    pub fn pose(&self) -> Transform {
        Transform::at(self.position).turned(self.yaw, self.pitch, self.bank)
    }

    /// Returns how far the aeroplane has stalled for want of speed, from 0 to 1.
    pub fn stall(&self) -> f32 {
        smoothstep(STALL_ONSET_SPEED, FULL_STALL_SPEED, self.velocity.norm())
    }

    pub fn step(&mut self, stick: &Stick, seconds: f32) {
        if stick.throttle != 0.0 {
            let stop = stick.throttle.max(0.0);
            self.throttle = move_toward(self.throttle, stop, THROTTLE_RATE * seconds);
        }
        self.steer(stick, seconds);
        self.velocity += self.acceleration() * seconds;
        self.position += self.velocity * seconds;
    }

    /// Returns the acceleration along a path that climbs at `pitch`, with the nose on that path, in m/s².
    pub fn surge(&self, pitch: f32) -> f32 {
        lerp(IDLE_THRUST, FULL_THRUST, self.throttle)
            - DRAG * self.velocity.norm_squared()
            - GRAVITY * pitch.sin()
    }

    fn steer(&mut self, stick: &Stick, seconds: f32) {
        let speed = self.velocity.norm();
        let yaw_error = wrap_angle(stick.yaw - self.yaw);
        let bank_error = (yaw_error * BANK_PER_ERROR).clamp(-MAX_BANK, MAX_BANK) - self.bank;
        let pitch_error =
            lerp(stick.pitch, STALLED_PITCH.min(stick.pitch), self.stall()) - self.pitch;

        self.bank += bank_error * decay(ROLL_RATE, seconds);
        self.pitch += pitch_error * decay(PITCH_RATE, seconds);
        let turn_rate = AGILITY * GRAVITY * self.bank.tan() / speed.max(CRUISE_SPEED * 0.8);
        self.yaw = wrap_angle(self.yaw + turn_rate * seconds);

        let wanted = Vec3::new(bank_error * 3.0, pitch_error * 5.0 + turn_rate.abs(), yaw_error);
        let wanted = wanted.map(|deflection| deflection.clamp(-1.0, 1.0));
        self.surfaces = lerp(self.surfaces, wanted, decay(2.0 * ROLL_RATE, seconds));
    }

    fn acceleration(&self) -> Vec3 {
        let (pose, nose) = (self.pose(), heading(self.yaw, self.pitch));
        let (path, pressure) = (unit_or(self.velocity, nose), self.velocity.norm_squared());
        // Lift and side force act across the path, so they bend it and do no work.
        let across = |axis: Vec3| unit_or(axis - path * axis.dot(&path), Vec3::zeros());
        let (top, side) = (pose.direction(UP), pose.direction(RIGHT));
        let attack = (WING_INCIDENCE - path.dot(&top)).clamp(-MAX_ATTACK, MAX_ATTACK);

        let thrust = nose * lerp(IDLE_THRUST, FULL_THRUST, self.throttle);
        let drag = -path * DRAG * pressure;
        let lift = across(top) * LIFT_SLOPE * attack * pressure;
        let side_force = across(side) * SIDE_SLOPE * -path.dot(&side) * pressure;
        thrust + drag + lift + side_force - UP * GRAVITY
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fly(stick: Stick, seconds: u32) -> Flyer {
        let mut flyer = Flyer::cruising(Vec3::zeros(), 0.0, 0.0);
        (0..seconds * 120).for_each(|_| flyer.step(&stick, 1.0 / 120.0));
        flyer
    }

    #[test]
    fn left_alone_it_holds_height_and_speed() {
        let flyer = fly(Stick::default(), 30);
        assert!(flyer.position.y.abs() < 0.1, "{flyer:?}");
        assert!((flyer.velocity.norm() - CRUISE_SPEED).abs() < 0.01);
    }

    #[test]
    fn top_speed_is_where_drag_meets_thrust_and_the_slope() {
        let velocity = fly(Stick { throttle: 1.0, ..Stick::default() }, 40).velocity;
        let climb = velocity.y / velocity.norm();
        let balance = ((FULL_THRUST - GRAVITY * climb) / DRAG).sqrt();
        assert!((velocity.norm() / balance - 1.0).abs() < 0.01);
    }

    #[test]
    fn it_banks_into_a_turn_and_levels_out_on_the_new_heading() {
        let stick = Stick { yaw: 1.5, ..Stick::default() };
        assert!(fly(stick, 1).bank > 0.8);
        let flyer = fly(stick, 8);
        assert!(flyer.bank.abs() < 0.01);
        assert!(flyer.velocity.normalize().dot(&heading(1.5, 0.0)) > 0.999);
    }

    #[test]
    fn a_stall_lowers_the_nose_and_keeps_it_flying() {
        let flyer = fly(Stick { pitch: MAX_PITCH, throttle: -1.0, yaw: 0.0 }, 30);
        assert!(flyer.pitch < 0.6 && flyer.velocity.norm() > FULL_STALL_SPEED, "{flyer:?}");
    }
}
