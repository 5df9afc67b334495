//! Writing files whole or not at all.

use std::cmp::Reverse;
use std::fs;
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use tempfile::{NamedTempFile, PersistError};

use super::staging;
use crate::language::text;

/// Returns the folder that holds `path`, which for a bare name is the current one.
pub(crate) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Says whether the name of `path` has this `ending`, in any case.
pub(crate) fn has_ending(path: &Path, ending: &str) -> bool {
    path.extension().is_some_and(|own| own.eq_ignore_ascii_case(ending))
}

/// Returns the files of `folder` that have one of these `endings`, with the newest first. A folder that cannot be read has none.
pub(crate) fn newest_first(folder: &Path, endings: &[&str]) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).into_iter().flatten().flatten().map(|file| file.path());
    let mut paths: Vec<PathBuf> =
        paths.filter(|path| endings.iter().any(|own| has_ending(path, own))).collect();
    paths.sort_by_cached_key(|path| {
        Reverse((fs::metadata(path).and_then(|file| file.modified()).ok(), path.clone()))
    });
    paths
}

/// Writes a size in kB or MB, rounded up.
fn in_units(bytes: u64) -> String {
    match bytes {
        ..0x10_0000 => format!("{} kB", bytes.div_ceil(1 << 10)),
        _ => format!("{} MB", bytes.div_ceil(1 << 20)),
    }
}

/// Fails with `FileTooLarge` if `size` is over `limit`. Both are in bytes.
pub(crate) fn check_size(size: u64, limit: u64) -> io::Result<()> {
    if size <= limit {
        return Ok(());
    }
    let message = text!("file-size-over", size = in_units(size), most = in_units(limit));
    Err(io::Error::new(ErrorKind::FileTooLarge, message))
}

/// Returns a file's size in bytes. Refuses what is larger than `limit` or is no plain file.
pub(super) fn size_at_most(path: &Path, limit: u64) -> io::Result<u64> {
    match fs::metadata(path)? {
        found if !found.is_file() => Err(io::Error::other(text!("model-not-a-file"))),
        found => check_size(found.len(), limit).map(|()| found.len()),
    }
}

/// Reads a file. One that is larger than `limit` bytes, or is no plain file, is refused before any of it is read.
pub(crate) fn read_at_most(path: &Path, limit: u64) -> io::Result<Vec<u8>> {
    size_at_most(path, limit).and_then(|_| fs::read(path))
}

/// Returns `path` with no links or dots in it, and on Windows in the form that people write.
pub(crate) fn canonical(path: &Path) -> io::Result<PathBuf> {
    let path = dunce::canonicalize(path)?;
    Ok(path.to_str().map(without_verbatim_prefix).map_or(path, PathBuf::from))
}

