//! Stores the solved and the unfinished boards.

use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::Result;

use super::migrations::{self, Format};
use super::store::{Store, Stored};
use super::write_queue::Attempt;
use crate::game::board_mode::progress::BoardProgress;
use crate::ui::toasts::Toasts;

/// How long the player must pause before moves are written, which spares the disk a write for each move.
pub(super) const QUIET: Duration = Duration::from_millis(700);

impl Stored for BoardProgress {
    const FORMAT: Format = migrations::BOARDS;
}

pub(crate) struct BoardSaves {
    pub progress: BoardProgress,
    file: Store<BoardProgress>,
    /// The progress that has been handed to `file`.
    queued: BoardProgress,
    /// When the progress that is not queued yet is due to be handed to `file`.
    due: Option<Instant>,
}

impl BoardSaves {
    pub fn open(data: &Path, toasts: &mut Toasts) -> Self {
        let file = Store::<BoardProgress>::new(data);
        let (progress, notice) = file.load();
        notice.into_iter().for_each(|notice| toasts.warn(notice));
        let progress = progress.unwrap_or_default();
        Self { queued: progress.clone(), progress, file, due: None }
    }

    pub fn watch(&mut self, progress: &BoardProgress) {
        if *progress != self.progress {
            let wait = if progress.best == self.queued.best { QUIET } else { Duration::ZERO };
            (self.progress, self.due) = (progress.clone(), Some(Instant::now() + wait));
        }
    }

    pub fn flush(&mut self, attempt: Attempt) -> Result<()> {
        if self.due.take_if(|due| attempt == Attempt::Last || *due <= Instant::now()).is_some() {
            let after = self.progress.clone();
            let before = std::mem::replace(&mut self.queued, after.clone());
            self.file.change(move |stored| stored.merge(&before, &after));
        }
        self.file.flush(attempt).map(drop)
    }
}
