//! The blades and the flowers of one tile of grass. Any prefix of either list is spread evenly over the tile.

use std::ops::Range;

use bytemuck::{Pod, Zeroable};

use crate::geometry::math::{Vec2, Vec4, lerp, vec2, vec4};
use crate::geometry::noise::hash;
use crate::gpu::interface::GRASS_TILE;

const CLUMPS: u32 = 17;
/// The share of the way to its clump's middle that a blade is moved.
const GATHERING: f32 = 0.18;
const FLOWERS: u32 = 18;
/// The corners of a curved blade; a straight one uses the first two and the last.
const BLADE: [[f32; 2]; 5] = [[-1.0, 0.0], [1.0, 0.0], [-1.0, 0.55], [1.0, 0.55], [0.0, 1.0]];
const CURVED: &[u32] = &[0, 1, 3, 0, 3, 2, 2, 3, 4];
const STRAIGHT: &[u32] = &[0, 1, 4];
/// The corners of a flower: its head, and then its stalk.
const FLOWER: [[f32; 2]; 7] =
    [[-1.0, -1.0], [1.0, -1.0], [-1.0, 1.0], [1.0, 1.0], [-0.5, 0.0], [0.5, 0.0], [0.0, 1.0]];
const HEAD_AND_STALK: &[u32] = &[0, 1, 3, 0, 3, 2, 4, 5, 6];

/// A vertex of a blade or a flower, in the order that lib/meadow.glsl reads it.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub(super) struct Corner {
    plant: Vec4,
    corner: Vec2,
    clump: Vec2,
}

pub(super) struct GrassMesh {
    pub corners: Vec<Corner>,
    pub indices: Vec<u32>,
    pub flowers: Range<u32>,
    curved: Range<u32>,
    straight: Range<u32>,
}

/// Returns a point of the tile from the R2 sequence (Roberts, 2018), jittered by the share `shake` of the tile.
fn spread(index: u32, shake: f32) -> Vec2 {
    let shaken = vec2(hash(index as i32, 1), hash(index as i32, 2)) * shake;
    (vec2(0.754_877_7, 0.569_840_3) * index as f32 + shaken)
        .map(|at| (at.fract() - 0.5) * GRASS_TILE)
}

fn nearest_clump(root: Vec2) -> Vec2 {
    let clumps = (0..CLUMPS).map(|clump| spread(clump + 1000, 0.15));
    clumps.min_by(|a, b| (a - root).norm().total_cmp(&(b - root).norm())).unwrap_or(root)
}

impl GrassMesh {
    pub fn new(blades: u32) -> Self {
        let (mut corners, mut indices) = (Vec::new(), Vec::new());
        let mut plant = |count: u32, shake: f32, shape: &[[f32; 2]]| {
            let first = corners.len() as u32;
            for rank in 0..count {
                let clump = nearest_clump(spread(rank, shake));
                let root = lerp(spread(rank, shake), clump, GATHERING);
                let plant = vec4(root.x, root.y, rank as f32 / count as f32, hash(rank as i32, 3));
                corners.extend(shape.iter().map(|&corner| Corner {
                    plant,
                    corner: corner.into(),
                    clump,
                }));
            }
            (first..corners.len() as u32).step_by(shape.len())
        };
        let (blades, flowers) = (plant(blades, 0.05, &BLADE), plant(FLOWERS, 0.3, &FLOWER));
        let [curved, straight, flowers] =
            [(blades.clone(), CURVED), (blades, STRAIGHT), (flowers, HEAD_AND_STALK)].map(
                |(plants, pattern)| {
                    let start = indices.len() as u32;
                    indices
                        .extend(plants.flat_map(|first| pattern.iter().map(move |at| first + at)));
                    start..indices.len() as u32
                },
            );
        Self { corners, indices, flowers, curved, straight }
    }

    /// Returns the index range that draws this `share` of the blades.
    pub fn blades(&self, share: f32, are_curved: bool) -> Range<u32> {
        let (all, each) = match are_curved {
            true => (&self.curved, CURVED.len()),
            false => (&self.straight, STRAIGHT.len()),
        };
        all.start..all.start + ((all.len() / each) as f32 * share).ceil() as u32 * each as u32
    }
}
