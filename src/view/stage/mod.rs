//! Fills the scene with the sea that the game is in, and keeps it in step with each snapshot.

mod aircraft;
mod barriers;
mod board;
mod cinders;
mod effects;
mod far_sea;
mod home;
mod islands;
mod land_effects;
mod lighting;
mod miniature;
mod move_effects;
mod paving;
mod pilot;
mod riddles;
mod sky_run;
mod traces;
mod woods;

use anyhow::Result;

use self::aircraft::AircraftView;
use self::board::BoardView;
use self::far_sea::{FarSeaView, Preload};
use self::home::HomeView;
pub(crate) use self::lighting::Palette;
use self::pilot::PilotView;
use super::effects::flames::Flames;
use super::effects::particles::{Look, Particles};
use super::effects::rain::Rain;
use super::lights::daylight::Daylight;
use super::lights::sky::Sky;
use super::lights::sunlight::Sunlight;
use super::pool::{FrameParams, Strip};
use super::resource_cache::ResourceCache;
use super::scene::Scene;
use super::terrain::terrain_jobs::TerrainJobs;
use super::terrain::trail_map::TrailMap;
use crate::assets::skybox::Skybox;
use crate::game::board_mode::site::FLOOR;
use crate::game::craft::{Craft, Hull};
use crate::game::event::{Effect, EffectKind};
use crate::game::levels::{LazyFarSea, Levels};
use crate::game::pilot::PilotScene;
use crate::game::snapshot::Snapshot;
use crate::game::world::World;
use crate::geometry::math::{UP, Vec3, Vec4};
use crate::gpu::interface::CASCADES;

/// The density of the fog in a sky run, in 1/m.
const SKY_RUN_FOG: f32 = 1.0 / 520.0;
/// The fog density that the thickest mist adds, in 1/m.
const MIST_FOG: f32 = 1.0 / 110.0;
/// The fog that a fully overcast sky adds, as a multiple of the fair-weather density.
const OVERCAST_FOG: f32 = 3.0;
/// The strength of a swimmer's wake, as a share of the aeroplane's.
const SWIMMER_FOAM: f32 = 0.62;
/// A camera that is farther than this many metres from the pilot is not following them.
const FARTHEST_FOLLOW: f32 = 18.0;
/// The season weights of pure summer, which apply wherever there are no seasons.
const SUMMER: Vec4 = Vec4::new(0.0, 1.0, 0.0, 0.0);

/// The parameters of a frame that depend on the sea.
struct Atmosphere {
    /// The weight of each season for the plants that have seasons.
    seasons: Vec4,
    /// The weight of each season for the daylight.
    climate: Vec4,
    /// The density of the fog in fair weather, in 1/m.
    fog_density: f32,
    shadow_radii: [f32; CASCADES as usize],
}

/// The scene's objects that belong to one sea.
trait SeaView {
    /// Makes what the sea needs for `snapshot`, if its land has changed.
    fn prepare(
        &mut self,
        _cache: &mut ResourceCache,
        _scene: &mut Scene,
        _snapshot: &Snapshot,
    ) -> Result<()> {
        Ok(())
    }

    fn atmosphere(&self, snapshot: &Snapshot) -> Atmosphere;
    fn set(
        &mut self,
        scene: &mut Scene,
        snapshot: &Snapshot,
        daylight: &Daylight,
        palette: &Palette,
    );
}

pub(crate) struct Stage {
    pub scene: Scene,
    sea: Box<dyn SeaView>,
    is_in_far_sea: bool,
    /// Whether the sea's files have been edited since its objects were made.
    is_stale: bool,
    preload: Option<Preload>,
    /// The view of boards. In the home sea it is made when the first board is shown, so that no other mode waits for
    /// it.
    board: Option<BoardView>,
    /// The last snapshot's displacement.
    displacement: Vec3,
    /// The last snapshot's count of cuts, or `None` if the stage has been cleared since.
    cuts: Option<u32>,
    pub palette: Palette,
    pub shows_clouds: bool,
    aircraft: AircraftView,
    pilot: PilotView,
    /// The round of the story that is on stage.
    round: u32,
    /// Whether the sky has the game's clouds. A player's own skybox brings its own instead.
    pub has_clouds: bool,
}

/// Adds the objects that both seas have, and returns the views of the aircraft and the pilot.
fn add_common(
    cache: &mut ResourceCache,
    scene: &mut Scene,
    world: &World,
    craft: &Craft,
) -> Result<(AircraftView, PilotView)> {
    scene.sunlight.add(Sunlight::new(cache));
    scene.rain.add(Rain::new(cache));
    scene.flames.add(Flames::new(cache)?);
    scene.particles.add(Particles::new(cache, Look::Sprites)?);
    Ok((AircraftView::new(cache, scene, craft, &world.catalogue)?, PilotView::new(cache, scene)?))
}

