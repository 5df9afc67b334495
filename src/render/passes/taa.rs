//! Temporal anti-aliasing and upscaling: first each pixel's motion, and then its blend with its history.

use anyhow::Result;

use super::gbuffer::{Gbuffer, GbufferPass};
use super::oit_resolve::Blended;
use crate::gpu::{Filter, Framebuffer, Sampler, State, Texture, shaders};
use crate::render::frame::Frame;
use crate::render::switches::Pass;
use crate::render::target::{Target, pair};
use crate::view::pool::Sizes;
use crate::view::resource_cache::{ResourceCache, ScreenShader};
use crate::view::scene::Scene;

/// It is empty unless the quality asks for it.
pub(in crate::render) struct TaaPass(Option<Resources>);

struct Resources {
    /// The G-buffer's motion and its depth attachment, which translucent things draw over.
    motion_target: Framebuffer,
    front_depth: Texture,
    vectors: [Target; 2],
    history: [Target; 2],
    find_vectors: ScreenShader,
    accumulate: ScreenShader,
}

impl TaaPass {
    pub fn new(cache: &mut ResourceCache, sizes: Sizes, gbuffer: &GbufferPass) -> Result<Self> {
        let Some(motion) = &gbuffer.output.motion else { return Ok(Self(None)) };
        Ok(Self(Some(Resources {
            motion_target: Framebuffer::new(&cache.gpu, &[motion, &gbuffer.depth_attachment])?,
            front_depth: gbuffer.depth_attachment.view(Filter::Nearest),
            vectors: pair(&cache.gpu, sizes.drawn, Filter::Nearest)?,
            history: pair(&cache.gpu, sizes.output, Filter::Linear)?,
            find_vectors: cache.screen_shader(
                shaders::RENDER_MOTION_VECTORS_FRAG,
                &[],
                State::SCREEN,
            ),
            accumulate: cache.screen_shader(shaders::RENDER_TAA_FRAG, &[], State::SCREEN),
        })))
    }

    /// What the frame before one with this history has returned.
    #[cfg(test)]
    pub fn last_output(&self, history: &crate::view::history::History) -> Option<&Texture> {
        self.0.as_ref().map(|own| &history.turns(&own.history).1.texture)
    }

    /// Returns the scene in linear light, at the size of the output.
    pub fn run<'a>(
        &'a self,
        frame: &Frame,
        scene: &mut Scene,
        gbuffer: &Gbuffer,
        blended: Blended<'a>,
    ) -> &'a Texture {
        let (pass, pool) = (frame.pass(Pass::Taa), frame.pool);
        let Some(own) = self.0.as_ref().filter(|_| !pass.is_skipped) else { return blended.hdr };
        own.motion_target.bind();
        frame.draw_scene(scene, &[], |object, draws| object.translucent_motion(pool, draws));

        let (vectors, previous) = pool.history.turns(&own.vectors);
        vectors.framebuffer.bind();
        own.find_vectors.draw(&[
            gbuffer,
            &blended,
            &(Sampler::FrontDepth, &own.front_depth),
            &(Sampler::PreviousVectors, &previous.texture),
        ]);

        let (output, history) = pool.history.turns(&own.history);
        output.framebuffer.bind();
        own.accumulate.draw(&[
            &blended,
            &(Sampler::MotionVectors, &vectors.texture),
            &(Sampler::HistoryMap, &history.texture),
        ]);
        &output.texture
    }
}
