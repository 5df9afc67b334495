//! Comparing a picture with its small reference.
//!
//! Drivers filter textures and round in their own ways, so their pictures differ a little everywhere, and
//! by more than a subtle pass changes them. So there are two measures. [`Difference`] is loose, and finds what
//! is plainly wrong. [`strength`] looks only at the pattern that one pass adds, to which those differences
//! are nearly orthogonal: it is a matched filter.

use image::{Rgb, RgbImage, imageops};

/// A reference is this many times smaller than the picture, along each side.
const SHRINK: u32 = 4;
/// The side of the squares in which the worst place is looked for, in pixels of the reference.
const SQUARE: u32 = 4;

/// Averages a picture down to the size of its reference.
pub(crate) fn shrunk(picture: &RgbImage) -> RgbImage {
    imageops::thumbnail(picture, picture.width() / SHRINK, picture.height() / SHRINK)
}

/// The mean absolute difference of two pictures, in steps of 255.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Difference {
    pub whole: f32,
    /// The mean difference over the square that differs most.
    pub worst_place: f32,
}

impl Difference {
    pub fn between(a: &RgbImage, b: &RgbImage) -> Self {
        let across = a.width().div_ceil(SQUARE);
        let mut squares = vec![0.0; (across * a.height().div_ceil(SQUARE)) as usize];
        for ((x, y, a), b) in a.enumerate_pixels().zip(b.pixels()) {
            let gap: f32 = a.0.into_iter().zip(b.0).map(|(a, b)| f32::from(a.abs_diff(b))).sum();
            squares[(y / SQUARE * across + x / SQUARE) as usize] +=
                gap / (3 * SQUARE * SQUARE) as f32;
        }
        let whole = squares.iter().sum::<f32>() / squares.len() as f32;
        Self { whole, worst_place: squares.into_iter().fold(0.0, f32::max) }
    }

    pub fn is_within(self, limit: Self) -> bool {
        self.whole <= limit.whole && self.worst_place <= limit.worst_place
    }
}

/// Says how strong a pass is, from a picture `with` it and one `without` it, as a share of its strength in
/// the `reference`. That is 1 for a sound pass, and 0 for one that does nothing.
pub(crate) fn strength(with: &RgbImage, without: &RgbImage, reference: &RgbImage) -> f32 {
    let (mut shared, mut wanted) = (0.0, 0.0);
    for ((with, without), reference) in with.iter().zip(without.iter()).zip(reference.iter()) {
        let [own, right] = [with, reference].map(|value| f32::from(*value) - f32::from(*without));
        (shared, wanted) = (shared + own * own, wanted + own * right);
    }
    if shared == 0.0 { 0.0 } else { shared / wanted }
}

/// Lays pictures of one size out in rows of `columns`.
pub(crate) fn sheet(pictures: &[RgbImage], columns: u32) -> RgbImage {
    let (width, height) = pictures.first().map_or((1, 1), RgbImage::dimensions);
    let rows = (pictures.len() as u32).div_ceil(columns).max(1);
    let mut sheet = RgbImage::new(width * columns, height * rows);
    for (index, picture) in (0..).zip(pictures) {
        let (x, y) = (index % columns * width, index / columns * height);
        imageops::replace(&mut sheet, picture, x.into(), y.into());
    }
    sheet
}

/// Shows what was drawn, its reference, and their difference made eight times as bright.
pub(crate) fn side_by_side(drawn: &RgbImage, reference: &RgbImage) -> RgbImage {
    let mut gaps = shrunk(drawn);
    for (own, right) in gaps.pixels_mut().zip(reference.pixels()) {
        *own =
            Rgb([0, 1, 2].map(|channel| own[channel].abs_diff(right[channel]).saturating_mul(8)));
    }
    let enlarged = |small: &RgbImage| {
        imageops::resize(small, drawn.width(), drawn.height(), imageops::Nearest)
    };
    sheet(&[drawn.clone(), enlarged(reference), enlarged(&gaps)], 3)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::noise::hash;

    /// Makes a grey picture with stripes of this `depth`, under noise of eight steps.
    fn picture(depth: f32, noise_seed: i32) -> RgbImage {
        RgbImage::from_fn(80, 48, |x, y| {
            let noise = 16.0 * hash((x + 80 * y) as i32, noise_seed);
            Rgb([(100.0 + noise.floor() + depth * (x % 2) as f32) as u8; 3])
        })
    }

    #[test]
    fn a_faint_pass_is_measured_through_a_greater_difference_between_drivers() {
        let reference = picture(4.0, 1);
        assert!(Difference::between(&picture(4.0, 2), &reference).whole > 4.0);
        for (depth, expected) in [(4.0, 1.0), (2.0, 0.5), (8.0, 2.0), (0.0, 0.0)] {
            let measured = strength(&picture(depth, 2), &picture(0.0, 2), &reference);
            assert!((measured - expected).abs() <= 0.1 * expected, "{measured} for {expected}");
        }
    }

    #[test]
    fn a_small_blot_hardly_moves_the_whole_but_is_the_worst_place() {
        let (clean, mut blotted) = (RgbImage::new(80, 48), RgbImage::new(80, 48));
        imageops::replace(&mut blotted, &RgbImage::from_pixel(4, 4, Rgb([240; 3])), 8, 8);
        let difference = Difference::between(&clean, &blotted);
        assert_eq!(difference, Difference { whole: 1.0, worst_place: 240.0 });
    }
}
