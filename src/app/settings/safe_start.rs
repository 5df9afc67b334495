//! Notices a start that never reached its first frame, so that the next one can use safe graphics.
//!
//! A file marks each start as unfinished until its first frame. The file is locked meanwhile, so a second copy of the
//! game does not mistake a start that is still loading for one that has died.

use std::fs::{self, File, TryLockError};
use std::io::{self, Read, Seek, Write};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::Graphics;

const FILE: &str = "start.json";
/// The number of failed starts after which the player's graphics are left off until they change. One failure may be a
/// kill or a power cut, so they get a second try.
const MAX_FAILURES: u32 = 2;

#[derive(Serialize, Deserialize)]
struct Marker {
    is_unfinished: bool,
    /// The number of starts in a row that have died with these graphics.
    failures: u32,
    graphics: Graphics,
}

pub(crate) struct StartGuard {
    /// Whether this start must use safe graphics.
    pub is_safe: bool,
    path: PathBuf,
    /// The locked file and its contents. It is `None` if another game has the file, or if it cannot be written.
    held: Option<(File, Marker)>,
}

fn lock(path: &Path) -> io::Result<File> {
    fs::create_dir_all(path.parent().unwrap_or(path))?;
    let file = File::options().read(true).write(true).create(true).truncate(false).open(path)?;
    match file.try_lock() {
        Err(TryLockError::WouldBlock) => Err(io::ErrorKind::WouldBlock.into()),
        // Where there are no locks, the marker still serves a single game.
        _ => Ok(file),
    }
}

fn write(file: &mut File, marker: &Marker) -> io::Result<()> {
    file.rewind()?;
    file.set_len(0)?;
    file.write_all(&serde_json::to_vec_pretty(marker)?)?;
    // A driver may take the whole system down with it.
    file.sync_all()
}

impl StartGuard {
    /// Marks this start as unfinished, and decides whether it must be safe. `stored` are the graphics in the player's
    /// file.
    pub fn begin(data: &Path, stored: &Graphics) -> Self {
        let path = data.join(FILE);
        let Ok(mut file) = lock(&path) else { return Self { is_safe: false, path, held: None } };
        let mut bytes = Vec::new();
        let last =
            file.read_to_end(&mut bytes).ok().and_then(|_| serde_json::from_slice(&bytes).ok());
        let (has_died, failures) = last
            .filter(|last: &Marker| last.graphics == *stored)
            .map_or((false, 0), |last| (last.is_unfinished, last.failures));
        let failures = failures.saturating_add(has_died.into());
        let marker = Marker { is_unfinished: true, failures, graphics: stored.clone() };
        let held = write(&mut file, &marker).ok().map(|()| (file, marker));
        Self { is_safe: has_died || failures >= MAX_FAILURES, path, held }
    }

    /// Notes that the first frame has been shown. If the marker cannot be changed, the worst outcome is one safe start.
    pub fn finish(&mut self) {
        match self.held.take() {
            Some((mut file, marker)) if self.is_safe => {
                _ = write(&mut file, &Marker { is_unfinished: false, ..marker })
            }
            Some(_) => self.forget_failures(),
            None => {}
        }
    }

    /// Deletes the record of failed starts, as when the player has chosen new graphics.
    pub fn forget_failures(&self) {
        let _ = fs::remove_file(&self.path);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::app::settings::Settings;

    #[test]
    fn graphics_that_kill_get_one_more_try_and_then_wait_for_a_change() {
        let (data, mut graphics) = (tempfile::tempdir().unwrap(), Settings::default().graphics);
        // Only a safe start survives.
        let start = |graphics: &Graphics| {
            let mut guard = StartGuard::begin(data.path(), graphics);
            guard.is_safe.then(|| guard.finish()).is_some()
        };
        assert_eq!([(); 6].map(|()| start(&graphics)), [false, true, false, true, true, true]);
        graphics.bloom = false;
        assert!(!start(&graphics));
    }

    #[test]
    fn a_finished_start_leaves_nothing_and_one_that_is_loading_is_no_failure() {
        let (data, graphics) = (tempfile::tempdir().unwrap(), Settings::default().graphics);
        let mut first = StartGuard::begin(data.path(), &graphics);
        assert!(!StartGuard::begin(data.path(), &graphics).is_safe);
        first.finish();
        assert_eq!(fs::read_dir(data.path()).unwrap().count(), 0);
    }
}