/// Strips Windows' verbatim prefix, which `dunce` keeps on network shares and long paths. The standard library needs it
/// on neither.
fn without_verbatim_prefix(path: &str) -> String {
    match (path.strip_prefix(r"\\?\UNC\"), path.strip_prefix(r"\\?\")) {
        (Some(share), _) => format!(r"\\{share}"),
        (None, Some(drive)) if drive.get(1..2) == Some(":") => drive.to_owned(),
        _ => path.to_owned(),
    }
}

/// Says whether anything has this name, even a link that leads nowhere.
pub(crate) fn is_taken(path: &Path) -> bool {
    fs::symlink_metadata(path).is_ok()
}

/// Returns the first bytes of a plain file, which are enough to tell who wrote it.
pub(crate) fn head(path: &Path) -> io::Result<Vec<u8>> {
    const HEAD_BYTES: u64 = 1024;
    size_at_most(path, u64::MAX)?;
    let mut bytes = Vec::new();
    fs::File::open(path)?.take(HEAD_BYTES).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Says whether writing to `path` would destroy a file that does not hold `mark` near its start. An empty file, a pipe
/// and a device have nothing to lose.
pub(crate) fn is_foreign(path: &Path, mark: &str) -> bool {
    let has_content = fs::metadata(path).is_ok_and(|found| found.is_file() && found.len() > 0);
    has_content && !holds_mark(path, mark)
}

/// Says whether `path` is a file that has `mark` near its start.
pub(crate) fn holds_mark(path: &Path, mark: &str) -> bool {
    head(path).is_ok_and(|head| memchr::memmem::find(&head, mark.as_bytes()).is_some())
}

/// Says whether an error may be due to a program that has the file open for a moment. On Windows a virus
/// scanner or the search index does that to each new file.
fn may_be_in_use(cause: &io::Error) -> bool {
    const ACCESS_DENIED: i32 = 5;
    const SHARING_VIOLATION: i32 = 32;
    const LOCK_VIOLATION: i32 = 33;
    cfg!(windows)
        && matches!(cause.raw_os_error(), Some(ACCESS_DENIED | SHARING_VIOLATION | LOCK_VIOLATION))
}

/// Calls `rename`, and retries for about two seconds while `is_passing` says that its error is temporary.
fn retried<T>(
    is_passing: fn(&io::Error) -> bool,
    mut rename: impl FnMut() -> io::Result<T>,
) -> io::Result<T> {
    for milliseconds in (0..11).map(|round| 1 << round) {
        match rename() {
            Err(cause) if is_passing(&cause) => {
                std::thread::sleep(Duration::from_millis(milliseconds))
            }
            outcome => return outcome,
        }
    }
    rename()
}

fn rename(from: &Path, to: &Path) -> io::Result<()> {
    retried(may_be_in_use, || fs::rename(from, to))
}

/// Gives a staged file its name by `persist`, and leaves `staged` empty unless that fails.
fn give_name(
    staged: &mut Option<NamedTempFile>,
    persist: impl Fn(NamedTempFile) -> Result<fs::File, PersistError>,
) -> io::Result<()> {
    retried(may_be_in_use, || match staged.take().map(&persist) {
        Some(Err(PersistError { error, file })) => {
            *staged = Some(file);
            Err(error)
        }
        _ => Ok(()),
    })
}

/// Renames a file to a free name in the same folder, and returns the new path.
pub(crate) fn move_aside(path: &Path) -> io::Result<PathBuf> {
    let stem = format!("{}_before", path.file_stem().unwrap_or_default().to_string_lossy());
    let ending = path.extension().unwrap_or_default().to_string_lossy();
    // An empty file reserves the name.
    let aside = create_numbered(folder_of(path), &stem, &ending, &[])?;
    rename(path, &aside).map(|()| aside)
}

/// Writes `bytes` to a hidden file in `folder`, which goes away unless it is given a name.
fn stage(folder: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    let mut file = staging::file(folder)?;
    file.write_all(bytes)?;
    file.as_file().sync_all()?;
    Ok(file)
}

/// Creates or replaces `path` in one step.
pub(crate) fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    give_name(&mut Some(stage(folder_of(path), bytes)?), |file| file.persist(path))
}

/// Yields `stem`, `stem_2`, `stem_3` and so on.
pub(super) fn numbered(stem: impl Into<String>) -> impl Iterator<Item = String> {
    let stem = stem.into();
    std::iter::once(stem.clone()).chain((2..).map(move |number| format!("{stem}_{number}")))
}

/// Writes a new file in one step, adding a number to its name if that is taken.
pub(crate) fn create_numbered(
    folder: &Path,
    stem: &str,
    extension: &str,
    bytes: &[u8],
) -> io::Result<PathBuf> {
    let mut staged = Some(stage(folder, bytes)?);
    for name in numbered(stem) {
        let path = folder.join(format!("{name}.{extension}"));
        match give_name(&mut staged, |file| file.persist_noclobber(&path)) {
            Err(taken) if taken.kind() == ErrorKind::AlreadyExists => {}
            outcome => return outcome.map(|()| path),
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
        if let Err(cause) = rename(from, to) {
            for (from, to) in moves[..done].iter().rev() {
                // The first failure is the one to report.
                let _ = rename(to, from);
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
    fn a_windows_path_loses_its_verbatim_prefix() {
        for (given, shown) in [
            (r"\\?\C:\planes\jet.obj", r"C:\planes\jet.obj"),
            (r"\\?\UNC\nas\planes\jet.obj", r"\\nas\planes\jet.obj"),
            ("/planes/jet.obj", "/planes/jet.obj"),
        ] {
            assert_eq!(without_verbatim_prefix(given), shown);
        }
    }

    #[test]
    fn a_rename_outlasts_a_file_that_is_in_use_and_no_other_failure() {
        let tries = |failures: &[ErrorKind]| {
            let mut left = failures.iter();
            let is_busy = |cause: &io::Error| cause.kind() == ErrorKind::ResourceBusy;
            let outcome =
                retried(is_busy, || left.next().map_or(Ok(()), |kind| Err((*kind).into())));
            (outcome.is_ok(), left.len())
        };
        assert_eq!(tries(&[ErrorKind::ResourceBusy; 5]), (true, 0));
        assert_eq!(tries(&[ErrorKind::NotFound; 5]), (false, 4));
    }

    #[test]
    fn a_limit_is_told_in_a_unit_that_suits_it() {
        let said = check_size(3 << 30, 64 << 10).unwrap_err().to_string();
        assert_eq!(said, "it has 3072 MB, and the most is 64 kB");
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
