//! Requests to end from outside the window: Ctrl+C, `kill`, or a terminal that closes.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use signal_hook::consts::signal::*;
use signal_hook::flag;

#[cfg(unix)]
const SIGNALS: [i32; 3] = [SIGINT, SIGTERM, SIGHUP];
#[cfg(not(unix))]
const SIGNALS: [i32; 2] = [SIGINT, SIGTERM];

pub(crate) struct QuitSignal(Arc<AtomicBool>);

impl QuitSignal {
    /// Makes these signals only ask the game to quit, from now on. A second Ctrl+C ends it at once.
    pub fn listen() -> Self {
        let has_come = Arc::<AtomicBool>::default();
        // A signal whose handler is refused ends the game as it always would.
        let _ = flag::register_conditional_default(SIGINT, has_come.clone());
        SIGNALS.into_iter().for_each(|signal| _ = flag::register(signal, has_come.clone()));
        Self(has_come)
    }

    pub fn has_come(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}
