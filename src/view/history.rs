//! What a frame knows of those before it, for the passes that reuse their pixels.

use crate::game::camera::Camera;
use crate::geometry::math::{Vec2, vec2};

/// The jitter, and the noise of every pass, repeat after this many frames.
const PERIOD: u32 = 64;

#[derive(Clone, Copy, Debug)]
pub(crate) struct History {
    /// These two are the last frame's, or after a cut this frame's own.
    pub camera: Camera,
    pub seconds: f32,
    /// The frames drawn since the last cut.
    pub age: u32,
    /// Whether one moment is being drawn again and again, so that no history can be stale.
    pub is_settling: bool,
}

/// The digits of `index` in `base`, mirrored about the point.
fn radical_inverse(index: u32, base: u32) -> f32 {
    match index {
        0 => 0.0,
        _ => ((index % base) as f32 + radical_inverse(index / base, base)) / base as f32,
    }
}

impl History {
    pub fn none(camera: Camera, seconds: f32) -> Self {
        Self { camera, seconds, age: 0, is_settling: false }
    }

    /// Whether depth textures that are otherwise copied to, or cleared layer by layer, are now cleared whole.
    /// Mesa's driver for AMD decompresses one for every frame that samples it, until such a clear has followed
    /// its first use (`enable_tc_compatible_htile_next_clear`).
    pub fn clears_whole_depths(&self) -> bool {
        self.age == 1
    }

    pub fn phase(&self) -> u32 {
        self.age % PERIOD
    }

    /// Pixels from the middle of a pixel, by the Halton sequence.
    pub fn jitter(&self) -> Vec2 {
        vec2(2, 3).map(|base| radical_inverse(self.phase() + 1, base) - 0.5)
    }

    /// Of two targets that take turns: the one that this frame writes, and the one that the last wrote.
    pub fn turns<'a, T>(&self, [even, odd]: &'a [T; 2]) -> (&'a T, &'a T) {
        if self.age.is_multiple_of(2) { (even, odd) } else { (odd, even) }
    }
}
