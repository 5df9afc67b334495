//! A model, at any number of places.

use std::cell::RefCell;
use std::ops::Range;

use anyhow::Result;
use bytemuck::{Pod, Zeroable};

use super::instances::InstanceRing;
use super::material::{GpuMaterial, Maps};
use super::pipelines::{Pass, Pipelines};
use crate::assets::layout::{LEVELS, Layout, level_within};
use crate::assets::model::{Kind, Material, Model};
use crate::geometry::bounds::Sphere;
use crate::geometry::math::{Mat4, Vec3, glm};
use crate::geometry::transform::Transform;
use crate::gpu::Attribute::{Colour, Floats};
use crate::gpu::interface::ObjectBlock;
use crate::gpu::{Buffer, Inputs, Pipeline, Primitive, Stream, Uniforms, VertexArray};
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

/// m/s. A copy that seems to have gone faster has been replaced by another.
const FASTEST: f32 = 160.0;

/// One place where the model stands, within the prop's own space.
#[repr(C)]
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
pub(crate) struct Instance {
    /// From the model to the prop; and, once it is [`Placed`], on to the world.
    placing: Mat4,
    tint: Vec3,
    /// As a multiple of its colour.
    glow: f32,
}

impl Instance {
    pub fn at(pose: &Transform) -> Self {
        Self::with(pose.matrix())
    }

    pub fn with(placing: Mat4) -> Self {
        Self { placing, tint: Vec3::repeat(1.0), glow: 0.0 }
    }

    pub fn tinted(self, tint: Vec3) -> Self {
        Self { tint, ..self }
    }

    pub fn glowing(self, light: Vec3) -> Self {
        Self { tint: light / light.max().max(f32::EPSILON), glow: light.max(), ..self }
    }
}

/// A copy in the world, in the order that view/prop.vert reads it.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
struct Placed {
    now: Instance,
    previous_placing: Mat4,
}

struct Batch {
    material: usize,
    levels: [Range<u32>; LEVELS],
    kind: Kind,
    gpu_material: GpuMaterial,
}

pub(crate) struct Prop {
    node: Node,
    copies: Vec<Instance>,
    /// The copies in this frame, each with its bounds.
    placed: Vec<(Placed, Sphere)>,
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
    bounds: Sphere,
    vertices: VertexArray,
    uniforms: Uniforms<ObjectBlock>,
    ring: InstanceRing<Placed>,
    chosen: RefCell<[Vec<Placed>; LEVELS]>,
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
        let mut pipelines = Pipelines::new(cache)?;
        let batch = |(material, levels): (usize, [Range<u32>; LEVELS])| {
            let gpu_material = GpuMaterial::new(cache, &materials[material])?;
            pipelines.prepare(cache, gpu_material.maps)?;
            Ok(Batch { material, levels, kind: materials[material].kind(), gpu_material })
        };
        let (mesh, batches) =
            (&layout.mesh, layout.batches.iter().cloned().map(batch).collect::<Result<_>>()?);
        let gpu = &cache.gpu.clone();
        let (corners, indices) =
            (Buffer::new(gpu, &mesh.vertices), Buffer::new(gpu, &mesh.indices));
        let ring = InstanceRing::new(gpu, copies.len());
        let colours = Buffer::new(gpu, &layout.colours);
        let streams = [
            Stream::vertices(&corners, VERTEX),
            ring.stream(&[Floats(4); 9]),
            Stream::vertices(&colours, &[Colour]),
        ];
        Ok(Self {
            node: Node::default(),
            chosen: RefCell::default(),
            placed: Vec::with_capacity(copies.len()),
            copies,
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
            bounds: mesh.bounds().sphere(),
            vertices: VertexArray::new(gpu, Primitive::Triangles, &streams, Some(&indices)),
            uniforms: Uniforms::zeroed(gpu),
            ring,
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
            self.pipelines.prepare(cache, batch.gpu_material.maps)?;
        }
        Ok(())
    }

    fn bind(&self, batch: &Batch, pipeline: &Pipeline, inputs: &dyn Inputs) {
        let both_sides = self.is_two_sided || batch.kind == Kind::Foliage;
        let state = if both_sides { pipeline.state.two_sided() } else { pipeline.state };
        Pipeline { state, ..pipeline.clone() }.bind(&[inputs, &self.uniforms, &batch.gpu_material]);
    }

    /// One whose copies come and go, up to `room` of them.
    pub fn with_room(cache: &mut ResourceCache, model: &Model, room: usize) -> Result<Self> {
        Ok(Self::new(cache, model, vec![Instance::zeroed(); room])?.emptied())
    }

    /// Its copies give way to as many that come and go.
    pub fn emptied(mut self) -> Self {
        self.copies.clear();
        self.moving()
    }

