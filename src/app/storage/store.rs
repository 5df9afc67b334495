//! What the game keeps for a player: versioned JSON, written so that no crash, full disk or second
//! copy of the game can lose it. docs/formats.md describes the files.

use std::fs::{self, File};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;

use anyhow::{Context, Result, bail};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::migrations::Format;
use super::write_queue::{Attempt, Refusal, WriteQueue};
use crate::assets::files;
use crate::assets::text::decode;
use crate::language::text;

/// A larger file is neither read nor written. Hundreds of courses with their ghosts would fit.
pub(super) const MAX_BYTES: u64 = 64 << 20;

pub(crate) trait Stored: Serialize + DeserializeOwned + Default + Send + 'static {
    const FORMAT: Format;
}

#[derive(Serialize)]
struct Versioned<T> {
    version: u32,
    #[serde(flatten)]
    content: T,
}

#[derive(Deserialize)]
struct Version {
    version: u32,
}

enum Found<T> {
    Nothing,
    Whole(T, Vec<u8>),
    Damaged(String),
}

type Change<T> = Box<dyn Fn(&mut T) + Send + Sync>;

pub(crate) struct Store<T> {
    path: PathBuf,
    unsaved: WriteQueue<Change<T>, T>,
}

pub(crate) fn too_large(path: &Path, cause: std::io::Error) -> Refusal {
    Refusal(text!("store-too-large", path = path.display().to_string(), cause = cause.to_string()))
}

/// Reads a stored file. Fails for a file that must be left alone.
fn read<T: Stored>(path: &Path) -> Result<Found<T>> {
    let bytes = match files::read_at_most(path, MAX_BYTES) {
        Err(cause) if cause.kind() == ErrorKind::NotFound => return Ok(Found::Nothing),
        Err(cause) if cause.kind() == ErrorKind::FileTooLarge => bail!(too_large(path, cause)),
        outcome => {
            outcome.with_context(|| text!("store-unreadable", path = path.display().to_string()))?
        }
    };
    let text = decode(&bytes);
    let version = match serde_json::from_str(&text) {
        Ok(Version { version }) => version,
        Err(cause) => return Ok(Found::Damaged(cause.to_string())),
    };
    if version > T::FORMAT.version() {
        bail!(Refusal(text!("store-newer", path = path.display().to_string())));
    }
    let content = serde_json::from_str(&text).and_then(|mut content| {
        T::FORMAT.migrate(&mut content, version);
        serde_json::from_value(content)
    });
    Ok(match content {
        Ok(content) => Found::Whole(content, bytes),
        Err(cause) => Found::Damaged(cause.to_string()),
    })
}

impl<T: Stored> Store<T> {
    pub fn new(folder: &Path) -> Self {
        Self { path: folder.join(T::FORMAT.file), unsaved: WriteQueue::default() }
    }

    /// Returns the time at which the file was last written.
    pub fn modified(&self) -> Option<SystemTime> {
        fs::metadata(&self.path).and_then(|about| about.modified()).ok()
    }

    fn previous(&self) -> PathBuf {
        self.path.with_extension("previous.json")
    }

    fn fall_back(&self) -> Result<Option<T>> {
        Ok(if let Found::Whole(content, _) = read(&self.previous())? {
            Some(content)
        } else {
            None
        })
    }

    /// Returns the stored content with the queued changes applied, and any notice for the player. A change that is
    /// being written at this moment may be applied twice.
    pub fn load(&self) -> (Option<T>, Option<String>) {
        let outcome = read(&self.path).and_then(|found| match found {
            Found::Whole(content, _) => Ok((Some(content), None)),
            Found::Nothing => Ok((None, None)),
            Found::Damaged(cause) => {
                let earlier = self.fall_back()?;
                let message = if earlier.is_some() { "store-fell-back" } else { "store-damaged" };
                Ok((
                    earlier,
                    Some(text!(message, path = self.path.display().to_string(), cause = cause)),
                ))
            }
        });
        let (mut content, notice) =
            outcome.unwrap_or_else(|cause| (None, Some(format!("{cause:#}"))));
        self.unsaved.pending().iter().for_each(|change| change(content.get_or_insert_default()));
        (content, notice)
    }

    /// Queues a change, for [`Self::flush`] to write.
    pub fn change(&mut self, change: impl Fn(&mut T) + Send + Sync + 'static) {
        self.unsaved.push(Box::new(change));
    }

    /// Starts to write the changes that wait. Once a write has ended, returns what the file then held, with any changes
    /// that have been queued since.
    pub fn flush(&mut self, attempt: Attempt) -> Result<Option<T>> {
        let writer = || {
            let file = Self { path: self.path.clone(), unsaved: WriteQueue::default() };
            move |changes: &[Arc<Change<T>>]| {
                let written =
                    file.write(|content| changes.iter().for_each(|change| change(content)));
                written.map(|(content, ())| content)
            }
        };
        let mut written = self.unsaved.flush(attempt, writer)?;
        if let Some(content) = &mut written {
            self.unsaved.pending().iter().for_each(|change| change(content));
        }
        Ok(written)
    }

    /// Applies `change` to what is on the disk now, which another copy of the game may have written. It waits for the
    /// disk, so do not call it during a frame.
    pub fn update<R>(&self, change: impl FnOnce(&mut T) -> R) -> Result<R> {
        self.write(change).map(|(_, answer)| answer)
    }

    /// Copies the file to a name of its own, and then stores the default in it. It waits for the disk.
    pub fn put_aside(&self) -> Result<()> {
        let (folder, stem) =
            (files::folder_of(&self.path), T::FORMAT.file.replace(".json", "-put-aside"));
        self.update(|content| {
            let bytes = serde_json::to_vec_pretty(&Versioned {
                version: T::FORMAT.version(),
                content: &content,
            })?;
            files::create_numbered(folder, &stem, "json", &bytes)
                .with_context(|| text!("store-unwritable", path = folder.display().to_string()))?;
            *content = T::default();
            Ok(())
        })?
    }

    fn write<R>(&self, change: impl FnOnce(&mut T) -> R) -> Result<(T, R)> {
        self.write_locked(change)
            .with_context(|| text!("store-unwritable", path = self.path.display().to_string()))
    }

    fn write_locked<R>(&self, change: impl FnOnce(&mut T) -> R) -> Result<(T, R)> {
        let folder = files::folder_of(&self.path);
        fs::create_dir_all(folder)?;
        let lock = File::create(self.path.with_extension("lock"))?;
        // Where there are no locks, each write is still whole.
        let _ = lock.lock();
        let mut content = match read(&self.path)? {
            Found::Nothing => T::default(),
            Found::Whole(content, bytes) => {
                files::replace(&self.previous(), &bytes).map(|()| content)?
            }
            Found::Damaged(_) => {
                files::create_numbered(
                    folder,
                    &format!("{}.damaged", T::FORMAT.file),
                    "txt",
                    &fs::read(&self.path)?,
                )?;
                self.fall_back()?.unwrap_or_default()
            }
        };
        let answer = change(&mut content);
        let bytes = serde_json::to_vec_pretty(&Versioned {
            version: T::FORMAT.version(),
            content: &content,
        })?;
        files::check_size(bytes.len() as u64, MAX_BYTES)
            .map_err(|cause| too_large(&self.path, cause))?;
        files::replace(&self.path, &bytes)?;
        Ok((content, answer))
    }
}
