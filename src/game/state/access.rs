//! Reaches the mode that a game runs, for those who store its progress or play it.

use std::any::Any;

use super::Game;
use crate::game::board_mode::BoardMode;
use crate::game::board_mode::editor::Editor;
use crate::game::flying::race::Race;
use crate::game::modes::book::BookMode;
use crate::game::modes::home::HomeMode;
use crate::game::modes::home::progress::Progress;
use crate::game::modes::voyage::VoyageMode;
use crate::game::modes::{GameMode, Shared};
use crate::game::voyage::Voyage;
use crate::game::voyage::progress::VoyageProgress;

impl Game {
    fn running<T: GameMode>(&self) -> Option<&T> {
        (&*self.running as &dyn Any).downcast_ref()
    }

    fn running_mut<T: GameMode>(&mut self) -> Option<(&mut T, Shared<'_>)> {
        let (mode, shared) = self.split();
        Some(((mode as &mut dyn Any).downcast_mut()?, shared))
    }

    pub fn home(&self) -> Option<&HomeMode> {
        self.running()
    }

    pub fn home_mut(&mut self) -> Option<&mut HomeMode> {
        Some(self.running_mut()?.0)
    }

    pub fn boards(&self) -> Option<&BoardMode> {
        Some(&self.running::<BookMode>()?.boards)
    }

    pub fn boards_mut(&mut self) -> Option<&mut BoardMode> {
        Some(&mut self.running_mut::<BookMode>()?.0.boards)
    }

    /// Returns the editor of boards, if it is open in the book or on a voyage.
    pub fn editor(&self) -> Option<&Editor> {
        self.boards().and_then(BoardMode::editor).or_else(|| Some(&self.voyage()?.editor()?.editor))
    }

    pub fn voyage(&self) -> Option<&Voyage> {
        Some(&self.running::<VoyageMode>()?.voyage)
    }

    pub fn voyage_mut(&mut self) -> Option<&mut Voyage> {
        Some(&mut self.running_mut::<VoyageMode>()?.0.voyage)
    }

    /// Returns the race that is being flown against the clock, in either sea.
    pub fn timed_race(&self) -> Option<&Race> {
        let race = self.home().map(|home| &home.race).or_else(|| self.voyage()?.race.as_ref());
        race.filter(|race| race.trial.is_some())
    }

    /// Shows a voyage the picture that has just been taken, by the free camera too.
    pub(super) fn photograph(&mut self) {
        let camera = self.roaming.camera.unwrap_or_else(|| self.playing_camera());
        if let Some((VoyageMode { voyage, .. }, shared)) = self.running_mut() {
            voyage.photograph(&camera, shared.queue);
        }
    }

    /// Returns how far the story has come. Outside the home sea there are only the bookmarks.
    pub fn progress(&self) -> Progress {
        let bookmarks = self.roaming.bookmarks;
        self.home()
            .map_or(Progress { bookmarks, ..Progress::default() }, |home| home.progress(bookmarks))
    }

    /// Takes a story that has just begun to where `progress` has it.
    pub fn resume(&mut self, progress: &Progress) {
        self.roaming.bookmarks = progress.bookmarks;
        if let Some((home, mut shared)) = self.running_mut::<HomeMode>() {
            home.resume(progress, &mut shared);
        }
    }

    /// Takes a voyage that has just begun to where `progress` has it. `today` is YYYYMMDD.
    pub fn resume_voyage(&mut self, progress: VoyageProgress, today: u32) {
        if let Some((VoyageMode { voyage, .. }, shared)) = self.running_mut() {
            voyage.resume(progress, today, shared.queue);
            *shared.hour = voyage.hour;
        }
    }
}
