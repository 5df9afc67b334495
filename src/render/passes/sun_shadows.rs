//! The sun's cascaded shadow maps: squares about the camera, each wider than the last.
//!
//! A square never changes its size, and moves by whole texels, so shadows hold still as the camera
//! moves. Scenery is kept from frame to frame, and what moves is drawn over a copy of that. The
//! farthest square has scenery alone; in the nearest, plants count as moving if the preset says so.

use anyhow::Result;
use bytemuck::Zeroable;

use crate::geometry::bounds::Frustum;
use crate::geometry::math::{
    Mat4, RIGHT, UP, Vec3, Vec4, glm, transform_point, unit_or, vec3, vec4,
};
use crate::gpu::interface::{CASCADES, SHADOW_DEPTH_RANGE, ShadowBlock, ViewBlock};
use crate::gpu::{Binder, Filter, Format, Framebuffer, Inputs, Sampler, Shape, Texture};
use crate::render::frame::Frame;
use crate::view::pool::{Casters, Pool, ShadowView};
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;

/// The share of its radius by which the nearest square lies ahead of the camera.
const LEAD: f32 = 0.55;
/// A kept square moves in steps of this share of its radius.
const KEPT_STEP: f32 = 0.25;
/// The layers after the cascades keep the scenery of the middle square, and of the nearest.
const KEPT_MIDDLE: u32 = CASCADES;
const KEPT_NEAR: u32 = CASCADES + 1;
const LAYERS: u32 = CASCADES + 2;

struct Cascade {
    target: Framebuffer,
    /// The view that it holds, and the revision of the scenery that it was drawn from.
    kept: Option<(Mat4, u32)>,
}

pub(super) struct SunShadows {
    map: Texture,
    /// The same, for reading depths rather than comparing them.
    depths: Texture,
    cascades: Vec<Cascade>,
    /// Where the squares lie.
    block: ShadowBlock,
}

impl SunShadows {
    pub fn new(cache: &ResourceCache) -> Result<Self> {
        let (gpu, size) = (&cache.gpu, [cache.quality.shadow_size; 2]);
        let shape = Shape::Array { layers: LAYERS };
        let map = Texture::new(gpu, shape, size, Format::Depth32F, Filter::Compare);
        let cascade =
            |layer: u32| Ok(Cascade { target: Framebuffer::slice(gpu, &map, layer)?, kept: None });
        let cascades = (0..LAYERS).map(cascade).collect::<Result<_>>()?;
        Ok(Self { depths: map.view(Filter::Nearest), map, cascades, block: ShadowBlock::zeroed() })
    }

    pub fn draw_all(&mut self, frame: &Frame, scene: &mut Scene) {
        self.block = lay_out(frame.pool, &self.block.cascades);
        if !scene.hides_outdoors {
            let [near, middle, far] = self.block.cascades;
            self.draw(2, far, Casters::Still, frame, scene);
            self.draw_over_kept([1, KEPT_MIDDLE], middle, frame, scene);
            self.draw_over_kept([0, KEPT_NEAR], near, frame, scene);
        }
    }

    pub fn clear(&mut self, pool: &Pool) {
        for cascade in &mut self.cascades {
            cascade.target.clear_depth();
            cascade.kept = None;
        }
        self.block = lay_out(pool, &self.block.cascades);
    }

    fn draw(
        &mut self,
        layer: u32,
        square: Vec4,
        casters: Casters,
        frame: &Frame,
        scene: &mut Scene,
    ) {
        let clip_from_world = glm::scaling(&vec3(square.z, square.z, 1.0))
            * glm::translation(&-square.xy().push(0.0))
            * self.block.light_from_world;
        let (cascade, content) =
            (&mut self.cascades[layer as usize], (clip_from_world, scene.revision));
        if casters == Casters::Still && cascade.kept.replace(content) == Some(content) {
            return;
        }
        cascade.target.bind();
        if casters == Casters::Still {
            cascade.target.clear_depth();
        }
        let is_nearest = matches!(layer, 0 | KEPT_NEAR);
        let view = ShadowView {
            frustum: Frustum::new(&clip_from_world),
            texel: square.w,
            casters,
            is_nearest,
            shows_sway: frame.pool.quality.live_shadows && is_nearest,
        };
        frame.gpu.draw_sorted(&[&ViewBlock { clip_from_world }], |draws| {
            scene.each_outdoors(|object| object.shadow_buffer(frame.pool, &view, draws));
        });
    }

    fn draw_over_kept(
        &mut self,
        [layer, kept]: [u32; 2],
        square: Vec4,
        frame: &Frame,
        scene: &mut Scene,
    ) {
        self.draw(kept, square, Casters::Still, frame, scene);
        self.map.copy_layer(kept, layer);
        self.draw(layer, square, Casters::Moving, frame, scene);
    }
}

fn light_from_world(toward_light: Vec3) -> Mat4 {
    let right = unit_or(UP.cross(&toward_light), RIGHT);
    let rows = [right.push(0.0), toward_light.cross(&right).push(0.0)];
    let depth = (toward_light / SHADOW_DEPTH_RANGE).push(0.5);
    Mat4::from_columns(&[rows[0], rows[1], depth, Vec4::w()]).transpose()
}

/// `before` is where the squares lay in the last frame.
fn lay_out(pool: &Pool, before: &[Vec4]) -> ShadowBlock {
    let light_from_world = light_from_world(pool.params.daylight.direction);
    let cascades = std::array::from_fn(|index| {
        let radius = pool.params.shadow_radii[index];
        let texel = 2.0 * radius / pool.quality.shadow_size as f32;
        // The wider squares ignore where the camera looks, or every turn would redraw them.
        let (lead, step) = match index {
            0 => (radius * LEAD, texel),
            _ => (0.0, (radius * KEPT_STEP / texel).round() * texel),
        };
        let wanted =
            pool.params.subject.unwrap_or(pool.eye() + pool.params.camera.forward() * lead);
        let centre = (transform_point(&light_from_world, wanted) / step).map(f32::round) * step;
        let square = vec4(centre.x, centre.y, 1.0 / radius, texel);
        let may_lag = index == 0 && before[0].w == texel;
        if may_lag && (square - before[0]).amax() < radius * KEPT_STEP / 2.0 {
            before[0]
        } else {
            square
        }
    });
    ShadowBlock { light_from_world, cascades }
}

impl Inputs for SunShadows {
    fn bind_to(&self, binder: &mut Binder) {
        binder.block(&self.block);
        binder.texture(Sampler::ShadowMap, &self.map);
        binder.texture(Sampler::ShadowDepths, &self.depths);
    }
}
