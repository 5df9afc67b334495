//! The triangles of an island: rings about its centre, at a few levels of detail.

use std::f32::consts::TAU;
use std::ops::Range;

use crate::game::world::cover::cover;
use crate::game::world::island::{Island, Relief, SHELF_WIDTH, WELL_RADIUS};
use crate::geometry::math::{Vec2, lift, on_circle, ramp, smoothstep, vec3};
use crate::geometry::mesh::{Mesh, Vertex};
use crate::gpu::interface::SEA_ABYSS;

/// The number of spokes at the finest level. Each further level leaves out every other ring and spoke.
const SPOKES: u32 = 96;
pub(crate) const RINGS_ASHORE: u32 = 40;
const RINGS_AT_SEA: u32 = 12;
pub(crate) const LEVELS: usize = 3;
/// How far the mesh may stray where the player walks, in metres at detail 1. Even ground gets fewer triangles within
/// this error.
const ERROR_UNDERFOOT: f32 = 0.008;
/// How far the mesh may stray where the player does not walk, as a share of the gap between rings.
const ERROR_AFAR: f32 = 0.04;
/// The height above which the land is left out where soft ground takes over.
pub(crate) const SOFT_ABOVE: f32 = -0.3;
/// How far the land dips beneath the soft ground, in metres.
const DIP: f32 = 0.1;
/// The y of a normal above which lib/ground_surface.glsl shows no rock.
const LEVEL_GROUND: f32 = 0.88;

/// What covers a triangle. Most zones need only a part of the ground's shader.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Zone {
    Soil,
    Mixed,
    Sand,
    /// Sand that only a diver sees.
    Abyss,
}

pub(crate) struct LandMesh {
    pub mesh: Mesh,
    /// The index at which each zone begins, and then the end of the last zone, for each level.
    starts: [[u32; Zone::ALL.len() + 1]; LEVELS],
}

impl Zone {
    const ALL: [Self; 4] = [Self::Soil, Self::Mixed, Self::Sand, Self::Abyss];

    fn at(island: &Island, vertex: &Vertex) -> Self {
        let cover = cover(island, vertex.position.xz());
        match cover.grass + cover.earth {
            _ if vertex.position.y < -SEA_ABYSS => Self::Abyss,
            _ if vertex.normal.y < LEVEL_GROUND => Self::Mixed,
            0.97.. => Self::Soil,
            ..0.01 => Self::Sand,
            _ => Self::Mixed,
        }
    }

    fn between(corners: [Self; 3]) -> Self {
        match corners {
            [a, b, c] if a == b && b == c => a,
            _ if corners.iter().all(|zone| matches!(zone, Self::Sand | Self::Abyss)) => Self::Sand,
            _ => Self::Mixed,
        }
    }
}

impl LandMesh {
    /// Builds an island's mesh. Dunes are soft ground, so their mesh has only the sea floor round them.
    pub fn new(island: &Island, detail: f32) -> Self {
        let is_soft = island.relief == Relief::Dunes;
        let mut mesh = Mesh::grid(SPOKES, RINGS_ASHORE + RINGS_AT_SEA, |uv| vertex(island, uv));
        let zones: Vec<Zone> = mesh.vertices.iter().map(|at| Zone::at(island, at)).collect();
        let wanted = |corners: &[u32; 3], zone: Zone| {
            let points = corners.map(|index| mesh.vertices[index as usize].position);
            Zone::between(corners.map(|index| zones[index as usize])) == zone
                && island.well.is_none_or(|well| {
                    points.iter().all(|point| (point.xz() - well).norm() >= WELL_RADIUS + 0.1)
                })
                && (!is_soft || points.iter().any(|point| point.y < SOFT_ABOVE))
        };
        let (mut indices, mut starts) = (Vec::new(), [[0; _]; LEVELS]);
        for (level, starts) in starts.iter_mut().enumerate() {
            starts[0] = indices.len() as u32;
            let is_underfoot = level == 0 && !matches!(island.relief, Relief::Islet { .. });
            let spacing = island.radius / RINGS_ASHORE as f32 * (1 << level) as f32;
            let error = if is_underfoot { ERROR_UNDERFOOT / detail } else { ERROR_AFAR * spacing };
            for zone in Zone::ALL {
                let patch: Vec<u32> =
                    triangles(1 << level).filter(|at| wanted(at, zone)).flatten().collect();
                indices.extend(mesh.simplified_patch(&patch, error));
                starts[zone as usize + 1] = indices.len() as u32;
            }
        }
        mesh.indices = indices;
        for vertex in mesh.vertices.iter_mut().filter(|_| is_soft) {
            vertex.position.y -= DIP * smoothstep(-1.8, -0.9, vertex.position.y);
        }
        Self { mesh, starts }
    }

    /// Returns the range of indices of the zones from `first` to `last`, at `level`.
    pub fn indices(&self, level: usize, first: Zone, last: Zone) -> Range<u32> {
        self.starts[level][first as usize]..self.starts[level][last as usize + 1]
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

/// Yields the triangles between every `step`th ring and spoke.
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
