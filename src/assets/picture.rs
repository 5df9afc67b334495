//! Decoding and encoding images.

use std::io::Cursor;
use std::path::Path;

use anyhow::{Context, Result, bail};
use image::codecs::jpeg::JpegEncoder;
use image::codecs::png::PngEncoder;
use image::{DynamicImage, ImageEncoder, ImageFormat, RgbaImage};
use stb_image::image::{LoadResult, load_from_memory_with_depth};

use super::embedded;

const JPEG_QUALITY: u8 = 94;

/// Decodes a file of `texture/`. Only these files go to stb_image, which is not made for untrusted ones.
pub(crate) fn shipped(name: &str) -> Result<RgbaImage> {
    match load_from_memory_with_depth(&embedded::file(&format!("texture/{name}"))?, 4, false) {
        LoadResult::ImageU8(image) => {
            RgbaImage::from_raw(image.width as u32, image.height as u32, image.data)
                .with_context(|| format!("texture/{name} is cut short"))
        }
        LoadResult::ImageF32(_) => bail!("texture/{name} is not an 8-bit image"),
        LoadResult::Error(cause) => bail!("texture/{name} cannot be decoded: {cause}"),
    }
}

/// Returns the format that a file's name asks for, if that is PNG or JPEG.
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

/// The Software tag of the pictures that `shot` writes, by which it recognises the files that it may replace.
pub(crate) const SHOT_MARK: &str = "riddle-isle shot";

/// Encodes a PNG or a JPEG with [`SHOT_MARK`] in it.
pub(crate) fn encode_marked(image: &DynamicImage, format: ImageFormat) -> Result<Vec<u8>> {
    fn write(image: &DynamicImage, mut encoder: impl ImageEncoder) -> Result<()> {
        // The Exif data is a little-endian TIFF header and one entry, Software, whose text lies at byte 26.
        let start: &[u8] = b"II*\0\x08\0\0\0\x01\0\x31\x01\x02\0";
        let length = (SHOT_MARK.len() as u32 + 1).to_le_bytes();
        let exif = [start, &length, &26u32.to_le_bytes(), &[0; 4], SHOT_MARK.as_bytes(), &[0]];
        encoder.set_exif_metadata(exif.concat())?;
        Ok(image.write_with_encoder(encoder)?)
    }
    let mut bytes = Vec::new();
    match format {
        ImageFormat::Jpeg => write(image, JpegEncoder::new_with_quality(&mut bytes, JPEG_QUALITY))?,
        _ => write(image, PngEncoder::new(&mut bytes))?,
    }
    Ok(bytes)
}
