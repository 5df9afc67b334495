//! The sun's shadow maps: squares about the camera, each wider than the last.
//!
//! A square never changes its size, and moves by whole texels, so shadows hold still as the camera
//! moves. The widest holds only what never moves, and is kept from frame to frame.

use anyhow::Result;

use super::RenderPass;
use crate::geometry::bounds::Frustum;
use crate::geometry::math::{
    Mat4, RIGHT, UP, Vec3, Vec4, glm, transform_point, unit_or, vec3, vec4,
};
use crate::gpu::interface::{CASCADES, ShadowBlock, UNIT_SHADOW, ViewBlock};
use crate::gpu::{Filter, Format, Framebuffer, Shape, Texture, Uniforms};
use crate::view::pool::{Pool, ShadowView};
use crate::view::scene::Scene;
use crate::view::workshop::Workshop;

/// Metres from the middle of each square to its side.
const RADII: [f32; CASCADES as usize] = [11.0, 42.0, 190.0];
/// The share of its radius by which a square lies ahead of the camera.
const LEAD: f32 = 0.55;
/// The kept square moves in steps of this share of its radius.
const KEPT_STEP: f32 = 0.25;
/// Metres along the light that depths from 0 to 1 cover, about the origin.
const DEPTH_RANGE: f32 = 3000.0;

struct Cascade {
    target: Framebuffer,
    view: Uniforms<ViewBlock>,
}

pub(super) struct Shadows {
    map: Texture,
    cascades: Vec<Cascade>,
    uniforms: Uniforms<ShadowBlock>,
    /// The view that the widest square holds, and the scenery that it was drawn from.
    kept: Option<(Mat4, u32)>,
}

impl Shadows {
    pub fn new(workshop: &Workshop) -> Result<Self> {
        let (gpu, size) = (&workshop.gpu, [workshop.quality.shadow_size; 2]);
        let shape = Shape::Array { layers: CASCADES };
        let map = Texture::new(gpu, shape, size, Format::Depth32F, Filter::Compare);
        let cascade = |layer: u32| {
            Ok(Cascade {
                target: Framebuffer::slice(gpu, &map, layer)?,
                view: Uniforms::zeroed(gpu),
            })
        };
        let cascades = (0..CASCADES).map(cascade).collect::<Result<_>>()?;
        Ok(Self { map, cascades, uniforms: Uniforms::zeroed(gpu), kept: None })
    }

    fn publish(&self, block: &ShadowBlock) {
        self.uniforms.set_and_bind(block);
        self.map.bind(UNIT_SHADOW);
    }
}

fn light_from_world(toward_light: Vec3) -> Mat4 {
    let right = unit_or(UP.cross(&toward_light), RIGHT);
    let rows = [right.push(0.0), toward_light.cross(&right).push(0.0)];
    let depth = (toward_light / DEPTH_RANGE).push(0.5);
    Mat4::from_columns(&[rows[0], rows[1], depth, Vec4::w()]).transpose()
}

fn lay_out(pool: &Pool) -> ShadowBlock {
    let light_from_world = light_from_world(pool.outlook.daylight.direction);
    let cascades = std::array::from_fn(|index| {
        let (radius, is_kept) = (RADII[index], index + 1 == RADII.len());
        let texel = 2.0 * radius / pool.quality.shadow_size as f32;
        // The kept square ignores where the camera looks, or every turn would redraw it.
        let (lead, step) = match is_kept {
            true => (0.0, (radius * KEPT_STEP / texel).round() * texel),
            false => (radius * LEAD, texel),
        };
        let wanted = pool.eye() + pool.outlook.camera.forward() * lead;
        let centre = (transform_point(&light_from_world, wanted) / step).map(f32::round) * step;
        vec4(centre.x, centre.y, 1.0 / radius, texel)
    });
    ShadowBlock { light_from_world, cascades }
}

impl RenderPass for Shadows {
    fn run(&mut self, scene: &mut Scene, pool: &Pool) {
        let block = lay_out(pool);
        let cascades = if scene.hides_outdoors { &[] } else { &self.cascades[..] };
        for ((index, cascade), square) in (0..).zip(cascades).zip(block.cascades) {
            let clip_from_world = glm::scaling(&vec3(square.z, square.z, 1.0))
                * glm::translation(&-square.xy().push(0.0))
                * block.light_from_world;
            let (is_kept, content) = (index + 1 == CASCADES, (clip_from_world, scene.revision));
            if is_kept && self.kept.replace(content) == Some(content) {
                continue;
            }
            cascade.target.bind();
            cascade.target.clear_depth();
            cascade.view.set_and_bind(&ViewBlock { clip_from_world });
            let frustum = Frustum::new(&clip_from_world);
            let view = ShadowView { frustum, texel: square.w, cascade: index, is_kept };
            scene.each_outdoors(|object| object.shadow_buffer(pool, &view));
        }
        self.publish(&block);
    }

    fn skip(&mut self, _: &mut Scene, pool: &Pool) {
        self.cascades.iter().for_each(|cascade| cascade.target.clear_depth());
        self.kept = None;
        self.publish(&lay_out(pool));
    }
}
