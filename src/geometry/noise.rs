//! Perlin and Worley noise that tiles. Each repeats with period 1 along every axis, and has
//! `cells` features within that period.

use super::math::{Vec2, Vec3, glm::IVec3, lerp, vec3};

const FIRST_STATE: u32 = 0x9e37_79b9;

/// Hashes two integers to a number from 0 to 1.
#[inline]
pub(crate) fn hash(a: i32, b: i32) -> f32 {
    mix_bits(IVec3::new(a, b, 0), 0) as f32 / u32::MAX as f32
}

#[inline]
fn mix_bits(cell: IVec3, seed: u32) -> u32 {
    let state = mix(mix(FIRST_STATE, cell.x as u32), cell.y as u32);
    mix(mix(state, cell.z as u32), seed)
}

#[inline]
fn mix(state: u32, word: u32) -> u32 {
    let mixed = (state ^ word).wrapping_mul(0x85eb_ca6b);
    let mixed = (mixed ^ (mixed >> 15)).wrapping_mul(0xc2b2_ae35);
    mixed ^ (mixed >> 13)
}

/// Returns a random point of the unit cube for a lattice cell, the same in every repeat of the lattice.
fn feature(cell: IVec3, cells: IVec3, seed: u32) -> Vec3 {
    let bits = mix_bits(cell.zip_map(&cells, wrap), seed);
    vec3(share(bits), share(bits >> 10), share(bits >> 20))
}

#[inline]
fn wrap(at: i32, count: i32) -> i32 {
    // The terrain is generated at every start, and its lattices are powers of two, so a mask saves a division.
    if count & (count - 1) == 0 { at & (count - 1) } else { at.rem_euclid(count) }
}

/// Maps the lowest ten bits to a number from 0 to 1.
#[inline]
fn share(bits: u32) -> f32 {
    (bits & 1023) as f32 / 1023.0
}

#[inline]
fn split(point: Vec3, cells: IVec3) -> (IVec3, Vec3) {
    let scaled = point.zip_map(&cells, |axis, count| axis * count as f32);
    (scaled.map(|axis| axis.floor() as i32), scaled.map(|axis| axis - axis.floor()))
}

/// Returns gradient noise, roughly from −1 to 1.
pub(crate) fn perlin(point: Vec3, cells: IVec3, seed: u32) -> f32 {
    // This works in scalars, and on one z layer at a time, because it is most of the cost of generating the terrain.
    let axis = |at: f32, count: i32| {
        let scaled = at * count as f32;
        let (cell, t) = (scaled.floor() as i32, scaled - scaled.floor());
        let fade = t * t * t * (t * (t * 6.0 - 15.0) + 10.0);
        ([wrap(cell, count) as u32, wrap(cell + 1, count) as u32], t, fade)
    };
    let ((xs, x, fade_x), (ys, y, fade_y), (zs, z, fade_z)) =
        (axis(point.x, cells.x), axis(point.y, cells.y), axis(point.z, cells.z));
    let columns = [mix(FIRST_STATE, xs[0]), mix(FIRST_STATE, xs[1])];
    let sheet = |layer: usize| {
        let mut corners = [0.0; 4];
        for (index, corner) in corners.iter_mut().enumerate() {
            let (column, row) = (index % 2, index / 2);
            let bits = mix(mix(mix(columns[column], ys[row]), zs[layer]), seed);
            let gradient = |shift: u32| (share(bits >> shift) - 0.5) * 3.5;
            *corner = gradient(0) * (x - column as f32)
                + gradient(10) * (y - row as f32)
                + gradient(20) * (z - layer as f32);
        }
        lerp(lerp(corners[0], corners[1], fade_x), lerp(corners[2], corners[3], fade_x), fade_y)
    };
    if z == 0.0 { sheet(0) } else { lerp(sheet(0), sheet(1), fade_z) }
}

/// Sums octaves of [`perlin`], each twice as fine and half as strong as the last.
pub(crate) fn fractal(point: Vec3, cells: IVec3, octaves: u32, seed: u32) -> f32 {
    let octave = |at: u32| perlin(point, cells * (1 << at), seed + at) / (1 << at) as f32;
    (0..octaves).map(octave).sum::<f32>() * 0.75
}

/// Returns [`fractal`] noise on a plane.
pub(crate) fn fractal_2d(point: Vec2, cells: [i32; 2], octaves: u32, seed: u32) -> f32 {
    fractal(point.push(0.0), IVec3::new(cells[0], cells[1], 1), octaves, seed)
}

/// Returns [`fractal`] noise over the map, with features about `size` metres across.
pub(crate) fn landscape(place: Vec2, size: f32, octaves: u32, seed: u32) -> f32 {
    const CELLS: i32 = 256;
    fractal_2d(place / (size * CELLS as f32), [CELLS; 2], octaves, seed)
}

/// Distances, in cells, to the scattered points nearest to a place.
pub(crate) struct Worley {
    pub nearest: f32,
    pub second: f32,
    /// A random number from 0 to 1 that identifies the nearest point.
    pub label: f32,
}

/// Returns cellular noise. With one cell along z, the noise is two-dimensional.
pub(crate) fn worley(point: Vec3, cells: IVec3, seed: u32) -> Worley {
    let (cell, within) = split(point, cells);
    let depth = i32::from(cells.z > 1);
    let mut found = Worley { nearest: f32::MAX, second: f32::MAX, label: 0.0 };
    for z in -depth..=depth {
        for (x, y) in (0..9).map(|index| (index % 3 - 1, index / 3 - 1)) {
            let step = IVec3::new(x, y, z);
            let scattered = feature(cell + step, cells, seed);
            let mut offset = step.cast() + scattered - within;
            offset.z *= depth as f32;
            let distance = offset.norm();
            if distance < found.nearest {
                found = Worley { nearest: distance, second: found.nearest, label: scattered.z };
            } else {
                found.second = found.second.min(distance);
            }
        }
    }
    found
}

pub(crate) fn worley_2d(point: Vec2, cells: [i32; 2], seed: u32) -> Worley {
    worley(point.push(0.0), IVec3::new(cells[0], cells[1], 1), seed)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_noises_tile_along_every_axis_and_are_not_flat() {
        let cells = IVec3::new(4, 3, 5);
        let noises: [&dyn Fn(Vec3) -> f32; 2] =
            [&|at| fractal(at, cells, 3, 7), &|at| worley(at, cells, 7).nearest];
        for noise in noises {
            let mut values = Vec::new();
            for index in 0..200 {
                let point = vec3(hash(index, 0), hash(index, 1), hash(index, 2));
                for period in [Vec3::x(), -Vec3::y(), Vec3::z()] {
                    assert!((noise(point) - noise(point + period)).abs() < 1e-4);
                }
                values.push(noise(point));
            }
            values.sort_by(f32::total_cmp);
            assert!(values[190] - values[10] > 0.4);
        }
    }
}
