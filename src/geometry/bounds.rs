//! Bounding boxes and spheres, and the frustum that culls them.

use serde::Deserialize;

use super::math::{Mat4, Vec2, Vec3, Vec4, transform_point};

/// An axis-aligned box.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
pub(crate) struct Aabb {
    pub min: Vec3,
    pub max: Vec3,
}

impl Aabb {
    /// Returns the smallest box round `points`, or a point at the origin if there are none.
    pub fn around(points: impl IntoIterator<Item = Vec3>) -> Self {
        let mut points = points.into_iter();
        let first = points.next().unwrap_or_default();
        points.fold(Self { min: first, max: first }, |bounds, point| Self {
            min: bounds.min.inf(&point),
            max: bounds.max.sup(&point),
        })
    }

    pub fn centre(&self) -> Vec3 {
        (self.min + self.max) / 2.0
    }

    pub fn half_size(&self) -> Vec3 {
        (self.max - self.min) / 2.0
    }

    pub fn grown(&self, margin: f32) -> Self {
        Self { min: self.min.add_scalar(-margin), max: self.max.add_scalar(margin) }
    }

    pub fn touches(&self, other: &Self) -> bool {
        (0..3).all(|axis| self.min[axis] <= other.max[axis] && other.min[axis] <= self.max[axis])
    }

    /// Returns the distances at which a ray enters and leaves the box, within its `reach`.
    #[inline]
    pub fn span_along(&self, from: Vec3, direction: Vec3, reach: f32) -> Option<(f32, f32)> {
        let (mut enters, mut leaves) = (0.0f32, reach);
        for axis in 0..3 {
            let to_side = |side: f32| (side - from[axis]) / direction[axis];
            let (a, b) = (to_side(self.min[axis]), to_side(self.max[axis]));
            (enters, leaves) = (enters.max(a.min(b)), leaves.min(a.max(b)));
        }
        (enters <= leaves).then_some((enters, leaves))
    }

    /// Returns the smallest box round this one as `matrix` places it (Arvo, 1990).
    pub fn transformed(&self, matrix: &Mat4) -> Self {
        let centre = transform_point(matrix, self.centre());
        let half_size = matrix.fixed_view::<3, 3>(0, 0).abs() * self.half_size();
        Self { min: centre - half_size, max: centre + half_size }
    }

    pub fn sphere(&self) -> Sphere {
        Sphere { centre: self.centre(), radius: self.half_size().norm() }
    }
}

/// A circle on the map.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
pub(crate) struct Circle {
    pub centre: Vec2,
    pub radius: f32,
}

impl Circle {
    /// Returns the signed distance from the rim to `place`, which is negative inside.
    pub fn distance(&self, place: Vec2) -> f32 {
        (place - self.centre).norm() - self.radius
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Sphere {
    pub centre: Vec3,
    pub radius: f32,
}

impl Sphere {
    pub fn touches(&self, other: &Self) -> bool {
        (self.centre - other.centre).norm_squared() <= (self.radius + other.radius).powi(2)
    }

    /// Returns how far a ray travels along its unit `direction` before it enters the sphere.
    pub fn range_along(&self, from: Vec3, direction: Vec3) -> Option<f32> {
        let nearest = (self.centre - from).dot(&direction);
        let spare = self.radius.powi(2) - (from + direction * nearest - self.centre).norm_squared();
        (spare >= 0.0).then(|| nearest - spare.sqrt()).filter(|range| *range > 0.0)
    }

    pub fn transformed(&self, matrix: &Mat4) -> Self {
        let squared = |axis: usize| matrix.column(axis).norm_squared();
        let stretch = squared(0).max(squared(1)).max(squared(2)).sqrt();
        Self { centre: transform_point(matrix, self.centre), radius: self.radius * stretch }
    }
}

/// The four side planes of a view. Depth is left open: the camera has no far plane, and a
/// shadow may be cast from any distance toward the sun.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Frustum {
    /// Each row holds a plane, so that one product measures a point against all four.
    planes: Mat4,
}

impl Frustum {
    pub fn everywhere() -> Self {
        Self { planes: Mat4::zeros() }
    }

    pub fn new(clip_from_world: &Mat4) -> Self {
        let row = |index: usize| -> Vec4 { clip_from_world.row(index).transpose() };
        let planes = [row(3) + row(0), row(3) - row(0), row(3) + row(1), row(3) - row(1)];
        Self {
            planes: Mat4::from_columns(&planes.map(|plane| plane / plane.xyz().norm())).transpose(),
        }
    }

    /// Returns the distance from `point` to the nearest side plane, which is negative outside.
    #[inline]
    pub fn clearance(&self, point: Vec3) -> f32 {
        let [x, y, z, w] = self.planes.data.0;
        let distance = |at: usize| x[at] * point.x + y[at] * point.y + z[at] * point.z + w[at];
        // With no early exit, and no care for NaN, the four are measured at once.
        let lesser = |a: f32, b: f32| if a < b { a } else { b };
        lesser(lesser(distance(0), distance(2)), lesser(distance(1), distance(3)))
    }

    #[inline]
    pub fn sees(&self, sphere: &Sphere) -> bool {
        self.clearance(sphere.centre) >= -sphere.radius
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::math::{glm, vec3};

    #[test]
    fn a_right_angled_view_sees_what_reaches_its_diagonal() {
        let frustum = Frustum::new(&glm::perspective(1.0, 90f32.to_radians(), 0.1, 10.0));
        let sees = |x, z, radius| frustum.sees(&Sphere { centre: vec3(x, 0.0, z), radius });
        // (12, −10) lies √2 outside the plane x = −z.
        assert!(sees(12.0, -10.0, 1.42) && !sees(12.0, -10.0, 1.41));
        assert!((frustum.clearance(vec3(0.0, 4.0, -10.0)) - 18f32.sqrt()).abs() < 1e-5);
        assert!(sees(0.0, -500.0, 1.0) && !sees(0.0, 5.0, 1.0));
    }
}
