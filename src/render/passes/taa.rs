//! Temporal anti-aliasing and upscaling: each pixel's motion, and its blend with its history.
//!
//! Memory traffic is most of its cost. So at full size both are one draw, and the vectors are never stored.

use anyhow::Result;

use super::gbuffer::{Gbuffer, GbufferPass};
use super::oit_resolve::Blended;
use super::sharpen::Sharpener;
use crate::gpu::{Filter, Format, Framebuffer, Inputs, Sampler, State, Texture, shaders};
use crate::render::frame::Frame;
use crate::render::switches::Pass;
use crate::view::history::History;
use crate::view::pool::Sizes;
use crate::view::resource_cache::{ResourceCache, ScreenShader};
use crate::view::scene::Scene;

pub(in crate::render) struct TaaPass(Method);

enum Method {
    Temporal(Box<Resources>),
    /// The other kinds of anti-aliasing gather samples only for a still camera.
    WhileStill(Box<Sharpener>),
}

/// What one frame writes, and the next reads.
struct Turn {
    history: Texture,
    /// Each pixel's motion and depth, packed by lib/motion_vectors.glsl.
    records: Texture,
    /// A framebuffer of `records` and `history`, or when upscaling, of `records` and the motion vectors.
    with_records: Framebuffer,
    history_alone: Framebuffer,
}

struct Resources {
    /// A framebuffer of the G-buffer's motion and depth, which translucent things draw over.
    motion_target: Framebuffer,
    front_depth: Texture,
    turns: [Turn; 2],
    /// The motion vectors, which are stored only when upscaling.
    vectors: Option<Texture>,
    accumulate: ScreenShader,
    find_vectors: ScreenShader,
    upscale: ScreenShader,
}

impl TaaPass {
    pub fn new(cache: &mut ResourceCache, sizes: Sizes, gbuffer: &GbufferPass) -> Result<Self> {
        let Some(motion) = &gbuffer.output.motion else {
            return Ok(Self(Method::WhileStill(Sharpener::new(cache, sizes)?.into())));
        };
        let gpu = &cache.gpu.clone();
        let vectors = (sizes.drawn != sizes.output)
            .then(|| Texture::flat(gpu, sizes.drawn, Format::Rgba16F, Filter::Nearest));
        let turn = || -> Result<Turn> {
            let history = Texture::flat(gpu, sizes.output, Format::Rgba16F, Filter::Linear);
            let records = Texture::flat(gpu, sizes.drawn, Format::R32Uint, Filter::Nearest);
            history.clear();
            records.clear();
            Ok(Turn {
                with_records: Framebuffer::new(
                    gpu,
                    &[vectors.as_ref().unwrap_or(&history), &records],
                )?,
                history_alone: Framebuffer::new(gpu, &[&history])?,
                history,
                records,
            })
        };
        Ok(Self(Method::Temporal(Box::new(Resources {
            motion_target: Framebuffer::new(gpu, &[motion, &gbuffer.depth_attachment])?,
            front_depth: gbuffer.depth_attachment.view(Filter::Nearest),
            turns: [turn()?, turn()?],
            vectors,
            accumulate: cache.screen_shader(shaders::RENDER_TAA_FRAG, &[], State::SCREEN),
            find_vectors: cache.screen_shader(
                shaders::RENDER_MOTION_VECTORS_FRAG,
                &[],
                State::SCREEN,
            ),
            upscale: cache.screen_shader(shaders::RENDER_TAA_FRAG, &["UPSCALES"], State::SCREEN),
        }))))
    }

    /// Returns what the frame that left this history has gathered, if it gathered any samples.
    pub fn last_output(&self, history: &History) -> Option<&Texture> {
        (history.gathered_frames > 0).then(|| match &self.0 {
            Method::Temporal(own) => &history.turns(&own.turns).1.history,
            Method::WhileStill(own) => &history.turns(&own.histories).1.texture,
        })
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
        let own = match &self.0 {
            _ if pass.is_skipped || !pool.accumulates => return blended.hdr,
            Method::WhileStill(own) => return own.run(&pool.history, blended.hdr),
            Method::Temporal(own) => own,
        };
        own.motion_target.bind();
        frame.draw_scene(scene, &[], |object, draws| object.translucent_motion(pool, draws));

        let (now, before) = pool.history.turns(&own.turns);
        let inputs: [&dyn Inputs; _] = [
            gbuffer,
            &blended,
            &(Sampler::FrontDepth, &own.front_depth),
            &(Sampler::PreviousRecords, &before.records),
            &(Sampler::HistoryMap, &before.history),
        ];
        now.with_records.bind();
        if let Some(vectors) = &own.vectors {
            own.find_vectors.draw(&inputs);
            now.history_alone.bind();
            own.upscale.draw(&[&inputs, &(Sampler::MotionVectors, vectors)]);
        } else {
            own.accumulate.draw(&inputs);
        }
        &now.history
    }
}
