//! Walls, the dome and rings: translucent shells of light.

use std::f32::consts::FRAC_PI_2;

use anyhow::Result;

use crate::geometry::bounds::Sphere;
use crate::geometry::math::{UP, Vec3, glm, vec2, vec3};
use crate::geometry::mesh::{Mesh, Vertex};
use crate::geometry::primitives::{around_y, cone, torus, tube};
use crate::geometry::transform::Transform;
use crate::gpu::interface::{MagicBlock, RING_THICKNESS};
use crate::gpu::{Inputs, Pipeline, State, Uniforms, VertexArray, shaders};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::Pool;
use crate::view::resource_cache::ResourceCache;

const RING_TEETH: u32 = 8;
/// A radius in pixels.
const SMALL: f32 = 60.0;

/// Each is of radius 1 about y.
#[derive(Clone, Copy)]
pub(crate) enum Form {
    /// From height 0 to 1.
    Wall,
    Dome,
    Ring,
}

pub(crate) struct Magic {
    node: Node,
    pub colour: Vec3,
    /// From 0, gone, to 1, whole. For a ring: from 0, passed, to 1, waiting.
    pub presence: f32,
    bounds: Sphere,
    vertices: VertexArray,
    /// Fewer, for when it is small on the screen.
    distant: Option<VertexArray>,
    uniforms: Uniforms<MagicBlock>,
    pipeline: Pipeline,
}

impl Magic {
    pub(crate) fn new(
        cache: &mut ResourceCache,
        form: Form,
        pose: &Transform,
        colour: Vec3,
    ) -> Result<Self> {
        let (mesh, variant, state) = match form {
            Form::Wall => (wall(), "WALL", State::TRANSLUCENT.two_sided()),
            Form::Dome => (dome(), "DOME", State::TRANSLUCENT.two_sided()),
            Form::Ring => (ring(48, 8), "RING", State::TRANSLUCENT.one_sided()),
        };
        let stages = [shaders::VIEW_MAGIC_VERT, shaders::VIEW_MAGIC_FRAG];
        let pipeline = cache.pipeline(&stages, &[variant], state)?;
        let mut magic = Self::of(cache, &mesh, colour, pipeline);
        magic.distant = matches!(form, Form::Ring).then(|| cache.mesh(&ring(24, 5)));
        magic.place(pose);
        Ok(magic)
    }

    /// A plain glowing shell of any shape.
    pub(crate) fn aura(cache: &mut ResourceCache, mesh: &Mesh, colour: Vec3) -> Result<Self> {
        let stages = [shaders::VIEW_MAGIC_VERT, shaders::VIEW_AURA_FRAG];
        let pipeline = cache.pipeline(&stages, &[], State::TRANSLUCENT.two_sided())?;
        Ok(Self::of(cache, mesh, colour, pipeline))
    }

    fn of(cache: &ResourceCache, mesh: &Mesh, colour: Vec3, pipeline: Pipeline) -> Self {
        Self {
            node: Node::default(),
            colour,
            presence: 1.0,
            bounds: mesh.bounds().sphere(),
            vertices: cache.mesh(mesh),
            distant: None,
            uniforms: Uniforms::zeroed(&cache.gpu),
            pipeline,
        }
    }
}

fn wall() -> Mesh {
    tube(64).transformed(&(glm::translation(&(UP * 0.5)) * glm::scaling(&vec3(1.0, 0.5, 1.0))))
}

fn dome() -> Mesh {
    /// Radians below the equator, so that it meets uneven ground.
    const SKIRT: f32 = 0.15;
    Mesh::grid(48, 14, |uv| {
        let latitude = uv.y * (FRAC_PI_2 + SKIRT) - SKIRT;
        let normal = around_y(uv.x) * latitude.cos().max(0.0) + UP * latitude.sin();
        Vertex { position: normal, normal, uv }
    })
}

/// Its teeth point inward, so that a waiting ring differs from a passed one in shape too.
fn ring(around: u32, across: u32) -> Mesh {
    let mut mesh = torus(RING_THICKNESS, around, across);
    for tooth in (0..RING_TEETH).map(|tooth| tooth as f32 / RING_TEETH as f32) {
        let seat =
            Transform::at(around_y(tooth) * 0.86).turned(tooth * 4.0 * FRAC_PI_2, -FRAC_PI_2, 0.0);
        let spike =
            cone(across - 2).transformed(&seat.stretched(vec3(0.075, 0.09, 0.035)).matrix());
        mesh.append(&spike.with_uv(|_| vec2(tooth, 0.0)));
    }
    mesh
}

impl ViewObject for Magic {
    node_in_field!();

    fn oit_buffer(&self, pool: &Pool, inputs: &dyn Inputs) {
        let world_from_model = self.model_matrix();
        let bounds = self.bounds.transformed(&world_from_model);
        if pool.notices(&bounds) {
            self.uniforms.set(&MagicBlock {
                world_from_model,
                colour: self.colour,
                presence: self.presence,
            });
            self.pipeline.bind(&[inputs, &self.uniforms]);
            let is_small =
                bounds.radius < SMALL * pool.pixel_angle * (bounds.centre - pool.eye()).norm();
            self.distant.as_ref().filter(|_| is_small).unwrap_or(&self.vertices).draw_whole();
        }
    }
}
