//! An islander's body: a tumbler of the hall, which also turns to look and leans in to listen.

use crate::game::common::time::TICK_SECONDS;
use crate::geometry::math::{UP, Vec2, Vec3, decay, glm, lift, wrap_angle, yaw_and_pitch};
use crate::geometry::transform::Transform;
use crate::physics::room::tumbler::{BASE_RADIUS, Tumbler};

/// An islander is this much larger than a tumbler of the hall.
pub(crate) const SIZE: f32 = 1.15;
/// The rate at which an islander turns, in 1/s.
const TURNING_RATE: f32 = 4.0;
/// The force with which an islander leans, in newtons at a metre's height.
const LEANING: f32 = 1.6;
/// No push is taken by an islander whose axis is lower than this, so that none is knocked flat.
const LOWEST_AXIS: f32 = 0.85;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Rocker {
    body: Tumbler,
    yaw: f32,
}

impl Rocker {
    pub fn facing(yaw: f32) -> Self {
        Self { body: Tumbler::standing(Vec2::zeros(), 0.0), yaw }
    }

    /// Gives a push of this `impulse`, in N·s at a metre's height.
    pub fn push(&mut self, impulse: Vec2) {
        if self.body.axis().y > LOWEST_AXIS && self.body.spin.norm() < 2.0 {
            self.body.strike(lift(self.body.place, 1.0), lift(impulse, 0.0));
        }
    }

    /// Rocks for one tick, turns toward `direction`, and leans that way if `listens`.
    pub fn tick(&mut self, direction: Vec3, listens: bool) {
        let gap = wrap_angle(yaw_and_pitch(direction).0 - self.yaw);
        if gap.abs() > 0.01 {
            self.yaw += gap * decay(TURNING_RATE, TICK_SECONDS);
        }
        if let Some(toward) = direction.xz().try_normalize(1e-3).filter(|_| listens) {
            self.push(toward * LEANING * TICK_SECONDS);
        }
        self.body.roll(TICK_SECONDS);
    }

    /// Returns the pose of the model, for an islander whose place is `foot`. Rocking rolls it only to and fro.
    pub fn pose(&self, foot: Vec3) -> Transform {
        let (axis, radius) = (self.body.axis(), BASE_RADIUS * SIZE);
        let rotation = glm::quat_rotation(&UP, &axis) * glm::quat_angle_axis(self.yaw, &UP);
        Transform { rotation, ..Transform::at(foot + lift(axis.xz() * radius, radius)) }
            .scaled(SIZE)
    }
}
