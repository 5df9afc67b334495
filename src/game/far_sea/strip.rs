//! A landing strip. Aeroplanes come in over its threshold, park on its apron, and leave the way they came.

use crate::geometry::math::{Vec2, Vec3, lift, vec2, yaw_and_pitch};

/// Half the width of a strip, in metres.
pub(crate) const HALF_WIDTH: f32 = 9.0;
/// The slope of the glide path down to a strip, as rise over run.
const GLIDE_SLOPE: f32 = 0.11;
/// The distance past the threshold at which the glide path meets the strip, in metres.
pub(crate) const AIMING_POINT: f32 = 22.0;
/// The distances before a threshold at which the rings of its approach stand, in metres.
pub(crate) const APPROACH_RINGS: [f32; 4] = [45.0, 105.0, 170.0, 240.0];

#[derive(Clone, Copy, Debug)]
pub(crate) struct Strip {
    pub threshold: Vec2,
    pub apron: Vec2,
    pub level: f32,
}

impl Strip {
    /// Returns the position of the outermost ring of the strip's approach.
    pub fn approach_start(&self) -> Vec3 {
        self.glide_path(-APPROACH_RINGS[3])
    }

    /// Returns the direction of a landing, from the threshold to the apron.
    pub fn direction(&self) -> Vec2 {
        (self.apron - self.threshold).normalize()
    }

    pub fn yaw(&self) -> f32 {
        yaw_and_pitch(lift(self.direction(), 0.0)).0
    }

    pub fn length(&self) -> f32 {
        (self.apron - self.threshold).norm()
    }

    /// Returns `place` in the strip's coordinates: metres past the threshold, and metres right of the middle line.
    pub fn local(&self, place: Vec2) -> Vec2 {
        let (offset, direction) = (place - self.threshold, self.direction());
        vec2(offset.dot(&direction), direction.perp(&offset))
    }

    /// Returns the place with these strip coordinates. This is the inverse of [`Self::local`].
    pub fn place(&self, along: f32, right: f32) -> Vec2 {
        let direction = self.direction();
        self.threshold + direction * along + vec2(-direction.y, direction.x) * right
    }

    /// Returns the point of the glide path that is `along` metres past the threshold.
    pub fn glide_path(&self, along: f32) -> Vec3 {
        lift(self.place(along, 0.0), self.level + GLIDE_SLOPE * (AIMING_POINT - along))
    }
}
