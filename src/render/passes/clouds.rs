//! Ray-marched clouds, and the sky's colour behind them, both downscaled.

use std::rc::Rc;

use anyhow::Result;

use super::cloud_volume::CloudVolume;
use crate::gpu::{Binder, Format, Framebuffer, Inputs, Sampler, State, Texture, shaders};
use crate::render::frame::Frame;
use crate::render::switches::Pass;
use crate::render::target::{Target, pair};
use crate::view::history::History;
use crate::view::lights::sky::SkyLight;
use crate::view::resource_cache::{ResourceCache, ScreenShader};
use crate::view::scene::Scene;

pub(in crate::render) struct Clouds<'a> {
    /// The clouds with their depth, by which the OIT resolve sorts them when the eye is among them.
    picture: &'a Texture,
    /// The sky, with the clouds in it when they lie behind all else.
    far_sky: &'a Texture,
}

impl Inputs for Clouds<'_> {
    fn bind_to(&self, binder: &mut Binder) {
        binder.texture(Sampler::CloudPicture, self.picture);
        binder.texture(Sampler::FarSky, self.far_sky);
    }
}

/// The resources for reprojection. Rays are marched into a smaller target, from which one draw fills both the
/// picture and the far sky.
struct Reprojection {
    marched: Target,
    /// A framebuffer for each of the two pictures, with the far sky as its second attachment.
    targets: [Framebuffer; 2],
    shader: ScreenShader,
}

pub(in crate::render) struct CloudPass {
    pictures: [Target; 2],
    far_sky: Target,
    noise: Rc<Texture>,
    march: ScreenShader,
    reprojection: Option<Reprojection>,
    paint_sky: ScreenShader,
}

impl CloudPass {
    pub fn new(cache: &mut ResourceCache, size: [u32; 2]) -> Result<Self> {
        let (gpu, quality) = (cache.gpu.clone(), cache.quality);
        let size = size.map(|side| side.div_ceil(quality.cloud_shrink));
        let (pictures, far_sky) = (pair(&gpu, size)?, Target::new(&gpu, size, 1, Format::Rgba16F)?);
        let with_sky =
            |picture: &Target| Framebuffer::new(&gpu, &[&picture.texture, &far_sky.texture]);
        let mut reprojection = None;
        if quality.reprojects_clouds {
            reprojection = Some(Reprojection {
                marched: Target::new(&gpu, size, quality.cloud_stride(), Format::Rgba16F)?,
                targets: [with_sky(&pictures[0])?, with_sky(&pictures[1])?],
                shader: cache.screen_shader(
                    shaders::RENDER_CLOUD_REPROJECTION_FRAG,
                    &[],
                    State::SCREEN,
                ),
            });
        }
        Ok(Self {
            pictures,
            far_sky,
            noise: cache.data_texture("noise.png")?,
            march: cache.screen_shader(shaders::RENDER_CLOUDS_FRAG, &[], State::SCREEN),
            reprojection,
            paint_sky: cache.screen_shader(shaders::RENDER_FAR_SKY_FRAG, &[], State::SCREEN),
        })
    }

    pub fn run(
        &self,
        frame: &Frame,
        scene: &Scene,
        volume: &CloudVolume,
        sky: &SkyLight,
    ) -> Clouds<'_> {
        let (pass, history) = (frame.pass(Pass::Clouds), &frame.pool.history);
        let (picture, previous) = history.turns(&self.pictures);
        let march_into = |target: &Target| {
            target.framebuffer.bind();
            self.march.draw(&[volume, &(Sampler::NoiseMap, &*self.noise)]);
        };
        if pass.is_skipped || !frame.pool.params.has_clouds || scene.hides_outdoors {
            picture.framebuffer.clear_colour([0.0; 4]);
            self.paint_far_sky(sky, picture);
        } else if let Some(Reprojection { marched, targets, shader }) = &self.reprojection {
            march_into(marched);
            history.turns(targets).0.bind();
            shader.draw(&[
                sky,
                &(Sampler::MarchedClouds, &marched.texture),
                &(Sampler::CloudPicture, &previous.texture),
            ]);
        } else {
            march_into(picture);
            self.paint_far_sky(sky, picture);
        }
        self.output(history)
    }

    fn paint_far_sky(&self, sky: &SkyLight, clouds: &Target) {
        self.far_sky.framebuffer.bind();
        self.paint_sky.draw(&[sky, &(Sampler::CloudPicture, &clouds.texture)]);
    }

    /// Returns what [`Self::run`] returns in a frame with this history.
    pub fn output(&self, history: &History) -> Clouds<'_> {
        Clouds { picture: &history.turns(&self.pictures).0.texture, far_sky: &self.far_sky.texture }
    }
}
