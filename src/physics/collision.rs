//! Oriented boxes, and moving one among others.

use crate::geometry::bounds::{Aabb, Sphere};
use crate::geometry::math::{FORWARD, RIGHT, UP, Vec3};
use crate::geometry::transform::Transform;

/// The most times that one step's contacts are resolved, so that a box settles in a corner.
const SETTLING_ROUNDS: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct OrientedBox {
    pub centre: Vec3,
    pub(super) axes: [Vec3; 3],
    pub(super) half_size: Vec3,
}

impl OrientedBox {
    /// Places a model's `bounds` by `transform`.
    pub fn new(bounds: &Aabb, transform: &Transform) -> Self {
        Self {
            centre: transform.point(bounds.centre()),
            axes: [RIGHT, UP, -FORWARD].map(|axis| transform.direction(axis)),
            half_size: bounds.half_size().component_mul(&transform.scale.abs()),
        }
    }

    pub fn upright(centre: Vec3, half_size: Vec3) -> Self {
        Self { centre, axes: [RIGHT, UP, -FORWARD], half_size }
    }

    pub fn sphere(&self) -> Sphere {
        Sphere { centre: self.centre, radius: self.half_size.norm() }
    }

    pub fn bounds(&self) -> Aabb {
        let reach = Vec3::from([RIGHT, UP, FORWARD].map(|axis| self.reach(axis)));
        Aabb { min: self.centre - reach, max: self.centre + reach }
    }

    /// Returns half the box's extent along a unit `axis`.
    pub fn reach(&self, axis: Vec3) -> f32 {
        (0..3).map(|own| self.half_size[own] * self.axes[own].dot(&axis).abs()).sum()
    }

    /// Returns the shortest move that takes this box out of `other`, if they overlap.
    // Most pairs fail the sphere test, so that test is inlined into the caller's loop.
    #[inline]
    pub fn penetration(&self, other: &Self) -> Option<Vec3> {
        self.sphere().touches(&other.sphere()).then(|| self.least_overlap(other))?
    }

    fn least_overlap(&self, other: &Self) -> Option<Vec3> {
        // Two boxes are apart exactly if one of these fifteen axes separates them.
        let edge_pairs = self.axes.iter().flat_map(|a| other.axes.map(|b| a.cross(&b)));
        let candidates = self.axes.into_iter().chain(other.axes).chain(edge_pairs);
        let mut shortest = (f32::MAX, UP);
        for axis in candidates.filter_map(|axis| axis.try_normalize(1e-3)) {
            let apart = (self.centre - other.centre).dot(&axis);
            let overlap = self.reach(axis) + other.reach(axis) - apart.abs();
            if overlap <= 0.0 {
                return None;
            }
            if overlap < shortest.0 {
                shortest = (overlap, axis * apart.signum());
            }
        }
        Some(shortest.1 * shortest.0)
    }

    /// Moves by `motion`, sliding along whatever `resist` pushes the box out of. No step is longer
    /// than the box's least half size, so however fast it goes it cannot pass through anything.
    pub fn sweep(&mut self, motion: Vec3, mut resist: impl FnMut(&mut Self)) {
        let steps = (motion.norm() / self.half_size.min()).ceil().max(1.0);
        for _ in 0..steps as usize {
            self.centre += motion / steps;
            for _ in 0..SETTLING_ROUNDS {
                let before = self.centre;
                resist(self);
                if self.centre == before {
                    break;
                }
            }
        }
    }
}

/// Returns whether the segment `from`–`to` passes through a disc, in either direction.
pub(crate) fn crosses_disc(from: Vec3, to: Vec3, disc: &Sphere, normal: Vec3) -> bool {
    let (before, after) = ((from - disc.centre).dot(&normal), (to - disc.centre).dot(&normal));
    if (before < 0.0) == (after < 0.0) {
        return false;
    }
    let crossing = from + (to - from) * (before / (before - after));
    (crossing - disc.centre).norm() <= disc.radius
}

#[cfg(test)]
mod tests {
    use std::f32::consts::{FRAC_PI_4, SQRT_2};

    use super::*;
    use crate::geometry::math::vec3;

    fn diamond_at(x: f32, z: f32) -> OrientedBox {
        let bounds = Aabb { min: Vec3::repeat(-1.0), max: Vec3::repeat(1.0) };
        OrientedBox::new(&bounds, &Transform::at(vec3(x, 0.0, z)).turned(FRAC_PI_4, 0.0, 0.0))
    }

    #[test]
    fn a_turned_box_leaves_by_the_depth_of_its_corner() {
        let fixed = OrientedBox::upright(Vec3::zeros(), Vec3::repeat(1.0));
        let way_out = diamond_at(2.0, 0.0).penetration(&fixed).unwrap();
        assert!((way_out - vec3(SQRT_2 - 1.0, 0.0, 0.0)).norm() < 1e-5);
    }

    #[test]
    fn boxes_decide_where_spheres_touch() {
        let (fixed, near) =
            (OrientedBox::upright(Vec3::zeros(), Vec3::repeat(1.0)), diamond_at(1.8, 1.8));
        assert!(near.sphere().touches(&fixed.sphere()));
        assert_eq!(near.penetration(&fixed), None);
    }

    #[test]
    fn a_fast_box_slides_along_a_thin_wall() {
        let wall = OrientedBox::upright(vec3(5.0, 0.0, 0.0), vec3(0.001, 9.0, 500.0));
        let mut mover = OrientedBox::upright(Vec3::zeros(), Vec3::repeat(0.3));
        mover.sweep(vec3(400.0, 0.0, 30.0), |at| {
            at.centre += at.penetration(&wall).unwrap_or_default();
        });
        assert!((mover.centre - vec3(4.699, 0.0, 30.0)).norm() < 0.01, "{:?}", mover.centre);
    }

    #[test]
    fn a_disc_is_crossed_at_any_speed_and_only_within_its_rim() {
        let disc = Sphere { centre: Vec3::zeros(), radius: 2.0 };
        let crosses =
            |x, from, to| crosses_disc(vec3(x, 0.0, from), vec3(x, 0.0, to), &disc, FORWARD);
        assert!(crosses(1.9, 1e4, -1e4) && crosses(0.0, -0.001, 0.001));
        assert!(!crosses(2.1, 1.0, -1.0) && !crosses(0.0, 2.0, 1.0));
    }
}
