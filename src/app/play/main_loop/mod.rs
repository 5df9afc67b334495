//! The app's state, and its loop.

mod boards;
mod files;
mod races;
mod reload;
mod requests;
mod runs;

use std::panic::resume_unwind;
use std::path::{Path, PathBuf};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use anyhow::Result;

use super::aircraft_editor::AircraftEditor;
use super::captures::Captures;
use super::display::Display;
use super::input_router::{Focus, InputRouter};
use super::menus::{MenuData, Menus, PageName};
use super::preferences::Preferences;
use super::request::Request;
use super::{loading, presentation};
use crate::app::checkout::Edits;
use crate::app::cli::Play;
use crate::app::input::pad_database;
use crate::app::session::event_log::EventLog;
use crate::app::session::recent::RecentPast;
use crate::app::session::replay::Beginning;
use crate::app::session::{Driver, Session};
use crate::app::settings::Settings;
use crate::app::storage::course_library::CourseLibrary;
use crate::app::storage::library::{Library, Task};
use crate::app::storage::opened::Opened;
use crate::app::storage::program_cache::ProgramCache;
use crate::app::storage::save_manager::SaveManager;
use crate::app::storage::store::Store;
use crate::app::storage::write_queue::Attempt;
use crate::audio::{Mood, Speaker};
use crate::game::autopilot::assist::FlightAssist;
use crate::game::board_mode::editor::Editor;
use crate::game::event::Event;
use crate::game::levels::{LazyFarSea, Levels};
use crate::game::snapshot::Snapshot;
use crate::game::voyage::follow_camera::Viewing;
use crate::game::{Game, InputStyle, Mode, TICK};
use crate::language::{Language, text};
use crate::platform::file_dialog::FileDialog;
use crate::platform::folders;
use crate::platform::signals::QuitSignal;
use crate::platform::window::Window;
use crate::ui::toasts::Toasts;
use crate::ui::{Frame, Interface};

struct App<'a> {
    options: &'a Play,
    /// The file that `--record` names, until the first game that is played takes it.
    record: Option<&'a Path>,
    session: Session,
    recent: RecentPast,
    /// The world's seconds when the last race began.
    race_start: Option<f32>,
    /// The world's seconds when the last race ended, until its page has opened.
    race_end: Option<f32>,
    /// Set for a replay that was opened in the window, whose end does not close it. It is true once the viewer has been offered.
    is_reviewing: Option<bool>,
    /// The files that would end the game in play, while the player is asked about them.
    waiting_files: Vec<PathBuf>,
    dialog: FileDialog,
    courses: CourseLibrary,
    opened: Store<Opened>,
    preferences: Preferences,
    saves: SaveManager,
    library: Library,
    aircraft: AircraftEditor,
    log: EventLog,
    speaker: Speaker,
    input: InputRouter,
    menus: Menus,
    captures: Captures,
    programs: ProgramCache,
    /// The thread that stores newly compiled programs.
    program_writer: Option<JoinHandle<()>>,
    quit_signal: QuitSignal,
    /// The watcher of the checkout, under `--assets`.
    edits: Option<Edits>,
    display: Display,
}

pub(crate) fn play(
    options: &Play,
    beginning: Beginning,
    driver: Driver,
    far: LazyFarSea,
) -> Result<()> {
    let mut app = App::new(options, beginning.clone(), driver, far)?;
    if app.session.is_played() {
        app.keep_in_library(&beginning);
    }
    let outcome = app.run().and(app.keep_draft().map(drop));
    // Whatever went wrong, a screenshot that was asked for is still written, and so is a recording.
    app.captures.finish();
    // The last frame's progress is noted before the last write, and that write's own events are reported after it.
    let noted = app.dispatch_events();
    let saved = app.flush(Attempt::Last).into_iter().collect::<Result<()>>();
    app.save_programs();
    app.program_writer.take().map(JoinHandle::join);
    let reported = app.dispatch_events();
    outcome.and(noted).and(saved).and(reported).and(app.session.finish())
}

