//! A picture on its way from the GPU to an image.

use anyhow::{Context, Result};
use image::{DynamicImage, RgbImage, RgbaImage, imageops};

use crate::gpu::{Gpu, Readback, Texture};

/// A screenshot that the GPU may still be copying.
pub(crate) struct PendingScreenshot {
    readback: Readback,
    size: [u32; 2],
}

/// A screenshot's bytes as GL gives them, which any thread may turn into an image.
pub(crate) struct RawScreenshot {
    bytes: Vec<u8>,
    size: [u32; 2],
}

impl PendingScreenshot {
    pub(super) fn start(gpu: &Gpu, picture: &Texture) -> Self {
        Self { readback: Readback::start(gpu, picture), size: picture.size() }
    }

    pub fn is_ready(&self) -> bool {
        self.readback.is_ready()
    }

    /// Takes the screenshot's bytes. It waits for the GPU unless [`is_ready`](Self::is_ready) is true.
    pub fn take(self) -> RawScreenshot {
        RawScreenshot { bytes: self.readback.into_bytes(), size: self.size }
    }
}

impl RawScreenshot {
    pub fn into_image(self) -> Result<RgbImage> {
        let picture = RgbaImage::from_raw(self.size[0], self.size[1], self.bytes);
        let mut picture =
            DynamicImage::from(picture.context("the picture is cut short")?).to_rgb8();
        imageops::flip_vertical_in_place(&mut picture);
        Ok(picture)
    }
}
