//! A pond.

use std::rc::Rc;

use anyhow::Result;

use crate::game::world::island::POND_LEVEL;
use crate::geometry::bounds::{Circle, Sphere};
use crate::geometry::math::{Vec2, lift};
use crate::geometry::mesh::Mesh;
use crate::geometry::primitives::around_y;
use crate::gpu::{Inputs, Pipeline, Sampler, Source, State, Texture, VertexArray, shaders};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::Pool;
use crate::view::resource_cache::ResourceCache;

const CORNERS: u32 = 20;

pub(crate) struct Pond {
    node: Node,
    bounds: Sphere,
    vertices: VertexArray,
    ripples: Rc<Texture>,
    pipeline: Pipeline,
}

impl Pond {
    pub(crate) fn new(cache: &mut ResourceCache, pond: Circle) -> Result<Self> {
        // It runs on under the bank.
        let bounds = Sphere { centre: lift(pond.centre, POND_LEVEL), radius: pond.radius + 0.9 };
        let corner = |index: u32| {
            let outward = around_y(index as f32 / CORNERS as f32);
            (bounds.centre + outward * bounds.radius, outward.xz() / 2.0 + Vec2::repeat(0.5))
        };
        let mut mesh = Mesh::default();
        mesh.add_polygon(&(0..CORNERS).map(corner).collect::<Vec<_>>());
        Self::of(cache, &mesh, bounds, shaders::VIEW_POND_FRAG)
    }

    /// The texture coordinates of `mesh` are in cells.
    pub(crate) fn on_board(cache: &mut ResourceCache, mesh: &Mesh) -> Result<Self> {
        Self::of(cache, mesh, mesh.bounds().sphere(), shaders::VIEW_BOARD_POND_FRAG)
    }

    fn of(cache: &mut ResourceCache, mesh: &Mesh, bounds: Sphere, surface: Source) -> Result<Self> {
        let stages = [shaders::VIEW_LAND_VERT, surface];
        Ok(Self {
            node: Node::default(),
            bounds,
            vertices: cache.mesh(mesh),
            ripples: cache.data_texture("water.png")?,
            pipeline: cache.pipeline(&stages, &[], State::TRANSLUCENT)?,
        })
    }
}

impl ViewObject for Pond {
    node_in_field!();

    fn oit_buffer(&self, pool: &Pool, inputs: &dyn Inputs) {
        if pool.notices(&self.bounds) {
            self.pipeline.bind(&[inputs, &(Sampler::WaterMap, &*self.ripples)]);
            self.vertices.draw_whole();
        }
    }
}
