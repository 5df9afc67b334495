//! Guesses what a player's picture shows, where its file or its material does not say.

use std::collections::HashSet;

use image::{Rgba, RgbaImage};

use super::{Channel, Map};

/// Roughly how many of a picture's pixels are sampled.
const SAMPLES: usize = 1 << 16;
/// The opacity up to which a texel counts as clear. Lossy files never quite reach 0.
pub(super) const CLEAR: u8 = 10;
/// The opacity from which a texel counts as solid. Lossy files never quite reach 255.
const SOLID: u8 = 230;

/// Says whether a picture is pixel art: tiny, or small and of few colours.
pub(super) fn is_pixel_art(pixels: &RgbaImage) -> bool {
    const TINY_SIDE: u32 = 32;
    const SMALL_SIDE: u32 = 128;
    const FEW_COLOURS: usize = 64;
    let (side, mut colours) = (pixels.width().max(pixels.height()), HashSet::new());
    let are_few = |pixel: &Rgba<u8>| !colours.insert(pixel.0) || colours.len() <= FEW_COLOURS;
    side <= TINY_SIDE || (side <= SMALL_SIDE && pixels.pixels().all(are_few))
}

impl Map {
    /// Yields pixels from all over a player's picture. The game's own pictures yield none.
    fn samples(&self) -> impl Iterator<Item = Rgba<u8>> {
        let texels = self.own.as_ref().map_or(&[][..], |own| own.pixels.as_chunks::<4>().0);
        // An odd step does not stay in the same columns.
        let spread = texels.iter().step_by((texels.len() / SAMPLES) | 1).map(|texel| Rgba(*texel));
        spread.map(|pixel| self.channel.map_or(pixel, |channel| channel.grey(&pixel)))
    }

    fn share(&self, counts: impl Fn(Rgba<u8>) -> bool) -> f32 {
        let (hits, all) = self
            .samples()
            .fold((0, 0), |(hits, all), pixel| (hits + u32::from(counts(pixel)), all + 1u32));
        hits as f32 / all.max(1) as f32
    }

    /// Says whether this is a height map rather than a normal map. Files call both kinds by either name, so a grey
    /// picture counts as heights.
    pub fn is_heights(&self) -> bool {
        self.share(|pixel| pixel[0].abs_diff(pixel[2]) < 8 && pixel[1].abs_diff(pixel[2]) < 8)
            == 1.0
    }

    pub fn is_black(&self) -> bool {
        self.share(|pixel| pixel.0[..3].iter().all(|level| *level <= CLEAR)) == 1.0
    }

    pub fn has_alpha(&self) -> bool {
        self.samples().any(|pixel| pixel[Channel::ALPHA] < SOLID)
    }

    /// Says whether a part of the picture is clear and has no paint beneath. Alpha over paint often means gloss.
    pub fn has_blank_background(&self) -> bool {
        let clear = |pixel: &Rgba<u8>| pixel[Channel::ALPHA] <= CLEAR;
        let Some(first) = self.samples().find(clear) else { return false };
        let (all, blank) = (self.share(|pixel| clear(&pixel)), self.share(|pixel| pixel == first));
        all < 1.0 && blank > 0.9 * all
    }

    /// Returns the function that reads a pixel as an opacity: its alpha if the picture has any, and otherwise its
    /// brightness.
    pub(super) fn opacity_of_pixel(&self) -> fn(Rgba<u8>) -> u8 {
        if self.has_alpha() {
            |pixel| pixel[Channel::ALPHA]
        } else {
            |pixel| pixel[0].max(pixel[1]).max(pixel[2])
        }
    }

    /// Says whether the map, as an opacity map, hides everything.
    pub fn is_clear(&self) -> bool {
        let opacity = self.opacity_of_pixel();
        self.share(|pixel| opacity(pixel) <= CLEAR) == 1.0
    }

    /// Returns the opacity from which the map counts as solid, if as an opacity map it has translucent parts below
    /// that.
    pub fn translucent_below(&self) -> Option<f32> {
        const NOTICEABLE_SHARE: f32 = 0.001;
        let opacity = self.opacity_of_pixel();
        let share = self.share(|pixel| (CLEAR + 1..SOLID).contains(&opacity(pixel)));
        (share > NOTICEABLE_SHARE).then_some(f32::from(SOLID) / 255.0)
    }
}
