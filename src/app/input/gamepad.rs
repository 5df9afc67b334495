//! Turns a gamepad's state into the game's input, and into steps in a menu.

use glfw::{GamepadAxis, GamepadButton, Glfw};

use super::buttons::{Button, ButtonMap, ROLES};
use super::pad_database::joysticks;
use crate::boards::Move;
use crate::game::input::{Action, BoardCommand, Input};
use crate::geometry::math::{Vec2, ramp, vec2};
use crate::ui::menu::Step;

/// The share of a stick's travel that does nothing.
const DEAD_ZONE: f32 = 0.2;
/// How fast the right stick turns the view at full travel, in radians a second.
const LOOK_RATE: f32 = 2.6;
/// How fast the bumpers zoom, in notches of the mouse's wheel a second.
const ZOOM_RATE: f32 = 6.0;
/// Seconds before a held direction repeats in a menu, and between repeats.
const REPEAT: (f32, f32) = (0.4, 0.09);

const ACTIONS: [(Button, &[Action]); 13] = [
    (Button::A, &[Action::Jump, Action::Skip, Action::Climb]),
    (Button::B, &[Action::Dive]),
    (Button::X, &[Action::Start]),
    (Button::Y, &[Action::Hint]),
    (Button::Back, &[Action::Roam]),
    (Button::LeftThumb, &[Action::SwitchTravel]),
    (Button::RightThumb, &[Action::ZoomToFit]),
    (Button::Up, &[Action::TurnSeason]),
    (Button::Down, &[Action::Cursor, Action::Map]),
    (Button::Right, &[Action::Fireball]),
    (Button::Left, &[Action::Throw]),
    (Button::LeftTrigger, &[Action::Freeze, Action::Run]),
    (Button::RightTrigger, &[Action::Grab]),
];
/// B resets a riddle only once it has been held for this many seconds: it is easily pressed.
const RESET_SECONDS: f32 = 1.2;

/// A gamepad's state as GLFW gives it: sticks are positive to the right and down, and a trigger rests at −1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PadState {
    buttons: [bool; 15],
    axes: [f32; 6],
}

fn trigger_axis(trigger: Button) -> usize {
    4 + trigger as usize - Button::LeftTrigger as usize
}

impl Default for PadState {
    fn default() -> Self {
        Self { buttons: [false; 15], axes: [0.0, 0.0, 0.0, 0.0, -1.0, -1.0] }
    }
}

impl PadState {
    /// Reads the first pad that is in use. Pads are looked for on every call, so any may come and go.
    pub fn read(glfw: &Glfw) -> Self {
        let pads = joysticks(glfw).filter_map(|stick| stick.get_gamepad_state());
        let mut states = pads.map(|pad| Self {
            buttons: std::array::from_fn(|at| {
                GamepadButton::from_i32(at as i32)
                    .is_some_and(|button| pad.get_button_state(button) == glfw::Action::Press)
            }),
            axes: std::array::from_fn(|at| {
                GamepadAxis::from_i32(at as i32).map_or(0.0, |axis| pad.get_axis(axis))
            }),
        });
        states.find(Self::is_in_use).unwrap_or_default()
    }

    fn is_down(&self, button: Button) -> bool {
        self.buttons
            .get(button as usize)
            .copied()
            .unwrap_or_else(|| self.axes[trigger_axis(button)] > 0.0)
    }

    /// Returns the state as if the player had pressed the default buttons for the same jobs.
    fn mapped(&self, map: &ButtonMap, swaps_sticks: bool) -> Self {
        let mut mapped = *self;
        for (_, default) in ROLES {
            let is_down = self.is_down(map.in_place_of(default));
            match mapped.buttons.get_mut(default as usize) {
                Some(button) => *button = is_down,
                None => mapped.axes[trigger_axis(default)] = if is_down { 1.0 } else { -1.0 },
            }
        }
        mapped.axes[..4].rotate_left(if swaps_sticks { 2 } else { 0 });
        mapped
    }

