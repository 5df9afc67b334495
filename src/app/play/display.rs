//! The window, and all that draws in it.

use std::sync::Arc;
use std::time::Duration;

use anyhow::{Result, bail};

use super::pacing::{self, Pacer};
use super::{calibration, loading};
use crate::app::cli;
use crate::app::console::report;
use crate::app::settings::{Choice, Graphics, Settings};
use crate::game::event::Effect;
use crate::game::snapshot::Snapshot;
use crate::game::world::World;
use crate::gpu::WorkTimer;
use crate::language::text;
use crate::platform::folders;
use crate::platform::window::Window;
use crate::render::game_renderer::GameRenderer;
use crate::ui::{Interface, Statistics};
use crate::view::quality::{Preset, Quality};
use crate::view::stage::Palette;

pub(super) struct Display {
    pub pacer: Pacer,
    /// The preset that `"auto"` stands for.
    automatic: Preset,
    work_timer: WorkTimer,
    pub interface: Interface,
    pub renderer: GameRenderer,
    pub window: Window,
}

impl Display {
    /// Shows the loading screen meanwhile. [`Self::apply`] must follow.
    pub fn new(
        mut window: Window,
        mut interface: Interface,
        options: &cli::Graphics,
        graphics: &Graphics,
        world: &Arc<World>,
    ) -> Result<Self> {
        let (data, work_timer) = (folders::data(), WorkTimer::new(&window.gpu));
        let stored = calibration::stored(&data, &window.gpu);
        let mut automatic = stored.unwrap_or(Preset::guess(&window.gpu));
        let quality = graphics.quality(automatic);
        let mut renderer = loading::renderer(&mut window, &mut interface, options, quality, world)?;
        if let (None, Choice::Auto, Some(size)) = (stored, graphics.preset, window.size()) {
            automatic = calibration::measure(&data, &mut renderer, automatic, world, size)?;
        }
        Ok(Self { pacer: Pacer::default(), automatic, work_timer, interface, renderer, window })
    }

    /// Says whether the renderer had to be made anew.
    pub fn apply(
        &mut self,
        settings: &Settings,
        options: &cli::Graphics,
        world: &World,
    ) -> Result<bool> {
        let Settings { graphics, interface, .. } = settings;
        let (quality, built) = (graphics.quality(self.automatic), self.renderer.cache.quality);
        let is_stale = Quality { render_scale: built.render_scale, ..quality } != built;
        if is_stale {
            let switches = self.renderer.frame.switches.clone();
            self.renderer =
                loading::renderer(&mut self.window, &mut self.interface, options, quality, world)?;
            self.renderer.frame.switches = switches;
        }
        self.renderer.stage.shows_clouds = graphics.clouds;
        self.renderer.stage.palette =
            if interface.colour_blind { Palette::COLOUR_BLIND } else { Palette::USUAL };
        self.window.set_vsync(graphics.vsync);
        self.window.set_full_screen(graphics.full_screen.then_some(&graphics.monitor));
        self.interface.text_size = interface.text_size as f32 / 100.0;
        self.interface.backing_opacity = interface.text_backing as f32 / 100.0;
        Ok(is_stale)
    }

    /// Draws the world into the window, and leaves that bound for the interface.
    pub fn draw_world(
        &mut self,
        snapshot: &Snapshot,
        effects: &[Effect],
        size: [u32; 2],
        elapsed: Duration,
        graphics: &Graphics,
        may_adapt: bool,
    ) -> Result<()> {
        let is_software = self.window.gpu.is_software();
        let adapts = may_adapt && graphics.adaptive_scale.or(is_software);
        let work = self.work_timer.take();
        let adaptation = self.pacer.scale(elapsed, work, adapts, graphics.frame_cap, is_software);
        self.renderer.cache.quality.render_scale =
            pacing::adapted(graphics.quality(self.automatic).render_scale, adaptation);
        self.renderer.frame.timer.is_on = self.interface.statistics.is_some();
        let mut draw = || self.renderer.draw(snapshot, effects, size);
        if adapts { self.work_timer.time(draw) } else { draw() }?;
        self.update_statistics(elapsed);
        self.renderer.present();
        Ok(())
    }

    /// A photo is worth a wait: it is drawn again, at `size` and as sharp as can be.
    pub fn redraw_for_photo(&mut self, snapshot: &Snapshot, size: [u32; 2]) -> Result<()> {
        self.renderer.cache.quality.render_scale = 1.0;
        self.renderer.forget_history();
        self.renderer.draw(snapshot, &[], size)?;
        self.window.gpu.check()
    }

    pub fn check_driver(&self) -> Result<()> {
        if self.window.gpu.is_lost() {
            bail!(text!("driver-reset", renderer = self.window.gpu.renderer()));
        }
        // A wrong pixel is no reason to end a player's game.
        self.window.gpu.check().unwrap_or_else(|error| report(&error));
        Ok(())
    }

    pub fn toggle_statistics(&mut self) {
        self.interface.statistics = self.interface.statistics.is_none().then(Statistics::default);
    }

    fn update_statistics(&mut self, elapsed: Duration) {
        let draw_calls = self.window.gpu.take_calls().draws;
        if let Some(statistics) = &mut self.interface.statistics {
            (statistics.renderer, statistics.draw_calls) = (self.window.gpu.renderer(), draw_calls);
            statistics.note("frame", elapsed.as_secs_f32() * 1000.0);
            let passes = self.renderer.frame.timer.take_passes().unwrap_or_default();
            passes.into_iter().for_each(|(pass, time)| statistics.note(&pass.name(), time));
        }
    }
}
