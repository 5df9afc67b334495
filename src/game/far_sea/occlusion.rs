//! Occlusion culling against the land: whether a hill hides all of something.

use super::FarSea;
use super::grid::{Grid, SIDE, beside};
use crate::geometry::bounds::Sphere;
use crate::geometry::math::{UP, Vec3};

/// The radius of the occluder's minimum filter, in metres. No ground this near a point is lower than the point's value.
const REACH: isize = 4;
const STEPS: u32 = 14;
/// How far the coarsely drawn land may lie under the true land, in metres for each metre from the eye.
const COARSENESS: f32 = 0.012;

/// Returns the heights of the occluder, which are `heights` under a minimum filter.
pub(super) fn occluder(heights: &Grid<f32>) -> Grid<f32> {
    let lowest = |grid: &Grid<f32>, [x, z]: [isize; 2]| {
        grid.map(|point| {
            (-REACH..=REACH)
                .map(|step| grid[beside(point, [x * step, z * step])])
                .fold(f32::MAX, f32::min)
        })
    };
    lowest(&lowest(heights, [1, 0]), [0, 1])
}

impl FarSea {
    /// Says whether the land hides all of `sphere` from `eye`. The test is conservative: it may miss a hidden sphere,
    /// but never reports a visible one as hidden.
    pub fn hides(&self, eye: Vec3, sphere: &Sphere) -> bool {
        let (top, range) = (sphere.centre + UP * 1.5 * sphere.radius, (sphere.centre - eye).norm());
        // The cone of rays must be no wider than the filter, and end short of the sphere.
        let last = ((REACH as f32 - 0.75) / sphere.radius).min(1.0 - sphere.radius / range);
        // The ray is raised by what the coarsely drawn land may lack.
        let way = top - eye + UP * (COARSENESS * range);
        let crosses = |Grid { corner, values }: &Grid<f32>| {
            // This runs for every instance in every frame, so it keeps to plain numbers. The half texel makes truncation round.
            let (left, near) = (eye.x - corner.x + 0.5, eye.z - corner.y + 0.5);
            let ([way_x, way_y, way_z], height) = (way.into(), eye.y);
            (1..=STEPS).any(|step| {
                // The steps are closest near the eye, where most is hidden.
                let share = last * (step * (step + 3)) as f32 / (STEPS * (STEPS + 3)) as f32;
                let (x, z) = (left + way_x * share, near + way_z * share);
                let is_within = |at: f32| (0.0..SIDE as f32).contains(&at);
                is_within(x)
                    && is_within(z)
                    && height + way_y * share < values[z as usize * SIDE + x as usize]
            })
        };
        // The steps seldom reach any island but the eye's own.
        last > 0.0
            && self
                .isle_under(eye.xz())
                .or_else(|| self.isle_under(top.xz()))
                .is_some_and(|isle| crosses(&isle.occluder))
    }
}
