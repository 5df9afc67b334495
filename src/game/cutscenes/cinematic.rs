//! The cutscenes of the story on foot, which take the place of the walker's view and give it back.

use super::delivery::{self, Delivery};
use super::{Cutscene, Script, waking};
use crate::game::aircraft::repair::Aircraft;
use crate::game::common::camera::Camera;
use crate::game::common::event::EventQueue;
use crate::game::common::input::{Action, Input};
use crate::game::common::puzzle::Prize;
use crate::game::common::time::TICK_SECONDS;
use crate::game::pilot::PilotScene;
use crate::game::world::World;
use crate::geometry::math::{Vec3, smoothstep};

/// How long the view takes to go back to a player who has walked off.
const YIELDING_SECONDS: f32 = 0.8;
/// How long a title card takes to fade in or out.
const FADE_SECONDS: f32 = 0.6;
/// The time at the start of a delivery during which a movement key does not skip it, since it was meant for the game.
const INPUT_GRACE_SECONDS: f32 = 1.5;
const COMMANDS: [Action; 3] = [Action::Hint, Action::Start, Action::Reset];

/// Words across the picture.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct TitleCard {
    pub title: String,
    pub lines: Vec<String>,
    pub opacity: f32,
}

impl TitleCard {
    /// Returns the card while `seconds` is within `during`, fading at both ends. The first of `words` is the title.
    pub(super) fn timed(
        seconds: f32,
        during: [f32; 2],
        words: impl Fn() -> Vec<String>,
    ) -> Option<Self> {
        let margin = (seconds - during[0]).min(during[1] - seconds);
        let mut words = (margin > 0.0).then(words)?;
        let opacity = smoothstep(0.0, FADE_SECONDS, margin);
        Some(Self { title: words.remove(0), lines: words, opacity })
    }
}

/// What a cinematic shows in one tick.
#[derive(Clone, Debug)]
pub(crate) struct CinematicScene {
    pub camera: Camera,
    /// The camera that replaces `camera` for a player who has asked for less motion.
    pub still_camera: Camera,
    pub eyelids: f32,
    /// How far the bars at the top and the bottom have come in, from 0 to 1.
    pub letterbox: f32,
    pub card: Option<TitleCard>,
    /// The position and the strength of the cinematic's own light, if it has one.
    pub light: Option<(Vec3, f32)>,
}

/// What a cinematic needs to know of the game.
pub(crate) struct Setting<'a> {
    pub world: &'a World,
    pub aircraft: &'a Aircraft,
    /// The player's own view.
    pub eyes: Camera,
    pub seconds: f32,
    /// Whether the pilot is seen to wake and to fit the parts, and the ending leads on into the well.
    pub shows_pilot: bool,
}

#[derive(Clone, Copy, Debug)]
enum OnFootScript {
    Opening,
    Delivery(Delivery),
    /// The ending, with the seconds that the story took if they are known. It lasts until the player leaves it.
    Ending(Option<u32>),
}

impl Script for OnFootScript {
    type Setting<'a> = Setting<'a>;
    type Picture = CinematicScene;

    fn length(&self) -> f32 {
        match self {
            Self::Opening => waking::OPENING_SECONDS,
            Self::Delivery(delivery) => delivery.length(),
            Self::Ending(_) => f32::INFINITY,
        }
    }

