//! Walls, domes, rings and beams, which are translucent shells of light; and shells of stained glass.

use std::f32::consts::{FRAC_PI_2, TAU};
use std::rc::Rc;

use bytemuck::{Pod, Zeroable};

use crate::geometry::bounds::Sphere;
use crate::geometry::math::{Mat4, UP, Vec3, glm, lerp, on_circle, vec2, vec3, yaw_and_pitch};
use crate::geometry::mesh::{Mesh, Vertex};
use crate::geometry::primitives::{around_y, sphere, tube};
use crate::geometry::transform::Transform;
use crate::gpu::Attribute::Floats;
use crate::gpu::interface::RING_THICKNESS;
use crate::gpu::{Buffer, DrawList, Gpu, Pipeline, Primitive, State, Stream, VertexArray, shaders};
use crate::view::mesh_pages::VertexFormat;
use crate::view::object::{Movable, Node, ViewObject, node_in_field};
use crate::view::pool::Pool;
use crate::view::resource_cache::ResourceCache;

/// The radii between which view/ring.frag draws on the disc.
const RING_DISC: (f32, f32) = (0.7, 1.23);
/// A shell whose radius on the screen is below this many pixels uses its distant mesh.
const SMALL: f32 = 60.0;

/// The shape of a shell. Each has a radius of 1 about y.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Form {
    /// An open cylinder from height 0 to 1.
    Wall,
    Dome,
    Ring,
    /// A cone that widens from almost a point at height 0 to its full width at 1.
    Beam,
    /// A ball of fire.
    Flare,
    /// A pointed column of stained glass, whose shaft runs from height 0 to 1.
    Spire,
    /// A ball of stained glass.
    Globe,
}

/// A shell's instance data, in the order that view/magic.vert reads it.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
struct MagicInstance {
    world_from_model: Mat4,
    colour: Vec3,
    presence: f32,
    waiting: f32,
}

/// The mesh of a shell. Shells of one form share it, and so are drawn together.
pub(crate) struct Shell {
    bounds: Sphere,
    vertices: VertexArray,
    /// A coarser mesh, for when the shell is small on the screen.
    distant: Option<VertexArray>,
}

impl Shell {
    fn new(gpu: &Gpu, mesh: &Mesh, distant: Option<Mesh>) -> Self {
        let upload = |mesh: &Mesh| {
            let (corners, indices) =
                (Buffer::new(gpu, &mesh.vertices), Buffer::new(gpu, &mesh.indices));
            let attributes =
                [Floats(4), Floats(4), Floats(4), Floats(4), Floats(3), Floats(1), Floats(1)];
            let streams = [
                Stream::vertices(&corners, Vertex::ATTRIBUTES),
                Stream::streamed_instances::<MagicInstance>(&attributes),
            ];
            VertexArray::new(gpu, Primitive::Triangles, &streams, Some(&indices))
        };
        Self {
            bounds: mesh.bounds().sphere(),
            vertices: upload(mesh),
            distant: distant.as_ref().map(upload),
        }
    }

    fn of(gpu: &Gpu, form: Form) -> Self {
        match form {
            Form::Wall => Self::new(gpu, &wall(), None),
            Form::Dome => Self::new(gpu, &dome(), None),
            Form::Ring => Self::new(gpu, &ring(96, 8), Some(ring(32, 4))),
            Form::Beam => Self::new(gpu, &beam(), None),
            Form::Spire => Self::new(gpu, &spire(), None),
            Form::Flare | Form::Globe => Self::new(gpu, &sphere(24), Some(sphere(10))),
        }
    }
}

pub(crate) struct Magic {
    node: Node,
    pub colour: Vec3,
    /// How much of the shell is there, from 0 (gone) to 1 (whole).
    pub presence: f32,
    /// A ring's state, from 0 (passed) to 1 (waiting). For a beam, 1 keeps its strength to its end. For stained
    /// glass it is the bits of the pigments.
    pub waiting: f32,
    shell: Rc<Shell>,
    pipeline: Pipeline,
}

