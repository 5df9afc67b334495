//! The land, what grows on it, and the props that stand about.

use anyhow::{Context, Result};

use super::{glow_scale, shine};
use crate::assets::catalogue::{FLAME_GROUP, ModelKind};
use crate::game::snapshot::Snapshot;
use crate::game::world::island::Relief;
use crate::game::world::scenery::Placement;
use crate::game::world::{ISLANDS, World};
use crate::geometry::math::{Vec3, lerp};
use crate::view::daylight::Daylight;
use crate::view::grass::Grass;
use crate::view::ground::Ground;
use crate::view::lamps::Lamp;
use crate::view::land::Land;
use crate::view::object::Handle;
use crate::view::prop::{Instance, Prop};
use crate::view::scene::Scene;
use crate::view::soft_ground::SoftGround;
use crate::view::survey::Survey;
use crate::view::workshop::Workshop;

const LANTERN_LIGHT: Vec3 = Vec3::new(1.9, 0.95, 0.33);
/// Metres.
const LANTERN_REACH: f32 = 5.4;
const LOOSE_KINDS: [ModelKind; 2] = [ModelKind::Crate, ModelKind::Stone];
const MAX_LOOSE: usize = 8;

pub(super) struct IslandView {
    fixed: Vec<(ModelKind, Handle)>,
    loose: Vec<(ModelKind, Handle)>,
    flames: Vec<Lamp>,
}

fn of_kind(placements: &[Placement], kind: ModelKind) -> impl Iterator<Item = &Placement> {
    placements.iter().filter(move |placement| placement.kind == kind)
}

impl IslandView {
    /// Also returns the grove's snow and its grass, which take turns.
    pub fn new(
        workshop: &mut Workshop,
        scene: &mut Scene,
        world: &World,
        surveys: Vec<Survey>,
    ) -> Result<(Self, [Handle; 2])> {
        let (mut snow, mut grove_grass) = (None, None);
        for survey in surveys {
            let (island, ground) = (survey.island, Ground::new(workshop, &survey)?);
            if matches!(island.relief, Relief::Dunes | Relief::Woodland) {
                let soft = scene.deformable.add(SoftGround::new(workshop, ground.clone())?);
                snow = if ground.has_seasons() { Some(soft) } else { snow };
            }
            if !matches!(island.relief, Relief::Dunes | Relief::Islet { .. }) {
                let grass = scene.grass.add(Grass::new(workshop, ground.clone())?);
                grove_grass = if ground.has_seasons() { Some(grass) } else { grove_grass };
            }
            scene.land.add(Land::new(workshop, ground, survey.mesh)?);
        }
        let winter_ground = snow.zip(grove_grass).context("the world has no grove")?;

        let (mut fixed, mut loose) = (Vec::new(), Vec::new());
        for &kind in ModelKind::ALL {
            let model = world.catalogue.model(kind);
            let copies: Vec<Instance> =
                of_kind(&world.scenery, kind).map(|at| Instance::at(&at.transform)).collect();
            if !copies.is_empty() {
                fixed.push((kind, scene.textured.add(Prop::new(workshop, model, copies)?)));
            }
            if LOOSE_KINDS.contains(&kind) {
                loose
                    .push((kind, scene.textured.add(Prop::with_room(workshop, model, MAX_LOOSE)?)));
            }
        }
        let flame = world.catalogue.model(ModelKind::Lantern).group(FLAME_GROUP).bounds().centre();
        let flames = of_kind(&world.scenery, ModelKind::Lantern).map(|at| {
            Lamp::new(at.transform.point(flame), LANTERN_REACH, LANTERN_LIGHT).over_land()
        });
        Ok((Self { fixed, loose, flames: flames.collect() }, winter_ground.into()))
    }

    pub fn set(&self, scene: &mut Scene, snapshot: &Snapshot, daylight: &Daylight) {
        for (kind, handle) in &self.loose {
            if let Some(prop) = scene.textured.get(*handle) {
                prop.set_copies(
                    of_kind(&snapshot.loose, *kind).map(|at| Instance::at(&at.transform)),
                );
            }
        }
        let mut moved = false;
        for (index, land) in scene.land.list().enumerate() {
            let borrowed = snapshot
                .sky_run
                .iter()
                .flat_map(|run| &run.islets)
                .find(|(islet, _)| *islet == index);
            moved |= land.stand_at(borrowed.map_or(ISLANDS[index].centre, |(_, place)| *place));
        }
        scene.revision += u32::from(moved);
        let lit = daylight.lamplight();
        for (kind, handle) in &self.fixed {
            if let Some(prop) = scene.textured.get(*handle) {
                let strength = if *kind == ModelKind::Lantern { lerp(0.5, 7.0, lit) } else { 1.0 };
                prop.emission = strength * glow_scale(daylight);
            }
        }
        for (index, flame) in self.flames.iter().enumerate() {
            let flicker = 1.0 + 0.06 * (snapshot.seconds * 7.0 + index as f32 * 2.4).sin();
            shine(scene, Lamp { colour: flame.colour * lit * flicker, ..*flame });
        }
    }
}
