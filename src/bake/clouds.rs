//! The tiling volumes of the clouds. Each is stored as an image of its slices, stacked.

use image::{DynamicImage, GrayImage, RgbImage};

use super::surfaces::byte;
use crate::geometry::math::{Vec3, glm::IVec3, lerp, smoothstep, vec3};
use crate::geometry::noise::{fractal, fractal_2d, worley, worley_2d};
use crate::gpu::interface::{CLOUD_DETAIL_SIZE, CLOUD_LAYERS, CLOUD_MAP_SIZE, CLOUD_MAX_LEAP};

pub(super) fn all() -> Vec<(String, DynamicImage)> {
    vec![
        ("cloud_shapes.png".to_owned(), shapes().into()),
        ("cloud_detail.png".to_owned(), detail().into()),
    ]
}

/// Sums octaves of inverted Worley noise, which looks like heaps upon heaps. The result runs from about 0 to 1.
fn billows(point: Vec3, cells: IVec3, seed: u32) -> f32 {
    let octave = |times: i32| 1.0 - worley(point, cells * times, seed + times as u32).nearest;
    0.57 * octave(1) + 0.29 * octave(2) + 0.14 * octave(4)
}

/// Returns the clouds' density at `point`, which is x, z and height, each from 0 to 1. Bases are flat, and tops heap up
/// where the cover is thickest.
fn density(point: Vec3) -> f32 {
    let islands = 1.0 - worley_2d(point.xy(), [6, 6], 1).nearest;
    let cover = 0.75 * islands + 0.42 * fractal_2d(point.xy(), [5, 5], 3, 2) - 0.5;
    let top = cover * 2.0;
    if point.z > top + 0.45 {
        return 0.0;
    }
    let heaps = billows(point, IVec3::new(20, 20, 2), 3) - 0.5;
    let undercut = 0.3 * smoothstep(0.22, 0.02, point.z);
    let inside = (top.min(0.82) - point.z - undercut + 0.9 * heaps) * 3.6;
    inside.clamp(0.0, 1.0) * smoothstep(0.02, 0.13, point.z) * smoothstep(0.98, 0.88, point.z)
}

/// Makes the volume of the clouds' shapes. Red is density, and green is how many voxels a ray may leap before it could
/// meet any cloud.
fn shapes() -> RgbImage {
    let (size, layers) = (CLOUD_MAP_SIZE as usize, CLOUD_LAYERS as usize);
    let middle = |index: usize| {
        let voxel =
            vec3(index % size, index / size % size, index / size / size).map(|at| at as f32 + 0.5);
        voxel.component_div(&vec3(size as f32, size as f32, layers as f32))
    };
    let densities: Vec<u8> =
        (0..size * size * layers).map(|at| byte(density(middle(at)))).collect();

    // The squared distances to cloud are found one axis at a time. The map wraps round sideways, but not in height.
    let reach = CLOUD_MAX_LEAP as isize;
    let mut squared: Vec<isize> =
        densities.iter().map(|&at| if at > 0 { 0 } else { reach * reach }).collect();
    for (stride, length, wraps) in
        [(1, size, true), (size, size, true), (size * size, layers, false)]
    {
        let nearest = |index: usize| {
            let own = index / stride % length;
            let through = |step: isize| {
                let other = own as isize + step;
                let cell =
                    index - own * stride + other.rem_euclid(length as isize) as usize * stride;
                (wraps || (0..length as isize).contains(&other))
                    .then(|| squared[cell] + step * step)
            };
            (-reach..=reach).filter_map(through).min().unwrap_or(0)
        };
        squared = (0..squared.len()).map(nearest).collect();
    }
    RgbImage::from_fn(size as u32, (size * layers) as u32, |x, y| {
        let index = y as usize * size + x as usize;
        // Filtering spreads density by one voxel.
        let leap = ((squared[index] as f32).sqrt() - 1.0) / CLOUD_MAX_LEAP;
        [densities[index], byte(leap), 0].into()
    })
}

/// Makes the Perlin-Worley noise that frays the clouds' edges.
fn detail() -> GrayImage {
    let size = CLOUD_DETAIL_SIZE;
    GrayImage::from_fn(size, size * size, |x, y| {
        let point = vec3(x, y % size, y / size).map(|at| (at as f32 + 0.5) / size as f32);
        let wisps = 0.5 + 0.5 * fractal(point, IVec3::repeat(4), 3, 20);
        [byte(smoothstep(0.2, 0.8, lerp(billows(point, IVec3::repeat(4), 10), wisps, 0.25)))].into()
    })
}
