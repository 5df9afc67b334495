//! Carries out the requests that reach across the app's parts.

use anyhow::Result;
use image::ImageFormat;

use super::App;
use crate::app::input::bindings::{self, COMMANDS};
use crate::app::input::buttons;
use crate::app::play::menus::{MenuData, PageName, Photo};
use crate::app::play::openable::Openable;
use crate::app::play::request::Request;
use crate::app::session::Driver;
use crate::app::session::replay::Beginning;
use crate::app::settings::Settings;
use crate::assets::export::FileKind;
use crate::audio::Cue;
use crate::game::Mode;
use crate::game::flying::race::Race;
use crate::game::input::{Action, BoardCommand, Bookmark};
use crate::game::voyage::Voyage;
use crate::language::text;
use crate::ui::hangar::HangarRequest;
use crate::ui::menu::Step;

impl App<'_> {
    pub(super) fn perform_all(
        &mut self,
        requests: impl IntoIterator<Item = Request>,
    ) -> Result<()> {
        requests.into_iter().try_for_each(|request| self.perform(request))
    }

    pub(super) fn perform(&mut self, request: Request) -> Result<()> {
        let mut settings = self.preferences.settings().clone();
        let mut next = None;
        if matches!(request, Request::Screenshot { .. }) && self.game().voyage().is_some() {
            self.input.controls.tap(Action::Photograph);
        }
        match request {
            Request::MenuStep(step) => {
                if !matches!(step, Step::Slide(_) | Step::Type(_) | Step::Erase) {
                    self.speaker.play(Cue::Tick);
                }
                let data = MenuData::of(&self.saves, &mut self.display);
                let switches = &mut self.display.renderer.frame.switches;
                self.menus.switches.clone_from(switches);
                next = self.menus.step(step, &mut settings, &data);
                switches.clone_from(&self.menus.switches);
            }
            Request::Open(page) => self.open(page),
            Request::Back => {
                self.input.controls.release_all();
                if self.menus.close().is_some_and(PageName::has_camera) && self.menus.began_roaming
                {
                    self.session.set_paused(false);
                }
            }
            Request::Continue => {
                let save = self.saves.save.clone().unwrap_or_default();
                let fresh = Beginning::fresh(Mode::Story, save.seed);
                self.begin(Beginning { progress: save.progress, ..fresh }, Driver::Player)?;
            }
            Request::Begin(mode) => {
                self.begin(Beginning::fresh(mode, self.options.seed()), Driver::Player)?
            }
            Request::ToTitle => self.begin(Beginning::fresh(Mode::Story, 0), Driver::Nobody)?,
            Request::BeginAfresh => match self.saves.put_voyage_aside() {
                Ok(()) => next = Some(Request::Begin(Mode::Voyage)),
                Err(cause) => self.toasts().warn(format!("{cause:#}")),
            },
            Request::ChoosePlayer(player) => {
                let (game, toasts) =
                    (&mut self.session.ticker.game, &mut self.display.interface.toasts);
                self.saves
                    .choose_player(player, game, toasts)
                    .unwrap_or_else(|cause| toasts.warn(format!("{cause:#}")));
                next = Some(Request::ToTitle);
            }
            Request::Quit => self.display.window.close(),
            Request::WaitFor(control) => self.menus.rebinding = Some(control),
            Request::BindButton(button) => {
                if let Some(default) =
                    self.menus.rebinding.take().and_then(|control| control.button)
                {
                    buttons::rebind(&mut settings.buttons, default, button);
                }
            }
            Request::BindKey(key) => {
                if let Some(command) =
                    self.menus.rebinding.take().and_then(|control| control.command)
                {
                    bindings::rebind(&mut settings.keys, COMMANDS[command].name, key);
                }
            }
            Request::DefaultKeys => {
                Settings { keys: settings.keys, buttons: settings.buttons, .. } =
                    Settings::default()
            }
            Request::HideMenu => self.menus.is_hidden = true,
            Request::SaveClip => {
                let outcome = self.save_clip();
                self.tell_saved(outcome)
            }
            Request::SaveRun => {
                let outcome = self.save_run(0.0);
                self.tell_saved(outcome)
            }
            Request::Screenshot { lossless: true } => self.captures.request(ImageFormat::Png),
            Request::Screenshot { .. } => {
                self.captures.request(self.preferences.screenshot_format())
            }
            Request::ToggleStatistics => self.display.toggle_statistics(),
            Request::ToggleFullScreen => settings.graphics.full_screen ^= true,
            Request::CopyCode => self.copy_code(),
            // A voyage is not left for a code.
            Request::PasteCode if self.game().voyage().is_some() => {}
            Request::PasteCode => self.paste_code(),
            Request::ToggleFirstPerson if self.focus().is_on_board => {
                self.input.controls.send(BoardCommand::ToggleView)
            }
            Request::ToggleFirstPerson => {
                settings.interface.first_person ^= self.menus.page().is_none()
                    && self.session.is_played()
                    && self.game().voyage().is_some_and(Voyage::is_on_foot)
            }
            Request::NextDebugView => {
                let name = self.display.renderer.frame.switches.show_next();
                self.toasts().tell(text!("showing", name = name));
            }
            Request::Announce(Bookmark::Save(slot)) => {
                self.toasts().tell(text!("camera-saved", slot = slot + 1))
            }
            Request::Announce(Bookmark::Recall(slot)) => {
                if self.game().roaming.bookmark(slot).is_none() {
                    self.toasts().tell(text!("camera-empty", slot = slot + 1));
                }
            }
            Request::Hangar(HangarRequest::Undo) => self.aircraft.undo(),
            Request::Hangar(HangarRequest::Choose(index)) => self.aircraft.choose(index),
            Request::Hangar(HangarRequest::Export(kind)) => {
                let pose = self.session.ticker.snapshot().aircraft;
                // An OBJ is of the aircraft where it stands, unless the player has asked otherwise.
                let is_centred = kind != FileKind::Obj || self.preferences.centres_exports();
                self.captures.export(
                    self.aircraft.craft.clone(),
                    if is_centred { pose.centred() } else { pose },
                    kind,
                );
            }
            Request::Hangar(HangarRequest::Fly) => {
                self.aircraft.remember();
                self.input.controls.tap(Action::SwitchTravel);
            }
            Request::Hangar(HangarRequest::OpenModel) => self.browse(&[Openable::Model]),
            Request::Hangar(HangarRequest::OpenPicture) => self.browse(&[Openable::Picture]),
            Request::Hangar(HangarRequest::UsePicture(index)) => {
                let path = self.aircraft.pictures().get(index).cloned();
                self.attempt(|app| path.map_or(Ok(()), |path| app.use_picture(&path)))
            }
            Request::Browse(kinds) => self.browse(kinds),
            Request::OpenFiles(paths) => self.attempt(|app| app.open_files(paths, false)),
            Request::LeaveForFiles => {
                self.menus.close();
                let paths = std::mem::take(&mut self.waiting_files);
                self.attempt(|app| app.open_files(paths, true))
            }
            Request::Race(name) => self.attempt(|app| app.race(&name)),
            Request::RaceAgain => {
                self.menus.close_all();
                self.input.controls.tap(Action::Start);
            }
            Request::LayCourse => {
                let fresh = Beginning::fresh(Mode::Voyage, self.options.seed());
                self.begin(Beginning { lays_course: true, ..fresh }, Driver::Player)?
            }
            Request::KeepCourse => self.attempt(Self::race_draft),
            Request::SaveGhost => {
                let outcome = self.save_ghost();
                self.menus.close();
                self.tell_saved(outcome)
            }
            Request::SaveRace => {
                let outcome = self.save_run(self.time_of_race().unwrap_or(0.0));
                self.tell_saved(outcome)
            }
        }
        self.change_settings(settings)?;
        self.perform_all(next)
    }

    /// Does a `job` whose failure the game can go on from, and tells the player if it fails.
    pub(super) fn attempt(&mut self, job: impl FnOnce(&mut Self) -> Result<()>) {
        if let Err(cause) = job(self) {
            self.toasts().warn(format!("{cause:#}"));
        }
    }

    fn change_settings(&mut self, settings: Settings) -> Result<()> {
        if settings == *self.preferences.settings() {
            return Ok(());
        }
        match self.apply(&settings) {
            Ok(()) => self.preferences.store(settings),
            // Settings that the driver cannot apply are taken back, and so are never stored.
            Err(cause) => {
                self.toasts().warn(format!("{cause:#}"));
                self.apply(&self.preferences.settings().clone())?;
            }
        }
        Ok(())
    }

    pub(super) fn open(&mut self, page: PageName) {
        self.input.controls.release_all();
        if page.has_camera() {
            self.menus.began_roaming = !self.session.is_played() || !self.game().is_paused();
            self.menus.photo = Photo::of(&self.snapshot());
            self.session.set_paused(true);
        }
        match page {
            PageName::Viewer => self.prepare_viewer(),
            PageName::Library => self.menus.shelves.replays = self.list_replays(),
            PageName::Courses => self.list_courses(),
            _ => {}
        }
        self.menus.clock = self.game().timed_race().and_then(Race::clock);
        self.menus.can_send = self.challenge_to_send().is_some();
        self.menus.activity = match self.game().mode {
            _ if self.game().snapshot().board().is_some() => "group-boards",
            Mode::Voyage => "mode-voyage",
            Mode::TimeTrial | Mode::SkyRun | Mode::Hangar => "group-flying",
            _ => "",
        };
        self.menus.open(page);
    }
}
