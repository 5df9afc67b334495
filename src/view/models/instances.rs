//! The places where a model stands, and which of them a view needs at each level of detail.

use std::cell::RefCell;
use std::ops::Range;

use super::instance::{Instance, Placed};
use crate::assets::layout::{LEVELS, level_within};
use crate::geometry::bounds::Sphere;
use crate::geometry::clusters::{CLUSTER_SIZE, Cluster, sort_into_clusters};
use crate::geometry::math::{Mat4, Vec3};
use crate::gpu::DrawList;
use crate::view::object::hash_of_matrices;
use crate::view::pool::Pool;

/// The highest speed of an instance, in m/s. One that seems to have gone faster has been replaced by another.
const FASTEST: f32 = 160.0;

/// The tests by which a view chooses among a prop's instances.
pub(super) struct Culling<Sees, Tolerance> {
    /// The point to sort from. The nearest instances come first, so that the depth test spares those behind them.
    pub eye: Vec3,
    pub sees: Sees,
    /// Maps a radius and a distance to the metres by which such a shape may stray, or to `None` if it is too small to
    /// show.
    pub tolerance: Tolerance,
}

/// The level, distance and index of an instance that a view needs, as one number that sorts in that order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct SortKey(u64);

impl SortKey {
    fn new(level: usize, distance: f32, place: u32) -> Self {
        // The bits of non-negative floats sort as the floats do. The lowest few are dropped to make room.
        let distance = u64::from(distance.to_bits() >> 3);
        Self((level as u64) << 60 | distance << 32 | u64::from(place))
    }

    fn level(self) -> usize {
        (self.0 >> 60) as usize
    }

    fn place(self) -> usize {
        self.0 as u32 as usize
    }
}

pub(super) struct Instances {
    instances: Vec<Instance>,
    model_bounds: Sphere,
    /// Each instance as it is placed in the world. `bounds` and `ids` also have an item for each instance.
    placed: Vec<Placed>,
    bounds: Vec<Sphere>,
    ids: Vec<u32>,
    /// The ids and placings of the last update.
    before: Vec<(u32, Mat4)>,
    clusters: Vec<Cluster>,
    world_from_prop: Mat4,
    /// The number of updates still needed. A change takes two: one to move, and one to come to rest.
    updates_due: u32,
    chosen: RefCell<Vec<SortKey>>,
    /// A hash that changes when any instance is placed differently.
    pub placement_hash: u64,
}

