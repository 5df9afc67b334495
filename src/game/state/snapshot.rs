//! All that drawing needs to know of one tick.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Game;
use super::advice::Advice;
use super::phase::Phase;
use crate::game::aircraft::airframe::AircraftPose;
use crate::game::aircraft::airframe::PARKED_HEIGHT;
use crate::game::aircraft::repair::FlightPose;
use crate::game::board_mode::BoardMode;
use crate::game::board_mode::scene::BoardScene;
use crate::game::cinematics::CinematicScene;
use crate::game::common::camera::Camera;
use crate::game::common::prompt::Prompt;
use crate::game::common::weather::Weather;
use crate::game::far_sea::far_sea;
use crate::game::flying::shot::CameraShot;
use crate::game::flying::sky_run::lane::Orb;
use crate::game::flying::trial::{Clock, Trial};
use crate::game::riddles::set::RiddleScenes;
use crate::game::voyage::Voyage;
use crate::game::voyage::scene::VoyageScene;
use crate::game::world::World;
use crate::game::world::scenery::Placement;
use crate::game::world::terrain::Heights;
use crate::geometry::math::{Vec2, Vec3, lerp, smoothstep};
use crate::geometry::transform::Transform;

/// Where the player carries things, from the eye.
const HAND: Vec3 = Vec3::new(0.26, -0.17, -0.55);

/// What the pilot reads.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Instruments {
    /// m/s.
    pub speed: f32,
    pub height: f32,
    /// From 0 to 1.
    pub throttle: f32,
    pub aim: Option<Vec3>,
    pub is_stalling: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct SkyRunScene {
    pub orbs: Vec<Orb>,
    pub islets: Vec<(usize, Vec2)>,
    /// How often everything has been moved back.
    pub laps: u32,
    pub score: u32,
    pub metres: u32,
    pub is_over: bool,
}

/// Effects over the whole picture, each from 0 to 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct ScreenEffects {
    pub eyelids: f32,
    pub dazzle: f32,
    pub fade: f32,
    /// The share of the light that is taken away; below 0 it adds.
    pub dimming: f32,
}

#[derive(Clone, Debug)]
pub(crate) struct Snapshot {
    pub world: Arc<World>,
    /// The world's time.
    pub seconds: f32,
    pub hour: f32,
    pub weather: Weather,
    /// How often the story has come round.
    pub round: u32,
    pub camera: Camera,
    pub screen_effects: ScreenEffects,
    /// The player's feet, while on foot.
    pub feet: Option<Vec3>,
    pub aircraft: AircraftPose,
    pub pushables: Vec<Placement>,
    pub riddles: RiddleScenes,
    /// How much of the dome stands.
    pub dome: f32,
    /// From 0, red, to 1, green.
    pub rings: Vec<f32>,
    pub sky_run: Option<SkyRunScene>,
    pub board: Option<BoardScene>,
    /// With one, all is in the far sea.
    pub voyage: Option<VoyageScene>,
    pub cinematic: Option<CinematicScene>,
    pub clock: Option<Clock>,
    pub ghost: Option<Transform>,
    /// Radians of yaw and pitch that the camera may be shaken by.
    pub shake: Vec2,
    pub advice: Advice,
    pub prompt: Prompt,
    pub goal: Option<Vec3>,
    pub instruments: Option<Instruments>,
    /// How often the camera has jumped.
    pub cuts: u32,
}

impl Game {
    pub fn snapshot(&self) -> Snapshot {
        let own = self.own_snapshot();
        match &self.playback {
            Some(playback) => playback.over(own),
            None => own,
        }
    }

