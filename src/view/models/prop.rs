//! A model, at any number of places.

use std::ops::Range;

use anyhow::Result;

use super::detail::Detail;
pub(crate) use super::instance::Instance;
use super::instances::{Culling, Instances};
use super::material::{GpuMaterial, Maps};
use super::pipelines::{Pass, Pipelines};
use super::prop_scenery::PropScenery;
use super::vertex::ModelVertex;
use crate::assets::layout::{LEVELS, Layout, level_within};
use crate::assets::model::{Kind, Material, Model};
use crate::geometry::bounds::Sphere;
use crate::geometry::math::Vec3;
use crate::gpu::interface::ObjectBlock;
use crate::gpu::{DrawList, Inputs};
use crate::view::mesh_pages::PagedMesh;
use crate::view::object::{Movable, Node, ViewObject, node_in_field};
use crate::view::pool::{Pool, ShadowView};
use crate::view::quality::Quality;
use crate::view::resource_cache::ResourceCache;
use crate::view::scenery::Scenery;

/// How far a coarser level may stray in a shadow map, in texels.
const TEXEL_ERROR: f32 = 1.5;
/// The size of a normal map's bumps, in metres. Where an error of this size goes unseen, so do the bumps.
const BUMP_SIZE: f32 = 0.1;
/// Nothing is cut away that is this many metres farther from the eye than the pilot is.
const SIGHTLINE_MARGIN: f32 = 2.0;

struct Batch {
    material: usize,
    levels: [Range<u32>; LEVELS],
    kind: Kind,
    gpu_material: GpuMaterial,
}

/// The traits that at least one of a prop's batches has. From these, most passes learn that they need none of the
/// batches.
#[derive(Clone, Copy)]
struct BatchTraits {
    is_translucent: bool,
    sways: bool,
}

impl BatchTraits {
    fn of(batches: &[Batch]) -> Self {
        Self {
            is_translucent: batches.iter().any(|batch| batch.gpu_material.is_translucent),
            sways: batches.iter().any(|batch| batch.kind == Kind::Foliage),
        }
    }
}

pub(crate) struct Prop {
    node: Node,
    instances: Instances,
    /// How far the prop's paint has gone grey, from 0 to 1.
    pub wear: f32,
    /// The factor on the emission of the prop's materials.
    pub emission: f32,
    /// The number of beds in a metre, if the prop is bedrock, and otherwise 0.
    pub strata: f32,
    /// Whether the prop is never cut away to show the pilot: the camera keeps out of it, or it is slight.
    pub is_wall: bool,
    /// Whether the prop may move or change, so that its shadow cannot be kept.
    moves: bool,
    /// Whether faces are seen from behind too, unless their material says otherwise.
    pub is_two_sided: bool,
    /// Whether the instances are mirror images.
    pub is_mirrored: bool,
    casts_shadow: bool,
    /// Whether the prop's coarsest level is drawn without leaves.
    has_solid_crown: bool,
    detail: Detail,
    batches: Vec<Batch>,
    traits: BatchTraits,
    mesh: PagedMesh<ModelVertex>,
    pipelines: Pipelines,
    scenery: PropScenery,
}

impl Prop {
    pub fn new(cache: &mut ResourceCache, model: &Model, instances: Vec<Instance>) -> Result<Self> {
        Self::laid_out(cache, &Layout::of(model), &model.materials, instances)
    }

    pub fn laid_out(
        cache: &mut ResourceCache,
        layout: &Layout,
        materials: &[Material],
        instances: Vec<Instance>,
    ) -> Result<Self> {
        let mut pipelines = Pipelines::new(cache);
        let batch = |(material, levels): (usize, [Range<u32>; LEVELS])| {
            let gpu_material = GpuMaterial::new(cache, &materials[material])?;
            pipelines.prepare(cache, gpu_material.maps);
            Ok(Batch { material, levels, kind: materials[material].kind(), gpu_material })
        };
        let batches: Vec<Batch> =
            layout.batches.iter().cloned().map(batch).collect::<Result<_>>()?;
        Ok(Self {
            node: Node::default(),
            instances: Instances::new(instances, layout.mesh.bounds().sphere()),
            strata: 0.0,
            is_wall: false,
            wear: 0.0,
            emission: 1.0,
            moves: false,
            is_two_sided: false,
            is_mirrored: false,
            casts_shadow: true,
            has_solid_crown: false,
            detail: Detail::USUAL,
            traits: BatchTraits::of(&batches),
            batches,
            mesh: cache.prop_meshes.add(&ModelVertex::all_of(layout), &layout.mesh.indices),
            pipelines,
            scenery: PropScenery::new(layout, materials, cache.scenery_purpose),
        })
    }

