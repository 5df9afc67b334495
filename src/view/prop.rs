//! A model, at any number of places.

use std::cell::{Cell, RefCell};
use std::ops::Range;

use anyhow::Result;
use bytemuck::{Pod, Zeroable};

use super::material::{Paint, is_foliage};
use super::object::{Node, ViewObject, node_in_field};
use super::pool::{Pool, ShadowView};
use super::workshop::{VERTEX, Workshop};
use crate::assets::model::{Material, Model};
use crate::geometry::bounds::Sphere;
use crate::geometry::math::{Mat4, Vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::transform::Transform;
use crate::gpu::Attribute::Floats;
use crate::gpu::interface::ObjectBlock;
use crate::gpu::{Buffer, Pipeline, Primitive, State, Stream, Uniforms, VertexArray, shaders};

/// The buffer of copies has room for this many passes, so that none waits for the one before.
const PASSES_IN_FLIGHT: usize = 6;

/// One place where the model stands, within the prop's own space.
#[repr(C)]
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
pub(crate) struct Instance {
    model_from_copy: Mat4,
    tint: Vec3,
    /// As a multiple of its colour.
    glow: f32,
}

impl Instance {
    pub fn at(pose: &Transform) -> Self {
        Self { model_from_copy: pose.matrix(), tint: Vec3::repeat(1.0), glow: 0.0 }
    }

    pub fn glowing(self, light: Vec3) -> Self {
        Self { tint: light / light.max().max(f32::EPSILON), glow: light.max(), ..self }
    }
}

/// How a material is drawn. Batches are sorted by it, so that a shadow needs one draw for each.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Solid,
    Foliage,
    Glass,
}

impl Kind {
    fn of(material: &Material) -> Self {
        match material {
            _ if material.is_translucent() => Self::Glass,
            _ if is_foliage(material) => Self::Foliage,
            _ => Self::Solid,
        }
    }
}

struct Batch {
    kind: Kind,
    indices: Range<u32>,
    paint: Paint,
}

pub(crate) struct Prop {
    node: Node,
    copies: Vec<Instance>,
    /// From 0 to 1: how far its paint has gone grey.
    pub wear: f32,
    /// Multiplies its materials' emission.
    pub emission: f32,
    /// Whether it may move or change, so that its shadow cannot be kept.
    moves: bool,
    casts_shadow: bool,
    batches: Vec<Batch>,
    bounds: Sphere,
    vertices: VertexArray,
    uniforms: Uniforms<ObjectBlock>,
    uploaded: Buffer<Instance>,
    next_free: Cell<usize>,
    chosen: RefCell<Vec<Instance>>,
    shadow: Pipeline,
    opaque: Pipeline,
    glass: Pipeline,
}

impl Prop {
    pub fn new(workshop: &mut Workshop, model: &Model, copies: Vec<Instance>) -> Result<Self> {
        let mut materials: Vec<(usize, &Material)> = model.materials.iter().enumerate().collect();
        materials.sort_by_key(|(_, material)| Kind::of(material));
        let (mut mesh, mut batches) = (Mesh::default(), Vec::new());
        for (index, material) in materials {
            let first = mesh.indices.len() as u32;
            let pieces = model.pieces.iter().filter(|piece| piece.material == index);
            pieces.for_each(|piece| mesh.append(&piece.mesh));
            let (indices, paint) =
                (first..mesh.indices.len() as u32, Paint::new(workshop, material)?);
            batches.push(Batch { kind: Kind::of(material), indices, paint });
        }

        let gpu = &workshop.gpu.clone();
        let (corners, indices) =
            (Buffer::new(gpu, &mesh.vertices), Buffer::new(gpu, &mesh.indices));
        let uploaded = Buffer::with_capacity(gpu, copies.len() * PASSES_IN_FLIGHT);
        let streams =
            [Stream::vertices(&corners, VERTEX), Stream::instances(&uploaded, &[Floats(4); 5])];
        let mut pipeline =
            |fragment, state| workshop.pipeline(&[shaders::VIEW_PROP_VERT, fragment], &[], state);
        Ok(Self {
            node: Node::default(),
            chosen: RefCell::new(Vec::with_capacity(copies.len())),
            copies,
            wear: 0.0,
            emission: 1.0,
            moves: false,
            casts_shadow: true,
            batches,
            bounds: mesh.bounds().sphere(),
            vertices: VertexArray::new(gpu, Primitive::Triangles, &streams, Some(&indices)),
            uniforms: Uniforms::zeroed(gpu),
            uploaded,
            next_free: Cell::new(0),
            shadow: pipeline(shaders::VIEW_DEPTH_ONLY_FRAG, State::SHADOW)?,
            opaque: pipeline(shaders::VIEW_PROP_FRAG, State::OPAQUE)?,
            glass: pipeline(shaders::VIEW_GLASS_FRAG, State::TRANSLUCENT.two_sided())?,
        })
    }

