//! The colour, normal and roughness maps of the models. They tile, and are pale, so that each
//! material can tint them.

use std::f32::consts::TAU;

use image::{DynamicImage, GrayImage, RgbImage};

use crate::geometry::math::{Vec2, Vec3, lerp, smoothstep, vec2, vec3};
use crate::geometry::noise::{fractal_2d, worley_2d};

pub(super) const SIZE: u32 = 512;

pub(super) struct Texel {
    /// The colour in sRGB, as it is stored.
    pub colour: Vec3,
    /// The height of the surface, in widths of the tile.
    pub height: f32,
    pub roughness: f32,
}

type Surface = fn(Vec2) -> Texel;

pub(super) fn byte(share: f32) -> u8 {
    (share.clamp(0.0, 1.0) * 255.0).round() as u8
}

/// Returns the texture coordinates of a pixel's middle.
pub(super) fn uv_of(x: u32, y: u32) -> Vec2 {
    vec2(x as f32 + 0.5, (SIZE - y) as f32 - 0.5) / SIZE as f32
}

/// Returns the gradient of `height` along u and v.
pub(super) fn slope(height: impl Fn(Vec2) -> f32, uv: Vec2) -> Vec2 {
    let step = 0.75 / SIZE as f32;
    let along = |axis: Vec2| (height(uv + axis * step) - height(uv - axis * step)) / (2.0 * step);
    vec2(along(Vec2::x()), along(Vec2::y()))
}

pub(super) fn all() -> Vec<(String, DynamicImage)> {
    let surfaces: [(&str, Surface); 10] = [
        ("bark", bark),
        ("carving", carving),
        ("cloth", cloth),
        ("furrows", furrows),
        ("leaf", leaf),
        ("panels", panels),
        ("rock", rock),
        ("stone", stone),
        ("tiles", tiles),
        ("wood", wood),
    ];
    let mut images = Vec::new();
    for (name, surface) in surfaces {
        let rgb = |value: &dyn Fn(Vec2) -> Vec3| {
            RgbImage::from_fn(SIZE, SIZE, |x, y| image::Rgb(value(uv_of(x, y)).map(byte).into()))
        };
        images.push((format!("{name}_colour.jpg"), rgb(&|uv| surface(uv).colour).into()));
        if name != "leaf" {
            let normal = |uv: Vec2| (-slope(|at| surface(at).height, uv)).push(1.0).normalize();
            images.push((
                format!("{name}_normal.jpg"),
                rgb(&|uv| normal(uv).add_scalar(1.0) / 2.0).into(),
            ));
            let rough = GrayImage::from_fn(SIZE, SIZE, |x, y| {
                [byte(surface(uv_of(x, y)).roughness)].into()
            });
            images.push((format!("{name}_roughness.jpg"), rough.into()));
        }
    }
    images
}

fn warp(uv: Vec2, cells: i32, amount: f32, seed: u32) -> Vec2 {
    uv + vec2(fractal_2d(uv, [cells; 2], 3, seed), fractal_2d(uv, [cells; 2], 3, seed + 9)) * amount
}

/// Returns 1 where `value` is a whole number, falling to 0 at `width` from that, which draws a set of lines.
fn line(value: f32, width: f32) -> f32 {
    smoothstep(width, 0.0, (value - value.round()).abs())
}

/// Turns a grey into a colour that is warm in the lights and cool in the darks, which keeps a grey map lively.
fn shade(value: f32) -> Vec3 {
    vec3(value.powf(1.06), value, value.powf(0.94) * 0.98)
}

fn wood(uv: Vec2) -> Texel {
    let rings = uv.y * 13.0 + 1.3 * fractal_2d(uv, [1, 4], 3, 1);
    let grain = line(rings, 0.2) * smoothstep(-0.4, 0.4, fractal_2d(uv, [2, 9], 2, 5));
    let (fibres, stain) = (fractal_2d(uv, [3, 70], 2, 2), fractal_2d(uv, [1, 3], 3, 3));
    let value = 0.86 - 0.17 * grain + 0.06 * fibres + 0.1 * stain;
    let colour = vec3(value, value.powf(1.1), value.powf(1.25));
    Texel { colour, height: 0.0008 * fibres - 0.0022 * grain, roughness: 0.72 + 0.2 * grain }
}

