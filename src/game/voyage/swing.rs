//! A ride on a swing. The hiker stands still meanwhile, and only the pilot's body goes to and fro.

use super::Voyage;
use crate::game::common::input::{Action, Input};
use crate::game::common::time::TICK_SECONDS;
use crate::game::pilot::{PilotScene, poses};
use crate::game::things::curio::{SWING_SECONDS, swing_angle};
use crate::geometry::math::{FORWARD, Vec3, vec3, yaw_and_pitch};
use crate::geometry::transform::Transform;

/// The place of a seated pilot's root, from the swing's pivot.
const ON_SEAT: Vec3 = Vec3::new(0.0, -3.3, 0.05);
/// The height to which a jump from the top of a full swing throws the pilot, in metres.
const HIGHEST_JUMP: f32 = 6.0;

#[derive(Clone, Copy, Debug)]
pub(super) struct Ride {
    pub pivot: Transform,
    pub seconds: f32,
}

impl Ride {
    fn seat(&self) -> Transform {
        let hinge = Transform::default().turned(0.0, swing_angle(self.seconds), 0.0);
        self.pivot.carry(&hinge).carry(&Transform::at(ON_SEAT))
    }

    pub fn pilot(&self) -> PilotScene {
        let posture = poses::seated(vec3(0.0, swing_angle(self.seconds), 0.0), self.seconds);
        PilotScene { root: self.seat(), posture, ..PilotScene::default() }
    }
}

impl Voyage {
    /// Goes on with a ride, which any step ends. A jump throws the pilot from where the hiker stands.
    pub(super) fn tick_ride(&mut self, input: &Input) {
        let Some(mut ride) = self.ride.take().filter(|_| self.is_on_foot()) else { return };
        ride.seconds += TICK_SECONDS;
        if input.pressed.has(Action::Jump) {
            self.hiker.yaw = yaw_and_pitch(ride.pivot.direction(FORWARD)).0;
            self.hiker.toss(HIGHEST_JUMP * (1.0 - 0.8 * ride.seconds / SWING_SECONDS));
            self.hiker.velocity += ride.pivot.direction(FORWARD) * 6.0;
        } else if ride.seconds < SWING_SECONDS
            && !self.has_cut
            && (ride.seconds < 0.5 || input.movement().norm() < 0.5)
        {
            self.ride = Some(ride);
        }
    }
}
