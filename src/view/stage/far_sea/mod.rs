//! The far sea: its land and water, and all that stands on them.

mod beacons;
mod canvas;
mod discoveries;
mod errands;
mod fixtures;
mod foliage;
mod islanders;
mod isle;
mod lecterns;
mod lighthouses;
mod preload;
mod sky_lanterns;
mod things;
mod tokens;

use std::sync::Arc;

use anyhow::{Context, Result};

use self::beacons::BeaconView;
use self::canvas::Canvas;
use self::fixtures::FixtureView;
use self::foliage::FoliageView;
use self::isle::IsleView;
use self::preload::Land;
pub(super) use self::preload::Preload;
use self::sky_lanterns::SkyLanternView;
use super::lighting::Palette;
use super::{Atmosphere, SUMMER, SeaView, woods};
use crate::game::board_mode::scene::Award;
use crate::game::far_sea::{FarSea, Isle};
use crate::game::snapshot::Snapshot;
use crate::game::voyage::scene::VoyageScene;
use crate::game::world::World;
use crate::game::world::wood::Planting;
use crate::geometry::math::{Vec2, lerp, move_toward, smoothstep};
use crate::geometry::transform::Transform;
use crate::view::lights::daylight::Daylight;
use crate::view::object::Handle;
use crate::view::plants::trees::{TreeInstance, Trees};
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;
use crate::view::water::sea::Sea;
use crate::view::wildlife::Wildlife;

/// How long the great tree would take to grow from its least size to its greatest.
const GROWING_SECONDS: f32 = 30.0;
/// The distances from the island that has seasons at which its sky begins to show them, and shows them fully, in metres.
const SEASON_RANGE: (f32, f32) = (480.0, 290.0);

struct GreatTree {
    handle: Handle,
    generations: f32,
    /// The tree's growth from 0 to 1, and the time in seconds at which it was last set.
    growth: Option<(f32, f32)>,
}

pub(super) struct FarSeaView {
    sea: Arc<FarSea>,
    isles: Vec<IsleView>,
    canvas: Canvas,
    foliage: FoliageView,
    /// The pose of each brazier's flame.
    bowls: Vec<Transform>,
    fixtures: FixtureView,
    beacons: BeaconView,
    sky_lanterns: SkyLanternView,
    great_tree: GreatTree,
}

/// Returns the island of the great tree, and the share of its boards that are solved.
fn tree_isle<'a>(sea: &'a FarSea, voyage: &VoyageScene) -> Option<(&'a Isle, f32)> {
    let (isle, scene) =
        sea.isles().zip(&voyage.isles).find(|(isle, _)| isle.great_tree.is_some())?;
    Some((
        isle,
        scene.awards.iter().filter(|award| **award != Award::None).count() as f32
            / scene.awards.len().max(1) as f32,
    ))
}

impl FarSeaView {
    /// Adds the far sea to the scene. Some of its models and all of its trees come from `world`.
    pub fn new(
        cache: &mut ResourceCache,
        scene: &mut Scene,
        world: &World,
        sea: &Arc<FarSea>,
        preload: Preload,
    ) -> Result<Self> {
        let (Land { isles, chart, habitats }, models) = preload.finish()?;
        scene.water.add(Sea::new(cache, &chart, None)?);
        let isles = isles
            .into_iter()
            .map(|data| IsleView::new(cache, scene, data))
            .collect::<Result<_>>()?;
        scene.wildlife.add(Wildlife::new(cache, habitats)?);
        let trees: Vec<Planting> = sea.isles().flat_map(|isle| isle.trees.to_vec()).collect();
        let has_seasons =
            |place: Vec2| sea.isle_under(place).is_some_and(|isle| isle.climate.has_seasons);
        woods::add_trees(cache, scene, world, &trees, has_seasons)?;
        let oak = world.wood.shapes.first().context("the great tree needs a shape")?;
        let handle = scene.trees.add(Trees::giant(
            cache,
            oak,
            vec![TreeInstance::new(&Transform::default(), 0.0, true)],
        )?);
        Ok(Self {
            sea: sea.clone(),
            isles,
            canvas: Canvas::new(cache, scene, sea, &models)?,
            foliage: FoliageView::new(cache, scene, &models)?,
            bowls: tokens::brazier_bowls(sea),
            fixtures: FixtureView::new(cache, scene, world, sea, &models)?,
            beacons: BeaconView::new(cache, scene, sea),
            sky_lanterns: SkyLanternView::new(cache, scene, &models)?,
            great_tree: GreatTree {
                handle,
                generations: f32::from(oak.grammar.depth),
                growth: None,
            },
        })
    }
}

