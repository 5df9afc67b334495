//! The one place where a stored file of an older version is brought up to today's.
//!
//! To change a file's form: append a step to its list, put a sample of the new version in
//! `tests/stored/version-N/`, and read it in `storage::tests`. Never edit a released step.

use serde_json::Value;

/// Turns a file's JSON into that of the next version.
pub(crate) type Migration = fn(&mut Value);

/// A stored file: its name, and the step from each version to the next, the first from version 1.
pub(crate) struct Format {
    pub file: &'static str,
    pub migrations: &'static [Migration],
}

pub(crate) const STORY: Format = Format { file: "story.json", migrations: &[] };
pub(crate) const RECORDS: Format = Format { file: "records.json", migrations: &[] };
pub(crate) const HANGAR: Format = Format { file: "hangar.json", migrations: &[] };
pub(crate) const BOARDS: Format = Format { file: "boards.json", migrations: &[] };
pub(crate) const VOYAGE: Format = Format { file: "voyage.json", migrations: &[] };
pub(crate) const COURSES: Format = Format { file: "courses.json", migrations: &[] };
pub(crate) const PLAYERS: Format = Format { file: "players.json", migrations: &[] };
pub(crate) const OPENED: Format = Format { file: "opened.json", migrations: &[] };
pub(crate) const CALIBRATION: Format = Format { file: "calibration.json", migrations: &[] };

impl Format {
    /// Returns the version that the game writes, which is the latest.
    pub fn version(&self) -> u32 {
        self.migrations.len() as u32 + 1
    }

    pub fn migrate(&self, content: &mut Value, from_version: u32) {
        let done = from_version.saturating_sub(1) as usize;
        self.migrations.iter().skip(done).for_each(|step| step(content));
    }
}

#[cfg(test)]
mod tests {
    use std::fs;
    use std::path::Path;

    use serde::{Deserialize, Serialize};

    use super::*;
    use crate::app::storage::store::{Store, Stored};

    #[test]
    fn every_version_of_every_file_has_a_sample() {
        for format in
            [STORY, RECORDS, HANGAR, BOARDS, VOYAGE, COURSES, PLAYERS, OPENED, CALIBRATION]
        {
            for version in 1..=format.version() {
                let sample = format!("tests/stored/version-{version}/{}", format.file);
                assert!(Path::new(env!("CARGO_MANIFEST_DIR")).join(&sample).exists(), "{sample}");
            }
        }
    }

    #[derive(Default, Serialize, Deserialize)]
    struct Flight {
        metres: u64,
    }

    impl Stored for Flight {
        const FORMAT: Format = Format {
            file: "flight.json",
            migrations: &[
                |flight| flight["kilometres"] = flight["distance"].take(),
                |flight| flight["metres"] = (flight["kilometres"].as_u64().unwrap() * 1000).into(),
            ],
        };
    }

    #[test]
    fn a_file_takes_the_steps_after_its_version_and_its_old_form_is_kept() {
        for old in [
            r#"{"version": 1, "distance": 7}"#,
            r#"{"version": 2, "kilometres": 7}"#,
            r#"{"version": 3, "metres": 7000}"#,
        ] {
            let folder = tempfile::tempdir().unwrap();
            let read = |name| fs::read_to_string(folder.path().join(name)).unwrap();
            fs::write(folder.path().join("flight.json"), old).unwrap();
            assert_eq!(
                Store::<Flight>::new(folder.path()).update(|flight| flight.metres).unwrap(),
                7000
            );
            assert!(read("flight.json").contains(r#""version": 3"#));
            assert_eq!(read("flight.previous.json"), old);
        }
    }
}