impl Stage {
    /// Makes a stage that shows the home sea. `progress` is called with the share of the work done, from 0 to 1.
    pub fn new(
        cache: &mut ResourceCache,
        world: &World,
        terrain: TerrainJobs,
        skybox: Option<&Skybox>,
        progress: &mut dyn FnMut(f32),
    ) -> Result<Self> {
        let mut scene = Scene::default();
        scene.sky.add(Sky::new(cache, skybox)?);
        let (aircraft, pilot) =
            add_common(cache, &mut scene, world, &Craft::new(Hull::stock(world)))?;
        let sea = Box::new(HomeView::new(cache, &mut scene, world, terrain, progress)?);
        Ok(Self {
            sea,
            is_in_far_sea: false,
            is_stale: false,
            preload: None,
            aircraft,
            pilot,
            board: None,
            cuts: None,
            displacement: Vec3::zeros(),
            palette: Palette::USUAL,
            shows_clouds: true,
            round: 0,
            has_clouds: skybox.is_none(),
            scene,
        })
    }

    /// Begins to prepare the far sea on other threads, so that going there is quick.
    pub fn preload_far_sea(&mut self, levels: &Levels) {
        if !self.is_in_far_sea {
            self.preload
                .get_or_insert_with(|| Preload::start(levels.home.clone(), levels.far.clone()));
        }
    }

    /// Has the next snapshot make the sea's objects anew, from the levels and the art as they then are.
    pub fn invalidate(&mut self) {
        (self.is_stale, self.preload) = (true, None);
    }

    pub fn refit(&mut self, cache: &mut ResourceCache, craft: &Craft) -> Result<()> {
        self.aircraft.refit(cache, &mut self.scene, craft)
    }

    /// Takes away all trails, particles, kept shadows and history.
    pub fn clear(&mut self) {
        self.cuts = None;
        self.scene.water.list().for_each(|sea| sea.wake = Default::default());
        self.scene.forget_shadows();
        self.scene.trails().for_each(TrailMap::wipe);
        self.scene
            .particles
            .list()
            .chain(self.scene.interior_particles.list())
            .for_each(Particles::clear);
    }

    /// Makes what `snapshot` needs and the scene lacks. Call it before [`Self::set`]. Says whether that has
    /// brought shaders to warm up.
    pub fn prepare(&mut self, cache: &mut ResourceCache, snapshot: &Snapshot) -> Result<bool> {
        let is_elsewhere = snapshot.far_sea().is_some() != self.is_in_far_sea;
        if is_elsewhere || self.is_stale {
            self.enter_sea(cache, snapshot)?;
        }
        self.sea.prepare(cache, &mut self.scene, snapshot)?;
        let livery = snapshot.voyage().and_then(|voyage| voyage.livery);
        if std::mem::replace(&mut self.aircraft.livery, livery) != livery {
            self.refit(cache, &self.aircraft.craft.clone())?;
        }
        let lacks_boards =
            (snapshot.board().is_some() || self.is_in_far_sea) && self.board.is_none();
        if lacks_boards {
            let dressed_from = (!self.is_in_far_sea).then_some(&*snapshot.world);
            self.board = Some(BoardView::new(cache, &mut self.scene, dressed_from)?);
        }
        self.board
            .iter_mut()
            .try_for_each(|view| view.prepare(cache, &mut self.scene, snapshot.board()))?;
        Ok(is_elsewhere || lacks_boards)
    }

    /// Fills the scene with the sea of `snapshot`. The old objects go first, so that two seas are never in memory at once.
    fn enter_sea(&mut self, cache: &mut ResourceCache, snapshot: &Snapshot) -> Result<()> {
        let world = &snapshot.world;
        // The seas share many textures. Holding them meanwhile saves reading them again.
        let textures = cache.textures_in_use();
        let sky = std::mem::take(&mut self.scene.sky);
        (self.scene, self.board, self.cuts) = (Scene::default(), None, None);
        let scene = &mut self.scene;
        scene.sky = sky;
        cache.gpu.release_memory();

        self.sea = match snapshot.far_sea() {
            None => {
                let terrain = TerrainJobs::start(world, cache.quality.detail);
                Box::new(HomeView::new(cache, scene, world, terrain, &mut |_| {})?)
            }
            Some(sea) => {
                let start = || Preload::start(world.clone(), LazyFarSea::of(sea.clone()));
                let preload = self.preload.take().unwrap_or_else(start);
                Box::new(FarSeaView::new(cache, scene, world, sea, preload)?)
            }
        };
        (self.aircraft, self.pilot) = add_common(cache, scene, world, &self.aircraft.craft)?;
        (self.is_in_far_sea, self.is_stale) = (snapshot.far_sea().is_some(), false);
        drop(textures);
        cache.gpu.release_memory();
        Ok(())
    }

