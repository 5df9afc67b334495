//! Frames that no one sees, in which every shader draws once, so that none is compiled in play.

use super::frame_renderer::FrameRenderer;
use super::switches::{Pass, Switches};
use crate::game::snapshot::ScreenEffects;
use crate::geometry::bounds::Frustum;
use crate::gpu::Gpu;
use crate::gpu::interface::SEA_ALOFT;
use crate::view::history::History;
use crate::view::pool::{FrameParams, Pool, Sizes};
use crate::view::quality::Quality;
use crate::view::scene::Scene;

/// A detail at which everything is drawn as if from close by.
const FINEST: f32 = 1e4;

struct WarmUpCase {
    eye_height: f32,
    is_night: bool,
    has_clouds: bool,
    /// Whether the eye is among clouds, in a fade, still, and close to everything.
    is_in_mist: bool,
}

/// The cases that together take every branch at which an object or a pass chooses a shader.
const CASES: [WarmUpCase; 3] = [
    WarmUpCase { eye_height: 1.0, is_night: false, has_clouds: true, is_in_mist: false },
    WarmUpCase { eye_height: SEA_ALOFT, is_night: true, has_clouds: false, is_in_mist: false },
    WarmUpCase { eye_height: -1.0, is_night: true, has_clouds: true, is_in_mist: true },
];

impl WarmUpCase {
    fn pool(&self, mut params: FrameParams, quality: Quality, sizes: Sizes) -> Pool {
        params.camera.position.y = self.eye_height;
        params.daylight.night = f32::from(self.is_night);
        (params.has_clouds, params.is_misty) = (self.has_clouds, self.is_in_mist);
        params.occluder = None;
        params.weather.rain = f32::from(self.is_night);
        params.screen_effects =
            ScreenEffects { fade: f32::from(self.is_in_mist), ..ScreenEffects::default() };
        let history = History::none(params.camera, params.seconds);
        let history = if self.is_in_mist { history.held_still() } else { history };
        let mut pool = Pool::new(params, history, quality, sizes);
        pool.frustum = Frustum::everywhere();
        if self.is_in_mist {
            (pool.quality.detail, pool.pixel_angle) = (FINEST, 0.0);
        }
        pool
    }
}

impl FrameRenderer {
    /// Draws the warm-up frames. Call it after a real frame of `params`, whose picture it leaves as it is.
    pub fn warm_up(&mut self, gpu: &Gpu, scene: &mut Scene, params: FrameParams) {
        let unchanging = Switches { skip: vec![Pass::Update], ..Switches::default() };
        let switches = std::mem::replace(&mut self.switches, unchanging);
        let pools = CASES.map(|case| case.pool(params.clone(), self.quality, self.passes.sizes));
        scene.showing_all(|scene| {
            gpu.warm_up(|| pools.iter().for_each(|pool| self.run(scene, pool)))
        });
        (self.switches, self.history) = (switches, None);
    }
}
