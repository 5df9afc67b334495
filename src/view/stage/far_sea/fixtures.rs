//! The buildings, rocks and plants of the far sea, and the light of its lanterns.

use anyhow::Result;

use super::foliage::follows_seasons;
use super::preload::Models;
use crate::assets::catalogue::{FLAME_GROUP, ModelKind};
use crate::assets::structures::Structure;
use crate::game::far_sea::{AnyModel, FarSea, Fixture};
use crate::game::snapshot::Snapshot;
use crate::game::world::World;
use crate::geometry::math::{UP, Vec3, smoothstep};
use crate::gpu::interface::FAR_SEA_BEDS_PER_METRE;
use crate::view::lights::daylight::Daylight;
use crate::view::lights::lamp::Lamp;
use crate::view::models::prop::Instance;
use crate::view::object::Handle;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;
use crate::view::stage::lighting::{glow_scale, lantern_glow, lantern_lamp};

const LANTERN: AnyModel = AnyModel::Home(ModelKind::Lantern);
/// A model with more instances than this is drawn as a minor prop, since its small and distant ones are not missed.
const MANY: usize = 30;
/// How far a lantern's light reaches, in metres.
const LANTERN_REACH: f32 = 8.0;
const CRYSTAL_GLOW: f32 = 0.3;
const WELL_LIGHT: Vec3 = Vec3::new(1.0, 5.0, 8.0);
const LAVA_LIGHT: Vec3 = Vec3::new(24.0, 5.0, 0.8);
const WINDOW_LIGHT: Vec3 = Vec3::new(2.6, 1.3, 0.4);
const MARKER_LIGHT: Vec3 = Vec3::new(0.6, 0.3, 0.08);
/// The offset from a board, and the reach, of the lamp that keeps the board readable at night, in metres.
const READING_LAMP: (Vec3, f32) = (Vec3::new(0.0, 9.0, 3.0), 20.0);
const READING_LIGHT: Vec3 = Vec3::new(36.0, 32.0, 26.0);

pub(super) struct FixtureView {
    props: Vec<(AnyModel, Handle)>,
    flames: Vec<Vec3>,
    /// The lights other than lanterns that shine after dark.
    glows: Vec<Lamp>,
    /// The lights under roofs, which shine by day too.
    indoors: Vec<Lamp>,
}

pub(super) fn fixtures_of(sea: &FarSea, model: AnyModel) -> impl Iterator<Item = &Fixture> {
    sea.fixtures().filter(move |fixture| fixture.model == model)
}

fn instance(Fixture { model, pose, tint }: &Fixture) -> Instance {
    match model {
        AnyModel::Far(Structure::Crystal) => Instance::at(pose).glowing(tint * CRYSTAL_GLOW),
        _ => Instance::at(pose).tinted(*tint),
    }
}

fn glow_of(Fixture { model, pose, tint }: &Fixture) -> Option<Lamp> {
    let (foot, size) = (pose.position, pose.scale.x);
    match model {
        AnyModel::Far(Structure::GreatWell) => Some(Lamp::new(foot + UP * 4.0, 22.0, WELL_LIGHT)),
        AnyModel::Far(Structure::Lava) => Some(Lamp::new(foot + UP * 6.0, 30.0, LAVA_LIGHT)),
        AnyModel::Far(Structure::Crystal) => {
            Some(Lamp::new(foot + UP * 5.0 * size, 3.0 + 9.0 * size, tint * size * 2.0))
        }
        AnyModel::Far(Structure::Cottage) => {
            Some(Lamp::new(pose.point(Vec3::new(0.0, 2.6, -3.8)), 8.0, WINDOW_LIGHT))
        }
        AnyModel::Far(Structure::Forge | Structure::Kiln) => {
            Some(Lamp::new(pose.point(Vec3::new(0.0, 1.2, -1.6)), 7.0, WINDOW_LIGHT))
        }
        AnyModel::Far(Structure::Marker) => Some(Lamp::new(foot + UP, 4.5, MARKER_LIGHT)),
        _ => None,
    }
}

impl FixtureView {
    pub fn new(
        cache: &mut ResourceCache,
        scene: &mut Scene,
        world: &World,
        sea: &FarSea,
        models: &Models,
    ) -> Result<Self> {
        let mut props = Vec::new();
        for &model in models.0.keys() {
            let instances: Vec<Instance> = fixtures_of(sea, model)
                .filter(|own| !follows_seasons(sea, own))
                .map(instance)
                .collect();
            let (count, strata) =
                (instances.len(), FAR_SEA_BEDS_PER_METRE * f32::from(Fixture::is_bedrock(model)));
            if count > 0 {
                let mut prop = models.prop(cache, model, instances)?;
                prop.strata = strata;
                let prop = match model {
                    AnyModel::Far(Structure::Crown | Structure::Conifer) => {
                        prop.in_forest(&cache.quality)
                    }
                    // A pier's bays make one large thing together, and a palm's trunk is too thin for a coarser mesh.
                    AnyModel::Home(ModelKind::Walkway | ModelKind::Palm) => prop,
                    _ if count > MANY => prop.minor(),
                    _ => prop,
                };
                props.push((model, scene.textured.add(prop)));
            }
        }
        let flame = world.catalogue.model(ModelKind::Lantern).group(FLAME_GROUP).bounds().centre();
        Ok(Self {
            props,
            flames: fixtures_of(sea, LANTERN).map(|lantern| lantern.pose.point(flame)).collect(),
            glows: sea.fixtures().filter_map(glow_of).collect(),
            indoors: fixtures_of(sea, AnyModel::Far(Structure::Hangar))
                .flat_map(|hangar| {
                    [-4.0, 4.0].map(|z| {
                        Lamp::new(hangar.pose.point(Vec3::new(0.0, 4.0, z)), 9.0, WINDOW_LIGHT)
                    })
                })
                .collect(),
        })
    }

    pub fn set(&self, scene: &mut Scene, snapshot: &Snapshot, daylight: &Daylight) {
        let lit = daylight.lamplight().max(smoothstep(0.5, 0.68, daylight.overcast));
        for (model, handle) in &self.props {
            let emission =
                if *model == LANTERN { lantern_glow(lit, daylight) } else { glow_scale(daylight) };
            scene.textured.edit(*handle, |prop| prop.emission = emission);
        }
        scene.lamps.extend(&self.indoors);
        if lit > 0.0 {
            let over_board = snapshot.board().map(|board| board.origin + READING_LAMP.0);
            scene.lamps.extend(
                over_board.map(|place| Lamp::new(place, READING_LAMP.1, READING_LIGHT * lit)),
            );
            let lantern = |(index, flame): (usize, &Vec3)| {
                lantern_lamp(*flame, LANTERN_REACH, 1.5 * lit, index, snapshot.seconds)
            };
            scene.lamps.extend(self.flames.iter().enumerate().map(lantern));
            scene
                .lamps
                .extend(self.glows.iter().map(|lamp| Lamp { colour: lamp.colour * lit, ..*lamp }));
        }
    }
}
