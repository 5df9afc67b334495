//! A search on a thread of its own, so that no frame waits for it.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, channel};
use std::thread;

use crate::language;

/// Dropping it calls the search off.
#[derive(Debug)]
pub(super) struct Job<T> {
    answer: Receiver<T>,
    cancel: Arc<AtomicBool>,
}

impl<T: Send + 'static> Job<T> {
    /// `work` should give up once its argument is set.
    pub fn spawn(work: impl FnOnce(&AtomicBool) -> T + Send + 'static) -> Self {
        let ((sender, answer), cancel) = (channel(), Arc::<AtomicBool>::default());
        let shared = cancel.clone();
        thread::spawn(language::carried(move || sender.send(work(&shared)).is_ok()));
        Self { answer, cancel }
    }

    /// The answer, once there is one. The job is then gone from its slot.
    pub fn take(slot: &mut Option<Self>) -> Option<T> {
        slot.as_ref()?.answer.try_recv().ok().inspect(|_| *slot = None)
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.cancel.store(true, Ordering::Relaxed);
    }
}
