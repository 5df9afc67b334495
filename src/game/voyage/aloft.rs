//! What the player does in the air: flying freely, racing, landing, and taking the way home.

use super::landing::{self, GroundRun};
use super::mishap::Mishap;
use super::race::checkpoint;
use super::scene::Notice;
use super::{Activity, Voyage};
use crate::game::common::event::{Event, EventQueue, LandingGrade};
use crate::game::common::input::Input;
use crate::game::cutscenes::Cutscene;
use crate::game::cutscenes::far_sea::VoyageScript;
use crate::game::flying::flight::Flight;
use crate::game::flying::race::Race;
use crate::language::text;

/// How near the aeroplane must come to where the beams meet to start the ending, in metres.
pub(super) const WAY_HOME_RADIUS: f32 = 20.0;

impl Voyage {
    pub(super) fn fly(&mut self, mut flight: Flight, input: &Input, queue: &mut EventQueue) {
        let (sea, from) = (self.sea.clone(), flight.flyer.position);
        if !self.race.as_ref().is_some_and(Race::is_counting_down) {
            flight.tick(input, &*sea, queue);
        }
        self.isle_index = sea.nearest(flight.flyer.position.xz());
        let strip = &sea.isles[self.isle_index].strip;
        let is_free =
            self.race.as_ref().is_none_or(|race| race.is_finished() && !self.is_race_only);
        if let Some(grade) =
            is_free.then(|| landing::approach(&mut flight, strip, &self.airframe)).flatten()
        {
            self.touch_down(GroundRun::after_touchdown(flight, strip), grade, queue);
        } else if let Some(mishap) = Mishap::of(&*sea, &flight.flyer, from, &self.airframe) {
            mishap.show(flight.flyer.position, queue);
            queue.push_event(Event::Recovered);
            self.notice = Some(Notice::new(mishap.words(), []));
            self.begin(Activity::Crashed { flight, mishap });
        } else if is_free
            && self.is_last_flight()
            && (flight.flyer.position - sea.meeting_of_beams()).norm() < WAY_HOME_RADIUS
        {
            (self.progress.finished_in, self.race) = (Some(self.progress.seconds), None);
            queue.push_event(Event::VoyageFinished { seconds: self.progress.seconds });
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

    fn touch_down(&mut self, run: GroundRun, grade: LandingGrade, queue: &mut EventQueue) {
        let isle = self.isle().clone();
        self.progress.landed.insert(isle.name.into());
        queue.push_event(Event::Landed { island: isle.name.into(), grade });
        let verdict = match grade {
            LandingGrade::Perfect => text!("landing-perfect"),
            LandingGrade::Good => text!("landing-good"),
            LandingGrade::Rough => text!("landing-rough"),
        };
        (self.notice, self.race) = (Some(Notice::new(isle.title(), [verdict])), None);
        self.begin(Activity::Landing(run));
    }

    pub(super) fn recover(&mut self, flight: &Flight, mishap: Mishap) {
        let racing = self.race.as_ref().filter(|race| !race.is_finished());
        let flyer = match racing {
            Some(race) => checkpoint(race, &*self.sea),
            None => mishap.recovery(&self.sea, &flight.flyer),
        };
        self.cut_to(Activity::Flying(Flight::new(flyer)));
    }
}
