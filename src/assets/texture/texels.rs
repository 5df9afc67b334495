//! A map's pixels, made ready for the part that it plays.

use anyhow::Result;
use image::{Rgba, RgbaImage};

use super::content::CLEAR;
use super::{Channel, Map};
use crate::geometry::math::{glm, vec3};

/// The height of white in a bump map, as a share of the map's width.
const BUMP_HEIGHT: f32 = 0.008;
/// The size to which a sharp picture is enlarged, in pixels along its longer side.
const SHARP_SIDE: u32 = 512;

impl Map {
    /// Returns how many times each texel is repeated along each axis, so that the filter blurs only its rim.
    pub(super) fn enlargement(&self) -> u32 {
        let sharp = self.own.as_ref().filter(|own| own.is_sharp);
        sharp.map_or(1, |own| (SHARP_SIDE / own.pixels.width().max(own.pixels.height())).max(1))
    }

    fn enlarged(&self, pixels: RgbaImage) -> RgbaImage {
        match self.enlargement() {
            1 => pixels,
            times => RgbaImage::from_fn(pixels.width() * times, pixels.height() * times, |x, y| {
                *pixels.get_pixel(x / times, y / times)
            }),
        }
    }

    pub fn colours(&self) -> Result<RgbaImage> {
        Ok(self.enlarged(self.pixels()?))
    }

    /// Returns the colours with paint under the clear texels, without which the filter would draw a dark fringe round a
    /// cut-out.
    pub fn colours_without_fringe(&self) -> Result<RgbaImage> {
        let pixels = self.pixels()?;
        let is_painted = |pixel: &&Rgba<u8>| pixel[Channel::ALPHA] > CLEAR;
        let widened = |pixel: &Rgba<u8>| glm::TVec4::from(pixel.0).cast::<u64>().xyz().push(1);
        let sum: glm::TVec4<u64> = pixels.pixels().filter(is_painted).map(widened).sum();
        let mean = Rgba((sum / sum.w.max(1)).map(|level| level as u8).into());
        let filled = RgbaImage::from_fn(pixels.width(), pixels.height(), |x, y| {
            let near =
                [(x, y), (x + 1, y), (x, y + 1), (x.wrapping_sub(1), y), (x, y.wrapping_sub(1))];
            let mut near = near.into_iter().filter_map(|(x, y)| pixels.get_pixel_checked(x, y));
            near.find(is_painted).copied().unwrap_or(mean)
        });
        Ok(self.enlarged(filled))
    }

    /// Returns the picture as an opacity map, with the opacity in every channel.
    pub fn opacities(&self) -> Result<RgbaImage> {
        let (mut pixels, opacity) = (self.pixels()?, self.opacity_of_pixel());
        pixels.pixels_mut().for_each(|pixel| *pixel = Rgba([opacity(*pixel); 4]));
        Ok(self.enlarged(pixels))
    }

    /// Returns the picture as a normal map, whether it holds normals or heights.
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
