//! What a voyage shows: its camera and aeroplane, its scene, and the smoke and glints of the islands.

use super::easing::EasedIsle;
use super::forecast::forecast;
use super::scene::{Credits, IsleScene, Standing, VoyageScene};
use super::{Activity, Stunt, Voyage};
use crate::assets::islanders::CHIMNEY;
use crate::assets::structures::WHALE_BLOWHOLE;
use crate::game::aircraft::repair::FlightPose;
use crate::game::board_mode::entry::Entry;
use crate::game::board_mode::lone_editor::LoneEditor;
use crate::game::board_mode::scene::{BoardScene, Card};
use crate::game::common::camera::Camera;
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::common::weather::Weather;
use crate::game::cutscenes::Cutscene;
use crate::game::cutscenes::far_sea::{DAWN, VoyageScript, VoyageSetting};
use crate::game::far_sea::Isle;
use crate::game::far_sea::court::Lectern;
use crate::game::far_sea::open_water::depth_in_mist;
use crate::game::flying::flight::Flight;
use crate::game::flying::shot::CameraShot;
use crate::game::islanders::Errand;
use crate::game::pilot::PilotScene;
use crate::game::world::level::Level;
use crate::geometry::math::{Vec2, Vec3, lerp, lift, smoothstep, vec2};
use crate::language::text;

/// The distances within which a landmark glints, in metres: for one found on foot, and for one found by air.
const GLINT_RANGES: [f32; 2] = [90.0, 450.0];
const MIST_RANGE: f32 = 260.0;
/// The distance within which warm air shows, in metres.
const THERMAL_RANGE: f32 = 320.0;
/// The angle by which a stall shakes the camera, in radians.
const BUFFET: f32 = 0.006;

impl Voyage {
    /// Returns the flight that the player controls, on the ground or in the air.
    pub fn flight(&self) -> Option<&Flight> {
        match &self.activity {
            Activity::Flying(flight) => Some(flight),
            Activity::Taxiing(taxi) => Some(&taxi.flight),
            _ => None,
        }
    }

    pub fn shot(&self) -> CameraShot {
        let body = self.parked.pose();
        let parked = FlightPose::whole(body, 0.0, Vec3::zeros());
        let by_parked = |camera: Camera| CameraShot::new(parked, camera);
        let chasing = |flight: &Flight| CameraShot::new(flight.flown(), flight.camera(&*self.sea));
        let shot = match &self.activity {
            Activity::Watching(cutscene) => cutscene.picture(&VoyageSetting {
                sea: &self.sea,
                isle: self.isle(),
                parked,
                lights_stay: self.progress.society.has_left_keepers,
            }),
            Activity::Flying(flight) => {
                // A stalled wing shakes the aeroplane.
                let buffet =
                    BUFFET * f32::from(self.stunt == Some(Stunt::Stall)) * flight.flyer.stall();
                let shake =
                    vec2(47.0, 61.0).map(|rate: f32| (self.activity_seconds * rate).sin()) * buffet;
                CameraShot { shake, ..chasing(flight) }
            }
            Activity::Taxiing(taxi) => chasing(&taxi.flight),
            Activity::Crashed(flight) => {
                // The crashed aeroplane shrinks away inside its own spray or dust.
                let mut shot = chasing(flight);
                shot.flown.body =
                    shot.flown.body.scaled(smoothstep(0.35, 0.0, self.activity_seconds).max(0.01));
                shot
            }
            Activity::OnFoot => {
                CameraShot::new(self.pilotless_pose().unwrap_or(parked), self.follow.camera())
            }
            Activity::AtBoard { board, .. } => by_parked(board.camera()),
            Activity::AtEditor(editor) => by_parked(editor.camera()),
        };
        CameraShot { camera: self.reveal.map_or(shot.camera, |reveal| reveal.picture(&())), ..shot }
    }

