//! The modes of the home sea: the story, the classic game, the time trial, the sky run and the hangar. They
//! share one set of rules, which their replays freeze.

mod advice;
pub(crate) mod phase;
mod picture;
pub(crate) mod progress;
mod prompt;
mod staging;

use std::sync::Arc;

use rand::SeedableRng;

use self::phase::Phase;
use self::staging::StoryClock;
use super::{GameMode, InputStyle, Shared};
use crate::game::aircraft::airframe::Airframe;
use crate::game::aircraft::repair::Aircraft;
use crate::game::common::Random;
use crate::game::common::camera::Camera;
use crate::game::common::event::{Event, EventQueue};
use crate::game::common::guidance::Hints;
use crate::game::common::input::{Action, Input};
use crate::game::common::mode::Mode;
use crate::game::common::rules::Rules;
use crate::game::common::time::TICK_SECONDS;
use crate::game::cutscenes::cinematic::Cinematic;
use crate::game::flying::race::Race;
use crate::game::levels::Levels;
use crate::game::on_foot::colliders::Colliders;
use crate::game::on_foot::navigator::{Navigator, Route};
use crate::game::on_foot::pushables::Pushables;
use crate::game::on_foot::walker::Walker;
use crate::game::riddles::riddle::Player;
use crate::game::riddles::set::Riddles;
use crate::game::snapshot::Snapshot;
use crate::game::snapshot::advice::Advice;
use crate::game::snapshot::lead::Lead;
use crate::game::traces::Traces;
use crate::game::world::{DOME_RADIUS, World};
use crate::geometry::bounds::Circle;
use crate::geometry::math::move_toward;

const WINNING_SCORE: u32 = 20;
const DOME_SECONDS: f32 = 2.0;

pub(crate) struct HomeMode {
    pub world: Arc<World>,
    mode: Mode,
    rules: Rules,
    pub phase: Phase,
    /// The number of times that the mode has started over, such as at the end of the story.
    pub rounds: u32,
    /// Whether the prompts tell the player how to do a step, and not only what to do. No rule reads this.
    pub wants_full_guidance: bool,
    hints: Hints,
    pub cinematic: Option<Cinematic>,
    clock: StoryClock,
    pub(in crate::game) walker: Walker,
    pub(in crate::game) pushables: Pushables,
    pub riddles: Riddles,
    pub(in crate::game) aircraft: Aircraft,
    pub race: Race,
    /// How much of the dome stands, from 0 to 1.
    dome: f32,
    /// Only a story whose riddles have second steps has these.
    pub traces: Option<Traces>,
    /// The seconds for which an aeroplane that has dived into the sea is still watched.
    ditching: Option<f32>,
    random: Random,
}

impl HomeMode {
    pub(super) fn new(world: Arc<World>, mode: Mode, seed: u64, rules: Rules) -> Self {
        let mut random = Random::seed_from_u64(seed);
        let mut home = Self {
            mode,
            rules,
            phase: Phase::OnFoot,
            rounds: 0,
            wants_full_guidance: false,
            hints: Hints::default(),
            cinematic: None,
            clock: StoryClock::default(),
            walker: Walker::waking(&world),
            pushables: Pushables::new(&world),
            riddles: Riddles::new(&world, mode, rules, &mut random),
            aircraft: Aircraft::wrecked(&world, Airframe::default()),
            race: match mode {
                Mode::TimeTrial => Race::timed(&world.course, None),
                _ => Race::untimed(&world.course),
            },
            dome: 1.0,
            traces: rules.has_second_steps(mode).then(Traces::default),
            ditching: None,
            random,
            world,
        };
        home.set_out_pushables();
        home.phase = home.first_phase();
        home.stage(Cinematic::opening());
        home
    }

    fn has_second_steps(&self) -> bool {
        self.rules.has_second_steps(self.mode)
    }

    fn set_out_pushables(&mut self) {
        self.pushables = Pushables::new(&self.world);
        if self.has_second_steps() {
            self.pushables.clear_paths(&self.world);
        }
    }

