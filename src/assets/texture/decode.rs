//! Decoding a player's picture, within limits.

use std::fmt::{self, Display, Formatter};
use std::io::Cursor;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use image::{ImageFormat, ImageReader, Limits, RgbaImage};

use crate::language::text;

/// The most pixels along a side of a picture that is read.
const MAX_SIDE: u32 = 16_384;
/// The most pixels along a side of a picture that is drawn with. Larger pictures are scaled down.
const DRAWN_SIDE: u32 = 4096;

#[derive(Debug)]
pub(crate) struct TooLarge([u32; 2]);

impl Display for TooLarge {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let [width, height] = self.0;
        out.write_str(&text!("model-texture-size", width = width, height = height, most = MAX_SIDE))
    }
}

impl std::error::Error for TooLarge {}

fn format_of(path: &Path, file: &[u8]) -> Result<ImageFormat> {
    // Only TGA has no magic bytes, so it is told by its name.
    let by_name = ImageFormat::from_path(path).ok().filter(|format| *format == ImageFormat::Tga);
    let by_mark = image::guess_format(file).ok().filter(ImageFormat::reading_enabled);
    by_mark.or(by_name).with_context(|| text!("model-texture-format"))
}

fn reader(file: &[u8], format: ImageFormat) -> ImageReader<Cursor<&[u8]>> {
    let mut reader = ImageReader::with_format(Cursor::new(file), format);
    reader.limits(Limits::no_limits());
    reader
}

/// Returns the width and height that a picture will have in memory. The start of its file is enough.
pub(crate) fn drawn_size(path: &Path, head: &[u8]) -> Result<[u32; 2]> {
    let (width, height) = reader(head, format_of(path, head)?).into_dimensions()?;
    ensure!(width.max(height) <= MAX_SIDE, TooLarge([width, height]));
    ensure!(width.min(height) > 0, text!("model-empty"));
    Ok([width, height].map(|side| side.min(DRAWN_SIDE)))
}

/// Decodes a picture. Returns the pixels, and the file ending that matches the real format.
pub(super) fn decode(path: &Path, file: &[u8]) -> Result<(RgbaImage, &'static str)> {
    let ([width, height], format) = (drawn_size(path, file)?, format_of(path, file)?);
    let mut pixels = reader(file, format).decode()?;
    if pixels.width() > width || pixels.height() > height {
        pixels = pixels.thumbnail_exact(width, height);
    }
    Ok((pixels.into_rgba8(), format.extensions_str()[0]))
}
