//! How soon a model loses its detail with distance.

use crate::view::pool::Pool;
use crate::view::quality::Quality;

/// The fineness of a forest's trees. It is low because leaves become small against a pixel sooner than their shape's
/// error would suggest.
const FOREST_FINENESS: f32 = 0.33;

#[derive(Clone, Copy)]
pub(super) struct Detail {
    /// How many times farther off than usual the model keeps its detail.
    fineness: f32,
    /// The smallest radius of an instance that is drawn, as a multiple of the error that a shape may have.
    smallest: f32,
}

impl Detail {
    pub const USUAL: Self = Self { fineness: 1.0, smallest: 0.0 };
    pub const FINE: Self = Self { fineness: 5.0, smallest: 0.0 };
    pub const MINOR: Self = Self { fineness: 0.5, smallest: 2.5 };

    pub fn of_forest(quality: &Quality) -> Self {
        Self { fineness: FOREST_FINENESS * quality.shape_error.sqrt(), ..Self::MINOR }
    }

    /// Returns the metres by which an instance of this radius may stray, or `None` if it is too small to show.
    pub fn tolerance(self, pool: &Pool, radius: f32, distance: f32) -> Option<f32> {
        let error = (distance - radius / 2.0) * pool.pixel_angle * pool.quality.shape_error;
        (radius > self.smallest * error && pool.resolves(radius, distance))
            .then_some(error / self.fineness)
    }
}