impl Instances {
    pub fn new(mut instances: Vec<Instance>, model_bounds: Sphere) -> Self {
        sort_into_clusters(&mut instances, Instance::foot);
        Self {
            instances,
            model_bounds,
            placed: Vec::new(),
            bounds: Vec::new(),
            ids: Vec::new(),
            before: Vec::new(),
            clusters: Vec::new(),
            world_from_prop: Mat4::identity(),
            updates_due: 2,
            chosen: RefCell::default(),
            placement_hash: 0,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.placed.is_empty()
    }

    /// Replaces the instances. If the list is as it was, nothing is placed again.
    pub fn set(&mut self, instances: impl IntoIterator<Item = Instance>) {
        let (mut instances, mut unchanged) = (instances.into_iter().peekable(), 0);
        while instances
            .next_if(|instance| self.instances.get(unchanged) == Some(instance))
            .is_some()
        {
            unchanged += 1;
        }
        if unchanged < self.instances.len() || instances.peek().is_some() {
            self.instances.truncate(unchanged);
            self.instances.extend(instances);
            self.updates_due = 2;
        }
    }

    /// Notes where the instances were in the last frame, provided that they can be matched with this frame's.
    fn remember(&mut self, pool: &Pool) {
        self.before.clear();
        let has_ids = self.instances.first().is_some_and(|instance| instance.id.is_some());
        if pool.history.age > 0 && (has_ids || self.placed.len() == self.instances.len()) {
            let shifted = |placed: &Placed| {
                let mut placing = placed.placing;
                placing.set_column(3, &(placing.column(3) + pool.params.shift.push(0.0)));
                placing
            };
            self.before.extend(self.ids.iter().copied().zip(self.placed.iter().map(shifted)));
        }
    }

    /// Places the instances in the world for this frame.
    pub fn update(&mut self, pool: &Pool, world_from_prop: Mat4) {
        let has_moved =
            std::mem::replace(&mut self.world_from_prop, world_from_prop) != world_from_prop;
        if has_moved || pool.params.shift != Vec3::zeros() {
            self.updates_due = 2;
        }
        if self.updates_due == 0 || self.instances.is_empty() && self.is_empty() {
            return;
        }
        self.updates_due -= 1;
        self.remember(pool);
        let farthest = FASTEST * (pool.params.seconds - pool.history.seconds).max(1.0 / 60.0);
        let is_moved = world_from_prop != Mat4::identity();
        let mut before = self.before.iter().peekable();
        self.placed.clear();
        self.bounds.clear();
        self.ids.clear();
        self.placement_hash = hash_of_matrices(
            self.instances.iter().map(|instance| &instance.placing).chain([&world_from_prop]),
        );
        for (place, instance) in (0..).zip(&self.instances) {
            let (placing, id) = (
                if is_moved { world_from_prop * instance.placing } else { instance.placing },
                instance.id.unwrap_or(place),
            );
            while before.next_if(|(other, _)| *other < id).is_some() {}
            let is_same = |(other, previous): &&(u32, Mat4)| {
                *other == id && (placing.column(3) - previous.column(3)).norm() < farthest
            };
            let previous_placing = before.next_if(is_same).map_or(placing, |(_, then)| *then);
            self.placed.push(instance.placed(placing, previous_placing));
            self.bounds.push(self.model_bounds.transformed(&placing));
            self.ids.push(id);
        }
        self.clusters.clear();
        let cluster = |members: &[Sphere]| Cluster::of(members.iter().copied());
        self.clusters.extend(self.bounds.chunks(CLUSTER_SIZE).map(cluster));
    }

    /// Says whether any instance may come within `range` of `point`.
    pub fn reach_within(&self, point: Vec3, range: f32) -> bool {
        let is_near = |sphere: &Sphere| (sphere.centre - point).norm() < range + sphere.radius;
        let clusters = self.clusters.iter().zip(self.bounds.chunks(CLUSTER_SIZE));
        clusters
            .filter(|(cluster, _)| is_near(&cluster.bounds))
            .any(|(_, members)| members.iter().any(is_near))
    }

    /// Says whether no instance has changed since the last frame.
    pub fn is_at_rest(&self) -> bool {
        self.updates_due == 0
    }

    /// Yields each instance's matrix and tint, and its radius in the world.
    pub fn placings(&self) -> impl Iterator<Item = (Mat4, Vec3, f32)> {
        self.placed
            .iter()
            .zip(&self.bounds)
            .map(|(placed, bounds)| (placed.placing, placed.tint, bounds.radius))
    }

    /// Streams the instances that a view needs, and returns the range of them at each level of detail.
    pub fn choose(
        &self,
        draws: &DrawList,
        culling: Culling<impl Fn(&Sphere) -> bool, impl Fn(f32, f32) -> Option<f32>>,
    ) -> Option<[Range<u32>; LEVELS]> {
        let Culling { eye, sees, tolerance } = culling;
        let mut chosen = self.chosen.borrow_mut();
        chosen.clear();
        let members = (0..).step_by(CLUSTER_SIZE).zip(self.bounds.chunks(CLUSTER_SIZE));
        for (cluster, (first, members)) in self.clusters.iter().zip(members) {
            if tolerance(cluster.largest_radius, cluster.distance(eye)).is_none()
                || !sees(&cluster.bounds)
            {
                continue;
            }
            for (place, sphere) in (first..).zip(members) {
                let distance = (sphere.centre - eye).norm();
                if let Some(error) = tolerance(sphere.radius, distance).filter(|_| sees(sphere)) {
                    let level = level_within(error * self.model_bounds.radius / sphere.radius);
                    chosen.push(SortKey::new(level, distance, place));
                }
            }
        }
        if chosen.is_empty() {
            return None;
        }
        chosen.sort_unstable();
        let first = draws.stream(chosen.iter().map(|key| self.placed[key.place()])).start;
        let start = |level: usize| first + chosen.partition_point(|key| key.level() < level) as u32;
        Some(std::array::from_fn(|level| start(level)..start(level + 1)))
    }
}
