//! One irradiance probe: what its rays have met, which walls stand round it, and the light that reaches it.

use std::f32::consts::TAU;

use super::tracer::{Hit, Met, Tracer};
use crate::geometry::bounds::Aabb;
use crate::geometry::math::{Vec3, Vec4, vec3};
use crate::gpu::interface::{PROBE_LIGHTS, PROBE_WALL_RANGE};

/// The number of rays of a probe in the open.
const RAYS: usize = 64;
/// The number of rays of a probe that sees little sky. Its light comes through a few openings, which few rays would miss.
const ENCLOSED_RAYS: usize = 320;
/// A probe that sees the sky with fewer than this share of its rays is enclosed.
const ENCLOSED_BELOW: f32 = 0.1;
/// A probe is inside a solid if more than this share of its rays meet the back of a face.
const BURIED_ABOVE: f32 = 0.25;
/// The number of rays that look for walls.
const WALL_RAYS: usize = 160;
/// The number of walls that a probe keeps.
pub(super) const WALLS: usize = 4;
/// A surface within this many cells of a wall's plane is part of that wall.
const WALL_THICKNESS: f32 = 0.12;
/// The share of a full turn between two points of a Fibonacci spiral.
const GOLDEN_TURN: f32 = 0.381_966;

/// The light on surfaces that face +x, -x, +y, -y, +z and -z.
pub(super) type Cube = [Vec3; 6];
/// The light that comes from a sky of radiance 1, from a sun of strength 1 and from an interior's lamp of strength 1. That of
/// the sun and of the lamp has bounced at least once. Light adds, so the shader scales each by its colour of the moment.
pub(super) type Light = [Cube; PROBE_LIGHTS as usize];
pub(super) const DARK: Light = [[Vec3::new(0.0, 0.0, 0.0); 6]; PROBE_LIGHTS as usize];

/// Returns the three faces of a cube that a direction lies toward, each with its cosine.
#[inline]
pub(super) fn faces_toward(direction: Vec3) -> [(usize, f32); 3] {
    let face = |axis: usize| (2 * axis + usize::from(direction[axis] < 0.0), direction[axis].abs());
    [face(0), face(1), face(2)]
}

/// A small piece of surface that a probe sees.
pub(super) struct Surfel {
    pub position: Vec3,
    pub normal: Vec3,
    pub albedo: Vec3,
    /// The direction from the probe.
    pub direction: Vec3,
}

pub(super) struct Probe {
    pub surfels: Vec<Surfel>,
    /// The share of each face's light that comes straight from the sky.
    pub open_sky: [f32; 6],
    /// The weight of a ray that lies along each face's normal.
    pub ray_weights: [f32; 6],
    /// The planes of the walls round the probe, which face it. They are measured in cells from its point of the grid.
    pub walls: Vec<Vec4>,
    pub light: Light,
}

/// Returns directions that are spread evenly over the sphere, and turned about the vertical by `turns`.
fn directions(count: usize, turns: f32) -> impl Iterator<Item = Vec3> {
    (0..count).map(move |index| {
        let height = 1.0 - (2 * index + 1) as f32 / count as f32;
        let (sine, cosine) = (TAU * (index as f32 * GOLDEN_TURN + turns).fract()).sin_cos();
        let radius = (1.0 - height * height).sqrt();
        vec3(cosine * radius, height, sine * radius)
    })
}

/// Returns the points and the normals of the solids within the cells round the grid's `point`, measured in cells from it. The
/// corner of a room may be a small thing from there, so these rays are many, but they are short.
fn solids_near(tracer: &Tracer, point: Vec3, eye: Vec3, cell: f32) -> Vec<(Vec3, Vec3)> {
    let cells = Aabb::around([point, eye]).grown(1.1 * cell);
    let count = if tracer.has_model_in(&cells) { WALL_RAYS } else { 0 };
    let solid = |direction: Vec3| {
        let hit =
            tracer.cast_at_models(eye, direction, cells.span_along(eye, direction, f32::MAX)?.1)?;
        // The back of a face is a wall too, since a shell may have only one side.
        (hit.met != Met::Leaf)
            .then(|| ((eye + direction * hit.distance - point) / cell, hit.normal))
    };
    directions(count, 0.0).filter_map(solid).collect()
}

