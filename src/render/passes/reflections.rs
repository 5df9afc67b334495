//! Screen-space reflections in a still sea, and the shadows on it, downscaled.

use anyhow::Result;

use super::clouds::Clouds;
use super::gbuffer::Gbuffer;
use super::lighting::LitScene;
use super::shadows::ShadowMaps;
use crate::gpu::interface::REFLECTION_SHRINK;
use crate::gpu::{
    Binder, Filter, Format, Framebuffer, Inputs, Pipeline, Sampler, State, Texture, VertexArray,
    shaders,
};
use crate::render::frame::Frame;
use crate::render::switches::Pass;
use crate::view::lights::sky::SkyLight;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;

/// Those of render/sea_plane.vert.
const PLANE_VERTICES: u32 = 12;

pub(in crate::render) struct Reflections {
    mirrored: Texture,
    conditions: Texture,
}

impl Inputs for Reflections {
    fn bind_to(&self, binder: &mut Binder) {
        binder.texture(Sampler::ReflectionMap, &self.mirrored);
        binder.texture(Sampler::SeaConditions, &self.conditions);
    }
}

pub(in crate::render) struct ReflectionPass {
    output: Reflections,
    target: Framebuffer,
    plane: VertexArray,
    trace: Pipeline,
}

impl ReflectionPass {
    pub fn new(cache: &mut ResourceCache, size: [u32; 2]) -> Result<Self> {
        let stages = [shaders::RENDER_SEA_PLANE_VERT, shaders::RENDER_REFLECTION_FRAG];
        let size = size.map(|side| side.div_ceil(REFLECTION_SHRINK));
        let [mirrored, conditions] = [Format::Rgba16F, Format::Rgba8]
            .map(|format| Texture::flat(&cache.gpu, size, format, Filter::Linear));
        Ok(Self {
            target: Framebuffer::new(&cache.gpu, &[&mirrored, &conditions])?,
            output: Reflections { mirrored, conditions },
            plane: VertexArray::empty(&cache.gpu),
            trace: cache.pipeline(&stages, &[], State::SCREEN)?,
        })
    }

    #[expect(clippy::too_many_arguments, reason = "the signature lists what the pass reads")]
    pub fn run(
        &self,
        frame: &Frame,
        scene: &mut Scene,
        gbuffer: &Gbuffer,
        lit: &LitScene,
        shadows: &ShadowMaps,
        sky: &SkyLight,
        clouds: &Clouds,
    ) -> &Reflections {
        let pass = frame.pass(Pass::Reflections);
        self.target.clear_colour([0.0; 4]);
        let is_seen = frame.pool.eye().y > 0.0 && !scene.hides_outdoors;
        if !pass.is_skipped
            && is_seen
            && let Some(sea) = scene.water.list().next()
        {
            let depths = (Sampler::SeaDepths, &*sea.depths);
            self.trace.bind(&[gbuffer, lit, shadows, sky, clouds, &depths]);
            self.plane.draw(0..PLANE_VERTICES, 0..1);
        }
        &self.output
    }
}
