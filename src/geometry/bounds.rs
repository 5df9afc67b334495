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
    /// The smallest box round `points`; with none, a point at the origin.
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
    /// The signed distance from the rim to `place`: negative inside.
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

    /// How far a ray goes, along its unit `direction`, before it enters the sphere.
    pub fn range_along(&self, from: Vec3, direction: Vec3) -> Option<f32> {
        let nearest = (self.centre - from).dot(&direction);
        let spare = self.radius.powi(2) - (from + direction * nearest - self.centre).norm_squared();
        (spare >= 0.0).then(|| nearest - spare.sqrt()).filter(|range| *range > 0.0)
    }

    pub fn transformed(&self, matrix: &Mat4) -> Self {
        let stretch = (0..3).map(|axis| matrix.column(axis).norm()).fold(0.0, f32::max);
        Self { centre: transform_point(matrix, self.centre), radius: self.radius * stretch }
    }
}

/// The four side planes of a view. Depth is left open: the camera has no far plane, and a
/// shadow may be cast from any distance toward the sun.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Frustum {
    /// A plane in each row, so that one product measures a point against all four.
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

    pub fn sees(&self, sphere: &Sphere) -> bool {
        let (planes, centre) = (&self.planes.data.0, sphere.centre);
        let distance = |plane: usize| {
            planes[0][plane] * centre.x
                + planes[1][plane] * centre.y
                + planes[2][plane] * centre.z
                + planes[3][plane]
        };
        // With no early exit, the four are tested at once.
        (0..4).fold(true, |sees, plane| sees & (distance(plane) >= -sphere.radius))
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
        assert!(sees(0.0, -500.0, 1.0) && !sees(0.0, 5.0, 1.0));
    }
}
