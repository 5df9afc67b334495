//! A small picture of an aircraft, by which a player chooses its nose and its top. It needs no GL.

use image::{Rgba, RgbaImage};

use super::Craft;
use super::design::{Axis, Design};
use crate::assets::layout::{LEVELS, Layout, level_within};
use crate::game::aircraft::airframe::HALF_SPAN;
use crate::geometry::math::{UP, Vec3, encode_srgb, glm, transform_point};
use crate::geometry::mesh::face_normal;
use crate::geometry::raster::Raster;

/// The direction toward the eye, in the aircraft's space. It is to the right, a little ahead and above.
const TO_EYE: Vec3 = Vec3::new(1.0, 0.42, -0.22);
/// The direction toward the light, in the picture's space.
const TO_LIGHT: Vec3 = Vec3::new(0.25, 0.85, 0.46);
/// The model's colour, in linear light. One pale colour shows a shape better than its own paint does.
const PAINT: Vec3 = Vec3::new(0.9, 0.86, 0.78);
const AMBIENT: f32 = 0.14;
/// The share of the picture that the aircraft spans.
const FILL: f32 = 0.96;
/// The number of samples along each side of a pixel.
const SAMPLES: usize = 2;
/// A coarser level of detail is taken while the model has more triangles than this.
const ENOUGH_TRIANGLES: usize = 20_000;

fn indices(layout: &Layout, level: usize) -> impl Iterator<Item = &[u32]> {
    let ranges = layout.batches.iter().map(move |(_, levels)| &levels[level]);
    ranges.map(|range| &layout.mesh.indices[range.start as usize..range.end as usize])
}

impl Craft {
    /// Draws the hull as it would fly if turned this way, from the side with its nose to the right. The
    /// background is transparent, and the alpha is not premultiplied.
    pub fn silhouette(&self, forward: Axis, up: Axis, side_px: u32) -> RgbaImage {
        let layouts = || self.hull.sections.iter().map(|section| &section.layout);
        let is_light = |level: &usize| {
            let corners: usize =
                layouts().flat_map(|own| indices(own, *level)).map(<[u32]>::len).sum();
            corners <= 3 * ENOUGH_TRIANGLES
        };
        let finest = level_within(HALF_SPAN / side_px.max(1) as f32 / 2.0);
        let level = (finest..LEVELS).find(is_light).unwrap_or(LEVELS - 1);
        let view_from_hull = glm::look_at(&Vec3::zeros(), &-TO_EYE, &UP)
            * Design { forward, up, ..Design::default() }.matrix();
        let mut corners = Vec::new();
        for layout in layouts() {
            let position = |index: &u32| layout.mesh.vertices[*index as usize].position;
            let own = indices(layout, level).flatten().map(position);
            corners.extend(own.map(|point| transform_point(&view_from_hull, point)));
        }

        let bounds = crate::geometry::bounds::Aabb::around(corners.iter().copied());
        let scale = FILL / bounds.half_size().xy().max().max(f32::MIN_POSITIVE);
        let mut raster = Raster::new(side_px as usize * SAMPLES);
        for triangle in corners.as_chunks::<3>().0 {
            let normal = face_normal(*triangle);
            let lit = (normal * normal.z.signum()).dot(&TO_LIGHT).max(0.0);
            let placed = triangle.map(|corner| (corner - bounds.centre()) * scale);
            raster.fill(placed, PAINT * (AMBIENT + (1.0 - AMBIENT) * lit));
        }
        RgbaImage::from_fn(side_px, side_px, |x, y| {
            let sample = |at: usize| {
                raster.colour(
                    x as usize * SAMPLES + at % SAMPLES,
                    y as usize * SAMPLES + at / SAMPLES,
                )
            };
            let sum: glm::Vec4 =
                (0..SAMPLES * SAMPLES).filter_map(sample).map(|colour| colour.push(1.0)).sum();
            let colour = (sum.xyz() / sum.w.max(1.0))
                .map(encode_srgb)
                .push(sum.w / (SAMPLES * SAMPLES) as f32);
            Rgba(colour.map(|level| (level * 255.0).round() as u8).into())
        })
    }
}
