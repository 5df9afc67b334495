//! How long each pass takes, by the GPU's clock.

use super::RenderPass;
use super::switches::{Pass, Switches};
use crate::gpu::{Gpu, Timestamp};
use crate::view::pool::Pool;
use crate::view::scene::Scene;

const NANOSECONDS_PER_MILLISECOND: f32 = 1e6;

pub(crate) struct Timer {
    /// Waiting for each pass to end slows the frame, so it is off unless someone is looking.
    pub is_on: bool,
    gpu: Gpu,
    /// One before the first pass, and one after each.
    stamps: Vec<Timestamp>,
    has_run: bool,
}

/// A frame that is being drawn.
pub(super) struct TimedFrame<'a> {
    timer: &'a Timer,
    switches: &'a Switches,
}

impl Timer {
    pub(super) fn new(gpu: &Gpu) -> Self {
        let stamps = (0..=Pass::COUNT).map(|_| Timestamp::new(gpu)).collect();
        Self { is_on: false, gpu: gpu.clone(), stamps, has_run: false }
    }

    pub(super) fn begin<'a>(&'a mut self, switches: &'a Switches) -> TimedFrame<'a> {
        self.has_run = self.is_on;
        self.stamp(0);
        TimedFrame { timer: self, switches }
    }

    fn stamp(&self, index: usize) {
        if self.is_on {
            // A driver that draws in tiles would otherwise run several passes as one.
            self.gpu.finish();
            self.stamps[index].record();
            self.gpu.finish();
        }
    }

    /// Milliseconds for each pass of the last frame, if that was timed.
    pub fn passes(&self) -> Option<Vec<(Pass, f32)>> {
        if !self.has_run {
            return None;
        }
        let times: Vec<u64> = self.stamps.iter().map(Timestamp::poll).collect::<Option<_>>()?;
        let spans = times.windows(2).map(|pair| pair[1].saturating_sub(pair[0]) as f32);
        Some(Pass::all().zip(spans.map(|span| span / NANOSECONDS_PER_MILLISECOND)).collect())
    }
}

impl TimedFrame<'_> {
    pub fn run(&self, name: Pass, pass: &mut impl RenderPass, scene: &mut Scene, pool: &Pool) {
        if self.switches.skip.contains(&name) {
            pass.skip(scene, pool);
        } else {
            pass.run(scene, pool);
        }
        self.timer.stamp(name as usize + 1);
    }
}