impl Magic {
    pub(crate) fn new(
        cache: &mut ResourceCache,
        form: Form,
        pose: &Transform,
        colour: Vec3,
    ) -> Self {
        let (fragment, variant): (_, &[&str]) = match form {
            Form::Wall => (shaders::VIEW_MAGIC_FRAG, &[]),
            Form::Dome => (shaders::VIEW_MAGIC_FRAG, &["DOME"]),
            Form::Ring => (shaders::VIEW_RING_FRAG, &[]),
            Form::Beam => (shaders::VIEW_BEAM_FRAG, &[]),
            Form::Flare => (shaders::VIEW_AURA_FRAG, &[]),
            Form::Spire | Form::Globe => (shaders::VIEW_STAIN_FRAG, &[]),
        };
        let stages = [shaders::VIEW_MAGIC_VERT, fragment];
        let pipeline = cache.pipeline(&stages, variant, State::TRANSLUCENT.two_sided());
        let shell =
            cache.shells.entry(form).or_insert_with(|| Rc::new(Shell::of(&cache.gpu, form)));
        let mut magic = Self::of(shell.clone(), colour, pipeline);
        magic.place(pose);
        magic
    }

    /// Creates a plain glowing shell of any shape.
    pub(crate) fn aura(cache: &mut ResourceCache, mesh: &Mesh, colour: Vec3) -> Self {
        let stages = [shaders::VIEW_MAGIC_VERT, shaders::VIEW_AURA_FRAG];
        let pipeline = cache.pipeline(&stages, &[], State::TRANSLUCENT.two_sided());
        Self::of(Rc::new(Shell::new(&cache.gpu, mesh, None)), colour, pipeline)
    }

    fn of(shell: Rc<Shell>, colour: Vec3, pipeline: Pipeline) -> Self {
        Self { node: Node::default(), colour, presence: 1.0, waiting: 1.0, shell, pipeline }
    }
}

fn wall() -> Mesh {
    tube(64).transformed(&(glm::translation(&(UP * 0.5)) * glm::scaling(&vec3(1.0, 0.5, 1.0))))
}

fn beam() -> Mesh {
    const NARROWEST: f32 = 0.06;
    Mesh::surface(20, 8, |uv| around_y(uv.x) * lerp(NARROWEST, 1.0, uv.y) + UP * uv.y)
}

fn spire() -> Mesh {
    Mesh::surface(12, 2, |uv| {
        let (radius, height) = [(1.0, 0.0), (1.0, 1.0), (0.0, 1.2)][(uv.y * 2.0).round() as usize];
        around_y(uv.x) * radius + UP * height
    })
}

/// Returns the pose of a ring or a beam whose y lies along `axis`.
pub(crate) fn pose_along(position: Vec3, axis: Vec3) -> Transform {
    let (yaw, pitch) = yaw_and_pitch(axis);
    Transform::at(position).turned(yaw, pitch - FRAC_PI_2, 0.0)
}

fn dome() -> Mesh {
    /// The dome reaches this many radians below its equator, so that it meets uneven ground.
    const SKIRT: f32 = 0.15;
    Mesh::grid(48, 14, |uv| {
        let latitude = uv.y * (FRAC_PI_2 + SKIRT) - SKIRT;
        let normal = around_y(uv.x) * latitude.cos().max(0.0) + UP * latitude.sin();
        Vertex { position: normal, normal, uv }
    })
}

/// Builds a disc with a hole, and a tube round its middle. view/ring.frag says how their uvs differ.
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

impl Movable for Magic {}

impl ViewObject for Magic {
    node_in_field!();

    fn oit_buffer(&self, pool: &Pool, draws: &mut DrawList) {
        let world_from_model = self.model_matrix();
        let Shell { bounds, vertices, distant } = &*self.shell;
        let bounds = bounds.transformed(&world_from_model);
        if pool.notices(&bounds) {
            let Self { colour, presence, waiting, .. } = *self;
            let instance = draws.stream(
                [MagicInstance { world_from_model, colour, presence, waiting }].into_iter(),
            );
            let is_small =
                bounds.radius < SMALL * pool.pixel_angle * (bounds.centre - pool.eye()).norm();
            let vertices = distant.as_ref().filter(|_| is_small).unwrap_or(vertices);
            draws.add(&self.pipeline, &[], vertices, vertices.all_indices(), instance);
        }
    }
}
