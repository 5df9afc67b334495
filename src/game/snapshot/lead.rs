//! Shows the mouse's movement at once, ahead of the ticks that take it in.
//!
//! Frames and ticks do not line up, so one tick may get the movement of two frames and the next that of one.
//! A picture between two ticks would then turn unevenly. Instead it is given a *lead*: all of the movement
//! that it does not show yet. No rule reads the lead, so replays are not affected.

use super::Snapshot;
use crate::game::common::camera::Camera;
use crate::game::common::input::Input;
use crate::game::flying::flight::Flight;
use crate::game::on_foot::walker::Walker;
use crate::geometry::math::{Vec2, Vec3, vec2, wrap_angle};

/// What a movement of the mouse adds to the picture.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Lead {
    position: Vec3,
    yaw_and_pitch: Vec2,
    /// The movement of the point that the aeroplane is steered toward.
    aim: Vec3,
    cursor: Vec2,
}

impl Lead {
    pub fn between(from: Camera, to: Camera) -> Self {
        let yaw_and_pitch = vec2(wrap_angle(to.yaw - from.yaw), to.pitch - from.pitch);
        Self { position: to.position - from.position, yaw_and_pitch, ..Self::default() }
    }

    /// Returns how `camera` differs between `subject` and a copy of it that `turn` has turned.
    pub fn of<T: Clone>(subject: &T, turn: impl Fn(&mut T), camera: impl Fn(&T) -> Camera) -> Self {
        let mut turned = subject.clone();
        turn(&mut turned);
        Self::between(camera(subject), camera(&turned))
    }

    pub fn of_cursor(cursor: Vec2) -> Self {
        Self { cursor, ..Self::default() }
    }

    pub fn on_foot(walker: &Walker, input: &Input) -> Self {
        Self::of(walker, |walker| walker.turn(input.look), Walker::camera)
    }

    pub fn in_flight(flight: &Flight, input: &Input, camera: impl Fn(&Flight) -> Camera) -> Self {
        let mut steered = flight.clone();
        steered.steer(input.look, 0.0);
        let aim = steered.aim_point() - flight.aim_point();
        Self { aim, ..Self::of(flight, |flight| flight.look_around(input.drag), camera) }
    }
}

impl Snapshot {
    /// Adds this `share` of `lead` to the picture.
    pub fn add_lead(&mut self, lead: Lead, share: f32) {
        let before = self.camera.pose();
        self.camera.position += lead.position * share;
        let is_turned = lead.yaw_and_pitch != Vec2::zeros();
        if is_turned {
            self.camera.turn(lead.yaw_and_pitch * share);
        }
        let aim = self.instruments.as_mut().and_then(|instruments| instruments.aim.as_mut());
        aim.into_iter().for_each(|aim| *aim += lead.aim * share);
        let after = self.camera.pose();
        if let Some(home) = self.home_mut() {
            if is_turned {
                home.riddles.follow_view(&before, &after);
            }
            home.riddles.cursor.iter_mut().for_each(|cursor| cursor.place += lead.cursor * share);
        }
    }
}
