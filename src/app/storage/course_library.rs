//! The player's courses and the ghosts of their friends: a folder of ordinary files.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::assets::files;
use crate::assets::text::shown;
use crate::game::challenge::{self, Challenge};
use crate::language::text;

const FOLDER: &str = "courses";
/// The library lists so many of its newest files.
const MAX_FILES: usize = 200;

pub(crate) struct CourseLibrary {
    folder: PathBuf,
}

impl CourseLibrary {
    pub fn new(data: &Path) -> Self {
        Self { folder: data.join(FOLDER) }
    }

    /// Returns each file with what it holds, the newest first, and tells `warn` of those that are left out. The rings are
    /// checked against the land only once they are flown.
    pub fn list(&self, mut warn: impl FnMut(String)) -> Vec<(PathBuf, Challenge)> {
        let paths = files::newest_first(&self.folder, &["toml", challenge::ENDING]);
        if paths.len() > MAX_FILES {
            warn(text!("courses-full", most = MAX_FILES));
        }
        let open = |path: PathBuf| {
            let challenge = Challenge::open(&path, &|_| None);
            Some((path, challenge.map_err(|cause| warn(format!("{cause:#}"))).ok()?))
        };
        paths.into_iter().take(MAX_FILES).filter_map(open).collect()
    }

    /// Adds a player's course, and the ghost as a file of its own, unless the library has them.
    pub fn keep(&self, challenge: &Challenge) -> Result<()> {
        let bare = Challenge { course: challenge.course.clone(), rival: None };
        for wanted in [&bare].into_iter().chain(challenge.rival.as_ref().map(|_| challenge)) {
            let Some((ending, file)) = wanted.file() else { continue };
            let is_same =
                |(_, own): &(PathBuf, Challenge)| own.file().is_some_and(|(_, own)| own == file);
            if !self.list(drop).iter().any(is_same) {
                files::create_numbered(&self.folder, &wanted.file_stem(), ending, file.as_bytes())
                    .with_context(|| text!("store-unwritable", path = shown(&self.folder)))?;
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;
    use crate::game::tests::courses::{laid_course, raced};

    #[test]
    fn a_course_and_its_ghost_are_each_kept_once_and_a_bad_file_is_named() {
        let data = tempfile::tempdir().unwrap();
        let (library, challenge) =
            (CourseLibrary::new(data.path()), raced(Some(laid_course("../CON: 1"))));
        (0..2).for_each(|_| library.keep(&challenge).unwrap());
        library.keep(&Challenge::default()).unwrap();
        fs::write(data.path().join("courses/notes.ghost"), "Dear Ann").unwrap();

        let mut troubles = Vec::new();
        let mut listed = library.list(|trouble| troubles.push(trouble));
        listed.sort_by_key(|(_, own)| own.rival.is_some());
        let [(course_file, course), (_, ghost)] = &listed[..] else { panic!("{}", listed.len()) };
        assert_eq!((&course.course, ghost), (&challenge.course, &challenge));
        assert_eq!(*course_file, data.path().join("courses/race-con-1.toml"));
        assert!(troubles.len() == 1 && troubles[0].contains("notes.ghost"), "{troubles:?}");
    }
}
