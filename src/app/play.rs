//! The game in its window.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::Result;
use glfw::{Action as Stroke, Key, Modifiers, MouseButton, WindowEvent};
use image::ImageFormat;

use super::captures::Captures;
use super::cli::Play;
use super::controls::{self, Controls};
use super::event_log::EventLog;
use super::pointer::Pointer;
use super::ticker::Ticker;
use super::widget_input::WidgetInput;
use super::window::Window;
use super::workbench::Workbench;
use super::{demo, folders, report};
use crate::game::Game;
use crate::game::advice::Advice;
use crate::game::autopilot::Autopilot;
use crate::game::event::{Event, Outbox};
use crate::game::input::Bookmark;
use crate::game::world::World;
use crate::render::studio::Studio;
use crate::ui::hangar::{HangarPanel, Request};
use crate::ui::toasts::Toasts;
use crate::ui::{Interface, Statistics};

struct Sitting {
    ticker: Ticker,
    autopilot: Option<Autopilot>,
    controls: Controls,
    pointer: Pointer,
    captures: Captures,
    /// Screenshots to take of the next frame.
    wanted: Vec<ImageFormat>,
    log: EventLog,
    workbench: Workbench,
    hangar: HangarPanel,
    widgets: WidgetInput,
    interface: Interface,
    studio: Studio,
    window: Window,
}

/// With an `autopilot` it plays one round, and the player only watches.
pub(super) fn play(options: &Play, autopilot: Option<Autopilot>) -> Result<()> {
    let window = Window::shown(options.graphics.size)?;
    let (log, world) = (EventLog::open(options.events.as_deref())?, Arc::new(World::load()?));
    let mut studio = options.graphics.studio(&window.gpu, &world)?;
    let mut interface = Interface::new(&mut studio.workshop)?;
    let workbench = Workbench::new(
        world.clone(),
        &folders::data(),
        options.aircraft.as_deref(),
        &mut interface.toasts,
    )?;
    let mut sitting = Sitting {
        ticker: Ticker::new(Game::new(world, options.mode, options.seed())),
        autopilot,
        controls: Controls::default(),
        pointer: Pointer::default(),
        captures: Captures::new(folders::output(options.output.as_deref())),
        wanted: Vec::new(),
        log,
        workbench,
        hangar: HangarPanel::default(),
        widgets: WidgetInput::default(),
        interface,
        studio,
        window,
    };
    let outcome = sitting.run();
    // Whatever went wrong, a screenshot that was asked for is still written.
    let Sitting { captures, mut ticker, mut interface, mut log, autopilot, .. } = sitting;
    announce(captures.finish(), &mut ticker.game.outbox, &mut interface.toasts);
    outcome.and(log.write(&mut ticker.game.outbox))?;
    autopilot.map_or(Ok(()), |_| demo::verdict(&ticker.game))
}

fn announce(outcomes: Vec<Result<Event>>, outbox: &mut Outbox, toasts: &mut Toasts) {
    for outcome in outcomes {
        match outcome {
            Ok(event) => {
                if let Event::Screenshot { path, .. } | Event::Exported { path, .. } = &event {
                    toasts.tell(format!("Saved {path}"));
                }
                outbox.tell(event);
            }
            Err(error) => {
                toasts.warn(format!("Not saved: {error:#}"));
            }
        }
    }
}

impl Sitting {
    fn run(&mut self) -> Result<()> {
        self.draw(Duration::ZERO)?;
        self.ticker.game.outbox.tell(Event::Ready);
        let mut last_frame = Instant::now();
        while !self.window.should_close() {
            self.log.write(&mut self.ticker.game.outbox)?;
            if self.autopilot.is_some() && demo::is_over(&self.ticker.game) {
                break;
            }
            self.window.events().into_iter().for_each(|event| self.handle(event));
            let now = Instant::now();
            let elapsed = now - std::mem::replace(&mut last_frame, now);
            // A minimised game waits for its player.
            if self.window.size().is_some() {
                self.advance(elapsed);
                self.log.write(&mut self.ticker.game.outbox)?;
                self.draw(elapsed)?;
            }
            announce(
                self.captures.poll(),
                &mut self.ticker.game.outbox,
                &mut self.interface.toasts,
            );
        }
        Ok(())
    }

    fn advance(&mut self, elapsed: Duration) {
        self.ticker.advance(elapsed, |game| {
            let input = self.controls.take();
            self.autopilot.as_mut().map_or(input, |autopilot| autopilot.input(game))
        });
        let steers = self.ticker.game.wants_mouse(self.controls.is_grabbing);
        self.pointer.hold(&self.window, steers && self.autopilot.is_none());
    }

    fn draw(&mut self, elapsed: Duration) -> Result<()> {
        let Some(size) = self.window.size() else { return Ok(()) };
        self.take_aircraft()?;
        let snapshot = self.ticker.snapshot();
        self.studio.renderer.timer.is_on = self.interface.statistics.is_some();
        self.studio.draw(&snapshot, &self.ticker.game.outbox.effects, size)?;
        self.ticker.game.outbox.effects.clear();
        for format in self.wanted.drain(..) {
            self.captures.screenshot(self.studio.expose()?, format, snapshot.camera.position);
        }
        let draw_calls = self.window.gpu.take_draw_calls();
        if let Some(statistics) = &mut self.interface.statistics {
            (statistics.renderer, statistics.draw_calls) = (self.window.gpu.renderer(), draw_calls);
            statistics.note("frame", elapsed.as_secs_f32() * 1000.0);
            let passes = self.studio.renderer.timer.passes().unwrap_or_default();
            passes.into_iter().for_each(|(pass, time)| statistics.note(&pass.name(), time));
        }
        self.studio.present();
        let (mut request, bench) = (None, &mut self.workbench);
        let (before, can_undo, mut is_dragging) =
            (bench.craft.design.clone(), bench.can_undo(), false);
        self.interface.draw(
            &snapshot,
            size,
            elapsed.as_secs_f32(),
            std::mem::take(&mut self.widgets.events),
            |context| {
                if snapshot.advice == Advice::Hangar {
                    request = self.hangar.show(context, &mut bench.craft, can_undo);
                    is_dragging = context.egui_is_using_pointer();
                }
            },
        );
        bench.is_changed |= bench.craft.design != before;
        if !is_dragging {
            bench.settle(&mut self.interface.toasts);
        }
        request.into_iter().for_each(|request| self.grant(request));
        self.window.swap();
        // A wrong pixel is no reason to end a player's game.
        self.window.check().unwrap_or_else(|error| report(&error));
        Ok(())
    }

