//! The land, what grows on it, and the props that stand about.

use anyhow::Result;

use super::lighting::{glow_scale, lantern_glow, lantern_lamp};
use crate::assets::catalogue::{FLAME_GROUP, ModelKind};
use crate::game::snapshot::{HomeScene, Snapshot};
use crate::game::world::World;
use crate::game::world::cover::cover;
use crate::game::world::island::Relief;
use crate::game::world::scenery::Placement;
use crate::geometry::math::Vec3;
use crate::view::ViewObject;
use crate::view::lights::daylight::Daylight;
use crate::view::models::prop::{Instance, Prop};
use crate::view::object::Handle;
use crate::view::plants::grass::{Grass, tiles};
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;
use crate::view::terrain::ground::Ground;
use crate::view::terrain::land::Land;
use crate::view::terrain::soft_ground::SoftGround;
use crate::view::terrain::terrain_jobs::TerrainJobs;

/// How far a lantern's light reaches, in metres.
const LANTERN_REACH: f32 = 5.4;
const BEDS_PER_METRE: f32 = 2.6;

pub(super) struct IslandView {
    fixed: Vec<(ModelKind, Handle)>,
    pushables: Vec<(ModelKind, Handle)>,
    flames: Vec<Vec3>,
    /// The snow of each woodland, which is shown in winter.
    snow: Vec<Handle>,
    /// The grass of each woodland, which is hidden in full winter.
    grass: Vec<Handle>,
}

fn of_kind(placements: &[Placement], kind: ModelKind) -> impl Iterator<Item = &Placement> {
    placements.iter().filter(move |placement| placement.kind == kind)
}

impl IslandView {
    pub fn new(
        cache: &mut ResourceCache,
        scene: &mut Scene,
        world: &World,
        terrain: TerrainJobs,
    ) -> Result<Self> {
        let (mut fixed, mut pushables) = (Vec::new(), Vec::new());
        for &kind in ModelKind::ALL {
            let model = world.catalogue.model(kind);
            let instances: Vec<Instance> =
                of_kind(&world.scenery, kind).map(|at| Instance::at(&at.transform)).collect();
            if !instances.is_empty() {
                let mut prop = Prop::new(cache, model, instances)?;
                if matches!(kind, ModelKind::Boulder | ModelKind::Crag | ModelKind::Ledge) {
                    prop.strata = BEDS_PER_METRE;
                }
                fixed.push((kind, scene.textured.add(prop)));
            }
            if of_kind(&world.pushables, kind).next().is_some() {
                pushables.push((kind, scene.textured.add(Prop::changing(cache, model)?)));
            }
        }
        // The land comes last, so that the other cores have had the most time for it.
        let (mut snow, mut grass) = (Vec::new(), Vec::new());
        for data in terrain.finish() {
            let (island, ground) = (&data.island, Ground::new(cache, &data.maps)?);
            if matches!(island.relief, Relief::Dunes | Relief::Woodland) {
                let soft = scene.deformable.add(SoftGround::new(cache, island, ground.clone()));
                snow.extend(ground.has_seasons().then_some(soft));
            }
            if !matches!(island.relief, Relief::Dunes | Relief::Islet { .. }) {
                let tiles = tiles(
                    island.centre,
                    island.radius * 1.3,
                    |place| cover(island, place).grass,
                    |place| island.height(place),
                );
                let blades = scene.grass.add(Grass::new(cache, ground.clone(), tiles));
                grass.extend(ground.has_seasons().then_some(blades));
            }
            scene.land.add(Land::new(cache, data.island, ground, data.mesh));
        }

        let flame = world.catalogue.model(ModelKind::Lantern).group(FLAME_GROUP).bounds().centre();
        let flames =
            of_kind(&world.scenery, ModelKind::Lantern).map(|at| at.transform.point(flame));
        Ok(Self { fixed, pushables, flames: flames.collect(), snow, grass })
    }

    fn set_winter(&mut self, scene: &mut Scene, winter: f32) {
        for handle in &self.grass {
            scene.grass.edit(*handle, |grass| grass.set_visible(winter < 1.0));
        }
        for handle in &self.snow {
            scene.deformable.edit(*handle, |snow| {
                if snow.is_visible() && winter == 0.0 {
                    snow.trail.wipe();
                }
                snow.set_visible(winter > 0.0);
            });
        }
    }

    pub fn set(
        &mut self,
        scene: &mut Scene,
        snapshot: &Snapshot,
        home: &HomeScene,
        daylight: &Daylight,
    ) {
        self.set_winter(scene, home.riddles.seasons().w);
        for (kind, handle) in &self.pushables {
            if let Some(prop) = scene.textured.get(*handle) {
                prop.set_instances(
                    of_kind(&home.pushables, *kind).map(|at| Instance::at(&at.transform)),
                );
            }
        }
        for (index, land) in scene.land.list().enumerate() {
            let borrowed =
                home.sky_run.iter().flat_map(|run| &run.islets).find(|(islet, _)| *islet == index);
            land.stand_at(
                borrowed.map_or(snapshot.world.terrain.islands[index].centre, |(_, place)| *place),
            );
        }
        let lit = daylight.lamplight();
        for (kind, handle) in &self.fixed {
            if let Some(prop) = scene.textured.get(*handle) {
                prop.emission = if *kind == ModelKind::Lantern {
                    lantern_glow(lit, daylight)
                } else {
                    glow_scale(daylight)
                };
            }
        }
        for (index, flame) in self.flames.iter().enumerate() {
            scene.lamps.push(lantern_lamp(*flame, LANTERN_REACH, lit, index, snapshot.seconds));
        }
    }
}