impl<'a> App<'a> {
    fn new(
        options: &'a Play,
        beginning: Beginning,
        driver: Driver,
        far: LazyFarSea,
    ) -> Result<Self> {
        let levels = thread::spawn(move || Levels::load(far));
        let window = Window::shown(options.graphics.size(), !options.graphics.has_size())?;
        pad_database::load(&window.glfw);
        let (data, output) = (folders::data(), folders::output(options.output.as_deref()));
        folders::clear_abandoned(&output);
        let (log, mut interface) =
            (EventLog::open(options.events.as_deref())?, Interface::new(&window.gpu)?);
        let preferences = Preferences::load(options, &mut interface.toasts);
        let settings = preferences.settings();
        let programs = ProgramCache::new(&folders::cache(), &window.gpu.binary_compatibility());
        // A stored binary may be what killed the last start.
        let stored = programs.load().ok().filter(|_| !preferences.is_safe_start());
        window.gpu.use_binaries(stored.unwrap_or_default());
        let levels = levels.join().unwrap_or_else(|cause| resume_unwind(cause))?;
        let world = levels.home.clone();
        let mut display =
            Display::new(window, interface, &options.graphics, &settings.graphics, &world)?;
        let (mut record, toasts) = (options.record.as_deref(), &mut display.interface.toasts);
        beginning.warnings().for_each(|warning| toasts.warn(warning));
        let first_record = record.take_if(|_| !matches!(driver, Driver::Nobody));
        let opened = Store::<Opened>::new(&data);
        let (stored, notice) = opened.load();
        notice.into_iter().for_each(|notice| toasts.warn(notice));
        let Opened { pictures, signature, .. } = stored.unwrap_or_default();
        let mut aircraft = AircraftEditor::new(world, &data, options.aircraft.as_deref(), toasts)?;
        *aircraft.pictures() = pictures;
        Ok(Self {
            options,
            record,
            session: Session::new(levels, beginning, driver, first_record)?,
            recent: RecentPast::default(),
            race_start: None,
            race_end: None,
            is_reviewing: None,
            waiting_files: Vec::new(),
            dialog: FileDialog::default(),
            courses: CourseLibrary::new(&data),
            opened,
            saves: SaveManager::open(&data, toasts),
            library: Library::open(&data),
            aircraft,
            log,
            speaker: Speaker::open(),
            input: InputRouter::new(settings),
            preferences,
            menus: Menus::signing_as(signature),
            captures: Captures::new(output),
            programs,
            program_writer: None,
            quit_signal: QuitSignal::listen(),
            edits: options.graphics.assets.as_deref().map(Edits::watch).transpose()?,
            display,
        })
    }

    fn run(&mut self) -> Result<()> {
        self.apply(&self.preferences.settings().clone())?;
        self.enter_game();
        self.draw(Duration::ZERO)?;
        // If the first frame is going to crash the driver, it has done so once this returns.
        self.display.window.gpu.finish();
        self.preferences.finish_start();
        self.session.ticker.game.queue.events.insert(0, (0, Event::Ready));
        self.save_programs();
        let mut last_frame = Instant::now();
        while !self.must_close() {
            // Files are written only here, after a frame, so that a setting that kills the game is not stored.
            for cause in self.flush(Attempt::IfDue).into_iter().filter_map(Result::err) {
                self.toasts().warn(format!("{cause:#}"));
            }
            self.dispatch_events()?;
            self.display.pacer.wait(last_frame, self.preferences.settings().graphics.frame_cap);
            let events = self.display.window.events();
            // The mouse's movement and the frame's length must be those of one span of time.
            let now = Instant::now();
            self.input.pointer.look_ahead(&events, now);
            for event in events {
                let requests = self.input.route(event, self.focus(), &self.display);
                self.perform_all(requests)?;
            }
            let elapsed = now - std::mem::replace(&mut last_frame, now);
            // A minimised game waits for its player.
            if self.display.window.size().is_none() {
                self.speaker.hush();
                continue;
            }
            if self.display.follow_window() {
                self.apply(&self.preferences.settings().clone())?;
            }
            self.reload_edits();
            self.advance(elapsed)?;
            self.draw(elapsed)?;
            self.lead_through_well()?;
            self.review_replay()?;
            self.serve_dialog()?;
        }
        self.take_last_presses();
        Ok(())
    }

