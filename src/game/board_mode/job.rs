//! A search on a thread of its own, so that no frame waits for it.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, channel};
use std::thread;

use crate::language;

/// Work that runs on a thread of its own. Dropping the job cancels the work.
#[derive(Debug)]
pub(super) struct Job<T> {
    answer: Receiver<T>,
    cancel: Arc<AtomicBool>,
}

impl<T: Send + 'static> Job<T> {
    /// Starts `work` on a new thread. `work` should give up once the flag that it is given is set.
    pub fn spawn(work: impl FnOnce(&AtomicBool) -> T + Send + 'static) -> Self {
        let ((sender, answer), cancel) = (channel(), Arc::<AtomicBool>::default());
        let shared = cancel.clone();
        thread::spawn(language::with_current(move || sender.send(work(&shared)).is_ok()));
        Self { answer, cancel }
    }

    /// Returns the answer of the job in `slot` once there is one, and then empties the slot.
    pub fn take(slot: &mut Option<Self>) -> Option<T> {
        slot.as_ref()?.answer.try_recv().ok().inspect(|_| *slot = None)
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.cancel.store(true, Ordering::Relaxed);
    }
}
