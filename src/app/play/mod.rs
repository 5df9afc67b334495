//! The game in its window. One struct holds it all; each file here is one side of it.

mod aircraft;
mod drawing;
mod input;
mod menus;
mod pages;
mod photo;
mod preferences;

use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::Result;
use image::ImageFormat;

use self::pages::PageName;
use self::photo::Photo;
use super::bindings::Bindings;
use super::captures::Captures;
use super::cli::Play;
use super::controls::Controls;
use super::event_log::EventLog;
use super::gamepad::Gamepad;
use super::keeper::Keeper;
use super::pacing::Pacer;
use super::pointer::Pointer;
use super::replay::Beginning;
use super::safe_start::StartGuard;
use super::session::{Driver, Session};
use super::settings::{Settings, SettingsFile};
use super::widget_input::WidgetInput;
use super::window::Window;
use super::workbench::Workbench;
use super::write_queue::Attempt;
use super::{folders, loading};
use crate::audio::Speaker;
use crate::game::Game;
use crate::game::event::Event;
use crate::game::world::World;
use crate::gpu::WorkTimer;
use crate::render::studio::Studio;
use crate::ui::Interface;
use crate::ui::hangar::HangarPanel;
use crate::ui::menu::Place;

const SAFE_START: &str = "An earlier start did not finish, so this one uses safe graphics settings. \
    Your settings file is unchanged";

struct Sitting<'a> {
    options: &'a Play,
    /// For the first game that is played.
    record: Option<&'a Path>,
    session: Session,
    settings: Settings,
    settings_file: SettingsFile,
    start: StartGuard,
    keeper: Keeper,
    workbench: Workbench,
    log: EventLog,
    speaker: Speaker,

    bindings: Bindings,
    controls: Controls,
    gamepad: Gamepad,
    /// Whether it was a gamepad that was used last.
    uses_gamepad: bool,
    pointer: Pointer,
    widgets: WidgetInput,

    /// The open pages, the innermost last.
    menus: Vec<(PageName, Place)>,
    /// The command whose new key is being waited for.
    rebinding: Option<usize>,
    photo: Photo,
    hangar: HangarPanel,
    /// Screenshots to take of the next frame.
    wanted: Vec<ImageFormat>,
    captures: Captures,
    pacer: Pacer,
    work_timer: WorkTimer,
    interface: Interface,
    studio: Studio,
    window: Window,
}

pub(super) fn play(options: &Play, beginning: Beginning, driver: Driver) -> Result<()> {
    let mut window = Window::shown(options.graphics.size(), !options.graphics.has_size())?;
    let output = folders::output(options.output.as_deref());
    folders::clear_abandoned(&output);
    let (log, mut interface) =
        (EventLog::open(options.events.as_deref())?, Interface::new(&window.gpu)?);
    let settings_file = SettingsFile::new(&folders::configuration());
    let (mut settings, mistakes) = settings_file.load();
    mistakes.into_iter().for_each(|mistake| interface.toasts.warn(mistake));
    let start = StartGuard::begin(&folders::data(), &settings.graphics);
    if start.is_safe {
        settings.graphics.make_safe();
        interface.toasts.warn(SAFE_START.into());
    }
    options.graphics.overrule(&mut settings.graphics);

    let world = Arc::new(World::load()?);
    let studio = loading::studio(
        &mut window,
        &mut interface,
        &options.graphics,
        &settings.graphics,
        &world,
    )?;
    let mut record = options.record.as_deref();
    let first_record = record.take_if(|_| !matches!(driver, Driver::Nobody));
    let mut sitting = Sitting {
        options,
        record,
        session: Session::new(world.clone(), beginning, driver, first_record)?,
        keeper: Keeper::open(&folders::data(), &mut interface.toasts),
        workbench: Workbench::new(
            world,
            &folders::data(),
            options.aircraft.as_deref(),
            &mut interface.toasts,
        )?,
        log,
        speaker: Speaker::open(),
        bindings: Bindings::new(&settings.keys),
        settings,
        settings_file,
        start,
        controls: Controls::default(),
        gamepad: Gamepad::default(),
        uses_gamepad: false,
        pointer: Pointer::default(),
        widgets: WidgetInput::default(),
        menus: Vec::new(),
        rebinding: None,
        photo: Photo::default(),
        hangar: HangarPanel::default(),
        wanted: Vec::new(),
        captures: Captures::new(output),
        pacer: Pacer::default(),
        work_timer: WorkTimer::new(&window.gpu),
        interface,
        studio,
        window,
    };
    let outcome = sitting.run();
    // Whatever went wrong, a screenshot that was asked for is still written, and so is a recording.
    sitting.captures.finish();
    let saved = sitting.flush(Attempt::Last).into_iter().collect::<Result<()>>();
    let reported = sitting.report();
    outcome.and(saved).and(reported).and(sitting.session.finish())
}

