//! What the modes of the home sea show.

use super::HomeMode;
use super::phase::Phase;
use crate::game::aircraft::repair::FlightPose;
use crate::game::common::input::Input;
use crate::game::cutscenes::cinematic::Cinematic;
use crate::game::flying::shot::CameraShot;
use crate::game::modes::GameMode;
use crate::game::pilot::{BREEZE, PilotScene, Posture, poses};
use crate::game::riddles::hall::picker;
use crate::game::snapshot::lead::Lead;
use crate::game::snapshot::{
    HomeScene, Instruments, ModeScene, ScreenEffects, SkyRunScene, Snapshot,
};
use crate::geometry::math::{Vec2, Vec3, smoothstep};
use crate::geometry::transform::Transform;

/// The place where the player carries things, in the camera's space.
const HAND: Vec3 = Vec3::new(0.26, -0.17, -0.55);

impl HomeMode {
    pub(super) fn picture(&self, seconds: f32) -> Snapshot {
        let mut shot = self.phase.shot(&self.world);
        // The cutscenes are made for the height at which the game's own aeroplane stands.
        if let (Phase::Watching(_), Some(CameraShot { flown: FlightPose { body, .. }, .. })) =
            (&self.phase, &mut shot)
        {
            body.position.y += self.aircraft.airframe.lift * smoothstep(12.0, 3.0, body.position.y);
        }
        let cinematic = self.cinematic_scene(seconds);
        let (eyelids, dazzle) = match &shot {
            Some(shot) => (shot.eyelids, shot.dazzle),
            None => (cinematic.as_ref().map_or(self.walker.eyelids(), |scene| scene.eyelids), 0.0),
        };
        let pilot = self.pilot(shot.as_ref(), seconds);
        let hand = shot.is_none().then(|| self.walker.camera().pose().carry(&Transform::at(HAND)));
        let mode = ModeScene::Home(Box::new(HomeScene {
            round: self.rounds,
            pushables: self.pushables.placements.clone(),
            riddles: self.riddles.snapshot(hand, seconds),
            dome: self.dome,
            rings: self.race.rings.greens.clone(),
            sky_run: self.sky_run_scene(),
            traces: self.traces.clone(),
            cinematic,
        }));
        let aircraft = self.aircraft.pose(shot.as_ref().map(|shot| &shot.flown), seconds);
        Snapshot {
            screen_effects: ScreenEffects { eyelids, dazzle, ..ScreenEffects::default() },
            feet: matches!(self.phase, Phase::OnFoot).then_some(self.walker.feet),
            pilot,
            clock: self.race.clock(),
            ghost: self.race.ghost(),
            shake: shot.map_or(Vec2::zeros(), |shot| shot.shake),
            prompt: self.prompt(),
            goal: self.goal(),
            instruments: self.instruments(),
            ..Snapshot::plain(&self.world, self.camera(seconds), aircraft, self.advice(), mode)
        }
    }

    /// Returns the pilot, who is seen only in the cockpit and while a scene has taken the camera away from their eyes.
    fn pilot(&self, shot: Option<&CameraShot>, seconds: f32) -> Option<PilotScene> {
        if let Some(shot) = shot {
            return Some(PilotScene::seated(&shot.flown, seconds));
        }
        if let Some(actor) = self.cinematic.and_then(|scene| scene.actor(&self.setting(seconds))) {
            return Some(actor);
        }
        let scene = self.cinematic.filter(Cinematic::holds_player)?;
        let root = Transform::at(self.walker.feet).turned(self.walker.yaw(), 0.0, 0.0);
        let mut posture =
            Posture { air: [root.inverse().direction(BREEZE); 2], ..poses::idle(seconds) };
        poses::cheer(&mut posture, smoothstep(0.1, 0.5, scene.seconds()), seconds);
        Some(PilotScene { root, posture, ..PilotScene::default() })
    }

    fn instruments(&self) -> Option<Instruments> {
        match &self.phase {
            Phase::Flying(flight) => Some(Instruments::of(flight, flight.flyer.position.y)),
            Phase::SkyRun(run) if run.ended.is_none() => Some(Instruments {
                speed: run.speed,
                height: run.position.y,
                throttle: run.haste(),
                aim: None,
                is_stalling: false,
            }),
            _ => None,
        }
    }

    fn sky_run_scene(&self) -> Option<SkyRunScene> {
        let Phase::SkyRun(run) = &self.phase else { return None };
        Some(SkyRunScene {
            orbs: run.lane.orbs.iter().copied().collect(),
            islets: run.lane.islets.clone(),
            laps: run.laps,
            score: run.score,
            metres: run.metres(),
            is_over: run.ended.is_some(),
        })
    }

    pub(super) fn lead_of(&self, input: &Input) -> Lead {
        let world = &*self.world;
        match &self.phase {
            Phase::OnFoot if self.cinematic.is_some() => Lead::default(),
            Phase::OnFoot if let Some(cursor) = self.riddles.cursor() => {
                let moved = picker::moved(cursor.place, input, &self.walker.camera());
                Lead::of_cursor(moved - cursor.place)
            }
            Phase::OnFoot => Lead::on_foot(&self.walker, input),
            Phase::Flying(_) if self.race.is_counting_down() => Lead::default(),
            Phase::Flying(flight) => Lead::in_flight(flight, input, |own| own.camera(world)),
            Phase::InHangar(hangar) => {
                Lead::of(hangar, |own| own.orbit.turn(input.drag), |own| own.shot(world).camera)
            }
            Phase::SkyRun(run) => {
                Lead::of(&run.orbit, |orbit| orbit.turn(input.drag), |orbit| run.camera(orbit))
            }
            Phase::Watching(_) => Lead::default(),
        }
    }
}
