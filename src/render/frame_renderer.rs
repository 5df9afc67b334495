//! The order of the passes, and the flow of data between them.

use anyhow::Result;

use super::frame::Frame;
use super::passes::{CloudVolumePass, ScreenPasses, ShadowPass};
use super::switches::{Pass, Show, Switches};
use super::timer::Timer;
use crate::gpu::interface::{FrameBlock, ViewBlock};
use crate::gpu::{Framebuffer, Uniforms};
use crate::view::pool::{FrameParams, Pool};
use crate::view::quality::Quality;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;

pub(crate) struct FrameRenderer {
    pub switches: Switches,
    pub timer: Timer,
    pub(super) quality: Quality,
    uniforms: Uniforms<FrameBlock>,
    camera: Uniforms<ViewBlock>,
    cloud_volume: CloudVolumePass,
    shadows: ShadowPass,
    pub(super) passes: ScreenPasses,
}

impl FrameRenderer {
    pub fn new(cache: &mut ResourceCache, size: [u32; 2]) -> Result<Self> {
        Ok(Self {
            switches: Switches::default(),
            timer: Timer::new(&cache.gpu),
            quality: cache.quality,
            uniforms: Uniforms::zeroed(&cache.gpu),
            camera: Uniforms::zeroed(&cache.gpu),
            shadows: ShadowPass::new(cache)?,
            cloud_volume: CloudVolumePass::new(cache)?,
            passes: ScreenPasses::new(cache, size)?,
        })
    }

    pub fn resize(&mut self, cache: &mut ResourceCache, size: [u32; 2]) -> Result<()> {
        if self.passes.size != size {
            self.passes = ScreenPasses::new(cache, size)?;
            cache.gpu.release_memory();
        }
        Ok(())
    }

    pub fn draw(&mut self, scene: &mut Scene, params: FrameParams) {
        let wireframe = self.switches.show == Some(Show::Wireframe);
        self.run(scene, &Pool::new(params, self.quality, self.passes.size, wireframe));
    }

    /// The frame. A scene with no sky draws nothing.
    pub(super) fn run(&mut self, scene: &mut Scene, pool: &Pool) {
        let Some(sky) = &scene.sky.list().next().map(|sky| sky.light.clone()) else { return };
        let passes = &self.passes;
        self.uniforms.set_and_bind(&pool.block(passes.gbuffer.sample_offsets));
        self.camera.set(&ViewBlock { clip_from_world: pool.clip_from_world });
        let frame = &Frame::begin(pool, &self.camera, &self.switches, &mut self.timer);

        let update = frame.pass(Pass::Update);
        if !update.is_skipped {
            scene.each(|object| object.update(pool));
        }
        let cloud_volume = self.cloud_volume.run(update, pool);
        let clouds = passes.clouds.run(frame, scene, cloud_volume, sky);
        let shadows = self.shadows.run(frame, scene, cloud_volume);
        let gbuffer = passes.gbuffer.run(frame, scene);
        let occlusion = passes.ssao.run(frame, gbuffer, cloud_volume);
        let lit = passes.lighting.run(frame, scene, gbuffer, &shadows, occlusion, sky, clouds);
        let reflections = passes.reflections.run(frame, scene, gbuffer, lit, &shadows, sky, clouds);
        let lists = passes.oit_build.run(frame, scene, gbuffer, lit, &shadows, sky, reflections);
        let hdr = passes.oit_resolve.run(frame, scene, gbuffer, lit, lists, sky, clouds);
        let bloom = passes.bloom.run(frame, hdr);
        let picture = passes.post.run(frame, hdr, bloom);

        if let Some(show) = self.switches.show {
            passes.debug.run(show, picture, gbuffer, &shadows, occlusion, lists);
        }
    }

    /// Where the last frame's picture is.
    pub fn picture(&self) -> &Framebuffer {
        &self.passes.post.picture.framebuffer
    }
}
