//! Position, rotation and scale.

use super::math::{Mat4, Quat, Vec3, attitude, glm, lerp};

#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub(crate) struct Transform {
    pub position: Vec3,
    pub rotation: Quat,
    pub scale: Vec3,
}

impl Default for Transform {
    fn default() -> Self {
        Self::IDENTITY
    }
}

impl Transform {
    pub const IDENTITY: Self = Self {
        position: Vec3::new(0.0, 0.0, 0.0),
        rotation: Quat::new(1.0, 0.0, 0.0, 0.0),
        scale: Vec3::new(1.0, 1.0, 1.0),
    };

    pub fn at(position: Vec3) -> Self {
        Self { position, rotation: Quat::identity(), scale: Vec3::repeat(1.0) }
    }

    /// Returns a rotation about an axis that runs through `pivot`.
    pub fn hinge(pivot: Vec3, axis: Vec3, angle: f32) -> Self {
        let rotation = glm::quat_angle_axis(angle, &axis);
        Self { rotation, ..Self::at(pivot - glm::quat_rotate_vec3(&rotation, &pivot)) }
    }

    pub fn turned(self, yaw: f32, pitch: f32, bank: f32) -> Self {
        Self { rotation: attitude(yaw, pitch, bank), ..self }
    }

    pub fn scaled(self, factor: f32) -> Self {
        Self { scale: self.scale * factor, ..self }
    }

    pub fn stretched(self, scale: Vec3) -> Self {
        Self { scale, ..self }
    }

    pub fn matrix(&self) -> Mat4 {
        let (turn, at, size) = (glm::quat_to_mat3(&self.rotation), self.position, self.scale);
        let axis = |index: usize| (turn.column(index) * size[index]).push(0.0);
        Mat4::from_columns(&[axis(0), axis(1), axis(2), at.push(1.0)])
    }

    pub fn point(&self, local: Vec3) -> Vec3 {
        self.position + self.direction(local.component_mul(&self.scale))
    }

    pub fn direction(&self, local: Vec3) -> Vec3 {
        glm::quat_rotate_vec3(&self.rotation, &local)
    }

    /// Returns the inverse transform. The scale must be uniform.
    pub fn inverse(&self) -> Self {
        let undone = Self { rotation: self.rotation.conjugate(), ..Self::default() }
            .scaled(1.0 / self.scale.x);
        Self { position: undone.point(-self.position), ..undone }
    }

    /// Composes this transform, as the parent, with `child`. The parent's scale must be uniform.
    pub fn carry(&self, child: &Self) -> Self {
        Self {
            position: self.point(child.position),
            rotation: self.rotation * child.rotation,
            scale: self.scale.component_mul(&child.scale),
        }
    }

    pub fn blend(&self, to: &Self, t: f32) -> Self {
        // q and −q are the same rotation; the nearer one gives the short way round.
        let near = if self.rotation.dot(&to.rotation) < 0.0 { -to.rotation } else { to.rotation };
        Self {
            position: lerp(self.position, to.position, t),
            rotation: lerp(self.rotation, near, t).normalize(),
            scale: lerp(self.scale, to.scale, t),
        }
    }
}
