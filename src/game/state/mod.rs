//! The state of one game, and the tick that advances it.

pub(crate) mod advice;
pub(crate) mod hints;
pub(crate) mod lead;
pub(crate) mod phase;
pub(crate) mod progress;
mod prompt;
pub(crate) mod recording;
mod roaming;
pub(crate) mod snapshot;
mod staging;

use std::sync::Arc;

use rand::SeedableRng;

use self::advice::Advice;
use self::hints::Hints;
use self::phase::Phase;
use self::recording::Playback;
use self::roaming::Roaming;
use self::staging::StoryClock;
use crate::game::aircraft::airframe::Airframe;
use crate::game::aircraft::repair::Aircraft;
use crate::game::cinematics::Cinematic;
use crate::game::common::Random;
use crate::game::common::event::{Event, EventQueue};
use crate::game::common::input::{Action, Input};
use crate::game::common::mode::Mode;
use crate::game::common::rules::Rules;
use crate::game::common::time::TICK_SECONDS;
use crate::game::flying::rings::Rings;
use crate::game::flying::trial::Trial;
use crate::game::on_foot::colliders::Colliders;
use crate::game::on_foot::navigator::{Navigator, Route};
use crate::game::on_foot::pushables::Pushables;
use crate::game::on_foot::walker::Walker;
use crate::game::riddles::riddle::Player;
use crate::game::riddles::set::Riddles;
use crate::game::world::{DOME_RADIUS, World};
use crate::geometry::bounds::Circle;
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
    rules: Rules,
    pub queue: EventQueue,
    pub phase: Phase,
    pub roaming: Roaming,
    /// From 0 to 24.
    pub hour: f32,
    /// How often the story has come round.
    pub rounds: u32,
    pub trial: Option<Trial>,
    /// Whether the player wants to be told how, and not only what. No rule reads it.
    pub wants_full_guidance: bool,
    hints: Hints,
    pub cinematic: Option<Cinematic>,
    clock: StoryClock,
    pub(super) walker: Walker,
    pub(super) pushables: Pushables,
    pub riddles: Riddles,
    pub(super) aircraft: Aircraft,
    pub(super) rings: Rings,
    /// How much of the dome stands, from 0 to 1.
    dome: f32,
    light_drifts: bool,
    /// Ticks that were not paused.
    world_ticks: u64,
    /// Counts the jumps of the view, which drawing must not interpolate across.
    pub cuts: u32,
    /// From 1, black, to 0.
    fade: f32,
    random: Random,
    /// While there is one, it is shown in place of the game.
    playback: Option<Playback>,
}

impl Game {
    pub fn new(world: Arc<World>, mode: Mode, seed: u64) -> Self {
        Self::with_rules(world, mode, seed, Rules::LATEST)
    }

    pub fn with_rules(world: Arc<World>, mode: Mode, seed: u64, rules: Rules) -> Self {
        let mut random = Random::seed_from_u64(seed);
        let mut game = Self {
            mode,
            rules,
            playback: None,
            queue: EventQueue::default(),
            phase: Phase::OnFoot,
            roaming: Roaming::default(),
            hour: AFTERNOON,
            rounds: 0,
            trial: (mode == Mode::TimeTrial).then(|| Trial::new(&world.course, None)),
            wants_full_guidance: false,
            hints: Hints::default(),
            cinematic: None,
            clock: StoryClock::default(),
            walker: Walker::waking(&world),
            pushables: Pushables::new(&world),
            riddles: Riddles::new(&world, mode, rules, &mut random),
            aircraft: Aircraft::wrecked(&world, Airframe::default()),
            rings: Rings::new(&world.course),
            dome: 1.0,
            light_drifts: false,
            world_ticks: 0,
            cuts: 0,
            fade: 0.0,
            random,
            world,
        };
        game.phase = game.first_phase();
        game.stage(Cinematic::opening());
        game.hour = game.voyage().map_or(AFTERNOON, |voyage| voyage.hour);
        game
    }

    /// Takes on another aircraft's measures.
    pub fn refit(&mut self, airframe: Airframe) {
        self.aircraft.airframe = airframe;
        match &mut self.phase {
            Phase::InHangar(hangar) => hangar.airframe = airframe,
            Phase::SkyRun(run) => run.airframe = airframe,
            Phase::Voyage(voyage) => voyage.airframe = airframe,
            _ => {}
        }
    }

    pub fn airframe(&self) -> Airframe {
        self.aircraft.airframe
    }

    /// Whether the mode's goal is reached, which ends a demo.
    pub fn has_won(&self) -> bool {
        match &self.phase {
            Phase::SkyRun(run) => run.score >= WINNING_SCORE,
            Phase::Boards(boards) => boards.is_finished(),
            Phase::Voyage(voyage) => voyage.is_finished(),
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
        match &self.phase {
            _ if self.is_paused() => is_grabbing,
            Phase::Voyage(voyage) => {
                !(voyage.takes_commands() || voyage.is_on_foot() && is_grabbing)
            }
            Phase::InHangar(_) | Phase::SkyRun(_) | Phase::Boards(_) => false,
            Phase::OnFoot => !is_grabbing || self.riddles.cursor().is_some(),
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
        let (input, won_before) = (&self.advance_cinematic(input), self.riddles.prizes_won());
        self.advance_phase(input);
        let on_foot = matches!(self.phase, Phase::OnFoot);
        let player =
            on_foot.then(|| Player { feet: self.walker.feet, camera: self.walker.camera() });
        self.riddles.tick(input, player, &self.aircraft, &mut self.queue);
        let (won, seats) = (self.riddles.prizes_won(), self.riddles.prize_seats(&self.world));
        self.aircraft.tick(
            won,
            seats,
            self.phase.shot(&self.world).map(|shot| shot.flown).as_ref(),
            &mut self.queue,
        );
        self.stage_delivery(won_before);
        if let Advice::Riddle(tip) = self.advice() {
            self.hints.tick(&tip, input.pressed.has(Action::Hint));
        }
        self.rings.tick();
        let shut = f32::from(self.rings.next().is_some() && !self.is_well_open());
        self.dome = move_toward(self.dome, shut, TICK_SECONDS / DOME_SECONDS);
    }

    fn colliders<'a>(&self, world: &'a World) -> Colliders<'a> {
        let mut solids = self.riddles.solids();
        solids.boxes.extend(self.aircraft.boxes());
        solids.circles.push(Circle { centre: world.landmarks.well, radius: DOME_RADIUS });
        Colliders { world, solids }
    }

    pub(super) fn navigator<'a>(&'a self, route: &'a mut Route) -> Navigator<'a> {
        Navigator {
            walker: &self.walker,
            colliders: self.colliders(&self.world),
            pushables: &self.pushables,
            queue: &self.queue,
            route,
        }
    }

    /// Back to the grass beside the wreck, with new riddles.
    fn restart(&mut self) {
        self.rounds += 1;
        self.hints = Hints::default();
        self.stage_ending(self.aircraft.is_repaired());
        self.trial = self.trial.take().map(|trial| trial.again(&self.world.course));
        self.phase = self.first_phase();
        self.walker = Walker::waking(&self.world);
        self.pushables = Pushables::new(&self.world);
        self.riddles = Riddles::new(&self.world, self.mode, self.rules, &mut self.random);
        self.aircraft = Aircraft::wrecked(&self.world, self.aircraft.airframe);
        self.rings = Rings::new(&self.world.course);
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