    /// Plays the presses that still wait, so that a key which was pressed just before a signal ended the game counts.
    fn take_last_presses(&mut self) {
        for event in self.display.window.events() {
            self.input.route(event, self.focus(), &self.display);
        }
        while self.is_running() && self.session.is_played() && self.input.controls.has_presses() {
            self.session.advance(TICK, || self.input.controls.take());
        }
        self.serve_boards();
    }

    /// Starts the voyage once the player has gone all the way into the open well. By then the dazzle fills the last
    /// frame.
    fn lead_through_well(&mut self) -> Result<()> {
        let Some(depth) = self.session.depth_in_well() else { return Ok(()) };
        self.display.renderer.stage.preload_far_sea(&self.session.ticker.game.levels);
        if depth < 1.0 { Ok(()) } else { self.perform(Request::Begin(Mode::Voyage)) }
    }

    fn must_close(&self) -> bool {
        let has_ended = self.session.is_over() && self.is_reviewing.is_none();
        self.display.window.should_close() || has_ended || self.quit_signal.has_come()
    }

    fn game(&self) -> &Game {
        &self.session.ticker.game
    }

    fn toasts(&mut self) -> &mut Toasts {
        &mut self.display.interface.toasts
    }

    /// Returns what is to be drawn, which in the viewer is a moment of the past.
    fn snapshot(&self) -> Snapshot {
        let present = self.present_snapshot();
        self.menus
            .shown_viewer()
            .and_then(|viewer| self.past_snapshot(viewer.seconds, &present.camera))
            .unwrap_or(present)
    }

    fn present_snapshot(&self) -> Snapshot {
        let size = self.display.window.size().unwrap_or([1; 2]);
        let settings = self.preferences.settings();
        let is_upscaled = settings.graphics.quality(self.display.machine).render_scale < 1.0;
        let waiting = self.input.controls.waiting_turn();
        presentation::snapshot(&self.session, &waiting, &self.menus, settings, size, is_upscaled)
    }

    fn focus(&self) -> Focus {
        let (page, is_played) = (self.menus.page(), self.session.is_played());
        let style = self.game().input_style();
        let is_in = |wanted: InputStyle| page.is_none() && is_played && style == wanted;
        Focus {
            page,
            is_waiting_for_key: self.menus.rebinding.is_some(),
            is_played,
            is_in_hangar: is_in(InputStyle::Workshop),
            is_on_board: is_in(InputStyle::Stepping),
            is_typing: page.is_none() && self.game().editor().is_some_and(Editor::is_typing),
            is_dragged: style.is_dragged() || self.session.is_paused(),
        }
    }

    /// Says whether the game is ticking. It does behind the title screen, and under a page whose camera needs the ticks.
    fn is_running(&self) -> bool {
        match self.menus.page() {
            Some(page) if page.has_camera() => true,
            page => page.is_none() || matches!(self.session.driver, Driver::Nobody),
        }
    }

    fn advance(&mut self, elapsed: Duration) -> Result<()> {
        let requests =
            self.input.read_gamepad(elapsed.as_secs_f32(), self.focus(), &mut self.display);
        self.perform_all(requests)?;
        if self.is_running() {
            let speed = if self.session.is_played() {
                self.preferences.settings().assists.game_speed
            } else {
                100
            };
            self.session.advance(elapsed * speed / 100, || self.input.controls.take());
        }
        if self.menus.shown_viewer().is_some() {
            self.advance_viewer(elapsed.as_secs_f32());
        }
        let steers = self.menus.page().is_none()
            && self.session.is_played()
            && self.game().input_style().captures_mouse(self.input.controls.is_grabbing);
        self.input.pointer.hold(&self.display.window, steers);
        self.serve_boards();
        self.serve_races();
        self.dispatch_events()
    }

