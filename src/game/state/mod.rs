//! The state of one game, and the tick that advances it.

pub(crate) mod advice;
pub(crate) mod phase;
pub(crate) mod progress;
mod roaming;
pub(crate) mod snapshot;

use std::sync::Arc;

use rand::SeedableRng;

use self::phase::Phase;
use self::roaming::Roaming;
use crate::game::aircraft::airframe::Airframe;
use crate::game::aircraft::repair::Aircraft;
use crate::game::common::Random;
use crate::game::common::event::{Event, EventQueue};
use crate::game::common::input::{Action, Input};
use crate::game::common::mode::Mode;
use crate::game::common::time::TICK_SECONDS;
use crate::game::flying::rings::Course;
use crate::game::flying::trial::Trial;
use crate::game::on_foot::colliders::{Circle, Colliders, Pushables};
use crate::game::on_foot::walker::Walker;
use crate::game::riddles::hall::Player;
use crate::game::riddles::set::Riddles;
use crate::game::world::{DOME_RADIUS, Puzzle, WELL_PLACE, World};
use crate::geometry::math::move_toward;

/// The hour of the day at which a game begins: a low, warm sun.
pub(crate) const AFTERNOON: f32 = 16.2;
/// How fast the day goes by while the light drifts.
const DRIFT_HOURS_PER_SECOND: f32 = 0.2;
const FADE_SECONDS: f32 = 0.45;
const WINNING_SCORE: u32 = 20;
const DOME_SECONDS: f32 = 2.0;

pub(crate) struct Game {
    pub world: Arc<World>,
    pub mode: Mode,
    pub queue: EventQueue,
    pub phase: Phase,
    pub roaming: Roaming,
    /// From 0 to 24.
    pub hour: f32,
    /// How often the story has come round.
    pub rounds: u32,
    pub trial: Option<Trial>,
    pub(super) walker: Walker,
    pub(super) loose: Pushables,
    pub riddles: Riddles,
    pub(super) aircraft: Aircraft,
    pub(super) course: Course,
    /// How much of the dome stands, from 0 to 1.
    dome: f32,
    light_drifts: bool,
    /// Ticks that were not paused.
    world_ticks: u64,
    /// Counts the jumps of the view, which drawing must not interpolate across.
    cuts: u32,
    /// From 1, black, to 0.
    fade: f32,
    random: Random,
}

impl Game {
    pub fn new(world: Arc<World>, mode: Mode, seed: u64) -> Self {
        let mut random = Random::seed_from_u64(seed);
        let mut game = Self {
            mode,
            queue: EventQueue::default(),
            phase: Phase::OnFoot,
            roaming: Roaming::default(),
            hour: AFTERNOON,
            rounds: 0,
            trial: (mode == Mode::TimeTrial).then(|| Trial::new(None)),
            walker: Walker::waking(&world),
            loose: Pushables::new(),
            riddles: Riddles::new(mode, &mut random),
            aircraft: Aircraft::default(),
            course: Course::default(),
            dome: 1.0,
            light_drifts: false,
            world_ticks: 0,
            cuts: 0,
            fade: 0.0,
            random,
            world,
        };
        game.phase = game.first_phase();
        game
    }

    /// Takes on another aircraft's measures.
    pub fn refit(&mut self, airframe: Airframe) {
        self.aircraft.airframe = airframe;
        match &mut self.phase {
            Phase::InHangar(hangar) => hangar.airframe = airframe,
            Phase::SkyRun(run) => run.airframe = airframe,
            _ => {}
        }
    }

    pub fn airframe(&self) -> Airframe {
        self.aircraft.airframe
    }

    /// What a demo sets out to do.
    pub fn has_won(&self) -> bool {
        match &self.phase {
            Phase::SkyRun(run) => run.score >= WINNING_SCORE,
            _ => self.trial.as_ref().map_or(self.rounds > 0, |trial| trial.run.seconds().is_some()),
        }
    }

    /// Whether the view turns only while the mouse's button is down.
    pub fn is_dragged(&self) -> bool {
        self.is_paused() || matches!(self.phase, Phase::InHangar(_) | Phase::SkyRun(_))
    }

    pub fn is_paused(&self) -> bool {
        self.roaming.camera.is_some()
    }

    /// Whether the mouse turns the view, and so is no pointer, with its button down or up.
    pub fn wants_mouse(&self, is_grabbing: bool) -> bool {
        match self.phase {
            _ if self.is_paused() => is_grabbing,
            Phase::InHangar(_) | Phase::SkyRun(_) => false,
            Phase::OnFoot => !is_grabbing || self.riddles.hall.picker.cursor.is_some(),
            _ => true,
        }
    }

    pub fn tick(&mut self, input: &Input) {
        self.queue.tick += 1;
        self.fade = move_toward(self.fade, 0.0, TICK_SECONDS / FADE_SECONDS);
        self.light_drifts ^= input.pressed.has(Action::DriftLight);
        if self.light_drifts {
            self.hour = (self.hour + DRIFT_HOURS_PER_SECOND * TICK_SECONDS) % 24.0;
        }
        if self.roaming.tick(input, self.playing_camera()) {
            self.fade_in();
        }
        let elsewhere = [Action::PlayTakeOff, Action::PlayCrash, Action::SwitchTravel];
        if elsewhere.into_iter().any(|action| input.pressed.has(action)) {
            self.roaming.camera = None;
        }
        if !self.is_paused() {
            self.advance_world(input);
        }
    }

    fn advance_world(&mut self, input: &Input) {
        self.world_ticks += 1;
        self.queue.seconds = self.world_ticks as f32 * TICK_SECONDS;
        self.advance_phase(input);
        let on_foot = matches!(self.phase, Phase::OnFoot);
        let player =
            on_foot.then(|| Player { feet: self.walker.feet, camera: self.walker.camera() });
        self.riddles.tick(input, player, self.aircraft.is_under_way(Puzzle::Hall), &mut self.queue);
        let (won, seats) = (self.riddles.prizes_won(), self.riddles.prize_seats());
        self.aircraft.tick(won, seats, self.phase.flown().as_ref(), &mut self.queue);
        self.course.tick();
        let shut = f32::from(self.course.next().is_some());
        self.dome = move_toward(self.dome, shut, TICK_SECONDS / DOME_SECONDS);
    }

    pub(super) fn colliders<'a>(&self, world: &'a World) -> Colliders<'a> {
        let dome = Circle { centre: WELL_PLACE, radius: DOME_RADIUS };
        Colliders {
            world,
            is_winter: self.riddles.grove.is_frozen(),
            boxes: self.riddles.boxes(world).chain(self.aircraft.boxes()).collect(),
            circles: self.riddles.circles().chain([dome]).collect(),
        }
    }

    /// Back to the grass beside the wreck, with new riddles.
    fn restart(&mut self) {
        self.rounds += 1;
        self.trial = self.trial.take().map(Trial::again);
        self.phase = self.first_phase();
        self.walker = Walker::waking(&self.world);
        self.loose = Pushables::new();
        self.riddles = Riddles::new(self.mode, &mut self.random);
        self.aircraft = Aircraft::wrecked(self.aircraft.airframe);
        self.course = Course::default();
        self.dome = 1.0;
        self.cut();
        self.queue.push_event(Event::Restarted);
    }

    fn cut(&mut self) {
        self.cuts += 1;
    }

    fn fade_in(&mut self) {
        self.cut();
        self.fade = 1.0;
    }
}
