//! Point lights. Each is drawn as the sphere that it reaches.

use std::f32::consts::TAU;

use anyhow::Result;
use bytemuck::{Pod, Zeroable};

use crate::game::world::terrain::Terrain;
use crate::geometry::bounds::Sphere;
use crate::geometry::math::{Vec2, Vec3, on_circle};
use crate::geometry::primitives::sphere;
use crate::gpu::Attribute::Floats;
use crate::gpu::{
    Blend, Buffer, Cull, Depth, Inputs, Pipeline, Primitive, State, Stream, VertexArray, shaders,
};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::Pool;
use crate::view::resource_cache::ResourceCache;

const MAX_LAMPS: usize = 256;
/// The faces of a coarse sphere lie within the true one; this much more covers all that shows.
const HULL_MARGIN: f32 = 1.02;
/// After exposure, a lamp that is dimmer than this is not worth its pixels.
const FAINTEST: f32 = 0.02;

#[repr(C)]
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
pub(crate) struct Lamp {
    pub position: Vec3,
    /// Metres.
    pub reach: f32,
    pub colour: Vec3,
    /// The height below which there is nothing to light. The sphere is cut off there.
    pub floor: f32,
}

impl Lamp {
    pub fn new(position: Vec3, reach: f32, colour: Vec3) -> Self {
        Self { position, reach, colour, floor: position.y - 2.0 * reach }
    }

    /// For one that stands on the land, and would otherwise cost pixels for all that is beneath it.
    pub fn over_land(self, terrain: &Terrain) -> Self {
        /// Metres, for hollows between the places that are tried.
        const SPARE: f32 = 0.35;
        let around = (0..12).map(|step| on_circle(step as f32 * TAU / 12.0) * self.reach);
        let heights =
            around.chain([Vec2::zeros()]).map(|offset| terrain.height(self.position.xz() + offset));
        Self { floor: heights.fold(f32::MAX, f32::min) - SPARE, ..self }
    }
}

pub(crate) struct Lamps {
    node: Node,
    /// Those that shine in the next frame.
    pub lit: Vec<Lamp>,
    uploaded: Buffer<Lamp>,
    vertices: VertexArray,
    indices: u32,
    pipeline: Pipeline,
}

impl Lamps {
    pub fn new(cache: &mut ResourceCache) -> Result<Self> {
        let (gpu, hull) = (cache.gpu.clone(), sphere(12));
        let corners: Vec<Vec3> =
            hull.vertices.iter().map(|vertex| vertex.position * HULL_MARGIN).collect();
        let (corners, indices) = (Buffer::new(&gpu, &corners), Buffer::new(&gpu, &hull.indices));
        let uploaded = Buffer::with_capacity(&gpu, MAX_LAMPS);
        let streams = [
            Stream::vertices(&corners, &[Floats(3)]),
            Stream::instances(&uploaded, &[Floats(4); 2]),
        ];
        // The far side of the sphere is drawn, so that it works from within too.
        let state =
            State { depth: Depth::Behind, blend: Blend::Add, cull: Cull::Front, ..State::SCREEN };
        Ok(Self {
            node: Node::default(),
            lit: Vec::with_capacity(MAX_LAMPS),
            vertices: VertexArray::new(&gpu, Primitive::Triangles, &streams, Some(&indices)),
            uploaded,
            indices: hull.indices.len() as u32,
            pipeline: cache.pipeline(
                &[shaders::VIEW_LAMP_VERT, shaders::VIEW_LAMP_FRAG],
                &[],
                state,
            )?,
        })
    }
}

impl ViewObject for Lamps {
    node_in_field!();

    fn update(&mut self, pool: &Pool) {
        self.lit.retain(|lamp| {
            lamp.colour.max() * pool.params.daylight.exposure > FAINTEST
                && pool.notices(&Sphere { centre: lamp.position, radius: lamp.reach })
        });
        self.lit.truncate(MAX_LAMPS);
        self.uploaded.write(0, &self.lit);
    }

    fn illuminate(&self, _: &Pool, inputs: &dyn Inputs) {
        self.pipeline.bind(&[inputs]);
        self.vertices.draw(0..self.indices, 0..self.lit.len() as u32);
    }
}
