//! A small picture of the clouds, with their depth. The far sky takes it in; or,
//! from among the clouds, the OIT resolve sorts it among the layers.

use anyhow::Result;

use super::RenderPass;
use super::screen::Target;
use crate::gpu::interface::UNIT_CLOUDS;
use crate::gpu::{Format, State, shaders};
use crate::view::pool::Pool;
use crate::view::scene::Scene;
use crate::view::workshop::{ScreenShader, Workshop};

pub(super) struct Clouds {
    picture: Target,
    march: ScreenShader,
}

impl Clouds {
    pub fn new(workshop: &mut Workshop, size: [u32; 2]) -> Result<Self> {
        let shrink = workshop.quality.cloud_shrink;
        Ok(Self {
            picture: Target::new(&workshop.gpu, size, shrink, Format::Rgba16F)?,
            march: workshop.screen_shader(shaders::RENDER_CLOUDS_FRAG, &[], State::SCREEN)?,
        })
    }
}

impl RenderPass for Clouds {
    fn run(&mut self, scene: &mut Scene, pool: &Pool) {
        if !pool.outlook.has_clouds || scene.hides_outdoors {
            return self.skip(scene, pool);
        }
        self.picture.framebuffer.bind();
        self.march.draw();
        self.picture.texture.bind(UNIT_CLOUDS);
    }

    fn skip(&mut self, _: &mut Scene, _: &Pool) {
        self.picture.stand_in([0.0; 4], UNIT_CLOUDS);
    }
}