    /// Copies that there is no room for are left out.
    pub fn set_copies(&mut self, copies: impl IntoIterator<Item = Instance>) {
        self.copies.clear();
        self.copies.extend(copies.into_iter().take(self.ring.room()));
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

    /// Calls `draw` with each level of detail and the copies that need it. `tolerance` gives the
    /// metres by which something within a sphere may stray, or `None` if it is not seen at all. The
    /// nearest to `eye` come first, so that the depth test spares those behind them.
    fn draw_copies(
        &self,
        eye: Vec3,
        tolerance: impl Fn(&Sphere) -> Option<f32>,
        draw: impl Fn(usize, Range<u32>),
    ) {
        let mut chosen = self.chosen.borrow_mut();
        chosen.iter_mut().for_each(Vec::clear);
        for (copy, sphere) in &self.placed {
            if let Some(error) = tolerance(sphere) {
                chosen[level_within(error * self.bounds.radius / sphere.radius)].push(*copy);
            }
        }
        for (level, copies) in
            chosen.iter_mut().enumerate().filter(|(_, copies)| !copies.is_empty())
        {
            let range = |copy: &Placed| (copy.now.placing.column(3).xyz() - eye).norm_squared();
            copies.sort_unstable_by(|a, b| range(a).total_cmp(&range(b)));
            draw(level, self.ring.push(copies));
        }
    }

    fn draw(&self, pool: &Pool, pass: Pass, inputs: &dyn Inputs) {
        let takes_part = |batch: &&Batch| match pass {
            Pass::Opaque => batch.kind != Kind::Glass,
            _ => batch.gpu_material.is_translucent,
        };
        let batches = || self.batches.iter().filter(takes_part);
        let tolerance = |sphere: &Sphere| {
            let distance = (sphere.centre - pool.eye()).norm() - sphere.radius / 2.0;
            let error = distance * pool.pixel_angle * pool.quality.shape_error;
            (pool.notices(sphere) && sphere.radius > self.smallest * error)
                .then_some(error / self.fineness)
        };
        if batches().next().is_some() {
            self.draw_copies(pool.eye(), tolerance, |level, copies| {
                let most = if level < level_within(BUMP_SIZE) { Maps::All } else { Maps::Colour };
                for batch in batches().filter(|batch| !self.is_left_out(batch, level)) {
                    let own = batch.gpu_material.maps;
                    let maps = if own == Maps::Detailed { own } else { own.min(most) };
                    self.bind(batch, self.pipelines.get(pass, maps), inputs);
                    self.vertices.draw(batch.levels[level].clone(), copies.clone());
                }
            });
        }
    }
}

impl ViewObject for Prop {
    node_in_field!();

    fn update(&mut self, pool: &Pool) {
        let (wear, emission, strata) = (self.wear, self.emission, self.strata);
        self.uniforms.set(&ObjectBlock { wear, emission, strata });
        // A copy is known from frame to frame by its place in the list.
        let is_same_list = self.placed.len() == self.copies.len() && pool.history.age > 0;
        let farthest = FASTEST * (pool.params.seconds - pool.history.seconds).max(1.0 / 60.0);
        let (world_from_model, shift) = (self.model_matrix(), glm::translation(&pool.params.shift));
        self.placed.resize(self.copies.len(), (Placed::zeroed(), self.bounds));
        for (copy, (placed, bounds)) in self.copies.iter().zip(&mut self.placed) {
            let (placing, before) = (world_from_model * copy.placing, shift * placed.now.placing);
            let is_same = is_same_list && (placing - before).column(3).norm() < farthest;
            let previous_placing = if is_same { before } else { placing };
            *placed = Placed { now: Instance { placing, ..*copy }, previous_placing };
            *bounds = self.bounds.transformed(&placing);
        }
    }

    fn shadow_buffer(&self, pool: &Pool, view: &ShadowView) {
        // Round a subject, all that moves lies within the nearest cascade.
        if self.moves && pool.params.subject.is_some() && !view.is_nearest {
            return;
        }
        let sways = || self.batches.iter().any(|batch| batch.kind == Kind::Foliage);
        if !self.casts_shadow || !view.takes(self.moves || view.shows_sway && sways()) {
            return;
        }
        let tolerance = |sphere: &Sphere| view.notices(sphere).then_some(view.texel * TEXEL_ERROR);
        let sun = pool.eye() + pool.params.daylight.direction * 1e3;
        self.draw_copies(sun, tolerance, |level, copies| {
            // Each cut-out has a map of its own.
            for alike in self.batches.chunk_by(|a, b| a.kind == b.kind && a.kind != Kind::CutOut) {
                let (first, last) = (&alike[0], &alike[alike.len() - 1]);
                if first.kind != Kind::Glass && !self.is_left_out(first, level) {
                    let maps = if first.kind == Kind::CutOut { Maps::Detailed } else { Maps::All };
                    self.bind(first, self.pipelines.get(Pass::Shadow, maps), &[]);
                    self.vertices
                        .draw(first.levels[level].start..last.levels[level].end, copies.clone());
                }
            }
        });
    }

    fn gbuffer(&self, pool: &Pool) {
        self.draw(pool, Pass::Opaque, &[]);
    }

    fn oit_buffer(&self, pool: &Pool, inputs: &dyn Inputs) {
        self.draw(pool, Pass::Glass, inputs);
    }

    fn translucent_motion(&self, pool: &Pool) {
        self.draw(pool, Pass::GlassMotion, &[]);
    }
}
