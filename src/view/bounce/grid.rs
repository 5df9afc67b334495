//! A box of probes about the eye. It moves by whole cells, and keeps the probes that stay inside it.

use super::probe::Probe;
use super::survey::in_parallel;
use super::tracer::Tracer;
use crate::geometry::bounds::Aabb;
use crate::geometry::math::glm::IVec3;
use crate::geometry::math::{UP, Vec3};
use crate::geometry::noise::hash;
use crate::gpu::interface::{PROBE_GRID_HEIGHT, PROBE_GRID_WIDTH};

pub(super) const SIZE: IVec3 =
    IVec3::new(PROBE_GRID_WIDTH as i32, PROBE_GRID_HEIGHT as i32, PROBE_GRID_WIDTH as i32);
pub(super) const COUNT: usize = (PROBE_GRID_WIDTH * PROBE_GRID_HEIGHT * PROBE_GRID_WIDTH) as usize;
/// A point has a probe if the ground is within this many cells of it, which takes in every corner of the ground's cells.
const GROUND_RANGE: f32 = 1.75;
/// A probe is traced from at least this many cells off the ground, so that those under it hold the light just above it.
const CLEARANCE: f32 = 0.2;
/// A change of the scenery has the probes within this many cells of it traced again.
const CHANGE_RANGE: f32 = 8.0;

#[derive(Default)]
pub(super) enum Slot {
    #[default]
    Untraced,
    /// No fixed surface is near.
    Empty,
    /// The point is inside a solid.
    Buried,
    Traced(Box<Probe>),
}

impl Slot {
    pub fn probe(&self) -> Option<&Probe> {
        if let Self::Traced(probe) = self { Some(probe) } else { None }
    }
}

pub(super) struct Grid {
    /// The distance between two probes, in metres.
    pub cell: f32,
    /// The first point, in cells from the world's origin.
    pub corner: IVec3,
    /// The points, along x, then y, then z. There are none until the grid has been placed.
    pub slots: Vec<Slot>,
}

pub(super) fn point_of(index: usize) -> IVec3 {
    let index = index as i32;
    IVec3::new(index % SIZE.x, index / SIZE.x % SIZE.y, index / (SIZE.x * SIZE.y))
}

pub(super) fn index_of(point: IVec3) -> Option<usize> {
    let is_inside = (0..3).all(|axis| (0..SIZE[axis]).contains(&point[axis]));
    is_inside.then(|| ((point.z * SIZE.y + point.y) * SIZE.x + point.x) as usize)
}

/// Returns the offsets of the eight corners of a cell.
pub(super) fn corners() -> [IVec3; 8] {
    std::array::from_fn(|corner| IVec3::from_fn(|axis, _| (corner as i32 >> axis) & 1))
}

/// Returns the corner of a grid of this `cell` that is centred on `eye`.
pub(super) fn corner_for(eye: Vec3, cell: f32) -> IVec3 {
    (eye / cell).map(|at| at.ceil() as i32) - SIZE / 2
}

fn trace(tracer: &Tracer, point: IVec3, cell: f32) -> Slot {
    let position = point.cast::<f32>() * cell;
    let depth_at = |eye: Vec3| {
        let (height, normal) =
            tracer.ground(eye.xz()).filter(|(height, _)| *height > 0.0).unwrap_or((0.0, UP));
        ((height - eye.y) * normal.y / cell, normal)
    };
    let is_by_land = || {
        let heights = [(0, 0), (1, 1), (-1, 1), (1, -1), (-1, -1)].map(|(x, z)| {
            let place = position.xz() + IVec3::new(x, z, 0).xy().cast() * cell;
            tracer.ground(place).map_or(f32::MIN, |(height, _)| height)
        });
        let [lowest, highest] =
            [f32::min, f32::max].map(|pick| heights.into_iter().fold(heights[0], pick));
        highest > -1.0
            && (lowest.max(0.0) - cell..highest.max(0.0) + GROUND_RANGE * cell)
                .contains(&position.y)
    };
    let is_by_model = || {
        depth_at(position).0 < GROUND_RANGE
            && tracer.has_model_in(&Aabb::around([position]).grown(cell))
    };
    if !is_by_land() && !is_by_model() {
        return Slot::Empty;
    }
    let mut eye = position;
    for _ in 0..3 {
        let (depth, normal) = depth_at(eye);
        eye += normal * (cell * (depth + CLEARANCE).clamp(0.0, 1.0));
    }
    if depth_at(eye).0 > 0.0 {
        return Slot::Empty;
    }
    let turns = hash(point.x * 31 + point.y, point.z);
    Probe::trace(tracer, position, eye, cell, turns)
        .map_or(Slot::Buried, |probe| Slot::Traced(probe.into()))
}

impl Grid {
    pub fn new(cell: f32) -> Self {
        Self { cell, corner: IVec3::zeros(), slots: Vec::new() }
    }

    pub fn position(&self, index: usize) -> Vec3 {
        (self.corner + point_of(index)).cast() * self.cell
    }

    pub fn move_to(&mut self, corner: IVec3) {
        let step = corner - std::mem::replace(&mut self.corner, corner);
        let mut before = std::mem::take(&mut self.slots);
        let mut kept =
            |index: usize| Some(std::mem::take(before.get_mut(index_of(point_of(index) + step)?)?));
        self.slots = (0..COUNT).map(|index| kept(index).unwrap_or_default()).collect();
    }

    /// Forgets the probes near a `region` in which the scenery has changed.
    pub fn forget_near(&mut self, region: &Aabb) {
        // What is small against a cell matters only to the probes beside it.
        let range = (CHANGE_RANGE * self.cell).min(self.cell + 8.0 * region.half_size().max());
        let Aabb { min, max } = region.grown(range);
        let [first, last] =
            [min, max].map(|at| (at / self.cell).map(|at| at.ceil() as i32) - self.corner);
        let (first, last) = (first.sup(&IVec3::zeros()), last.inf(&SIZE));
        for z in (first.z..last.z)
            .filter(|_| first.x < last.x && !self.slots.is_empty())
            .collect::<Vec<_>>()
        {
            for row in (first.y..last.y).filter_map(|y| index_of(IVec3::new(first.x, y, z))) {
                self.slots[row..][..(last.x - first.x) as usize].fill_with(Slot::default);
            }
        }
    }

    /// Traces the points that have not been, and returns their indices.
    pub fn trace(&mut self, tracer: &Tracer, threads: usize) -> Vec<usize> {
        let untraced: Vec<usize> =
            (0..self.slots.len()).filter(|at| matches!(self.slots[*at], Slot::Untraced)).collect();
        let slots = in_parallel(threads, &untraced, |at| {
            trace(tracer, self.corner + point_of(*at), self.cell)
        });
        untraced.iter().zip(slots).for_each(|(at, slot)| self.slots[*at] = slot);
        untraced
    }

    /// Returns the index of the nearest probe that sees `position`, among the corners of its cell.
    pub fn probe_for(&self, position: Vec3) -> Option<usize> {
        let place = position / self.cell - self.corner.cast();
        let first = place.map(|at| at.floor() as i32);
        index_of(first)?;
        let seeing = corners().into_iter().filter_map(|corner| {
            let (index, offset) = (index_of(first + corner)?, place - (first + corner).cast());
            self.slots.get(index)?.probe()?.sees(offset).then(|| (offset.norm_squared(), index))
        });
        seeing.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, index)| index)
    }
}
