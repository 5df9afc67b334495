//! The record of what an export wrote, kept as comments at the end of its MTL file.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Component, Path};

use serde::{Deserialize, Serialize};

use crate::assets::files;
use crate::assets::text::decode;

const MARK: &str = "# Riddle Isle may replace these while they are unchanged: ";
const MAX_LIBRARY_BYTES: u64 = 64 << 20;

#[derive(Serialize, Deserialize)]
pub(super) struct Manifest {
    /// The name of the OBJ file.
    pub export: String,
    /// Each exported file but the MTL itself, as a path from the MTL's folder, with its CRC-32.
    pub files: Vec<(String, u32)>,
    /// The CRC-32 of the MTL's text before the manifest.
    pub library: u32,
}

pub(super) fn checksum(path: &Path) -> io::Result<u32> {
    // This refuses a pipe, which would block for ever when it is opened.
    files::head(path)?;
    let (mut file, mut hasher) = (File::open(path)?, crc32fast::Hasher::new());
    let mut block = vec![0; 1 << 16];
    loop {
        match file.read(&mut block)? {
            0 => return Ok(hasher.finalize()),
            count => hasher.update(&block[..count]),
        }
    }
}

impl Manifest {
    /// Returns the manifest as a comment for the MTL file. JSON keeps any name on one line.
    pub fn comment(&self) -> serde_json::Result<String> {
        Ok(format!("{MARK}{}\n", serde_json::to_string(self)?))
    }

    /// Reads the manifest of an MTL file, and says whether the file is still as it was written.
    pub fn read(library: &Path) -> Option<(Self, bool)> {
        let bytes = files::read_at_most(library, MAX_LIBRARY_BYTES).ok()?;
        let text = decode(&bytes);
        let (body, rest) = text.split_once(MARK)?;
        let (line, after) = rest.split_once('\n').unwrap_or((rest, ""));
        let manifest: Self = serde_json::from_str(line).ok()?;
        let is_unchanged = after.is_empty() && crc32fast::hash(body.as_bytes()) == manifest.library;
        Some((manifest, is_unchanged))
    }

    /// Says whether the manifest names nothing but its OBJ and files directly in `textures`. An MTL may come from
    /// anyone.
    pub fn stays_within(&self, textures: &str) -> bool {
        self.files.iter().all(|(file, _)| {
            let parts: Vec<Component> = Path::new(file).components().collect();
            *file == self.export
                || matches!(parts[..], [Component::Normal(folder), Component::Normal(_)] if folder == textures)
        })
    }
}
