//! Colours that several parts of the stage share.

use crate::geometry::math::Vec3;
use crate::view::lights::daylight::Daylight;

/// The hues of what is done or right, and of what is waiting or wrong.
pub(crate) struct Palette {
    pub(super) right: Vec3,
    pub(super) wrong: Vec3,
}

impl Palette {
    pub const USUAL: Self =
        Self { right: Vec3::new(0.02, 0.62, 0.04), wrong: Vec3::new(1.0, 0.025, 0.008) };
    /// Blue and orange stay apart under the common kinds of colour blindness.
    pub const COLOUR_BLIND: Self =
        Self { right: Vec3::new(0.02, 0.2, 1.5), wrong: Vec3::new(1.1, 0.2, 0.0) };
}

/// Scales what glows of itself, which would glare once the eye has got used to the night.
pub(super) fn glow_scale(daylight: &Daylight) -> f32 {
    1.0 - 0.7 * daylight.night
}
