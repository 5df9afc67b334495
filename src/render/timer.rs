//! How long each pass takes, by the GPU's clock.

use super::switches::Pass;
use crate::gpu::{Gpu, Timestamp};

const NANOSECONDS_PER_MILLISECOND: f32 = 1e6;

pub(crate) struct Timer {
    /// Whether frames are timed. It is off unless the times are being shown.
    pub is_on: bool,
    /// One timestamp before the first pass, and one after each.
    stamps: Vec<Timestamp>,
    /// Whether the stamps hold a frame that has not been read. No other frame is timed until that one is read.
    is_pending: bool,
}

/// The timestamps of a frame that is being timed.
pub(super) struct Stamps<'a>(&'a [Timestamp]);

impl Timer {
    pub(super) fn new(gpu: &Gpu) -> Self {
        let stamps = (0..=Pass::COUNT).map(|_| Timestamp::new(gpu)).collect();
        Self { is_on: false, stamps, is_pending: false }
    }

    /// Starts to time a frame. Returns `None` if this frame is not timed.
    pub(super) fn begin(&mut self) -> Option<Stamps<'_>> {
        let is_timed = self.is_on && !std::mem::replace(&mut self.is_pending, true);
        is_timed.then(|| self.stamps[0].record()).map(|()| Stamps(&self.stamps))
    }

    /// Returns the milliseconds of each pass of a timed frame, once the GPU has drawn it. It never waits.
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

impl Stamps<'_> {
    pub fn end(&self, pass: Pass) {
        self.0[pass as usize + 1].record();
    }
}
