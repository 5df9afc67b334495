//! The firm ground of an island, out to where the sea hides it.

use std::f32::consts::TAU;
use std::ops::Range;
use std::rc::Rc;

use anyhow::Result;

use super::ground::Ground;
use super::object::{Node, ViewObject, node_in_field};
use super::pool::{Pool, ShadowView};
use super::workshop::Workshop;
use crate::game::world::island::{Island, Relief, SHELF_WIDTH};
use crate::game::world::{WELL_PLACE, WELL_RADIUS};
use crate::geometry::bounds::Sphere;
use crate::geometry::math::{Vec2, lift, on_circle, ramp, smoothstep, vec3};
use crate::geometry::mesh::{Mesh, Vertex};
use crate::gpu::{Pipeline, State, VertexArray, shaders};

/// The mesh is rings about the centre. Each level of detail leaves out every other ring and spoke.
const SPOKES: u32 = 96;
const RINGS_ASHORE: u32 = 40;
const RINGS_AT_SEA: u32 = 12;
const LEVELS: u32 = 3;
/// A level will do while its triangles span less than this angle.
const COARSEST_ANGLE: f32 = 0.034;
/// Where soft ground takes over, the land is left out above this height, and dips beneath it.
pub(super) const SOFT_ABOVE: f32 = -0.3;
const DIP: f32 = 0.1;

pub(crate) struct Land {
    node: Node,
    ground: Rc<Ground>,
    bounds: Sphere,
    shift: Vec2,
    vertices: VertexArray,
    levels: Vec<Range<u32>>,
    shadow: Pipeline,
    opaque: Pipeline,
}

impl Land {
    /// With `is_soft`, only the sea floor round the island.
    pub(super) fn new(workshop: &mut Workshop, ground: Rc<Ground>, is_soft: bool) -> Result<Self> {
        let mut mesh =
            Mesh::grid(SPOKES, RINGS_ASHORE + RINGS_AT_SEA, |uv| vertex(&ground.island, uv));
        let wanted = |corners: &[u32; 3]| {
            let points = corners.map(|index| mesh.vertices[index as usize].position);
            let in_well =
                points.iter().any(|point| (point.xz() - WELL_PLACE).norm() < WELL_RADIUS + 0.1);
            !in_well && (!is_soft || points.iter().any(|point| point.y < SOFT_ABOVE))
        };
        let (mut indices, mut levels) = (Vec::new(), Vec::new());
        for level in 0..LEVELS {
            let first = indices.len() as u32;
            indices.extend(triangles(1 << level).filter(wanted).flatten());
            levels.push(first..indices.len() as u32);
        }
        mesh.indices = indices;
        for vertex in mesh.vertices.iter_mut().filter(|_| is_soft) {
            vertex.position.y -= DIP * smoothstep(-1.8, -0.9, vertex.position.y);
        }
        let mut pipeline = |fragment, state| {
            workshop.pipeline(&[shaders::VIEW_LAND_VERT, fragment], ground.variant(), state)
        };
        let shadow = pipeline(shaders::VIEW_DEPTH_ONLY_FRAG, State::GROUND_SHADOW)?;
        let opaque = pipeline(shaders::VIEW_LAND_FRAG, State::OPAQUE)?;
        let bounds = mesh.bounds();
        let bounds = Sphere { centre: bounds.centre(), radius: bounds.half_size().max() * 1.15 };
        Ok(Self {
            node: Node::default(),
            ground,
            bounds,
            shift: Vec2::zeros(),
            vertices: workshop.mesh(&mesh),
            levels,
            shadow,
            opaque,
        })
    }

    /// Stands an islet somewhere else. Returns whether that is a change.
    pub fn stand_at(&mut self, place: Vec2) -> bool {
        let (shift, before) = (place - self.ground.island.centre, self.shift);
        if shift != before {
            self.ground.shift(shift);
            (self.bounds.centre, self.shift) =
                (self.bounds.centre + lift(shift - before, 0.0), shift);
        }
        shift != before
    }

    /// Draws the coarsest level whose rings lie no more than `spacing` apart.
    fn draw(&self, pipeline: &Pipeline, spacing: f32) {
        let finest = self.ground.island.radius / RINGS_ASHORE as f32;
        let level = ((spacing / finest).log2() as usize).min(self.levels.len() - 1);
        pipeline.bind();
        self.ground.bind();
        self.vertices.draw(self.levels[level].clone(), 0..1);
    }

    fn spacing(&self, pool: &Pool) -> f32 {
        let island = &self.ground.island;
        let distance = (lift(island.centre + self.shift, 0.0) - pool.eye()).norm() - island.radius;
        // Cliffs show their outline against the sky.
        let fussiness = if matches!(island.relief, Relief::Islet { .. }) { 2.5 } else { 1.0 };
        distance * COARSEST_ANGLE / (pool.quality.detail * fussiness)
    }
}

fn vertex(island: &Island, uv: Vec2) -> Vertex {
    let (direction, ring) =
        (on_circle(uv.x.fract() * TAU), uv.y * (RINGS_ASHORE + RINGS_AT_SEA) as f32);
    let (ashore, at_sea) = (
        ramp(0.0, RINGS_ASHORE as f32, ring),
        ramp(0.0, RINGS_AT_SEA as f32, ring - RINGS_ASHORE as f32),
    );
    let place = island.centre
        + direction * (island.coast(direction) * ashore + SHELF_WIDTH * at_sea.powf(1.4));
    let step = island.radius / RINGS_ASHORE as f32 * 0.7;
    let fall = |axis: Vec2| island.height(place - axis * step) - island.height(place + axis * step);
    let normal = vec3(fall(Vec2::x()), 2.0 * step, fall(Vec2::y())).normalize();
    Vertex { position: lift(place, island.height(place)), normal, uv }
}

/// The triangles between every `step`th ring and spoke.
fn triangles(step: u32) -> impl Iterator<Item = [u32; 3]> {
    let rings = (0..RINGS_ASHORE + RINGS_AT_SEA).step_by(step as usize);
    let corners = rings.flat_map(move |ring| {
        (0..SPOKES).step_by(step as usize).map(move |spoke| ring * (SPOKES + 1) + spoke)
    });
    let outward = step * (SPOKES + 1);
    corners.flat_map(move |at| {
        [[at, at + step, at + outward + step], [at, at + outward + step, at + outward]]
    })
}

impl ViewObject for Land {
    node_in_field!();

    fn shadow_buffer(&self, _: &Pool, view: &ShadowView) {
        if view.takes(false) && view.notices(&self.bounds) {
            self.draw(&self.shadow, 0.0);
        }
    }

    fn gbuffer(&self, pool: &Pool) {
        if pool.notices(&self.bounds) {
            self.draw(&self.opaque, self.spacing(pool));
        }
    }
}