    fn own_snapshot(&self) -> Snapshot {
        let mut shot = self.phase.shot(&self.world);
        // The cutscenes are made for the height at which the game's own aeroplane stands.
        if let (Phase::Watching { .. }, Some(CameraShot { flown: FlightPose { body, .. }, .. })) =
            (&self.phase, &mut shot)
        {
            body.position.y += self.aircraft.airframe.lift * smoothstep(12.0, 3.0, body.position.y);
        }
        let cinematic = self.cinematic_scene().filter(|_| !self.is_paused());
        let (eyelids, dazzle) = match &shot {
            _ if self.is_paused() || self.boards().is_some() => (0.0, 0.0),
            Some(shot) => (shot.eyelids, shot.dazzle),
            None => (cinematic.as_ref().map_or(self.walker.eyelids(), |scene| scene.eyelids), 0.0),
        };
        let voyage = self.voyage();
        let flight = match &self.phase {
            Phase::Flying(flight) => Some(flight),
            _ => voyage.filter(|voyage| voyage.map.is_none()).and_then(Voyage::flight),
        };
        let instruments = match (&self.phase, flight) {
            (_, Some(flight)) if !self.is_paused() => Some(Instruments {
                speed: flight.flyer.velocity.norm(),
                height: match (voyage, flight.flyer.position) {
                    // Where one lands, it is the wheels' height that matters.
                    (Some(_), at) => (at.y - far_sea().surface(at.xz()) - PARKED_HEIGHT).max(0.0),
                    (None, at) => at.y,
                },
                throttle: flight.flyer.throttle,
                aim: Some(flight.aim_point()),
                is_stalling: flight.flyer.stall() > 0.0 && flight.flyer.velocity.y != 0.0,
            }),
            (Phase::SkyRun(run), _) if !self.is_paused() && run.ended.is_none() => {
                Some(Instruments {
                    speed: run.speed,
                    height: run.position.y,
                    throttle: run.haste(),
                    aim: None,
                    is_stalling: false,
                })
            }
            _ => None,
        };
        let seconds = self.queue.seconds;
        let trial =
            self.trial.as_ref().or(voyage.and_then(|voyage| Some(&voyage.race.as_ref()?.trial)));
        let hiker =
            voyage.filter(|voyage| voyage.is_on_foot()).map(|voyage| voyage.hiker.walker.feet);
        Snapshot {
            world: self.world.clone(),
            seconds,
            hour: self.hour,
            weather: voyage.map_or(Weather::FAIR, Voyage::weather),
            round: self.rounds,
            camera: self.roaming.camera.unwrap_or_else(|| self.playing_camera()),
            screen_effects: ScreenEffects { eyelids, dazzle, fade: self.fade, dimming: 0.0 },
            feet: matches!(self.phase, Phase::OnFoot).then_some(self.walker.feet).or(hiker),
            aircraft: self.aircraft.pose(shot.as_ref().map(|shot| &shot.flown), seconds),
            pushables: self.pushables.placements.clone(),
            riddles: self.riddles.snapshot(
                shot.is_none().then(|| self.walker.camera().pose().carry(&Transform::at(HAND))),
                seconds,
            ),
            dome: self.dome,
            rings: self.rings.greens.clone(),
            sky_run: match &self.phase {
                Phase::SkyRun(run) => Some(SkyRunScene {
                    orbs: run.lane.orbs.iter().copied().collect(),
                    islets: run.lane.islets.clone(),
                    laps: run.laps,
                    score: run.score,
                    metres: run.metres(),
                    is_over: run.ended.is_some(),
                }),
                _ => None,
            },
            board: self.boards().map(BoardMode::scene).or(voyage.and_then(Voyage::board_scene)),
            voyage: voyage.map(Voyage::scene),
            cinematic,
            clock: trial.map(Trial::clock),
            ghost: trial.and_then(Trial::ghost),
            shake: shot
                .as_ref()
                .filter(|_| !self.is_paused())
                .map_or(Vec2::zeros(), |shot| shot.shake),
            advice: self.advice(),
            prompt: self.prompt(),
            goal: self.goal(),
            instruments,
            cuts: self.cuts,
        }
    }
}

impl Snapshot {
    /// That of the land, in whichever sea is shown.
    pub fn ground_height(&self, place: Vec2) -> f32 {
        if self.voyage.is_some() { far_sea().height(place) } else { self.world.height(place) }
    }

    pub fn laps(&self) -> u32 {
        self.sky_run.as_ref().map_or(0, |run| run.laps)
    }

    /// The world at `t`, from 0 to 1, on the way from this tick to the `next`. What changes
    /// little in a tick, such as a glow, is simply taken from the later one.
    pub fn blend(&self, next: &Self, t: f32) -> Self {
        let mut blended = next.clone();
        if self.cuts != next.cuts || self.laps() != next.laps() {
            return blended;
        }
        blended.seconds = lerp(self.seconds, next.seconds, t);
        blended.camera = self.camera.blend(&next.camera, t);
        blended.aircraft = self.aircraft.blend(&next.aircraft, t);
        blended.feet = self.feet.zip(next.feet).map(|(from, to)| lerp(from, to, t));
        blended.ghost = self.ghost.zip(next.ghost).map(|(from, to)| from.blend(&to, t));
        if let (Some(now), Some(before)) = (&mut blended.instruments, self.instruments) {
            now.aim = before.aim.zip(now.aim).map(|(from, to)| lerp(from, to, t)).or(now.aim);
        }
        blended.riddles.blend_from(&self.riddles, t);
        if let (Some(board), Some(before)) = (&mut blended.board, &self.board) {
            board.diorama.blend_from(&before.diorama, t);
        }
        for (thing, before) in blended.pushables.iter_mut().zip(&self.pushables) {
            thing.transform = before.transform.blend(&thing.transform, t);
        }
        blended
    }
}
