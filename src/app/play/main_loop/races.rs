//! What the app does for time trials: the list of courses, laying one, the offer at the finish, and a ghost for a friend.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::App;
use crate::app::play::menus::PageName;
use crate::app::session::Driver;
use crate::app::session::replay::Beginning;
use crate::assets::files;
use crate::assets::text::shown;
use crate::game::challenge::{Challenge, Rival};
use crate::game::far_sea::courses::{HOME, NAMES};
use crate::game::flying::race::Race;
use crate::game::world::course::Course;
use crate::language::text;

/// The result of a race is shown over the flight for this many seconds, before its page opens.
const RESULT_SECONDS: f32 = 2.5;

impl App<'_> {
    /// Begins a time trial on what `--course` would take.
    pub(super) fn race(&mut self, name_or_file: &Path) -> Result<()> {
        let far = self.game().levels.far.clone();
        let challenge = Challenge::resolve(name_or_file, || far.get())?;
        self.begin(Beginning::challenge(challenge, self.options.seed()), Driver::Player)
    }

    pub(super) fn list_courses(&mut self) {
        let (shelves, toasts) = (&mut self.menus.shelves, &mut self.display.interface.toasts);
        let shipped =
            NAMES.into_iter().filter_map(|name| Some((name, Some(Course::shipped(name).ok()?))));
        let shipped = [(HOME, None)].into_iter().chain(shipped);
        shelves.courses = shipped
            .map(|(name, course)| (name.into(), Challenge { course, rival: None }))
            .collect();
        shelves.courses.extend(self.courses.list(|trouble| toasts.warn(trouble)));
        shelves.best_times = self.saves.best_times(toasts);
        shelves.home_medals = Some(self.session.ticker.game.levels.home.course.medals);
    }

    /// Opens the page that names a finished draft, or the one that follows a finished race.
    pub(super) fn serve_races(&mut self) {
        if !self.session.is_played() || self.menus.page().is_some() {
            return;
        }
        let game = &mut self.session.ticker.game;
        let draft = game.voyage_mut().and_then(|voyage| voyage.draft.as_mut());
        let wants_name = draft.is_some_and(|draft| std::mem::take(&mut draft.wants_name));
        let is_due =
            self.race_end.take_if(|end| game.queue.seconds > *end + RESULT_SECONDS).is_some();
        if is_due && game.timed_race().is_some_and(Race::is_finished) {
            self.open(PageName::Finish);
        } else if wants_name {
            self.open(PageName::NameCourse);
        }
    }

    fn remember_signature(&mut self) {
        let signature = self.menus.signature.clone();
        self.opened.change(move |opened| opened.signature.clone_from(&signature));
    }

    /// Puts the course that is being laid into the library, if it can be raced, and returns it.
    pub(super) fn keep_draft(&mut self) -> Result<Option<Course>> {
        let draft = self.game().voyage().and_then(|voyage| voyage.draft.as_ref());
        let Some(draft) = draft.filter(|draft| draft.can_be_raced()) else { return Ok(None) };
        let course = Some(draft.course(&self.menus.course_name, &self.menus.signature)?);
        self.courses.keep(&Challenge { course: course.clone(), rival: None })?;
        self.remember_signature();
        Ok(course)
    }

    pub(super) fn race_draft(&mut self) -> Result<()> {
        let Some(course) = self.keep_draft()? else { return Ok(()) };
        self.begin(Beginning::race(Some(course), self.options.seed()), Driver::Player)
    }

    /// Returns what a friend would be sent: the course that is being raced, with the player's best run on it.
    pub(super) fn challenge_to_send(&self) -> Option<Challenge> {
        let race = self.game().timed_race().filter(|_| self.session.is_played())?;
        let run = race.trial.as_ref()?.own_best().cloned();
        let rival = run.map(|run| Rival { pilot: self.menus.signature.trim().into(), run });
        let challenge =
            Challenge { course: self.game().voyage().map(|_| race.course().clone()), rival };
        (challenge.rival.is_some() || challenge.own_course().is_some()).then_some(challenge)
    }

    pub(super) fn save_ghost(&mut self) -> Result<PathBuf> {
        let challenge = self.challenge_to_send().unwrap_or_default();
        let (ending, file) = challenge.file().with_context(|| text!("nothing-to-watch"))?;
        self.remember_signature();
        let folder = self.captures.folder();
        files::create_numbered(&folder, &challenge.file_stem(), ending, file.as_bytes())
            .with_context(|| shown(&folder))
    }
}
