//! A point of view.

use crate::geometry::math::{
    FORWARD, Mat4, RIGHT, Vec2, Vec3, glm, lerp, wrap_angle, yaw_and_pitch,
};
use crate::geometry::transform::Transform;

/// The default vertical field of view, in radians.
pub(crate) const FIELD_OF_VIEW: f32 = 0.96;
const MAX_PITCH: f32 = 1.5;

#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub(crate) struct Camera {
    pub position: Vec3,
    pub yaw: f32,
    pub pitch: f32,
    pub roll: f32,
    pub field_of_view: f32,
}

impl Camera {
    pub fn looking(position: Vec3, target: Vec3) -> Self {
        let (yaw, pitch) = yaw_and_pitch(target - position);
        Self { position, yaw, pitch, roll: 0.0, field_of_view: FIELD_OF_VIEW }
    }

    pub fn with_field_of_view(self, field_of_view: f32) -> Self {
        Self { field_of_view, ..self }
    }

    /// Turns left and up, stopping short of straight up or down.
    pub fn turn(&mut self, by: Vec2) {
        self.yaw = wrap_angle(self.yaw + by.x);
        self.pitch = (self.pitch + by.y).clamp(-MAX_PITCH, MAX_PITCH);
    }

    pub fn pose(&self) -> Transform {
        Transform::at(self.position).turned(self.yaw, self.pitch, self.roll)
    }

    pub fn forward(&self) -> Vec3 {
        self.pose().direction(FORWARD)
    }

    pub fn right(&self) -> Vec3 {
        self.pose().direction(RIGHT)
    }

    /// Returns the world position of a cursor, on the plane a metre in front of the eye.
    pub fn point_at(&self, cursor: Vec2) -> Vec3 {
        self.pose().point(cursor.push(-1.0))
    }

    pub fn view_from_world(&self) -> Mat4 {
        glm::quat_to_mat4(&self.pose().rotation.conjugate()) * glm::translation(&-self.position)
    }

    pub fn blend(&self, to: &Self, t: f32) -> Self {
        Self {
            position: lerp(self.position, to.position, t),
            yaw: self.yaw + wrap_angle(to.yaw - self.yaw) * t,
            pitch: lerp(self.pitch, to.pitch, t),
            roll: lerp(self.roll, to.roll, t),
            field_of_view: lerp(self.field_of_view, to.field_of_view, t),
        }
    }
}
