//! Decoding and encoding images.

use std::io::Cursor;
use std::path::Path;

use anyhow::{Context, Result, bail};
use image::codecs::jpeg::JpegEncoder;
use image::{DynamicImage, ImageFormat, RgbaImage};
use stb_image::image::{LoadResult, load_from_memory_with_depth};

use super::embedded;

const JPEG_QUALITY: u8 = 94;

/// A file of `texture/`. Only these go to stb_image, which is not made for strangers' files.
pub(crate) fn shipped(name: &str) -> Result<RgbaImage> {
    match load_from_memory_with_depth(embedded::file(&format!("texture/{name}"))?, 4, false) {
        LoadResult::ImageU8(image) => {
            RgbaImage::from_raw(image.width as u32, image.height as u32, image.data)
                .with_context(|| format!("texture/{name} is cut short"))
        }
        LoadResult::ImageF32(_) => bail!("texture/{name} is not an 8-bit image"),
        LoadResult::Error(cause) => bail!("texture/{name} cannot be decoded: {cause}"),
    }
}

/// The format that a file's name asks for.
pub(crate) fn format_of(path: &Path) -> Option<ImageFormat> {
    let wanted = |format: &ImageFormat| matches!(format, ImageFormat::Png | ImageFormat::Jpeg);
    ImageFormat::from_path(path).ok().filter(wanted)
}

pub(crate) fn encode(image: &DynamicImage, format: ImageFormat) -> Result<Vec<u8>> {
    let mut bytes = Cursor::new(Vec::new());
    match format {
        ImageFormat::Jpeg => {
            image.write_with_encoder(JpegEncoder::new_with_quality(&mut bytes, JPEG_QUALITY))?;
        }
        _ => image.write_to(&mut bytes, format)?,
    }
    Ok(bytes.into_inner())
}