/// Picks the planes that most of the `near` surfaces lie on or behind. Each surface is a point and its normal, in cells.
fn walls(mut near: Vec<(Vec3, Vec3)>) -> Vec<Vec4> {
    /// Only this many surfaces are tried as a wall, in each round.
    const CANDIDATES: usize = 24;
    /// Two normals are of one wall if the cosine between them is above this.
    const ALIKE: f32 = 0.75;
    let mut walls = Vec::new();
    while walls.len() < WALLS {
        // A wall may be ribbed or rough, so its normal is the mean of all that face about the same way.
        let plane = |(point, own): &(Vec3, Vec3)| {
            let normal = near
                .iter()
                .map(|(_, other)| other)
                .filter(|other| other.dot(own) > ALIKE)
                .sum::<Vec3>()
                .normalize();
            normal.push(-normal.dot(point))
        };
        let support = |wall: &Vec4| {
            let is_on = |point: &Vec3| wall.dot(&point.push(1.0)).abs() < WALL_THICKNESS;
            near.iter().filter(|(point, _)| is_on(point)).count()
        };
        let candidates = near.iter().step_by(near.len() / CANDIDATES + 1).map(plane);
        let in_range = candidates.filter(|wall| wall.w.abs() < PROBE_WALL_RANGE);
        let best = in_range.map(|wall| (support(&wall), wall)).max_by_key(|(support, _)| *support);
        let Some((_, wall)) = best else { break };
        near.retain(|(point, _)| wall.dot(&point.push(1.0)) > WALL_THICKNESS);
        walls.push(wall);
    }
    walls
}

impl Probe {
    /// Traces the probe of the grid's `point` from `eye`, which is that point or one near it. `cell` is the grid's spacing.
    /// Returns `None` if the eye is inside a solid.
    pub fn trace(tracer: &Tracer, point: Vec3, eye: Vec3, cell: f32, turns: f32) -> Option<Self> {
        let cast = |count: usize| -> Vec<(Vec3, Option<Hit>)> {
            directions(count, turns)
                .map(|direction| (direction, tracer.cast(eye, direction)))
                .collect()
        };
        let mut rays = cast(RAYS);
        let share = |met: Option<Met>| {
            rays.iter().filter(|(_, hit)| hit.map(|hit| hit.met) == met).count() as f32
                / RAYS as f32
        };
        if share(Some(Met::Inside)) > BURIED_ABOVE {
            return None;
        } else if share(None) < ENCLOSED_BELOW && share(Some(Met::Solid)) > 0.4 {
            rays = cast(ENCLOSED_RAYS);
        }
        let (mut open_sky, mut sums) = ([0.0; 6], [0.0; 6]);
        let mut surfels = Vec::new();
        for &(direction, hit) in &rays {
            for (face, cosine) in faces_toward(direction) {
                sums[face] += cosine;
                open_sky[face] += cosine * f32::from(hit.is_none());
            }
            let Some(Hit { distance, normal, albedo, .. }) = hit else { continue };
            surfels.push(Surfel {
                position: eye + direction * distance,
                normal,
                albedo,
                direction,
            });
        }
        surfels.shrink_to_fit();
        let ray_weights = sums.map(f32::recip);
        Some(Self {
            surfels,
            open_sky: std::array::from_fn(|face| open_sky[face] * ray_weights[face]),
            ray_weights,
            walls: walls(solids_near(tracer, point, eye, cell)),
            light: DARK,
        })
    }

    pub fn is_enclosed(&self) -> bool {
        self.surfels.len() > RAYS
    }

    /// Says whether a point at this offset, in cells, is on the probe's side of all its walls.
    pub fn sees(&self, offset: Vec3) -> bool {
        self.walls.iter().all(|wall| wall.xyz().dot(&offset) + wall.w > 0.0)
    }
}