    pub fn repaint(
        &mut self,
        cache: &mut ResourceCache,
        materials: &[Material],
        is_two_sided: bool,
    ) -> Result<()> {
        self.is_two_sided = is_two_sided;
        for batch in &mut self.batches {
            (batch.kind, batch.gpu_material) = (
                materials[batch.material].kind(),
                GpuMaterial::new(cache, &materials[batch.material])?,
            );
            self.pipelines.prepare(cache, batch.gpu_material.maps);
        }
        self.traits = BatchTraits::of(&self.batches);
        Ok(())
    }

    /// Makes a prop whose instances come and go.
    pub fn changing(cache: &mut ResourceCache, model: &Model) -> Result<Self> {
        Ok(Self::new(cache, model, Vec::new())?.moving())
    }

    pub fn set_instances(&mut self, instances: impl IntoIterator<Item = Instance>) {
        self.instances.set(instances);
    }

    pub fn shadowless(self) -> Self {
        Self { casts_shadow: false, ..self }
    }

    /// Suits the prop to a thing that gives light: it casts no shadow, and its thinnest lines still show from afar.
    pub fn luminous(self) -> Self {
        self.shadowless().detailed()
    }

    /// Keeps the prop's detail farther off, for a small thing that must still be read.
    pub fn detailed(self) -> Self {
        Self { detail: Detail::FINE, ..self }
    }

    /// Drops the prop's detail sooner, for a thing with many instances that are not missed from afar.
    pub fn minor(self) -> Self {
        Self { detail: Detail::MINOR, ..self }
    }

    /// Suits the prop to trees that stand in hundreds, and have a solid crown within their leaves.
    pub fn in_forest(self, quality: &Quality) -> Self {
        Self { has_solid_crown: true, detail: Detail::of_forest(quality), ..self }
    }

    fn is_left_out(&self, batch: &Batch, level: usize) -> bool {
        self.has_solid_crown && batch.kind == Kind::Foliage && level == LEVELS - 1
    }

    /// Suits the prop to something that stands in a room's lamplight, and is seldom moved.
    pub fn furniture(mut self) -> Self {
        self.scenery.is_furniture = true;
        self
    }

    pub fn moving(self) -> Self {
        Self { moves: true, ..self }
    }

    /// Adds the draws of `batches`, which must lie together in the mesh and be of one kind. `levels` pairs each level
    /// with its range of instances.
    fn add<'a>(
        &self,
        draws: &mut DrawList,
        (pass, maps): (Pass, Maps),
        inputs: &[&dyn Inputs],
        batches: &[Batch],
        levels: impl Iterator<Item = (usize, &'a Range<u32>)>,
    ) {
        let (first, last) = (&batches[0], &batches[batches.len() - 1]);
        let mut pipeline = self.pipelines.get(pass, maps).clone();
        let is_one_sided = first.gpu_material.is_one_sided && pass != Pass::Shadow;
        if self.is_two_sided && !is_one_sided || first.kind == Kind::Foliage {
            pipeline.state = pipeline.state.two_sided();
        } else if self.is_mirrored {
            pipeline.state = pipeline.state.mirrored();
        }
        let ranges = levels.filter(|(level, _)| !self.is_left_out(first, *level)).map(
            |(level, instances)| {
                (
                    self.mesh.indices(first.levels[level].start..last.levels[level].end),
                    instances.clone(),
                )
            },
        );
        draws.add_all(&pipeline, inputs, self.mesh.vertices(), ranges);
    }

