//! All that turns snapshots of the game into pictures: the stage, and the renderer that draws it.

use anyhow::{Result, ensure};

use super::frame_renderer::Renderer;
use super::screenshot::Exposure;
use super::target::Target;
use crate::assets::skybox::Skybox;
use crate::game::craft::Craft;
use crate::game::event::Effect;
use crate::game::snapshot::Snapshot;
use crate::game::world::World;
use crate::gpu::interface::MSAA_SAMPLES;
use crate::gpu::{Format, Gpu};
use crate::view::quality::Quality;
use crate::view::stage::Stage;
use crate::view::workshop::Workshop;

pub(crate) struct Studio {
    pub workshop: Workshop,
    pub stage: Stage,
    pub renderer: Renderer,
    /// That of the window or the file, which the world may be drawn smaller than.
    size: [u32; 2],
    /// Whether the next frame is followed by a rehearsal. Single pictures have no need of one.
    pub rehearses: bool,
}

impl Studio {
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
        let (mut workshop, size) = (Workshop::new(gpu, quality), [1, 1]);
        let stage = Stage::new(&mut workshop, world, skybox, progress)?;
        Ok(Self {
            renderer: Renderer::new(&mut workshop, size)?,
            stage,
            workshop,
            size,
            rehearses: false,
        })
    }

    /// `effects` are those that have happened since the last snapshot was drawn.
    pub fn draw(&mut self, snapshot: &Snapshot, effects: &[Effect], size: [u32; 2]) -> Result<()> {
        let scale = self.workshop.quality.render_scale;
        let most = self.workshop.gpu.max_texture_size();
        ensure!(
            size.iter().all(|side| *side <= most),
            "this driver draws at most {most} pixels a side"
        );
        self.size = size;
        let drawn = size.map(|side| (side as f32 * scale).ceil().clamp(1.0, most as f32) as u32);
        self.renderer.resize(&mut self.workshop, drawn)?;
        let outlook = self.stage.set(snapshot, effects);
        self.renderer.draw(&mut self.stage.scene, outlook);
        if std::mem::take(&mut self.rehearses) {
            self.renderer.rehearse(&self.workshop.gpu, &mut self.stage.scene, outlook);
        }
        Ok(())
    }

    pub fn refit(&mut self, craft: &Craft) -> Result<()> {
        self.stage.refit(&mut self.workshop, craft)
    }

    /// Copies the last frame to the window, and makes the window the target.
    pub fn present(&self) {
        self.renderer.picture().present(self.size);
    }

    /// Starts to read the last frame, without waiting for it.
    pub fn expose(&self) -> Result<Exposure> {
        self.expose_under(|| {})
    }

    /// The same, with whatever `overlay` draws on top.
    pub fn expose_under(&self, overlay: impl FnOnce()) -> Result<Exposure> {
        let copy = Target::new(&self.workshop.gpu, self.size, 1, Format::Rgba8)?;
        self.renderer.picture().copy_to(&copy.framebuffer);
        copy.framebuffer.bind();
        overlay();
        Ok(Exposure::start(&self.workshop.gpu, &copy.texture))
    }
}
