//! Clustered lights: the view is cut into tiles and slices, and each such cluster lists the lamps that reach it.
//! They are sorted on the CPU, as in DOOM (Sousa and Geffroy, "The Devil is in the Details", 2016).

use std::ops::{Range, RangeInclusive};

use bytemuck::Zeroable;

use crate::geometry::bounds::Sphere;
use crate::geometry::math::{Mat4, Vec2, Vec3, Vec4, transform_point, vec2};
use crate::gpu::interface::{
    CLUSTER_COUNT_BITS, CLUSTER_FIRST_DEPTH, CLUSTER_SLICES, CLUSTER_SLICES_PER_OCTAVE, LampBlock,
    NEAR_PLANE,
};
use crate::gpu::{Binder, BufferTexture, Format, Gpu, Inputs, Sampler};
use crate::render::frame::Frame;
use crate::view::lights::lamp::Lamp;
use crate::view::pool::Pool;

/// The most lamps in view. Any more are left out.
const MAX_LAMPS: usize = (1 << CLUSTER_COUNT_BITS) - 1;
/// The most entries in all the clusters' lists together. Lamps that do not fit are left out.
const MAX_ENTRIES: usize = 1 << 18;
/// The range of the number of tiles along x. Each cluster costs CPU time, lit or not, so fewer lamps get fewer tiles.
const TILES_ACROSS: RangeInclusive<f32> = 8.0..=32.0;
const TILES_ACROSS_PER_ROOT_OF_LAMPS: f32 = 4.0;
const TILES_ASPECT: f32 = 16.0 / 9.0;
/// A lamp that is dimmer than this after exposure is left out.
const FAINTEST: f32 = 0.02;

/// The frame's lamps and each cluster's list of them. blocks/lamps.glsl says how they are laid out.
pub(in crate::render) struct LampClusters {
    block: LampBlock,
    words: BufferTexture,
    vectors: BufferTexture,
}

impl Inputs for LampClusters {
    fn bind_to(&self, binder: &mut Binder) {
        binder.block(&self.block);
        binder.buffer_texture(Sampler::LampWords, &self.words);
        binder.buffer_texture(Sampler::LampVectors, &self.vectors);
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
    /// Returns the index range of each of the span's rows, in a list that begins with cluster number `lowest`.
    fn rows(&self, [across, up]: [u32; 2], lowest: i32) -> impl Iterator<Item = Range<usize>> {
        self.rows.clone().map(move |y| {
            let first = (((self.slice * up + y) * across) as i32 - lowest) as usize;
            first + self.columns.start as usize..first + self.columns.end as usize
        })
    }
}

/// Returns the number of tiles along x and y for this many lamps.
fn tiles_for(lamps: usize) -> [u32; 2] {
    let across = (TILES_ACROSS_PER_ROOT_OF_LAMPS * (lamps as f32).sqrt())
        .clamp(*TILES_ACROSS.start(), *TILES_ACROSS.end());
    [across, across / TILES_ASPECT].map(|count| count.round() as u32)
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

/// Returns the clusters that a lamp may reach, slice by slice. `centre` is in view space, and `spread` is the
/// tangent of half the field of view along each axis.
fn spans(
    lamp: u32,
    centre: Vec3,
    reach: f32,
    spread: Vec2,
    [across, up]: [u32; 2],
) -> impl Iterator<Item = Span> {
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
        Span { lamp, slice, columns: tiles(0, across), rows: tiles(1, up) }
    })
}

pub(in crate::render) struct LampClusterPass {
    output: LampClusters,
    tiles: [u32; 2],
    /// This and the following vectors are kept between frames, so that a frame allocates nothing.
    seen: Vec<Lamp>,
    table: Vec<Vec4>,
    spans: Vec<Span>,
    clusters: Vec<u32>,
    lists: Vec<u32>,
}