impl GreatTree {
    fn set(
        &mut self,
        scene: &mut Scene,
        sea: &FarSea,
        voyage: &VoyageScene,
        seconds: f32,
    ) -> Option<()> {
        let (isle, wanted) = tree_isle(sea, voyage)?;
        let eased = |(growth, at): (f32, f32)| {
            move_toward(growth, wanted, (seconds - at).abs() / GROWING_SECONDS)
        };
        // In play the tree grows by one board at a time. A larger gap means another game, and is not eased.
        let growth =
            self.growth.filter(|(growth, _)| (wanted - growth).abs() < 0.1).map_or(wanted, eased);
        if self.growth.replace((growth, seconds)).is_none_or(|(before, _)| before != growth) {
            let pose = isle.great_tree_at(growth)?.pose;
            scene.trees.get(self.handle)?.set_instances([TreeInstance::new(
                &pose,
                self.generations,
                true,
            )]);
        }
        Some(())
    }
}

impl SeaView for FarSeaView {
    fn prepare(
        &mut self,
        cache: &mut ResourceCache,
        scene: &mut Scene,
        snapshot: &Snapshot,
    ) -> Result<()> {
        let Some(sea) = snapshot.far_sea() else { return Ok(()) };
        self.sea = sea.clone();
        self.isles
            .iter_mut()
            .zip(&sea.isles)
            .try_for_each(|(view, isle)| view.follow(cache, scene, isle))
    }

    fn atmosphere(&self, snapshot: &Snapshot) -> Atmosphere {
        let seasons = snapshot.voyage().and_then(|voyage| voyage.seasons).unwrap_or(SUMMER);
        let seasonal = self.sea.isles().filter(|isle| isle.climate.has_seasons);
        let range = seasonal
            .map(|isle| (isle.centre - snapshot.camera.position.xz()).norm())
            .fold(f32::MAX, f32::min);
        Atmosphere {
            seasons,
            climate: lerp(SUMMER, seasons, smoothstep(SEASON_RANGE.0, SEASON_RANGE.1, range)),
            fog_density: 1.0 / 2900.0,
            shadow_radii: [10.0, 58.0, 300.0, 1500.0],
        }
    }

    fn set(
        &mut self,
        scene: &mut Scene,
        snapshot: &Snapshot,
        daylight: &Daylight,
        palette: &Palette,
    ) {
        let Some(voyage) = snapshot.voyage() else { return };
        self.fixtures.set(scene, snapshot, daylight);
        self.foliage.set(scene, &self.sea, voyage.seasons.unwrap_or(SUMMER));
        let canvas = &mut self.canvas;
        (canvas.seconds, canvas.eye, canvas.daylight) =
            (snapshot.seconds, snapshot.camera.position, *daylight);
        for (isle, state) in self.sea.isles().zip(&voyage.isles) {
            isle::draw_moving_props(isle, canvas);
            lecterns::draw(isle, state, canvas);
            lighthouses::draw(isle, state, canvas);
        }
        things::draw(&self.sea, voyage, canvas);
        tokens::draw(&self.sea, voyage, &self.bowls, canvas);
        discoveries::draw(&self.sea, snapshot, voyage, canvas);
        if let Some(company) = &voyage.company {
            islanders::draw(company, snapshot, canvas);
            errands::draw(&self.sea, company, canvas);
        }
        tokens::draw_halos(&scene.lamps, canvas);
        canvas.show(scene);
        self.beacons.set(scene, &self.sea, voyage, snapshot, daylight, palette);
        self.sky_lanterns.set(scene, &self.sea, voyage.convergence, snapshot.seconds, daylight);
        scene.wildlife.list().for_each(|wildlife| wildlife.flush(&voyage.flushed, voyage.seconds));
        self.great_tree.set(scene, &self.sea, voyage, snapshot.seconds);
    }
}
