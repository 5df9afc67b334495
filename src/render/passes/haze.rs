//! Shafts of light: how much of the haze along each ray is in the sun, downscaled.

use anyhow::Result;

use super::gbuffer::Gbuffer;
use super::shadows::ShadowMaps;
use crate::gpu::interface::HAZE_SHRINK;
use crate::gpu::{Binder, Format, Inputs, Sampler, State, shaders};
use crate::render::frame::Frame;
use crate::render::switches::Pass;
use crate::render::target::Target;
use crate::view::resource_cache::{ResourceCache, ScreenShader};
use crate::view::scene::Scene;

pub(in crate::render) struct Haze(Target);

impl Inputs for Haze {
    fn bind_to(&self, binder: &mut Binder) {
        binder.texture(Sampler::HazeMap, &self.0.texture);
    }
}

pub(in crate::render) struct HazePass {
    pub output: Haze,
    march: Option<ScreenShader>,
}

impl HazePass {
    pub fn new(cache: &mut ResourceCache, size: [u32; 2]) -> Result<Self> {
        let march = (cache.quality.haze_steps > 0)
            .then(|| cache.screen_shader(shaders::RENDER_HAZE_FRAG, &[], State::SCREEN));
        Ok(Self { march, output: Haze(Target::new(&cache.gpu, size, HAZE_SHRINK, Format::R8)?) })
    }

    pub fn run(
        &self,
        frame: &Frame,
        scene: &Scene,
        gbuffer: &Gbuffer,
        shadows: &ShadowMaps,
    ) -> &Haze {
        let (pass, target) = (frame.pass(Pass::Haze), &self.output.0.framebuffer);
        match &self.march {
            Some(march) if !pass.is_skipped && !scene.hides_outdoors => {
                target.bind();
                march.draw(&[gbuffer, shadows]);
            }
            _ => target.clear_colour([0.0; 4]),
        }
        &self.output
    }
}
