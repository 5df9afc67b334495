//! The aircraft: a prop for each part that moves, and for each that was added in the hangar.

use std::sync::Arc;

use anyhow::Result;

use crate::assets::catalogue::{Catalogue, ModelKind};
use crate::assets::layout::{Layout, level_within};
use crate::assets::model::Model;
use crate::game::aircraft::repair::about_middle;
use crate::game::airframe::{AircraftPose, PRIZE_CENTRES, Part};
use crate::game::craft::{Craft, Section};
use crate::geometry::math::{Vec3, smoothstep, srgb};
use crate::geometry::mesh::Mesh;
use crate::geometry::transform::Transform;
use crate::view::effects::magic::Magic;
use crate::view::models::prop::{Instance, Prop};
use crate::view::object::Handle;
use crate::view::object::Movable;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;

/// The ghost's colour. It is dim, because a ray crosses many of the ghost's surfaces, and their light adds up.
const GHOST_COLOUR: Vec3 = Vec3::new(0.04, 0.17, 0.26);
/// How far the ghost's mesh may stray from the aircraft's shape, in metres.
const GHOST_ERROR: f32 = 0.04;
/// The prefixes of the names of the materials that a livery's two colours replace.
const LIVERY_PAINTS: [&str; 2] = ["red_", "cream_"];

pub(super) struct AircraftView {
    pub craft: Craft,
    /// The colours of the game's own aeroplane, if not its usual ones.
    pub livery: Option<[u32; 2]>,
    /// The prop of each of the hull's sections.
    parts: Vec<Handle>,
    extras: Vec<Handle>,
    /// The game's own parts, which stand in as prizes for an aircraft that has none. They shrink into it as they
    /// arrive.
    tokens: Vec<Handle>,
    ghost: Option<Handle>,
}

/// Returns a coarse version of the hull as one mesh.
fn silhouette(craft: &Craft) -> Mesh {
    let corners = craft.hull.sections.iter().flat_map(|Section { layout, .. }| {
        let indices =
            layout.batches.iter().flat_map(|(_, levels)| levels[level_within(GHOST_ERROR)].clone());
        indices.map(|at| layout.mesh.vertices[layout.mesh.indices[at as usize] as usize])
    });
    let vertices: Vec<_> = corners.collect();
    Mesh { indices: (0..vertices.len() as u32).collect(), vertices }
        .transformed(&craft.design.matrix())
}

impl AircraftView {
    pub fn new(
        cache: &mut ResourceCache,
        scene: &mut Scene,
        craft: &Craft,
        catalogue: &Catalogue,
    ) -> Result<Self> {
        let materials = &catalogue.model(ModelKind::Aeroplane).materials;
        let mut token = |part: &Part| {
            let layout = catalogue.aeroplane_part(part.group());
            Ok(scene.anywhere.add(Prop::laid_out(cache, &layout, materials, Vec::new())?.moving()))
        };
        let tokens = Part::PRIZES.iter().map(&mut token).collect::<Result<_>>()?;
        let mut set = Self {
            craft: craft.clone(),
            livery: None,
            parts: Vec::new(),
            extras: Vec::new(),
            ghost: None,
            tokens,
        };
        set.refit(cache, scene, craft)?;
        Ok(set)
    }

    pub fn refit(
        &mut self,
        cache: &mut ResourceCache,
        scene: &mut Scene,
        craft: &Craft,
    ) -> Result<()> {
        let mut materials = craft.materials();
        let livery = self.livery.filter(|_| craft.hull.path.is_none());
        for (colour, paint) in livery.into_iter().flatten().zip(LIVERY_PAINTS) {
            let painted = materials.iter_mut().filter(|material| material.name.starts_with(paint));
            painted.for_each(|material| material.colour = srgb(colour));
        }
        let mut add =
            |cache: &mut ResourceCache, layout: &Layout, first: usize| -> Result<Handle> {
                let prop = Prop::laid_out(
                    cache,
                    layout,
                    &materials[first..],
                    vec![Instance::at(&Transform::default())],
                )?;
                Ok(scene.anywhere.add(prop.moving()))
            };
        let mut retired: Vec<Handle> = Vec::new();
        if self.parts.is_empty() || !Arc::ptr_eq(&self.craft.hull, &craft.hull) {
            let parts = craft.hull.sections.iter().map(|section| add(cache, &section.layout, 0));
            retired.extend(std::mem::replace(&mut self.parts, parts.collect::<Result<_>>()?));
        }
        let extras =
            (craft.hull.model.materials.len()..).zip(&craft.design.extras).map(|(index, extra)| {
                let mut model = Model::default();
                model.add(&extra.name, &materials[index], &extra.shape.mesh());
                add(cache, &Layout::of(&model), index)
            });
        retired.extend(std::mem::replace(&mut self.extras, extras.collect::<Result<_>>()?));
        retired.into_iter().for_each(|old| drop(scene.anywhere.remove(old)));
        for handle in &self.parts {
            let Some(prop) = scene.anywhere.get(*handle) else { continue };
            prop.is_mirrored = craft.design.matrix().determinant() < 0.0;
            // A player's model may have faces that turn either way.
            prop.repaint(cache, &materials, craft.hull.path.is_some())?;
        }
        self.extras
            .iter()
            .for_each(|handle| scene.anywhere.edit(*handle, |prop| prop.is_two_sided = true));
        let ghost = scene.transparent.add(Magic::aura(cache, &silhouette(craft), GHOST_COLOUR));
        self.ghost.replace(ghost).and_then(|old| scene.transparent.remove(old));
        self.craft = craft.clone();
        Ok(())
    }

    pub fn set(
        &self,
        scene: &mut Scene,
        pose: &AircraftPose,
        ghost: Option<Transform>,
        is_shown: bool,
    ) {
        // The ghost is hidden while it coincides with the aircraft, as at the start, or it would hide the aircraft.
        let apart =
            ghost.filter(|ghost| is_shown && (ghost.position - pose.body().position).norm() > 0.3);
        self.ghost
            .into_iter()
            .for_each(|handle| scene.transparent.edit(handle, |shell| shell.show_at(apart)));
        let mut show = |handle: Handle, instance: Option<Instance>, wear: f32| {
            scene.anywhere.edit(handle, |prop| {
                prop.set_instances(instance.filter(|_| is_shown));
                prop.wear = wear;
            });
        };
        for (section, &handle) in self.craft.hull.sections.iter().zip(&self.parts) {
            // A prize keeps its paint while it is away. Only the body that lacks it looks worn.
            let wear = if section.carrier.prize().is_some() { 0.0 } else { 1.0 - pose.paint };
            show(handle, Some(Instance::with(self.craft.world_from_hull(pose, section))), wear);
        }
        for (extra, &handle) in self.craft.design.extras.iter().zip(&self.extras) {
            show(
                handle,
                Some(Instance::with(pose.body().matrix() * extra.placing.matrix())),
                1.0 - pose.paint,
            );
        }
        for (prize, &handle) in self.tokens.iter().enumerate() {
            let carrier = pose.parts[Part::PRIZES[prize] as usize];
            let size = smoothstep(0.1, 3.0, (carrier.position - pose.body().position).norm());
            let middle = carrier.carry(&Transform::at(PRIZE_CENTRES[prize]).scaled(size));
            show(
                handle,
                (self.craft.hull.path.is_some() && size > 0.0)
                    .then(|| Instance::at(&about_middle(prize, &middle))),
                0.0,
            );
        }
    }
}
