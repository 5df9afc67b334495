//! Sends each key, click and button to the menu, a widget or the game.

use anyhow::Result;
use glfw::{Action as Stroke, Key, Modifiers, MouseButton, WindowEvent};
use image::ImageFormat;

use super::Sitting;
use super::pages::PageName;
use crate::app::bindings::{self, COMMANDS, Effect};
use crate::app::controls;
use crate::app::gamepad::{PadInput, PadState};
use crate::game::input::{Action, Bookmark, Input};
use crate::ui::Statistics;
use crate::ui::hangar::Request;
use crate::ui::menu::Step;

/// What moves the camera in photo mode.
const MOVES: [Action; 4] = [Action::Forward, Action::Back, Action::Left, Action::Right];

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

impl Sitting<'_> {
    fn has_camera(&self) -> bool {
        matches!(self.page(), None | Some(PageName::Photo))
    }

    pub(super) fn handle(&mut self, event: WindowEvent) -> Result<()> {
        let is_free = !self.pointer.is_held();
        if is_free && (self.is_in_hangar() || !matches!(event, WindowEvent::Key(..))) {
            self.widgets.take_in(&event, self.window.pixels_per_unit() / self.interface.scale());
        }
        let is_for_game = self.has_camera() && !(is_free && self.interface.has_pointer());
        match event {
            WindowEvent::FileDrop(paths) => self.take_drop(&paths),
            WindowEvent::Key(key, _, Stroke::Release, _) => self.controls.release(key),
            WindowEvent::Key(..) if self.interface.has_keyboard() => {}
            WindowEvent::Key(key, _, Stroke::Press, modifiers) => self.press(key, modifiers)?,
            WindowEvent::Key(key @ (Key::Up | Key::Down | Key::Left | Key::Right), ..) => {
                menu_step(key).map_or(Ok(()), |step| self.step(step))?
            }
            WindowEvent::MouseButton(MouseButton::Left, stroke, _) => {
                self.controls.set_grabbing(stroke == Stroke::Press && is_for_game)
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
                if self.page().is_none()
                    && self.session.is_played()
                    && !self.window.is_focused() =>
            {
                self.open(PageName::Pause)
            }
            WindowEvent::Focus(false) => self.controls.release_all(),
            _ => {}
        }
        Ok(())
    }

    fn press(&mut self, key: Key, modifiers: Modifiers) -> Result<()> {
        self.uses_gamepad = false;
        if let Some(command) = self.rebinding.take() {
            let mut settings = self.settings.clone();
            bindings::rebind(&mut settings.keys, COMMANDS[command].name, key);
            return self.change_settings(settings);
        }
        match (key, self.page(), menu_step(key)) {
            (_, Some(_), Some(step)) => return self.step(step),
            (Key::Escape, None, _) => self.open(PageName::Pause),
            (Key::F7, ..) => self
                .interface
                .toasts
                .tell(format!("Showing {}", self.studio.renderer.switches.show_next())),
            (_, None, _)
                if self.is_in_hangar()
                    && modifiers.contains(Modifiers::Control)
                    && bindings::is_letter(key, "Z") =>
            {
                self.grant(Request::Undo)
            }
            (_, None, _) => self.press_in_game(key, modifiers),
            (_, Some(PageName::Photo), _)
                if self.bindings.actions(key).any(|action| MOVES.contains(&action)) =>
            {
                self.press_in_game(key, modifiers)
            }
            _ => {}
        }
        self.bindings
            .effects(key)
            .collect::<Vec<_>>()
            .into_iter()
            .try_for_each(|effect| self.carry_out(effect, modifiers))
    }

    fn press_in_game(&mut self, key: Key, modifiers: Modifiers) {
        self.controls.press(key, modifiers, &self.bindings);
        match controls::bookmark(key, modifiers) {
            Some(Bookmark::Save(slot)) => {
                self.interface.toasts.tell(format!("Camera {} saved", slot + 1))
            }
            Some(Bookmark::Recall(slot)) if self.game().roaming.bookmark(slot).is_none() => {
                self.interface
                    .toasts
                    .tell(format!("Camera {0} is empty. Ctrl+{0} saves it", slot + 1));
            }
            _ => {}
        }
    }

    fn carry_out(&mut self, effect: Effect, modifiers: Modifiers) -> Result<()> {
        match effect {
            Effect::Screenshot if modifiers.contains(Modifiers::Shift) => {
                self.wanted.push(ImageFormat::Png)
            }
            Effect::Screenshot => self.wanted.push(self.screenshot_format()),
            Effect::Export => self.grant(Request::Export),
            Effect::Statistics => {
                self.interface.statistics =
                    self.interface.statistics.is_none().then(Statistics::default)
            }
            Effect::FullScreen => {
                let mut settings = self.settings.clone();
                settings.graphics.full_screen ^= true;
                self.change_settings(settings)?;
            }
            Effect::Play(_) => {}
        }
        Ok(())
    }

    pub(super) fn read_gamepad(&mut self, seconds: f32) -> Result<()> {
        let state = if self.window.is_focused() {
            PadState::read(&self.window.glfw)
        } else {
            PadState::default()
        };
        let PadInput { play, steps, wants_menu } = self.gamepad.take(state, seconds);
        self.uses_gamepad |= state.is_in_use();
        match self.page() {
            None if wants_menu => self.open(PageName::Pause),
            None => {
                if self.is_in_hangar() && self.uses_gamepad {
                    self.interface.pad_pointer = Some(self.widgets.steer(
                        play.stick,
                        play.held.has(Action::Jump),
                        seconds,
                        self.interface.screen(),
                    ));
                }
                self.controls.add_pad(play, self.game().is_dragged());
            }
            Some(page) => {
                if page == PageName::Photo {
                    self.controls.add_pad(
                        Input {
                            stick: play.stick,
                            look: play.look,
                            wheel: play.wheel,
                            ..Input::default()
                        },
                        true,
                    );
                }
                // In photo mode the stick is the camera's.
                let steps = steps
                    .into_iter()
                    .filter(|_| page != PageName::Photo || play.stick.norm() == 0.0);
                steps
                    .chain(wants_menu.then_some(Step::Back))
                    .try_for_each(|step| self.step(step))?;
            }
        }
        Ok(())
    }
}
