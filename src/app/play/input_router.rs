//! Sends each key, click and button to a widget or the game, or turns it into a request.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use glfw::{Action as Stroke, Key, Modifiers, MouseButton, WindowEvent};

use super::display::Display;
use super::menus::PageName;
use super::request::Request;
use crate::app::input::bindings::{Bindings, Effect, Shortcut};
use crate::app::input::buttons::ButtonMap;
use crate::app::input::controls::{self, Controls};
use crate::app::input::gamepad::{BOARD_LEGEND, Gamepad, PadInput, PadState};
use crate::app::input::pad_database::UnknownPads;
use crate::app::input::widgets::WidgetInput;
use crate::app::settings::Settings;
use crate::assets::export::FileKind;
use crate::game::board_mode::commands;
use crate::game::input::{Action, BoardCommand, Input};
use crate::geometry::math::vec2;
use crate::language::text;
use crate::platform::pointer::Pointer;
use crate::ui::hangar::HangarRequest;
use crate::ui::menu::Step;

/// A key that is held on a board repeats no faster than the pilot walks.
const BOARD_REPEAT: Duration = Duration::from_millis(150);

/// The state that decides where the player's input goes.
#[derive(Clone, Copy)]
pub(super) struct Focus {
    pub page: Option<PageName>,
    pub is_waiting_for_key: bool,
    /// Whether a player is playing, as opposed to a demo or a replay.
    pub is_played: bool,
    pub is_in_hangar: bool,
    pub is_on_board: bool,
    /// Whether the keys type words, in the editor of boards.
    pub is_typing: bool,
    /// Whether the view turns only while the mouse's button is down.
    pub is_dragged: bool,
}

pub(super) struct InputRouter {
    pub controls: Controls,
    pub pointer: Pointer,
    pub widgets: WidgetInput,
    bindings: Bindings,
    gamepad: Gamepad,
    unknown_pads: UnknownPads,
    /// Whether the device that was used last is a gamepad.
    uses_gamepad: bool,
    last_repeat: Instant,
}

fn menu_step(key: Key) -> Option<Step> {
    match key {
        Key::Up => Some(Step::Up),
        Key::Down | Key::Tab => Some(Step::Down),
        Key::Left => Some(Step::Left),
        Key::Right => Some(Step::Right),
        Key::Enter | Key::KpEnter | Key::Space => Some(Step::Accept),
        Key::Escape => Some(Step::Back),
        _ => None,
    }
}

fn request_of(effect: Effect, modifiers: Modifiers) -> Option<Request> {
    match effect {
        Effect::Screenshot => {
            Some(Request::Screenshot { lossless: modifiers.contains(Modifiers::Shift) })
        }
        Effect::Export => Some(Request::Hangar(HangarRequest::Export(FileKind::Obj))),
        Effect::Statistics => Some(Request::ToggleStatistics),
        Effect::FullScreen => Some(Request::ToggleFullScreen),
        Effect::FirstPerson => Some(Request::ToggleFirstPerson),
        Effect::Play(_) => None,
    }
}

impl InputRouter {
    pub fn new(settings: &Settings) -> Self {
        Self {
            controls: Controls::default(),
            pointer: Pointer::default(),
            widgets: WidgetInput::default(),
            bindings: Bindings::new(&settings.keys),
            gamepad: Gamepad::default(),
            unknown_pads: UnknownPads::default(),
            uses_gamepad: false,
            last_repeat: Instant::now(),
        }
    }

    pub fn apply(&mut self, Settings { mouse, keys, buttons, assists, .. }: &Settings) {
        self.controls.gain =
            vec2(1.0, if mouse.invert { -1.0 } else { 1.0 }) * (mouse.speed as f32 / 100.0);
        self.bindings = Bindings::new(keys);
        (self.controls.toggles_run, self.controls.toggles_drag) =
            (assists.toggle_run, assists.toggle_drag);
        (self.gamepad.map, self.gamepad.swaps_sticks) =
            (ButtonMap::new(buttons), assists.swap_sticks);
    }

    /// Maps each default key's name to the name of the key or button to show in its place.
    pub fn legend(&self, focus: Focus) -> BTreeMap<String, String> {
        let mut legend = self.bindings.legend(self.uses_gamepad.then_some(&self.gamepad.map));
        if self.uses_gamepad && focus.is_on_board {
            legend.extend(BOARD_LEGEND.map(|(key, button)| {
                (key.into(), self.gamepad.map.in_place_of(button).shown_name().into())
            }));
        }
        legend
    }

