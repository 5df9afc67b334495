//! A model, at any number of places.

use std::ops::Range;

use anyhow::Result;

pub(crate) use super::copies::Instance;
use super::copies::{Copies, Placed};
use super::material::{GpuMaterial, Maps};
use super::pipelines::{Pass, Pipelines};
use crate::assets::layout::{LEVELS, Layout, level_within};
use crate::assets::model::{Kind, Material, Model};
use crate::geometry::bounds::Sphere;
use crate::gpu::Attribute::{Colour, Floats};
use crate::gpu::interface::ObjectBlock;
use crate::gpu::{Buffer, DrawList, Inputs, Primitive, Stream, VertexArray};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::{Pool, ShadowView};
use crate::view::quality::Quality;
use crate::view::resource_cache::{ResourceCache, VERTEX};

/// Texels of a shadow map by which a coarser level may stray.
const TEXEL_ERROR: f32 = 1.5;
/// Where metres like these go unseen, so do the bumps of a normal map.
const BUMP_SIZE: f32 = 0.1;
/// Leaves are small against a pixel sooner than their shape's error would have it.
const FOREST_FINENESS: f32 = 0.33;

struct Batch {
    material: usize,
    levels: [Range<u32>; LEVELS],
    kind: Kind,
    gpu_material: GpuMaterial,
}

pub(crate) struct Prop {
    node: Node,
    copies: Copies,
    /// From 0 to 1: how far its paint has gone grey.
    pub wear: f32,
    /// Multiplies its materials' emission.
    pub emission: f32,
    /// For bedrock, its beds in a metre. Otherwise 0.
    pub strata: f32,
    /// Whether it may move or change, so that its shadow cannot be kept.
    moves: bool,
    pub is_two_sided: bool,
    casts_shadow: bool,
    /// Whether its coarsest level goes without leaves.
    has_solid_crown: bool,
    /// How many times farther off than usual it keeps its detail.
    fineness: f32,
    /// A copy is left out whose radius is less than this many times what a shape may stray by.
    smallest: f32,
    batches: Vec<Batch>,
    vertices: VertexArray,
    pipelines: Pipelines,
}

impl Prop {
    pub fn new(cache: &mut ResourceCache, model: &Model, copies: Vec<Instance>) -> Result<Self> {
        Self::laid_out(cache, &Layout::of(model), &model.materials, copies)
    }

