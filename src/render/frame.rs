//! What every pass is handed while a frame is drawn.

use super::switches::{Pass, Switches};
use super::timer::{Stamps, Timer};
use crate::gpu::Uniforms;
use crate::gpu::interface::ViewBlock;
use crate::view::pool::Pool;

pub(super) struct Frame<'a> {
    pub pool: &'a Pool,
    /// For a pass that draws geometry as the eye sees it.
    pub camera: &'a Uniforms<ViewBlock>,
    switches: &'a Switches,
    stamps: Option<Stamps<'a>>,
}

/// A pass that is under way. Its time ends when this is dropped.
pub(super) struct PassScope<'a> {
    /// If so, the pass must still return its output, with contents that change nothing.
    pub is_skipped: bool,
    name: Pass,
    stamps: Option<&'a Stamps<'a>>,
}

impl<'a> Frame<'a> {
    pub fn begin(
        pool: &'a Pool,
        camera: &'a Uniforms<ViewBlock>,
        switches: &'a Switches,
        timer: &'a mut Timer,
    ) -> Self {
        Self { pool, camera, switches, stamps: timer.begin() }
    }

    pub fn pass(&self, name: Pass) -> PassScope<'_> {
        PassScope {
            is_skipped: self.switches.skip.contains(&name),
            name,
            stamps: self.stamps.as_ref(),
        }
    }
}

impl Drop for PassScope<'_> {
    fn drop(&mut self) {
        self.stamps.inspect(|stamps| stamps.end(self.name));
    }
}
