//! Changes that wait to be written to a file, and are tried again until the write succeeds.
//!
//! A write takes a lock and waits for the disk, so it runs on a thread of its own. A file has one such thread at a
//! time, which keeps its changes in order.

use std::fmt;
use std::panic::resume_unwind;
use std::sync::Arc;
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use anyhow::{Result, bail};

use crate::language::{self, text};

const RETRY_INTERVAL: Duration = Duration::from_secs(2);

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Attempt {
    /// Begins a write at once for a new change, and after a failure only now and then. It never waits.
    IfDue,
    /// Begins a write as `IfDue` does, and waits for the outcome.
    #[cfg(test)]
    Awaited,
    /// Writes everything before the call returns, because the game is closing.
    Last,
}

/// The error for a file that must be left alone, which no later try would change.
#[derive(Debug)]
pub(crate) struct Refusal(pub String);

impl fmt::Display for Refusal {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.0)
    }
}

impl std::error::Error for Refusal {}

/// The unwritten changes to one file. `C` is a change, and `R` is what a write returns.
pub(crate) struct WriteQueue<C, R> {
    pending: Vec<Arc<C>>,
    /// The write that is under way, and how many of `pending` it has been given.
    worker: Option<(JoinHandle<Result<R>>, usize)>,
    next_try: Option<Instant>,
    is_failing: bool,
}

impl<C, R> Default for WriteQueue<C, R> {
    fn default() -> Self {
        Self { pending: Vec::new(), worker: None, next_try: None, is_failing: false }
    }
}

/// Even after a panic, a write that has begun is finished.
impl<C, R> Drop for WriteQueue<C, R> {
    fn drop(&mut self) {
        self.worker.take().map(|(thread, _)| thread.join());
    }
}

impl<C: Send + Sync + 'static, R: Send + 'static> WriteQueue<C, R> {
    pub fn push(&mut self, change: C) {
        self.pending.push(change.into());
        self.next_try = None;
    }

    /// Lists the changes that are not known to be on the disk, the oldest first.
    pub fn pending(&self) -> &[Arc<C>] {
        &self.pending
    }

    /// Hands the pending changes to the function that `writer` makes, on another thread. Returns what the
    /// latest such function returned, once that has succeeded.
    pub fn flush<W>(&mut self, attempt: Attempt, writer: impl FnOnce() -> W) -> Result<Option<R>>
    where
        W: FnOnce(&[Arc<C>]) -> Result<R> + Send + 'static,
    {
        let waits = attempt != Attempt::IfDue;
        let earlier = self.collect(waits, false);
        let is_due =
            attempt == Attempt::Last || self.next_try.is_none_or(|at| at <= Instant::now());
        if self.pending.is_empty() || self.worker.is_some() || !is_due {
            return earlier;
        }
        let (changes, write) = (self.pending.clone(), writer());
        let thread = thread::spawn(language::with_current(move || write(&changes)));
        self.worker = Some((thread, self.pending.len()));
        if waits { self.collect(true, attempt == Attempt::Last) } else { earlier }
    }

    /// Takes the outcome of the write that is under way, if that has ended or if `waits` is set. In a run of failures
    /// only the first and the last are errors, so that the player is not told every few seconds.
    fn collect(&mut self, waits: bool, is_last: bool) -> Result<Option<R>> {
        let ended = self.worker.take_if(|(thread, _)| waits || thread.is_finished());
        let Some((thread, count)) = ended else { return Ok(None) };
        match thread.join().unwrap_or_else(|panic| resume_unwind(panic)) {
            Err(cause) if !cause.is::<Refusal>() => {
                self.next_try = Some(Instant::now() + RETRY_INTERVAL);
                match std::mem::replace(&mut self.is_failing, true) {
                    _ if is_last => Err(cause),
                    false => bail!(text!("store-retrying", cause = format!("{cause:#}"))),
                    true => Ok(None),
                }
            }
            outcome => {
                self.pending.drain(..count);
                self.is_failing = false;
                outcome.map(Some)
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc::channel;

    use anyhow::anyhow;

    use super::*;

    fn full_disk(_: &[Arc<u32>]) -> Result<Vec<u32>> {
        Err(anyhow!("no space left"))
    }

    fn copy(changes: &[Arc<u32>]) -> Result<Vec<u32>> {
        Ok(changes.iter().map(|change| **change).collect())
    }

    #[test]
    fn changes_wait_through_failures_and_are_written_once_in_order() {
        let mut queue = WriteQueue::default();
        queue.push(1);
        assert!(queue.flush(Attempt::Awaited, || full_disk).is_err());
        queue.push(2);
        assert_eq!(queue.flush(Attempt::Awaited, || full_disk).unwrap(), None);
        assert!(queue.flush(Attempt::Last, || full_disk).is_err());
        queue.next_try = Some(Instant::now());
        assert_eq!(queue.flush(Attempt::Awaited, || copy).unwrap(), Some(vec![1, 2]));
        assert_eq!(queue.flush(Attempt::Last, || copy).unwrap(), None);
    }

    #[test]
    fn a_write_that_is_stuck_holds_up_nothing_but_the_exit() {
        let (mut queue, (release, released)) = (WriteQueue::default(), channel());
        let stuck = move |changes: &[Arc<u32>]| released.recv().map(|()| copy(changes))?;
        queue.push(1);
        assert_eq!(queue.flush(Attempt::IfDue, || stuck).unwrap(), None);
        queue.push(2);
        assert_eq!(queue.flush(Attempt::IfDue, || full_disk).unwrap(), None);
        release.send(()).unwrap();
        assert_eq!(queue.flush(Attempt::Last, || copy).unwrap(), Some(vec![2]));
    }

    #[test]
    fn a_refusal_is_not_tried_again() {
        let mut queue = WriteQueue::default();
        queue.push(1);
        let refuse =
            |_: &[Arc<u32>]| Err::<(), _>(anyhow!(Refusal("newer".into())).context("saving"));
        assert!(queue.flush(Attempt::Awaited, || refuse).is_err());
        assert!(queue.pending().is_empty());
    }
}
