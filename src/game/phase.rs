//! The round of the story: on foot, take-off, flight, the well, the fall, and on foot again.

use rand::SeedableRng;

use super::aircraft::Flown;
use super::camera::Camera;
use super::course::Course;
use super::cutscene::descent::{self, Descent};
use super::cutscene::{Moment, fall, takeoff};
use super::event::{EffectKind, Event};
use super::flight::Flight;
use super::hangar::Hangar;
use super::input::{Action, Input};
use super::sky_run::SkyRun;
use super::walker::Walker;
use super::world::grove::{POND_PLACE, POND_RADIUS};
use super::world::{Puzzle, WRECK_PLACE};
use super::{Game, Mode, Random, TICK_SECONDS};
use crate::geometry::math::{UP, Vec2, Vec3, lift, on_circle, vec3};

/// Coming this near the middle of the repaired aeroplane starts the take-off.
pub(crate) const BOARDING_DISTANCE: f32 = 5.2;

#[derive(Clone, Debug)]
pub(crate) enum Cutscene {
    TakeOff,
    Descent(Descent),
    Fall,
}

impl Cutscene {
    fn length(&self) -> f32 {
        match self {
            Self::TakeOff => takeoff::SECONDS,
            Self::Descent(_) => descent::SECONDS,
            Self::Fall => fall::SECONDS,
        }
    }

