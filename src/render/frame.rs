//! What every pass is handed while a frame is drawn.

use super::switches::{Pass, Show, Switches};
use super::timer::{Stamps, Timer};
use crate::gpu::interface::ViewBlock;
use crate::gpu::{DebugGroup, DrawList, Gpu, Inputs};
use crate::view::ViewObject;
use crate::view::pool::Pool;
use crate::view::scene::Scene;

pub(super) struct Frame<'a> {
    pub gpu: &'a Gpu,
    pub pool: &'a Pool,
    camera: ViewBlock,
    switches: &'a Switches,
    stamps: Option<Stamps<'a>>,
}

/// A pass that is under way. Its timing ends when this is dropped.
pub(super) struct PassScope<'a> {
    /// Whether the pass is switched off. It must then still return its output, with contents that change nothing.
    pub is_skipped: bool,
    name: Pass,
    stamps: Option<&'a Stamps<'a>>,
    _group: DebugGroup<'a>,
}

impl<'a> Frame<'a> {
    pub fn begin(
        gpu: &'a Gpu,
        pool: &'a Pool,
        switches: &'a Switches,
        timer: &'a mut Timer,
    ) -> Self {
        let camera = ViewBlock { clip_from_world: pool.clip_from_world };
        Self { gpu, pool, camera, switches, stamps: timer.begin() }
    }

    /// Draws what each object adds in `pass`, as the eye sees it, sorted by program.
    pub fn draw_scene(
        &self,
        scene: &mut Scene,
        inputs: &dyn Inputs,
        pass: impl Fn(&dyn ViewObject, &mut DrawList),
    ) {
        self.gpu.draw_sorted(&[&self.camera, inputs], |draws| {
            draws.is_wireframe = self.switches.show == Some(Show::Wireframe);
            scene.each(|object| pass(object, draws));
        });
    }

    pub fn pass(&self, name: Pass) -> PassScope<'_> {
        PassScope {
            is_skipped: self.switches.skip.contains(&name),
            name,
            stamps: self.stamps.as_ref(),
            _group: self.gpu.debug_group(name),
        }
    }
}

impl Drop for PassScope<'_> {
    fn drop(&mut self) {
        self.stamps.inspect(|stamps| stamps.end(self.name));
    }
}
