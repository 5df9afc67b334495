//! The GPU's clock.

use std::time::Duration;

use super::Gpu;
use super::object::{Kind, Object};

pub(crate) struct Timestamp(Object);

impl Timestamp {
    pub fn new(gpu: &Gpu) -> Self {
        Self(Object::new(gpu, Kind::Query(gl::TIMESTAMP)))
    }

    /// Records the time at which the GPU finishes all the commands issued so far.
    pub fn record(&self) {
        let separate = || self.0.gpu.software().inspect(|software| software.separate_passes());
        separate();
        // SAFETY: the context holds.
        unsafe { gl!(QueryCounter(self.0.name, gl::TIMESTAMP)) };
        separate();
    }

    /// Returns the time last recorded, in nanoseconds, if the GPU has got that far. Never waits.
    pub fn poll(&self) -> Option<u64> {
        let get = |name: u32| {
            let mut value = 0;
            // SAFETY: the context holds, and the answer is one number.
            unsafe { gl!(GetQueryObjectui64v(self.0.name, name, &mut value)) };
            value
        };
        (get(gl::QUERY_RESULT_AVAILABLE) != 0).then(|| get(gl::QUERY_RESULT))
    }
}

/// Measures the GPU time of some drawing, without any wait for the display.
pub(crate) struct WorkTimer {
    stamps: [Timestamp; 2],
    /// Whether the stamps hold a span that has not been read. No other span is timed until that one is read.
    is_pending: bool,
}

impl WorkTimer {
    pub fn new(gpu: &Gpu) -> Self {
        Self { stamps: [(); 2].map(|()| Timestamp::new(gpu)), is_pending: false }
    }

    pub fn time<R>(&mut self, draw: impl FnOnce() -> R) -> R {
        if std::mem::replace(&mut self.is_pending, true) {
            return draw();
        }
        self.stamps[0].record();
        let answer = draw();
        self.stamps[1].record();
        answer
    }

    /// Takes the latest measured time, if one is ready. Never waits.
    pub fn take(&mut self) -> Option<Duration> {
        if !self.is_pending {
            return None;
        }
        let (began, ended) = (self.stamps[0].poll()?, self.stamps[1].poll()?);
        self.is_pending = false;
        Some(Duration::from_nanos(ended.saturating_sub(began)))
    }
}
