//! A pond, a lake or a waterfall.

use std::rc::Rc;

use anyhow::Result;

use crate::geometry::bounds::{Circle, Sphere};
use crate::geometry::math::{UP, Vec2, Vec3, lerp, lift, ramp, vec2, vec3};
use crate::geometry::mesh::{Mesh, Vertex};
use crate::geometry::primitives::around_y;
use crate::gpu::{DrawList, Pipeline, Sampler, Source, State, Texture, VertexArray, shaders};
use crate::physics::GRAVITY;
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::Pool;
use crate::view::resource_cache::ResourceCache;

const CORNERS: u32 = 20;
/// The number of puffs of mist along the foot of a waterfall.
const PUFFS: u32 = 11;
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
        Self::of_noise(
            cache,
            &sheet,
            sheet.bounds().sphere(),
            [shaders::VIEW_LAND_VERT, shaders::VIEW_WATERFALL_FRAG],
        )
    }

    /// Creates the foam and the mist where the waterfall along `line` lands.
    pub(crate) fn spray(cache: &mut ResourceCache, line: &[Vec3]) -> Result<Self> {
        let (first, last) = (line[0], line[line.len() - 1]);
        let (foot, half_width) =
            (lift(last.xz(), last.y.max(0.0) + 0.25), FALL_WIDTHS.1 * (first.y - last.y));
        let (side, mut mesh) = ((last - first).cross(&UP).normalize(), Mesh::default());
        // view/spray.vert says what a vertex holds. The foam comes first, with a phase of 0.
        for puff in 0..=PUFFS {
            let along = if puff == 0 { 0.0 } else { 2.0 * puff as f32 / (PUFFS + 1) as f32 - 1.0 };
            let (position, normal) = (
                foot + side * along * half_width,
                vec3(half_width, (puff as f32 * 0.618).fract(), 0.0),
            );
            let corners = [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]].map(|uv| Vertex {
                position,
                normal,
                uv: uv.into(),
            });
            mesh.append(&Mesh { vertices: corners.into(), indices: vec![0, 1, 2, 0, 2, 3] });
        }
        let bounds = Sphere { centre: foot, radius: 3.0 * half_width };
        Self::of_noise(cache, &mesh, bounds, [shaders::VIEW_SPRAY_VERT, shaders::VIEW_SPRAY_FRAG])
    }

    /// Creates water that is seen from both sides, and whose shader reads the map of noise.
    fn of_noise(
        cache: &mut ResourceCache,
        mesh: &Mesh,
        bounds: Sphere,
        stages: [Source; 2],
    ) -> Result<Self> {
        Ok(Self {
            node: Node::default(),
            bounds,
            vertices: cache.mesh(mesh),
            ripples: cache.data_texture("noise.png")?,
            pipeline: cache.pipeline(&stages, &[], State::TRANSLUCENT.two_sided()),
        })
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
