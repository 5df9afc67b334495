//! The fixed time step.

use std::time::Duration;

pub(crate) const TICKS_PER_SECOND: u32 = 120;
pub(crate) const TICK_SECONDS: f32 = 1.0 / TICKS_PER_SECOND as f32;
/// The length of a tick, rounded up to a whole nanosecond.
pub(crate) const TICK: Duration = Duration::from_nanos(1_000_000_000 / TICKS_PER_SECOND as u64 + 1);

/// The hour of the day at which a game begins. It has a low, warm sun.
pub(crate) const AFTERNOON: f32 = 16.2;
