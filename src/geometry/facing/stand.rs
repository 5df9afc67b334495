//! Many models come on a piece of ground or on a stand, which is no part of the aircraft.

use super::views::{SIDE, Views};
use crate::geometry::axis::Axis;
use crate::geometry::bounds::Aabb;
use crate::geometry::math::Vec3;

/// The greatest thickness of a base, as a share of its narrower side.
const THICKEST: f32 = 0.25;
/// A base fills more than this share of its bounding rectangle. A disc fills 0.79, and a delta wing 0.5.
const FULLEST_WING: f32 = 0.72;
/// The greatest ratio of a base's length to its width. A wing's is greater.
const LONGEST: f32 = 2.2;
/// The least width of a base, as a share of the model's longest side.
const NARROWEST: f32 = 0.15;
/// What stands on a base covers at most this share of it.
const THICKEST_NECK: f32 = 0.2;

/// The ground or stand under a model: every triangle that reaches `level` along `down`.
#[derive(Clone, Copy)]
pub(super) struct Base {
    pub down: Axis,
    level: f32,
}

impl Base {
    pub fn holds(&self, corners: &[Vec3; 3]) -> bool {
        corners.iter().any(|corner| corner.dot(&self.down.vector()) >= self.level)
    }

    /// Looks for a flat, solid plate at one end of the shape, with little standing directly on it.
    pub fn find(triangles: impl Iterator<Item = [Vec3; 3]> + Clone, views: &Views) -> Option<Self> {
        let bounds = Aabb::around(triangles.clone().flatten());
        let cell_size = 2.0 * bounds.half_size().max() / SIDE as f32;
        let found = Axis::ALL.into_iter().filter_map(|down| {
            let [rows, columns] = [1, 2].map(|next| Axis::ALL[(down.index() + next) % 3 * 2]);
            let below = views.turned(rows, columns, down);
            let bottom = below.cells().map(|(.., span)| span.high).fold(f32::MIN, f32::max);
            let sole = below.cells().filter(|(.., span)| span.high > bottom - 0.5);
            let sole: Vec<Vec3> =
                sole.map(|(row, column, _)| Vec3::new(row as f32, column as f32, 0.0)).collect();
            let size = Aabb::around(sole.iter().copied()).half_size().xy().add_scalar(0.5) * 2.0;
            let is_plate = sole.len() as f32 > FULLEST_WING * size.product()
                && size.max() < LONGEST * size.min()
                && size.min() > NARROWEST * SIDE as f32;
            if !is_plate {
                return None;
            }
            // The top of the base is the first height at which a cross-section is small.
            let floor = bounds.min.dot(&down.vector()).max(bounds.max.dot(&down.vector()));
            let heights = [0.002, 0.01, 0.03, 0.07, 0.14, THICKEST]
                .map(|share| share * size.min() * cell_size);
            let rim = 2.0 * size.sum() * cell_size;
            let is_neck = |level: &f32| {
                cut_length(triangles.clone(), down, *level) < THICKEST_NECK.sqrt() * rim
            };
            let level = heights.into_iter().map(|height| floor - height).find(is_neck)?;
            let base = Self { down, level };
            triangles.clone().any(|corners| !base.holds(&corners)).then_some((base, sole.len()))
        });
        found.max_by_key(|(_, area)| *area).map(|(base, _)| base)
    }
}

/// Returns the total length of the lines in which a plane perpendicular to `down` cuts the shape.
fn cut_length(triangles: impl Iterator<Item = [Vec3; 3]>, down: Axis, level: f32) -> f32 {
    let height = |corner: &Vec3| corner.dot(&down.vector()) - level;
    let length = |corners: [Vec3; 3]| {
        let edges = (0..3).map(|at| (corners[at], corners[(at + 1) % 3]));
        let crossing = edges.filter(|(from, to)| (height(from) > 0.0) != (height(to) > 0.0));
        let mut points = crossing
            .map(|(from, to)| from.lerp(&to, height(&from) / (height(&from) - height(&to))));
        Some((points.next()? - points.next()?).norm())
    };
    triangles.filter_map(length).sum()
}
