//! What rock and ground show at arm's length: facets, cracks, pebbles and grains.

use super::surfaces::{slope, warp};
use crate::geometry::math::{Vec2, smoothstep, vec2};
use crate::geometry::noise::{fractal_2d, hash, worley_2d};

pub(super) struct Grit {
    /// How light the surface is. At 0.5 it has its own colour.
    pub tone: f32,
    /// The slopes along u and v, from −1 to 1.
    pub slope: Vec2,
    /// A mask of what has a colour of its own: lichen on rock, a pebble in earth, a fleck of shell in sand.
    pub accent: f32,
}

impl Grit {
    /// Returns the texel, as lib/grit.glsl reads it.
    pub fn channels(&self) -> [f32; 4] {
        [0.5 + 0.5 * self.slope.x, 0.5 + 0.5 * self.slope.y, self.tone, self.accent]
    }
}

/// Returns the tilt of the flat facet that has this label, from −1 to 1 along each axis.
fn tilt(label: f32) -> Vec2 {
    let id = (label * 65_536.0) as i32;
    vec2(hash(id, 1), hash(id, 2)).add_scalar(-0.5) * 2.0
}

/// Paints broken rock: blocks that are wider than they are high, each split into flat facets, with a crack round some.
pub(super) fn rock_face(uv: Vec2) -> Grit {
    let jagged = warp(warp(uv, 3, 0.022, 11), 22, 0.005, 17);
    let block = |at: Vec2| worley_2d(at, [4, 9], 12);
    let (own, facet, chip) =
        (block(jagged), worley_2d(jagged, [11, 19], 14), worley_2d(jagged, [27, 41], 15));
    let is_open = smoothstep(-0.2, 0.25, fractal_2d(uv, [3, 4], 2, 13));
    let edge = |at: Vec2| smoothstep(0.0, 0.1, block(at).second - block(at).nearest);
    let crack = smoothstep(0.03, 0.008, own.second - own.nearest) * is_open;
    let tones = 0.16 * (own.label - 0.5) + 0.1 * (facet.label - 0.5) + 0.05 * (chip.label - 0.5);
    Grit {
        tone: 0.52 + tones + 0.09 * fractal_2d(uv, [12, 2], 3, 16) - 0.3 * crack,
        slope: tilt(own.label) * 0.3
            + tilt(facet.label) * 0.24
            + tilt(chip.label) * 0.1
            + slope(edge, jagged) * (0.004 * is_open),
        accent: 0.0,
    }
}

/// Paints a hand's breadth of rock: chips, flakes, hairline cracks, grains and rosettes of lichen.
pub(super) fn rock_grain(uv: Vec2) -> Grit {
    let jagged = warp(warp(uv, 5, 0.02, 21), 30, 0.004, 27);
    let (chip, flake) = (worley_2d(jagged, [7, 10], 22), worley_2d(jagged, [23, 29], 23));
    let hairline = smoothstep(0.022, 0.004, chip.second - chip.nearest)
        * smoothstep(0.05, 0.3, fractal_2d(uv, [4, 4], 2, 24));
    let grains = |at: Vec2| fractal_2d(at, [110, 110], 2, 25);
    let rosette = worley_2d(warp(uv, 40, 0.012, 28), [9, 9], 26);
    let radius = 0.42 * smoothstep(0.72, 1.0, rosette.label);
    Grit {
        tone: 0.5 + 0.07 * (chip.label - 0.5) + 0.06 * (flake.label - 0.5) + 0.1 * grains(uv)
            - 0.25 * hairline,
        slope: tilt(chip.label) * 0.3 + tilt(flake.label) * 0.22 + slope(grains, uv) * 0.0009,
        accent: smoothstep(radius, radius - 0.05, rosette.nearest)
            * smoothstep(-0.4, 0.1, grains(uv)),
    }
}

/// Returns the height of scattered round stones, from 0 to 1, and the label of the nearest. A share `plenty` of the cells has one.
fn stones(uv: Vec2, cells: i32, plenty: f32, seed: u32) -> (f32, f32) {
    let cell = worley_2d(warp(uv, cells, 0.22 / cells as f32, seed + 1), [cells; 2], seed);
    let radius = (0.42 * (cell.label - 1.0 + plenty) / plenty)
        .min(0.5 * (cell.second + cell.nearest) - 0.03);
    let inside = if radius > 0.1 { 1.0 - (cell.nearest / radius).powi(2) } else { 0.0 };
    (inside.max(0.0).sqrt(), (cell.label * 97.0).fract())
}

/// Paints trodden earth, with pebbles of three sizes pressed into it.
pub(super) fn gravel(uv: Vec2) -> Grit {
    const SIZES: [(i32, f32); 3] = [(11, 0.26), (27, 0.36), (64, 0.5)];
    let layers = |at: Vec2| {
        SIZES.map(|(cells, plenty)| (stones(at, cells, plenty, 30 + cells as u32), cells as f32))
    };
    let height = |at: Vec2| {
        let highest = layers(at)
            .map(|((height, _), cells)| 0.2 * height / cells)
            .into_iter()
            .fold(0.0, f32::max);
        highest + 0.004 * fractal_2d(at, [14, 14], 4, 38)
    };
    let top = layers(uv).into_iter().map(|(stone, _)| stone).find(|(height, _)| *height > 0.0);
    let soil =
        0.47 + 0.11 * fractal_2d(uv, [10, 10], 3, 39) + 0.08 * fractal_2d(uv, [130, 130], 1, 40);
    Grit {
        tone: top.map_or(soil, |(height, label)| {
            (0.42 + 0.4 * label) * (0.62 + 0.38 * smoothstep(0.0, 0.6, height))
        }),
        slope: slope(height, uv),
        accent: top.map_or(0.0, |(height, _)| smoothstep(0.0, 0.4, height)),
    }
}

/// Paints sand: its grains, small dimples, and here and there a fleck of shell or of dark stone.
pub(super) fn sand_grain(uv: Vec2) -> Grit {
    let (fleck, label) = stones(uv, 48, 0.09, 51);
    let height = |at: Vec2| {
        0.0045 * fractal_2d(at, [12, 12], 3, 52) + 0.0005 * fractal_2d(at, [170, 170], 1, 53)
    };
    Grit {
        tone: 0.5
            + 0.13 * fractal_2d(uv, [200, 200], 1, 54)
            + 0.04 * fractal_2d(uv, [24, 24], 2, 55)
            + fleck.ceil() * 0.7 * (label - 0.6),
        slope: slope(height, uv),
        accent: fleck.ceil(),
    }
}
