//! Fills the scene with the game's world, and keeps it in step with each snapshot.

mod aircraft;
mod barriers;
mod board;
mod cinders;
mod effects;
mod islands;
mod lighting;
mod paving;
mod riddles;
mod sky_run;
mod wildlife;
mod woods;

use std::panic::resume_unwind;
use std::thread;

use anyhow::Result;

use self::aircraft::AircraftView;
use self::barriers::BarrierView;
use self::board::BoardView;
use self::islands::IslandView;
pub(crate) use self::lighting::Palette;
use self::riddles::RiddleView;
use self::sky_run::OrbView;
use self::wildlife::WildlifeView;
use super::effects::particles::{Look, Particles};
use super::effects::rain::Rain;
use super::lights::daylight::Daylight;
use super::lights::sky::Sky;
use super::lights::sunlight::Sunlight;
use super::pool::FrameParams;
use super::resource_cache::ResourceCache;
use super::scene::Scene;
use super::terrain::terrain_data::TerrainData;
use super::water::sea::Sea;
use crate::assets::catalogue::ModelKind;
use crate::assets::skybox::Skybox;
use crate::game::board_mode::site;
use crate::game::craft::{Craft, Hull};
use crate::game::event::{Effect, EffectKind};
use crate::game::flying::sky_run::LAP;
use crate::game::snapshot::Snapshot;
use crate::game::world::World;
use crate::game::world::island::{Island, Relief};
use crate::geometry::math::{Vec3, Vec4, lerp, lift, smoothstep};

/// 1/m.
const FOG_DENSITY: f32 = 1.0 / 1600.0;
const SKY_RUN_FOG: f32 = 1.0 / 520.0;
/// In the thickest mist.
const MIST_FOG: f32 = 1.0 / 110.0;
/// How many times thicker the fog gets under a grey sky.
const OVERCAST_FOG: f32 = 3.0;
/// The season everywhere but near woodland.
const SUMMER: Vec4 = Vec4::new(0.0, 1.0, 0.0, 0.0);

pub(crate) struct Stage {
    pub scene: Scene,
    islands: IslandView,
    riddles: Vec<Box<dyn RiddleView>>,
    orbs: OrbView,
    barriers: BarrierView,
    wildlife: WildlifeView,
    /// Made when the first board is shown, so that no other mode waits for it.
    board: Option<BoardView>,
    laps: u32,
    /// Those of the last snapshot, unless the stage has been cleared since.
    cuts: Option<u32>,
    pub palette: Palette,
    pub shows_clouds: bool,
    aircraft: AircraftView,
    /// The round of the story that is on stage.
    round: u32,
    /// A player's own sky brings its own clouds.
    has_clouds: bool,
}

/// From 0 to 1.
fn nearness_to_woodland(snapshot: &Snapshot) -> f32 {
    let woodland =
        snapshot.world.terrain.islands.iter().filter(|island| island.relief == Relief::Woodland);
    let radii_away = woodland
        .map(|island| (snapshot.camera.position - lift(island.centre, 0.0)).norm() / island.radius);
    smoothstep(1.7, 1.1, radii_away.fold(f32::MAX, f32::min))
}

impl Stage {
    /// `progress` is told how far it has come, from 0 to 1.
    pub fn new(
        cache: &mut ResourceCache,
        world: &World,
        skybox: Option<&Skybox>,
        progress: &mut dyn FnMut(f32),
    ) -> Result<Self> {
        progress(0.05);
        let detail = cache.quality.detail;
        let data = |island: Island| thread::spawn(move || TerrainData::of(&island, detail));
        let threads: Vec<_> = world.terrain.islands.iter().cloned().map(data).collect();
        let mut scene = Scene::default();
        scene.sky.add(Sky::new(cache, skybox)?);
        scene.sunlight.add(Sunlight::new(cache)?);
        scene.rain.add(Rain::new(cache)?);
        scene.water.add(Sea::new(cache, world)?);
        scene.particles.add(Particles::new(cache, Look::Sprites)?);
        progress(0.2);
        let (stock, model) =
            (Craft::new(Hull::stock(world)), world.catalogue.model(ModelKind::Aeroplane));
        let aircraft = AircraftView::new(cache, &mut scene, &stock, model)?;
        woods::add(cache, &mut scene, world)?;
        paving::add(cache, &mut scene, world)?;
        progress(0.4);
        let riddle = |site| riddles::create(cache, &mut scene, world, site);
        let riddles = world.sites.iter().map(riddle).collect::<Result<_>>()?;
        progress(0.65);
        let terrains = threads
            .into_iter()
            .map(|thread| thread.join().unwrap_or_else(|cause| resume_unwind(cause)));
        let islands = IslandView::new(cache, &mut scene, world, terrains.collect())?;
        progress(0.9);
        Ok(Self {
            islands,
            aircraft,
            riddles,
            barriers: BarrierView::new(cache, &mut scene, world)?,
            orbs: OrbView::new(cache, &mut scene, &world.catalogue)?,
            wildlife: WildlifeView::new(cache, &mut scene, world)?,
            board: None,
            cuts: None,
            laps: 0,
            palette: Palette::USUAL,
            shows_clouds: true,
            round: 0,
            has_clouds: skybox.is_none(),
            scene,
        })
    }

