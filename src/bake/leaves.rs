//! The leaf cards that trees are clothed in. In each channel 0 is a gap, and the rest is lightness.

use std::f32::consts::TAU;

use crate::geometry::math::{Vec2, lerp, on_circle, smoothstep};
use crate::geometry::noise::hash;

/// Returns the position of point `index` of `count` that are spread evenly over a disc, the outermost first.
fn sunflower(index: i32, count: i32) -> Vec2 {
    on_circle(index as f32 * 2.399_963) * (1.0 - index as f32 / count as f32).sqrt()
}

/// Spreads points as [`sunflower`] does, but gathered into a few clumps with gaps between them.
fn clumped(index: i32, count: i32) -> Vec2 {
    const CLUMPS: i32 = 8;
    let clump = index % CLUMPS;
    let middle = sunflower(clump, CLUMPS) * lerp(0.62, 0.8, hash(clump, 11));
    middle + sunflower(index / CLUMPS, count / CLUMPS) * lerp(0.12, 0.24, hash(clump, 12))
}

/// Returns the lightness at `at` of a pointed, ribbed leaf from `stalk` to `stalk + length`, or `None` outside the
/// leaf.
fn leaf(at: Vec2, stalk: Vec2, length: Vec2, slimness: f32) -> Option<f32> {
    let (along, across) = (
        (at - stalk).dot(&length) / length.norm_squared(),
        (at - stalk).perp(&length) / length.norm_squared(),
    );
    let width = slimness * 4.0 * along.max(0.0).powf(0.75) * (1.0 - along.max(0.0).powf(0.75));
    (across.abs() < width).then(|| {
        0.8 + 0.14 * along + 0.06 * across.signum() - 0.1 * smoothstep(0.025, 0.0, across.abs())
    })
}

fn broad_leaves(at: Vec2) -> f32 {
    let one = |index: i32| {
        let stalk = clumped(index, 104) * 0.8;
        let direction = on_circle(stalk.y.atan2(stalk.x) + 3.4 * (hash(index, 1) - 0.5));
        Some(
            leaf(at, stalk - direction * 0.06, direction * 0.27, 0.27)?
                * lerp(0.6, 1.0, hash(index, 2)),
        )
    };
    (0..104).rev().find_map(one).unwrap_or(0.0)
}

fn blossom(at: Vec2) -> f32 {
    let one = |index: i32| {
        let offset = at - clumped(index, 64) * 0.88;
        let petals = (2.5 * offset.y.atan2(offset.x) + hash(index, 3) * TAU).cos().abs();
        let share = offset.norm() / (0.055 + 0.055 * petals.sqrt());
        (share < 1.0)
            .then(|| lerp(0.45, lerp(0.7, 1.0, hash(index, 4)), smoothstep(0.1, 0.6, share)))
    };
    (0..64).rev().find_map(one).unwrap_or(0.0)
}

/// Paints drooping fans of needles.
fn needles(at: Vec2) -> f32 {
    let one = |index: i32| {
        let (fan, needle) = (index / 9, index % 9 - 4);
        let stalk = sunflower(fan, 15).component_mul(&Vec2::new(0.56, 0.42)) + Vec2::y() * 0.18;
        let direction = on_circle(-TAU / 4.0 + 1.7 * stalk.x + 0.27 * needle as f32);
        Some(leaf(at, stalk, direction * 0.44, 0.1)? * lerp(0.7, 1.0, hash(fan, 5)))
    };
    (0..15 * 9).rev().find_map(one).unwrap_or(0.0)
}

/// Paints one card in each channel: broad leaves, blossom, needles, and a single leaf.
pub(super) fn cards(uv: Vec2) -> [f32; 4] {
    let at = (uv * 2.0).add_scalar(-1.0);
    [
        broad_leaves(at),
        blossom(at),
        needles(at),
        leaf(at, -Vec2::y() * 0.9, Vec2::y() * 1.8, 0.3).unwrap_or(0.0),
    ]
}
