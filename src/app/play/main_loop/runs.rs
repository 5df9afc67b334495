//! Watching the last two minutes again, and saving them.

use std::fs::{self, File};
use std::path::PathBuf;

use anyhow::{Context, Result};

use super::App;
use crate::app::play::clip::Clip;
use crate::app::play::display::Display;
use crate::app::play::menus::{PageName, Viewer};
use crate::app::play::request::Request;
use crate::app::session::replay::{self, Beginning};
use crate::assets::files;
use crate::assets::staging::StagingFolder;
use crate::game::Mode;
use crate::game::camera::Camera;
use crate::game::event::{Effect, EffectKind};
use crate::game::snapshot::Snapshot;
use crate::language::text;
use crate::platform::folders::timestamp;

/// With no race to show, the viewer begins this many seconds ago.
const USUAL_REWIND: f32 = 15.0;

impl App<'_> {
    /// Returns the time of the recent past at which the last race began.
    pub(super) fn time_of_race(&self) -> Option<f32> {
        self.race_start.map(|seconds| self.recent.time_of(seconds))
    }

    pub(super) fn prepare_viewer(&mut self) {
        let (length, roaming) = (self.recent.length(), self.present_snapshot().camera);
        let start = self.time_of_race().filter(|time| *time >= 0.0);
        // Keyframes do not hold the riddles of the home sea.
        let can_be_saved = !matches!(self.game().mode, Mode::Story | Mode::Classic);
        self.menus.viewer = Viewer::new(
            start.unwrap_or(length - USUAL_REWIND).clamp(0.0, length),
            length,
            &roaming,
            can_be_saved,
        );
    }

    /// Returns the picture of `time` in the recent past, as the viewer shows it.
    pub(super) fn past_snapshot(&self, time: f32, roaming: &Camera) -> Option<Snapshot> {
        let mut past = self.recent.at(time)?;
        self.menus.viewer.apply(&mut past, roaming);
        // The way into the viewer and out of it are cuts.
        past.cuts = !past.cuts;
        Some(past)
    }

    /// Returns the effects to show between two times of the recent past. The sand already has its trails.
    fn past_effects(&self, from: f32, to: f32) -> Vec<Effect> {
        let mut effects = self.recent.effects(from, to);
        effects.retain(|effect| !matches!(effect.kind, EffectKind::Trail | EffectKind::Gust));
        effects
    }

    pub(super) fn advance_viewer(&mut self, elapsed: f32) {
        let (before, roaming) = (self.menus.viewer.seconds, self.present_snapshot().camera);
        self.menus.viewer.advance(elapsed, &roaming);
        let effects = self.past_effects(before, self.menus.viewer.seconds);
        self.session.ticker.game.queue.effects.extend(effects);
    }

    pub(super) fn save_clip(&mut self) -> Result<PathBuf> {
        let (folder, viewer, roaming) =
            (self.captures.folder(), self.menus.viewer, self.present_snapshot().camera);
        let mut clip =
            Clip::begin(&folder, self.display.window.size().unwrap_or([2; 2]), "ffmpeg")?;
        let (frames, step) =
            (viewer.clip_seconds * clip.rate, viewer.speed as f32 / 100.0 / clip.rate as f32);
        // A clip that would run past the end begins sooner.
        let start = viewer.seconds.min(self.recent.length() - frames as f32 * step).max(0.0);
        let frames = frames.min((self.recent.length() / step) as u32 + 1);
        let renderer = &mut self.display.renderer;
        (renderer.cache.quality.render_scale, renderer.frame_seconds) =
            (1.0, 1.0 / clip.rate as f32);
        renderer.forget_history();
        for frame in 0..frames {
            let time = start + frame as f32 * step;
            let (snapshot, effects) = (
                self.past_snapshot(time, &roaming).with_context(|| text!("nothing-to-watch"))?,
                self.past_effects(time - step, time),
            );
            let Display { window, interface, renderer, .. } = &mut self.display;
            renderer.draw(&snapshot, &effects, clip.size)?;
            if frame == 0 {
                renderer.settle();
            }
            clip.add(renderer.screenshot()?.take().into_image()?)?;
            Display::show_progress(
                window,
                interface,
                "drawing-clip",
                frame as f32 / frames as f32,
            )?;
        }
        clip.finish(&folder)
    }

    /// Saves the recent past as a replay, from the time `start` on.
    pub(super) fn save_run(&mut self, start: f32) -> Result<PathBuf> {
        let folder = self.captures.folder();
        let staging = StagingFolder::new(&folder)?;
        let unfinished = staging.path().join("run");
        replay::write_past(
            File::create(&unfinished)?,
            &Beginning::fresh(self.game().mode, self.session.seed),
            &self.recent.since(start),
        )?;
        Ok(files::create_numbered(
            &folder,
            &format!("RUN_{}", timestamp()),
            replay::ENDING,
            &fs::read(unfinished)?,
        )?)
    }

    pub(super) fn tell_saved(&mut self, outcome: Result<PathBuf>) {
        match outcome {
            Ok(path) => self.toasts().tell(text!("saved", path = path.display().to_string())),
            Err(cause) => self.toasts().warn(text!("not-saved", cause = format!("{cause:#}"))),
        }
    }

    /// Follows a replay that was opened in the window. At its end the viewer opens, and closing that leads to the title screen.
    pub(super) fn review_replay(&mut self) -> Result<()> {
        match self.is_reviewing.filter(|_| self.session.is_over() && self.menus.page().is_none()) {
            Some(true) => return self.perform(Request::ToTitle),
            Some(false) => {
                (self.is_reviewing, self.race_start) = (Some(true), None);
                self.open(PageName::Viewer);
                self.menus.viewer.seconds = 0.0;
            }
            None => {}
        }
        Ok(())
    }
}
