//! What a frame knows of those before it, for the passes that reuse their pixels.

use crate::game::camera::Camera;
use crate::geometry::math::{Vec2, vec2};

/// The jitter, and the noise of every pass, repeat after this many frames.
const PERIOD: u32 = 64;
/// The speed of the picture, in pixels a second, up to which the camera is at rest.
const STILL_SPEED: f32 = 2.0;
/// How long the camera must be at rest to count as still, so that a hand which only pauses does not make the picture
/// flicker between soft and sharp.
const STILL_SECONDS: f32 = 0.25;

#[derive(Clone, Copy, Debug)]
pub(crate) struct History {
    /// The last frame's camera, or after a cut this frame's own.
    pub camera: Camera,
    /// The last frame's time, or after a cut this frame's own.
    pub seconds: f32,
    /// The number of frames drawn since the last cut.
    pub age: u32,
    /// The number of frames whose samples the temporal history holds.
    pub gathered_frames: u32,
    /// The real seconds for which the camera has not moved.
    still_seconds: f32,
    /// Whether one moment is being drawn again and again, so that no history can be stale.
    pub is_settling: bool,
}

/// Returns the digits of `index` in `base`, mirrored about the point.
fn radical_inverse(index: u32, base: u32) -> f32 {
    match index {
        0 => 0.0,
        _ => ((index % base) as f32 + radical_inverse(index / base, base)) / base as f32,
    }
}

impl History {
    pub fn none(camera: Camera, seconds: f32) -> Self {
        Self { camera, seconds, age: 0, gathered_frames: 0, still_seconds: 0.0, is_settling: false }
    }

    /// Notes that the picture has moved by this many `pixels` in the `seconds` since the last frame.
    pub fn after_moving(self, pixels: f32, seconds: f32) -> Self {
        let is_at_rest = pixels <= STILL_SPEED * seconds;
        Self { still_seconds: if is_at_rest { self.still_seconds + seconds } else { 0.0 }, ..self }
    }

    /// Makes the camera count as still at once.
    pub fn held_still(self) -> Self {
        Self { still_seconds: STILL_SECONDS, ..self }
    }

    pub fn settling(self) -> Self {
        Self { is_settling: true, ..self }
    }

    pub fn is_still(&self) -> bool {
        self.still_seconds >= STILL_SECONDS
    }

    /// Returns the history that a frame of `camera` at `seconds` leaves for the next.
    pub fn next(self, camera: Camera, seconds: f32, has_gathered: bool) -> Self {
        let gathered_frames = if has_gathered { self.gathered_frames + 1 } else { 0 };
        Self { camera, seconds, age: self.age + 1, gathered_frames, is_settling: false, ..self }
    }

    /// Says whether this frame clears whole those depth textures that are otherwise copied to, or cleared layer by
    /// layer. Mesa's driver for AMD decompresses such a texture for every frame that samples it, until a whole clear
    /// has followed its first use (`enable_tc_compatible_htile_next_clear`).
    pub fn clears_whole_depths(&self) -> bool {
        self.age == 1
    }

    pub fn phase(&self) -> u32 {
        self.age % PERIOD
    }

    /// Returns this frame's offset from the middle of a pixel, in pixels, from the Halton sequence.
    pub fn jitter(&self) -> Vec2 {
        vec2(2, 3).map(|base| radical_inverse(self.phase() + 1, base) - 0.5)
    }

    /// Returns whole pixels to add to the jitter. They move the picture across the grids of all that is worked out for
    /// several pixels at once, such as the clouds, so that sharpening leaves no trace of those grids.
    pub fn wide_jitter(&self) -> Vec2 {
        const GRID_PIXELS: f32 = 4.0;
        let steps = vec2(0.618_034, 0.414_214) * self.phase() as f32;
        steps.map(|step| (step.fract() * GRID_PIXELS).floor() - GRID_PIXELS / 2.0)
    }

    /// Given two targets that take turns, returns the one that this frame writes and the one that the last frame wrote.
    pub fn turns<'a, T>(&self, [even, odd]: &'a [T; 2]) -> (&'a T, &'a T) {
        if self.age.is_multiple_of(2) { (even, odd) } else { (odd, even) }
    }
}
