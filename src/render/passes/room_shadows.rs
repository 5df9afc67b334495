//! The shadows of the hall's lamp: a cube map of depths about it.

use std::f32::consts::FRAC_PI_2;

use anyhow::Result;

use crate::game::world::hall::{self, LAMP};
use crate::geometry::bounds::Frustum;
use crate::geometry::math::{Vec3, glm};
use crate::gpu::interface::ViewBlock;
use crate::gpu::{Binder, Filter, Format, Framebuffer, Inputs, Sampler, Shape, Texture, Uniforms};
use crate::view::pool::{Casters, Pool, ShadowView, clip_from_view};
use crate::view::scene::Scene;
use crate::view::workshop::Workshop;

/// Forward and up for each face, as the GL specification lays them out.
const FACES: [([f32; 3], [f32; 3]); 6] = [
    ([1.0, 0.0, 0.0], [0.0, -1.0, 0.0]),
    ([-1.0, 0.0, 0.0], [0.0, -1.0, 0.0]),
    ([0.0, 1.0, 0.0], [0.0, 0.0, 1.0]),
    ([0.0, -1.0, 0.0], [0.0, 0.0, -1.0]),
    ([0.0, 0.0, 1.0], [0.0, -1.0, 0.0]),
    ([0.0, 0.0, -1.0], [0.0, -1.0, 0.0]),
];

pub(super) struct RoomShadows {
    map: Texture,
    faces: Vec<(Framebuffer, Uniforms<ViewBlock>, Frustum)>,
}

impl RoomShadows {
    pub fn new(workshop: &Workshop) -> Result<Self> {
        let (gpu, lamp) = (&workshop.gpu, hall::pose().point(LAMP));
        let map = Texture::new(
            gpu,
            Shape::Cube,
            [workshop.quality.shadow_size / 2; 2],
            Format::Depth32F,
            Filter::Compare,
        );
        let face = |(index, (forward, up)): (u32, ([f32; 3], [f32; 3]))| {
            let clip_from_world = clip_from_view(FRAC_PI_2, 1.0)
                * glm::look_at(&lamp, &(lamp + Vec3::from(forward)), &up.into());
            Ok((
                Framebuffer::slice(gpu, &map, index)?,
                Uniforms::new(gpu, &ViewBlock { clip_from_world }),
                Frustum::new(&clip_from_world),
            ))
        };
        Ok(Self { faces: (0..).zip(FACES).map(face).collect::<Result<_>>()?, map })
    }

    pub fn draw(&self, scene: &mut Scene, pool: &Pool) {
        if !scene.shows_room {
            return;
        }
        // On the floor.
        let texel = 2.0 * hall::HEIGHT / self.map.size()[0] as f32;
        for (target, uniforms, frustum) in &self.faces {
            target.clear_depth();
            uniforms.bind();
            let view =
                ShadowView { frustum: *frustum, texel, casters: Casters::All, shows_sway: false };
            scene.each_in_room(|object| object.shadow_buffer(pool, &view));
        }
    }

    pub fn clear(&self) {
        self.faces.iter().for_each(|(target, ..)| target.clear_depth());
    }
}

impl Inputs for RoomShadows {
    fn bind_to(&self, binder: &mut Binder) {
        binder.texture(Sampler::ShadowCube, &self.map);
    }
}
