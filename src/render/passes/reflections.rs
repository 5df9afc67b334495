//! Screen-space reflections in a still sea and in wet ground, and the shadows on the sea, downscaled.

use anyhow::Result;

use super::clouds::Clouds;
use super::gbuffer::Gbuffer;
use super::lighting::LitScene;
use super::lights::Lights;
use crate::gpu::{
    Binder, Filter, Format, Framebuffer, Inputs, Pipeline, Sampler, State, Texture, VertexArray,
    shaders,
};
use crate::render::frame::Frame;
use crate::render::switches::Pass;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;

/// The number of vertices that render/sea_plane.vert makes.
const PLANE_VERTICES: u32 = 12;

pub(in crate::render) struct Reflections {
    mirrored: Texture,
    shade: Texture,
    gloss: Texture,
}

impl Inputs for Reflections {
    fn bind_to(&self, binder: &mut Binder) {
        binder.texture(Sampler::ReflectionMap, &self.mirrored);
        binder.texture(Sampler::SeaShade, &self.shade);
        binder.texture(Sampler::GlossMap, &self.gloss);
    }
}

pub(in crate::render) struct ReflectionPass {
    pub output: Reflections,
    target: Framebuffer,
    plane: VertexArray,
    dry: Pipeline,
    wet: Pipeline,
}

impl ReflectionPass {
    pub fn new(cache: &mut ResourceCache, size: [u32; 2]) -> Result<Self> {
        let stages = [shaders::RENDER_SEA_PLANE_VERT, shaders::RENDER_REFLECTION_FRAG];
        let size = size.map(|side| side.div_ceil(cache.quality.reflection_shrink));
        let [mirrored, shade, gloss] = [Format::Rgba16F, Format::R8, Format::Rgba16F]
            .map(|format| Texture::flat(&cache.gpu, size, format, Filter::Linear));
        Ok(Self {
            target: Framebuffer::new(&cache.gpu, &[&mirrored, &shade, &gloss])?,
            output: Reflections { mirrored, shade, gloss },
            plane: VertexArray::empty(&cache.gpu),
            dry: cache.pipeline(&stages, &[], State::SCREEN),
            wet: cache.pipeline(&stages, &["RAIN"], State::SCREEN),
        })
    }

    pub fn run(
        &self,
        frame: &Frame,
        scene: &Scene,
        gbuffer: &Gbuffer,
        lit: &LitScene,
        lights: &Lights,
        clouds: &Clouds,
    ) -> &Reflections {
        let pass = frame.pass(Pass::Reflections);
        self.target.clear_colour([0.0; 4]);
        let is_seen = frame.pool.eye().y > 0.0 && !scene.hides_outdoors;
        if !pass.is_skipped && is_seen {
            let trace = if frame.pool.params.weather.rain > 0.0 { &self.wet } else { &self.dry };
            trace.draw(&[gbuffer, lit, lights, clouds], &self.plane, 0..PLANE_VERTICES);
        }
        &self.output
    }
}
