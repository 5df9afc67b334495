//! What the player does in the aeroplane: flying freely, racing, landing, taxiing, and taking the way home.

use super::aerobatics::Stunt;
use super::landing::{self, Runway};
use super::mishap::Mishap;
use super::race::checkpoint;
use super::taxi::{Outcome, Taxi};
use super::{Activity, Voyage};
use crate::game::common::event::{EffectKind, Event, EventQueue, LandingGrade, MoveKind};
use crate::game::common::gift::Gift;
use crate::game::common::input::{Action, Actions, Input};
use crate::game::common::notice::Notice;
use crate::game::common::time::TICK_SECONDS;
use crate::game::cutscenes::Cutscene;
use crate::game::cutscenes::far_sea::VoyageScript;
use crate::game::far_sea::CEILING;
use crate::game::flying::flight::Flight;
use crate::game::flying::race::Race;
use crate::geometry::math::{Vec3, decay, lerp};
use crate::language::text;

/// How near the aeroplane must come to where the beams meet to start the ending, in metres.
pub(super) const WAY_HOME_RADIUS: f32 = 20.0;
/// Over this many metres below the ceiling, the air thins until the aeroplane cannot climb.
const THIN_AIR: f32 = 100.0;
/// The point of the aeroplane from which its smoke comes.
const SMOKE_PIPE: Vec3 = Vec3::new(0.0, -0.3, 4.2);

impl Voyage {
    pub(super) fn fly(&mut self, mut flight: Flight, input: &Input, queue: &mut EventQueue) {
        let (sea, from) = (self.sea.clone(), flight.flyer.position);
        let is_free = !self.is_race_only && self.race.as_ref().is_none_or(Race::is_finished);
        if !self.race.as_ref().is_some_and(Race::is_counting_down) {
            self.move_aeroplane(&mut flight, input, queue);
        }
        self.isle_index = sea.nearest(flight.flyer.position.xz());
        self.bound_for = self.destination(flight.flyer.position).map(|isle| isle.name);
        let (around, has_floats) = (self.surroundings(), self.progress.gifts.has(Gift::Floats));
        let may_land = is_free && self.stunt.is_none();
        let touchdown =
            may_land.then(|| landing::approach(&mut flight, &around, &self.airframe, has_floats));
        if is_free && touchdown.flatten().is_none() {
            landing::skip(&mut flight, &around, &self.airframe, queue);
        }
        if let Some((runway, grade)) = touchdown.flatten() {
            self.touch_down(flight, runway, grade, queue);
        } else if let Some(mishap) = Mishap::of(&around, &flight.flyer, from, &self.airframe) {
            self.crash(flight, mishap, queue);
        } else if is_free
            && self.is_last_flight()
            && (flight.flyer.position - sea.meeting_of_beams()).norm() < WAY_HOME_RADIUS
        {
            self.race = None;
            if self.progress.finished_in.is_none() {
                self.progress.finished_in = Some(self.progress.seconds);
                queue.push_event(Event::VoyageFinished { seconds: self.progress.seconds });
            }
            if self.progress.society.keeps_lights() {
                self.progress.society.has_left_keepers = true;
                queue.push_event(Event::KeepersLeft);
            }
            self.begin(Activity::Watching(Cutscene::new(VoyageScript::Ending(flight))));
        } else {
            if let Some(race) = &mut self.race {
                race.fly(&flight.flyer, from, queue);
                race.rings.tick();
            }
            self.activity = Activity::Flying(flight);
            self.watch_race(input);
        }
    }