    fn take_aircraft(&mut self) -> Result<()> {
        if self.workbench.poll(&mut self.interface.toasts) {
            let path =
                self.workbench.craft.hull.path.as_ref().map(|path| path.display().to_string());
            self.ticker.game.outbox.tell(Event::AircraftLoaded { path });
        }
        self.interface.loading = self.workbench.progress();
        if std::mem::take(&mut self.workbench.is_changed) {
            self.studio.refit(&self.workbench.craft)?;
            self.ticker.game.refit(self.workbench.craft.airframe());
        }
        Ok(())
    }

    fn grant(&mut self, request: Request) {
        match request {
            Request::Undo => self.workbench.undo(&mut self.interface.toasts),
            Request::Export => {
                self.captures.export(self.workbench.craft.clone(), self.ticker.snapshot().aircraft)
            }
            Request::Fly => {
                self.workbench.remember(&mut self.interface.toasts);
                self.controls.tap(crate::game::input::Action::SwitchTravel);
            }
            Request::Stock => self.workbench.load(None, true),
        }
    }

    /// Of a model's files dropped together, the OBJ is the one that is meant.
    fn take_drop(&mut self, paths: Vec<PathBuf>) {
        let model = paths
            .iter()
            .find(|path| path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("obj")));
        match (model, paths.first()) {
            (None, Some(path))
                if self.ticker.game.advice() == Advice::Hangar
                    && ImageFormat::from_path(path).is_ok() =>
            {
                self.workbench
                    .skin(&self.hangar.material, path)
                    .unwrap_or_else(|cause| self.interface.toasts.warn(format!("{cause:#}")));
            }
            (Some(path), _) | (None, Some(path)) => self.workbench.load(Some(path.clone()), true),
            (None, None) => {}
        }
    }

    fn handle(&mut self, event: WindowEvent) {
        let is_free = !self.pointer.is_held();
        if is_free {
            self.widgets.take_in(&event, self.window.pixels_per_unit() / self.interface.scale());
        }
        let on_widget = is_free && self.interface.has_pointer();
        match event {
            WindowEvent::FileDrop(paths) => self.take_drop(paths),
            WindowEvent::MouseButton(_, Stroke::Press, _) | WindowEvent::Scroll(..)
                if on_widget => {}
            WindowEvent::Key(_, _, Stroke::Press, _) if self.interface.has_keyboard() => {}
            WindowEvent::Key(key, _, Stroke::Press, modifiers) => self.press(key, modifiers),
            WindowEvent::Key(key, _, Stroke::Release, _) => self.controls.release(key),
            WindowEvent::MouseButton(MouseButton::Left, stroke, _) => {
                self.pointer.is_released &= stroke != Stroke::Press;
                self.controls.set_grabbing(stroke == Stroke::Press);
            }
            WindowEvent::CursorPos(x, y) => {
                let (x, y) = self.pointer.moved_to(x, y);
                if self.pointer.is_held() || self.controls.is_grabbing {
                    self.controls.move_mouse(x, y);
                }
            }
            WindowEvent::Scroll(_, notches) => self.controls.turn_wheel(notches as f32),
            WindowEvent::Focus(focused) => {
                self.pointer.is_released = !focused;
                self.controls.release_all();
            }
            _ => {}
        }
    }

    fn press(&mut self, key: Key, modifiers: Modifiers) {
        let (toasts, game) = (&mut self.interface.toasts, &self.ticker.game);
        match key {
            Key::Escape => {
                self.pointer.is_released ^= true;
                if self.pointer.is_released {
                    toasts.tell("The pointer is free. Click to go on".into());
                }
            }
            Key::F1 if modifiers.contains(Modifiers::Shift) => self.wanted.push(ImageFormat::Png),
            Key::F1 => self.wanted.push(ImageFormat::Jpeg),
            Key::F2 => return self.grant(Request::Export),
            Key::Z if modifiers.contains(Modifiers::Control) && game.advice() == Advice::Hangar => {
                return self.grant(Request::Undo);
            }
            Key::F7 => {
                toasts.tell(format!("Showing {}", self.studio.renderer.switches.show_next()))
            }
            Key::F10 => {
                let statistics = &mut self.interface.statistics;
                *statistics = statistics.is_none().then(Statistics::default);
            }
            Key::F11 => self.window.toggle_full_screen(),
            _ => self.controls.press(key, modifiers),
        }
        match controls::bookmark(key, modifiers) {
            Some(Bookmark::Save(slot)) => toasts.tell(format!("Camera {} saved", slot + 1)),
            Some(Bookmark::Recall(slot)) if game.roaming.bookmark(slot).is_none() => {
                toasts.tell(format!("Camera {0} is empty. Ctrl+{0} saves it", slot + 1));
            }
            _ => {}
        }
    }
}