    /// Returns a stick's deflection, positive to the right and up. It rises smoothly from the edge of a round dead
    /// zone.
    fn stick(&self, first_axis: usize) -> Vec2 {
        let raw = vec2(self.axes[first_axis], -self.axes[first_axis + 1]);
        raw.try_normalize(DEAD_ZONE)
            .map_or(Vec2::zeros(), |direction| direction * ramp(DEAD_ZONE, 0.95, raw.norm()))
    }

    pub fn is_in_use(&self) -> bool {
        self.buttons.contains(&true)
            || self.axes[4].max(self.axes[5]) > 0.0
            || self.stick(0) != Vec2::zeros()
            || self.stick(2) != Vec2::zeros()
    }

    fn direction(&self) -> Option<Step> {
        let stick = self.stick(0);
        let ways = [
            (Button::Up, stick.y, Step::Up),
            (Button::Down, -stick.y, Step::Down),
            (Button::Left, -stick.x, Step::Left),
            (Button::Right, stick.x, Step::Right),
        ];
        ways.into_iter()
            .find(|(button, push, _)| self.is_down(*button) || *push > 0.6)
            .map(|(_, _, step)| step)
    }
}

/// What a pad has done in one frame.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct PadInput {
    pub play: Input,
    pub steps: Vec<Step>,
    pub wants_menu: bool,
    /// A button that has just gone down, whatever its job.
    pub button: Option<Button>,
    /// Whether the left and the right bumper have just gone down.
    pub bumpers: [bool; 2],
}

/// The buttons that differ on a board, by the default key that each stands for.
pub(crate) const BOARD_LEGEND: [(&str, Button); 5] = [
    ("E", Button::LeftBumper),
    ("F", Button::RightBumper),
    ("Z", Button::B),
    ("Q", Button::Back),
    ("Esc", Button::Start),
];

impl PadInput {
    /// Returns the commands for a board, where the stick and the directional pad make single moves, as in a menu.
    pub fn board_commands(&self) -> impl Iterator<Item = BoardCommand> {
        let steps = self.steps.iter().filter_map(|step| {
            Some(match step {
                Step::Up => BoardCommand::Step(Move::North),
                Step::Down => BoardCommand::Step(Move::South),
                Step::Left => BoardCommand::Step(Move::West),
                Step::Right => BoardCommand::Step(Move::East),
                Step::Accept => BoardCommand::Accept,
                Step::Back => BoardCommand::Undo,
                Step::Slide(_) | Step::Type(_) | Step::Erase => return None,
            })
        });
        let buttons = [
            (Action::Start, BoardCommand::Restart),
            (Action::Hint, BoardCommand::Hint),
            (Action::Roam, BoardCommand::ToggleBook),
            (Action::SwitchTravel, BoardCommand::Redo),
            (Action::ZoomToFit, BoardCommand::ToggleView),
        ];
        let pressed = buttons.into_iter().filter(|(action, _)| self.play.pressed.has(*action));
        let bumpers = [BoardCommand::Edit, BoardCommand::Watch].into_iter().zip(self.bumpers);
        steps
            .chain(pressed.map(|(_, command)| command))
            .chain(bumpers.filter_map(|(command, is_pressed)| is_pressed.then_some(command)))
    }
}

#[derive(Default)]
pub(crate) struct Gamepad {
    pub map: ButtonMap,
    pub swaps_sticks: bool,
    /// Whether a menu is open. Menus keep the default buttons, so that no binding can shut the player out of them.
    pub is_in_menu: bool,
    last: PadState,
    /// The seconds until the held direction repeats.
    until_repeat: f32,
    /// How long B has been held, in seconds.
    resetting: f32,
}

