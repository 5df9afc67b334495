//! Gathers keys and mouse movement between ticks, and hands each to exactly one tick.

use std::collections::VecDeque;

use glfw::{Key, Modifiers};

use super::bindings::Bindings;
use crate::game::input::{Action, BoardCommand, Bookmark, Input};
use crate::geometry::math::{Vec2, vec2};

/// How far the view turns for each count of the mouse, in radians.
const MOUSE_SPEED: f32 = 0.0022;

const BOOKMARK_KEYS: [Key; 5] = [Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5];

pub(crate) fn bookmark(key: Key, modifiers: Modifiers) -> Option<Bookmark> {
    let slot = BOOKMARK_KEYS.iter().position(|known| *known == key)? as u8;
    Some(if modifiers.contains(Modifiers::Control) {
        Bookmark::Save(slot)
    } else {
        Bookmark::Recall(slot)
    })
}

pub(crate) struct Controls {
    pub is_grabbing: bool,
    /// The factor on the movement of the mouse and the right stick, for each axis.
    pub gain: Vec2,
    /// Whether a press switches running on or off, so that the key need not be held.
    pub toggles_run: bool,
    /// Whether a press switches dragging on or off, so that the button need not be held.
    pub toggles_drag: bool,
    is_running: bool,
    down: Vec<(Key, Action)>,
    /// The gamepad's latest input.
    pad: Input,
    /// The presses that wait for a tick. Each tick takes one, so that none is lost or reordered within a slow frame.
    presses: VecDeque<Input>,
    look: Vec2,
    drag: Vec2,
    wheel: f32,
}

impl Default for Controls {
    fn default() -> Self {
        let (pad, still) = (Input::default(), Vec2::zeros());
        Self {
            is_grabbing: false,
            gain: Vec2::repeat(1.0),
            toggles_run: false,
            toggles_drag: false,
            is_running: false,
            down: Vec::new(),
            pad,
            presses: VecDeque::new(),
            look: still,
            drag: still,
            wheel: 0.0,
        }
    }
}

impl Controls {
    pub fn press(&mut self, key: Key, modifiers: Modifiers, bindings: &Bindings) {
        self.down.extend(bindings.actions(key).map(|action| (key, action)));
        let input = Input { bookmark: bookmark(key, modifiers), ..Input::default() };
        self.presses.push_back(bindings.actions(key).fold(input, Input::pressing));
    }

    /// Adds a gamepad's input. `always_drags` is for a view that the mouse turns only with its button down.
    pub fn add_pad(&mut self, mut pad: Input, always_drags: bool) {
        if self.toggles_drag {
            self.is_grabbing ^= pad.pressed.has(Action::Grab);
            pad.held.set(Action::Grab, self.is_grabbing);
        }
        let turn = pad.look.component_mul(&self.gain);
        *(if always_drags || pad.held.has(Action::Grab) {
            &mut self.drag
        } else {
            &mut self.look
        }) += turn;
        (self.wheel, self.pad) = (self.wheel + pad.wheel, pad);
        if pad.pressed != Default::default() {
            self.presses.push_back(Input {
                held: pad.pressed,
                pressed: pad.pressed,
                ..Input::default()
            });
        }
    }

    pub fn tap(&mut self, action: Action) {
        self.presses.push_back(Input::default().pressing(action));
    }

    pub fn send(&mut self, command: BoardCommand) {
        self.presses.push_back(Input { board_command: Some(command), ..Input::default() });
    }

    pub fn is_down(&self, key: Key) -> bool {
        self.down.iter().any(|(held, _)| *held == key)
    }

    pub fn release(&mut self, key: Key) {
        self.down.retain(|(held, _)| *held != key);
    }

    /// Notes that the mouse's button has gone down or up.
    pub fn set_grabbing(&mut self, is_down: bool) {
        self.is_grabbing = if self.toggles_drag { self.is_grabbing ^ is_down } else { is_down };
        if is_down && self.is_grabbing {
            self.tap(Action::Grab);
        }
    }

