//! The round of the story: on foot, take-off, flight, the well, the fall, and on foot again.

use rand::SeedableRng;

use super::HomeMode;
use crate::game::common::Random;
use crate::game::common::event::{EffectKind, Event};
use crate::game::common::input::{Action, Input};
use crate::game::common::mode::Mode;
use crate::game::common::time::TICK_SECONDS;
use crate::game::cutscenes::descent::Descent;
use crate::game::cutscenes::round::RoundScript;
use crate::game::cutscenes::waking::depth_of_dive;
use crate::game::cutscenes::{Cutscene, Played, Script, fall, takeoff};
use crate::game::flying::flight::Flight;
use crate::game::flying::hangar::Hangar;
use crate::game::flying::race::Race;
use crate::game::flying::shot::CameraShot;
use crate::game::flying::sky_run::SkyRun;
use crate::game::modes::Shared;
use crate::game::on_foot::walker::Walker;
use crate::game::riddles::riddle::Teleport;
use crate::game::world::{DOME_RADIUS, World};
use crate::geometry::math::{UP, Vec2, Vec3, lift, on_circle, ramp, vec3};

/// Coming this near the middle of the repaired aeroplane starts the take-off.
pub(crate) const BOARDING_DISTANCE: f32 = 5.2;

/// How long the camera stays on the splash of an aeroplane that has dived into the sea.
const DITCHING_SECONDS: f32 = 1.0;

#[derive(Debug)]
pub(crate) enum Phase {
    OnFoot,
    Flying(Flight),
    InHangar(Hangar),
    SkyRun(Box<SkyRun>),
    Watching(Cutscene<RoundScript>),
}

impl Phase {
    pub fn shot(&self, world: &World) -> Option<CameraShot> {
        match self {
            Self::OnFoot => None,
            Self::Flying(flight) => Some(CameraShot::new(flight.flown(), flight.camera(world))),
            Self::SkyRun(run) => Some(run.shot()),
            Self::InHangar(hangar) => Some(hangar.shot(world)),
            Self::Watching(cutscene) => Some(cutscene.picture(world)),
        }
    }
}

impl HomeMode {
    /// Returns how far the player has gone into the well, from 0 to 1, or `None` until the story has been played
    /// through. No rule reads this: the app uses it to begin the voyage.
    pub fn depth_in_well(&self) -> Option<f32> {
        let from_dome = (self.walker.feet.xz() - self.world.landmarks.well).norm() - DOME_RADIUS;
        self.is_well_open().then(|| match &self.phase {
            Phase::OnFoot => {
                let scene =
                    self.cinematic.filter(|scene| scene.is_ending() && self.has_second_steps());
                ramp(3.0, 0.6, from_dome)
                    .max(scene.map_or(0.0, |scene| depth_of_dive(scene.seconds())))
            }
            Phase::Watching(Cutscene { script: script @ RoundScript::Descent(_), seconds }) => {
                ramp(-1.2, -0.55, seconds - script.length())
            }
            _ => 0.0,
        })
    }

    pub(super) fn advance_phase(&mut self, input: &Input, shared: &mut Shared) {
        if self.mode.is_contest() {
            // R does not end a sky run that is under way, since it is easily hit by accident.
            let is_running = matches!(&self.phase, Phase::SkyRun(run) if run.ended.is_none());
            if input.pressed.has(Action::Start) && !is_running {
                self.restart(shared);
                shared.cuts.fade_in();
            }
        } else if input.pressed.has(Action::PlayTakeOff) {
            self.take_off(shared);
        } else if input.pressed.has(Action::PlayCrash) {
            self.watch(RoundScript::Fall);
            shared.cuts.cut();
        } else if input.pressed.has(Action::SwitchTravel) {
            self.switch_travel(shared);
        }
        self.ditching.take_if(|_| !matches!(self.phase, Phase::Flying(_)));
        match &mut self.phase {
            Phase::SkyRun(run) => run.tick(input, shared.queue),
            Phase::InHangar(hangar) => hangar.orbit.tick(input),
            Phase::OnFoot => self.walk(input, shared),
            Phase::Flying(_) => self.fly(input, shared),
            Phase::Watching(_) => self.run_cutscene(input.pressed.has(Action::Skip), shared),
        }
    }

    /// Returns the phase that the mode begins with, and comes back to.
    pub(super) fn first_phase(&mut self) -> Phase {
        match self.mode {
            Mode::TimeTrial => {
                Phase::Flying(Flight::new(Race::untimed(&self.world.course).rings.checkpoint()))
            }
            Mode::SkyRun => Phase::SkyRun(Box::new(SkyRun::new(
                &self.world,
                Random::from_rng(&mut self.random),
                self.aircraft.airframe,
            ))),
            Mode::Hangar => Phase::InHangar(Hangar::new(self.aircraft.airframe)),
            _ => Phase::OnFoot,
        }
    }

    fn watch(&mut self, script: RoundScript) {
        self.phase = Phase::Watching(Cutscene::new(script));
    }

    pub(super) fn take_off(&mut self, shared: &mut Shared) {
        shared.queue.push_event(Event::Takeoff);
        self.watch(RoundScript::TakeOff);
        shared.cuts.fade_in();
    }

