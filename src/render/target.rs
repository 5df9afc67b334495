//! Render targets.

use anyhow::Result;

use crate::gpu::interface::MSAA_SAMPLES;
use crate::gpu::{Filter, Format, Framebuffer, Gpu, Shape, Texture};
use crate::view::resource_cache::ResourceCache;

/// Creates a texture with a texel for every sample of every pixel.
#[track_caller]
pub(super) fn per_sample(
    cache: &ResourceCache,
    size: [u32; 2],
    format: Format,
    filter: Filter,
) -> Texture {
    let multisampled = cache.quality.is_multisampled();
    let shape =
        if multisampled { Shape::Multisampled { samples: MSAA_SAMPLES } } else { Shape::Flat };
    Texture::new(&cache.gpu, shape, size, format, filter)
}

/// A texture, and the framebuffer that draws to it.
pub(super) struct Target {
    pub texture: Texture,
    pub framebuffer: Framebuffer,
}

impl Target {
    /// Creates a target that is `shrink` times smaller than `size` along each side, rounded up.
    #[track_caller]
    pub fn new(gpu: &Gpu, size: [u32; 2], shrink: u32, format: Format) -> Result<Self> {
        let size = size.map(|side| side.div_ceil(shrink));
        Self::of(gpu, Texture::flat(gpu, size, format, Filter::Linear))
    }

    #[track_caller]
    pub fn of(gpu: &Gpu, texture: Texture) -> Result<Self> {
        Ok(Self { framebuffer: Framebuffer::new(gpu, &[&texture])?, texture })
    }
}

/// Creates two targets that take turns, so that each frame can read what the last one wrote. They begin as zeros.
pub(super) fn pair(gpu: &Gpu, size: [u32; 2]) -> Result<[Target; 2]> {
    let target = || {
        let texture = Texture::flat(gpu, size, Format::Rgba16F, Filter::Linear);
        texture.clear();
        Target::of(gpu, texture)
    };
    Ok([target()?, target()?])
}