    /// Draws one frame: the world, and the interface over it. It also plays the frame's sounds and takes any
    /// screenshots.
    fn draw(&mut self, elapsed: Duration) -> Result<()> {
        let Some(size) = self.display.window.size() else { return Ok(()) };
        self.aircraft.update(&mut self.session, &mut self.display)?;
        let (snapshot, is_live) = (self.snapshot(), self.is_running() && !self.session.is_paused());
        let effects = &mut self.session.ticker.game.queue.effects;
        if is_live && self.menus.page().is_none() {
            self.recent.note(&snapshot, effects);
        }
        let mood = if matches!(self.session.driver, Driver::Nobody) {
            Mood::TITLE
        } else {
            Mood::of(&snapshot)
        };
        self.speaker.hear(&snapshot, effects, is_live, mood, self.preferences.volumes());
        let captions = self
            .speaker
            .captions
            .drain(..)
            .filter(|_| self.preferences.settings().interface.captions);
        captions.for_each(|caption| self.display.interface.captions.add(caption));
        // For a photo, a board and the title screen, sharpness matters more than the frame rate.
        let may_adapt = !self.menus.page().is_some_and(PageName::has_camera)
            && snapshot.board().is_none()
            && !matches!(self.session.driver, Driver::Nobody);
        let graphics = &self.preferences.settings().graphics;
        self.display.draw_world(&snapshot, effects, size, elapsed, graphics, may_adapt)?;
        effects.clear();
        self.draw_interface(&snapshot, size, elapsed)?;
        self.display.window.swap();
        if let Err(cause) = self.captures.take_screenshots(
            &mut self.display,
            &snapshot,
            size,
            self.menus.open_photo(),
        ) {
            self.toasts().warn(text!("not-saved", cause = format!("{cause:#}")));
        }
        self.display.check_driver()
    }

    fn draw_interface(
        &mut self,
        snapshot: &Snapshot,
        size: [u32; 2],
        elapsed: Duration,
    ) -> Result<()> {
        let focus = self.focus();
        let frame = &mut self.display.renderer.frame;
        frame.switches.pointer = (focus.page == Some(PageName::Renderer))
            .then(|| self.display.interface.pointer_place());
        self.menus.switches.clone_from(&frame.switches);
        frame.take_layers().into_iter().for_each(|layers| self.menus.layers = layers);
        let data = focus.page.map(|_| MenuData::of(&self.saves, &mut self.display));
        let interface = &mut self.display.interface;
        interface.legend = self.input.legend(focus);
        interface.best_scores.clone_from(&self.saves.records.sky_run);
        let (events, game) = (self.input.widgets.take(), focus.page.is_none().then_some(snapshot));
        let mut requests = Vec::new();
        let clicked = interface.draw(
            Frame { game, size, seconds: elapsed.as_secs_f32(), events },
            |context| {
                if let Some(data) = &data {
                    let step = self.menus.show(context, self.preferences.settings(), data);
                    requests.extend(step.map(Request::MenuStep));
                } else if focus.is_in_hangar {
                    requests.extend(self.aircraft.show_panel(context).map(Request::Hangar));
                }
            },
        );
        clicked.into_iter().for_each(|command| self.input.controls.send(command));
        // egui may run the closure twice for one frame.
        requests.truncate(1);
        self.aircraft.end_frame();
        self.perform_all(requests)
    }

    fn save_programs(&mut self) {
        if let Some(binaries) = self.display.window.gpu.take_new_binaries() {
            let programs = self.programs.clone();
            self.program_writer.take().map(JoinHandle::join);
            // If the programs cannot be stored, the next start compiles them again.
            self.program_writer = Some(thread::spawn(move || _ = programs.save(&binaries)));
        }
    }

    fn flush(&mut self, attempt: Attempt) -> [Result<()>; 4] {
        [
            self.opened.flush(attempt).map(drop),
            self.saves.flush(attempt, &mut self.session.ticker.game),
            self.aircraft.flush(attempt),
            self.preferences.flush(attempt),
        ]
    }