    fn switch_travel(&mut self, shared: &mut Shared) {
        if matches!(self.phase, Phase::OnFoot | Phase::InHangar(_)) {
            self.phase = Phase::Flying(Flight::new(self.race.rings.checkpoint()));
        } else {
            self.phase = self.first_phase();
            if self.can_board() {
                self.walker = Walker::at_spawn(&self.world);
            }
        }
        shared.cuts.fade_in();
    }

    fn can_board(&self) -> bool {
        self.aircraft.is_repaired()
            && (self.walker.feet.xz() - self.world.landmarks.wreck).norm() < BOARDING_DISTANCE
    }

    fn walk(&mut self, input: &Input, shared: &mut Shared) {
        let place = self.walker.feet.xz();
        if let Some(Teleport { place, facing }) =
            self.riddles.before_walking(input, place, shared.queue)
        {
            self.walker = Walker::standing(&self.world, place, facing);
            shared.cuts.fade_in();
        }
        let is_locked = self.riddles.cursor().is_some();
        let input = Input { look: if is_locked { Vec2::zeros() } else { input.look }, ..*input };
        let world = self.world.clone();
        let around = self.colliders(&world);
        let is_indoors = world.terrain.hall().is_some_and(|hall| hall.contains(self.walker.feet));
        let may_run = self.rules.allows_running() && !is_indoors;
        self.walker.tick(&input, may_run, &around, &mut self.pushables, shared.queue);
        if self.can_board() {
            self.take_off(shared);
        }
    }

    fn fly(&mut self, input: &Input, shared: &mut Shared) {
        let may_ditch = self.has_second_steps();
        let Phase::Flying(flight) = &mut self.phase else { return };
        let from = flight.flyer.position;
        if let Some(left) = self.ditching {
            flight.flyer.position +=
                lift(flight.flyer.velocity.xz() * 0.2 * left, -3.5) * TICK_SECONDS;
            self.ditching = Some(left - TICK_SECONDS).filter(|left| *left > 0.0);
            if self.ditching.is_none() {
                self.recover(shared);
            }
            return;
        }
        if !self.race.is_counting_down() {
            flight.tick(input, &*self.world, shared.queue);
        }
        self.race.fly(&flight.flyer, from, shared.queue);
        if self.race.is_finished() && self.race.trial.is_none() {
            let descent = Descent::new(flight, &self.world);
            self.watch(RoundScript::Descent(descent));
        } else if flight.is_lost(from, &self.world, &self.aircraft.airframe) {
            shared.queue.push_event(Event::Recovered);
            if may_ditch && from.y < 4.0 && self.world.terrain.height(from.xz()) < 0.0 {
                for share in [0.0, 0.08, 0.16] {
                    let place = from.xz() + flight.flyer.velocity.xz() * share;
                    shared.queue.push_effect(EffectKind::Splash, lift(place, 0.2), UP * 4.0);
                }
                self.ditching = Some(DITCHING_SECONDS);
            } else {
                self.recover(shared);
            }
        }
    }

    fn recover(&mut self, shared: &mut Shared) {
        self.phase = Phase::Flying(Flight::new(self.race.rings.checkpoint()));
        shared.cuts.fade_in();
    }

    fn run_cutscene(&mut self, skip: bool, shared: &mut Shared) {
        let Phase::Watching(cutscene) = &mut self.phase else { return };
        let Played { span, is_over, was_skipped } = cutscene.advance(skip);
        let script = cutscene.script.clone();
        if matches!(script, RoundScript::Fall) {
            self.show_fall(span.start, span.end, shared);
        }
        if let (RoundScript::Descent(descent), true) = (&script, self.has_second_steps()) {
            descent.show_pull(span.end, shared.queue);
        }
        if is_over {
            self.finish(&script, shared);
        }
        if was_skipped {
            shared.cuts.fade_in();
        }
    }

    fn show_fall(&mut self, before: f32, now: f32, shared: &mut Shared) {
        let body = fall::shot(&self.world, now).flown.body;
        if now < fall::IMPACT_SECONDS {
            let kind = if shared.queue.every(8) { EffectKind::Sparkle } else { EffectKind::Smoke };
            shared.queue.push_effect(kind, body.point(vec3(0.0, 0.2, -1.4)), Vec3::zeros());
        }
        if before < fall::IMPACT_SECONDS && now >= fall::IMPACT_SECONDS {
            shared.queue.push_event(Event::Crashed);
            for puff in 0..14 {
                let outward = lift(on_circle(puff as f32 * 2.4), 0.0);
                shared.queue.push_effect(
                    EffectKind::Smoke,
                    body.position + outward,
                    outward * 5.0 + UP,
                );
            }
        }
    }

    fn finish(&mut self, script: &RoundScript, shared: &mut Shared) {
        match script {
            RoundScript::TakeOff => {
                self.phase =
                    Phase::Flying(Flight::new(takeoff::flyer(&self.world, takeoff::SECONDS)));
            }
            RoundScript::Descent(_) => {
                shared.queue.push_event(Event::WellEntered);
                self.watch(RoundScript::Fall);
                shared.cuts.cut();
            }
            RoundScript::Fall => self.restart(shared),
        }
    }
}