    /// Returns the pilot with their root in the world. A player's own aircraft has no known seat, and so no pilot.
    fn pilot_in_world(&self, snapshot: &Snapshot) -> Option<PilotScene> {
        match (snapshot.board(), snapshot.pilot) {
            (Some(board), _) => Some(board::pilot::of(board)),
            (_, Some(pilot)) if pilot.is_seated => {
                let seat = snapshot.aircraft.body().carry(&pilot.root);
                self.aircraft.craft.has_own_cockpit().then_some(PilotScene { root: seat, ..pilot })
            }
            (_, pilot) => pilot,
        }
    }

    fn show_effect(scene: &mut Scene, effect: &Effect) {
        if matches!(effect.kind, EffectKind::Spray | EffectKind::Wake) {
            let strength = if effect.kind == EffectKind::Wake { SWIMMER_FOAM } else { 1.0 };
            scene
                .water
                .list()
                .for_each(|sea| sea.wake.extend(effect.position.xz(), effect.seconds, strength));
        }
        if effect.kind == EffectKind::Gust {
            scene.trails().for_each(|trail| trail.tread(effect));
        }
        if effect.kind == EffectKind::Trail {
            scene.trails().for_each(|trail| trail.tread(effect));
        } else {
            scene.particles.list().for_each(|pool| effects::emit(effect, pool));
            scene
                .interior_particles
                .list()
                .for_each(|pool| cinders::emit(effect, |cube| pool.emit(cube)));
        }
    }

    /// Sets the scene to `snapshot`, with the `effects` that have happened since the last one.
    /// `frame_seconds` of real time have passed since then.
    pub fn set(
        &mut self,
        snapshot: &Snapshot,
        effects: &[Effect],
        frame_seconds: f32,
    ) -> FrameParams {
        self.scene.lamps.clear();
        self.scene.flames.list().for_each(|flames| flames.list.clear());
        let board = self.board.as_mut().zip(snapshot.board());
        let of_board = board.and_then(|(view, board)| {
            view.set(&mut self.scene, board, &Daylight::at(snapshot.hour))
        });
        let Atmosphere { seasons, climate, fog_density, shadow_radii } =
            self.sea.atmosphere(snapshot);
        let daylight = Daylight::at(snapshot.hour)
            .in_season(of_board.unwrap_or(climate))
            .in_weather(snapshot.weather);
        let is_cut = self.cuts != Some(snapshot.cuts);
        let moved = snapshot.displacement()
            - std::mem::replace(&mut self.displacement, snapshot.displacement());
        let shift = if is_cut { Vec3::zeros() } else { moved };
        if shift != Vec3::zeros() {
            self.scene.particles.list().for_each(|pool| pool.shift(shift));
        }
        self.scene.particles.list().for_each(|pool| pool.wind = snapshot.weather.wind);
        effects.iter().for_each(|effect| Self::show_effect(&mut self.scene, effect));
        let round = snapshot.home().map_or(0, |home| home.round);
        if std::mem::replace(&mut self.round, round) != round {
            self.clear();
        }
        let scene = &mut self.scene;
        self.sea.set(scene, snapshot, &daylight, &self.palette);
        scene.particles.list().for_each(|pool| pool.seconds = snapshot.seconds);
        self.aircraft.set(scene, &snapshot.aircraft, snapshot.ghost, !snapshot.lens.hides_aircraft);
        let (pilot, eye) = (self.pilot_in_world(snapshot), snapshot.camera.position);
        self.pilot.set(&mut self.scene, pilot.as_ref(), eye, snapshot.seconds, &daylight);
        let (scene, chest) =
            (&mut self.scene, snapshot.feet.zip(snapshot.pilot).map(|(feet, _)| feet + UP));
        let params = FrameParams {
            camera: snapshot.camera,
            seconds: snapshot.seconds,
            frame_seconds,
            is_cut: self.cuts.replace(snapshot.cuts) != Some(snapshot.cuts),
            shift,
            daylight,
            weather: snapshot.weather,
            seasons: of_board.unwrap_or(seasons),
            is_misty: snapshot.sky_run().is_some(),
            fog_density: match snapshot.sky_run() {
                Some(_) => SKY_RUN_FOG,
                None => {
                    fog_density * (1.0 + OVERCAST_FOG * daylight.overcast)
                        + MIST_FOG * snapshot.weather.mist.powi(2)
                }
            },
            has_clouds: self.has_clouds && self.shows_clouds,
            screen_effects: snapshot.screen_effects,
            feet: snapshot.feet,
            sightline_end: chest
                .filter(|chest| (1.0..FARTHEST_FOLLOW).contains(&(chest - eye).norm())),
            subject: snapshot.board().map(|board| board.origin + UP * FLOOR),
            occluder: snapshot.far_sea().cloned(),
            shadow_radii,
            lens: snapshot.lens,
            strip: Strip::WHOLE,
        };
        scene.lamps.extend(scene.wildlife.list().flat_map(|wildlife| wildlife.lamps(&params)));
        params
    }
}
