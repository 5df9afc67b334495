//! The images that materials refer to: the game's own, or a player's.

use std::fmt::{self, Display, Formatter};
use std::io::Cursor;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use anyhow::{Context, Result, ensure};
use image::{ImageFormat, ImageReader, Limits, Rgba, RgbaImage};

use super::import::MAX_FILE_BYTES;
use super::{embedded, files, picture};
use crate::geometry::math::vec3;

/// Pixels along a side: the most that is read, and the most that is drawn with.
const MAX_SIDE: u32 = 16_384;
const DRAWN_SIDE: u32 = 4096;
/// How high white stands in a bump map, as a share of its width.
const BUMP_HEIGHT: f32 = 0.008;

#[derive(Debug)]
pub(crate) struct TooLarge([u32; 2]);

impl Display for TooLarge {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        write!(
            out,
            "it is {}×{}, and the most is {MAX_SIDE} a side; scale it down",
            self.0[0], self.0[1]
        )
    }
}

impl std::error::Error for TooLarge {}

#[derive(Debug)]
struct Own {
    /// No two have the same.
    serial: u64,
    file: Vec<u8>,
    pixels: RgbaImage,
}

#[derive(Clone, Debug)]
pub(crate) struct Map {
    /// A file's name, whose ending is true to its format.
    pub name: String,
    /// Without it, `name` is in `texture/`.
    own: Option<Arc<Own>>,
}

impl PartialEq for Map {
    fn eq(&self, other: &Self) -> bool {
        self.key() == other.key()
    }
}

impl Map {
    pub fn shipped(name: &str) -> Self {
        Self { name: name.to_owned(), own: None }
    }

    /// Succeeds only for a whole image.
    pub fn open(path: &Path) -> Result<Self> {
        Self::decode(path).with_context(|| format!("cannot use the texture {}", path.display()))
    }

    fn decode(path: &Path) -> Result<Self> {
        static MADE: AtomicU64 = AtomicU64::new(0);
        let file = files::read_at_most(path, MAX_FILE_BYTES)?;
        // TGA alone has no mark of its own.
        let format = image::guess_format(&file).ok().filter(ImageFormat::reading_enabled);
        let format = format
            .or(ImageFormat::from_path(path).ok().filter(|format| *format == ImageFormat::Tga));
        let format = format.context("it is not a PNG, JPEG, TGA or BMP image")?;
        let reader = || {
            let mut reader = ImageReader::with_format(Cursor::new(&file), format);
            reader.limits(Limits::no_limits());
            reader
        };
        let (width, height) = reader().into_dimensions()?;
        ensure!(width.max(height) <= MAX_SIDE, TooLarge([width, height]));
        ensure!(width.min(height) > 0, "it is empty");
        let mut pixels = reader().decode()?;
        if width.max(height) > DRAWN_SIDE {
            pixels = pixels.thumbnail_exact(width.min(DRAWN_SIDE), height.min(DRAWN_SIDE));
        }
        let name = format!(
            "{}.{}",
            path.file_stem().unwrap_or_default().to_string_lossy(),
            format.extensions_str()[0]
        );
        let own =
            Own { serial: MADE.fetch_add(1, Ordering::Relaxed), file, pixels: pixels.into_rgba8() };
        Ok(Self { name, own: Some(Arc::new(own)) })
    }

    /// Tells it from every other image, even one of the same name.
    pub fn key(&self) -> String {
        self.own.as_ref().map_or(self.name.clone(), |own| own.serial.to_string())
    }

    /// In bytes.
    pub fn memory(&self) -> usize {
        self.own.as_ref().map_or(0, |own| own.file.len() + own.pixels.len())
    }

    pub fn file(&self) -> Result<&[u8]> {
        self.own
            .as_ref()
            .map_or_else(|| embedded::file(&format!("texture/{}", self.name)), |own| Ok(&own.file))
    }

    pub fn pixels(&self) -> Result<RgbaImage> {
        self.own.as_ref().map_or_else(|| picture::shipped(&self.name), |own| Ok(own.pixels.clone()))
    }

    /// Files call both kinds of map by either name, so the picture decides: a grey one is heights.
    pub fn is_heights(&self) -> bool {
        let is_grey =
            |pixel: &Rgba<u8>| pixel[0].abs_diff(pixel[2]) < 8 && pixel[1].abs_diff(pixel[2]) < 8;
        self.own.as_ref().is_some_and(|own| own.pixels.pixels().step_by(7).all(is_grey))
    }

    /// As a normal map, whichever kind it is.
    pub fn normals(&self) -> Result<RgbaImage> {
        let pixels = self.pixels()?;
        let (width, height) = pixels.dimensions();
        let normal = |x: u32, y: u32| {
            let level = |x: u32, y: u32| {
                f32::from(pixels.get_pixel(x % width, y % height)[0]) / 255.0
                    * BUMP_HEIGHT
                    * width as f32
                    / 2.0
            };
            let normal = vec3(
                level(x + width - 1, y) - level(x + 1, y),
                level(x, y + 1) - level(x, y + height - 1),
                1.0,
            );
            Rgba(normal.normalize().push(1.0).map(|axis| (axis * 127.5 + 128.0) as u8).into())
        };
        Ok(if self.is_heights() { RgbaImage::from_fn(width, height, normal) } else { pixels })
    }
}
