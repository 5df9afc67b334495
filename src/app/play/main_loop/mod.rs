//! The app's state, and its loop.

mod requests;

use std::panic::resume_unwind;
use std::path::Path;
use std::sync::Arc;
use std::thread;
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
use crate::app::cli::Play;
use crate::app::session::event_log::EventLog;
use crate::app::session::replay::Beginning;
use crate::app::session::{Driver, Session};
use crate::app::settings::{Assists, Settings};
use crate::app::storage::program_cache::ProgramCache;
use crate::app::storage::save_manager::SaveManager;
use crate::app::storage::write_queue::Attempt;
use crate::audio::{Mood, Speaker};
use crate::game::advice::Advice;
use crate::game::autopilot::assist::FlightAssist;
use crate::game::event::Event;
use crate::game::snapshot::Snapshot;
use crate::game::world::World;
use crate::game::{Game, Mode};
use crate::language::{Language, text};
use crate::platform::folders;
use crate::platform::window::Window;
use crate::ui::toasts::Toasts;
use crate::ui::{Frame, Interface};

struct App<'a> {
    options: &'a Play,
    /// For the first game that is played.
    record: Option<&'a Path>,
    session: Session,
    preferences: Preferences,
    saves: SaveManager,
    aircraft: AircraftEditor,
    log: EventLog,
    speaker: Speaker,
    input: InputRouter,
    menus: Menus,
    captures: Captures,
    programs: ProgramCache,
    display: Display,
}

pub(crate) fn play(options: &Play, beginning: Beginning, driver: Driver) -> Result<()> {
    let mut app = App::new(options, beginning, driver)?;
    let outcome = app.run();
    // Whatever went wrong, a screenshot that was asked for is still written, and so is a recording.
    app.captures.finish();
    app.save_programs();
    let saved = app.flush(Attempt::Last).into_iter().collect::<Result<()>>();
    let reported = app.dispatch_events();
    outcome.and(saved).and(reported).and(app.session.finish())
}

impl<'a> App<'a> {
    fn new(options: &'a Play, beginning: Beginning, driver: Driver) -> Result<Self> {
        let world = thread::spawn(World::load);
        let window = Window::shown(options.graphics.size(), !options.graphics.has_size())?;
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
        let world = Arc::new(world.join().unwrap_or_else(|cause| resume_unwind(cause))?);
        let mut display =
            Display::new(window, interface, &options.graphics, &settings.graphics, &world)?;
        let (mut record, toasts) = (options.record.as_deref(), &mut display.interface.toasts);
        let first_record = record.take_if(|_| !matches!(driver, Driver::Nobody));
        Ok(Self {
            options,
            record,
            session: Session::new(world.clone(), beginning, driver, first_record)?,
            saves: SaveManager::open(&data, toasts),
            aircraft: AircraftEditor::new(world, &data, options.aircraft.as_deref(), toasts)?,
            log,
            speaker: Speaker::open(),
            input: InputRouter::new(settings),
            preferences,
            menus: Menus::default(),
            captures: Captures::new(output),
            programs,
            display,
        })
    }

    fn run(&mut self) -> Result<()> {
        self.apply(&self.preferences.settings().clone())?;
        self.enter_game();
        self.draw(Duration::ZERO)?;
        // A driver that is going to die of the frame does so by now.
        self.display.window.gpu.finish();
        self.preferences.finish_start();
        self.session.ticker.game.queue.events.insert(0, (0, Event::Ready));
        self.save_programs();
        let mut last_frame = Instant::now();
        while !self.display.window.should_close() && !self.session.is_over() {
            // Only here, after a frame, so that a setting that kills the game is not stored.
            for cause in self.flush(Attempt::IfDue).into_iter().filter_map(Result::err) {
                self.toasts().warn(format!("{cause:#}"));
            }
            self.dispatch_events()?;
            self.display.pacer.wait(last_frame, self.preferences.settings().graphics.frame_cap);
            let events = self.display.window.events();
            self.input.pointer.look_ahead(&events);
            for event in events {
                let requests = self.input.route(event, self.focus(), &self.display);
                self.perform_all(requests)?;
            }
            let now = Instant::now();
            let elapsed = now - std::mem::replace(&mut last_frame, now);
            // A minimised game waits for its player.
            if self.display.window.size().is_none() {
                self.speaker.hush();
                continue;
            }
            self.advance(elapsed)?;
            self.draw(elapsed)?;
            self.lead_through_well()?;
        }
        Ok(())
    }

    /// Once a player's story has come round, its well leads to the voyage. The last frame was all dazzle.
    fn lead_through_well(&mut self) -> Result<()> {
        let Some(depth) = self.session.depth_in_well() else { return Ok(()) };
        self.display.renderer.stage.preload_far_sea(&self.session.ticker.game.world);
        if depth < 1.0 { Ok(()) } else { self.perform(Request::Begin(Mode::Voyage)) }
    }

    fn game(&self) -> &Game {
        &self.session.ticker.game
    }

    fn toasts(&mut self) -> &mut Toasts {
        &mut self.display.interface.toasts
    }

