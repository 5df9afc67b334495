//! Writing files whole or not at all.

use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use tempfile::{Builder, NamedTempFile};

/// The folder that holds `path`, which for a bare name is the current one.
pub(crate) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Refuses, before reading any of it, what is larger than `limit` bytes or is no plain file.
pub(crate) fn read_at_most(path: &Path, limit: u64) -> io::Result<Vec<u8>> {
    match fs::metadata(path)? {
        found if !found.is_file() => Err(io::Error::other("it is not a file")),
        found if found.len() > limit => Err(io::Error::other(format!(
            "it has {} MB, and the most is {} MB",
            found.len() >> 20,
            limit >> 20
        ))),
        _ => fs::read(path),
    }
}

/// Writes `bytes` to a hidden file in `folder`, which goes away unless it is given a name.
fn stage(folder: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    fs::create_dir_all(folder)?;
    // Opened as any file is: a temporary file's own permissions would shut other users out.
    let mut file = Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
    file.write_all(bytes)?;
    file.as_file().sync_all()?;
    Ok(file)
}

/// Creates or replaces `path` in one step.
pub(crate) fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    stage(folder_of(path), bytes)?.persist(path)?;
    Ok(())
}

/// `stem`, `stem_2`, `stem_3` and so on.
pub(super) fn numbered(stem: &str) -> impl Iterator<Item = String> {
    std::iter::once(stem.to_owned()).chain((2..).map(move |number| format!("{stem}_{number}")))
}

/// Writes a new file in one step, adding a number to its name if that is taken.
pub(crate) fn create_numbered(
    folder: &Path,
    stem: &str,
    extension: &str,
    bytes: &[u8],
) -> io::Result<PathBuf> {
    let mut staged = stage(folder, bytes)?;
    for name in numbered(stem) {
        let path = folder.join(format!("{name}.{extension}"));
        match staged.persist_noclobber(&path) {
            Ok(_) => return Ok(path),
            Err(taken) if taken.error.kind() == ErrorKind::AlreadyExists => staged = taken.file,
            Err(failed) => return Err(failed.error),
        }
    }
    Err(ErrorKind::AlreadyExists.into())
}

/// Makes a new folder, adding a number to its name if that is taken.
pub(crate) fn create_numbered_folder(parent: &Path, stem: &str) -> io::Result<PathBuf> {
    for path in numbered(stem).map(|name| parent.join(name)) {
        match fs::create_dir(&path) {
            Err(taken) if taken.kind() == ErrorKind::AlreadyExists => {}
            outcome => return outcome.map(|()| path),
        }
    }
    Err(ErrorKind::AlreadyExists.into())
}

/// Makes every move, or, if one fails, takes back those already made.
pub(crate) fn rename_all(moves: &[(PathBuf, PathBuf)]) -> io::Result<()> {
    for (done, (from, to)) in moves.iter().enumerate() {
        if let Err(cause) = fs::rename(from, to) {
            for (from, to) in moves[..done].iter().rev() {
                // The first failure is the one to report.
                let _ = fs::rename(to, from);
            }
            return Err(cause);
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_taken_name_gets_a_number_and_the_first_file_stays() {
        let folder = tempfile::tempdir().unwrap();
        let write = |bytes| create_numbered(folder.path(), "IMG", "jpg", bytes).unwrap();
        let (first, second) = (write(b"one"), write(b"two"));
        assert!(first.ends_with("IMG.jpg") && second.ends_with("IMG_2.jpg"));
        assert_eq!(fs::read(first).unwrap(), b"one");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
    }

    #[test]
    fn a_failed_write_leaves_nothing_behind() {
        let folder = tempfile::tempdir().unwrap();
        fs::create_dir(folder.path().join("taken")).unwrap();
        assert!(replace(&folder.path().join("taken"), b"bytes").is_err());
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }

    #[test]
    fn a_failed_move_takes_the_earlier_ones_back() {
        let folder = tempfile::tempdir().unwrap();
        let at = |name| folder.path().join(name);
        fs::write(at("a"), "kept").unwrap();
        assert!(rename_all(&[(at("a"), at("b")), (at("missing"), at("c"))]).is_err());
        assert!(at("a").exists() && !at("b").exists());
    }
}
