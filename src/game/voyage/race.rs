//! A time trial on a course of the far sea.

use super::scene::RingScene;
use crate::game::common::event::EventQueue;
use crate::game::far_sea::course_file::FarCourse;
use crate::game::flying::rings::Rings;
use crate::game::flying::trial::{Run, Trial};
use crate::game::world::course::RING_RADIUS;
use crate::game::world::level::Level;
use crate::geometry::math::{Vec3, yaw_and_pitch};
use crate::physics::flight::{Flyer, MAX_PITCH};

/// The rings that are shown: so many behind the next, and so many from it on.
const SHOWN: (usize, usize) = (2, 5);
/// Metres over the land at which a race begins, at the least.
const LOWEST_START: f32 = 4.0;

#[derive(Debug)]
pub(crate) struct Race {
    pub course: FarCourse,
    pub rings: Rings,
    pub trial: Trial,
}

impl Race {
    pub(super) fn new(course: FarCourse, best: Option<Run>) -> Self {
        Self { rings: Rings::new(&course.course), trial: Trial::new(&course.course, best), course }
    }

    pub(super) fn checkpoint(&self, level: &dyn Level) -> Flyer {
        let mut flyer = self.rings.checkpoint();
        flyer.position.y = flyer.position.y.max(level.surface(flyer.position.xz()) + LOWEST_START);
        // A ring's own axis may point at a cliff, where the course turns.
        let toward = self.next_ring().map_or(flyer.velocity, |ring| ring - flyer.position);
        let (yaw, pitch) = yaw_and_pitch(toward);
        Flyer::cruising(flyer.position, yaw, pitch.clamp(-MAX_PITCH, MAX_PITCH))
    }

    /// After `flyer` has come from `from`.
    pub(super) fn tick(&mut self, flyer: &Flyer, from: Vec3, queue: &mut EventQueue) {
        self.rings.fly(from, flyer.position, true, queue);
        self.rings.tick();
        self.trial.tick(&flyer.pose(), self.rings.count_passed(), queue);
    }

    pub fn next_ring(&self) -> Option<Vec3> {
        self.rings.next().map(|ring| self.course.course.rings[ring])
    }

    pub fn is_finished(&self) -> bool {
        self.trial.run.seconds().is_some()
    }

    pub(super) fn scene(&self) -> Vec<RingScene> {
        let (course, next) = (&self.course.course, self.rings.count_passed());
        // The last one grows in as the ring before the next turns green.
        let newest = next.checked_sub(1).map_or(1.0, |last| self.rings.greens[last]);
        let ring = |index: usize| RingScene {
            centre: course.rings[index],
            axis: course.axis(index) * RING_RADIUS,
            presence: if index + 1 == next + SHOWN.1 { newest } else { 1.0 },
            passed: Some(self.rings.greens[index]),
        };
        (next.saturating_sub(SHOWN.0)..course.rings.len().min(next + SHOWN.1)).map(ring).collect()
    }
}
