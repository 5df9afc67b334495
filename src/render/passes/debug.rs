//! Shows one of the frame's buffers in place of the picture.

use super::gbuffer::Gbuffer;
use super::oit_build::OitLists;
use super::shadows::ShadowMaps;
use super::ssao::Occlusion;
use crate::gpu::interface::ChoiceBlock;
use crate::gpu::{State, shaders};
use crate::render::switches::Show;
use crate::render::target::Target;
use crate::view::resource_cache::{ResourceCache, ScreenShader};

pub(in crate::render) struct DebugPass {
    shader: ScreenShader,
}

impl DebugPass {
    pub fn new(cache: &mut ResourceCache) -> Self {
        Self { shader: cache.screen_shader(shaders::RENDER_DEBUG_FRAG, &[], State::SCREEN) }
    }

    pub fn run(
        &self,
        show: Show,
        picture: &Target,
        gbuffer: &Gbuffer,
        shadows: &ShadowMaps,
        occlusion: &Occlusion,
        lists: &OitLists,
    ) {
        picture.framebuffer.bind();
        self.shader.draw(&[
            &ChoiceBlock { index: show as i32 },
            gbuffer,
            shadows,
            occlusion,
            lists,
        ]);
    }
}
