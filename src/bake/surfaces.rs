//! The colour, normal and roughness maps of the models. They tile, and are pale, so that each
//! material can tint them.

use std::f32::consts::TAU;

use image::{DynamicImage, GrayImage, RgbImage};

use crate::geometry::math::{Vec2, Vec3, lerp, smoothstep, vec2, vec3};
use crate::geometry::noise::{fractal_2d, hash, worley_2d};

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
    let surfaces: [(&str, Surface); 12] = [
        ("bark", bark),
        ("carving", carving),
        ("cloth", cloth),
        ("furrows", furrows),
        ("leaf", leaf),
        ("panels", panels),
        ("pantiles", pantiles),
        ("plaster", plaster),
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

pub(super) fn warp(uv: Vec2, cells: i32, amount: f32, seed: u32) -> Vec2 {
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
    let grain = line(rings, 0.16).max(0.6 * line(rings * 3.0 + 0.4, 0.22))
        * smoothstep(-0.4, 0.4, fractal_2d(uv, [2, 9], 2, 5));
    let (fibres, stain) = (fractal_2d(uv, [4, 110], 2, 2), fractal_2d(uv, [1, 3], 3, 3));
    let value = 0.86 - 0.13 * grain + 0.08 * fibres + 0.1 * stain;
    let colour = vec3(value, value.powf(1.1), value.powf(1.25));
    Texel { colour, height: 0.0005 * fibres - 0.0009 * grain, roughness: 0.72 + 0.2 * grain }
}

/// Paints rock as broad flakes that step up and down, with a crack here and there.
fn rock(uv: Vec2) -> Texel {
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

/// Paints dressed stone: faint beds, the strokes of a chisel, and patches where the face has flaked away.
fn stone(uv: Vec2) -> Texel {
    let beds = fractal_2d(warp(uv, 3, 0.03, 21), [1, 11], 3, 22);
    let flaked = smoothstep(0.2, 0.225, fractal_2d(uv, [5, 5], 6, 23));
    let stroke = worley_2d(warp(uv, 9, 0.01, 27), [34, 21], 24);
    let tooled = stroke.nearest.powi(2) * (1.0 - flaked);
    let pores = smoothstep(0.42, 0.6, fractal_2d(uv, [90, 110], 1, 26)) * (0.3 + flaked);
    let grit = fractal_2d(uv, [120, 120], 2, 25);
    Texel {
        colour: shade(
            0.9 + 0.06 * beds - 0.045 * flaked - 0.07 * pores
                + 0.02 * (stroke.label - 0.5)
                + 0.03 * grit,
        ),
        height: 0.002 * beds - 0.0016 * flaked + 0.0011 * tooled - 0.0005 * pores + 0.0003 * grit,
        roughness: 0.78 + 0.15 * flaked,
    }
}

/// Paints a row of rayed suns between borders of running waves, cut into [`stone`] with a V-shaped chisel.
fn carving(uv: Vec2) -> Texel {
    /// Half the width of a cut, in widths of the tile.
    const CUT: f32 = 0.0125;
    let across = uv.y.rem_euclid(1.0) - 0.5;
    let in_sun = vec2((uv.x * 2.0).rem_euclid(1.0) / 2.0 - 0.25, across);
    let (radius, turns) = (in_sun.norm(), in_sun.y.atan2(in_sun.x) / TAU);
    let off_ray = (turns * 12.0 - (turns * 12.0).round()).abs() / 12.0 * TAU * radius;
    let ray = off_ray.max((radius - 0.155).abs() - 0.035);
    let sun =
        [0.04, 0.095, 0.228].map(|ring| (radius - ring).abs()).into_iter().fold(ray, f32::min);
    // Each wave is a spiral that curls in on itself.
    let in_wave = vec2((uv.x * 6.0).rem_euclid(1.0) / 6.0 - 1.0 / 12.0, across.abs() - 0.385);
    let winding = in_wave.norm() / 0.045 - in_wave.y.atan2(in_wave.x) / TAU;
    let wave = ((winding - winding.round()).abs() * 0.045).max(in_wave.norm() - 0.068);
    let rules = (across.abs() - 0.275).abs().min((across.abs() - 0.5).abs());
    let worn = 0.45 + 0.55 * smoothstep(0.45, 0.15, fractal_2d(uv, [3, 3], 4, 31));
    let (cut, base) = ((1.0 - sun.min(wave).min(rules) / CUT).max(0.0) * worn, stone(uv));
    let dirt = smoothstep(0.0, 0.7, cut);
    Texel { colour: base.colour * (1.0 - 0.3 * dirt), height: base.height - 0.011 * cut, ..base }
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

/// Paints rows of curved roof tiles, each lapped over the one below, and each fired to a tone of its own.
fn pantiles(uv: Vec2) -> Texel {
    let across = uv.x.rem_euclid(1.0) * 9.0;
    let (within, roll) = (across.fract(), (across * TAU / 2.0).sin().abs().powf(0.7));
    let up = (uv.y * 7.0 + 0.14 * roll + 0.05 * hash(across as i32, 1)).rem_euclid(7.0);
    let (chance, lap) = (hash(across as i32, 2 + up as i32), up.fract());
    let shadow = smoothstep(0.72, 1.0, lap).max(smoothstep(0.12, 0.0, within.min(1.0 - within)));
    let stains = fractal_2d(uv, [6, 3], 4, 81);
    let value = (0.76 + 0.2 * chance + 0.07 * stains) * (1.0 - 0.42 * shadow);
    Texel {
        colour: vec3(value, value * (0.94 + 0.1 * hash(up as i32, across as i32)), value * 0.96),
        height: 0.018 * roll + 0.012 * (1.0 - lap) * smoothstep(0.0, 0.06, lap),
        roughness: 0.75 + 0.2 * stains,
    }
}

/// Paints lime plaster: the sweeps of a trowel, streaks of weather, and a few fine cracks.
fn plaster(uv: Vec2) -> Texel {
    let sweep = worley_2d(warp(uv, 6, 0.05, 91), [9, 11], 92);
    let plate = worley_2d(warp(uv, 14, 0.02, 93), [2, 2], 94);
    let crack = smoothstep(0.012, 0.003, plate.second - plate.nearest)
        * smoothstep(0.1, 0.35, fractal_2d(uv, [3, 3], 2, 95));
    let (streaks, sand) = (fractal_2d(uv, [16, 2], 3, 96), fractal_2d(uv, [130, 130], 1, 97));
    Texel {
        colour: shade(
            0.955 + 0.03 * streaks + 0.02 * (sweep.label - 0.5) + 0.012 * sand - 0.2 * crack,
        ),
        height: 0.0022 * sweep.nearest * sweep.label + 0.00016 * sand - 0.0008 * crack,
        roughness: 0.86,
    }
}
