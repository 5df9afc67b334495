//! Ray-marched clouds, and the sky's colour behind them, both downscaled.

use anyhow::Result;

use super::cloud_volume::CloudVolume;
use crate::gpu::{Binder, Format, Inputs, Sampler, State, shaders};
use crate::render::frame::Frame;
use crate::render::switches::Pass;
use crate::render::target::Target;
use crate::view::lights::sky::SkyLight;
use crate::view::resource_cache::{ResourceCache, ScreenShader};
use crate::view::scene::Scene;

pub(in crate::render) struct Clouds {
    /// With their depth, by which the OIT resolve sorts them when the eye is among them.
    picture: Target,
    /// The sky, with the clouds in it when they lie behind all else.
    far_sky: Target,
}

impl Inputs for Clouds {
    fn bind_to(&self, binder: &mut Binder) {
        binder.texture(Sampler::CloudPicture, &self.picture.texture);
        binder.texture(Sampler::FarSky, &self.far_sky.texture);
    }
}

pub(in crate::render) struct CloudPass {
    pub output: Clouds,
    march: ScreenShader,
    paint_sky: ScreenShader,
}

impl CloudPass {
    pub fn new(cache: &mut ResourceCache, size: [u32; 2]) -> Result<Self> {
        let target = || Target::new(&cache.gpu, size, cache.quality.cloud_shrink, Format::Rgba16F);
        Ok(Self {
            output: Clouds { picture: target()?, far_sky: target()? },
            march: cache.screen_shader(shaders::RENDER_CLOUDS_FRAG, &[], State::SCREEN)?,
            paint_sky: cache.screen_shader(shaders::RENDER_FAR_SKY_FRAG, &[], State::SCREEN)?,
        })
    }

    pub fn run(
        &self,
        frame: &Frame,
        scene: &Scene,
        volume: &CloudVolume,
        sky: &SkyLight,
    ) -> &Clouds {
        let (pass, Clouds { picture, far_sky }) = (frame.pass(Pass::Clouds), &self.output);
        if pass.is_skipped || !frame.pool.params.has_clouds || scene.hides_outdoors {
            picture.framebuffer.clear_colour([0.0; 4]);
        } else {
            picture.framebuffer.bind();
            self.march.draw(&[volume]);
        }
        far_sky.framebuffer.bind();
        self.paint_sky.draw(&[sky, &(Sampler::CloudPicture, &picture.texture)]);
        &self.output
    }
}
