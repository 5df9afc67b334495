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
/// The number of nearest squares in which what moves is drawn over a copy of the scenery.
const MOVING_CASCADES: u32 = 2;
/// The leaves fall as winter comes, and kept shadows follow them in this many steps.
const WINTER_STEPS: f32 = 3.0;

/// One layer of a map.
struct Layer {
    target: Framebuffer,
    /// The view that the layer holds, and the version of the scenery and the step of winter that it was drawn with.
    kept: Option<(Mat4, u64, u8)>,
}

impl Layer {
    fn draw(
        &mut self,
        frame: &Frame,
        scene: &mut Scene,
        block: &ShadowBlock,
        cascade: usize,
        casters: Casters,
    ) {
        let square = block.cascades[cascade];
        let clip_from_world = glm::scaling(&vec3(square.z, square.z, 1.0))
            * glm::translation(&-square.xy().push(0.0))
            * block.light_from_world;
        if casters == Casters::Still {
            let winter = (frame.pool.params.seasons.w * WINTER_STEPS).round() as u8;
            let content = (clip_from_world, scene.still_shadows_version(), winter);
            if self.kept.replace(content) == Some(content) {
                return;
            }
            self.target.clear_depth();
        } else {
            self.target.bind();
        }
        let view = ShadowView {
            frustum: Frustum::new(&clip_from_world),
            texel: square.w,
            casters,
            is_nearest: cascade == 0,
            shows_sway: frame.pool.quality.live_shadows && cascade == 0,
        };
        frame.gpu.draw_sorted(&[&ViewBlock { clip_from_world }], |draws| {
            scene.each_outdoors(|object| object.shadow_buffer(frame.pool, &view, draws));
        });
    }
}

struct LayeredMap {
    texture: Texture,
    layers: Vec<Layer>,
    all_layers: Framebuffer,
}

impl LayeredMap {
    fn new(cache: &ResourceCache, layers: u32) -> Result<Self> {
        let (gpu, size) = (&cache.gpu, [cache.quality.shadow_size; 2]);
        let texture =
            Texture::new(gpu, Shape::Array { layers }, size, Format::Depth32F, Filter::Compare);
        let layer = |index: u32| {
            Ok(Layer { target: Framebuffer::slice(gpu, &texture, index)?, kept: None })
        };
        let layers = (0..layers).map(layer).collect::<Result<_>>()?;
        Ok(Self { layers, all_layers: Framebuffer::new(gpu, &[&texture])?, texture })
    }

    fn clear(&mut self) {
        self.all_layers.clear_depth();
        self.layers.iter_mut().for_each(|layer| layer.kept = None);
    }
}

pub(super) struct SunShadows {
    map: LayeredMap,
    /// A view of `map` for reading depths rather than comparing them.
    depths: Texture,
    /// The cached scenery. It is a separate texture, because a driver may decompress every layer of one that
    /// has been drawn to.
    scenery: LayeredMap,
    /// The placement of each cascade's square.
    block: ShadowBlock,
}

impl SunShadows {
    pub fn new(cache: &ResourceCache) -> Result<Self> {
        let map = LayeredMap::new(cache, CASCADES)?;
        Ok(Self {
            depths: map.texture.view(Filter::Nearest),
            map,
            scenery: LayeredMap::new(cache, MOVING_CASCADES)?,
            block: ShadowBlock::zeroed(),
        })
    }

    pub fn draw_all(&mut self, frame: &Frame, scene: &mut Scene) {
        self.block = lay_out(frame.pool, &self.block.cascades);
        if scene.hides_outdoors {
            return;
        }
        if frame.pool.history.clears_whole_depths() {
            self.scenery.clear();
            self.map.clear();
        }
        for (cascade, scenery) in self.scenery.layers.iter_mut().enumerate() {
            scenery.draw(frame, scene, &self.block, cascade, Casters::Still);
        }
        self.scenery.texture.copy_layers_to(&self.map.texture);
        for (cascade, layer) in self.map.layers.iter_mut().enumerate() {
            let casters =
                if cascade < MOVING_CASCADES as usize { Casters::Moving } else { Casters::Still };
            layer.draw(frame, scene, &self.block, cascade, casters);
        }
    }

    pub fn clear(&mut self, pool: &Pool) {
        self.map.clear();
        self.block = lay_out(pool, &self.block.cascades);
    }
}

fn light_from_world(toward_light: Vec3) -> Mat4 {
    let right = unit_or(UP.cross(&toward_light), RIGHT);
    let rows = [right.push(0.0), toward_light.cross(&right).push(0.0)];
    let depth = (toward_light / SHADOW_DEPTH_RANGE).push(0.5);
    Mat4::from_columns(&[rows[0], rows[1], depth, Vec4::w()]).transpose()
}

/// Places the cascades' squares for this frame. `before` is where they lay in the last frame.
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
        binder.texture(Sampler::ShadowMap, &self.map.texture);
        binder.texture(Sampler::ShadowDepths, &self.depths);
    }
}
