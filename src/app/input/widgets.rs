//! Translates the window's events into egui's.

use egui::{Event, MouseWheelUnit, PointerButton, Pos2, Rect, TouchPhase, pos2, vec2};
use glfw::{Action, Key, Modifiers, MouseButton, WindowEvent};

use crate::geometry::math::Vec2;

#[derive(Default)]
pub(crate) struct WidgetInput {
    events: Vec<Event>,
    pointer: Pos2,
    is_pad_down: bool,
}

fn modifiers(held: Modifiers) -> egui::Modifiers {
    let ctrl = held.contains(Modifiers::Control);
    egui::Modifiers {
        alt: held.contains(Modifiers::Alt),
        shift: held.contains(Modifiers::Shift),
        ctrl,
        command: ctrl,
        mac_cmd: false,
    }
}

fn key(key: Key) -> Option<egui::Key> {
    if key == Key::KpEnter {
        Some(egui::Key::Enter)
    } else {
        egui::Key::from_name(&format!("{key:?}"))
    }
}

impl WidgetInput {
    /// Takes the events for one frame. A widget misses a press that is released in the same frame, as happens on a slow
    /// machine, so the release waits for the next frame.
    pub fn take(&mut self) -> Vec<Event> {
        let press = self
            .events
            .iter()
            .position(|event| matches!(event, Event::PointerButton { pressed: true, .. }));
        self.events.drain(..press.map_or(self.events.len(), |press| press + 1)).collect()
    }

    /// Moves and clicks the pointer by a gamepad, and returns where it is.
    pub fn steer(&mut self, stick: Vec2, is_down: bool, seconds: f32, screen: Rect) -> Pos2 {
        /// The pointer's top speed, in points a second.
        const SPEED: f32 = 520.0;
        self.pointer =
            screen.clamp(self.pointer + vec2(stick.x, -stick.y) * stick.norm() * SPEED * seconds);
        self.events.push(Event::PointerMoved(self.pointer));
        if std::mem::replace(&mut self.is_pad_down, is_down) != is_down {
            self.events.push(Event::PointerButton {
                pos: self.pointer,
                button: PointerButton::Primary,
                pressed: is_down,
                modifiers: Default::default(),
            });
        }
        self.pointer
    }

    /// Translates and queues `event`. One unit of the window's coordinates spans `points` of the interface's points.
    pub fn take_in(&mut self, event: &WindowEvent, points: f32) {
        self.events.extend(match *event {
            WindowEvent::CursorPos(x, y) => {
                self.pointer = pos2(x as f32, y as f32) * points;
                Some(Event::PointerMoved(self.pointer))
            }
            WindowEvent::CursorEnter(false) => Some(Event::PointerGone),
            WindowEvent::MouseButton(
                button @ (MouseButton::Left | MouseButton::Right),
                action,
                held,
            ) => Some(Event::PointerButton {
                pos: self.pointer,
                button: if button == MouseButton::Left {
                    PointerButton::Primary
                } else {
                    PointerButton::Secondary
                },
                pressed: action == Action::Press,
                modifiers: modifiers(held),
            }),
            WindowEvent::Scroll(x, y) => Some(Event::MouseWheel {
                unit: MouseWheelUnit::Line,
                delta: vec2(x as f32, y as f32),
                phase: TouchPhase::Move,
                source: egui::MouseWheelSource::Unknown,
                modifiers: Default::default(),
            }),
            WindowEvent::Char(letter) => Some(Event::Text(letter.into())),
            WindowEvent::Key(pressed, _, action, held) => key(pressed).map(|key| Event::Key {
                key,
                physical_key: None,
                pressed: action != Action::Release,
                repeat: action == Action::Repeat,
                modifiers: modifiers(held),
            }),
            _ => None,
        });
    }
}
