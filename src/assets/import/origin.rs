//! A model that lies far from its file's origin, as on a map, would lose its shape in 32-bit numbers.
//! Its vertices are then kept as measured from a point within it.

use crate::geometry::math::glm::DVec3;

const MAX_SAMPLES: usize = 256;
/// A model counts as far if its distance from the origin is more than this many times its size.
const FAR: f64 = 100.0;

/// Keeps an even spread of the points that it is offered.
#[derive(Default)]
pub(super) struct OriginFinder {
    samples: Vec<DVec3>,
    offered: usize,
    /// How often the samples have been thinned. Each thinning halves the share of points that is looked at.
    thinnings: u32,
}

impl OriginFinder {
    pub fn offer(&mut self, point: impl FnOnce() -> Option<DVec3>) {
        if self.offered.trailing_zeros() >= self.thinnings {
            self.samples.extend(point().filter(|point| point.sum().is_finite()));
            if self.samples.len() == MAX_SAMPLES {
                self.samples = self.samples.iter().copied().step_by(2).collect();
                self.thinnings += 1;
            }
        }
        self.offered += 1;
    }

    /// Returns a point within the model if the model is far, and otherwise zero. A few stray points do not sway the
    /// result.
    pub fn origin(&self) -> DVec3 {
        let (mut middle, mut size) = (DVec3::zeros(), 0.0f64);
        for axis in (0..3).filter(|_| !self.samples.is_empty()) {
            let mut values: Vec<f64> = self.samples.iter().map(|point| point[axis]).collect();
            values.sort_by(f64::total_cmp);
            let (median, strays) = (values[values.len() / 2], values.len() / 5);
            middle[axis] = median;
            size = size.max(values[values.len() - 1 - strays] - values[strays]);
        }
        if size > 0.0 && middle.amax() > FAR * size { middle } else { DVec3::zeros() }
    }
}