    pub fn refit(&mut self, cache: &mut ResourceCache, craft: &Craft) -> Result<()> {
        self.aircraft.refit(cache, &mut self.scene, craft)
    }

    /// Takes away all trails, particles, kept shadows and history.
    pub fn clear(&mut self) {
        self.cuts = None;
        self.scene.water.list().for_each(|sea| sea.wake = Default::default());
        self.scene.revision += 1;
        self.scene.deformable.list().for_each(|ground| ground.wipe());
        self.scene.particles.list().chain(self.scene.cinders.list()).for_each(Particles::clear);
    }

    /// Makes what `snapshot` needs and the scene lacks. Call it before [`Self::set`].
    pub fn prepare(&mut self, cache: &mut ResourceCache, snapshot: &Snapshot) -> Result<()> {
        let board = snapshot.board.as_ref().map(|scene| scene.diorama.board());
        if board.is_some() && self.board.is_none() {
            self.board = Some(BoardView::new(cache, &mut self.scene, &snapshot.world)?);
        }
        self.board.as_mut().map_or(Ok(()), |view| view.prepare(cache, &mut self.scene, board))
    }

    /// Sets the scene to `snapshot`, with the `effects` that have happened since the last one.
    pub fn set(&mut self, snapshot: &Snapshot, effects: &[Effect]) -> FrameParams {
        self.scene.lamps.clear();
        let board = self.board.as_mut().zip(snapshot.board.as_ref());
        let of_board = board.and_then(|(view, board)| {
            view.set(&mut self.scene, board, &Daylight::at(snapshot.hour))
        });
        let seasons = of_board.unwrap_or_else(|| snapshot.riddles.seasons());
        let climate =
            of_board.unwrap_or_else(|| lerp(SUMMER, seasons, nearness_to_woodland(snapshot)));
        let (scene, daylight) = (
            &mut self.scene,
            Daylight::at(snapshot.hour).in_season(climate).in_weather(snapshot.weather),
        );
        let has_lapped = std::mem::replace(&mut self.laps, snapshot.laps()) < snapshot.laps();
        let shift = Vec3::z() * LAP * f32::from(has_lapped);
        if has_lapped {
            scene.particles.list().for_each(|pool| pool.shift(shift));
        }
        for effect in effects {
            if effect.kind == EffectKind::Spray {
                scene
                    .water
                    .list()
                    .for_each(|sea| sea.wake.extend(effect.position.xz(), effect.seconds));
            }
            match effect.kind {
                EffectKind::Trail => {
                    scene.deformable.list().for_each(|ground| ground.tread(effect))
                }
                _ => {
                    scene.particles.list().for_each(|pool| effects::emit(effect, pool));
                    scene
                        .cinders
                        .list()
                        .for_each(|pool| cinders::emit(effect, |cube| pool.emit(cube)));
                }
            }
        }
        if std::mem::replace(&mut self.round, snapshot.round) != snapshot.round {
            self.clear();
        }
        let scene = &mut self.scene;
        self.islands.set(scene, snapshot, &daylight);
        for riddle in &mut self.riddles {
            riddle.set(scene, snapshot, &daylight, &self.palette);
        }
        scene.particles.list().for_each(|pool| pool.seconds = snapshot.seconds);
        self.orbs.set(scene, snapshot);
        self.barriers.set(scene, snapshot, &daylight, &self.palette);
        self.wildlife.set(scene, snapshot, &daylight);
        self.aircraft.set(scene, &snapshot.aircraft, snapshot.ghost);
        FrameParams {
            camera: snapshot.camera,
            seconds: snapshot.seconds,
            is_cut: self.cuts.replace(snapshot.cuts) != Some(snapshot.cuts),
            shift,
            daylight,
            weather: snapshot.weather,
            seasons,
            is_misty: snapshot.sky_run.is_some(),
            fog_density: if snapshot.sky_run.is_some() {
                SKY_RUN_FOG
            } else {
                FOG_DENSITY * (1.0 + OVERCAST_FOG * daylight.overcast)
                    + MIST_FOG * snapshot.weather.mist.powi(2)
            },
            has_clouds: self.has_clouds && self.shows_clouds,
            screen_effects: snapshot.screen_effects,
            feet: snapshot.feet,
            subject: snapshot.board.as_ref().map(|_| lift(site::CENTRE, site::FLOOR)),
        }
    }
}