    pub fn route(&mut self, event: WindowEvent, focus: Focus, display: &Display) -> Vec<Request> {
        let (Display { window, interface, .. }, is_free) = (display, !self.pointer.is_held());
        if is_free && (focus.is_in_hangar || !matches!(event, WindowEvent::Key(..))) {
            self.widgets.take_in(&event, window.pixels_per_unit() / interface.scale());
        }
        let has_camera = focus.page.is_none_or(PageName::has_camera);
        let is_for_game = has_camera && !(is_free && interface.has_pointer());
        let takes_letters = focus.page.is_some_and(PageName::takes_letters);
        match event {
            WindowEvent::FileDrop(paths) => return vec![Request::OpenFiles(paths)],
            WindowEvent::Key(key, _, Stroke::Release, _) => self.controls.release(key),
            WindowEvent::Key(..) if interface.has_keyboard() => {}
            WindowEvent::Char(letter) if takes_letters => {
                return vec![Request::MenuStep(Step::Type(letter))];
            }
            WindowEvent::Key(Key::Backspace, ..) if takes_letters => {
                return vec![Request::MenuStep(Step::Erase)];
            }
            WindowEvent::Key(Key::Space, ..) if takes_letters => {}
            WindowEvent::Char(letter) if focus.is_typing => {
                self.controls.send(BoardCommand::Type(letter))
            }
            WindowEvent::Key(key, ..) if focus.is_typing => match key {
                Key::Backspace => self.controls.send(BoardCommand::Undo),
                Key::Enter | Key::KpEnter | Key::Escape | Key::Tab => {
                    self.controls.send(BoardCommand::Accept)
                }
                _ => {}
            },
            WindowEvent::Key(key, _, Stroke::Press, modifiers) => {
                return self.press(key, modifiers, focus);
            }
            WindowEvent::Key(key @ (Key::Up | Key::Down | Key::Left | Key::Right), ..)
                if focus.page.is_some() =>
            {
                return menu_step(key).map(Request::MenuStep).into_iter().collect();
            }
            WindowEvent::Key(key, _, Stroke::Repeat, modifiers) if focus.is_on_board => {
                self.repeat_on_board(key, modifiers)
            }
            WindowEvent::MouseButton(MouseButton::Left, stroke, _) => {
                // A click on a board must not leave a toggled drag on.
                let grabs = is_for_game && !focus.is_on_board;
                self.controls.set_grabbing(stroke == Stroke::Press && grabs)
            }
            WindowEvent::CursorPos(x, y) => {
                let (x, y) = self.pointer.moved_to(x, y);
                if self.pointer.is_held() || self.controls.is_grabbing {
                    self.controls.move_mouse(x, y);
                }
            }
            WindowEvent::Scroll(_, notches) if is_for_game => {
                self.controls.turn_wheel(notches as f32)
            }
            // Focus may flicker as a window appears, and is then already back.
            WindowEvent::Focus(false)
                if focus.page.is_none() && focus.is_played && !window.is_focused() =>
            {
                return vec![Request::Open(PageName::Pause)];
            }
            WindowEvent::Focus(false) => self.controls.release_all(),
            _ => {}
        }
        Vec::new()
    }

