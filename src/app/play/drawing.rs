//! One frame: the world, its sounds, any screenshots, and the interface over it.

use std::time::Duration;

use anyhow::{Result, bail};

use super::Sitting;
use super::pages::PageName;
use crate::app::session::Driver;
use crate::app::{pacing, report};
use crate::audio::Volumes;
use crate::game::camera::{Camera, FIELD_OF_VIEW};
use crate::game::snapshot::{ScreenEffects, Snapshot};
use crate::geometry::math::vec3;
use crate::ui::Frame;

/// Sways slowly off the home island's south shore, with the wreck to the right of the menu.
fn title_camera(seconds: f32) -> Camera {
    let sway = (seconds * 0.05).sin();
    Camera::looking(vec3(-3.0 + 1.5 * sway, 3.8, 15.5), vec3(-10.0, 2.2, -14.0))
}

impl Sitting<'_> {
    /// The game's own, as the player has chosen to see it.
    pub(super) fn snapshot(&self) -> Snapshot {
        let mut snapshot = self.session.ticker.snapshot();
        if matches!(self.session.driver, Driver::Nobody) {
            (snapshot.camera, snapshot.screen_effects) =
                (title_camera(snapshot.seconds), ScreenEffects::default());
        }
        // A cut's fade or shut eyes would stay black behind a menu, with no ticks to lift them.
        if self.page().is_some() {
            (snapshot.screen_effects.fade, snapshot.screen_effects.eyelids) = (0.0, 0.0);
        }
        let widening = (self.settings.graphics.field_of_view as f32).to_radians() / FIELD_OF_VIEW;
        snapshot.camera.field_of_view = (snapshot.camera.field_of_view * widening).min(2.2);
        if self.settings.interface.shake_and_flashes {
            snapshot.camera.turn(snapshot.shake);
        } else {
            snapshot.screen_effects.fade = snapshot
                .screen_effects
                .fade
                .max(std::mem::take(&mut snapshot.screen_effects.dazzle));
        }
        if self.page() == Some(PageName::Photo) {
            self.photo.apply(&mut snapshot);
        }
        snapshot
    }

    pub(super) fn draw(&mut self, elapsed: Duration) -> Result<()> {
        let Some(size) = self.window.size() else { return Ok(()) };
        self.take_aircraft()?;
        let (snapshot, is_software) = (self.snapshot(), self.window.gpu.is_software());
        self.sound(&snapshot);
        let graphics = &self.settings.graphics;
        let adapts =
            graphics.adaptive_scale.or(is_software) && self.page() != Some(PageName::Photo);
        let work = self.work_timer.take();
        let adaptation = self.pacer.scale(elapsed, work, adapts, graphics.frame_cap, is_software);
        self.studio.workshop.quality.render_scale =
            pacing::adapted(graphics.quality(is_software).render_scale, adaptation);
        self.studio.renderer.timer.is_on = self.interface.statistics.is_some();
        let mut draw =
            || self.studio.draw(&snapshot, &self.session.ticker.game.queue.effects, size);
        if adapts { self.work_timer.time(draw) } else { draw() }?;
        self.session.ticker.game.queue.effects.clear();
        self.count(elapsed);
        self.studio.present();
        self.overlay(&snapshot, size, elapsed)?;
        self.window.swap();
        if !self.wanted.is_empty() {
            self.photograph(&snapshot, size).unwrap_or_else(|cause| {
                self.interface.toasts.warn(format!("Not saved: {cause:#}"))
            });
        }
        if self.window.gpu.is_lost() {
            bail!("the driver of {} was reset; start the game again", self.window.gpu.renderer());
        }
        // A wrong pixel is no reason to end a player's game.
        self.window.check().unwrap_or_else(|error| report(&error));
        Ok(())
    }

    fn sound(&mut self, snapshot: &Snapshot) {
        let volume = &self.settings.volume;
        let share = |own: u32| (own * volume.master) as f32 / 1e4;
        let is_live = self.is_running() && !self.game().is_paused();
        self.speaker.hear(
            snapshot,
            &self.session.ticker.game.queue.effects,
            is_live,
            Volumes { effects: share(volume.effects), music: share(volume.music) },
        );
    }

    fn count(&mut self, elapsed: Duration) {
        let draw_calls = self.window.gpu.take_draw_calls();
        if let Some(statistics) = &mut self.interface.statistics {
            (statistics.renderer, statistics.draw_calls) = (self.window.gpu.renderer(), draw_calls);
            statistics.note("frame", elapsed.as_secs_f32() * 1000.0);
            let passes = self.studio.renderer.timer.take_passes().unwrap_or_default();
            passes.into_iter().for_each(|(pass, time)| statistics.note(&pass.name(), time));
        }
    }

    fn photograph(&mut self, snapshot: &Snapshot, size: [u32; 2]) -> Result<()> {
        let formats = std::mem::take(&mut self.wanted);
        // A photo is worth a wait: it is drawn again, as large and as sharp as was asked.
        if self.page() == Some(PageName::Photo) {
            self.studio.workshop.quality.render_scale = 1.0;
            self.studio.draw(snapshot, &[], size.map(|side| side * self.photo.enlargement))?;
            self.window.check()?;
        }
        formats.into_iter().try_for_each(|format| {
            self.studio.expose().map(|exposure| {
                self.captures.screenshot(exposure, format, snapshot.camera.position)
            })
        })
    }

    fn overlay(&mut self, snapshot: &Snapshot, size: [u32; 2], elapsed: Duration) -> Result<()> {
        let (page, is_in_hangar) = (self.shown_page(), self.is_in_hangar());
        self.interface.legend = self.bindings.legend(self.uses_gamepad);
        self.interface.best_scores.clone_from(&self.keeper.records.sky_run);
        let (events, game) =
            (self.widgets.take(), Some(snapshot).filter(|_| self.menus.is_empty()));
        let (mut step, mut request, mut is_dragging, bench) =
            (None, None, false, &mut self.workbench);
        let (before, can_undo) = (bench.craft.design.clone(), bench.can_undo());
        self.interface.draw(
            Frame { game, size, seconds: elapsed.as_secs_f32(), events },
            |context| {
                if let (Some(page), Some((_, place))) = (&page, self.menus.last_mut()) {
                    step = step.or(page.show(context, place));
                } else if is_in_hangar {
                    request = request.or(self.hangar.show(context, &mut bench.craft, can_undo));
                    is_dragging = context.egui_is_using_pointer();
                }
            },
        );
        bench.is_changed |= bench.craft.design != before;
        if !is_dragging {
            bench.settle();
        }
        request.into_iter().for_each(|request| self.grant(request));
        step.map_or(Ok(()), |step| self.step(step))
    }
}