    /// Flies one tick. A race has no stunts, so that its records keep their meaning.
    fn move_aeroplane(&mut self, flight: &mut Flight, input: &Input, queue: &mut EventQueue) {
        // A key that is still down from ending a race or a scene must not begin a figure.
        let has_key = |actions: Actions| actions.has(Action::Dive) || actions.has(Action::Climb);
        let allows_stunts = self.race.is_none() && self.draft.is_none();
        self.wants_stunt =
            allows_stunts && (has_key(input.pressed) || self.wants_stunt && has_key(input.held));
        let asked = if self.wants_stunt { *input } else { Input::default() };
        let before = self.stunt;
        let stunt =
            before.or_else(|| Stunt::begin(&flight.flyer, &asked).filter(|_| allows_stunts));
        match stunt {
            Some(stunt) => {
                self.stunt = stunt.fly(flight, input);
                flight.leave_wake(&*self.sea, queue);
                if before.is_none() {
                    queue.push_effect(EffectKind::Swoop, flight.flyer.position, Vec3::zeros());
                }
                stunt
                    .move_kind()
                    .filter(|_| self.stunt.is_none())
                    .inspect(|kind| self.learn(*kind, queue));
            }
            None => {
                flight.aim.y =
                    flight.aim.y.min(((CEILING - flight.flyer.position.y) / THIN_AIR).max(-0.3));
                flight.tick(input, &*self.sea, queue);
            }
        }
        let is_looping = matches!(self.stunt, Some(Stunt::Loop(_))) && !self.viewing.is_calm;
        flight.standoff = lerp(flight.standoff, f32::from(is_looping), decay(1.3, TICK_SECONDS));
        self.trails_smoke ^= input.pressed.has(Action::Fireball);
        if self.trails_smoke && queue.every(2) {
            queue.push_effect(
                EffectKind::SmokeTrail,
                flight.flyer.pose().point(SMOKE_PIPE),
                Vec3::zeros(),
            );
        }
    }

    fn touch_down(
        &mut self,
        flight: Flight,
        runway: Runway,
        grade: LandingGrade,
        queue: &mut EventQueue,
    ) {
        let (isle, is_on_strip) = (self.isle().clone(), runway == Runway::Strip);
        self.progress.landed.extend(is_on_strip.then(|| isle.name.into()));
        queue.push_event(Event::Landed { island: isle.name.into(), grade, strip: is_on_strip });
        let verdict = match grade {
            LandingGrade::Perfect => text!("landing-perfect"),
            LandingGrade::Good => text!("landing-good"),
            LandingGrade::Rough => text!("landing-rough"),
        };
        let title = if runway == Runway::Water { text!("landing-afloat") } else { isle.title() };
        if runway == Runway::Water {
            self.learn(MoveKind::WaterLanding, queue);
        }
        (self.notice, self.race) = (Some(Notice::new(title, [verdict])), None);
        self.begin(Activity::Taxiing(Taxi::after_touchdown(
            flight,
            is_on_strip.then_some(&isle.strip),
        )));
    }

    pub(super) fn taxi(&mut self, mut taxi: Taxi, input: &Input, queue: &mut EventQueue) {
        self.isle_index = self.sea.nearest(taxi.flight.flyer.position.xz());
        let has_floats = self.progress.gifts.has(Gift::Floats);
        match taxi.tick(input, &self.surroundings(), &self.airframe, has_floats, queue) {
            Outcome::Parked => self.climb_out(taxi.flight.flyer),
            Outcome::Rolling if input.pressed.has(Action::Start) && taxi.is_standing() => {
                self.climb_out(taxi.flight.flyer)
            }
            Outcome::Rolling => self.activity = Activity::Taxiing(taxi),
            Outcome::Airborne(flight) => {
                queue.push_event(Event::Takeoff);
                self.begin(Activity::Flying(flight));
            }
            Outcome::Crashed(mishap) => self.crash(taxi.flight, mishap, queue),
        }
    }

    fn crash(&mut self, flight: Flight, mishap: Mishap, queue: &mut EventQueue) {
        mishap.show(flight.flyer.position, queue);
        queue.push_event(Event::Recovered);
        self.notice = Some(Notice::new(mishap.words(), []));
        self.begin(Activity::Crashed(flight));
    }

    pub(super) fn recover(&mut self, flight: &Flight) {
        let racing = self.race.as_ref().filter(|race| !race.is_finished());
        let flyer = match racing {
            Some(race) => checkpoint(race, &*self.sea),
            None => Mishap::recovery(&self.sea, &flight.flyer),
        };
        self.cut_to(Activity::Flying(Flight::new(flyer)));
    }
}
