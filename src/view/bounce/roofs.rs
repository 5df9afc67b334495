//! Where the rain cannot reach: the height of the highest solid over each point round the eye.

use super::survey::in_parallel;
use super::tracer::{Met, Tracer};
use crate::geometry::math::{UP, Vec2, lift, vec2};
use crate::gpu::interface::{ROOF_MAP_SIZE, ROOF_TEXEL};

/// Rays are dropped from this height, in metres.
const SKY: f32 = 200.0;
/// Rain drips through leaves, so a ray goes on through this many of them.
const MOST_LEAVES: usize = 6;

pub(crate) struct Roofs {
    /// The corner of the square that the heights cover.
    pub corner: Vec2,
    /// The height at the middle of each texel, in metres. It is 0 where there is no solid.
    pub heights: Vec<f32>,
}

pub(super) fn roofs_around(tracer: &Tracer, centre: Vec2, threads: usize) -> Roofs {
    let corner =
        (centre / ROOF_TEXEL).map(|at| at.round() - (ROOF_MAP_SIZE / 2) as f32) * ROOF_TEXEL;
    let texels: Vec<u32> = (0..ROOF_MAP_SIZE.pow(2)).collect();
    let heights = in_parallel(threads, &texels, |texel| {
        let place = corner
            + vec2(texel % ROOF_MAP_SIZE, texel / ROOF_MAP_SIZE).cast().add_scalar(0.5)
                * ROOF_TEXEL;
        let mut height = SKY;
        for _ in 0..=MOST_LEAVES {
            let Some(hit) = tracer.cast_at_models(lift(place, height), -UP, height) else { break };
            height -= hit.distance + 0.01;
            if hit.met != Met::Leaf {
                return height;
            }
        }
        0.0
    });
    Roofs { corner, heights }
}