    fn colliders<'a>(&self, world: &'a World) -> Colliders<'a> {
        let mut solids = self.riddles.solids();
        solids.boxes.extend(self.aircraft.boxes());
        solids.circles.push(Circle { centre: world.landmarks.well, radius: DOME_RADIUS });
        Colliders { world, solids }
    }

    pub(in crate::game) fn navigator<'a>(
        &'a self,
        queue: &'a EventQueue,
        route: &'a mut Route,
    ) -> Navigator<'a> {
        Navigator {
            walker: &self.walker,
            colliders: self.colliders(&self.world),
            pushables: &self.pushables,
            queue,
            route,
        }
    }

    /// Puts the player back on the grass beside the wreck, with new riddles.
    fn restart(&mut self, shared: &mut Shared) {
        self.rounds += 1;
        self.hints = Hints::default();
        self.stage_ending(self.aircraft.is_repaired());
        self.race.restart();
        self.phase = self.first_phase();
        self.walker = Walker::waking(&self.world);
        self.set_out_pushables();
        self.riddles = Riddles::new(&self.world, self.mode, self.rules, &mut self.random);
        self.aircraft = Aircraft::wrecked(&self.world, self.aircraft.airframe);
        self.dome = 1.0;
        shared.cuts.cut();
        shared.queue.push_event(Event::Restarted);
    }
}

impl GameMode for HomeMode {
    fn tick(&mut self, input: &Input, shared: &mut Shared) {
        let (input, won_before) =
            (&self.advance_cinematic(input, shared), self.riddles.prizes_won());
        self.advance_phase(input, shared);
        let on_foot = matches!(self.phase, Phase::OnFoot);
        let player =
            on_foot.then(|| Player { feet: self.walker.feet, camera: self.walker.camera() });
        self.riddles.tick(input, player, &self.aircraft, shared.queue);
        let (won, seats) = (self.riddles.prizes_won(), self.riddles.prize_seats(&self.world));
        self.aircraft.tick(
            won,
            seats,
            self.phase.shot(&self.world).map(|shot| shot.flown).as_ref(),
            shared.queue,
        );
        self.stage_delivery(won_before, shared.queue.seconds);
        if let Advice::Riddle(tip) = self.advice() {
            self.hints.tick(&tip, input.pressed.has(Action::Hint));
        }
        let feet = player.filter(|_| self.cinematic.is_none()).map(|player| player.feet);
        if let Some(traces) = &mut self.traces {
            traces.tick(feet, &self.world, &self.pushables.placements, shared.queue);
        }
        self.race.rings.tick();
        let shut = f32::from(!self.race.is_finished() && !self.is_well_open());
        self.dome = move_toward(self.dome, shut, TICK_SECONDS / DOME_SECONDS);
    }

    fn camera(&self, seconds: f32) -> Camera {
        match self.cinematic_scene(seconds) {
            Some(scene) => scene.camera,
            None => self.phase.shot(&self.world).map_or(self.walker.camera(), |shot| shot.camera),
        }
    }

    fn snapshot(&self, seconds: f32) -> Snapshot {
        self.picture(seconds)
    }

    fn input_style(&self) -> InputStyle {
        match self.phase {
            Phase::InHangar(_) => InputStyle::Workshop,
            Phase::SkyRun(_) => InputStyle::Orbiting,
            Phase::OnFoot if self.riddles.cursor().is_none() => InputStyle::Walking,
            _ => InputStyle::Steering,
        }
    }

    fn has_won(&self) -> bool {
        match &self.phase {
            Phase::SkyRun(run) => run.score >= WINNING_SCORE,
            _ if self.race.trial.is_some() => self.race.is_finished(),
            _ => self.rounds > 0,
        }
    }

    fn refit(&mut self, airframe: Airframe) {
        self.aircraft.airframe = airframe;
        match &mut self.phase {
            Phase::InHangar(hangar) => hangar.airframe = airframe,
            Phase::SkyRun(run) => run.airframe = airframe,
            _ => {}
        }
    }

    /// Switches to the reloaded home sea. Only its art can change, so no state depends on the old world.
    fn replace_levels(&mut self, levels: &Levels, _: &mut Shared) {
        self.world = levels.home.clone();
    }

    fn lead(&self, input: &Input) -> Lead {
        self.lead_of(input)
    }
}
