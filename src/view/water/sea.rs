//! The sea, from below the eye out to the horizon.

use std::f32::consts::TAU;
use std::rc::Rc;

use anyhow::Result;

use super::wake::Wake;
use crate::game::world::island::WELL_RADIUS;
use crate::game::world::terrain::Heights;
use crate::geometry::math::{UP, Vec2, Vec3, on_circle, vec2};
use crate::geometry::mesh::{Mesh, Vertex};
use crate::gpu::Attribute::Floats;
use crate::gpu::interface::{SEA_ABYSS, SEA_ALOFT, SEA_MESH_REACH, SeaBlock};
use crate::gpu::{
    Buffer, DrawList, Filter, Format, Gpu, Inputs, Pipeline, Primitive, Sampler, Source, State,
    Stream, Texture, VertexArray, shaders,
};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::Pool;
use crate::view::resource_cache::{ResourceCache, ScreenShader};

/// The number of spokes in the sea's mesh, at detail 1.
const SPOKES: f32 = 112.0;
/// The number of rings in the sea's mesh, at detail 1.
const RINGS: f32 = 52.0;
/// Rings are about evenly spaced within this many metres.
const INNER_RADIUS: f32 = 4.0;
/// The radius of the outermost ring, in metres. The fog has closed long before it.
const HORIZON: f32 = 30_000.0;
/// The side of a texel of the depth chart, in metres.
const CHART_TEXEL: f32 = 2.0;

/// The depth of the water round the islands, in a square about the origin.
pub(crate) struct Chart {
    texels: u32,
    depths: Vec<f32>,
}

pub(crate) struct Sea {
    node: Node,
    pub wake: Wake,
    /// The place of the well, where the sea has a hole to keep it dry.
    well: Option<Vec2>,
    near_mesh: VertexArray,
    /// A coarse mesh for high views, from which the sea looks flat.
    flat_mesh: VertexArray,
    ripples: Rc<Texture>,
    depths: Texture,
    from_aloft: Pipeline,
    surface: Pipeline,
    ceiling: Pipeline,
    motion: Pipeline,
    underwater: ScreenShader,
}

impl Sea {
    pub(crate) fn new(
        cache: &mut ResourceCache,
        chart: &Chart,
        well: Option<Vec2>,
    ) -> Result<Self> {
        let (gpu, detail) = (cache.gpu.clone(), cache.quality.detail);
        let mut side = |fragment: Source, variant: &[&'static str]| {
            cache.pipeline(
                &[shaders::VIEW_SEA_VERT, fragment],
                variant,
                State::TRANSLUCENT.two_sided(),
            )
        };
        Ok(Self {
            node: Node::default(),
            well,
            from_aloft: side(shaders::VIEW_SEA_FRAG, &["ALOFT"]),
            surface: side(shaders::VIEW_SEA_FRAG, &[]),
            ceiling: side(shaders::VIEW_SEA_CEILING_FRAG, &[]),
            motion: cache.pipeline(
                &[shaders::VIEW_SEA_VERT, shaders::VIEW_MOTION_ONLY_FRAG],
                &[],
                State::OPAQUE.two_sided(),
            ),
            wake: Wake::default(),
            near_mesh: rings(
                &gpu,
                (SPOKES * detail) as u32,
                (RINGS * detail) as u32,
                SEA_MESH_REACH * detail,
            ),
            flat_mesh: rings(&gpu, SPOKES as u32 / 2, 1, SEA_MESH_REACH),
            ripples: cache.data_texture("water.png")?,
            depths: Texture::flat(&gpu, [chart.texels; 2], Format::R32F, Filter::Linear)
                .filled(&chart.depths),
            underwater: cache.screen_shader(shaders::VIEW_UNDERWATER_FRAG, &[], State::OVERLAY),
        })
    }

    fn add(&self, pool: &Pool, pipeline: &Pipeline, draws: &mut DrawList) {
        let block = SeaBlock {
            wake: self.wake.points(pool.params.seconds),
            hole: self.well.map_or(-Vec3::z(), |well| well.push(WELL_RADIUS + 0.2)),
            chart_scale: 1.0 / (self.depths.size()[0] as f32 * CHART_TEXEL),
        };
        let inputs: [&dyn Inputs; _] =
            [&block, &(Sampler::WaterMap, &*self.ripples), &(Sampler::SeaDepths, &self.depths)];
        let mesh = if pool.eye().y < SEA_ALOFT { &self.near_mesh } else { &self.flat_mesh };
        draws.add_whole(pipeline, &inputs, mesh);
    }
}

/// Builds rings that grow by a constant ratio out to `reach`, and one more at the horizon. Each vertex holds
/// its x and z, and the metres to the next ring.
fn rings(gpu: &Gpu, spokes: u32, count: u32, reach: f32) -> VertexArray {
    let growth = (1.0 + reach / INNER_RADIUS).ln() / count as f32;
    let mesh = Mesh::grid(spokes, count + 1, |uv| {
        let ring = uv.y * (count + 1) as f32;
        let radius = if uv.y < 1.0 { INNER_RADIUS * (ring * growth).exp_m1() } else { HORIZON };
        let place = on_circle(uv.x.fract() * TAU) * radius;
        Vertex { position: place.push((radius + INNER_RADIUS) * growth), normal: UP, uv }
    });
    let vertices: Vec<Vec3> = mesh.vertices.iter().map(|vertex| vertex.position).collect();
    let (vertices, indices) = (Buffer::new(gpu, &vertices), Buffer::new(gpu, &mesh.indices));
    VertexArray::new(
        gpu,
        Primitive::Triangles,
        &[Stream::vertices(&vertices, &[Floats(3)])],
        Some(&indices),
    )
}

impl Chart {
    /// Charts the depths of a square that is `side` metres across.
    pub fn of(land: &impl Heights, side: f32) -> Self {
        let texels = (side / CHART_TEXEL) as u32;
        let sound = |index: u32| {
            let texel = vec2(index % texels, index / texels).cast::<f32>();
            let place = (texel.add_scalar(0.5) / texels as f32).add_scalar(-0.5) * side;
            // The rim stands for all that lies beyond it.
            let is_rim = texel.min() == 0.0 || texel.max() == (texels - 1) as f32;
            if is_rim { SEA_ABYSS } else { SEA_ABYSS.min(-land.height(place)) }
        };
        Self { texels, depths: (0..texels * texels).map(sound).collect() }
    }
}

impl ViewObject for Sea {
    node_in_field!();

    fn translucent_motion(&self, pool: &Pool, draws: &mut DrawList) {
        if pool.eye().y > 0.0 {
            self.add(pool, &self.motion, draws);
        }
    }

    fn oit_first_layer(&self, pool: &Pool, draws: &mut DrawList) {
        self.add(pool, &self.from_aloft, draws);
    }

    fn oit_buffer(&self, pool: &Pool, draws: &mut DrawList) {
        match pool.eye().y {
            _ if pool.reserves_first_layer() => {}
            _ if pool.has_plain_sea() => self.add(pool, &self.from_aloft, draws),
            ..=0.0 => self.add(pool, &self.ceiling, draws),
            _ => self.add(pool, &self.surface, draws),
        }
    }

    fn oit_blend(&self, pool: &Pool, inputs: &dyn Inputs) {
        if pool.eye().y < 0.0
            && self.well.is_none_or(|well| (pool.eye().xz() - well).norm() > WELL_RADIUS)
        {
            self.underwater.draw(&[inputs]);
        }
    }
}
