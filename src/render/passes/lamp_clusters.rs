//! Clustered lights: the view is cut into tiles and slices, and each such cluster lists the lamps that reach it.
//! They are sorted on the CPU, as in DOOM (Sousa and Geffroy, "The Devil is in the Details", 2016).

use std::ops::Range;

use crate::geometry::bounds::Sphere;
use crate::geometry::math::{Vec2, Vec3, Vec4, transform_point, vec2};
use crate::gpu::interface::{
    CLUSTER_COUNT_BITS, CLUSTER_FIRST_DEPTH, CLUSTER_SLICES, CLUSTER_SLICES_PER_OCTAVE, CLUSTERS_X,
    CLUSTERS_Y, NEAR_PLANE,
};
use crate::gpu::{Binder, BufferTexture, Format, Gpu, Inputs, Sampler};
use crate::render::frame::Frame;
use crate::view::lights::lamp::Lamp;
use crate::view::pool::Pool;

/// In view, and in all the lists together. Lamps that there is no room for are left out.
const MAX_LAMPS: usize = (1 << CLUSTER_COUNT_BITS) - 1;
const MAX_ENTRIES: usize = 1 << 18;
const CLUSTERS: usize = (CLUSTERS_X * CLUSTERS_Y * CLUSTER_SLICES) as usize;
/// After exposure, a lamp that is dimmer than this is left out too.
const FAINTEST: f32 = 0.02;

/// lib/lamps.glsl says what these hold.
pub(in crate::render) struct LampClusters {
    clusters: BufferTexture,
    lists: BufferTexture,
    table: BufferTexture,
}

impl Inputs for LampClusters {
    fn bind_to(&self, binder: &mut Binder) {
        binder.buffer_texture(Sampler::LampClusters, &self.clusters);
        binder.buffer_texture(Sampler::LampLists, &self.lists);
        binder.buffer_texture(Sampler::LampTable, &self.table);
    }
}

/// The clusters of one slice that a lamp may reach.
struct Span {
    lamp: u32,
    slice: u32,
    columns: Range<u32>,
    rows: Range<u32>,
}

impl Span {
    fn clusters(&self) -> impl Iterator<Item = usize> {
        let row = move |y: u32| {
            self.columns
                .clone()
                .map(move |x| ((self.slice * CLUSTERS_Y + y) * CLUSTERS_X + x) as usize)
        };
        self.rows.clone().flat_map(row)
    }
}

fn slice_at(depth: f32) -> u32 {
    let slice = (depth / CLUSTER_FIRST_DEPTH).max(1.0).log2() * CLUSTER_SLICES_PER_OCTAVE;
    (slice as u32).min(CLUSTER_SLICES - 1)
}

fn slice_start(slice: u32) -> f32 {
    match slice {
        0 => NEAR_PLANE,
        CLUSTER_SLICES.. => f32::MAX,
        _ => CLUSTER_FIRST_DEPTH * (slice as f32 / CLUSTER_SLICES_PER_OCTAVE).exp2(),
    }
}

/// `centre` is in view space, and `spread` is the tangent of half the field of view along each axis.
fn spans(lamp: u32, centre: Vec3, reach: f32, spread: Vec2) -> impl Iterator<Item = Span> {
    let depth = -centre.z;
    (slice_at(depth - reach)..=slice_at(depth + reach)).map(move |slice| {
        let near = slice_start(slice).max(depth - reach);
        let far = slice_start(slice + 1).min(depth + reach).max(near);
        let radius = (reach.powi(2) - (depth.clamp(near, far) - depth).powi(2)).max(0.0).sqrt();
        let tiles = |axis: usize, count: u32| {
            let tile =
                |side: f32, depth: f32| (side / (depth * spread[axis]) + 1.0) / 2.0 * count as f32;
            let (low, high) = (centre[axis] - radius, centre[axis] + radius);
            let end = tile(high, near).max(tile(high, far)).ceil() as u32;
            tile(low, near).min(tile(low, far)) as u32..end.min(count)
        };
        Span { lamp, slice, columns: tiles(0, CLUSTERS_X), rows: tiles(1, CLUSTERS_Y) }
    })
}

pub(in crate::render) struct LampClusterPass {
    output: LampClusters,
    max_entries: usize,
    /// These are kept, so that a frame allocates nothing.
    table: Vec<[Vec4; 2]>,
    spans: Vec<Span>,
    clusters: Vec<u32>,
    lists: Vec<u32>,
}

impl LampClusterPass {
    pub fn new(gpu: &Gpu) -> Self {
        let [clusters, lists, table] = [Format::R32Uint, Format::R32Uint, Format::Rgba32F]
            .map(|format| BufferTexture::streamed(gpu, format));
        Self {
            output: LampClusters { clusters, lists, table },
            max_entries: MAX_ENTRIES.min(gpu.max_buffer_texels() as usize),
            table: Vec::new(),
            spans: Vec::new(),
            clusters: vec![0; CLUSTERS],
            lists: Vec::new(),
        }
    }

    /// Its time counts toward the lighting, which comes next.
    pub fn run(&mut self, frame: &Frame, lamps: &[Lamp]) -> &LampClusters {
        let had_lamps = !self.table.is_empty();
        self.choose(frame.pool, lamps);
        if had_lamps || !self.table.is_empty() {
            self.sort();
        }
        self.output.clusters.stream(&self.clusters);
        self.output.lists.stream(&self.lists);
        self.output.table.stream(&self.table);
        &self.output
    }

    fn choose(&mut self, pool: &Pool, lamps: &[Lamp]) {
        let camera = pool.params.camera;
        let (view_from_world, spread) = (
            camera.view_from_world(),
            vec2(pool.aspect(), 1.0) * (camera.field_of_view / 2.0).tan(),
        );
        let is_seen = |lamp: &&Lamp| {
            lamp.colour.max() * pool.params.daylight.exposure > FAINTEST
                && pool.notices(&Sphere { centre: lamp.position, radius: lamp.reach })
        };
        self.table.clear();
        self.spans.clear();
        for (index, lamp) in (0..).zip(lamps.iter().filter(is_seen).take(MAX_LAMPS)) {
            self.table.push([
                (lamp.position - pool.eye()).push(lamp.reach.powi(-2)),
                lamp.colour.push(0.0),
            ]);
            self.spans.extend(spans(
                index,
                transform_point(&view_from_world, lamp.position),
                lamp.reach,
                spread,
            ));
        }
        let mut entries = 0;
        self.spans.retain(|span| {
            entries += span.columns.len() * span.rows.len();
            entries <= self.max_entries
        });
    }

    /// A counting sort, of the spans' lamps by cluster.
    fn sort(&mut self) {
        self.clusters.fill(0);
        self.spans.iter().flat_map(Span::clusters).for_each(|cluster| self.clusters[cluster] += 1);
        let mut entries = 0;
        for cluster in &mut self.clusters {
            entries += std::mem::replace(cluster, entries << CLUSTER_COUNT_BITS);
        }
        self.lists.resize(entries as usize, 0);
        for span in &self.spans {
            for index in span.clusters() {
                let cluster = &mut self.clusters[index];
                self.lists
                    [(*cluster >> CLUSTER_COUNT_BITS) as usize + (*cluster as usize & MAX_LAMPS)] =
                    span.lamp;
                *cluster += 1;
            }
        }
    }
}
