//! The replays and pictures that have been opened, which stay where they are, and the name that the player signs with.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::migrations::{self, Format};
use super::store::Stored;

/// Each list keeps so many of its latest files.
const MAX_FILES: usize = 50;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Opened {
    pub replays: Vec<PathBuf>,
    pub pictures: Vec<PathBuf>,
    /// The author of a course that is laid, and the pilot of a ghost that is sent.
    pub signature: String,
}

impl Stored for Opened {
    const FORMAT: Format = migrations::OPENED;
}

/// Puts `path` first in `list`. A path that is not Unicode is left out, since JSON cannot hold it.
pub(crate) fn bring_to_front(list: &mut Vec<PathBuf>, path: &Path) {
    if path.to_str().is_some() {
        list.retain(|own| own != path);
        list.insert(0, path.to_owned());
        list.truncate(MAX_FILES);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_that_is_opened_again_is_listed_once_and_first() {
        let stored = include_str!("../../../tests/stored/version-1/opened.json");
        let mut opened: Opened = serde_json::from_str(stored).unwrap();
        bring_to_front(&mut opened.replays, Path::new("runs/old.replay"));
        assert_eq!(opened.replays, ["runs/old.replay", "runs/new.replay"].map(PathBuf::from));
        assert_eq!((opened.pictures.len(), opened.signature.as_str()), (1, "Pilot"));
    }
}
