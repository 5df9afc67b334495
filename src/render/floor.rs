//! The floor: the cheapest frame that a deferred renderer can draw. Times that are counted in floors
//! depend little on the machine, or on what else it is doing.

use anyhow::Result;

use super::target::Target;
use crate::gpu::{Filter, Format, Framebuffer, Sampler, Source, State, Texture, Wrap, shaders};
use crate::view::resource_cache::{ResourceCache, ScreenShader};

/// The side of the material's texture, in texels.
const MATERIAL_SIZE: u32 = 512;
/// The side of the shadow map, in texels.
const SHADOW_SIZE: u32 = 1024;

pub(crate) struct Floor {
    material: Texture,
    shadow: Texture,
    /// The G-buffer's colour, normal and depth textures.
    surfaces: [Texture; 3],
    gbuffer: Framebuffer,
    lit: Target,
    picture: Target,
    fill: ScreenShader,
    light: ScreenShader,
    tone_map: ScreenShader,
}

impl Floor {
    pub fn new(cache: &mut ResourceCache, size: [u32; 2]) -> Result<Self> {
        let gpu = &cache.gpu.clone();
        let surfaces = [Format::Rgba8, Format::Rgba8, Format::Depth32F]
            .map(|format| Texture::flat(gpu, size, format, Filter::Linear));
        let material = Texture::flat(gpu, [MATERIAL_SIZE; 2], Format::Rgba8, Filter::Trilinear);
        let shadow = Texture::flat(gpu, [SHADOW_SIZE; 2], Format::Depth32F, Filter::Compare);
        shadow.clear();
        let mut shader = |fragment: Source, state: State| {
            cache.over_screen(&[shaders::FLOOR_TRIANGLE_VERT, fragment], &[], state)
        };
        Ok(Self {
            material: material
                .wrapped(Wrap::Repeat)
                .filled(&vec![u32::MAX; MATERIAL_SIZE.pow(2) as usize]),
            shadow: shadow.wrapped(Wrap::Repeat),
            gbuffer: Framebuffer::new(gpu, &surfaces.each_ref())?,
            surfaces,
            lit: Target::new(gpu, size, 1, Format::Rgba16F)?,
            picture: Target::new(gpu, size, 1, Format::Rgba8)?,
            fill: shader(shaders::FLOOR_GBUFFER_FRAG, State::OPAQUE),
            light: shader(shaders::FLOOR_LIGHT_FRAG, State::SCREEN),
            tone_map: shader(shaders::FLOOR_TONE_MAP_FRAG, State::SCREEN),
        })
    }

    pub fn draw(&self) {
        let [colour, normal, depth] = &self.surfaces;
        self.gbuffer.clear_depth();
        self.fill.draw(&[&(Sampler::FloorMaterial, &self.material)]);
        self.lit.framebuffer.bind();
        self.light.draw(&[
            &(Sampler::FloorColour, colour),
            &(Sampler::FloorNormal, normal),
            &(Sampler::FloorDepth, depth),
            &(Sampler::FloorShadow, &self.shadow),
        ]);
        self.picture.framebuffer.bind();
        self.tone_map.draw(&[&(Sampler::FloorLight, &self.lit.texture)]);
    }
}
