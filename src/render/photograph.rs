//! Draws a picture that is larger than the window, in upright strips, so that its targets need no more memory than the window's.
//! A strip has the whole height, since what the sea mirrors lies straight above it.

use anyhow::Result;
use image::{RgbImage, imageops};

use super::game_renderer::GameRenderer;
use super::passes::BloomPass;
use crate::game::snapshot::Snapshot;
use crate::view::pool::Strip;

/// A strip may have this many pixels, or as many as the window if that is more.
pub(crate) const STRIP_PIXELS: u32 = 1 << 22;
/// A strip reaches this share of the picture's height beyond each side of what is kept, for the passes that read their neighbours.
const MARGIN: f32 = 0.03;
/// Strips begin at multiples of this many pixels, so that the passes of smaller size keep to one grid.
const GRID: u32 = 8;

impl GameRenderer {
    /// Returns a settled picture of `snapshot`, `enlargement` times the size of `window`. Before each strip of at most about
    /// `most_pixels`, `progress` is called with the share that is done; if it fails, so does this.
    pub fn photograph(
        &mut self,
        snapshot: &Snapshot,
        window: [u32; 2],
        enlargement: u32,
        most_pixels: u32,
        progress: &mut dyn FnMut(f32) -> Result<()>,
    ) -> Result<RgbImage> {
        let (size, most) =
            (window.map(|side| side * enlargement), most_pixels.max(window[0] * window[1]));
        self.cache.quality.render_scale = 1.0;
        if u64::from(size[0]) * u64::from(size[1]) <= u64::from(most) {
            return self.settled(snapshot, size);
        }
        // The whole picture is drawn small first, for the exposure and the bloom that all strips share.
        self.settled(snapshot, window)?;
        let spare = BloomPass::new(&mut self.cache, window)?;
        self.frame.held_bloom = Some(std::mem::replace(&mut self.frame.passes.bloom, spare));
        let picture = self.in_strips(snapshot, size, most, progress);
        (self.frame.held_bloom, self.strip) = (None, Strip::WHOLE);
        self.forget_history();
        picture
    }

    fn settled(&mut self, snapshot: &Snapshot, size: [u32; 2]) -> Result<RgbImage> {
        self.forget_history();
        self.draw(snapshot, &[], size)?;
        self.settle();
        self.cache.gpu.check()?;
        self.screenshot()?.take().into_image()
    }

    fn in_strips(
        &mut self,
        snapshot: &Snapshot,
        [width, height]: [u32; 2],
        most_pixels: u32,
        progress: &mut dyn FnMut(f32) -> Result<()>,
    ) -> Result<RgbImage> {
        let margin = ((height as f32 * MARGIN).ceil() as u32).next_multiple_of(GRID);
        let kept = ((most_pixels / height).saturating_sub(2 * margin) / GRID * GRID).max(margin);
        let (mut picture, drawn) = (RgbImage::new(width, height), kept + 2 * margin);
        for left in (0..width).step_by(kept as usize) {
            progress(left as f32 / width as f32)?;
            self.strip = Strip {
                left: (left as f32 - margin as f32) / width as f32,
                width: drawn as f32 / width as f32,
            };
            let strip = self.settled(snapshot, [drawn, height])?;
            imageops::replace(
                &mut picture,
                &imageops::crop_imm(&strip, margin, 0, kept, height).to_image(),
                left.into(),
                0,
            );
        }
        Ok(picture)
    }
}
