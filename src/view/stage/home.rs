//! The home sea: its islands, their riddles, its rings, and the spheres of a sky run.

use anyhow::Result;

use super::barriers::BarrierView;
use super::islands::IslandView;
use super::lighting::Palette;
use super::riddles::{self, RiddleView};
use super::sky_run::OrbView;
use super::traces::TraceView;
use super::{Atmosphere, SUMMER, SeaView, paving, woods};
use crate::game::snapshot::Snapshot;
use crate::game::world::World;
use crate::game::world::island::Relief;
use crate::geometry::math::{Vec3, lerp, lift, smoothstep};
use crate::view::lights::daylight::Daylight;
use crate::view::lights::lamp::Lamp;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;
use crate::view::terrain::terrain_jobs::TerrainJobs;
use crate::view::water::sea::{Chart, Sea};
use crate::view::wildlife::{Habitats, Wildlife};

/// The side of the chart, in metres. The chart takes in the nearer islands.
const CHART_SIDE: f32 = 640.0;
/// The colour of a cinematic's light, such as the one round a part on its way home.
const PRIZE_LIGHT: Vec3 = Vec3::new(14.0, 9.0, 3.5);
/// How far a cinematic's light reaches, in metres.
const PRIZE_LIGHT_REACH: f32 = 14.0;

pub(super) struct HomeView {
    islands: IslandView,
    riddles: Vec<Box<dyn RiddleView>>,
    orbs: OrbView,
    barriers: BarrierView,
    traces: TraceView,
}

/// Returns how near the camera is to a woodland island, from 0 when far away to 1 when over it.
fn nearness_to_woodland(snapshot: &Snapshot) -> f32 {
    let woodland =
        snapshot.world.terrain.islands.iter().filter(|island| island.relief == Relief::Woodland);
    let radii_away = woodland
        .map(|island| (snapshot.camera.position - lift(island.centre, 0.0)).norm() / island.radius);
    smoothstep(1.7, 1.1, radii_away.fold(f32::MAX, f32::min))
}

impl HomeView {
    /// Adds the home sea to the scene. `progress` is called with the share of the work done, from 0 to 1.
    pub fn new(
        cache: &mut ResourceCache,
        scene: &mut Scene,
        world: &World,
        terrain: TerrainJobs,
        progress: &mut dyn FnMut(f32),
    ) -> Result<Self> {
        scene.water.add(Sea::new(
            cache,
            &Chart::of(world, CHART_SIDE),
            Some(world.landmarks.well),
        )?);
        woods::add(cache, scene, world)?;
        paving::add(cache, scene, world)?;
        scene.wildlife.add(Wildlife::new(cache, Habitats::of(world))?);
        progress(0.4);
        let riddle = |site| riddles::create(cache, scene, world, site);
        let riddles = world.sites.iter().map(riddle).collect::<Result<_>>()?;
        progress(0.65);
        let (barriers, orbs) =
            (BarrierView::new(cache, scene, world), OrbView::new(cache, scene, &world.catalogue)?);
        let islands = IslandView::new(cache, scene, world, terrain)?;
        progress(0.9);
        Ok(Self { islands, riddles, barriers, orbs, traces: TraceView::new(cache, scene, world)? })
    }
}

impl SeaView for HomeView {
    fn atmosphere(&self, snapshot: &Snapshot) -> Atmosphere {
        let seasons = snapshot.home().map_or(SUMMER, |home| home.riddles.seasons());
        Atmosphere {
            seasons,
            climate: lerp(SUMMER, seasons, nearness_to_woodland(snapshot)),
            fog_density: 1.0 / 1600.0,
            shadow_radii: [10.0, 46.0, 190.0, 900.0],
        }
    }

    fn set(
        &mut self,
        scene: &mut Scene,
        snapshot: &Snapshot,
        daylight: &Daylight,
        palette: &Palette,
    ) {
        let Some(home) = snapshot.home() else { return };
        self.islands.set(scene, snapshot, home, daylight);
        self.riddles.iter_mut().for_each(|riddle| riddle.set(scene, snapshot, daylight, palette));
        if let Some((position, strength)) = snapshot.cinematic().and_then(|scene| scene.light) {
            scene.lamps.push(Lamp::new(position, PRIZE_LIGHT_REACH, PRIZE_LIGHT * strength));
        }
        self.orbs.set(scene, snapshot);
        self.traces.set(scene, &snapshot.world, home);
        self.barriers.set(scene, snapshot, home, daylight, palette);
    }
}
