//! Ambient occlusion and the shadow of the clouds, at half size.

use anyhow::Result;

use super::RenderPass;
use super::screen::Target;
use crate::gpu::interface::{UNIT_OCCLUSION, UNIT_SOURCE};
use crate::gpu::{Format, State, shaders};
use crate::view::pool::Pool;
use crate::view::scene::Scene;
use crate::view::workshop::{ScreenShader, Workshop};

const SHRINK: u32 = 2;

pub(super) struct Occlusion {
    noisy: Target,
    smooth: Target,
    gather: ScreenShader,
    blur: ScreenShader,
}

impl Occlusion {
    pub fn new(workshop: &mut Workshop, size: [u32; 2]) -> Result<Self> {
        Ok(Self {
            noisy: Target::new(&workshop.gpu, size, SHRINK, Format::Rgba16F)?,
            smooth: Target::new(&workshop.gpu, size, SHRINK, Format::Rgba8)?,
            gather: workshop.screen_shader(shaders::RENDER_OCCLUSION_FRAG, &[], State::SCREEN)?,
            blur: workshop.screen_shader(
                shaders::RENDER_OCCLUSION_BLUR_FRAG,
                &[],
                State::SCREEN,
            )?,
        })
    }
}

impl RenderPass for Occlusion {
    fn run(&mut self, _: &mut Scene, _: &Pool) {
        self.noisy.framebuffer.bind();
        self.gather.draw();
        self.smooth.framebuffer.bind();
        self.noisy.texture.bind(UNIT_SOURCE);
        self.blur.draw();
        self.smooth.texture.bind(UNIT_OCCLUSION);
    }

    fn skip(&mut self, _: &mut Scene, _: &Pool) {
        self.smooth.stand_in([1.0; 4], UNIT_OCCLUSION);
    }
}
