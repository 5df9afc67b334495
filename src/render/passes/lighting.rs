//! Deferred lighting: the sky, the sun and every lamp add their light to the G-buffer's surfaces.

use anyhow::Result;

use super::bounce::Bounce;
use super::clouds::Clouds;
use super::gbuffer::Gbuffer;
use super::lights::Lights;
use super::ssao::Occlusion;
use crate::gpu::{Binder, Filter, Format, Framebuffer, Inputs, Sampler, Texture};
use crate::render::frame::Frame;
use crate::render::switches::Pass;
use crate::render::target::{Target, per_sample};
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;

/// The opaque scene in linear light, with a texel for each sample.
pub(in crate::render) struct LitScene(pub Target);

impl Inputs for LitScene {
    fn bind_to(&self, binder: &mut Binder) {
        binder.texture(Sampler::LitScene, &self.0.texture);
    }
}

pub(in crate::render) struct LightingPass {
    pub output: LitScene,
    /// The output with the G-buffer's depth attached, by which each light picks its pixels.
    target: Framebuffer,
}

impl LightingPass {
    pub fn new(cache: &ResourceCache, depth: &Texture) -> Result<Self> {
        let lit = per_sample(cache, depth.size(), Format::Rgba16F, Filter::Linear);
        let target = Framebuffer::new(&cache.gpu, &[&lit, depth])?;
        Ok(Self { output: LitScene(Target::of(&cache.gpu, lit)?), target })
    }

    pub fn run(
        &self,
        frame: &Frame,
        scene: &mut Scene,
        gbuffer: &Gbuffer,
        lights: &Lights,
        (occlusion, bounce): (&Occlusion, &Bounce),
        clouds: &Clouds,
    ) -> &LitScene {
        let pass = frame.pass(Pass::Lighting);
        self.target.bind();
        // Outdoors, the sky and the sun paint every pixel between them.
        if pass.is_skipped || scene.hides_outdoors {
            self.target.clear_colour([0.0; 4]);
        }
        if !pass.is_skipped {
            let inputs: [&dyn Inputs; _] = [gbuffer, lights, occlusion, bounce, clouds];
            scene.each(|object| object.illuminate(frame.pool, &inputs));
        }
        &self.output
    }
}
