//! One game: its clock, its queue of events, its pause, and the mode that it runs.

mod access;
mod roaming;

pub(crate) use self::roaming::Roaming;
use crate::game::aircraft::airframe::Airframe;
use crate::game::common::camera::Camera;
use crate::game::common::event::{Effect, Event, EventQueue};
use crate::game::common::input::{Action, Input};
use crate::game::common::mode::Mode;
use crate::game::common::prompt::{Keys, Prompt};
use crate::game::common::rules::Rules;
use crate::game::common::time::{AFTERNOON, TICK_SECONDS};
use crate::game::levels::Levels;
use crate::game::modes::{self, Cuts, GameMode, InputStyle, Shared};
use crate::game::snapshot::advice::Advice;
use crate::game::snapshot::lead::Lead;
use crate::game::snapshot::recording::Playback;
use crate::game::snapshot::{ScreenEffects, Snapshot};
use crate::geometry::math::Vec2;
use crate::language::text;

/// How fast the day goes by while the light drifts.
const DRIFT_HOURS_PER_SECOND: f32 = 0.2;
const ROAMING_KEYS: Keys =
    &[("Drag", "key-look"), ("W A S D", "key-move"), ("Wheel", "key-in-out"), ("P", "key-go-on")];

pub(crate) struct Game {
    pub levels: Levels,
    pub mode: Mode,
    pub queue: EventQueue,
    pub roaming: Roaming,
    /// The hour of the day, from 0 to 24.
    pub hour: f32,
    pub cuts: Cuts,
    running: Box<dyn GameMode>,
    airframe: Airframe,
    light_drifts: bool,
    /// This counts the ticks that were not paused.
    world_ticks: u64,
    /// While a recording is played, it is shown in place of the mode.
    playback: Option<Playback>,
}

impl Game {
    pub fn new(levels: Levels, mode: Mode, seed: u64) -> Self {
        Self::with_rules(levels, mode, seed, Rules::LATEST)
    }

    pub fn with_rules(levels: Levels, mode: Mode, seed: u64, rules: Rules) -> Self {
        let mut game = Self {
            running: modes::create(&levels, mode, seed, rules),
            levels,
            mode,
            queue: EventQueue::default(),
            roaming: Roaming::default(),
            hour: AFTERNOON,
            cuts: Cuts::default(),
            airframe: Airframe::default(),
            light_drifts: false,
            world_ticks: 0,
            playback: None,
        };
        game.hour = game.voyage().map_or(AFTERNOON, |voyage| voyage.hour);
        game
    }

    /// Returns the mode, and what it may change in the game.
    fn split(&mut self) -> (&mut dyn GameMode, Shared<'_>) {
        let shared = Shared { queue: &mut self.queue, hour: &mut self.hour, cuts: &mut self.cuts };
        (&mut *self.running, shared)
    }

    pub fn tick(&mut self, input: &Input) {
        self.queue.tick += 1;
        self.cuts.tick();
        self.light_drifts ^= input.pressed.has(Action::DriftLight);
        if self.light_drifts {
            self.hour = (self.hour + DRIFT_HOURS_PER_SECOND * TICK_SECONDS) % 24.0;
        }
        if self.roaming.tick(input, self.playing_camera()) {
            self.cuts.fade_in();
        }
        let elsewhere = [Action::PlayTakeOff, Action::PlayCrash, Action::SwitchTravel];
        if elsewhere.into_iter().any(|action| input.pressed.has(action)) {
            self.roaming.camera = None;
        }
        if input.pressed.has(Action::Photograph) {
            self.photograph();
        }
        if !self.is_paused() {
            self.world_ticks += 1;
            self.queue.seconds = self.world_ticks as f32 * TICK_SECONDS;
            let (mode, mut shared) = self.split();
            mode.tick(input, &mut shared);
        }
    }

    /// Takes the place of [`Game::tick`] while a recording is played.
    pub fn play_back(&mut self, playback: Playback, events: Vec<Event>, effects: Vec<Effect>) {
        self.queue.tick += 1;
        events.into_iter().for_each(|event| self.queue.push_event(event));
        self.queue.effects.extend(effects);
        self.running.follow_recording(if playback.share == 1.0 {
            &playback.to
        } else {
            &playback.from
        });
        self.playback = Some(playback);
    }

    pub fn snapshot(&self) -> Snapshot {
        let mut snapshot = self.running.snapshot(self.queue.seconds);
        if let Some(camera) = self.roaming.camera {
            snapshot = paused(snapshot, camera);
        }
        (snapshot.seconds, snapshot.hour) = (self.queue.seconds, self.hour);
        (snapshot.cuts, snapshot.screen_effects.fade) = (self.cuts.count, self.cuts.fade);
        match &self.playback {
            Some(playback) => {
                playback.to_snapshot(Snapshot { advice: Advice::Playback, ..snapshot })
            }
            None => snapshot,
        }
    }

    /// Returns the mode's own camera, whether or not the player is roaming.
    pub fn playing_camera(&self) -> Camera {
        self.running.camera(self.queue.seconds)
    }

    /// Works out what the mouse's movement in `input` would do to the picture, if a tick took it now.
    pub fn lead(&self, input: &Input) -> Lead {
        match &self.roaming.camera {
            _ if input.look == Vec2::zeros() && input.drag == Vec2::zeros() => Lead::default(),
            Some(camera) => Lead::of(camera, |camera| camera.turn(input.drag), |camera| *camera),
            None => self.running.lead(input),
        }
    }

    pub fn input_style(&self) -> InputStyle {
        if self.is_paused() { InputStyle::FreeCamera } else { self.running.input_style() }
    }

    pub fn is_paused(&self) -> bool {
        self.roaming.camera.is_some()
    }

    /// Says whether the mode's goal is reached, which ends a demo.
    pub fn has_won(&self) -> bool {
        self.running.has_won()
    }

    pub fn airframe(&self) -> Airframe {
        self.airframe
    }

    /// Takes on the measures of another aircraft.
    pub fn refit(&mut self, airframe: Airframe) {
        self.airframe = airframe;
        self.running.refit(airframe);
    }

    /// Goes on in levels that have been read again, with the player where they stand.
    pub fn replace_levels(&mut self, levels: Levels) {
        let (mode, mut shared) = self.split();
        mode.replace_levels(&levels, &mut shared);
        self.levels = levels;
    }
}

/// Returns `snapshot` as the free `camera` of a pause sees it, with nothing of the mode's over the picture.
fn paused(mut snapshot: Snapshot, camera: Camera) -> Snapshot {
    snapshot.home_mut().into_iter().for_each(|home| home.cinematic = None);
    Snapshot {
        camera,
        screen_effects: ScreenEffects::default(),
        shake: Vec2::zeros(),
        advice: Advice::Roaming,
        prompt: Prompt::new(text!("paused"), ROAMING_KEYS),
        goal: None,
        instruments: None,
        ..snapshot
    }
}