    /// Drops all held and waiting input. Call it when the game will not hear of keys going up, or should not act on
    /// waiting presses.
    pub fn release_all(&mut self) {
        let Self { gain, toggles_run, toggles_drag, .. } = *self;
        *self = Self { gain, toggles_run, toggles_drag, ..Self::default() };
    }

    /// Adds a movement of the mouse, in counts to the right and downward.
    pub fn move_mouse(&mut self, x: f32, y: f32) {
        *(if self.is_grabbing { &mut self.drag } else { &mut self.look }) -=
            vec2(x, y).component_mul(&self.gain) * MOUSE_SPEED;
    }

    pub fn turn_wheel(&mut self, notches: f32) {
        self.wheel += notches;
    }

    pub fn has_presses(&self) -> bool {
        !self.presses.is_empty()
    }

    /// Returns the movement of the mouse and the right stick that no tick has taken yet.
    pub fn waiting_turn(&self) -> Input {
        Input { look: self.look, drag: self.drag, ..Input::default() }
    }

    /// Takes the input for the next tick.
    pub fn take(&mut self) -> Input {
        use std::mem::take;
        let input = Input {
            look: take(&mut self.look),
            drag: take(&mut self.drag),
            wheel: take(&mut self.wheel),
            stick: self.pad.stick,
            ..self.presses.pop_front().unwrap_or_default()
        };
        let input = Input { held: input.held.with(self.pad.held), ..input };
        let held = self.down.iter().map(|(_, action)| *action);
        let mut input =
            held.chain(self.is_grabbing.then_some(Action::Grab)).fold(input, Input::holding);
        if self.toggles_run {
            self.is_running ^= input.pressed.has(Action::Run);
            input.held.set(Action::Run, self.is_running);
            input.held.set(Action::Freeze, self.is_running);
        }
        input
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::app::session::ticker::Ticker;
    use crate::game::tests::awake;

    #[test]
    fn each_mouse_movement_turns_the_view_once_at_any_frame_rate() {
        for frames in [4, 60, 1000] {
            let (mut ticker, mut controls) = (Ticker::new(awake(1)), Controls::default());
            let before = ticker.game.playing_camera().yaw;
            for _ in 0..frames {
                controls.move_mouse(-500.0 / frames as f32, 0.0);
                ticker.advance(Duration::from_secs(1) / frames, |_| controls.take());
            }
            ticker.advance(Duration::from_millis(100), |_| controls.take());
            let turn = ticker.game.playing_camera().yaw - before;
            assert!((turn - 500.0 * MOUSE_SPEED).abs() < 1e-3, "{turn} at {frames} frames");
        }
    }

    #[test]
    fn taps_within_one_frame_arrive_in_order() {
        let mut controls = Controls::default();
        for key in [Key::H, Key::R] {
            controls.press(key, Modifiers::empty(), &Bindings::new(&Default::default()));
            controls.release(key);
        }
        assert_eq!(controls.take(), Input::default().pressing(Action::Hint));
        assert_eq!(controls.take(), Input::default().pressing(Action::Start));
        assert_eq!(controls.take(), Input::default());
    }

    #[test]
    fn a_toggle_stays_on_until_the_next_press() {
        let mut controls =
            Controls { toggles_run: true, toggles_drag: true, ..Controls::default() };
        for is_on in [true, false] {
            controls.press(Key::LeftShift, Modifiers::empty(), &Bindings::new(&Default::default()));
            controls.release(Key::LeftShift);
            [true, false].into_iter().for_each(|is_down| controls.set_grabbing(is_down));
            let later = (0..5).map(|_| controls.take()).last().unwrap().held;
            assert_eq!(
                [Action::Run, Action::Freeze, Action::Grab].map(|held| later.has(held)),
                [is_on; 3]
            );
        }
    }

    #[test]
    fn losing_focus_lets_go_of_everything() {
        let mut controls = Controls::default();
        controls.press(Key::W, Modifiers::empty(), &Bindings::new(&Default::default()));
        controls.take();
        assert!(controls.take().held.has(Action::Forward));
        controls.release_all();
        assert_eq!(controls.take(), Input::default());
    }
}