    pub fn pilot(&self) -> Option<PilotScene> {
        let on_foot = PilotScene {
            root: self.animator.root,
            posture: self.animator.posture,
            ..PilotScene::default()
        };
        let scene = match self.activity {
            Activity::AtBoard { .. } | Activity::AtEditor(_) => return None,
            Activity::OnFoot if let Some(ride) = self.ride => ride.pilot(),
            Activity::OnFoot
            | Activity::Watching(Cutscene { script: VoyageScript::Lighting, .. }) => on_foot,
            _ => return Some(PilotScene::seated(&self.shot().flown, self.activity_seconds)),
        };
        Some(PilotScene {
            gifts: self.progress.gifts,
            ribbons: self.progress.secrets.len() as u32,
            ..scene
        })
    }

    /// Works out how the camera of a player on foot would differ if it took `look` now.
    pub fn camera_turned_by(&self, look: Vec2) -> Camera {
        let mut follow = self.follow.clone();
        follow.turn(look);
        follow.placed(&self.hiker, &self.surroundings()).0
    }

    pub fn weather(&self) -> Weather {
        let place = self.shot().camera.position.xz();
        let Weather { wind, mist, rain } = forecast(&self.sea, self.seconds(), place);
        let calm = self.eased.convergence * (1.0 - depth_in_mist(place));
        Weather {
            wind: lerp(wind, 0.8, calm),
            mist: lerp(mist, 0.1, calm),
            rain: rain * (1.0 - calm),
        }
    }

    pub(super) fn emit_effects(&self, queue: &mut EventQueue) {
        if !queue.every(20) {
            return;
        }
        let eye = self.shot().camera.position;
        let width = if self.is_on_foot() { 0.6 } else { 3.0 };
        for point in self.way_shown() {
            queue.push_effect(EffectKind::Glint, point + Vec3::y() * 0.4, Vec3::y() * width);
        }
        let seasons = self.eased.seasons
            * f32::from(self.isle().climate.has_seasons && self.isle().covers(eye.xz()));
        if seasons.w > 0.5 {
            (0..6).for_each(|flurry| {
                queue.push_effect(
                    EffectKind::Snowfall,
                    eye + Vec3::y() * flurry as f32 * 0.3,
                    Vec3::zeros(),
                )
            });
        }
        for (_, [body, _]) in
            self.sea.open_water.whales(self.seconds()).filter(|_| self.seconds() % 9.0 < 0.9)
        {
            queue.push_effect(EffectKind::Spout, body.point(WHALE_BLOWHOLE), Vec3::zeros());
        }
        for isle in &self.sea.isles {
            let chimneys =
                ["post-office", "smithy"].into_iter().filter_map(|name| isle.spots.get(name));
            let brewing = isle
                .spots
                .get("soot")
                .filter(|_| self.progress.society.done.contains(&Errand::Parcel));
            let sources = chimneys
                .map(|house| house.point(CHIMNEY))
                .chain(brewing.map(|soot| soot.point(Vec3::new(1.3, 0.6, 0.0))));
            for source in sources.filter(|source| (source - eye).norm() < MIST_RANGE) {
                queue.push_effect(EffectKind::Steam, source, Vec3::y() * 2.0);
            }
            for thermal in isle
                .thermals
                .iter()
                .filter(|thermal| (thermal.at - eye.xz()).norm() < THERMAL_RANGE)
            {
                let foot = lift(thermal.at, self.sea.surface(thermal.at));
                let extent = Vec3::new((thermal.at - eye.xz()).norm(), thermal.top - foot.y, 0.0);
                queue.push_effect(EffectKind::Updraught, foot, extent);
            }
            for secret in self
                .secrets_left(isle)
                .filter(|secret| (secret.ribbon - eye).norm() < GLINT_RANGES[0])
            {
                queue.push_effect(EffectKind::Glint, secret.ribbon, Vec3::y() * 0.5);
            }
            isle.vent
                .filter(|_| queue.every(60))
                .inspect(|vent| queue.push_effect(EffectKind::Plume, *vent, Vec3::zeros()));
            let feet = isle.waterfalls.iter().filter_map(|line| line.last());
            for foot in feet.filter(|foot| (*foot - eye).norm() < MIST_RANGE && seasons.w < 0.5) {
                queue.push_effect(EffectKind::Mist, *foot, Vec3::zeros());
            }
            for landmark in isle
                .landmarks
                .iter()
                .filter(|landmark| !self.is_race_only && self.progress.is_waiting(landmark))
            {
                let (point, is_aloft) = (isle.point_of(landmark), landmark.height.is_some());
                if (point - eye).norm() < GLINT_RANGES[usize::from(is_aloft)] {
                    queue.push_effect(
                        EffectKind::Glint,
                        point,
                        Vec3::y() * if is_aloft { 5.0 } else { 0.7 },
                    );
                }
            }
        }
    }

