//! The sea, from below the eye out to the horizon.

use std::f32::consts::TAU;
use std::rc::Rc;

use anyhow::Result;

use crate::game::world::World;
use crate::game::world::island::WELL_RADIUS;
use crate::geometry::math::{UP, Vec2, lift, on_circle, vec2};
use crate::geometry::mesh::{Mesh, Vertex};
use crate::gpu::interface::{SEA_ABYSS, SEA_ALOFT, SEA_CHART_SIZE, SeaBlock};
use crate::gpu::{
    Filter, Format, Inputs, Pipeline, Sampler, Source, State, Texture, Uniforms, VertexArray,
    shaders,
};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::Pool;
use crate::view::resource_cache::{ResourceCache, ScreenShader};

const SPOKES: u32 = 56;
const RINGS: u32 = 26;
/// Metres: as far as the swell moves the mesh, and where the fog has long since closed.
const SWELL_REACH: f32 = 64.0;
const HORIZON: f32 = 30_000.0;
const CHART_TEXELS: u32 = 320;

pub(crate) struct Sea {
    node: Node,
    well: Vec2,
    vertices: VertexArray,
    ripples: Rc<Texture>,
    /// The depth of the water round the nearer islands, for the reflection pass.
    pub depths: Rc<Texture>,
    uniforms: Uniforms<SeaBlock>,
    from_aloft: Pipeline,
    surface: Pipeline,
    ceiling: Pipeline,
    underwater: ScreenShader,
}

impl Sea {
    pub(crate) fn new(cache: &mut ResourceCache, world: &World) -> Result<Self> {
        let mesh = Mesh::grid(SPOKES, RINGS + 1, |uv| {
            let ring = uv.y * (RINGS + 1) as f32 / RINGS as f32;
            let radius = if uv.y < 1.0 { SWELL_REACH * ring.powf(1.7) } else { HORIZON };
            Vertex { position: lift(on_circle(uv.x.fract() * TAU) * radius, 0.0), normal: UP, uv }
        });
        let mut side = |fragment: Source, variant: &[&'static str]| {
            cache.pipeline(
                &[shaders::VIEW_SEA_VERT, fragment],
                variant,
                State::TRANSLUCENT.two_sided(),
            )
        };
        Ok(Self {
            node: Node::default(),
            well: world.landmarks.well,
            from_aloft: side(shaders::VIEW_SEA_FRAG, &["ALOFT"])?,
            surface: side(shaders::VIEW_SEA_FRAG, &[])?,
            ceiling: side(shaders::VIEW_SEA_CEILING_FRAG, &[])?,
            vertices: cache.mesh(&mesh),
            ripples: cache.data_texture("water.png")?,
            depths: Texture::flat(&cache.gpu, [CHART_TEXELS; 2], Format::R8, Filter::Linear)
                .filled(&depths(world))
                .into(),
            uniforms: Uniforms::new(
                &cache.gpu,
                &SeaBlock { hole: world.landmarks.well.push(WELL_RADIUS + 0.2) },
            ),

            underwater: cache.screen_shader(shaders::VIEW_UNDERWATER_FRAG, &[], State::OVERLAY)?,
        })
    }

    fn draw(&self, pipeline: &Pipeline, inputs: &dyn Inputs) {
        pipeline.bind(&[inputs, &self.uniforms, &(Sampler::WaterMap, &*self.ripples)]);
        self.vertices.draw_whole();
    }
}

fn depths(world: &World) -> Vec<u8> {
    let sound = |index: u32| {
        let texel = vec2(index % CHART_TEXELS, index / CHART_TEXELS).cast::<f32>();
        let place = (texel.add_scalar(0.5) / CHART_TEXELS as f32).add_scalar(-0.5) * SEA_CHART_SIZE;
        // The rim stands for all that lies beyond it.
        let is_rim = texel.min() == 0.0 || texel.max() == (CHART_TEXELS - 1) as f32;
        if is_rim { u8::MAX } else { (-world.terrain.height(place) / SEA_ABYSS * 255.0) as u8 }
    };
    (0..CHART_TEXELS * CHART_TEXELS).map(sound).collect()
}

impl ViewObject for Sea {
    node_in_field!();

    fn oit_first_layer(&self, _: &Pool, inputs: &dyn Inputs) {
        self.draw(&self.from_aloft, inputs);
    }

    fn oit_buffer(&self, pool: &Pool, inputs: &dyn Inputs) {
        match pool.eye().y {
            _ if pool.reserves_first_layer() => {}
            SEA_ALOFT.. => self.draw(&self.from_aloft, inputs),
            ..=0.0 => self.draw(&self.ceiling, inputs),
            _ => self.draw(&self.surface, inputs),
        }
    }

    fn oit_blend(&self, pool: &Pool, inputs: &dyn Inputs) {
        if pool.eye().y < 0.0 && (pool.eye().xz() - self.well).norm() > WELL_RADIUS {
            self.underwater.draw(&[inputs]);
        }
    }
}
