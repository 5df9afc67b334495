//! The order of the passes, and the flow of data between them.

use anyhow::Result;

use super::frame::Frame;
use super::passes::{
    BloomPass, CloudVolumePass, ExposurePass, LampClusterPass, Lights, ProbePass, ScreenPasses,
    ShadowPass,
};
use super::switches::{Layer, Pass, Show, Switches};
use super::timer::Timer;
use crate::game::camera::Camera;
use crate::geometry::math::Vec3;
use crate::gpu::{Framebuffer, Gpu};
use crate::view::history::History;
use crate::view::pool::{FrameParams, Pool, Sizes};
use crate::view::quality::Quality;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;

/// The number of frames in which a pixel gathers enough samples, at one sample a frame.
const SETTLING_FRAMES: f32 = 16.0;
const ONE_PIXEL: Sizes = Sizes { drawn: [1; 2], output: [1; 2] };

pub(crate) struct FrameRenderer {
    pub switches: Switches,
    pub timer: Timer,
    pub(super) quality: Quality,
    gpu: Gpu,
    cloud_volume: CloudVolumePass,
    shadows: ShadowPass,
    pub(super) probes: ProbePass,
    lamps: LampClusterPass,
    exposure: ExposurePass,
    /// What the next frame can reuse of the earlier ones.
    pub(super) history: Option<History>,
    /// Whether the last frame that was shown added its samples to the temporal history.
    has_accumulated: bool,
    pub(super) passes: ScreenPasses,
    /// The bloom of a whole picture, while its strips are drawn.
    pub(super) held_bloom: Option<BloomPass>,
    /// The camera that things are culled for, while the switches freeze it.
    culling_camera: Option<Camera>,
}

impl FrameRenderer {
    pub fn new(cache: &mut ResourceCache, size: [u32; 2]) -> Result<Self> {
        Ok(Self {
            switches: Switches::default(),
            timer: Timer::new(&cache.gpu),
            quality: cache.quality,
            gpu: cache.gpu.clone(),
            shadows: ShadowPass::new(cache)?,
            cloud_volume: CloudVolumePass::new(cache)?,
            probes: ProbePass::new(cache),
            lamps: LampClusterPass::new(&cache.gpu),
            exposure: ExposurePass::new(cache),
            history: None,
            has_accumulated: false,
            held_bloom: None,
            culling_camera: None,
            passes: ScreenPasses::new(cache, Sizes { drawn: size, output: size })?,
        })
    }

    pub fn resize(&mut self, cache: &mut ResourceCache, sizes: Sizes) -> Result<()> {
        if self.passes.sizes == sizes {
            return Ok(());
        }
        // The old targets are dropped first, since one set at 4K is over a gigabyte.
        if self.passes.sizes != ONE_PIXEL {
            self.passes = ScreenPasses::new(cache, ONE_PIXEL)?;
            cache.gpu.release_memory();
        }
        self.history = None;
        self.passes = ScreenPasses::new(cache, sizes)?;
        Ok(())
    }

    pub fn draw(&mut self, scene: &mut Scene, params: FrameParams) {
        let history = match self.history.filter(|_| !params.is_cut) {
            Some(history) => {
                let height = self.passes.sizes.output[1] as f32;
                history.after_moving(
                    params.motion_since(&history.camera) * height,
                    params.frame_seconds,
                )
            }
            None => History::none(params.camera, params.seconds),
        };
        self.draw_after(history, scene, params);
    }

    /// Draws the moment that has just been drawn again and again, until its pixels have all their samples.
    pub fn settle(&mut self, scene: &mut Scene, params: FrameParams) {
        let Sizes { drawn, output } = self.passes.sizes;
        let frames = (SETTLING_FRAMES * output[1] as f32 / drawn[1] as f32) as u32;
        let (quality, sharpens) = (self.quality, self.is_sharpening());
        let is_unsettled = |history: &History| match quality.is_temporal() || sharpens {
            true => history.gathered_frames < frames,
            false => history.age < quality.cloud_stride().pow(2),
        };
        while let Some(history) = self.history.filter(is_unsettled) {
            let params = FrameParams { shift: Vec3::zeros(), ..params.clone() };
            self.draw_after(history.settling(), scene, params);
        }
    }

