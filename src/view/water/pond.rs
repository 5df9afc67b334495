//! A pond, a lake or a waterfall.

use std::rc::Rc;

use anyhow::Result;

use crate::geometry::bounds::{Circle, Sphere};
use crate::geometry::math::{UP, Vec2, Vec3, lerp, lift, ramp, vec2};
use crate::geometry::mesh::Mesh;
use crate::geometry::primitives::around_y;
use crate::gpu::{DrawList, Pipeline, Sampler, Source, State, Texture, VertexArray, shaders};
use crate::physics::GRAVITY;
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::Pool;
use crate::view::resource_cache::ResourceCache;

const CORNERS: u32 = 20;
/// The speed of the water before it falls, in m/s.
const STREAM_SPEED: f32 = 3.0;
/// A waterfall's half width at the top and at the foot, as shares of its height.
const FALL_WIDTHS: (f32, f32) = (0.17, 0.265);

pub(crate) struct Pond {
    node: Node,
    bounds: Sphere,
    vertices: VertexArray,
    ripples: Rc<Texture>,
    pipeline: Pipeline,
}

impl Pond {
    pub(crate) fn new(cache: &mut ResourceCache, pond: Circle, level: f32) -> Result<Self> {
        // The water is wider than the pond, so that it runs on under the bank.
        let bounds = Sphere { centre: lift(pond.centre, level), radius: pond.radius + 0.9 };
        let corner = |index: u32| {
            let outward = around_y(index as f32 / CORNERS as f32);
            (bounds.centre + outward * bounds.radius, outward.xz() / 2.0 + Vec2::repeat(0.5))
        };
        let mut mesh = Mesh::default();
        mesh.add_polygon(&(0..CORNERS).map(corner).collect::<Vec<_>>());
        Self::of(cache, &mesh, bounds, shaders::VIEW_POND_FRAG)
    }

    /// Creates the water of a board. The texture coordinates of `mesh` are in cells.
    pub(crate) fn on_board(cache: &mut ResourceCache, mesh: &Mesh) -> Result<Self> {
        Self::of(cache, mesh, mesh.bounds().sphere(), shaders::VIEW_BOARD_POND_FRAG)
    }

    /// Creates a waterfall that runs along `line`.
    pub(crate) fn falling(cache: &mut ResourceCache, line: &[Vec3]) -> Result<Self> {
        let (first, last) = (line[0], line[line.len() - 1]);
        let (side, mut seconds) = ((last - first).cross(&UP).normalize(), vec![0.0]);
        for pair in line.windows(2) {
            let speed = (STREAM_SPEED.powi(2)
                + 2.0 * GRAVITY * (first.y - (pair[0].y + pair[1].y) / 2.0).max(0.0))
            .sqrt();
            seconds.push(seconds[seconds.len() - 1] + (pair[1] - pair[0]).norm() / speed);
        }
        let index = |share: f32| (share * (line.len() - 1) as f32).round() as usize;
        let sheet = Mesh::surface(4, line.len() as u32 - 1, |uv| {
            let (point, across) = (line[index(uv.y)], 2.0 * uv.x - 1.0);
            let fallen = ramp(first.y, last.y, point.y);
            point + side * across * lerp(FALL_WIDTHS.0, FALL_WIDTHS.1, fallen) * (first.y - last.y)
                - UP.cross(&side) * across * across * fallen
        });
        let sheet =
            sheet.with_uv(|vertex| vec2(2.0 * vertex.uv.x - 1.0, seconds[index(vertex.uv.y)]));
        let mut fall =
            Self::of(cache, &sheet, sheet.bounds().sphere(), shaders::VIEW_WATERFALL_FRAG)?;
        (fall.ripples, fall.pipeline.state) =
            (cache.data_texture("noise.png")?, State::TRANSLUCENT.two_sided());
        Ok(fall)
    }

    fn of(cache: &mut ResourceCache, mesh: &Mesh, bounds: Sphere, surface: Source) -> Result<Self> {
        let stages = [shaders::VIEW_LAND_VERT, surface];
        Ok(Self {
            node: Node::default(),
            bounds,
            vertices: cache.mesh(mesh),
            ripples: cache.data_texture("water.png")?,
            pipeline: cache.pipeline(&stages, &[], State::TRANSLUCENT),
        })
    }
}

impl ViewObject for Pond {
    node_in_field!();

    fn oit_buffer(&self, pool: &Pool, draws: &mut DrawList) {
        if pool.notices(&self.bounds) {
            let maps = [Sampler::WaterMap, Sampler::NoiseMap].map(|name| (name, &*self.ripples));
            draws.add_whole(&self.pipeline, &[&maps[0], &maps[1]], &self.vertices);
        }
    }
}
