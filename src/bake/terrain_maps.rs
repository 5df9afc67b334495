//! The maps of ground, water and air. Each channel is a picture of its own, so that one fetch serves
//! several materials.

use std::f32::consts::TAU;

use image::{DynamicImage, RgbaImage};

use super::grit::{gravel, rock_face, rock_grain, sand_grain};
use super::surfaces::{SIZE, byte, slope, uv_of};
use crate::geometry::math::{Vec2, lerp, on_circle, smoothstep, vec2};
use crate::geometry::noise::{fractal_2d, hash, worley_2d};

type Channels = fn(Vec2) -> [f32; 4];

pub(super) fn all() -> Vec<(String, DynamicImage)> {
    let maps: [(&str, Channels); 8] = [
        ("grit_gravel.png", |uv| gravel(uv).channels()),
        ("grit_rock.png", |uv| rock_grain(uv).channels()),
        ("grit_sand.png", |uv| sand_grain(uv).channels()),
        ("ground_tones.png", ground_tones),
        ("ground_slopes.png", ground_slopes),
        ("leaf_cards.png", super::leaves::cards),
        ("noise.png", noise),
        ("water.png", water),
    ];
    let paint = |texel: Channels| {
        RgbaImage::from_fn(SIZE, SIZE, |x, y| texel(uv_of(x, y)).map(byte).into())
    };
    maps.into_iter().map(|(name, texel)| (name.to_owned(), paint(texel).into())).collect()
}

/// Returns the height of the sand's wind ripples, which fork where the noise bends them.
fn ripples(uv: Vec2) -> f32 {
    let phase = (uv.dot(&vec2(11.0, 8.0)) + 1.5 * fractal_2d(uv, [3, 3], 2, 1)) * TAU;
    let strength = smoothstep(-0.7, 0.4, fractal_2d(uv, [4, 4], 2, 2));
    (phase + 0.5 * phase.sin()).sin() * strength
}

fn pebbles(uv: Vec2) -> f32 {
    let cell = worley_2d(uv, [34, 34], 3);
    let radius = 0.42 * smoothstep(0.55, 1.0, cell.label);
    smoothstep(radius, radius * 0.5 - 0.01, cell.nearest)
}

/// Returns how light the grass, sand, rock and bare earth are. At 0.5 each has its own colour.
fn ground_tones(uv: Vec2) -> [f32; 4] {
    let tufts = 0.5 - worley_2d(uv, [26, 26], 4).nearest;
    let grass = 0.5
        + 0.2 * tufts
        + 0.2 * fractal_2d(uv, [7, 7], 4, 5)
        + 0.15 * fractal_2d(uv, [90, 90], 1, 6);
    let sand = 0.5 + 0.05 * ripples(uv) + 0.13 * fractal_2d(uv, [150, 150], 2, 7);
    let earth = 0.47 + 0.2 * fractal_2d(uv, [9, 9], 5, 8) + 0.16 * pebbles(uv);
    [grass, sand, rock_face(uv).tone, earth]
}

/// Returns the slopes of sand and of rock along u and v. The channels' range stands for −1 to 1.
fn ground_slopes(uv: Vec2) -> [f32; 4] {
    let sand = slope(|at| 0.0026 * ripples(at) + 0.00012 * fractal_2d(at, [128, 128], 1, 9), uv);
    let stone = rock_face(uv).slope;
    [sand.x, sand.y, stone.x, stone.y].map(|rise| 0.5 + 0.5 * rise)
}

/// Returns the height of sharp-crested waves that run mostly down the wind. Whole wave numbers make them tile.
fn chop(uv: Vec2) -> f32 {
    let wave = |index: i32| {
        let frequency = 2.0 * 1.062f32.powi(index);
        let number = (on_circle(0.6 + 3.4 * (hash(index, 1) - 0.5)) * frequency).map(f32::round);
        let swing = ((number.dot(&uv) + hash(index, 2)) * TAU).sin();
        (swing - 1.0).exp() / frequency.powf(1.25)
    };
    (0..48).map(wave).sum::<f32>() * 0.062
}

/// Returns the slope of the water along u and v, the lace of foam, and the caustics on the sea floor.
fn water(uv: Vec2) -> [f32; 4] {
    let rise = slope(chop, uv);
    let wavy = uv + vec2(fractal_2d(uv, [7, 7], 2, 11), fractal_2d(uv, [7, 7], 2, 12)) * 0.035;
    let web = |cells: i32, width: f32| {
        let cell = worley_2d(wavy, [cells; 2], 13);
        smoothstep(width, 0.0, cell.second - cell.nearest)
    };
    let bubbles =
        lerp(worley_2d(wavy, [13, 13], 14).nearest, worley_2d(wavy, [37, 37], 15).nearest, 0.4);
    let foam = bubbles + 0.3 * fractal_2d(uv, [4, 4], 2, 16);
    [0.5 + 0.5 * rise.x, 0.5 + 0.5 * rise.y, foam, 0.7 * web(9, 0.14) + 0.3 * web(9, 0.55)]
}

/// Returns the four channels of noise that lib/noise_map.glsl describes.
fn noise(uv: Vec2) -> [f32; 4] {
    let heaps = |cells: i32| 1.0 - worley_2d(uv, [cells; 2], 23).nearest;
    [
        0.5 + 0.6 * fractal_2d(uv, [4, 4], 4, 21),
        0.5 + 0.6 * fractal_2d(uv, [4, 4], 4, 22),
        0.65 * heaps(12) + 0.35 * heaps(29),
        0.5 + 0.6 * fractal_2d(uv, [8, 8], 5, 24),
    ]
}
