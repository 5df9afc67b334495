//! The driver's program binaries, in a zip in the cache folder. The zip checks each entry's sum, and
//! its comment says which driver and shaders they are for.
//!
//! Nothing here is the player's, so a failure costs only the time to compile again.

use std::fs::File;
use std::io::{BufReader, Cursor, Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use crate::assets::files;
use crate::gpu::Binaries;

const FILE: &str = "programs.zip";
/// The start of the zip's comment, in a file that the game wrote.
const MARK: &str = "Riddle Isle's programs, for ";
/// The size limit of one binary, which is many times the largest that a driver has given.
const MAX_BINARY_BYTES: u64 = 16 << 20;

#[derive(Clone)]
pub(crate) struct ProgramCache {
    path: PathBuf,
    comment: String,
}

impl ProgramCache {
    pub fn new(folder: &Path, compatibility: &str) -> Self {
        Self { path: folder.join(FILE), comment: format!("{MARK}{compatibility}") }
    }

    fn open(&self) -> Result<ZipArchive<BufReader<File>>> {
        Ok(ZipArchive::new(BufReader::new(File::open(&self.path)?))?)
    }

    pub fn load(&self) -> Result<Binaries> {
        let mut archive = self.open()?;
        ensure!(archive.comment() == self.comment.as_bytes(), "they are another driver's");
        let count = archive.len();
        let entry = |index: usize| {
            let (entry, mut bytes) = (archive.by_index(index)?, Vec::new());
            let key = entry.name()?.into_owned();
            ensure!(entry.size() < MAX_BINARY_BYTES, "{key} is too large");
            entry.take(MAX_BINARY_BYTES).read_to_end(&mut bytes)?;
            Ok((key, bytes))
        };
        (0..count).map(entry).collect()
    }

    pub fn save(&self, binaries: &Binaries) -> Result<()> {
        let is_ours = || self.open().is_ok_and(|old| old.comment().starts_with(MARK.as_bytes()));
        ensure!(!self.path.exists() || is_ours(), "{} is not the game's", self.path.display());
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        zip.set_comment(self.comment.as_str())?;
        let uncompressed =
            SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
        for (key, binary) in binaries {
            zip.start_file(key, uncompressed)?;
            zip.write_all(binary)?;
        }
        Ok(files::replace(&self.path, &zip.finish()?.into_inner())?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn binaries() -> Binaries {
        [
            ("view/a.vert view/b.frag X 1,Y".into(), b"a first binary".to_vec()),
            ("c".into(), vec![7; 9]),
        ]
        .into()
    }

    #[test]
    fn binaries_come_back_only_whole_and_to_the_same_driver() {
        let folder = tempfile::tempdir().unwrap();
        let [own, other] =
            ["Mesa 22", "Mesa 25"].map(|driver| ProgramCache::new(folder.path(), driver));
        own.save(&binaries()).unwrap();
        assert_eq!(own.load().unwrap(), binaries());
        assert!(other.load().is_err());

        let mut bytes = std::fs::read(&own.path).unwrap();
        let at = memchr::memmem::find(&bytes, b"first").unwrap();
        bytes[at] ^= 1;
        std::fs::write(&own.path, bytes).unwrap();
        assert!(own.load().is_err());
        other.save(&binaries()).unwrap();
        assert_eq!(other.load().unwrap(), binaries());
    }

    #[test]
    fn a_file_of_that_name_that_is_not_ours_is_left_alone() {
        let folder = tempfile::tempdir().unwrap();
        let cache = ProgramCache::new(folder.path(), "Mesa 22");
        std::fs::write(&cache.path, "mine").unwrap();
        assert!(cache.load().is_err() && cache.save(&binaries()).is_err());
        assert_eq!(std::fs::read(&cache.path).unwrap(), b"mine");
    }
}