    fn press(&mut self, key: Key, modifiers: Modifiers, focus: Focus) -> Vec<Request> {
        self.uses_gamepad = false;
        let shortcut = Shortcut::of(key, modifiers);
        let moves_camera = self.bindings.actions(key).any(|action| Action::MOVES.contains(&action));
        let request = match (key, focus.page, menu_step(key)) {
            _ if focus.is_waiting_for_key => return vec![Request::BindKey(key)],
            (_, Some(_), Some(step)) => return vec![Request::MenuStep(step)],
            (Key::Escape, None, _) => Some(Request::Open(PageName::Pause)),
            (_, Some(PageName::Finish), _)
                if self.bindings.actions(key).any(|own| own == Action::Start) =>
            {
                Some(Request::RaceAgain)
            }
            (Key::F7, ..) => Some(Request::NextDebugView),
            _ if focus.is_in_hangar && shortcut == Some(Shortcut::Undo) => {
                Some(Request::Hangar(HangarRequest::Undo))
            }
            (_, Some(PageName::Title), _) if shortcut == Some(Shortcut::Paste) => {
                Some(Request::PasteCode)
            }
            _ if let Some(shortcut) = shortcut.filter(|_| focus.is_on_board) => {
                match shortcut {
                    Shortcut::Undo => self.controls.send(BoardCommand::Undo),
                    Shortcut::Redo => self.controls.send(BoardCommand::Redo),
                    Shortcut::Copy => return vec![Request::CopyCode],
                    Shortcut::Paste => return vec![Request::PasteCode],
                }
                return Vec::new();
            }
            (_, None, _) => self.press_in_game(key, modifiers),
            (_, Some(page), _) if page.has_camera() && moves_camera => {
                self.press_in_game(key, modifiers)
            }
            _ => None,
        };
        let bound = self.bindings.effects(key).filter_map(|effect| request_of(effect, modifiers));
        request.into_iter().chain(bound).collect()
    }

    fn repeat_on_board(&mut self, key: Key, modifiers: Modifiers) {
        let bound = self.bindings.actions(key).fold(Input::default(), Input::pressing);
        let command = match Shortcut::of(key, modifiers) {
            Some(Shortcut::Undo) => Some(BoardCommand::KeepUndoing),
            Some(Shortcut::Redo) => Some(BoardCommand::Redo),
            Some(_) => None,
            // A key that went down as a shortcut does nothing else once Ctrl has gone up.
            None if !self.controls.is_down(key) => None,
            None => commands(&bound).find_map(|command| match command {
                BoardCommand::Undo => Some(BoardCommand::KeepUndoing),
                BoardCommand::Step(_) | BoardCommand::Redo => Some(command),
                _ => None,
            }),
        };
        if let Some(command) = command.filter(|_| self.last_repeat.elapsed() > BOARD_REPEAT) {
            self.controls.send(command);
            self.last_repeat = Instant::now();
        }
    }

    fn press_in_game(&mut self, key: Key, modifiers: Modifiers) -> Option<Request> {
        self.controls.press(key, modifiers, &self.bindings);
        controls::bookmark(key, modifiers).map(Request::Announce)
    }

    pub fn read_gamepad(
        &mut self,
        seconds: f32,
        focus: Focus,
        display: &mut Display,
    ) -> Vec<Request> {
        let Display { window, interface, .. } = display;
        let state =
            if window.is_focused() { PadState::read(&window.glfw) } else { PadState::default() };
        if let Some(name) = self.unknown_pads.poll(&window.glfw) {
            interface.toasts.warn(text!("pad-unknown", name = name));
        }
        self.gamepad.is_in_menu = focus.page.is_some();
        let pad = self.gamepad.take(state, seconds);
        if focus.is_on_board {
            pad.board_commands().for_each(|command| self.controls.send(command));
        }
        let PadInput { play, mut steps, wants_menu, button, .. } = pad;
        self.uses_gamepad |= state.is_in_use();
        match focus.page {
            _ if focus.is_waiting_for_key && !wants_menu => {
                return button.map(Request::BindButton).into_iter().collect();
            }
            None if wants_menu => return vec![Request::Open(PageName::Pause)],
            None if focus.is_on_board => return Vec::new(),
            None => {
                if focus.is_in_hangar && self.uses_gamepad {
                    let is_down = play.held.has(Action::Jump);
                    interface.pad_pointer =
                        Some(self.widgets.steer(play.stick, is_down, seconds, interface.screen()));
                }
                self.controls.add_pad(play, focus.is_dragged);
                // The button that fits the view elsewhere changes it on foot in the far sea.
                return play
                    .pressed
                    .has(Action::ZoomToFit)
                    .then_some(Request::ToggleFirstPerson)
                    .into_iter()
                    .collect();
            }
            Some(page) if page.has_camera() => {
                let Input { stick, look, wheel, .. } = play;
                self.controls.add_pad(Input { stick, look, wheel, ..Input::default() }, true);
                // The stick moves the camera here, so it must not step through the menu.
                steps.retain(|_| stick.norm() == 0.0);
            }
            Some(_) => {}
        }
        steps.into_iter().chain(wants_menu.then_some(Step::Back)).map(Request::MenuStep).collect()
    }
}