/// Paints rock as broad flakes that step up and down, with a crack here and there.
pub(super) fn rock(uv: Vec2) -> Texel {
    let cell = worley_2d(warp(uv, 4, 0.04, 11), [3, 5], 12);
    let edge = cell.second - cell.nearest;
    let crack = smoothstep(0.05, 0.0, edge) * smoothstep(-0.15, 0.3, fractal_2d(uv, [3, 3], 2, 13));
    let flakes = 3.5 * fractal_2d(uv, [3, 6], 4, 14);
    let steps = flakes.floor() + smoothstep(0.7, 1.0, flakes - flakes.floor());
    let grit = fractal_2d(uv, [40, 40], 3, 15);
    let tone = (cell.label - 0.5) * smoothstep(0.0, 0.08, edge);
    Texel {
        colour: shade(0.82 + 0.08 * tone + 0.035 * steps + 0.035 * grit - 0.26 * crack),
        height: 0.005 * steps + 0.012 * tone + 0.001 * grit - 0.005 * crack,
        roughness: 0.86 + 0.08 * grit,
    }
}

/// Paints dressed stone, with faint beds, pits and stains.
fn stone(uv: Vec2) -> Texel {
    let beds = fractal_2d(warp(uv, 3, 0.03, 21), [1, 11], 3, 22);
    let wear = smoothstep(0.1, 0.3, fractal_2d(uv, [4, 4], 5, 23));
    let pits =
        smoothstep(0.3, 0.08, worley_2d(warp(uv, 20, 0.012, 27), [22, 22], 24).nearest) * wear;
    let grit = fractal_2d(uv, [60, 60], 2, 25);
    Texel {
        colour: shade(0.9 + 0.07 * beds - 0.06 * wear - 0.13 * pits + 0.025 * grit),
        height: 0.003 * beds - 0.003 * wear - 0.003 * pits + 0.0006 * grit,
        roughness: 0.78 + 0.15 * wear,
    }
}

/// Paints lozenges within lozenges, between borders of zigzags, cut into [`stone`].
fn carving(uv: Vec2) -> Texel {
    let saw = |value: f32| (value - value.round()).abs() * 2.0;
    let from_middle = (uv.y.rem_euclid(1.0) - 0.5).abs();
    let lozenges = line((saw(uv.x * 2.0 + 0.5) + from_middle * 3.6) * 2.5, 0.26)
        * f32::from(from_middle < 0.27);
    let zigzag = smoothstep(0.022, 0.008, (from_middle - 0.35 - 0.06 * saw(uv.x * 6.0)).abs());
    let borders =
        smoothstep(0.02, 0.008, (from_middle - 0.28).abs()) + smoothstep(0.465, 0.5, from_middle);
    let worn = smoothstep(0.5, 0.15, fractal_2d(uv, [3, 3], 3, 31));
    let cut = lozenges.max(zigzag).max(borders) * worn;
    let base = stone(uv);
    Texel { colour: base.colour * (1.0 - 0.27 * cut), height: base.height - 0.014 * cut, ..base }
}

/// Paints metal sheets that are riveted along their seams.
fn panels(uv: Vec2) -> Texel {
    let seams = line(uv.x * 3.0, 0.016).max(line(uv.y * 2.0, 0.009));
    let off = |value: f32, count: f32| (value * count - (value * count).round()) / count;
    let rivet = vec2(off(uv.x, 30.0), off(uv.y - 0.016, 2.0)).norm();
    let rivets = smoothstep(0.007, 0.002, rivet);
    let dents = fractal_2d(uv, [4, 4], 2, 41);
    Texel {
        colour: Vec3::repeat(0.97 - 0.25 * seams - 0.06 * rivets + 0.02 * dents),
        height: 0.0022 * rivets - 0.0012 * seams + 0.0022 * dents,
        roughness: 0.52 + 0.3 * seams + 0.1 * fractal_2d(uv, [5, 5], 4, 42),
    }
}

