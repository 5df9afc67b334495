//! Tests on a real OpenGL context. Any error that the driver reports fails them.

mod budgets;
mod clouds;
mod inputs;
mod lamps;
mod oit;
mod particles;
mod sand;
mod selftest;
mod views;
mod water;
mod worlds;

use std::ops::Deref;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::frame_renderer::FrameRenderer;
use super::game_renderer::GameRenderer;
use super::selftest::Harness;
use super::selftest::rig::*;
use crate::assets::model::Material;
use crate::game::camera::Camera;
use crate::game::tests::{levels, world};
use crate::geometry::math::{UP, Vec3, Vec4, vec2, vec3};
use crate::gpu::State;
use crate::platform::offscreen;
use crate::view::lights::daylight::Daylight;
use crate::view::lights::sky::Sky;
use crate::view::models::prop::Instance;
use crate::view::quality::{Preset, Quality};

pub(crate) struct Context {
    harness: Harness,
    /// A lock that is held for the whole test, since GLFW may be used by only one thread at a time.
    _turn: MutexGuard<'static, ()>,
}

impl Context {
    pub fn new() -> Self {
        static TURN: Mutex<()> = Mutex::new(());
        let turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
        let harness = Harness { gpu: offscreen::context().unwrap(), switches: Default::default() };
        // A software driver takes far longer with anisotropy than the rest of a frame does.
        harness.gpu.forgo_anisotropy();
        Self { harness, _turn: turn }
    }

    pub fn renderer(&self, preset: Preset) -> GameRenderer {
        GameRenderer::new(&self.gpu, preset.quality(), &world(), None, &mut |_| {}).unwrap()
    }
}

impl Deref for Context {
    type Target = Harness;

    fn deref(&self) -> &Harness {
        &self.harness
    }
}

impl Drop for Context {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            self.gpu.check().unwrap();
        }
    }
}