    /// Hands the game's events to the saves, the toasts, the sound and the event log.
    fn dispatch_events(&mut self) -> Result<()> {
        let (is_played, seed) = (self.session.is_played(), self.session.seed);
        let (game, toasts) = (&mut self.session.ticker.game, &mut self.display.interface.toasts);
        if is_played {
            self.saves.watch(game, seed);
        }
        for outcome in self.captures.poll() {
            match outcome {
                Ok(event) => game.queue.push_event(event),
                Err(cause) => toasts.warn(text!("not-saved", cause = format!("{cause:#}"))),
            }
        }
        for (_, event) in &game.queue.events {
            match event {
                Event::Countdown { left: 1 } => self.race_start = Some(game.queue.seconds),
                Event::TrialFinished { .. } => self.race_end = Some(game.queue.seconds),
                _ => {}
            }
            toasts.announce(event);
            self.speaker.hear_event(event);
        }
        self.log.write(&mut game.queue)
    }

    fn apply(&mut self, settings: &Settings) -> Result<()> {
        settings.interface.language.or(Language::of_system()).make_current();
        self.apply_to_game(settings);
        let levels = self.game().levels.clone();
        self.aircraft.is_changed |=
            self.display.apply(settings, &self.options.graphics, &levels)?;
        self.input.apply(settings);
        Ok(())
    }

    fn apply_to_game(&mut self, Settings { assists, interface, .. }: &Settings) {
        if let Some(home) = self.session.ticker.game.home_mut() {
            home.wants_full_guidance = assists.full_guidance;
        }
        if let Some(voyage) = self.session.ticker.game.voyage_mut() {
            voyage.wants_full_guidance = assists.full_guidance;
            voyage.flies_itself = assists.auto_fly;
            voyage.viewing = Viewing {
                is_first_person: interface.first_person,
                is_calm: interface.reduced_motion,
            };
        }
        self.session.assist = assists.auto_fly.then(FlightAssist::default);
    }

    /// Ends the current game, and begins another.
    fn begin(&mut self, beginning: Beginning, driver: Driver) -> Result<()> {
        self.dispatch_events()?;
        self.attempt(|app| app.keep_draft().map(drop));
        if matches!(driver, Driver::Player) {
            self.keep_in_library(&beginning);
        }
        let (mode, is_title) = (beginning.mode, matches!(driver, Driver::Nobody));
        if mode == Mode::Voyage && self.menus.page().is_some() {
            loading::announce_far_sea(&mut self.display.window, &mut self.display.interface);
        }
        beginning.warnings().for_each(|warning| self.toasts().warn(warning));
        let record = self.record.take_if(|_| !is_title);
        let session = Session::new(self.game().levels.clone(), beginning, driver, record)?;
        let ended = std::mem::replace(&mut self.session, session).finish();
        ended.unwrap_or_else(|cause| self.toasts().warn(format!("{cause:#}")));
        self.enter_game();
        if !is_title {
            self.session.ticker.game.queue.push_event(Event::GameStarted { mode });
        }
        Ok(())
    }

    /// Readies everything for the game that has just begun.
    fn enter_game(&mut self) {
        self.menus = Menus::signing_as(std::mem::take(&mut self.menus.signature));
        (self.recent, self.race_start, self.race_end, self.is_reviewing) = Default::default();
        if matches!(self.session.driver, Driver::Nobody) {
            self.menus.open(PageName::Title);
            self.session.ticker.game.home_mut().into_iter().for_each(|home| home.cinematic = None);
        }
        self.apply_to_game(&self.preferences.settings().clone());
        self.input.controls.release_all();
        let is_played = self.session.is_played();
        self.saves.begin_game(
            &mut self.session.ticker.game,
            is_played,
            &mut self.display.interface.toasts,
        );
        if is_played && self.game().boards().is_some() {
            self.library.ask(Task::List);
        }
        self.display.renderer.stage.clear();
        self.aircraft.is_changed = true;
    }
}
