//! A flight through the rings of a course, in either sea.

use super::rings::Rings;
use super::trial::{Clock, Run, Trial};
use crate::game::common::event::EventQueue;
use crate::game::world::course::Course;
use crate::geometry::math::Vec3;
use crate::geometry::transform::Transform;
use crate::physics::flight::Flyer;

#[derive(Debug)]
pub(crate) struct Race {
    pub rings: Rings,
    /// Set for a time trial, whose rings count only in order. The story's flight has no clock.
    pub trial: Option<Trial>,
}

impl Race {
    pub fn untimed(course: &Course) -> Self {
        Self { rings: Rings::new(course), trial: None }
    }

    /// Begins a time trial against the run `best`.
    pub fn timed(course: &Course, best: Option<Run>) -> Self {
        Self { rings: Rings::new(course), trial: Some(Trial::new(course, best)) }
    }

    pub fn course(&self) -> &Course {
        &self.rings.course
    }

    /// Begins again, against the better of this run and the best so far.
    pub fn restart(&mut self) {
        self.trial = self.trial.take().map(|trial| trial.again(&self.rings.course));
        self.rings = Rings::new(&self.rings.course);
    }

    /// Gives a time trial the run that it is flown against.
    pub fn set_best(&mut self, best: Option<Run>) {
        if let Some(trial) = &mut self.trial {
            trial.best = best;
        }
    }

    /// Gives a time trial a friend's run, as its ghost.
    pub fn set_rival(&mut self, rival: Option<Run>) {
        if let Some(trial) = &mut self.trial {
            trial.rival = rival;
        }
    }

    /// Says whether the aeroplane must still wait at the start.
    pub fn is_counting_down(&self) -> bool {
        self.trial.as_ref().is_some_and(Trial::is_counting_down)
    }

    /// Advances the race, after `flyer` has come from `from`.
    pub fn fly(&mut self, flyer: &Flyer, from: Vec3, queue: &mut EventQueue) {
        self.rings.fly(from, flyer.position, self.trial.is_some(), queue);
        if let Some(trial) = &mut self.trial {
            trial.tick(&flyer.pose(), self.rings.count_passed(), queue);
        }
    }

    /// Returns the centre of the first ring that has not been passed.
    pub fn next_ring(&self) -> Option<Vec3> {
        self.rings.next().map(|ring| self.course().rings[ring])
    }

    /// Returns the number of rings that are passed, and the number in all.
    pub fn count(&self) -> (usize, usize) {
        (self.rings.count_passed(), self.course().rings.len())
    }

    pub fn is_finished(&self) -> bool {
        self.rings.next().is_none()
    }

    pub fn clock(&self) -> Option<Clock> {
        self.trial.as_ref().map(Trial::clock)
    }

    pub fn ghost(&self) -> Option<Transform> {
        self.trial.as_ref()?.ghost()
    }
}
