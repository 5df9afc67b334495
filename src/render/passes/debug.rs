//! Shows one of the frame's buffers in place of the picture.

use crate::gpu::interface::ChoiceBlock;
use crate::gpu::{Inputs, State, shaders};
use crate::render::switches::Show;
use crate::render::target::Target;
use crate::view::pool::Pool;
use crate::view::resource_cache::{ResourceCache, ScreenShader};
use crate::view::scene::Scene;

pub(in crate::render) struct DebugPass {
    shader: ScreenShader,
    /// The shaders that show the diffuse light, outdoors and within an interior.
    light: [ScreenShader; 2],
}

impl DebugPass {
    pub fn new(cache: &mut ResourceCache) -> Self {
        let mut light = |source| cache.screen_shader(source, &["DIFFUSE_LIGHT"], State::SCREEN);
        Self {
            light: [light(shaders::VIEW_SUNLIGHT_FRAG), light(shaders::VIEW_INTERIOR_LIGHT_FRAG)],
            shader: cache.screen_shader(shaders::RENDER_DEBUG_FRAG, &[], State::SCREEN),
        }
    }

    /// `inputs` are all that the frame's passes have made.
    pub fn run<const N: usize>(
        &self,
        show: Show,
        pool: &Pool,
        scene: &mut Scene,
        picture: &Target,
        inputs: &[&dyn Inputs; N],
    ) {
        picture.framebuffer.bind();
        if show != Show::Light {
            return self.shader.draw(&[inputs, &ChoiceBlock { index: show as i32 }]);
        }
        self.light[0].draw(&[inputs]);
        for interior in scene.interior_light.list().filter(|_| scene.shows_interior) {
            self.light[1].draw(&[inputs, &interior.block(pool)]);
        }
    }
}