impl LampClusterPass {
    pub fn new(gpu: &Gpu) -> Self {
        let output = LampClusters {
            block: LampBlock::zeroed(),
            words: BufferTexture::of_ring(gpu, Format::R32Uint),
            vectors: BufferTexture::of_ring(gpu, Format::Rgba32F),
        };
        Self {
            output,
            tiles: tiles_for(0),
            seen: Vec::new(),
            table: Vec::new(),
            spans: Vec::new(),
            clusters: Vec::new(),
            lists: Vec::new(),
        }
    }

    /// Sorts the lamps into clusters and uploads them. Its time counts toward the lighting pass, which comes next.
    pub fn run(&mut self, frame: &Frame, lamps: &[Lamp]) -> &LampClusters {
        self.choose(frame.pool, lamps);
        // Only the slices that have lamps are stored, with an empty cluster at each end to stand for all the others.
        let slices = || self.spans.iter().map(|span| span.slice);
        let [start, end] = [slices().min(), slices().max().map(|last| last + 1)];
        let [start, end] =
            [start, end].map(|slice| (slice.unwrap_or(0) * self.tiles[0] * self.tiles[1]) as i32);
        let (lowest_cluster, highest_cluster) = (start - 1, end);
        self.sort(lowest_cluster, highest_cluster);
        let gpu = frame.gpu;
        self.output.block = LampBlock {
            tiles: self.tiles.map(|count| count as f32).into(),
            clusters: gpu.stream(self.clusters.iter().copied()).start as i32 - lowest_cluster,
            lowest_cluster,
            highest_cluster,
            lists: gpu.stream(self.lists.iter().copied()).start as i32,
            table: gpu.stream(self.table.iter().copied()).start as i32,
        };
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
        // The clusters of a strip lean, which shears each lamp's sphere, and so stretches it by at most this much.
        let lean = pool.params.strip.shift() * spread.x;
        let (mut shear, stretch) = (Mat4::identity(), (lean.abs() + lean.hypot(2.0)) / 2.0);
        shear.m13 = lean;
        let view_from_world = shear * view_from_world;
        self.seen.clear();
        self.seen.extend(lamps.iter().filter(is_seen).take(MAX_LAMPS));
        self.tiles = tiles_for(self.seen.len());
        self.table.clear();
        self.spans.clear();
        for (index, lamp) in (0..).zip(&self.seen) {
            self.table.extend([
                (lamp.position - pool.eye()).push(lamp.reach.powi(-2)),
                lamp.colour.push(0.0),
            ]);
            self.spans.extend(spans(
                index,
                transform_point(&view_from_world, lamp.position),
                lamp.reach * stretch,
                spread,
                self.tiles,
            ));
        }
        let mut entries = 0;
        self.spans.retain(|span| {
            let count = span.columns.len() * span.rows.len();
            entries += count;
            count > 0 && entries <= MAX_ENTRIES
        });
    }

    /// Sorts the spans' lamps by cluster, with a counting sort.
    fn sort(&mut self, lowest: i32, highest: i32) {
        let Self { clusters, lists, spans, tiles, .. } = self;
        clusters.clear();
        clusters.resize((highest - lowest + 1) as usize, 0);
        for row in spans.iter().flat_map(|span| span.rows(*tiles, lowest)) {
            clusters[row].iter_mut().for_each(|count| *count += 1);
        }
        let mut entries = 0;
        for cluster in clusters.iter_mut() {
            entries += std::mem::replace(cluster, entries << CLUSTER_COUNT_BITS);
        }
        lists.resize(entries as usize, 0);
        for span in spans.iter() {
            for row in span.rows(*tiles, lowest) {
                for cluster in &mut clusters[row] {
                    let (first, count) =
                        (*cluster >> CLUSTER_COUNT_BITS, *cluster as usize & MAX_LAMPS);
                    lists[first as usize + count] = span.lamp;
                    *cluster += 1;
                }
            }
        }
    }
}