    fn add_seen(&self, pool: &Pool, pass: Pass, draws: &mut DrawList) {
        let takes_part = |batch: &&Batch| match pass {
            Pass::Opaque => batch.kind != Kind::Glass,
            _ => batch.gpu_material.is_translucent,
        };
        if self.instances.is_empty() || pass != Pass::Opaque && !self.traits.is_translucent {
            return;
        }
        let tolerance = |radius: f32, distance: f32| self.detail.tolerance(pool, radius, distance);
        let culling =
            Culling { eye: pool.eye(), sees: |sphere: &Sphere| pool.sees(sphere), tolerance };
        let Some(levels) = self.instances.choose(draws, culling) else { return };
        // What is too far off to hide the pilot counts as a wall, so that its draws merge with those of walls.
        let may_hide = |end: Vec3| {
            self.instances.reach_within(pool.eye(), (end - pool.eye()).norm() + SIGHTLINE_MARGIN)
        };
        let is_wall = self.is_wall || !pool.params.sightline_end.is_some_and(may_hide);
        for batch in self.batches.iter().filter(takes_part) {
            // Where the emission makes no difference it is the same for all props, so that their draws merge.
            let emission = if batch.gpu_material.glows() { self.emission } else { 1.0 };
            let object = ObjectBlock {
                wear: self.wear,
                emission,
                strata: self.strata,
                is_wall: is_wall.into(),
            };
            // A rock that can be pushed keeps maps of its own, or it would slide through its texture.
            let own = match batch.gpu_material.maps {
                Maps::Rock if self.moves => Maps::All,
                maps => maps,
            };
            let inputs = [&object as &dyn Inputs, &batch.gpu_material];
            let (batch, levels) = (std::slice::from_ref(batch), || levels.iter().enumerate());
            let smooth_from = if own == Maps::All { level_within(BUMP_SIZE) } else { LEVELS };
            self.add(draws, (pass, own), &inputs, batch, levels().take(smooth_from));
            if own == Maps::All {
                self.add(draws, (pass, Maps::Colour), &inputs, batch, levels().skip(smooth_from));
            }
        }
    }
}

impl Movable for Prop {}

impl ViewObject for Prop {
    node_in_field!();

    fn update(&mut self, pool: &Pool) {
        self.instances.update(pool, self.model_matrix());
        if self.casts_shadow {
            self.scenery.update(&self.instances, self.moves, self.is_wall, pool.history.age == 0);
        }
    }

    fn scenery_version(&self) -> Option<u64> {
        self.scenery.version()
    }

    fn scenery(&self, scenery: &mut Scenery) {
        self.scenery.add_to(scenery);
    }

    fn still_shadow_version(&self) -> Option<u64> {
        (self.casts_shadow && !self.moves).then_some(self.instances.placement_hash)
    }

    fn shadow_buffer(&self, pool: &Pool, view: &ShadowView, draws: &mut DrawList) {
        // When the picture has a subject, all that moves lies within the nearest cascade.
        let is_beyond = self.moves && pool.params.subject.is_some() && !view.is_nearest;
        if !self.casts_shadow || self.instances.is_empty() || is_beyond {
            return;
        }
        if !view.takes(self.moves || view.shows_sway && self.traits.sways) {
            return;
        }
        let culling = Culling {
            eye: pool.toward_light(),
            sees: |sphere: &Sphere| view.frustum.sees(sphere),
            tolerance: |radius: f32, _| view.resolves(radius).then_some(view.texel * TEXEL_ERROR),
        };
        let Some(levels) = self.instances.choose(draws, culling) else { return };
        // Cut-outs are never merged, since each has a map of its own.
        for alike in self.batches.chunk_by(|a, b| a.kind == b.kind && a.kind != Kind::CutOut) {
            let material = &alike[0].gpu_material;
            let (inputs, maps): (&dyn Inputs, _) = match alike[0].kind {
                Kind::Glass => continue,
                Kind::CutOut => (material, Maps::Detailed),
                _ => (&material.solid_shadow(), Maps::All),
            };
            self.add(draws, (Pass::Shadow, maps), &[inputs], alike, levels.iter().enumerate());
        }
    }

    fn gbuffer(&self, pool: &Pool, draws: &mut DrawList) {
        self.add_seen(pool, Pass::Opaque, draws);
    }

    fn oit_buffer(&self, pool: &Pool, draws: &mut DrawList) {
        self.add_seen(pool, Pass::Glass, draws);
    }

    fn translucent_motion(&self, pool: &Pool, draws: &mut DrawList) {
        self.add_seen(pool, Pass::GlassMotion, draws);
    }
}
