//! The sixteen rings.

use crate::game::common::event::{EffectKind, Event, EventQueue};
use crate::game::common::time::TICK_SECONDS;
use crate::geometry::bounds::Sphere;
use crate::geometry::math::{Vec3, move_toward, yaw_and_pitch};
use crate::physics::collision::crosses_disc;
use crate::physics::flight::Flyer;

pub(crate) const RINGS: usize = 16;
pub(crate) const RING_RADIUS: f32 = 7.5;
/// A pass this far outside the rim still counts: a wing went through.
const GRACE: f32 = 3.5;
const TURNING_GREEN_SECONDS: f32 = 0.25;
/// How far before the first ring a flight begins.
const RUN_UP: f32 = 70.0;

const CENTRES: [[f32; 3]; RINGS] = [
    [165.0, 24.0, 14.0],
    [222.0, 28.0, -12.0],
    [246.0, 36.0, -72.0],
    [224.0, 48.0, -136.0],
    [170.0, 58.0, -176.0],
    [106.0, 60.0, -178.0],
    [52.0, 50.0, -148.0],
    [-6.0, 40.0, -140.0],
    [-66.0, 34.0, -150.0],
    [-126.0, 27.0, -132.0],
    [-166.0, 20.0, -84.0],
    [-174.0, 16.0, -24.0],
    [-152.0, 22.0, 34.0],
    [-106.0, 32.0, 78.0],
    [-48.0, 42.0, 96.0],
    [4.0, 46.0, 68.0],
];

pub(crate) fn ring_centre(ring: usize) -> Vec3 {
    CENTRES[ring].into()
}

/// The direction of flight through a ring.
pub(crate) fn ring_axis(ring: usize) -> Vec3 {
    let before = ring.checked_sub(1).map_or(Vec3::new(60.0, 18.0, 10.0), ring_centre);
    let after =
        CENTRES.get(ring + 1).map_or(Vec3::new(40.0, 44.0, 10.0), |centre| (*centre).into());
    (after - before).normalize()
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Course {
    passed: [bool; RINGS],
    last_passed: Option<usize>,
    /// From 0, red, to 1, green.
    pub greens: [f32; RINGS],
}

impl Course {
    /// The first ring that is still red.
    pub fn next(&self) -> Option<usize> {
        self.passed.iter().position(|passed| !passed)
    }

    pub fn count_passed(&self) -> usize {
        self.passed.iter().filter(|passed| **passed).count()
    }

    /// An aeroplane at the last ring passed, or else on its way to the first.
    pub fn checkpoint(&self) -> Flyer {
        let ring = self.last_passed.unwrap_or(0);
        let run_up = if self.last_passed.is_some() { 0.0 } else { RUN_UP };
        let position = ring_centre(ring) - ring_axis(ring) * run_up;
        let (yaw, pitch) = yaw_and_pitch(ring_axis(ring));
        Flyer::cruising(position, yaw, pitch)
    }

    /// With `in_order`, only the next ring counts.
    pub fn fly(&mut self, from: Vec3, to: Vec3, in_order: bool, queue: &mut EventQueue) {
        for ring in 0..self.next().filter(|_| in_order).map_or(RINGS, |next| next + 1) {
            let disc = Sphere { centre: ring_centre(ring), radius: RING_RADIUS + GRACE };
            if !self.passed[ring] && crosses_disc(from, to, &disc, ring_axis(ring)) {
                self.passed[ring] = true;
                self.last_passed = Some(ring);
                queue.push_event(Event::RingPassed { ring: ring + 1 });
                queue.push_effect(
                    EffectKind::RingBurst,
                    disc.centre,
                    ring_axis(ring) * RING_RADIUS,
                );
            }
        }
    }

    pub fn tick(&mut self) {
        for (green, passed) in self.greens.iter_mut().zip(self.passed) {
            *green = move_toward(*green, f32::from(passed), TICK_SECONDS / TURNING_GREEN_SECONDS);
        }
    }
}
