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
/// The mass of the hemisphere, in kilograms.
pub(super) const BASE_MASS: f32 = 14.0;
/// The mass of each stacked sphere, in kilograms.
pub(super) const SPHERE_MASS: f32 = 0.14;
const MASS: f32 = BASE_MASS + SPHERE_MASS * STACK.len() as f32;
/// The rate at which a tumbler's spin decays, in 1/s.
const ROLLING_DAMPING: f32 = 0.75;
/// A tumbler stops once its energy above rest falls below this many joules.
const STILL_ENERGY: f32 = 2e-5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Tumbler {
    /// The point at which the tumbler touches the floor.
    pub place: Vec2,
    pub rotation: Quat,
    /// The angular velocity about the room's axes, in rad/s.
    pub spin: Vec3,
}

/// Returns how far the centre of mass lies below the centre of the base.
fn ballast() -> f32 {
    (BASE_MASS * 3.0 / 8.0 * BASE_RADIUS
        - SPHERE_MASS * STACK.iter().map(|(rise, _)| rise).sum::<f32>())
        / MASS
}

/// Returns the inertia tensor about the centre of mass, for a tumbler that stands along `axis`.
fn inertia(axis: Vec3) -> Mat3 {
    let solid = |mass: f32, radius: f32| 0.4 * mass * radius * radius;
    let along = solid(BASE_MASS, BASE_RADIUS)
        + STACK.iter().map(|(_, radius)| solid(SPHERE_MASS, *radius)).sum::<f32>();
    let offsets = SPHERE_MASS * STACK.iter().map(|(rise, _)| rise * rise).sum::<f32>()
        - MASS * ballast().powi(2);
    Mat3::identity() * (along + offsets) - axis * axis.transpose() * offsets
}

/// Returns the vector from the floor contact to the centre of mass.
fn lever(axis: Vec3) -> Vec3 {
    UP * BASE_RADIUS - axis * ballast()
}

fn inertia_at_contact(axis: Vec3) -> Mat3 {
    let arm = lever(axis);
    inertia(axis) + (Mat3::identity() * arm.norm_squared() - arm * arm.transpose()) * MASS
}

/// Returns the change of spin that an angular impulse about the floor contact causes.
fn response(axis: Vec3, impulse: Vec3) -> Vec3 {
    inertia_at_contact(axis).try_inverse().unwrap_or_default() * impulse
}

/// Returns the angular acceleration, by Euler's equation about the floor contact, which itself moves over the body.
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

    /// Returns the tumbler's transform, whose origin is the centre of the base.
    pub fn pose(&self) -> Transform {
        Transform { rotation: self.rotation, ..Transform::at(lift(self.place, BASE_RADIUS)) }
    }

    pub fn axis(&self) -> Vec3 {
        self.pose().direction(UP)
    }

    /// Returns the collision spheres: the base, and then the stack from the bottom up.
    pub fn spheres(&self) -> [Sphere; 7] {
        let (centre, axis) = (self.pose().position, self.axis());
        std::array::from_fn(|index| {
            let (rise, radius) = index.checked_sub(1).map_or((0.0, BASE_RADIUS), |at| STACK[at]);
            Sphere { centre: centre + axis * rise, radius }
        })
    }

    /// Returns the tumbler's energy above rest, in joules.
    pub fn energy(&self) -> f32 {
        let axis = self.axis();
        // 1 − cos, in a form that stays exact for small angles.
        let rise = ballast() * (axis - UP).norm_squared() / 2.0;
        self.spin.dot(&(inertia_at_contact(axis) * self.spin)) / 2.0 + MASS * GRAVITY * rise
    }

    pub fn velocity_at(&self, point: Vec3) -> Vec3 {
        self.spin.cross(&(point - lift(self.place, 0.0)))
    }

    /// Returns the inverse effective mass at `point` along `normal`, in 1/kg: the speed gained there per unit impulse.
    pub(super) fn give(&self, point: Vec3, normal: Vec3) -> f32 {
        let torque = (point - lift(self.place, 0.0)).cross(&normal);
        torque.dot(&response(self.axis(), torque))
    }

    /// Applies an `impulse`, in N·s, at `point`.
    pub fn strike(&mut self, point: Vec3, impulse: Vec3) {
        self.spin += response(self.axis(), (point - lift(self.place, 0.0)).cross(&impulse));
    }

    /// Advances the tumbler by `seconds`, using the midpoint method.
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
