//! Colours that several parts of the stage share.

use crate::geometry::math::{Vec3, lerp};
use crate::view::lights::daylight::Daylight;
use crate::view::lights::lamp::Lamp;

const RING_GLOW: f32 = 1.4;
const LANTERN_LIGHT: Vec3 = Vec3::new(1.9, 0.95, 0.33);

/// The hues of what is done or right, and of what is waiting or wrong.
pub(crate) struct Palette {
    pub(super) right: Vec3,
    pub(super) wrong: Vec3,
}

impl Palette {
    pub const USUAL: Self =
        Self { right: Vec3::new(0.02, 0.62, 0.04), wrong: Vec3::new(1.0, 0.025, 0.008) };
    /// A palette of blue and orange, which stay apart under the common kinds of colour blindness.
    pub const COLOUR_BLIND: Self =
        Self { right: Vec3::new(0.02, 0.2, 1.5), wrong: Vec3::new(1.1, 0.2, 0.0) };

    /// Returns the colour of a ring, from waiting at a `passed` of 0 to passed at 1.
    pub(super) fn of_ring(&self, passed: f32) -> Vec3 {
        lerp(self.wrong, self.right, passed) * RING_GLOW
    }
}

/// Returns the factor on emissive light, which would otherwise glare once the exposure has adapted to the night.
pub(super) fn glow_scale(daylight: &Daylight) -> f32 {
    1.0 - 0.7 * daylight.night
}

/// Returns the factor on a lantern's own glow, for a lantern that is `lit` from 0 to 1.
pub(super) fn lantern_glow(lit: f32, daylight: &Daylight) -> f32 {
    lerp(0.5, 7.0, lit) * glow_scale(daylight)
}

/// Returns the flickering light of the lantern with this `index`.
pub(super) fn lantern_lamp(flame: Vec3, reach: f32, lit: f32, index: usize, seconds: f32) -> Lamp {
    let flicker = 1.0 + 0.06 * (seconds * 7.0 + index as f32 * 2.4).sin();
    Lamp::new(flame, reach, LANTERN_LIGHT * lit * flicker)
}
