//! Stores the voyage, and the best run on each course of the far sea.

use std::collections::BTreeMap;
use std::path::Path;
use std::time::{Duration, Instant, SystemTime};

use anyhow::Result;
use serde::{Deserialize, Serialize};

use super::board_saves::QUIET;
use super::migrations::{self, Format};
use super::store::{Store, Stored};
use super::write_queue::Attempt;
use crate::game::trial::Run;
use crate::game::voyage::progress::VoyageProgress;
use crate::ui::toasts::Toasts;

/// How often the player's position is written.
const WHEREABOUTS_INTERVAL: Duration = Duration::from_secs(5);

impl Stored for VoyageProgress {
    const FORMAT: Format = migrations::VOYAGE;
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(super) struct CourseRecords {
    /// The best run on each course, by the course's id.
    pub best: BTreeMap<String, Run>,
}

impl Stored for CourseRecords {
    const FORMAT: Format = migrations::COURSES;
}

impl CourseRecords {
    fn add(&mut self, runs: &BTreeMap<String, Run>) {
        for (id, run) in runs {
            if run.beats(self.best.get(id)) {
                self.best.insert(id.clone(), run.clone());
            }
        }
    }
}

pub(super) struct VoyageSaves {
    pub progress: VoyageProgress,
    file: Store<VoyageProgress>,
    /// The progress that has been handed to `file`.
    queued: VoyageProgress,
    /// When the progress that is not queued yet is due to be handed to `file`.
    due: Option<Instant>,
    records_file: Store<CourseRecords>,
}

impl VoyageSaves {
    pub fn open(data: &Path, toasts: &mut Toasts) -> Self {
        let file = Store::<VoyageProgress>::new(data);
        let (progress, notice) = file.load();
        notice.into_iter().for_each(|notice| toasts.warn(notice));
        let progress = progress.unwrap_or_default();
        Self { queued: progress.clone(), progress, file, due: None, records_file: Store::new(data) }
    }

    /// Reads the best run on each course. Runs hold ghosts, so they are read only when they are needed.
    pub fn records(&self, toasts: &mut Toasts) -> BTreeMap<String, Run> {
        let (records, notice) = self.records_file.load();
        notice.into_iter().for_each(|notice| toasts.warn(notice));
        records.unwrap_or_default().best
    }

    pub fn add_records(&mut self, runs: BTreeMap<String, Run>) {
        self.records_file.change(move |stored| stored.add(&runs));
    }

    /// Keeps the voyage so far in a file of its own, and leaves a new one in its place.
    pub fn put_aside(&mut self) -> Result<()> {
        self.flush(Attempt::Last)?;
        self.file.put_aside()?;
        (self.progress, self.queued) = Default::default();
        Ok(())
    }

    pub fn modified(&self) -> Option<SystemTime> {
        self.file.modified()
    }

    pub fn watch(&mut self, progress: &VoyageProgress) {
        if *progress != self.progress {
            let wait = match progress {
                _ if progress.has_gained_on(&self.queued) => Duration::ZERO,
                _ if progress.boards != self.queued.boards => QUIET,
                _ => WHEREABOUTS_INTERVAL,
            };
            let due = Instant::now() + wait;
            (self.progress, self.due) =
                (progress.clone(), Some(self.due.map_or(due, |earlier| earlier.min(due))));
        }
    }

    pub fn flush(&mut self, attempt: Attempt) -> Result<()> {
        if self.due.take_if(|due| attempt == Attempt::Last || *due <= Instant::now()).is_some() {
            let after = self.progress.clone();
            let before = std::mem::replace(&mut self.queued, after.clone());
            self.file.change(move |stored| stored.merge(&before, &after));
        }
        self.file.flush(attempt).map(drop).and(self.records_file.flush(attempt).map(drop))
    }
}