impl Gamepad {
    pub fn take(&mut self, now: PadState, seconds: f32) -> PadInput {
        let last = std::mem::replace(&mut self.last, now);
        let mut buttons = ROLES.into_iter().map(|(_, button)| button);
        let button = buttons.find(|button| now.is_down(*button) && !last.is_down(*button));
        let [last, now] = [last, now].map(|state| {
            if self.is_in_menu { state } else { state.mapped(&self.map, self.swaps_sticks) }
        });
        let pressed = |button: Button| now.is_down(button) && !last.is_down(button);
        // Squaring leaves the middle of the stick's travel for fine aim.
        let (look, bumper) = (now.stick(2) * now.stick(2).norm() * LOOK_RATE * seconds, |button| {
            f32::from(now.is_down(button))
        });
        let wheel =
            (bumper(Button::RightBumper) - bumper(Button::LeftBumper)) * ZOOM_RATE * seconds;
        let mut play =
            Input { stick: now.stick(0), look: vec2(-look.x, look.y), wheel, ..Input::default() };
        for (button, actions) in ACTIONS.into_iter().filter(|(button, _)| now.is_down(*button)) {
            play = actions
                .iter()
                .copied()
                .fold(play, if pressed(button) { Input::pressing } else { Input::holding });
        }
        let held = if now.is_down(Button::B) { self.resetting + seconds } else { 0.0 };
        if std::mem::replace(&mut self.resetting, held) < RESET_SECONDS && held >= RESET_SECONDS {
            play = play.pressing(Action::Reset);
        }

        self.until_repeat -= seconds;
        let is_new = now.direction() != last.direction();
        let direction = now.direction().filter(|_| is_new || self.until_repeat <= 0.0);
        self.until_repeat =
            direction.map_or(self.until_repeat, |_| if is_new { REPEAT.0 } else { REPEAT.1 });
        let buttons = [(Button::A, Step::Accept), (Button::B, Step::Back)]
            .into_iter()
            .filter(|(button, _)| pressed(*button));
        PadInput {
            play,
            steps: direction.into_iter().chain(buttons.map(|(_, step)| step)).collect(),
            wants_menu: pressed(Button::Start),
            bumpers: [Button::LeftBumper, Button::RightBumper].map(pressed),
            button,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::app::input::controls::Controls;
    use crate::game::riddles::hall::Hall;
    use crate::game::tests::in_hall;
    use crate::game::{Game, TICK_SECONDS};

    fn state(down: &[Button], [x, y, look_x, look_y]: [f32; 4]) -> PadState {
        let trigger = |button| if down.contains(&button) { 1.0 } else { -1.0 };
        let buttons = std::array::from_fn(|at| down.iter().any(|button| *button as usize == at));
        PadState {
            buttons,
            axes: [
                x,
                y,
                look_x,
                look_y,
                trigger(Button::LeftTrigger),
                trigger(Button::RightTrigger),
            ],
        }
    }

    #[test]
    fn a_drifting_stick_does_nothing_and_a_full_one_is_full() {
        let mut pad = Gamepad::default();
        assert_eq!(pad.take(state(&[], [0.11, -0.14, -0.09, 0.13]), 0.1), PadInput::default());
        assert!(pad.take(state(&[], [0.21, 0.0, 0.0, 0.0]), 0.1).play.stick.norm() < 0.02);
        let full = pad.take(state(&[], [0.0, -1.0, 1.0, 0.0]), 0.5).play;
        assert_eq!((full.stick, full.look), (Vec2::y(), vec2(-LOOK_RATE / 2.0, 0.0)));
    }

    #[test]
    fn a_button_is_pressed_once_and_let_go_when_the_pad_is_unplugged() {
        let mut pad = Gamepad::default();
        let [first, second, unplugged] =
            [state(&[Button::A], [0.0; 4]), state(&[Button::A], [0.0; 4]), PadState::default()]
                .map(|now| pad.take(now, 0.1));
        assert!(first.play.pressed.has(Action::Jump) && first.steps == [Step::Accept]);
        assert!(
            !second.play.pressed.has(Action::Jump)
                && second.play.held.has(Action::Jump)
                && second.steps.is_empty()
        );
        assert_eq!(unplugged, PadInput::default());
    }

    #[test]
    fn rebinding_exchanges_two_buttons_in_play_and_not_in_menus() {
        let mut buttons = ROLES.map(|(role, button)| (role.into(), button.name().into())).into();
        crate::app::input::buttons::rebind(&mut buttons, Button::A, Button::RightTrigger);
        let take = |button, is_in_menu| {
            let map = ButtonMap::new(&buttons);
            Gamepad { map, is_in_menu, swaps_sticks: true, ..Gamepad::default() }
                .take(state(&[button], [0.0, 0.0, 0.0, -1.0]), 0.1)
        };
        let [trigger, a] = [Button::RightTrigger, Button::A].map(|button| take(button, false).play);
        assert!(trigger.pressed.has(Action::Jump) && !trigger.held.has(Action::Grab));
        assert!(a.pressed.has(Action::Grab) && !a.held.has(Action::Jump));
        assert_eq!((a.stick, a.look), (Vec2::y(), Vec2::zeros()));
        assert_eq!(take(Button::A, true).steps, [Step::Accept]);
    }

    #[test]
    fn a_held_direction_repeats_and_only_a_held_b_resets() {
        let mut pad = Gamepad::default();
        let frames: Vec<PadInput> =
            (0..40).map(|_| pad.take(state(&[Button::B], [0.0, 0.9, 0.0, 0.0]), 0.05)).collect();
        let downs = |frames: &[PadInput]| {
            frames.iter().filter(|frame| frame.steps.contains(&Step::Down)).count()
        };
        assert!(downs(&frames[..7]) == 1 && downs(&frames) > 12);
        let resets: Vec<usize> =
            (0..40).filter(|at| frames[*at].play.pressed.has(Action::Reset)).collect();
        assert!(matches!(resets[..], [23 | 24]), "{resets:?}");
    }

    #[test]
    fn on_a_board_the_stick_steps_once_and_the_buttons_have_their_own_jobs() {
        let mut pad = Gamepad::default();
        let mut commands = |down: &[Button], axes| {
            pad.take(state(down, axes), 0.05).board_commands().collect::<Vec<_>>()
        };
        assert_eq!(commands(&[], [0.9, 0.1, 0.0, 0.0]), [BoardCommand::Step(Move::East)]);
        assert_eq!(commands(&[], [0.9, 0.1, 0.0, 0.0]), []);
        assert_eq!(
            commands(&[Button::Up, Button::B], [0.0; 4]),
            [BoardCommand::Step(Move::North), BoardCommand::Undo]
        );
        assert_eq!(
            commands(&[Button::Y, Button::Back], [0.0; 4]),
            [BoardCommand::Hint, BoardCommand::ToggleBook]
        );
    }

    #[test]
    fn a_tumbler_is_dragged_with_the_trigger_and_the_right_stick() {
        let (mut game, mut pad, mut controls) =
            (in_hall(1), Gamepad::default(), Controls::default());
        let (eye, hall) =
            (game.playing_camera().position, game.at_home_mut().riddles.get_mut::<Hall>().unwrap());
        hall.room.balls.clear();
        hall.room.tumblers[0].place = hall.space.local(eye).xz() - Vec2::y() * 3.0;
        let mut play = |game: &mut Game, down: &[Button], right: [f32; 2], ticks: u32| {
            for _ in 0..ticks {
                controls.add_pad(
                    pad.take(state(down, [0.0, 0.0, right[0], right[1]]), TICK_SECONDS).play,
                    false,
                );
                game.tick(&controls.take());
            }
        };
        play(&mut game, &[Button::Down], [0.0, 1.0], 20);
        play(&mut game, &[Button::RightTrigger], [0.0, 0.0], 2);
        assert_eq!(game.riddle::<Hall>().picker.held(), Some(0));
        play(&mut game, &[Button::RightTrigger], [0.7, 0.0], 70);
        assert!(game.riddle::<Hall>().room.tumblers[0].place.x > 0.8);
    }
}