    pub fn board_scene(&self) -> Option<BoardScene> {
        let editing = || self.editor().map(LoneEditor::scene);
        self.board().map(|board| board.scene(&self.progress.boards)).or_else(editing)
    }

    fn id_of(&self, lectern: &Lectern) -> &str {
        lectern.board.map_or(self.daily.as_ref().map_or("", |daily| &daily.id), |board| board.id)
    }

    fn card(&self) -> Option<Card> {
        let (_, lectern) =
            self.lectern_at_hand().filter(|_| matches!(self.activity, Activity::OnFoot))?;
        let (note, title) = match lectern.board.map(Entry::shipped) {
            Some(entry) => (entry.heading, entry.title),
            None => (text!("series-today"), text!("board-of-the-day")),
        };
        Some(Card {
            id: self.id_of(lectern).into(),
            title,
            note,
            award: self.progress.boards.award(self.id_of(lectern)),
            picture: None,
        })
    }

    fn credits(&self) -> Option<Credits> {
        let seconds = Some(self.seconds_into_ending()? - DAWN).filter(|since| *since > 0.0)?;
        let courts =
            || self.sea.isles().filter(|isle| isle.has_lighthouse()).flat_map(|isle| &isle.courts);
        let found = self
            .sea
            .landmarks()
            .filter(|(_, landmark)| self.progress.landmarks.contains(&landmark.name));
        Some(Credits {
            seconds,
            seconds_taken: self.progress.finished_in?,
            lights_stay: self.progress.society.has_left_keepers,
            boards: [
                courts().map(|court| self.progress.count_solved(court)).sum(),
                courts().map(|court| court.lecterns.len()).sum(),
            ],
            landmarks: [found.count(), self.sea.landmarks().count()],
        })
    }

    pub(super) fn standing_of(&self, riddle: &str) -> Standing {
        match self.progress.seen.contains(riddle) {
            _ if self.progress.has_solved(riddle) => Standing::Solved,
            true => Standing::Seen,
            false => Standing::Unseen,
        }
    }

    pub fn scene(&self) -> VoyageScene {
        let progress = &self.progress;
        let isle_scene = |(isle, eased): (&Isle, &EasedIsle)| IsleScene {
            lamp: eased.lamp,
            door: eased.door,
            riddles: isle.gates.iter().map(|gate| self.standing_of(&gate.thing)).collect(),
            shows: self.find_shown_by(isle).map(|find| find.position(self.seconds())),
            awards: isle
                .courts
                .iter()
                .flat_map(|court| &court.lecterns)
                .map(|lectern| progress.boards.award(self.id_of(lectern)))
                .collect(),
            has_landed: progress.landed.contains(isle.name),
        };
        let worn = self
            .sea
            .landmarks()
            .find(|(_, landmark)| Some(&landmark.name) == progress.livery.as_ref());
        VoyageScene {
            isles: self.sea.isles().zip(&self.eased.isles).map(isle_scene).collect(),
            found: progress.landmarks.iter().cloned().collect(),
            convergence: self.eased.convergence,
            rings: self.rings(),
            livery: worn.and_then(|(_, landmark)| landmark.livery),
            // A long notice needs the card's room.
            card: self
                .card()
                .filter(|_| self.reveal.is_none())
                .filter(|_| self.notice.as_ref().is_none_or(|own| own.lines.len() < 2)),
            notice: self.notice.clone(),
            map: self.map.map(|cursor| self.map_scene(cursor)),
            credits: self.credits(),
            things: self.thing_scenes(),
            secrets: progress.secrets.iter().chain(&progress.finds).cloned().collect(),
            seconds: self.seconds(),
            crossings: self.crossings,
            floats: self.eased.floats,
            seasons: Some(self.eased.seasons),
            caught: self.pursuit.map(|pursuit| pursuit.caught),
            flushed: self.flushed.clone(),
            company: Some(self.company_scene()),
            bubble: self.bubble(),
        }
    }
}