    fn snapshot(&self) -> Snapshot {
        let size = self.display.window.size().unwrap_or([1; 2]);
        presentation::snapshot(&self.session, &self.menus, self.preferences.settings(), size)
    }

    fn focus(&self) -> Focus {
        let (page, is_played) = (self.menus.page(), self.session.is_played());
        let advice = (page.is_none() && is_played).then(|| self.game().advice());
        Focus {
            page,
            is_waiting_for_key: self.menus.rebinding.is_some(),
            is_played,
            is_in_hangar: advice == Some(Advice::Hangar),
            is_on_board: advice == Some(Advice::Boards),
            is_dragged: self.game().is_dragged(),
        }
    }

    /// The island lives on behind the title screen, and photo mode's camera needs its ticks.
    fn is_running(&self) -> bool {
        match self.menus.page() {
            Some(PageName::Photo) => self.session.is_played(),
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
        let steers = self.menus.page().is_none()
            && self.session.is_played()
            && self.game().wants_mouse(self.input.controls.is_grabbing);
        self.input.pointer.hold(&self.display.window, steers);
        self.dispatch_events()
    }

    /// One frame: the world, its sounds, the interface over it, and any screenshots.
    fn draw(&mut self, elapsed: Duration) -> Result<()> {
        let Some(size) = self.display.window.size() else { return Ok(()) };
        self.aircraft.update(&mut self.session, &mut self.display)?;
        let (snapshot, is_live) = (self.snapshot(), self.is_running() && !self.game().is_paused());
        let effects = &mut self.session.ticker.game.queue.effects;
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
        // A photo and a board are worth more sharp than smooth.
        let may_adapt = self.menus.open_photo().is_none() && snapshot.board.is_none();
        let graphics = &self.preferences.settings().graphics;
        self.display.draw_world(&snapshot, effects, size, elapsed, graphics, may_adapt)?;
        effects.clear();
        self.draw_interface(&snapshot, size, elapsed)?;
        self.display.window.swap();
        let enlarged =
            self.menus.open_photo().map(|photo| size.map(|side| side * photo.enlargement));
        if let Err(cause) = self.captures.take_screenshots(&mut self.display, &snapshot, enlarged) {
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
        let (focus, Display { window, interface, .. }) = (self.focus(), &mut self.display);
        interface.legend = self.input.legend(focus);
        interface.best_scores.clone_from(&self.saves.records.sky_run);
        let (events, game) = (self.input.widgets.take(), focus.page.is_none().then_some(snapshot));
        let mut requests = Vec::new();
        let clicked = interface.draw(
            Frame { game, size, seconds: elapsed.as_secs_f32(), events },
            |context| {
                if focus.page.is_some() {
                    let data = MenuData::of(&self.saves, window);
                    let step = self.menus.show(context, self.preferences.settings(), &data);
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

    fn save_programs(&self) {
        if let Some(binaries) = self.display.window.gpu.take_new_binaries() {
            // If they cannot be stored, the next start compiles them again.
            let _ = self.programs.save(&binaries);
        }
    }

    fn flush(&mut self, attempt: Attempt) -> [Result<()>; 3] {
        [
            self.saves.flush(attempt, &mut self.session.ticker.game),
            self.aircraft.flush(attempt),
            self.preferences.flush(attempt),
        ]
    }

    /// Hands what has happened to all who care.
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
            toasts.announce(event);
            self.speaker.hear_event(event);
        }
        self.log.write(&mut game.queue)
    }

    fn apply(&mut self, settings: &Settings) -> Result<()> {
        settings.interface.language.or(Language::of_system()).make_current();
        self.apply_assists(settings.assists);
        let world = self.game().world.clone();
        self.aircraft.is_changed |= self.display.apply(settings, &self.options.graphics, &world)?;
        self.input.apply(settings);
        Ok(())
    }

    fn apply_assists(&mut self, assists: Assists) {
        self.session.ticker.game.wants_full_guidance = assists.full_guidance;
        self.session.assist = assists.auto_fly.then(FlightAssist::default);
    }

    /// Ends the game in hand, and begins another.
    fn begin(&mut self, beginning: Beginning, driver: Driver) -> Result<()> {
        self.dispatch_events()?;
        let (mode, is_title) = (beginning.mode, matches!(driver, Driver::Nobody));
        if mode == Mode::Voyage && self.menus.page().is_some() {
            loading::announce_far_sea(&mut self.display.window, &mut self.display.interface);
        }
        let record = self.record.take_if(|_| !is_title);
        let session = Session::new(self.game().world.clone(), beginning, driver, record)?;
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
        self.menus = Menus::default();
        if matches!(self.session.driver, Driver::Nobody) {
            self.menus.open(PageName::Title);
            self.session.ticker.game.cinematic = None;
        }
        self.apply_assists(self.preferences.settings().assists);
        self.input.controls.release_all();
        let is_played = self.session.is_played();
        self.saves.begin_game(
            &mut self.session.ticker.game,
            is_played,
            &mut self.display.interface.toasts,
        );
        self.display.renderer.stage.clear();
        self.aircraft.is_changed = true;
    }
}
