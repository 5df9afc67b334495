//! The staged moments of the story on foot. Each is a function from its own time to a picture, and
//! none changes what the player has won, so any can be cut short.

mod delivery;
mod waking;

use self::delivery::Delivery;
use crate::game::aircraft::repair::Aircraft;
use crate::game::common::camera::Camera;
use crate::game::common::event::EventQueue;
use crate::game::common::input::{Action, Input};
use crate::game::common::puzzle::Prize;
use crate::game::common::time::TICK_SECONDS;
use crate::game::world::World;
use crate::geometry::math::{Vec3, smoothstep};

/// For the view to go back to a player who has walked off, and for words to come and go.
const YIELDING_SECONDS: f32 = 0.8;
const FADE_SECONDS: f32 = 0.6;
/// A key that was pressed this early was meant for the game.
const DEAF_SECONDS: f32 = 1.5;
const COMMANDS: [Action; 3] = [Action::Hint, Action::Start, Action::Reset];

/// Words across the picture.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct TitleCard {
    pub title: String,
    pub lines: Vec<String>,
    pub opacity: f32,
}

impl TitleCard {
    /// It is shown while `seconds` is `during` a span.
    fn timed(seconds: f32, during: [f32; 2], words: impl Fn() -> Vec<String>) -> Option<Self> {
        let margin = (seconds - during[0]).min(during[1] - seconds);
        let mut words = (margin > 0.0).then(words)?;
        let opacity = smoothstep(0.0, FADE_SECONDS, margin);
        Some(Self { title: words.remove(0), lines: words, opacity })
    }
}

/// What is shown of one in a tick.
#[derive(Clone, Debug)]
pub(crate) struct CinematicScene {
    pub camera: Camera,
    /// In its place, for a player who has asked for less motion.
    pub still_camera: Camera,
    pub eyelids: f32,
    /// From 0 to 1: how far the bars at the top and the bottom have come in.
    pub letterbox: f32,
    pub card: Option<TitleCard>,
    /// A place, and a strength.
    pub light: Option<(Vec3, f32)>,
}

/// What it is played among.
pub(crate) struct Setting<'a> {
    pub world: &'a World,
    pub aircraft: &'a Aircraft,
    /// The player's own view.
    pub eyes: Camera,
    pub seconds: f32,
}

#[derive(Clone, Copy, Debug)]
enum Script {
    Opening,
    Delivery(Delivery),
    /// With the seconds that the story took, if they are known. It waits for the player.
    Ending(Option<u32>),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Cinematic {
    script: Script,
    seconds: f32,
    /// Seconds since the player took over.
    yielding: Option<f32>,
}

/// What a tick has done to the view.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Transition {
    None,
    Cut,
    /// These two end it.
    Blended,
    Faded,
}

impl Cinematic {
    fn of(script: Script) -> Self {
        Self { script, seconds: 0.0, yielding: None }
    }

    pub fn opening() -> Self {
        Self::of(Script::Opening)
    }

    /// `parts_won` counts this one.
    pub fn delivery(prize: Prize, parts_won: usize, seat: Vec3) -> Self {
        Self::of(Script::Delivery(Delivery { prize, parts_won, seat }))
    }

    pub fn ending(seconds_taken: Option<u32>) -> Self {
        Self::of(Script::Ending(seconds_taken))
    }

    pub fn is_ending(&self) -> bool {
        matches!(self.script, Script::Ending(_))
    }

    /// While the camera is far away, the player neither walks nor turns unseen.
    pub fn holds_player(&self) -> bool {
        matches!(self.script, Script::Delivery(_))
    }

    pub fn engine_power(&self) -> f32 {
        if let Script::Delivery(delivery) = self.script {
            delivery.engine(self.seconds)
        } else {
            0.0
        }
    }

    pub fn tick(&mut self, input: &Input, setting: &Setting, queue: &mut EventQueue) -> Transition {
        let span = self.seconds..self.seconds + TICK_SECONDS;
        self.seconds = span.end;
        let pressed = |actions: &[Action]| actions.iter().any(|action| input.pressed.has(*action));
        let is_skipped = pressed(&[Action::Skip]) || pressed(&COMMANDS);
        if let Script::Delivery(delivery) = self.script {
            delivery.emit(&span, setting, queue);
            let wants_to_walk = self.seconds > DEAF_SECONDS && pressed(&Action::MOVES);
            return match is_skipped || wants_to_walk || self.seconds > delivery.length() {
                true => Transition::Faded,
                false if span.contains(&delivery::CUT_SECONDS) => Transition::Cut,
                false => Transition::None,
            };
        }
        if !self.is_ending() {
            waking::emit(self.seconds, setting.world, queue);
        }
        let walks = input.movement().norm() > 0.0;
        self.yielding = self.yielding.map(|since| since + TICK_SECONDS).or(walks.then_some(0.0));
        let has_yielded = self.yielding.is_some_and(|since| since > YIELDING_SECONDS);
        match self.script {
            Script::Ending(_) if is_skipped => Transition::Faded,
            Script::Opening if is_skipped || self.seconds > waking::OPENING_SECONDS => {
                Transition::Blended
            }
            _ if has_yielded => Transition::Blended,
            _ => Transition::None,
        }
    }

    pub fn scene(&self, setting: &Setting) -> CinematicScene {
        let mut scene = match self.script {
            Script::Opening => waking::opening(self.seconds, setting),
            Script::Delivery(delivery) => delivery.scene(self.seconds, setting),
            Script::Ending(seconds_taken) => waking::ending(self.seconds, seconds_taken, setting),
        };
        let strength = smoothstep(YIELDING_SECONDS, 0.0, self.yielding.unwrap_or(0.0));
        scene.camera = setting.eyes.blend(&scene.camera, strength);
        scene.eyelids *= strength;
        scene.letterbox *= strength;
        scene.card.iter_mut().for_each(|card| card.opacity *= strength);
        scene
    }
}
