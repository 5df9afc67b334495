//! Shows the mouse's movement at once, ahead of the ticks that take it in.
//!
//! Frames and ticks do not line up, so one tick may get the movement of two frames and the next that of one.
//! A picture between two ticks would then turn unevenly. Instead it is given a *lead*: all of the movement
//! that it does not show yet. No rule reads the lead, so replays are not affected.

use super::Game;
use super::phase::Phase;
use super::snapshot::Snapshot;
use crate::game::common::camera::Camera;
use crate::game::common::input::Input;
use crate::game::far_sea::far_sea;
use crate::game::flying::flight::Flight;
use crate::game::on_foot::walker::Walker;
use crate::game::riddles::hall::picker;
use crate::geometry::math::{Vec2, Vec3, vec2, wrap_angle};

/// What a movement of the mouse adds to the picture.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Lead {
    position: Vec3,
    yaw_and_pitch: Vec2,
    /// This moves the point that the aeroplane is steered for.
    aim: Vec3,
    cursor: Vec2,
}

impl Lead {
    fn between(from: Camera, to: Camera) -> Self {
        let yaw_and_pitch = vec2(wrap_angle(to.yaw - from.yaw), to.pitch - from.pitch);
        Self { position: to.position - from.position, yaw_and_pitch, ..Self::default() }
    }

    /// Returns how `camera` differs between `subject` and a copy of it that `turn` has turned.
    fn of<T: Clone>(subject: &T, turn: impl Fn(&mut T), camera: impl Fn(&T) -> Camera) -> Self {
        let mut turned = subject.clone();
        turn(&mut turned);
        Self::between(camera(subject), camera(&turned))
    }

    fn on_foot(walker: &Walker, input: &Input) -> Self {
        Self::of(walker, |walker| walker.turn(input.look), Walker::camera)
    }

    fn in_flight(flight: &Flight, input: &Input, camera: impl Fn(&Flight) -> Camera) -> Self {
        let mut steered = flight.clone();
        steered.steer(input.look, 0.0);
        let aim = steered.aim_point() - flight.aim_point();
        Self { aim, ..Self::of(flight, |flight| flight.look_around(input.drag), camera) }
    }
}

impl Game {
    /// Works out what the mouse's movement in `input` would do to the picture, if a tick took it now.
    pub fn lead(&self, input: &Input) -> Lead {
        let world = &*self.world;
        match &self.phase {
            _ if input.look == Vec2::zeros() && input.drag == Vec2::zeros() => Lead::default(),
            _ if let Some(camera) = &self.roaming.camera => {
                Lead::of(camera, |camera| camera.turn(input.drag), |camera| *camera)
            }
            Phase::OnFoot if self.cinematic.is_some() => Lead::default(),
            Phase::OnFoot if let Some(cursor) = self.riddles.cursor() => {
                let moved = picker::moved(cursor.place, input, &self.walker.camera());
                Lead { cursor: moved - cursor.place, ..Lead::default() }
            }
            Phase::OnFoot => Lead::on_foot(&self.walker, input),
            Phase::Flying(_)
                if self.trial.as_ref().is_some_and(|trial| trial.is_counting_down()) =>
            {
                Lead::default()
            }
            Phase::Flying(flight) => Lead::in_flight(flight, input, |own| own.camera(world)),
            Phase::InHangar(hangar) => {
                Lead::of(hangar, |own| own.orbit.turn(input.drag), |own| own.shot(world).camera)
            }
            Phase::SkyRun(run) => {
                Lead::of(&run.orbit, |orbit| orbit.turn(input.drag), |orbit| run.camera(orbit))
            }
            Phase::Voyage(voyage) if voyage.map.is_none() => match voyage.flight() {
                Some(flight) => Lead::in_flight(flight, input, |own| own.camera(far_sea())),
                None if voyage.is_on_foot() => Lead::on_foot(&voyage.hiker.walker, input),
                None => Lead::default(),
            },
            Phase::Voyage(_) | Phase::Boards(_) | Phase::Watching { .. } => Lead::default(),
        }
    }
}

impl Snapshot {
    /// Adds this `share` of `lead` to the picture.
    pub fn add_lead(&mut self, lead: Lead, share: f32) {
        let before = self.camera.pose();
        self.camera.position += lead.position * share;
        if lead.yaw_and_pitch != Vec2::zeros() {
            self.camera.turn(lead.yaw_and_pitch * share);
            self.riddles.follow_view(&before, &self.camera.pose());
        }
        let aim = self.instruments.as_mut().and_then(|instruments| instruments.aim.as_mut());
        aim.into_iter().for_each(|aim| *aim += lead.aim * share);
        self.riddles.cursor.iter_mut().for_each(|cursor| cursor.place += lead.cursor * share);
    }
}
