//! Ambient occlusion and the shadow of the clouds, at half size.

use anyhow::Result;

use super::RenderPass;
use super::screen::Target;
use crate::gpu::interface::{OCCLUSION_SHRINK, UNIT_OCCLUSION};
use crate::gpu::{Format, State, shaders};
use crate::view::pool::Pool;
use crate::view::scene::Scene;
use crate::view::workshop::{ScreenShader, Workshop};

pub(super) struct Occlusion {
    openness: Target,
    gather: ScreenShader,
}

impl Occlusion {
    pub fn new(workshop: &mut Workshop, size: [u32; 2]) -> Result<Self> {
        Ok(Self {
            openness: Target::new(&workshop.gpu, size, OCCLUSION_SHRINK, Format::Rgba8)?,
            gather: workshop.screen_shader(shaders::RENDER_OCCLUSION_FRAG, &[], State::SCREEN)?,
        })
    }
}

impl RenderPass for Occlusion {
    fn run(&mut self, _: &mut Scene, _: &Pool) {
        self.openness.framebuffer.bind();
        self.gather.draw();
        self.openness.texture.bind(UNIT_OCCLUSION);
    }

    fn skip(&mut self, _: &mut Scene, _: &Pool) {
        self.openness.stand_in([1.0; 4], UNIT_OCCLUSION);
    }
}
