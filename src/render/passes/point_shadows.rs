//! The shadows of an interior's lamp: a cube map of depths about it.

use std::f32::consts::FRAC_PI_2;

use anyhow::Result;

use crate::game::world::hall;
use crate::geometry::bounds::Frustum;
use crate::geometry::math::{Vec3, glm};
use crate::gpu::interface::ViewBlock;
use crate::gpu::{Binder, Filter, Format, Framebuffer, Inputs, Sampler, Shape, Texture};
use crate::render::frame::Frame;
use crate::view::ViewObject;
use crate::view::pool::{Casters, ShadowView, clip_from_view};
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;

/// The forward and up vectors of each cube face, as the GL specification lays them out.
const FACES: [([f32; 3], [f32; 3]); 6] = [
    ([1.0, 0.0, 0.0], [0.0, -1.0, 0.0]),
    ([-1.0, 0.0, 0.0], [0.0, -1.0, 0.0]),
    ([0.0, 1.0, 0.0], [0.0, 0.0, 1.0]),
    ([0.0, -1.0, 0.0], [0.0, 0.0, -1.0]),
    ([0.0, 0.0, 1.0], [0.0, -1.0, 0.0]),
    ([0.0, 0.0, -1.0], [0.0, -1.0, 0.0]),
];

pub(super) struct PointShadows {
    map: Texture,
    faces: Vec<Framebuffer>,
}

impl PointShadows {
    pub fn new(cache: &ResourceCache) -> Result<Self> {
        let gpu = &cache.gpu;
        let map = Texture::new(
            gpu,
            Shape::Cube,
            [cache.quality.shadow_size / 2; 2],
            Format::Depth32F,
            Filter::Compare,
        );
        let face = |index: u32| Framebuffer::slice(gpu, &map, index);
        Ok(Self { faces: (0..FACES.len() as u32).map(face).collect::<Result<_>>()?, map })
    }

    pub fn draw(&self, frame: &Frame, scene: &mut Scene) {
        if !scene.shows_interior {
            return;
        }
        // This is about the size of a texel on the floor.
        let texel = 2.0 * hall::HEIGHT / self.map.size()[0] as f32;
        let lamp = scene.interior_lamp;
        for (target, (forward, up)) in self.faces.iter().zip(FACES) {
            let clip_from_world = clip_from_view(FRAC_PI_2, 1.0)
                * glm::look_at(&lamp, &(lamp + Vec3::from(forward)), &up.into());
            let frustum = Frustum::new(&clip_from_world);
            target.clear_depth();
            let view = ShadowView {
                frustum,
                texel,
                casters: Casters::All,
                is_nearest: true,
                shows_sway: false,
            };
            frame.gpu.draw_sorted(&[&ViewBlock { clip_from_world }], |draws| {
                scene.each_indoors(|object| object.shadow_buffer(frame.pool, &view, draws));
                let figures = scene.figures.list().filter(|figure| figure.is_visible());
                figures.for_each(|figure| figure.shadow_buffer(frame.pool, &view, draws));
            });
        }
    }

    pub fn clear(&self) {
        self.faces.iter().for_each(Framebuffer::clear_depth);
    }
}

impl Inputs for PointShadows {
    fn bind_to(&self, binder: &mut Binder) {
        binder.texture(Sampler::ShadowCube, &self.map);
    }
}
