//! The GPU's clock.

use super::Gpu;
use super::object::{Kind, Object};

pub(crate) struct Timestamp(Object);

impl Timestamp {
    pub fn new(gpu: &Gpu) -> Self {
        Self(Object::new(gpu, Kind::Query(gl::TIMESTAMP)))
    }

    /// Notes the time at which the GPU has done all that was asked before this.
    pub fn record(&self) {
        // SAFETY: the context holds.
        unsafe { gl::QueryCounter(self.0.name, gl::TIMESTAMP) };
    }

    /// The time last recorded, in nanoseconds, if the GPU has got that far. Never waits.
    pub fn poll(&self) -> Option<u64> {
        let get = |name: u32| {
            let mut value = 0;
            // SAFETY: the context holds, and the answer is one number.
            unsafe { gl::GetQueryObjectui64v(self.0.name, name, &mut value) };
            value
        };
        (get(gl::QUERY_RESULT_AVAILABLE) != 0).then(|| get(gl::QUERY_RESULT))
    }
}