impl Sitting<'_> {
    fn game(&self) -> &Game {
        &self.session.ticker.game
    }

    fn run(&mut self) -> Result<()> {
        self.apply_settings()?;
        self.welcome();
        self.draw(Duration::ZERO)?;
        // A driver that is going to die of the frame does so by now.
        self.window.gpu.finish();
        self.start.finish();
        self.session.ticker.game.queue.events.insert(0, (0, Event::Ready));
        let mut last_frame = Instant::now();
        while !self.window.should_close() && !self.session.is_over() {
            // Only here, after a frame, so that a setting that kills the game is not stored.
            for cause in self.flush(Attempt::IfDue).into_iter().filter_map(Result::err) {
                self.interface.toasts.warn(format!("{cause:#}"));
            }
            self.report()?;
            self.pacer.wait(last_frame, self.settings.graphics.frame_cap);
            let events = self.window.events();
            self.pointer.look_ahead(&events);
            events.into_iter().try_for_each(|event| self.handle(event))?;
            let now = Instant::now();
            let elapsed = now - std::mem::replace(&mut last_frame, now);
            // A minimised game waits for its player.
            if self.window.size().is_none() {
                self.speaker.hush();
                continue;
            }
            self.read_gamepad(elapsed.as_secs_f32())?;
            if self.is_running() {
                self.session.advance(elapsed, || self.controls.take());
            }
            let steers = self.page().is_none()
                && self.session.is_played()
                && self.game().wants_mouse(self.controls.is_grabbing);
            self.pointer.hold(&self.window, steers);
            self.report()?;
            self.draw(elapsed)?;
        }
        Ok(())
    }

    /// The island lives on behind the title screen, and photo mode's camera needs its ticks.
    fn is_running(&self) -> bool {
        match self.page() {
            Some(PageName::Photo) => self.session.is_played(),
            page => page.is_none() || matches!(self.session.driver, Driver::Nobody),
        }
    }

    fn flush(&mut self, attempt: Attempt) -> [Result<()>; 3] {
        [
            self.keeper.flush(attempt, &mut self.session.ticker.game),
            self.workbench.flush(attempt),
            self.settings_file.flush(attempt),
        ]
    }

    /// Hands what has happened to all who care.
    fn report(&mut self) -> Result<()> {
        let (is_played, seed, toasts) =
            (self.session.is_played(), self.session.seed, &mut self.interface.toasts);
        let game = &mut self.session.ticker.game;
        if is_played {
            self.keeper.watch(game, seed);
        }
        for outcome in self.captures.poll() {
            outcome.map_or_else(
                |cause| toasts.warn(format!("Not saved: {cause:#}")),
                |event| game.queue.push_event(event),
            );
        }
        for (_, event) in &game.queue.events {
            match event {
                Event::Screenshot { path, .. } | Event::Exported { path, .. } => {
                    toasts.tell(format!("Saved {path}"))
                }
                Event::Saved => toasts.tell("Your story is saved".into()),
                _ => {}
            }
            self.speaker.hear_event(event);
        }
        self.log.write(&mut game.queue)
    }
}