    /// A model that stands once, at the prop's own pose.
    pub fn single(workshop: &mut Workshop, model: &Model) -> Result<Self> {
        Self::new(workshop, model, vec![Instance::at(&Transform::default())])
    }

    /// One whose copies come and go, up to `room` of them.
    pub fn with_room(workshop: &mut Workshop, model: &Model, room: usize) -> Result<Self> {
        let mut prop = Self::new(workshop, model, vec![Instance::zeroed(); room])?.moving();
        prop.copies.clear();
        Ok(prop)
    }

    /// Copies that there is no room for are left out.
    pub fn set_copies(&mut self, copies: impl IntoIterator<Item = Instance>) {
        self.copies.clear();
        self.copies.extend(copies.into_iter().take(self.uploaded.capacity() / PASSES_IN_FLIGHT));
    }

    pub fn shadowless(self) -> Self {
        Self { casts_shadow: false, ..self }
    }

    pub fn moving(self) -> Self {
        Self { moves: true, ..self }
    }

    /// Uploads the copies that a view `notices`, binds `pipeline`, and says where they are.
    fn prepare(
        &self,
        pipeline: &Pipeline,
        notices: impl Fn(&Sphere) -> bool,
    ) -> Option<Range<u32>> {
        let (world_from_model, mut chosen) = (self.model_matrix(), self.chosen.borrow_mut());
        let seen = |copy: &&Instance| {
            notices(&self.bounds.transformed(&(world_from_model * copy.model_from_copy)))
        };
        chosen.clear();
        chosen.extend(self.copies.iter().filter(seen));
        if chosen.is_empty() {
            return None;
        }
        let fits = self.next_free.get() + chosen.len() <= self.uploaded.capacity();
        let first = if fits { self.next_free.get() } else { 0 };
        self.uploaded.write(first, &chosen);
        self.next_free.set(first + chosen.len());
        self.uniforms.bind();
        pipeline.bind();
        Some(first as u32..self.next_free.get() as u32)
    }

    fn draw(&self, pool: &Pool, pipeline: &Pipeline, glass: bool) {
        let mut batches =
            self.batches.iter().filter(|batch| (batch.kind == Kind::Glass) == glass).peekable();
        if batches.peek().is_some()
            && let Some(copies) = self.prepare(pipeline, |sphere| pool.notices(sphere))
        {
            for batch in batches {
                batch.paint.bind();
                self.vertices.draw(batch.indices.clone(), copies.clone());
            }
        }
    }
}

impl ViewObject for Prop {
    node_in_field!();

    fn update(&mut self, _: &Pool) {
        let world_from_model = self.model_matrix();
        self.uniforms.set(&ObjectBlock {
            world_from_model,
            wear: self.wear,
            emission: self.emission,
        });
    }

    fn shadow_buffer(&self, _: &Pool, view: &ShadowView) {
        if !self.casts_shadow || (self.moves && view.is_kept) {
            return;
        }
        let Some(copies) = self.prepare(&self.shadow, |sphere| view.notices(sphere)) else {
            return;
        };
        for alike in self.batches.chunk_by(|a, b| a.kind == b.kind) {
            if alike[0].kind != Kind::Glass {
                alike[0].paint.bind();
                self.vertices.draw(
                    alike[0].indices.start..alike[alike.len() - 1].indices.end,
                    copies.clone(),
                );
            }
        }
    }

    fn gbuffer(&self, pool: &Pool) {
        self.draw(pool, &self.opaque, false);
    }

    fn oit_buffer(&self, pool: &Pool) {
        self.draw(pool, &self.glass, true);
    }
}
