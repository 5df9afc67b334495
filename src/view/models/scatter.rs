//! A small model in thousands of instances that never move, and cast no shadow. They stay on the GPU, and
//! a frame chooses among whole clusters of them.

use std::ops::Range;

use anyhow::Result;

use super::detail::Detail;
use super::instance::{Instance, Placed};
use super::material::{GpuMaterial, UNWORN};
use super::pipelines::{Pass, pipeline};
use super::vertex::ModelVertex;
use crate::assets::layout::{LEVELS, Layout, level_within};
use crate::assets::model::Material;
use crate::geometry::clusters::{CLUSTER_SIZE, Cluster, sort_into_clusters};
use crate::gpu::{Buffer, DrawList, Pipeline, Primitive, Stream, VertexArray};
use crate::view::mesh_pages::VertexFormat;
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::Pool;
use crate::view::resource_cache::ResourceCache;

/// A cluster is judged as if its instances were this share of the size of its largest.
const TYPICAL_SIZE: f32 = 0.8;

struct Batch {
    material: GpuMaterial,
    pipeline: Pipeline,
    levels: [Range<u32>; LEVELS],
}

pub(crate) struct Scatter {
    node: Node,
    model_radius: f32,
    /// The clusters, each with its range of instances.
    clusters: Vec<(Cluster, Range<u32>)>,
    /// The ranges of instances that this frame draws, each with its level of detail.
    chosen: Vec<(usize, Range<u32>)>,
    batches: Vec<Batch>,
    vertices: VertexArray,
}

impl Scatter {
    /// Uploads a model and its `instances`, which must be in world space and of about one size.
    pub fn new(
        cache: &mut ResourceCache,
        layout: &Layout,
        materials: &[Material],
        mut instances: Vec<Instance>,
    ) -> Result<Self> {
        sort_into_clusters(&mut instances, Instance::foot);
        let gpu = &cache.gpu.clone();
        let bounds = layout.mesh.bounds().sphere();
        let cluster = |(first, members): (u32, &[Instance])| {
            let spheres = members.iter().map(|instance| bounds.transformed(&instance.placing));
            (Cluster::of(spheres), first..first + members.len() as u32)
        };
        let batch = |(material, levels): (usize, [Range<u32>; LEVELS])| {
            let material = GpuMaterial::new(cache, &materials[material])?;
            Ok(Batch { pipeline: pipeline(cache, Pass::Opaque, material.maps), material, levels })
        };
        let placed: Vec<Placed> = instances
            .iter()
            .map(|instance| instance.placed(instance.placing, instance.placing))
            .collect();
        let (corners, placed) =
            (Buffer::new(gpu, &ModelVertex::all_of(layout)), Buffer::new(gpu, &placed));
        let indices = Buffer::new(gpu, &layout.mesh.indices);
        let streams = [
            Stream::vertices(&corners, ModelVertex::ATTRIBUTES),
            Stream::instances(&placed, Placed::ATTRIBUTES),
        ];
        Ok(Self {
            node: Node::default(),
            model_radius: bounds.radius,
            clusters: (0..)
                .step_by(CLUSTER_SIZE)
                .zip(instances.chunks(CLUSTER_SIZE))
                .map(cluster)
                .collect(),
            chosen: Vec::new(),
            batches: layout.batches.iter().cloned().map(batch).collect::<Result<_>>()?,
            vertices: VertexArray::new(gpu, Primitive::Triangles, &streams, Some(&indices)),
        })
    }
}

impl ViewObject for Scatter {
    node_in_field!();

    fn update(&mut self, pool: &Pool) {
        self.chosen.clear();
        for (cluster, instances) in
            self.clusters.iter().filter(|(cluster, _)| pool.sees(&cluster.bounds))
        {
            let radius = cluster.largest_radius * TYPICAL_SIZE;
            let distance = cluster.distance(pool.eye()) + cluster.bounds.radius / 2.0;
            let Some(error) = Detail::MINOR.tolerance(pool, radius, distance) else { continue };
            let level = level_within(error * self.model_radius / radius);
            match self.chosen.last_mut() {
                Some((last, run)) if *last == level && run.end == instances.start => {
                    run.end = instances.end
                }
                _ => self.chosen.push((level, instances.clone())),
            }
        }
    }

    fn gbuffer(&self, _: &Pool, draws: &mut DrawList) {
        for Batch { material, pipeline, levels } in &self.batches {
            let ranges = self
                .chosen
                .iter()
                .map(|(level, instances)| (levels[*level].clone(), instances.clone()));
            draws.add_all(pipeline, &[&UNWORN, material], &self.vertices, ranges);
        }
    }
}
