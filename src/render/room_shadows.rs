//! The shadows of the hall's lamp: a cube map of depths about it.

use std::f32::consts::FRAC_PI_2;

use anyhow::Result;

use super::RenderPass;
use crate::game::world::hall::{self, LAMP};
use crate::geometry::bounds::Frustum;
use crate::geometry::math::{Vec3, glm};
use crate::gpu::interface::{UNIT_ROOM_SHADOW, ViewBlock};
use crate::gpu::{Filter, Format, Framebuffer, Shape, Texture, Uniforms};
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

    fn fill(&self, scene: &mut Scene, mut draw: impl FnMut(&mut Scene, &ShadowView)) {
        // On the floor.
        let texel = 2.0 * hall::HEIGHT / self.map.size()[0] as f32;
        let is_seen = scene.shows_room;
        for (target, view, frustum) in self.faces.iter().filter(|_| is_seen) {
            target.bind();
            target.clear_depth();
            view.bind();
            draw(
                scene,
                &ShadowView { frustum: *frustum, texel, casters: Casters::All, shows_sway: false },
            );
        }
        self.map.bind(UNIT_ROOM_SHADOW);
    }
}

impl RenderPass for RoomShadows {
    fn run(&mut self, scene: &mut Scene, pool: &Pool) {
        self.fill(scene, |scene, view| {
            scene.each_in_room(|object| object.shadow_buffer(pool, view))
        });
    }

    fn skip(&mut self, scene: &mut Scene, _: &Pool) {
        self.fill(scene, |_, _| {});
    }
}
