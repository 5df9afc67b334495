//! Changes that wait to be written to a file, and are tried again until they are.

use crate::language::text;
use std::fmt;
use std::time::{Duration, Instant};

use anyhow::Result;

const RETRY_INTERVAL: Duration = Duration::from_secs(2);

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Attempt {
    /// At once for a new change, and after a failure only now and then.
    IfDue,
    /// The game is closing.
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

pub(crate) struct WriteQueue<C> {
    pending: Vec<C>,
    next_try: Option<Instant>,
    is_failing: bool,
}

impl<C> Default for WriteQueue<C> {
    fn default() -> Self {
        Self { pending: Vec::new(), next_try: None, is_failing: false }
    }
}

impl<C> WriteQueue<C> {
    pub fn push(&mut self, change: C) {
        self.pending.push(change);
        self.next_try = None;
    }

    /// The oldest first.
    pub fn pending(&self) -> &[C] {
        &self.pending
    }

    /// Returns what `write` does, if it ran and succeeded. Of a run of failures only the first and the
    /// last are errors, so that the player is not told every few seconds.
    pub fn flush<R>(
        &mut self,
        attempt: Attempt,
        write: impl FnOnce(&[C]) -> Result<R>,
    ) -> Result<Option<R>> {
        let is_due =
            attempt == Attempt::Last || self.next_try.is_none_or(|at| at <= Instant::now());
        if self.pending.is_empty() || !is_due {
            return Ok(None);
        }
        match write(&self.pending) {
            Err(cause) if !cause.is::<Refusal>() => {
                self.next_try = Some(Instant::now() + RETRY_INTERVAL);
                match (attempt, std::mem::replace(&mut self.is_failing, true)) {
                    (Attempt::Last, _) => Err(cause),
                    (Attempt::IfDue, false) => {
                        anyhow::bail!(text!("store-retrying", cause = format!("{cause:#}")))
                    }
                    (Attempt::IfDue, true) => Ok(None),
                }
            }
            outcome => {
                *self = Self::default();
                outcome.map(Some)
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use anyhow::anyhow;

    use super::*;

    fn full_disk(_: &[u32]) -> Result<Vec<u32>> {
        Err(anyhow!("no space left"))
    }

    fn copy(changes: &[u32]) -> Result<Vec<u32>> {
        Ok(changes.to_vec())
    }

    #[test]
    fn changes_wait_through_failures_and_are_written_once_in_order() {
        let mut queue = WriteQueue::default();
        queue.push(1);
        assert!(queue.flush(Attempt::IfDue, full_disk).is_err());
        queue.push(2);
        assert_eq!(queue.flush(Attempt::IfDue, full_disk).unwrap(), None);
        assert!(queue.flush(Attempt::Last, full_disk).is_err());
        queue.next_try = Some(Instant::now());
        assert_eq!(queue.flush(Attempt::IfDue, copy).unwrap(), Some(vec![1, 2]));
        assert_eq!(queue.flush(Attempt::Last, copy).unwrap(), None);
    }

    #[test]
    fn a_refusal_is_not_tried_again() {
        let mut queue = WriteQueue::default();
        queue.push(1);
        let refuse = |_: &[u32]| Err::<(), _>(anyhow!(Refusal("newer".into())).context("saving"));
        assert!(queue.flush(Attempt::IfDue, refuse).is_err());
        assert!(queue.pending().is_empty());
    }
}
