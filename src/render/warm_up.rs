//! Frames that no one sees, in which every shader draws once, so that none is compiled in play.

use super::frame_renderer::Renderer;
use super::switches::{Pass, Switches};
use crate::game::snapshot::ScreenEffects;
use crate::geometry::bounds::Frustum;
use crate::gpu::Gpu;
use crate::gpu::interface::SEA_ALOFT;
use crate::view::pool::{Outlook, Pool};
use crate::view::quality::Quality;
use crate::view::scene::Scene;

/// At this detail everything is drawn as if from close by.
const FINEST: f32 = 1e4;

struct Occasion {
    eye_height: f32,
    is_night: bool,
    /// Whether the eye is among clouds, veiled, and close to everything.
    is_shrouded: bool,
}

/// Between them these take every turn at which an object or a pass chooses a shader.
const OCCASIONS: [Occasion; 3] = [
    Occasion { eye_height: 1.0, is_night: false, is_shrouded: false },
    Occasion { eye_height: SEA_ALOFT, is_night: true, is_shrouded: false },
    Occasion { eye_height: -1.0, is_night: true, is_shrouded: true },
];

impl Occasion {
    fn pool(&self, mut outlook: Outlook, quality: Quality, size: [u32; 2]) -> Pool {
        outlook.camera.position.y = self.eye_height;
        outlook.daylight.night = f32::from(self.is_night);
        (outlook.has_clouds, outlook.is_misty) = (true, self.is_shrouded);
        outlook.screen_effects =
            ScreenEffects { fade: f32::from(self.is_shrouded), ..ScreenEffects::default() };
        let mut pool = Pool::new(outlook, quality, size, false);
        pool.frustum = Frustum::EVERYWHERE;
        if self.is_shrouded {
            (pool.quality.detail, pool.pixel_angle) = (FINEST, 0.0);
        }
        pool
    }
}

impl Renderer {
    /// Call it after a real frame of `outlook`, whose picture it leaves as it is.
    pub fn rehearse(&mut self, gpu: &Gpu, scene: &mut Scene, outlook: Outlook) {
        let unchanging = Switches { show: None, skip: vec![Pass::Update] };
        let switches = std::mem::replace(&mut self.switches, unchanging);
        let pools =
            OCCASIONS.map(|occasion| occasion.pool(outlook, self.quality, self.passes.size));
        scene.showing_all(|scene| {
            gpu.rehearse(|| pools.iter().for_each(|pool| self.run(scene, pool)))
        });
        self.switches = switches;
    }
}
