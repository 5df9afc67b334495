//! The passes whose targets follow the size of the picture, and the textures between them.

use std::rc::Rc;

use anyhow::Result;

use super::bloom::Bloom;
use super::clouds::Clouds;
use super::debug::DebugView;
use super::far_sky::FarSky;
use super::gbuffer::Gbuffer;
use super::lighting::Lighting;
use super::occlusion::Occlusion;
use super::oit::{OitBuild, OitResolve};
use super::post::Post;
use super::reflections::Reflections;
use crate::gpu::interface::MSAA_SAMPLES;
use crate::gpu::{Filter, Format, Framebuffer, Gpu, Shape, Texture};
use crate::view::workshop::Workshop;

pub(super) struct Screen {
    pub size: [u32; 2],
    pub gbuffer: Gbuffer,
    pub occlusion: Occlusion,
    pub lighting: Lighting,
    pub clouds: (Clouds, FarSky),
    pub reflections: Reflections,
    pub oit_build: OitBuild,
    pub oit_resolve: OitResolve,
    pub bloom: Bloom,
    pub post: Post,
    pub debug: DebugView,
}

impl Screen {
    pub fn new(workshop: &mut Workshop, size: [u32; 2]) -> Result<Self> {
        let gbuffer = Gbuffer::new(workshop, size)?;
        let lighting = Lighting::new(workshop, &gbuffer.depth)?;
        let oit_build = OitBuild::new(workshop, &gbuffer.depth, &lighting.lit)?;
        let oit_resolve = OitResolve::new(workshop, &lighting.lit, &oit_build.spill)?;
        Ok(Self {
            size,
            occlusion: Occlusion::new(workshop, size)?,
            clouds: (Clouds::new(workshop, size)?, FarSky::new(workshop, size)?),
            reflections: Reflections::new(workshop, &lighting.lit)?,
            bloom: Bloom::new(workshop, &oit_resolve.hdr)?,
            post: Post::new(workshop, &oit_resolve.hdr)?,
            debug: DebugView::new(workshop)?,
            gbuffer,
            lighting,
            oit_build,
            oit_resolve,
        })
    }
}

/// A texture with a texel for every sample of every pixel.
pub(super) fn per_sample(
    workshop: &Workshop,
    size: [u32; 2],
    format: Format,
    filter: Filter,
) -> Rc<Texture> {
    let multisampled = workshop.quality.is_multisampled();
    let shape =
        if multisampled { Shape::Multisampled { samples: MSAA_SAMPLES } } else { Shape::Flat };
    Rc::new(Texture::new(&workshop.gpu, shape, size, format, filter))
}

/// A texture, and the means to draw to it.
pub(super) struct Target {
    pub texture: Rc<Texture>,
    pub framebuffer: Framebuffer,
}

impl Target {
    /// `shrink` times smaller than `size` along each side, rounded up.
    pub fn new(gpu: &Gpu, size: [u32; 2], shrink: u32, format: Format) -> Result<Self> {
        let size = size.map(|side| side.div_ceil(shrink));
        let texture = Rc::new(Texture::flat(gpu, size, format, Filter::Linear));
        Ok(Self { framebuffer: Framebuffer::new(gpu, &[&texture])?, texture })
    }

    /// Fills it with `colour` and binds it to `unit`.
    pub fn stand_in(&self, colour: [f32; 4], unit: u32) {
        self.framebuffer.clear_colour(colour);
        self.texture.bind(unit);
    }
}
