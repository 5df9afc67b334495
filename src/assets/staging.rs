//! Temporary files and folders, in which a file is written before it gets its name.
//!
//! Each is locked while it is in use, and the system drops the lock when its process dies. So one that has the game's
//! prefix and no lock was left by a killed game, and may be removed.

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::Path;

use tempfile::{Builder, NamedTempFile, TempDir};

const PREFIX: &str = ".riddle-isle-unfinished-";
/// The file that is locked in place of a folder.
const LOCK: &str = "lock";

pub(crate) struct StagingFolder {
    /// The lock is declared before `folder`, and so dropped first, because Windows cannot remove a folder that holds an
    /// open file.
    _lock: File,
    folder: TempDir,
}

/// Makes and locks a new file. Returns `None` if another game cleared the file away before the lock was taken.
fn create_locked(path: &Path) -> io::Result<Option<File>> {
    let file = match File::create_new(path) {
        Err(cause) if cause.kind() == io::ErrorKind::NotFound => return Ok(None),
        outcome => outcome?,
    };
    // On a file system with no locks this fails, but there nothing is cleared away either.
    let _ = file.lock();
    Ok(path.exists().then_some(file))
}

/// Makes a hidden file in `parent`, which is deleted unless it is given a name.
pub(super) fn file(parent: &Path) -> io::Result<NamedTempFile> {
    fs::create_dir_all(parent)?;
    clear_abandoned(parent);
    // The file is opened as any other is, since a temporary file's own permissions would shut other users out. On
    // `AlreadyExists` the builder tries another name.
    let create = |path: &Path| create_locked(path)?.ok_or(io::ErrorKind::AlreadyExists.into());
    Builder::new().prefix(PREFIX).make_in(parent, create)
}

impl StagingFolder {
    pub fn new(parent: &Path) -> io::Result<Self> {
        fs::create_dir_all(parent)?;
        clear_abandoned(parent);
        loop {
            let folder = Builder::new().prefix(PREFIX).tempdir_in(parent)?;
            if let Some(lock) = create_locked(&folder.path().join(LOCK))? {
                return Ok(Self { _lock: lock, folder });
            }
        }
    }

    pub fn path(&self) -> &Path {
        self.folder.path()
    }
}

/// Removes what a killed game has left in `parent`. What cannot be removed waits for the next time.
pub(crate) fn clear_abandoned(parent: &Path) {
    for entry in fs::read_dir(parent).into_iter().flatten().flatten() {
        if entry.file_name().to_string_lossy().starts_with(PREFIX) {
            let _ = remove_if_unlocked(&entry);
        }
    }
}

fn remove_if_unlocked(entry: &fs::DirEntry) -> Result<(), TryLockError> {
    let (path, is_folder) = (entry.path(), entry.file_type().is_ok_and(|kind| kind.is_dir()));
    // This succeeds only for a folder that has no lock yet.
    if is_folder && fs::remove_dir(&path).is_ok() {
        return Ok(());
    }
    let lock = File::open(if is_folder { path.join(LOCK) } else { path.clone() });
    let lock = lock.map_err(TryLockError::Error)?;
    lock.try_lock()?;
    if is_folder { fs::remove_dir_all(path) } else { fs::remove_file(path) }
        .map_err(TryLockError::Error)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_is_ours_and_out_of_use_is_cleared() {
        let parent = tempfile::tempdir().unwrap();
        let at = |name: &str| parent.path().join(name);
        let in_use = (file(parent.path()).unwrap(), StagingFolder::new(parent.path()).unwrap());
        fs::write(at(".tmpAb12Cd"), "another program's").unwrap();
        fs::write(at(&format!("{PREFIX}file")), "half").unwrap();
        fs::create_dir(at(&format!("{PREFIX}folder"))).unwrap();
        fs::write(at(&format!("{PREFIX}folder/{LOCK}")), "").unwrap();

        clear_abandoned(parent.path());
        assert!(in_use.0.path().exists() && in_use.1.path().exists() && at(".tmpAb12Cd").exists());
        assert_eq!(fs::read_dir(parent.path()).unwrap().count(), 3);
    }
}
