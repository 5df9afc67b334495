//! The places where a model stands, and which of them a view needs at each level of detail.

use std::cell::RefCell;
use std::ops::Range;

use bytemuck::{Pod, Zeroable};

use crate::assets::layout::{LEVELS, level_within};
use crate::geometry::bounds::Sphere;
use crate::geometry::math::{Mat4, Vec3, glm};
use crate::geometry::transform::Transform;
use crate::gpu::DrawList;
use crate::view::pool::Pool;

/// m/s. A copy that seems to have gone faster has been replaced by another.
const FASTEST: f32 = 160.0;

/// One place where the model stands, within the prop's own space.
#[repr(C)]
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
pub(crate) struct Instance {
    /// From the model to the prop; and, once it is [`Placed`], on to the world.
    placing: Mat4,
    tint: Vec3,
    /// As a multiple of its colour.
    glow: f32,
}

impl Instance {
    pub fn at(pose: &Transform) -> Self {
        Self::with(pose.matrix())
    }

    pub fn with(placing: Mat4) -> Self {
        Self { placing, tint: Vec3::repeat(1.0), glow: 0.0 }
    }

    pub fn tinted(self, tint: Vec3) -> Self {
        Self { tint, ..self }
    }

    pub fn glowing(self, light: Vec3) -> Self {
        Self { tint: light / light.max().max(f32::EPSILON), glow: light.max(), ..self }
    }
}

/// A copy in the world, in the order that view/prop.vert reads it.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub(super) struct Placed {
    now: Instance,
    previous_placing: Mat4,
}

/// A copy that a view needs.
struct Choice {
    level: usize,
    squared_distance: f32,
    index: usize,
}

pub(super) struct Copies {
    instances: Vec<Instance>,
    model_bounds: Sphere,
    /// These two have an item for each instance.
    placed: Vec<Placed>,
    bounds: Vec<Sphere>,
    world_from_prop: Mat4,
    /// A change takes two updates: one to move, and one to come to rest.
    updates_due: u32,
    chosen: RefCell<Vec<Choice>>,
}

impl Copies {
    pub fn new(instances: Vec<Instance>, model_bounds: Sphere) -> Self {
        Self {
            instances,
            model_bounds,
            placed: Vec::new(),
            bounds: Vec::new(),
            world_from_prop: Mat4::identity(),
            updates_due: 2,
            chosen: RefCell::default(),
        }
    }

    pub fn set(&mut self, instances: impl IntoIterator<Item = Instance>) {
        self.instances.clear();
        self.instances.extend(instances);
        self.updates_due = 2;
    }

    /// Places them in the world for this frame.
    pub fn update(&mut self, pool: &Pool, world_from_prop: Mat4) {
        let has_moved =
            std::mem::replace(&mut self.world_from_prop, world_from_prop) != world_from_prop;
        if has_moved || pool.params.shift != Vec3::zeros() {
            self.updates_due = 2;
        }
        if self.updates_due == 0 {
            return;
        }
        self.updates_due -= 1;
        // A copy is known from frame to frame by its place in the list.
        let is_same_list = self.placed.len() == self.instances.len() && pool.history.age > 0;
        let farthest = FASTEST * (pool.params.seconds - pool.history.seconds).max(1.0 / 60.0);
        let shift = glm::translation(&pool.params.shift);
        self.placed.resize(self.instances.len(), Placed::zeroed());
        self.bounds.clear();
        for (copy, placed) in self.instances.iter().zip(&mut self.placed) {
            let (placing, before) = (world_from_prop * copy.placing, shift * placed.now.placing);
            let is_same = is_same_list && (placing - before).column(3).norm() < farthest;
            let previous_placing = if is_same { before } else { placing };
            *placed = Placed { now: Instance { placing, ..*copy }, previous_placing };
            self.bounds.push(self.model_bounds.transformed(&placing));
        }
    }

    /// Streams the copies that a view needs, and returns those of each level of detail. `tolerance`
    /// gives the metres by which something within a sphere may stray, or `None` if it is not seen at
    /// all. The nearest to `eye` come first, so that the depth test spares those behind them.
    pub fn choose(
        &self,
        draws: &DrawList,
        eye: Vec3,
        tolerance: impl Fn(&Sphere) -> Option<f32>,
    ) -> Option<[Range<u32>; LEVELS]> {
        let choice = |(index, sphere): (usize, &Sphere)| {
            let level = level_within(tolerance(sphere)? * self.model_bounds.radius / sphere.radius);
            let foot = self.placed[index].now.placing.column(3).xyz();
            Some(Choice { level, squared_distance: (foot - eye).norm_squared(), index })
        };
        let mut chosen = self.chosen.borrow_mut();
        chosen.clear();
        chosen.extend(self.bounds.iter().enumerate().filter_map(choice));
        if chosen.is_empty() {
            return None;
        }
        // The bits of floats that are not negative sort as the floats do.
        chosen.sort_unstable_by_key(|choice| (choice.level, choice.squared_distance.to_bits()));
        let first = draws.stream(chosen.iter().map(|choice| self.placed[choice.index])).start;
        let start = |level: usize| first + chosen.partition_point(|one| one.level < level) as u32;
        Some(std::array::from_fn(|level| start(level)..start(level + 1)))
    }
}
