//! Walls, domes, rings and beams: translucent shells of light.

use std::f32::consts::{FRAC_PI_2, TAU};

use crate::geometry::bounds::Sphere;
use crate::geometry::math::{UP, Vec3, glm, lerp, on_circle, vec2, vec3, yaw_and_pitch};
use crate::geometry::mesh::{Mesh, Vertex};
use crate::geometry::primitives::{around_y, tube};
use crate::geometry::transform::Transform;
use crate::gpu::interface::{MagicBlock, RING_THICKNESS};
use crate::gpu::{DrawList, Pipeline, State, VertexArray, shaders};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::Pool;
use crate::view::resource_cache::ResourceCache;

/// The radii between which view/ring.frag draws on the disc.
const RING_DISC: (f32, f32) = (0.7, 1.23);
/// A radius in pixels.
const SMALL: f32 = 60.0;

/// Each is of radius 1 about y.
#[derive(Clone, Copy)]
pub(crate) enum Form {
    /// From height 0 to 1.
    Wall,
    Dome,
    Ring,
    /// From a point at height 0 to its full width at 1.
    Beam,
}

pub(crate) struct Magic {
    node: Node,
    pub colour: Vec3,
    /// From 0, gone, to 1, whole.
    pub presence: f32,
    /// For a ring: from 0, passed, to 1, waiting.
    pub waiting: f32,
    bounds: Sphere,
    vertices: VertexArray,
    /// Fewer, for when it is small on the screen.
    distant: Option<VertexArray>,
    pipeline: Pipeline,
}

impl Magic {
    pub(crate) fn new(
        cache: &mut ResourceCache,
        form: Form,
        pose: &Transform,
        colour: Vec3,
    ) -> Self {
        let (mesh, fragment, variant): (_, _, &[&str]) = match form {
            Form::Wall => (wall(), shaders::VIEW_MAGIC_FRAG, &[]),
            Form::Dome => (dome(), shaders::VIEW_MAGIC_FRAG, &["DOME"]),
            Form::Ring => (ring(96, 8), shaders::VIEW_RING_FRAG, &[]),
            Form::Beam => (beam(), shaders::VIEW_BEAM_FRAG, &[]),
        };
        let stages = [shaders::VIEW_MAGIC_VERT, fragment];
        let pipeline = cache.pipeline(&stages, variant, State::TRANSLUCENT.two_sided());
        let mut magic = Self::of(cache, &mesh, colour, pipeline);
        magic.distant = matches!(form, Form::Ring).then(|| cache.mesh(&ring(32, 4)));
        magic.place(pose);
        magic
    }

    /// A plain glowing shell of any shape.
    pub(crate) fn aura(cache: &mut ResourceCache, mesh: &Mesh, colour: Vec3) -> Self {
        let stages = [shaders::VIEW_MAGIC_VERT, shaders::VIEW_AURA_FRAG];
        let pipeline = cache.pipeline(&stages, &[], State::TRANSLUCENT.two_sided());
        Self::of(cache, mesh, colour, pipeline)
    }

    fn of(cache: &ResourceCache, mesh: &Mesh, colour: Vec3, pipeline: Pipeline) -> Self {
        Self {
            node: Node::default(),
            colour,
            presence: 1.0,
            waiting: 1.0,
            bounds: mesh.bounds().sphere(),
            vertices: cache.mesh(mesh),
            distant: None,
            pipeline,
        }
    }
}

fn wall() -> Mesh {
    tube(64).transformed(&(glm::translation(&(UP * 0.5)) * glm::scaling(&vec3(1.0, 0.5, 1.0))))
}

fn beam() -> Mesh {
    const NARROWEST: f32 = 0.06;
    Mesh::surface(20, 8, |uv| around_y(uv.x) * lerp(NARROWEST, 1.0, uv.y) + UP * uv.y)
}

/// That of a ring or a beam whose y lies along `axis`.
pub(crate) fn pose_along(position: Vec3, axis: Vec3) -> Transform {
    let (yaw, pitch) = yaw_and_pitch(axis);
    Transform::at(position).turned(yaw, pitch - FRAC_PI_2, 0.0)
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

/// A disc with a hole, and a tube round its middle. view/ring.frag says how their uv differ.
fn ring(around: u32, across: u32) -> Mesh {
    let mut mesh = Mesh::grid(around, 1, |uv| {
        let radius = lerp(RING_DISC.0, RING_DISC.1, uv.y);
        Vertex { position: around_y(uv.x) * radius, normal: UP, uv: vec2(uv.x, radius) }
    });
    mesh.append(&Mesh::grid(around, across, |uv| {
        let (outward, turned) = (around_y(uv.x), on_circle(uv.y * TAU));
        let normal = outward * turned.x + UP * turned.y;
        Vertex { position: outward + normal * RING_THICKNESS, normal, uv: vec2(uv.x, uv.y - 2.0) }
    }));
    mesh
}

impl ViewObject for Magic {
    node_in_field!();

    fn oit_buffer(&self, pool: &Pool, draws: &mut DrawList) {
        let world_from_model = self.model_matrix();
        let bounds = self.bounds.transformed(&world_from_model);
        if pool.notices(&bounds) {
            let block = MagicBlock {
                world_from_model,
                colour: self.colour,
                presence: self.presence,
                waiting: self.waiting,
            };
            let is_small =
                bounds.radius < SMALL * pool.pixel_angle * (bounds.centre - pool.eye()).norm();
            let vertices = self.distant.as_ref().filter(|_| is_small).unwrap_or(&self.vertices);
            draws.add_whole(&self.pipeline, &[&block], vertices);
        }
    }
}
