//! The window, and all that draws in it.

use std::time::{Duration, Instant};

use anyhow::{Result, bail, ensure};
use glfw::{Action, Key, WindowEvent};
use image::RgbImage;

use super::calibration::PixelTime;
use super::loading;
use super::pacing::{self, Pacer};
use crate::app::cli;
use crate::app::console::report;
use crate::app::settings::{Choice, Graphics, Machine, Settings};
use crate::game::event::Effect;
use crate::game::levels::Levels;
use crate::game::snapshot::Snapshot;
use crate::game::world::World;
use crate::gpu::WorkTimer;
use crate::language::text;
use crate::platform::folders;
use crate::platform::window::Window;
use crate::render::game_renderer::GameRenderer;
use crate::render::photograph::STRIP_PIXELS;
use crate::ui::{Interface, Statistics};
use crate::view::quality::Quality;
use crate::view::stage::Palette;

/// A window must keep its size for this long before the automatic preset follows it.
const RESIZE_PATIENCE: Duration = Duration::from_millis(700);

pub(super) struct Display {
    pub pacer: Pacer,
    pub machine: Machine,
    /// The driver's measured time per pixel. It is `None` only until the automatic preset is first wanted.
    pixel_time: Option<PixelTime>,
    /// The time of the last resize, and the window's size since then.
    resized: (Instant, [u32; 2]),
    work_timer: WorkTimer,
    /// The times of the frame and its passes, while anything shows them.
    pub times: Statistics,
    pub interface: Interface,
    pub renderer: GameRenderer,
    pub window: Window,
}

impl Display {
    /// Makes the renderer, and shows the loading screen meanwhile. [`Self::apply`] must follow.
    pub fn new(
        mut window: Window,
        mut interface: Interface,
        options: &cli::Graphics,
        graphics: &Graphics,
        world: &World,
    ) -> Result<Self> {
        let (mut machine, size) = (Machine::of(&window.gpu), window.size().unwrap_or([1; 2]));
        let pixel_time = PixelTime::stored(&folders::data(), &window.gpu);
        pixel_time.inspect(|time| machine.preset = time.best_preset(machine, size));
        let quality = graphics.quality(machine);
        let renderer = loading::renderer(&mut window, &mut interface, options, quality, world)?;
        let (pacer, work_timer) = (Pacer::default(), WorkTimer::new(&window.gpu));
        let resized = (Instant::now(), size);
        Ok(Self {
            pacer,
            machine,
            pixel_time,
            resized,
            work_timer,
            times: Statistics::default(),
            interface,
            renderer,
            window,
        })
    }

    /// Lets the automatic preset follow the window's size. Says whether it has changed, in which case
    /// [`Self::apply`] must follow.
    pub fn follow_window(&mut self) -> bool {
        let Some((size, time)) = self.window.size().zip(self.pixel_time) else { return false };
        if size != self.resized.1 {
            self.resized = (Instant::now(), size);
        }
        let best = time.best_preset(self.machine, size);
        self.resized.0.elapsed() > RESIZE_PATIENCE
            && std::mem::replace(&mut self.machine.preset, best) != best
    }

    /// Makes the renderer anew unless it suits `graphics`, and says whether it did.
    fn rebuild(
        &mut self,
        graphics: &Graphics,
        options: &cli::Graphics,
        world: &World,
    ) -> Result<bool> {
        let (quality, built) = (graphics.quality(self.machine), self.renderer.cache.quality);
        let is_stale = Quality { render_scale: built.render_scale, ..quality } != built;
        if is_stale {
            let switches = self.renderer.frame.switches.clone();
            self.renderer =
                loading::renderer(&mut self.window, &mut self.interface, options, quality, world)?;
            self.renderer.frame.switches = switches;
        }
        Ok(is_stale)
    }

    /// Applies the settings, and says whether the renderer had to be made anew.
    pub fn apply(
        &mut self,
        Settings { graphics, interface, .. }: &Settings,
        options: &cli::Graphics,
        levels: &Levels,
    ) -> Result<bool> {
        let mut is_new = self.rebuild(graphics, options, &levels.home)?;
        if graphics.preset == Choice::Auto && self.pixel_time.is_none() {
            let time =
                PixelTime::measure(&folders::data(), &mut self.renderer, self.machine, levels)?;
            self.machine.preset = time.best_preset(self.machine, self.resized.1);
            self.pixel_time = Some(time);
            is_new |= self.rebuild(graphics, options, &levels.home)?;
        }
        self.renderer.stage.shows_clouds = graphics.clouds;
        self.renderer.stage.palette =
            if interface.colour_blind { Palette::COLOUR_BLIND } else { Palette::USUAL };
        self.window.set_vsync(graphics.vsync);
        self.window.set_full_screen(graphics.full_screen.then_some(&graphics.monitor));
        self.interface.text_size = interface.text_size as f32 / 100.0;
        self.interface.backing_opacity = interface.text_backing as f32 / 100.0;
        Ok(is_new)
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
        let (adapts, work) = (may_adapt && graphics.adapts(), self.work_timer.take());
        let adaptation =
            self.pacer.scale(elapsed, work, adapts, graphics.frame_cap, self.machine.is_software);
        self.renderer.frame_seconds = elapsed.as_secs_f32();
        self.renderer.cache.quality.render_scale =
            pacing::adapted(graphics.quality(self.machine).render_scale, adaptation);
        self.renderer.frame.timer.is_on =
            self.interface.statistics.is_some() || self.renderer.frame.switches.pointer.is_some();
        // The scale is meant for moving frames. Frames that sharpen a still picture cost more, and so are not timed.
        let is_timed = adapts && !self.renderer.frame.is_sharpening();
        let mut draw = || self.renderer.draw(snapshot, effects, size);
        if is_timed { self.work_timer.time(draw) } else { draw() }?;
        self.update_statistics(elapsed);
        self.renderer.present();
        Ok(())
    }

    /// Shows the progress of a long job, which is named by `message`. Fails if the player has given the job up.
    pub fn show_progress(
        window: &mut Window,
        interface: &mut Interface,
        message: &str,
        share: f32,
    ) -> Result<()> {
        loading::show(window, interface, text!(message), share);
        let is_escape = |event: &WindowEvent| {
            matches!(event, WindowEvent::Key(Key::Escape, _, Action::Press, _))
        };
        let (escapes, others): (Vec<_>, _) = window.events().into_iter().partition(is_escape);
        window.postponed = others;
        ensure!(escapes.is_empty() && !window.should_close(), text!("given-up"));
        Ok(())
    }

    /// Draws the frame again, at full resolution and `enlargement` times the size of the window, however long that takes.
    pub fn photograph(
        &mut self,
        snapshot: &Snapshot,
        size: [u32; 2],
        enlargement: u32,
    ) -> Result<RgbImage> {
        let Self { window, interface, renderer, .. } = self;
        renderer.photograph(snapshot, size, enlargement, STRIP_PIXELS, &mut |share| {
            Self::show_progress(window, interface, "drawing-picture", share)
        })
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
        if self.renderer.frame.timer.is_on {
            let statistics = &mut self.times;
            (statistics.renderer, statistics.draw_calls) = (self.window.gpu.renderer(), draw_calls);
            let seconds = elapsed.as_secs_f32();
            statistics.note("frame", seconds * 1000.0, seconds);
            let passes = self.renderer.frame.timer.take_passes().unwrap_or_default();
            passes
                .into_iter()
                .for_each(|(pass, time)| statistics.note(&pass.name(), time, seconds));
            self.interface.statistics.iter_mut().for_each(|shown| shown.clone_from(statistics));
        }
    }
}
