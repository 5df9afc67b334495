//! How long each pass takes, by the GPU's clock.

use super::RenderPass;
use super::switches::{Pass, Switches};
use crate::gpu::{Gpu, Timestamp};
use crate::view::pool::Pool;
use crate::view::scene::Scene;

const NANOSECONDS_PER_MILLISECOND: f32 = 1e6;

pub(crate) struct Timer {
    /// It slows a software driver, so it is off unless someone is looking.
    pub is_on: bool,
    gpu: Gpu,
    /// One before the first pass, and one after each.
    stamps: Vec<Timestamp>,
    /// Whether they hold a frame that has not been read. Until it is, no other is timed.
    is_pending: bool,
}

/// A frame that is being drawn.
pub(super) struct TimedFrame<'a> {
    timer: &'a Timer,
    switches: &'a Switches,
    is_timed: bool,
}

impl Timer {
    pub(super) fn new(gpu: &Gpu) -> Self {
        let stamps = (0..=Pass::COUNT).map(|_| Timestamp::new(gpu)).collect();
        Self { is_on: false, gpu: gpu.clone(), stamps, is_pending: false }
    }

    pub(super) fn begin<'a>(&'a mut self, switches: &'a Switches) -> TimedFrame<'a> {
        let is_timed = self.is_on && !self.is_pending;
        self.is_pending |= is_timed;
        let frame = TimedFrame { timer: self, switches, is_timed };
        frame.stamp(0);
        frame
    }

    /// Milliseconds for each pass of a timed frame, once the GPU has drawn it. Never waits.
    pub fn take_passes(&mut self) -> Option<Vec<(Pass, f32)>> {
        if !self.is_pending {
            return None;
        }
        let times: Vec<u64> = self.stamps.iter().map(Timestamp::poll).collect::<Option<_>>()?;
        self.is_pending = false;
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
        self.stamp(name as usize + 1);
    }

    fn stamp(&self, index: usize) {
        let Timer { gpu, stamps, .. } = self.timer;
        // A software driver draws in tiles, and would otherwise run several passes as one.
        let fence = || gpu.is_software().then(|| gpu.finish());
        if self.is_timed {
            fence();
            stamps[index].record();
            fence();
        }
    }
}
