//! The images that materials refer to: the game's own, or a player's.

mod content;
mod decode;
mod texels;

use std::borrow::Cow;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use anyhow::{Context, Result};
use image::{DynamicImage, GrayImage, ImageFormat, Luma, Rgba, RgbaImage};

pub(crate) use self::decode::{TooLarge, drawn_size};
use super::import::MAX_FILE_BYTES;
use super::{embedded, files, picture};
use crate::geometry::math::{Vec3, srgb};
use crate::language::text;

#[derive(Debug)]
struct Own {
    /// A number that no other picture has.
    serial: u64,
    file: Vec<u8>,
    pixels: RgbaImage,
    /// Whether the picture's texels are meant to be seen as squares.
    is_sharp: bool,
}

/// One channel of a picture, read as a grey picture whose levels from 0 to 1 are scaled and then offset.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Channel {
    pub index: usize,
    pub scale: f32,
    pub offset: f32,
}

impl Channel {
    pub const ALPHA: usize = 3;

    pub fn plain(index: usize) -> Self {
        Self { index, scale: 1.0, offset: 0.0 }
    }

    fn level(self, pixel: &Rgba<u8>) -> u8 {
        (f32::from(pixel[self.index]) * self.scale + self.offset * 255.0 + 0.5) as u8
    }

    fn grey(self, pixel: &Rgba<u8>) -> Rgba<u8> {
        let level = self.level(pixel);
        Rgba([level, level, level, 255])
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Map {
    /// The file's name, with an ending that matches its real format.
    pub name: String,
    /// The player's picture. If it is `None`, `name` is a file in `texture/`.
    own: Option<Arc<Own>>,
    /// If this is set, the map is only that channel of the player's picture.
    channel: Option<Channel>,
}

impl PartialEq for Map {
    fn eq(&self, other: &Self) -> bool {
        self.key() == other.key()
    }
}

/// Returns the words that precede the reason why a picture cannot be used.
pub(crate) fn cannot_use(path: &Path) -> String {
    text!("model-texture-unusable", path = path.display().to_string())
}

impl Map {
    pub fn shipped(name: &str) -> Self {
        Self { name: name.to_owned(), own: None, channel: None }
    }

    /// Reads and decodes a player's picture. Fails unless the image is complete.
    pub fn open(path: &Path) -> Result<Self> {
        let file = files::read_at_most(path, MAX_FILE_BYTES).with_context(|| cannot_use(path))?;
        Self::decode(path, file, false)
    }

    /// Decodes `file`, for which `path` is only a name. With `is_sharp` its texels are drawn as squares, whatever it
    /// shows.
    pub fn decode(path: &Path, file: Vec<u8>, is_sharp: bool) -> Result<Self> {
        static MADE: AtomicU64 = AtomicU64::new(0);
        let (pixels, ending) = decode::decode(path, &file).with_context(|| cannot_use(path))?;
        let is_sharp = is_sharp || content::is_pixel_art(&pixels);
        let own = Own { serial: MADE.fetch_add(1, Ordering::Relaxed), file, pixels, is_sharp };
        let name = format!("{}.{ending}", path.file_stem().unwrap_or_default().to_string_lossy());
        Ok(Self { name, own: Some(Arc::new(own)), channel: None })
    }

    /// Makes a grey map that shares the memory of a player's picture. `role` goes into its name.
    pub fn channel(&self, role: &str, channel: Channel) -> Self {
        let stem = self.name.rsplit_once('.').map_or(&*self.name, |(stem, _)| stem);
        Self { name: format!("{stem}_{role}.png"), own: self.own.clone(), channel: Some(channel) }
    }

    /// Returns a key that tells this image from every other, even one of the same name.
    pub fn key(&self) -> String {
        self.own
            .as_ref()
            .map_or(self.name.clone(), |own| format!("{} {:?}", own.serial, self.channel))
    }

    pub fn is_of_same_picture(&self, other: &Self) -> bool {
        self.own
            .as_ref()
            .zip(other.own.as_ref())
            .is_some_and(|(own, other)| Arc::ptr_eq(own, other))
    }

    /// Returns the memory that a player's picture takes, in bytes.
    pub fn memory(&self) -> u64 {
        let bytes =
            |own: &Arc<Own>| own.file.len() + own.pixels.len() * self.enlargement().pow(2) as usize;
        self.own.as_ref().map_or(0, bytes) as u64
    }

    pub fn file(&self) -> Result<Cow<'_, [u8]>> {
        Ok(match (&self.own, self.channel) {
            (None, _) => embedded::file(&format!("texture/{}", self.name))?,
            (Some(own), None) => own.file.as_slice().into(),
            (Some(own), Some(channel)) => {
                let (width, height) = own.pixels.dimensions();
                let level = |x, y| Luma([channel.level(own.pixels.get_pixel(x, y))]);
                let grey = DynamicImage::from(GrayImage::from_fn(width, height, level));
                picture::encode(&grey, ImageFormat::Png)?.into()
            }
        })
    }

    /// Returns the picture's mean colour as linear light, or white if it cannot be read.
    pub fn mean_colour(&self) -> Vec3 {
        /// One texel in this many is read. The number is prime, so that it keeps to no column.
        const STRIDE: usize = 61;
        let Ok(pixels) = self.pixels() else { return Vec3::repeat(1.0) };
        let light = |texel: &Rgba<u8>| srgb(u32::from_be_bytes(texel.0) >> 8);
        let texels = pixels.pixels().step_by(STRIDE);
        let count = texels.len();
        texels.map(light).sum::<Vec3>() / count.max(1) as f32
    }

    pub fn pixels(&self) -> Result<RgbaImage> {
        let Some(own) = &self.own else { return picture::shipped(&self.name) };
        let mut pixels = own.pixels.clone();
        if let Some(channel) = self.channel {
            pixels.pixels_mut().for_each(|pixel| *pixel = channel.grey(pixel));
        }
        Ok(pixels)
    }
}