    fn moment(&self, seconds: f32) -> Moment {
        match self {
            Self::TakeOff => takeoff::moment(seconds),
            Self::Descent(descent) => descent.moment(seconds),
            Self::Fall => fall::moment(seconds),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Phase {
    OnFoot,
    Flying(Flight),
    InHangar(Hangar),
    SkyRun(Box<SkyRun>),
    Watching { cutscene: Cutscene, seconds: f32 },
}

impl Phase {
    pub fn moment(&self) -> Option<Moment> {
        match self {
            Self::OnFoot => None,
            Self::Flying(flight) => Some(Moment::new(flight.flown(), flight.camera())),
            Self::SkyRun(run) => Some(run.moment()),
            Self::InHangar(hangar) => Some(hangar.moment()),
            Self::Watching { cutscene, seconds } => Some(cutscene.moment(*seconds)),
        }
    }

    pub fn flown(&self) -> Option<Flown> {
        self.moment().map(|moment| moment.flown)
    }
}

impl Game {
    /// The view of the game itself, whether or not the player is roaming.
    pub fn playing_camera(&self) -> Camera {
        self.phase.moment().map_or(self.walker.camera(), |moment| moment.camera)
    }

    pub(super) fn advance_phase(&mut self, input: &Input) {
        if self.mode.is_contest() {
            // A run that is under way is not thrown away by a slip of the finger.
            let is_running = matches!(&self.phase, Phase::SkyRun(run) if run.ended.is_none());
            if input.pressed.has(Action::Start) && !is_running {
                self.restart();
                self.fade_in();
            }
        } else if input.pressed.has(Action::PlayTakeOff) {
            self.take_off();
        } else if input.pressed.has(Action::PlayCrash) {
            self.watch(Cutscene::Fall);
            self.cut();
        } else if input.pressed.has(Action::SwitchTravel) {
            self.switch_travel();
        }
        match &mut self.phase {
            Phase::SkyRun(run) => run.tick(input, &mut self.outbox),
            Phase::InHangar(hangar) => hangar.orbit.tick(input),
            Phase::OnFoot => self.walk(input),
            Phase::Flying(_) => self.fly(input),
            Phase::Watching { .. } => self.run_cutscene(input.pressed.has(Action::Skip)),
        }
    }

    /// The one that the mode begins with, and comes back to.
    pub(super) fn first_phase(&mut self) -> Phase {
        match self.mode {
            Mode::Story | Mode::Classic => Phase::OnFoot,
            Mode::TimeTrial => Phase::Flying(Flight::new(Course::default().checkpoint())),
            Mode::SkyRun => Phase::SkyRun(Box::new(SkyRun::new(
                Random::from_rng(&mut self.random),
                self.aircraft.airframe,
            ))),
            Mode::Hangar => Phase::InHangar(Hangar::new(self.aircraft.airframe)),
        }
    }

    fn watch(&mut self, cutscene: Cutscene) {
        self.phase = Phase::Watching { cutscene, seconds: 0.0 };
    }

    pub(super) fn take_off(&mut self) {
        self.outbox.tell(Event::Takeoff);
        self.watch(Cutscene::TakeOff);
        self.fade_in();
    }

    fn switch_travel(&mut self) {
        if matches!(self.phase, Phase::OnFoot | Phase::InHangar(_)) {
            self.phase = Phase::Flying(Flight::new(self.course.checkpoint()));
        } else {
            self.phase = self.first_phase();
            if self.can_board() {
                self.walker = Walker::at_spawn(&self.world);
            }
        }
        self.fade_in();
    }

    fn can_board(&self) -> bool {
        self.aircraft.is_repaired()
            && (self.walker.feet.xz() - WRECK_PLACE).norm() < BOARDING_DISTANCE
    }

    fn walk(&mut self, input: &Input) {
        let place = self.walker.feet.xz();
        // When the ice melts, whoever is on the pond wades to the bank.
        let from_pond = place - POND_PLACE;
        let is_wet = !self.riddles.grove.is_frozen() && from_pond.norm() < POND_RADIUS - 0.5;
        let bank = is_wet.then(|| {
            (POND_PLACE + Puzzle::Grove.front() * (POND_RADIUS + 1.0), -Puzzle::Grove.front())
        });
        if let Some((place, facing)) = self.riddles.command(input, place, &mut self.outbox).or(bank)
        {
            self.walker = Walker::standing(&self.world, place, facing);
            self.fade_in();
        }
        let is_locked = self.riddles.hall.hand.cursor.is_some();
        let input = Input { look: if is_locked { Vec2::zeros() } else { input.look }, ..*input };
        let world = self.world.clone();
        let around = self.surroundings(&world);
        self.walker.tick(&input, &around, &mut self.loose, &mut self.outbox);
        if self.can_board() {
            self.take_off();
        }
    }

    fn fly(&mut self, input: &Input) {
        let Phase::Flying(flight) = &mut self.phase else { return };
        let from = flight.flyer.position;
        if !self.trial.as_ref().is_some_and(|trial| trial.is_counting_down()) {
            flight.tick(input, &mut self.outbox);
        }
        self.course.fly(from, flight.flyer.position, self.trial.is_some(), &mut self.outbox);
        if let Some(trial) = &mut self.trial {
            trial.tick(&flight.flyer.pose(), self.course.count_passed(), &mut self.outbox);
        }
        if self.course.next().is_none() && self.trial.is_none() {
            let descent = Descent::from(flight);
            self.watch(Cutscene::Descent(descent));
        } else if flight.is_lost(from, &self.world, &self.aircraft.airframe) {
            *flight = Flight::new(self.course.checkpoint());
            self.outbox.tell(Event::Recovered);
            self.fade_in();
        }
    }

    fn run_cutscene(&mut self, skip: bool) {
        let Phase::Watching { cutscene, seconds } = &mut self.phase else { return };
        let before = *seconds;
        *seconds = if skip { cutscene.length() } else { before + TICK_SECONDS };
        let (cutscene, now) = (cutscene.clone(), *seconds);
        if matches!(cutscene, Cutscene::Fall) {
            self.show_fall(before, now);
        }
        if now >= cutscene.length() {
            self.finish(&cutscene);
            if skip {
                self.fade_in();
            }
        }
    }

    fn show_fall(&mut self, before: f32, now: f32) {
        let body = fall::moment(now).flown.body;
        if now < fall::IMPACT_SECONDS {
            let kind = if self.outbox.every(8) { EffectKind::Sparkle } else { EffectKind::Smoke };
            self.outbox.show(kind, body.point(vec3(0.0, 0.2, -1.4)), Vec3::zeros());
        }
        if before < fall::IMPACT_SECONDS && now >= fall::IMPACT_SECONDS {
            self.outbox.tell(Event::Crashed);
            for puff in 0..14 {
                let outward = lift(on_circle(puff as f32 * 2.4), 0.0);
                self.outbox.show(EffectKind::Smoke, body.position + outward, outward * 5.0 + UP);
            }
        }
    }

    fn finish(&mut self, cutscene: &Cutscene) {
        match cutscene {
            Cutscene::TakeOff => {
                self.phase = Phase::Flying(Flight::new(takeoff::flyer(takeoff::SECONDS)));
            }
            Cutscene::Descent(_) => {
                self.outbox.tell(Event::WellEntered);
                self.watch(Cutscene::Fall);
                self.cut();
            }
            Cutscene::Fall => self.restart(),
        }
    }
}
