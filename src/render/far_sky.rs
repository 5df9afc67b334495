//! The sky's colour, drawn as small as the clouds and joined with those that lie behind all else.

use anyhow::Result;

use super::RenderPass;
use super::screen::Target;
use crate::gpu::interface::UNIT_FAR_SKY;
use crate::gpu::{Format, State, shaders};
use crate::view::pool::Pool;
use crate::view::scene::Scene;
use crate::view::workshop::{ScreenShader, Workshop};

pub(super) struct FarSky {
    picture: Target,
    paint: ScreenShader,
}

impl FarSky {
    pub fn new(workshop: &mut Workshop, size: [u32; 2]) -> Result<Self> {
        let shrink = workshop.quality.cloud_shrink;
        Ok(Self {
            picture: Target::new(&workshop.gpu, size, shrink, Format::Rgba16F)?,
            paint: workshop.screen_shader(shaders::RENDER_FAR_SKY_FRAG, &[], State::SCREEN)?,
        })
    }
}

impl RenderPass for FarSky {
    fn run(&mut self, _: &mut Scene, _: &Pool) {
        self.picture.framebuffer.bind();
        self.paint.draw();
        self.picture.texture.bind(UNIT_FAR_SKY);
    }

    /// The sky stays when its clouds go.
    fn skip(&mut self, scene: &mut Scene, pool: &Pool) {
        self.run(scene, pool);
    }
}
