//! Ambient occlusion, contact shadows and the shadow of the clouds, at half size.

use anyhow::Result;

use super::cloud_volume::CloudVolume;
use super::gbuffer::Gbuffer;
use crate::gpu::interface::OCCLUSION_SHRINK;
use crate::gpu::{Binder, Format, Inputs, Sampler, State, shaders};
use crate::render::frame::Frame;
use crate::render::switches::Pass;
use crate::render::target::Target;
use crate::view::resource_cache::{ResourceCache, ScreenShader};

pub(in crate::render) struct Occlusion(Target);

impl Inputs for Occlusion {
    fn bind_to(&self, binder: &mut Binder) {
        binder.texture(Sampler::OcclusionMap, &self.0.texture);
    }
}

pub(in crate::render) struct SsaoPass {
    output: Occlusion,
    shader: ScreenShader,
}

impl SsaoPass {
    pub fn new(cache: &mut ResourceCache, size: [u32; 2]) -> Result<Self> {
        Ok(Self {
            output: Occlusion(Target::new(&cache.gpu, size, OCCLUSION_SHRINK, Format::Rgba8)?),
            shader: cache.screen_shader(shaders::RENDER_OCCLUSION_FRAG, &[], State::SCREEN),
        })
    }

    pub fn run(&self, frame: &Frame, gbuffer: &Gbuffer, clouds: &CloudVolume) -> &Occlusion {
        let (pass, target) = (frame.pass(Pass::Occlusion), &self.output.0.framebuffer);
        if pass.is_skipped {
            target.clear_colour([1.0; 4]);
        } else {
            target.bind();
            self.shader.draw(&[gbuffer, clouds]);
        }
        &self.output
    }
}