    fn picture(&self, seconds: f32, setting: &Setting) -> CinematicScene {
        match *self {
            Self::Opening => waking::opening(seconds, setting),
            Self::Delivery(delivery) => delivery.scene(seconds, setting),
            Self::Ending(seconds_taken) => waking::ending(seconds, seconds_taken, setting),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Cinematic {
    cutscene: Cutscene<OnFootScript>,
    /// The seconds since the player began to walk off, or `None` until they do.
    yielding: Option<f32>,
}

/// What a tick has done to the view.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Transition {
    None,
    Cut,
    /// The cinematic has ended, and the view goes straight to the player's own.
    Blended,
    /// The cinematic has ended, and the player's view fades in from black.
    Faded,
}

impl Cinematic {
    fn of(script: OnFootScript) -> Self {
        Self { cutscene: Cutscene::new(script), yielding: None }
    }

    pub fn opening() -> Self {
        Self::of(OnFootScript::Opening)
    }

    /// Makes the cinematic in which `prize` flies home from `seat`. `parts_won` includes that prize.
    pub fn delivery(prize: Prize, parts_won: usize, seat: Vec3) -> Self {
        Self::of(OnFootScript::Delivery(Delivery { prize, parts_won, seat }))
    }

    pub fn ending(seconds_taken: Option<u32>) -> Self {
        Self::of(OnFootScript::Ending(seconds_taken))
    }

    pub fn seconds(&self) -> f32 {
        self.cutscene.seconds
    }

    pub fn is_ending(&self) -> bool {
        matches!(self.cutscene.script, OnFootScript::Ending(_))
    }

    /// Says whether the player is held still, so that they neither walk nor turn unseen while the camera is far away.
    pub fn holds_player(&self) -> bool {
        matches!(self.cutscene.script, OnFootScript::Delivery(_))
    }

    /// Returns the pilot where the scene itself has a part for them.
    pub fn actor(&self, setting: &Setting) -> Option<PilotScene> {
        match self.cutscene.script {
            _ if !setting.shows_pilot || self.yielding.is_some() => None,
            OnFootScript::Opening => waking::getting_up(self.seconds(), setting),
            OnFootScript::Delivery(delivery) => delivery.fitter(self.seconds(), setting),
            OnFootScript::Ending(_) => None,
        }
    }

    pub fn engine_power(&self) -> f32 {
        if let OnFootScript::Delivery(delivery) = self.cutscene.script {
            delivery.engine(self.cutscene.seconds)
        } else {
            0.0
        }
    }

    pub fn tick(&mut self, input: &Input, setting: &Setting, queue: &mut EventQueue) -> Transition {
        // A skip ends the cinematic without moving its clock, so that it sets off none of the later effects.
        let played = self.cutscene.advance(false);
        let span = played.span;
        let pressed = |actions: &[Action]| actions.iter().any(|action| input.pressed.has(*action));
        let is_skipped = pressed(&[Action::Skip]) || pressed(&COMMANDS);
        if let OnFootScript::Delivery(delivery) = self.cutscene.script {
            delivery.emit(&span, setting, queue);
            let wants_to_walk =
                self.cutscene.seconds > INPUT_GRACE_SECONDS && pressed(&Action::MOVES);
            return match is_skipped || wants_to_walk || played.is_over {
                true => Transition::Faded,
                false if span.contains(&delivery::CUT_SECONDS) => Transition::Cut,
                false => Transition::None,
            };
        }
        if !self.is_ending() {
            waking::emit(self.cutscene.seconds, setting.world, queue);
        }
        let walks = input.movement().norm() > 0.0;
        self.yielding = self.yielding.map(|since| since + TICK_SECONDS).or(walks.then_some(0.0));
        let has_yielded = self.yielding.is_some_and(|since| since > YIELDING_SECONDS);
        match self.cutscene.script {
            OnFootScript::Ending(_) if is_skipped => Transition::Faded,
            OnFootScript::Opening if is_skipped || played.is_over => Transition::Blended,
            _ if has_yielded => Transition::Blended,
            _ => Transition::None,
        }
    }

    pub fn scene(&self, setting: &Setting) -> CinematicScene {
        let mut scene = self.cutscene.picture(setting);
        let strength = smoothstep(YIELDING_SECONDS, 0.0, self.yielding.unwrap_or(0.0));
        scene.camera = setting.eyes.blend(&scene.camera, strength);
        scene.eyelids *= strength;
        scene.letterbox *= strength;
        scene.card.iter_mut().for_each(|card| card.opacity *= strength);
        scene
    }
}
