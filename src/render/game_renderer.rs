//! All that turns snapshots of the game into pictures: the stage, and the renderer that draws it.

use anyhow::{Result, ensure};

use super::frame_renderer::FrameRenderer;
use super::screenshot::PendingScreenshot;
use super::target::Target;
use crate::assets::skybox::Skybox;
use crate::game::craft::Craft;
use crate::game::event::Effect;
use crate::game::snapshot::Snapshot;
use crate::game::world::World;
use crate::gpu::interface::MSAA_SAMPLES;
use crate::gpu::{Format, Gpu};
use crate::view::history::History;
use crate::view::pool::{FrameParams, Sizes, Strip};
use crate::view::quality::Quality;
use crate::view::resource_cache::ResourceCache;
use crate::view::stage::Stage;
use crate::view::terrain::terrain_jobs::TerrainJobs;

pub(crate) struct GameRenderer {
    pub cache: ResourceCache,
    pub stage: Stage,
    pub frame: FrameRenderer,
    /// The size of the window or the file. The world may be drawn smaller than this.
    size: [u32; 2],
    /// The moment that was drawn last.
    pub(super) params: Option<FrameParams>,
    /// The real time from the last frame to the next, in seconds. It drives the eye's adaptation, and the time until a
    /// camera counts as still.
    pub frame_seconds: f32,
    /// Whether the first frame of each sea, and of the boards, is followed by the shader warm-up. Single pictures have
    /// no need of one, and wait for their bounced light instead.
    pub warms_up: bool,
    is_cold: bool,
    /// The part of the picture that the next frame draws.
    pub(super) strip: Strip,
}

impl GameRenderer {
    pub fn new(
        gpu: &Gpu,
        quality: Quality,
        world: &World,
        skybox: Option<&Skybox>,
        progress: &mut dyn FnMut(f32),
    ) -> Result<Self> {
        ensure!(
            !quality.is_multisampled() || gpu.max_samples() >= MSAA_SAMPLES,
            "this driver has no {MSAA_SAMPLES}× MSAA; use --anti-aliasing post"
        );
        let (mut cache, size) = (ResourceCache::new(gpu, quality), [1, 1]);
        let terrain = TerrainJobs::start(world, quality.detail);
        progress(0.05);
        let frame = FrameRenderer::new(&mut cache, size)?;
        let stage = Stage::new(&mut cache, world, terrain, skybox, progress)?;
        Ok(Self {
            frame,
            stage,
            cache,
            size,
            params: None,
            frame_seconds: 1.0 / 60.0,
            warms_up: false,
            is_cold: true,
            strip: Strip::WHOLE,
        })
    }

    /// Draws a frame of `snapshot`. `effects` are those that have happened since the last snapshot was drawn.
    pub fn draw(&mut self, snapshot: &Snapshot, effects: &[Effect], size: [u32; 2]) -> Result<()> {
        let most = self.cache.gpu.max_texture_size();
        ensure!(
            size.iter().all(|side| *side <= most),
            "this driver draws at most {most} pixels a side"
        );
        self.size = size;
        let drawn = self.drawn_size(size);
        self.frame.resize(&mut self.cache, Sizes { drawn, output: drawn.max(size) })?;
        self.is_cold |= self.stage.prepare(&mut self.cache, snapshot)?;
        self.cache.finish_programs()?;
        let params = self.params.insert(self.stage.set(snapshot, effects, self.frame_seconds));
        params.strip = self.strip;
        self.frame.probes.waits = !self.warms_up;
        self.frame.draw(&mut self.stage.scene, params.clone());
        if self.warms_up && std::mem::take(&mut self.is_cold) {
            self.frame.warm_up(&self.cache.gpu, &mut self.stage.scene, params.clone());
        }
        Ok(())
    }

    /// Builds again each program whose text has changed in the checkout, and drops what the old ones drew.
    pub fn reload_programs(&mut self) -> Result<()> {
        self.cache.reload_programs()?;
        self.stage.scene.forget_shadows();
        self.forget_history();
        Ok(())
    }

    /// Makes the objects of the sea in `snapshot` anew. If that fails, the next frame tries with its own snapshot.
    pub fn restage(&mut self, snapshot: &Snapshot) -> Result<()> {
        self.stage.invalidate();
        self.stage
            .prepare(&mut self.cache, snapshot)
            .map(drop)
            .inspect_err(|_| self.stage.invalidate())
    }

    /// Goes on drawing the last frame until it is fit to keep. In steady play it already is.
    pub fn settle(&mut self) {
        if let Some(params) = &self.params {
            self.frame.settle(&mut self.stage.scene, params.clone());
        }
    }

    /// Settles the last frame as if its camera had long been still, so that it has full detail at any scale.
    pub fn sharpen(&mut self) {
        self.frame.history = self.frame.history.map(History::held_still);
        self.settle();
    }

    /// Returns the size that the world is drawn at, for a window or a file of `size`.
    pub fn drawn_size(&self, size: [u32; 2]) -> [u32; 2] {
        let most = self.cache.gpu.max_texture_size();
        self.cache.quality.drawn_size(size).map(|side| side.min(most))
    }

    /// Makes the next frame begin with no history, as after a cut.
    pub fn forget_history(&mut self) {
        self.frame.history = None;
    }

    pub fn refit(&mut self, craft: &Craft) -> Result<()> {
        self.stage.refit(&mut self.cache, craft)
    }

    /// Copies the last frame to the window, and makes the window the target.
    pub fn present(&self) {
        self.frame.picture().present(self.size);
    }

    /// Starts to read the last frame, without waiting for it.
    pub fn screenshot(&self) -> Result<PendingScreenshot> {
        self.screenshot_under(|| {})
    }

    /// Starts a screenshot as [`Self::screenshot`] does, with whatever `overlay` draws on top.
    pub fn screenshot_under(&self, overlay: impl FnOnce()) -> Result<PendingScreenshot> {
        let copy = Target::new(&self.cache.gpu, self.size, 1, Format::Rgba8)?;
        self.frame.picture().copy_to(&copy.framebuffer);
        copy.framebuffer.bind();
        overlay();
        Ok(PendingScreenshot::start(&self.cache.gpu, &copy.texture))
    }
}
