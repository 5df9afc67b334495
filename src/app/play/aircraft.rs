//! The aircraft: taking in one that has loaded, dropped files, and the hangar's requests.

use std::path::PathBuf;

use anyhow::Result;
use image::ImageFormat;

use super::Sitting;
use crate::app::session::Driver;
use crate::game::advice::Advice;
use crate::game::event::Event;
use crate::game::input::Action;
use crate::ui::hangar::Request;

impl Sitting<'_> {
    pub(super) fn is_in_hangar(&self) -> bool {
        self.page().is_none() && self.session.is_played() && self.game().advice() == Advice::Hangar
    }

    pub(super) fn take_aircraft(&mut self) -> Result<()> {
        if self.workbench.poll(&mut self.interface.toasts) {
            let path =
                self.workbench.craft.hull.path.as_ref().map(|path| path.display().to_string());
            self.session.ticker.game.queue.push_event(Event::AircraftLoaded { path });
        }
        self.interface.loading = self.workbench.progress();
        if std::mem::take(&mut self.workbench.is_changed) {
            self.studio.refit(&self.workbench.craft)?;
            // A replay brings the measures of the aircraft that it was flown in.
            if !matches!(self.session.driver, Driver::Replay(_)) {
                self.session.ticker.game.refit(self.workbench.craft.airframe());
            }
        }
        Ok(())
    }

    pub(super) fn grant(&mut self, request: Request) {
        match request {
            Request::Undo => self.workbench.undo(),
            Request::Export => self
                .captures
                .export(self.workbench.craft.clone(), self.session.ticker.snapshot().aircraft),
            Request::Fly => {
                self.workbench.remember();
                self.controls.tap(Action::SwitchTravel);
            }
            Request::Stock => self.workbench.load(None, true),
        }
    }

    /// Of a model's files dropped together, the OBJ is the one that is meant.
    pub(super) fn take_drop(&mut self, paths: &[PathBuf]) {
        let model = paths
            .iter()
            .find(|path| path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("obj")));
        match (model, paths.first()) {
            (None, Some(path)) if self.is_in_hangar() && ImageFormat::from_path(path).is_ok() => {
                let outcome = self.workbench.skin(&self.hangar.material, path);
                outcome.unwrap_or_else(|cause| self.interface.toasts.warn(format!("{cause:#}")));
            }
            (Some(path), _) | (None, Some(path)) => self.workbench.load(Some(path.clone()), true),
            (None, None) => {}
        }
    }
}