/// Paints doped fabric that sags a little between ribs.
fn cloth(uv: Vec2) -> Texel {
    let open = smoothstep(0.1, 0.25, uv.y) * smoothstep(1.0, 0.9, uv.y);
    let (sag, tape) = ((uv.x * 4.0 * TAU).sin().abs() * open, line(uv.x * 8.0, 0.07) * open);
    Texel {
        colour: Vec3::repeat(0.97 - 0.035 * sag + 0.02 * tape),
        height: 0.0004 * tape - 0.0032 * sag,
        roughness: 0.55 + 0.12 * tape + 0.08 * fractal_2d(uv, [5, 5], 3, 51),
    }
}

/// Paints a palm's bark: the scars of fallen fronds, ring upon ring.
fn bark(uv: Vec2) -> Texel {
    let rings = (uv.y * 6.0 + 0.25 * fractal_2d(uv, [3, 3], 2, 61)).rem_euclid(1.0);
    let lip = rings * smoothstep(1.0, 0.85, rings);
    let fibres = fractal_2d(uv, [36, 4], 3, 62);
    Texel {
        colour: shade(0.62 + 0.3 * lip + 0.1 * fibres),
        height: 0.035 * lip + 0.003 * fibres,
        roughness: 0.9,
    }
}

/// Paints a leaf that is dark at the stalk and sunny at the tip, with a pale rib.
fn leaf(uv: Vec2) -> Texel {
    let colour = lerp(vec3(0.55, 0.7, 0.75), vec3(1.0, 1.0, 0.8), smoothstep(0.0, 0.8, uv.y));
    let rib = smoothstep(0.06, 0.0, (uv.x - 0.5).abs());
    Texel { colour: colour * (0.9 + 0.1 * rib), height: 0.0, roughness: 0.6 }
}

/// Paints ridges of bark that run up a trunk, part and join.
fn furrows(uv: Vec2) -> Texel {
    let cell = worley_2d(warp(uv, 5, 0.025, 71), [9, 2], 72);
    let ridge = smoothstep(0.0, 0.3, cell.second - cell.nearest);
    let fibres = fractal_2d(uv, [40, 8], 2, 73);
    Texel {
        colour: shade(0.55 + 0.32 * ridge + 0.1 * cell.label + 0.05 * fibres),
        height: 0.02 * ridge + 0.002 * fibres,
        roughness: 0.92,
    }
}

/// Paints polished squares of two tones, with a small dark lozenge where four meet.
fn tiles(uv: Vec2) -> Texel {
    let (grid, base) = (uv * 2.0, stone(uv));
    let from_corner = grid.map(|axis| (axis - axis.round()).abs()).sum();
    let lozenge = smoothstep(0.155, 0.147, from_corner);
    let joints = (line(grid.x, 0.012).max(line(grid.y, 0.012)) * (1.0 - lozenge)).max(smoothstep(
        0.014,
        0.0,
        (from_corner - 0.15).abs(),
    ));
    let square = if (grid.x.floor() + grid.y.floor()) % 2.0 == 0.0 {
        vec3(0.97, 0.96, 0.94)
    } else {
        vec3(0.86, 0.8, 0.74)
    };
    let colour = lerp(square, vec3(0.3, 0.42, 0.46), lozenge)
        * lerp(1.0, base.colour.y, 0.6)
        * (1.0 - 0.35 * joints);
    Texel {
        colour,
        height: 0.1 * base.height - 0.0015 * joints,
        roughness: 0.42 + 0.5 * joints + 0.5 * (base.roughness - 0.78),
    }
}