    /// Says whether a still camera is sharpening a picture that is drawn smaller.
    pub fn is_sharpening(&self) -> bool {
        let Sizes { drawn, output } = self.passes.sizes;
        drawn != output && self.history.is_some_and(|history| history.is_still())
    }

    fn draw_after(&mut self, history: History, scene: &mut Scene, mut params: FrameParams) {
        // The light is shown to be compared with a path tracer's, which is given no clouds.
        params.has_clouds &= self.switches.show != Some(Show::Light);
        self.culling_camera =
            self.culling_camera.or(Some(params.camera)).filter(|_| self.switches.freezes_culling);
        let mut pool = Pool::new(params, history, self.quality, self.passes.sizes);
        self.culling_camera.inspect(|camera| pool.cull_from(camera));
        self.run(scene, &pool);
        self.has_accumulated = pool.accumulates;
        self.history =
            Some(history.next(pool.params.camera, pool.params.seconds, pool.accumulates));
    }

    /// Runs the passes of one frame. A scene with no sky draws nothing.
    pub(super) fn run(&mut self, scene: &mut Scene, pool: &Pool) {
        let Some(sky) = &scene.sky.list().next().map(|sky| sky.light.clone()) else { return };
        let passes = &self.passes;
        self.gpu.begin_frame();
        self.gpu.bind_for_frame(&pool.block(passes.gbuffer.sample_offsets));
        let frame = &Frame::begin(&self.gpu, pool, &self.switches, &mut self.timer);

        let update = frame.pass(Pass::Update);
        if !update.is_skipped {
            scene.each(|object| object.update(pool));
        }
        let is_unused = update.is_skipped || self.switches.skip.contains(&Pass::Bounce);
        let probes = self.probes.run(pool, scene, is_unused);
        let cloud_volume = self.cloud_volume.run(frame, update);
        let clouds = &passes.clouds.run(frame, scene, cloud_volume, sky);
        let shadows = &self.shadows.run(frame, scene, cloud_volume);
        let gbuffer = passes.gbuffer.run(frame, scene);
        let occlusion = passes.ssao.run(frame, gbuffer, cloud_volume);
        let bounce = passes.bounce.run(frame, gbuffer, probes, sky);
        let lights = &Lights { sky, shadows, probes, lamps: self.lamps.run(frame, &scene.lamps) };
        let lit = passes.lighting.run(frame, scene, gbuffer, lights, (occlusion, bounce), clouds);
        let mirrored = passes.reflections.run(frame, scene, gbuffer, lit, lights, clouds);
        let haze = passes.haze.run(frame, scene, gbuffer, shadows);
        let lists = passes.oit_build.run(frame, scene, gbuffer, lit, lights, mirrored);
        let blended =
            passes.oit_resolve.run(frame, scene, gbuffer, lit, lists, sky, clouds, mirrored, haze);
        let hdr = passes.taa.run(frame, scene, gbuffer, blended);
        let adaptation = self.exposure.run(frame, hdr);
        let bloom = passes.bloom.run(frame, hdr);
        let bloom = self.held_bloom.as_ref().map_or(bloom, BloomPass::output);
        let picture = passes.post.run(frame, hdr, bloom, adaptation, gbuffer);
        if let Some(point) = self.switches.pointer {
            passes.layer_list.run(frame, point, lists);
        }

        if let Some(show) = self.switches.show {
            passes.debug.run(
                show,
                pool,
                scene,
                picture,
                &[gbuffer, lights, occlusion, bounce, lists],
            );
        }
    }

    /// Returns the translucent layers under the switches' pointer, from the nearest, once the GPU has listed them.
    pub fn take_layers(&self) -> Option<Vec<Layer>> {
        self.passes.layer_list.take()
    }

    /// Returns the framebuffer that holds the last frame's picture.
    pub fn picture(&self) -> &Framebuffer {
        &self.passes.post.target(self.has_accumulated).framebuffer
    }
}
