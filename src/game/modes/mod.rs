//! The modes, which are peers behind one trait. A game runs exactly one of them.

pub(crate) mod book;
pub(crate) mod home;
pub(crate) mod voyage;

use std::any::Any;

use self::book::BookMode;
use self::home::HomeMode;
use self::voyage::VoyageMode;
use crate::game::aircraft::airframe::Airframe;
use crate::game::common::camera::Camera;
use crate::game::common::event::EventQueue;
use crate::game::common::input::Input;
use crate::game::common::mode::Mode;
use crate::game::common::rules::Rules;
use crate::game::common::time::TICK_SECONDS;
use crate::game::levels::Levels;
use crate::game::snapshot::Snapshot;
use crate::game::snapshot::lead::Lead;
use crate::game::snapshot::recording::Keyframe;
use crate::geometry::math::move_toward;

const FADE_SECONDS: f32 = 0.45;

/// The jumps of the camera, which drawing must not interpolate across.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Cuts {
    pub count: u32,
    /// How dark the picture still is after the last fade, from 1 for black to 0.
    pub fade: f32,
}

impl Cuts {
    pub fn cut(&mut self) {
        self.count += 1;
    }

    /// Cuts to black, from which the picture fades in.
    pub fn fade_in(&mut self) {
        self.cut();
        self.fade = 1.0;
    }

    pub fn tick(&mut self) {
        self.fade = move_toward(self.fade, 0.0, TICK_SECONDS / FADE_SECONDS);
    }
}

/// What a mode may change in the game that runs it.
pub(crate) struct Shared<'a> {
    pub queue: &'a mut EventQueue,
    /// The hour of the day, from 0 to 24.
    pub hour: &'a mut f32,
    pub cuts: &'a mut Cuts,
}

/// How a mode wants the mouse and the keys at this moment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum InputStyle {
    /// The mouse is always captured. It steers, or moves the game's own cursor.
    Steering,
    /// The mouse turns the view, except while its button is down.
    Walking,
    /// The mouse is a pointer, and dragging it orbits the view.
    Orbiting,
    /// The input works as in `Orbiting`, with the hangar's panel beside the picture.
    Workshop,
    /// The mouse is a pointer, and each key makes a single step, as on a board or the map.
    Stepping,
    /// The game is paused, and dragging turns the free camera.
    FreeCamera,
}

impl InputStyle {
    /// Says whether the view turns only while the mouse's button is down.
    pub fn is_dragged(self) -> bool {
        matches!(self, Self::Orbiting | Self::Workshop | Self::FreeCamera)
    }

    /// Says whether the window should capture the mouse.
    pub fn captures_mouse(self, is_button_down: bool) -> bool {
        match self {
            Self::Steering => true,
            Self::Walking => !is_button_down,
            Self::FreeCamera => is_button_down,
            Self::Orbiting | Self::Workshop | Self::Stepping => false,
        }
    }
}

pub(crate) trait GameMode: Any {
    /// Advances the mode by one tick. It is not called while the game is paused.
    fn tick(&mut self, input: &Input, shared: &mut Shared);

    /// Returns the mode's own camera, when the world has run for `seconds`.
    fn camera(&self, seconds: f32) -> Camera;

    /// Returns what the mode shows. The game adds the time, the hour and the cuts, and takes over in a pause.
    fn snapshot(&self, seconds: f32) -> Snapshot;

    fn input_style(&self) -> InputStyle;

    /// Says whether the mode's goal is reached, which ends a demo.
    fn has_won(&self) -> bool;

    /// Switches to the dimensions of another aircraft.
    fn refit(&mut self, airframe: Airframe);

    /// Switches to levels that have been read again, and leaves the player where they stand.
    fn replace_levels(&mut self, levels: &Levels, shared: &mut Shared);

    /// Replaces [`Self::tick`] while a recording is played, to rebuild what a keyframe holds only a summary of.
    fn follow_recording(&mut self, _keyframe: &Keyframe) {}

    /// Works out what the mouse's movement in `input` would do to the picture, if a tick took it now.
    fn lead(&self, _input: &Input) -> Lead {
        Lead::default()
    }
}

pub(super) fn create(levels: &Levels, mode: Mode, seed: u64, rules: Rules) -> Box<dyn GameMode> {
    match mode {
        Mode::Story | Mode::Classic | Mode::TimeTrial | Mode::SkyRun | Mode::Hangar => {
            Box::new(HomeMode::new(levels.home.clone(), mode, seed, rules))
        }
        Mode::Boards => Box::new(BookMode::new(levels.home.clone(), seed, rules)),
        Mode::Voyage => Box::new(VoyageMode::new(levels)),
    }
}
