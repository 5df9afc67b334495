//! Opens the files that a player drops or chooses, and keeps each where it will be found again.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use super::App;
use crate::app::play::menus::PageName;
use crate::app::play::openable::Openable;
use crate::app::play::request::Request;
use crate::app::session::Driver;
use crate::app::session::replay::{self, Beginning, Replay};
use crate::app::storage::library::Task;
use crate::app::storage::opened::bring_to_front;
use crate::assets::files;
use crate::assets::text::shown;
use crate::game::Mode;
use crate::game::board_mode::entry::Entry;
use crate::game::challenge::Challenge;
use crate::language::text;

/// The library's page lists so many replays.
const MAX_REPLAYS: usize = 100;

impl App<'_> {
    pub(super) fn browse(&mut self, kinds: &[Openable]) {
        self.dialog.show(text!("open-title"), Openable::filters(kinds));
    }

    /// Opens the file that has been chosen in the dialog.
    pub(super) fn serve_dialog(&mut self) -> Result<()> {
        match self.dialog.poll() {
            Some(Ok(path)) => return self.perform(Request::OpenFiles(vec![path])),
            Some(Err(cause)) => self.toasts().warn(text!("no-dialog", cause = cause.to_string())),
            None => {}
        }
        Ok(())
    }

    /// Says whether a story or a voyage is in play, which the player would not want to leave by a slip.
    fn is_on_journey(&self) -> bool {
        let is_voyage = self.game().voyage().is_some_and(|voyage| !voyage.is_race_only);
        self.session.is_played() && (is_voyage || self.game().mode.riddle_count() > 0)
    }

    /// Opens the best of `paths`. If that would end a journey and the player has not yet agreed, they are asked instead.
    pub(super) fn open_files(&mut self, paths: Vec<PathBuf>, may_leave: bool) -> Result<()> {
        let usual = if self.game().boards().is_some() { Openable::Board } else { Openable::Model };
        let Some((kind, path)) = Openable::choose(&paths, usual) else { return Ok(()) };
        let is_in_hangar = self.session.is_played() && self.game().mode == Mode::Hangar;
        let is_at_title = matches!(self.session.driver, Driver::Nobody);
        match kind {
            Openable::Model | Openable::Picture => {
                let is_asked_for = self.menus.page() == Some(PageName::Library);
                if is_at_title && (is_asked_for || kind == Openable::Picture) {
                    self.perform(Request::Begin(Mode::Hangar))?;
                } else if is_in_hangar {
                    self.menus.close_all();
                }
                if kind == Openable::Picture {
                    ensure!(is_in_hangar || is_at_title, text!("picture-needs-hangar"));
                    return self.use_picture(path);
                }
                self.aircraft.load(Some(path.to_owned()), true);
                Ok(())
            }
            _ if self.is_on_journey() && !may_leave => {
                self.waiting_files = paths;
                if self.menus.page() != Some(PageName::Leave) {
                    self.open(PageName::Leave);
                }
                Ok(())
            }
            Openable::Board => {
                let entry = Entry::resolve(path)?;
                // The board is played as the library has it, so that its record is found there.
                let board = Some(Entry { warning: entry.warning, ..Entry::of_code(entry.board) });
                self.begin(Beginning { board, ..Beginning::fresh(Mode::Boards, 0) }, Driver::Player)
            }
            Openable::Course => self.race(path),
            Openable::Replay => self.play_replay(path),
        }
    }

    /// Adds the board, the course or the ghost that a player's game begins with to the library.
    pub(super) fn keep_in_library(&mut self, beginning: &Beginning) {
        let own =
            beginning.board.iter().filter(|entry| entry.fewest_moves.is_none() && !entry.is_made);
        own.for_each(|entry| self.library.ask(Task::Keep(entry.board.clone())));
        let challenge =
            Challenge { course: beginning.course.clone(), rival: beginning.rival.clone() };
        if let Err(cause) = self.courses.keep(&challenge) {
            self.toasts().warn(text!("not-saved", cause = format!("{cause:#}")));
        }
    }

    /// Puts a picture on the workshop's material, and lists it there from now on.
    pub(super) fn use_picture(&mut self, path: &Path) -> Result<()> {
        self.aircraft.skin(path)?;
        let path = files::canonical(path).with_context(|| shown(path))?;
        bring_to_front(self.aircraft.pictures(), &path);
        self.opened.change(move |opened| bring_to_front(&mut opened.pictures, &path));
        Ok(())
    }

    fn play_replay(&mut self, path: &Path) -> Result<()> {
        let (replay, path) = (Replay::open(path)?, files::canonical(path)?);
        self.begin(replay.beginning.clone(), Driver::Replay(replay.into()))?;
        self.opened.change(move |opened| bring_to_front(&mut opened.replays, &path));
        self.is_reviewing = Some(false);
        self.toasts().tell(text!("replay-begins"));
        Ok(())
    }

    /// Returns the replays that have been opened and are still there, and then those that have been saved.
    pub(super) fn list_replays(&self) -> Vec<PathBuf> {
        let mut replays = self.opened.load().0.unwrap_or_default().replays;
        replays.retain(|path| path.is_file());
        let saved = files::newest_first(&self.captures.folder(), &[replay::ENDING]);
        let saved: Vec<PathBuf> = saved
            .iter()
            .take(MAX_REPLAYS)
            .flat_map(|path| files::canonical(path))
            .filter(|path| !replays.contains(path))
            .collect();
        replays.into_iter().chain(saved).take(MAX_REPLAYS).collect()
    }
}