    pub fn laid_out(
        cache: &mut ResourceCache,
        layout: &Layout,
        materials: &[Material],
        copies: Vec<Instance>,
    ) -> Result<Self> {
        let mut pipelines = Pipelines::new(cache);
        let batch = |(material, levels): (usize, [Range<u32>; LEVELS])| {
            let gpu_material = GpuMaterial::new(cache, &materials[material])?;
            pipelines.prepare(cache, gpu_material.maps);
            Ok(Batch { material, levels, kind: materials[material].kind(), gpu_material })
        };
        let (mesh, batches) =
            (&layout.mesh, layout.batches.iter().cloned().map(batch).collect::<Result<_>>()?);
        let gpu = &cache.gpu.clone();
        let (corners, indices) =
            (Buffer::new(gpu, &mesh.vertices), Buffer::new(gpu, &mesh.indices));
        let colours = Buffer::new(gpu, &layout.colours);
        let streams = [
            Stream::vertices(&corners, VERTEX),
            Stream::streamed_instances::<Placed>(&[Floats(4); 9]),
            Stream::vertices(&colours, &[Colour]),
        ];
        Ok(Self {
            node: Node::default(),
            copies: Copies::new(copies, mesh.bounds().sphere()),
            strata: 0.0,
            wear: 0.0,
            emission: 1.0,
            moves: false,
            is_two_sided: false,
            casts_shadow: true,
            has_solid_crown: false,
            fineness: 1.0,
            smallest: 0.0,
            batches,
            vertices: VertexArray::new(gpu, Primitive::Triangles, &streams, Some(&indices)),
            pipelines,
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
        Ok(())
    }

    /// One whose copies come and go.
    pub fn changing(cache: &mut ResourceCache, model: &Model) -> Result<Self> {
        Ok(Self::new(cache, model, Vec::new())?.moving())
    }

    pub fn set_copies(&mut self, copies: impl IntoIterator<Item = Instance>) {
        self.copies.set(copies);
    }

    pub fn shadowless(self) -> Self {
        Self { casts_shadow: false, ..self }
    }

    /// For what gives light: it casts no shadow, and its thinnest lines still show from afar.
    pub fn luminous(self) -> Self {
        self.shadowless().detailed()
    }

    /// For what is small, and must still be read.
    pub fn detailed(self) -> Self {
        Self { fineness: 5.0, ..self }
    }

    /// For what is many, and is not missed from afar.
    pub fn minor(self) -> Self {
        Self { smallest: 2.5, fineness: 0.5, ..self }
    }

    /// For trees that stand in hundreds, and have a solid crown within their leaves.
    pub fn in_forest(self, quality: &Quality) -> Self {
        Self {
            has_solid_crown: true,
            fineness: FOREST_FINENESS * quality.shape_error.sqrt(),
            ..self.minor()
        }
    }

    fn is_left_out(&self, batch: &Batch, level: usize) -> bool {
        self.has_solid_crown && batch.kind == Kind::Foliage && level == LEVELS - 1
    }

    pub fn moving(self) -> Self {
        Self { moves: true, ..self }
    }

    /// `batches` lie together in the mesh, and are drawn with the material of the first.
    fn add(
        &self,
        draws: &mut DrawList,
        batches: &[Batch],
        levels: &[Range<u32>; LEVELS],
        pipeline_at: impl Fn(usize) -> (Pass, Maps),
    ) {
        let [first, last] = [&batches[0], &batches[batches.len() - 1]];
        let object = ObjectBlock { wear: self.wear, emission: self.emission, strata: self.strata };
        for (level, copies) in levels.iter().enumerate() {
            if copies.is_empty() || self.is_left_out(first, level) {
                continue;
            }
            let (pass, maps) = pipeline_at(level);
            let mut pipeline = self.pipelines.get(pass, maps).clone();
            if self.is_two_sided || first.kind == Kind::Foliage {
                pipeline.state = pipeline.state.two_sided();
            }
            let indices = first.levels[level].start..last.levels[level].end;
            let inputs: [&dyn Inputs; _] = [&object, &first.gpu_material];
            draws.add(&pipeline, &inputs, &self.vertices, indices, copies.clone());
        }
    }

    fn add_seen(&self, pool: &Pool, pass: Pass, draws: &mut DrawList) {
        let takes_part = |batch: &&Batch| match pass {
            Pass::Opaque => batch.kind != Kind::Glass,
            _ => batch.gpu_material.is_translucent,
        };
        let mut batches = self.batches.iter().filter(takes_part).peekable();
        let tolerance = |sphere: &Sphere| {
            let distance = (sphere.centre - pool.eye()).norm() - sphere.radius / 2.0;
            let error = distance * pool.pixel_angle * pool.quality.shape_error;
            (sphere.radius > self.smallest * error && pool.notices(sphere))
                .then_some(error / self.fineness)
        };
        let chosen = batches.peek().and_then(|_| self.copies.choose(draws, pool.eye(), tolerance));
        let Some(levels) = chosen else { return };
        for batch in batches {
            let own = batch.gpu_material.maps;
            self.add(draws, std::slice::from_ref(batch), &levels, |level| {
                let most = if level < level_within(BUMP_SIZE) { Maps::All } else { Maps::Colour };
                (pass, if own == Maps::Detailed { own } else { own.min(most) })
            });
        }
    }
}

impl ViewObject for Prop {
    node_in_field!();

    fn update(&mut self, pool: &Pool) {
        self.copies.update(pool, self.model_matrix());
    }

    fn shadow_buffer(&self, pool: &Pool, view: &ShadowView, draws: &mut DrawList) {
        // Round a subject, all that moves lies within the nearest cascade.
        if self.moves && pool.params.subject.is_some() && !view.is_nearest {
            return;
        }
        let sways = || self.batches.iter().any(|batch| batch.kind == Kind::Foliage);
        if !self.casts_shadow || !view.takes(self.moves || view.shows_sway && sways()) {
            return;
        }
        let tolerance = |sphere: &Sphere| view.notices(sphere).then_some(view.texel * TEXEL_ERROR);
        let Some(levels) = self.copies.choose(draws, pool.toward_light(), tolerance) else {
            return;
        };
        // Each cut-out has a map of its own.
        for alike in self.batches.chunk_by(|a, b| a.kind == b.kind && a.kind != Kind::CutOut) {
            match alike[0].kind {
                Kind::Glass => {}
                Kind::CutOut => self.add(draws, alike, &levels, |_| (Pass::Shadow, Maps::Detailed)),
                _ => self.add(draws, alike, &levels, |_| (Pass::Shadow, Maps::All)),
            }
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
