//! Which rings of a course have been passed.

use crate::game::common::event::{EffectKind, Event, EventQueue};
use crate::game::common::time::TICK_SECONDS;
use crate::game::world::course::{Course, RING_RADIUS};
use crate::geometry::bounds::Sphere;
use crate::geometry::math::{Vec3, move_toward, yaw_and_pitch};
use crate::physics::collision::crosses_disc;
use crate::physics::flight::Flyer;

/// A pass this far outside the rim still counts: a wing went through.
const GRACE: f32 = 3.5;
const TURNING_GREEN_SECONDS: f32 = 0.25;
/// How far before the first ring a flight begins.
pub(super) const RUN_UP: f32 = 70.0;
/// A ring has been missed if the aeroplane is past it, and within this many metres.
const MISSING_RANGE: f32 = 110.0;

#[derive(Clone, Debug)]
pub(crate) struct Rings {
    pub course: Course,
    passed: Vec<bool>,
    last_passed: Option<usize>,
    /// The colour of each ring, from 0 (red) to 1 (green, once passed).
    pub greens: Vec<f32>,
}

impl Rings {
    pub fn new(course: &Course) -> Self {
        let count = course.rings.len();
        Self {
            course: course.clone(),
            passed: vec![false; count],
            last_passed: None,
            greens: vec![0.0; count],
        }
    }

    /// Returns the first ring that has not been passed.
    pub fn next(&self) -> Option<usize> {
        self.passed.iter().position(|passed| !passed)
    }

    /// Returns the centre of the ring to make for where the order is free. A ring that has been missed waits for the next lap.
    pub fn onward(&self, position: Vec3) -> Option<Vec3> {
        let (rings, first) = (&self.course.rings, self.last_passed.map_or(0, |last| last + 1));
        let mut left =
            (first..first + rings.len()).map(|at| at % rings.len()).filter(|at| !self.passed[*at]);
        let nearest = (0..rings.len()).min_by_key(|at| (rings[*at] - position).norm() as u32)?;
        let is_missed = |at: &usize| {
            let offset = position - rings[*at];
            (*at == nearest || offset.norm() < MISSING_RANGE)
                && offset.dot(&self.course.axis(*at)) > 0.0
        };
        let next = left.next()?;
        let after =
            left.next().filter(|after| is_missed(&next) || *after == nearest && *after == next + 1);
        Some(rings[after.unwrap_or(next)])
    }

    pub fn count_passed(&self) -> usize {
        self.passed.iter().filter(|passed| **passed).count()
    }

    /// Returns an aeroplane at the last ring passed, or else on its way to the first.
    pub fn checkpoint(&self) -> Flyer {
        let ring = self.last_passed.unwrap_or(0);
        let run_up = if self.last_passed.is_some() { 0.0 } else { RUN_UP };
        let position = self.course.rings[ring] - self.course.axis(ring) * run_up;
        let (yaw, pitch) = yaw_and_pitch(self.course.axis(ring));
        Flyer::cruising(position, yaw, pitch)
    }

    /// Marks the rings that the segment `from`–`to` passes through. With `in_order`, only the next ring counts.
    pub fn fly(&mut self, from: Vec3, to: Vec3, in_order: bool, queue: &mut EventQueue) {
        for ring in 0..self.next().filter(|_| in_order).map_or(self.passed.len(), |next| next + 1) {
            let disc = Sphere { centre: self.course.rings[ring], radius: RING_RADIUS + GRACE };
            if !self.passed[ring] && crosses_disc(from, to, &disc, self.course.axis(ring)) {
                self.passed[ring] = true;
                self.last_passed = Some(ring);
                queue.push_event(Event::RingPassed { ring: ring + 1 });
                queue.push_effect(
                    EffectKind::RingBurst,
                    disc.centre,
                    self.course.axis(ring) * RING_RADIUS,
                );
            }
        }
    }

    pub fn tick(&mut self) {
        for (green, passed) in self.greens.iter_mut().zip(self.passed.iter().copied()) {
            *green = move_toward(*green, f32::from(passed), TICK_SECONDS / TURNING_GREEN_SECONDS);
        }
    }
}
