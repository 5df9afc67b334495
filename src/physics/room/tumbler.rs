//! A roly-poly doll: six light spheres stacked on a heavy hemisphere, rolling without slipping.

use nalgebra_glm::Mat3;

use crate::geometry::bounds::Sphere;
use crate::geometry::math::{Quat, UP, Vec2, Vec3, glm, lift};
use crate::geometry::transform::Transform;
use crate::physics::GRAVITY;

pub(crate) const BASE_RADIUS: f32 = 0.42;
/// Each sphere's height above the centre of the base, and its radius.
pub(crate) const STACK: [(f32, f32); 6] =
    [(0.08, 0.41), (0.24, 0.37), (0.4, 0.3), (0.55, 0.22), (0.72, 0.26), (1.0, 0.085)];
/// Kilograms.
pub(super) const BASE_MASS: f32 = 14.0;
pub(super) const SPHERE_MASS: f32 = 0.14;
const MASS: f32 = BASE_MASS + SPHERE_MASS * STACK.len() as f32;
/// 1/s.
const ROLLING_DAMPING: f32 = 0.75;
/// Joules above rest, below which it stops.
const STILL_ENERGY: f32 = 2e-5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Tumbler {
    /// Where it touches the floor.
    pub place: Vec2,
    pub rotation: Quat,
    /// rad/s about the room's axes.
    pub spin: Vec3,
}

/// How far the centre of mass lies below the centre of the base.
fn ballast() -> f32 {
    (BASE_MASS * 3.0 / 8.0 * BASE_RADIUS
        - SPHERE_MASS * STACK.iter().map(|(rise, _)| rise).sum::<f32>())
        / MASS
}

/// About the centre of mass, for a body that stands along `axis`.
fn inertia(axis: Vec3) -> Mat3 {
    let solid = |mass: f32, radius: f32| 0.4 * mass * radius * radius;
    let along = solid(BASE_MASS, BASE_RADIUS)
        + STACK.iter().map(|(_, radius)| solid(SPHERE_MASS, *radius)).sum::<f32>();
    let offsets = SPHERE_MASS * STACK.iter().map(|(rise, _)| rise * rise).sum::<f32>()
        - MASS * ballast().powi(2);
    Mat3::identity() * (along + offsets) - axis * axis.transpose() * offsets
}

/// From the floor contact to the centre of mass.
fn lever(axis: Vec3) -> Vec3 {
    UP * BASE_RADIUS - axis * ballast()
}

fn inertia_at_contact(axis: Vec3) -> Mat3 {
    let arm = lever(axis);
    inertia(axis) + (Mat3::identity() * arm.norm_squared() - arm * arm.transpose()) * MASS
}

/// The change of spin that an angular impulse about the contact brings.
fn response(axis: Vec3, impulse: Vec3) -> Vec3 {
    inertia_at_contact(axis).try_inverse().unwrap_or_default() * impulse
}

/// Euler's equation about the contact, which itself moves over the body.
fn spin_rate(axis: Vec3, spin: Vec3) -> Vec3 {
    let lever_rate = spin.cross(&axis) * -ballast();
    let weight = (-UP * GRAVITY - spin.cross(&lever_rate)) * MASS;
    response(axis, lever(axis).cross(&weight) - spin.cross(&(inertia(axis) * spin)))
        - spin * ROLLING_DAMPING
}

fn turned(rotation: Quat, by: Vec3) -> Quat {
    by.try_normalize(1e-12)
        .map_or(rotation, |axis| (glm::quat_angle_axis(by.norm(), &axis) * rotation).normalize())
}

impl Tumbler {
    pub fn standing(place: Vec2, yaw: f32) -> Self {
        Self { place, rotation: glm::quat_angle_axis(yaw, &UP), spin: Vec3::zeros() }
    }

    /// Its origin is the centre of the base.
    pub fn pose(&self) -> Transform {
        Transform { rotation: self.rotation, ..Transform::at(lift(self.place, BASE_RADIUS)) }
    }

    pub fn axis(&self) -> Vec3 {
        self.pose().direction(UP)
    }

    /// The base, and then the stack from the bottom up.
    pub fn spheres(&self) -> [Sphere; 7] {
        let (centre, axis) = (self.pose().position, self.axis());
        std::array::from_fn(|index| {
            let (rise, radius) = index.checked_sub(1).map_or((0.0, BASE_RADIUS), |at| STACK[at]);
            Sphere { centre: centre + axis * rise, radius }
        })
    }

    /// Joules more than it has at rest.
    pub fn energy(&self) -> f32 {
        let axis = self.axis();
        // 1 − cos, in a form that stays exact for small angles.
        let rise = ballast() * (axis - UP).norm_squared() / 2.0;
        self.spin.dot(&(inertia_at_contact(axis) * self.spin)) / 2.0 + MASS * GRAVITY * rise
    }

    pub fn velocity_at(&self, point: Vec3) -> Vec3 {
        self.spin.cross(&(point - lift(self.place, 0.0)))
    }

    /// 1/kg: how much speed along `normal` a blow at `point` gives to that point.
    pub(super) fn give(&self, point: Vec3, normal: Vec3) -> f32 {
        let torque = (point - lift(self.place, 0.0)).cross(&normal);
        torque.dot(&response(self.axis(), torque))
    }

    /// `impulse` is in N·s.
    pub fn strike(&mut self, point: Vec3, impulse: Vec3) {
        self.spin += response(self.axis(), (point - lift(self.place, 0.0)).cross(&impulse));
    }

    /// By the midpoint rule.
    pub fn roll(&mut self, seconds: f32) {
        if self.energy() < STILL_ENERGY {
            self.spin = Vec3::zeros();
            return;
        }
        let spin = self.spin + spin_rate(self.axis(), self.spin) * (seconds / 2.0);
        let axis = glm::quat_rotate_vec3(&turned(self.rotation, self.spin * (seconds / 2.0)), &UP);
        self.spin += spin_rate(axis, spin) * seconds;
        self.rotation = turned(self.rotation, spin * seconds);
        self.place += spin.cross(&(UP * BASE_RADIUS)).xz() * seconds;
    }
}
