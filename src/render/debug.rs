//! Shows one ingredient of the frame in place of the picture.

use anyhow::Result;

use super::switches::Show;
use crate::gpu::interface::ChoiceBlock;
use crate::gpu::{Framebuffer, State, Uniforms, shaders};
use crate::view::workshop::{ScreenShader, Workshop};

pub(super) struct DebugView {
    choice: Uniforms<ChoiceBlock>,
    shader: ScreenShader,
}

impl DebugView {
    pub fn new(workshop: &mut Workshop) -> Result<Self> {
        Ok(Self {
            choice: Uniforms::zeroed(&workshop.gpu),
            shader: workshop.screen_shader(shaders::RENDER_DEBUG_FRAG, &[], State::SCREEN)?,
        })
    }

    pub fn draw(&self, show: Show, target: &Framebuffer) {
        target.bind();
        self.choice.set_and_bind(&ChoiceBlock { index: show as i32 });
        self.shader.draw();
    }
}
