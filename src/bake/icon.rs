//! The window's icon: an island in a ring.

use image::{DynamicImage, RgbaImage};

use super::surfaces::byte;
use crate::geometry::math::{Vec2, lerp, smoothstep, vec2, vec3};

const SIDE: u32 = 128;

/// Returns the icon's colour at `at`, which goes from −1 to 1, with y upward.
fn paint(at: Vec2) -> [f32; 4] {
    let within = |distance: f32| smoothstep(0.015, -0.015, distance);
    let oval = |centre: Vec2, radii: Vec2| {
        ((at - centre).component_div(&radii).norm() - 1.0) * radii.min()
    };
    let sky = lerp(vec3(0.72, 0.9, 0.97), vec3(0.16, 0.47, 0.85), smoothstep(-0.2, 0.8, at.y));
    let hills =
        oval(vec2(-0.12, -0.22), vec2(0.36, 0.48)).min(oval(vec2(0.2, -0.22), vec2(0.3, 0.24)));
    let layers = [
        (vec3(1.0, 0.88, 0.45), oval(vec2(0.36, 0.38), Vec2::repeat(0.15))),
        (vec3(0.05, 0.5, 0.68), at.y + 0.2),
        (vec3(0.96, 0.82, 0.55), oval(vec2(0.0, -0.24), vec2(0.62, 0.13))),
        (vec3(0.25, 0.62, 0.22), hills.max(-0.22 - at.y)),
        (vec3(0.88, 0.16, 0.14), 0.8 - at.norm()),
    ];
    let colour =
        layers.into_iter().fold(sky, |under, (over, distance)| lerp(under, over, within(distance)));
    colour.push(within(at.norm() - 0.97)).into()
}

pub(super) fn icon() -> (String, DynamicImage) {
    let pixel = |x: u32, y: u32| {
        paint(vec2(x as f32 + 0.5, (SIDE - y) as f32 - 0.5).map(|at| at / SIDE as f32 * 2.0 - 1.0))
            .map(byte)
            .into()
    };
    ("icon.png".to_owned(), RgbaImage::from_fn(SIDE, SIDE, pixel).into())
}
