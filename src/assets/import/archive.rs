//! The files within a zip. They are read into memory, so nothing is ever written.

use std::collections::HashMap;
use std::io::{Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail, ensure};
use memchr::memmem::rfind;
use zip::result::ZipError;
use zip::{CompressionMethod, ZipArchive};

use super::limits::{
    MAX_UNPACKED_BYTES, MAX_ZIP_BYTES, MAX_ZIP_DEPTH, MAX_ZIP_ENTRIES, MAX_ZIP_FOLDER_DEPTH,
};
use super::text::name;
use crate::language::text;

pub(super) trait Seekable: Read + Seek {}
impl<T: Read + Seek> Seekable for T {}

#[derive(Clone, Copy)]
struct Entry {
    zip: usize,
    index: usize,
    size: u64,
}

/// An open zip, and any zips within it. In paths, each zip appears as a folder of its own name.
#[derive(Default)]
pub(super) struct Archive {
    zips: Vec<ZipArchive<Box<dyn Seekable>>>,
    entries: HashMap<PathBuf, Entry>,
    unpacked_bytes: u64,
}

/// A file of a zip.
pub(super) struct Packed {
    pub path: PathBuf,
    /// The names of the file's folders and then its own, in whatever code page the zip uses.
    pub names: Vec<Vec<u8>>,
    pub size: u64,
}

fn damaged(cause: ZipError) -> anyhow::Error {
    anyhow!(cause).context(text!("model-zip-damaged"))
}

pub(super) fn check_entries(count: u64) -> Result<()> {
    ensure!(count <= MAX_ZIP_ENTRIES, text!("model-zip-entries", most = MAX_ZIP_ENTRIES));
    Ok(())
}

/// Returns the number of entries that the end of a zip announces. The `zip` crate would list them all before it told.
fn announced_entries(file: &mut dyn Seekable) -> Result<u64> {
    // This covers the longest possible comment of a zip, and the records before it.
    const TAIL_BYTES: u64 = (1 << 16) + 256;
    let (length, mut tail) = (file.seek(SeekFrom::End(0))?, Vec::new());
    file.seek(SeekFrom::Start(length.saturating_sub(TAIL_BYTES)))?;
    file.read_to_end(&mut tail)?;
    let field = |mark: &[u8], offset: usize, bytes: usize| {
        let field = tail.get(rfind(&tail, mark)? + offset..)?.get(..bytes)?;
        Some(field.iter().rev().fold(0, |sum, byte| sum << 8 | u64::from(*byte)))
    };
    let count = field(b"PK\x05\x06", 10, 2).with_context(|| text!("model-zip-damaged"))?;
    Ok(field(b"PK\x06\x06", 32, 8).unwrap_or(count))
}

/// Splits an entry's path into names, and drops any that would lead out of the zip. Returns `None` for the files that
/// macOS adds by itself.
fn names_of(path: &[u8]) -> Option<Vec<Vec<u8>>> {
    // In some code pages the byte of a backslash is also half of a letter.
    let is_utf8 = str::from_utf8(path).is_ok();
    let names = path.split(|byte| *byte == b'/' || (is_utf8 && *byte == b'\\'));
    let is_name = |name: &&[u8]| !matches!(name, [] | [b'.'] | [b'.', b'.'] | [_, b':']);
    let names: Vec<Vec<u8>> = names.filter(is_name).map(Vec::from).collect();
    let is_added = names.iter().any(|name| name == b"__MACOSX" || name.starts_with(b"._"));
    (!is_added && !names.is_empty()).then_some(names)
}

impl Archive {
    /// Lists the zip in `file`, whose files are from now on found below `path`.
    pub fn add(&mut self, path: &Path, mut file: Box<dyn Seekable>) -> Result<Vec<Packed>> {
        ensure!(self.zips.len() < MAX_ZIP_DEPTH, text!("model-zip-deep", most = MAX_ZIP_DEPTH));
        check_entries(announced_entries(&mut file)?)?;
        let zip = ZipArchive::new(file).map_err(damaged)?;
        check_entries(zip.len() as u64)?;
        let (mut files, mut bytes) = (Vec::new(), 0u64);
        for index in 0..zip.len() {
            let entry = zip.by_index_data(index).map_err(damaged)?;
            let size = entry.size();
            bytes = bytes.saturating_add(size);
            ensure!(bytes <= MAX_ZIP_BYTES, text!("model-zip-bytes", most = MAX_ZIP_BYTES >> 20));
            if let Some(names) = names_of(entry.name_raw()).filter(|_| entry.is_file()) {
                ensure!(
                    names.len() <= MAX_ZIP_FOLDER_DEPTH + 1,
                    text!("model-zip-folders", most = MAX_ZIP_FOLDER_DEPTH)
                );
                let path = names.iter().fold(path.to_owned(), |path, own| path.join(&*name(own)));
                self.entries.insert(path.clone(), Entry { zip: self.zips.len(), index, size });
                files.push(Packed { path, names, size });
            }
        }
        self.zips.push(zip);
        Ok(files)
    }

    fn entry(&self, path: &Path) -> Result<Entry> {
        self.entries.get(path).copied().with_context(|| text!("model-not-a-file"))
    }

    /// Returns a file's unpacked size. Fails if there is no room left to unpack it.
    pub fn size(&self, path: &Path) -> Result<u64> {
        let size = self.entry(path)?.size;
        self.check_room(size).map(|()| size)
    }

    pub fn check_room(&self, bytes: u64) -> Result<()> {
        ensure!(self.unpacked_bytes + bytes <= MAX_UNPACKED_BYTES, TooMuchUnpacked);
        Ok(())
    }

    /// Opens a file. The reader ends one byte after the size that the zip gives, which is enough to show that size
    /// false.
    pub fn open(&mut self, path: &Path) -> Result<impl Read + use<'_>> {
        let Entry { zip, index, size } = self.entry(path)?;
        let listed = self.zips[zip].by_index_data(index).map_err(damaged)?;
        ensure!(!listed.encrypted(), text!("model-zip-password"));
        if !matches!(listed.compression(), CompressionMethod::Stored | CompressionMethod::Deflated)
        {
            bail!(text!("model-zip-method"));
        }
        Ok(self.zips[zip].by_index(index).map_err(damaged)?.take(size + 1))
    }

    pub fn read(&mut self, path: &Path) -> Result<Vec<u8>> {
        let size = self.size(path)?;
        self.unpacked_bytes += size;
        let mut bytes = Vec::with_capacity(size as usize);
        let outcome = self.open(path)?.read_to_end(&mut bytes);
        ensure!(outcome.is_ok_and(|count| count as u64 == size), text!("model-zip-damaged"));
        Ok(bytes)
    }
}

/// The error for a zip that unpacks to too much. It refuses the whole model, even where a texture is the cause.
#[derive(Debug)]
pub(super) struct TooMuchUnpacked;

impl std::fmt::Display for TooMuchUnpacked {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(&text!("model-zip-unpacked", most = MAX_UNPACKED_BYTES >> 20))
    }
}

impl std::error::Error for TooMuchUnpacked {}
