//! Where a model's files are read from: the disk, or a zip and nothing outside it.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{BufReader, Cursor, Read};
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use unicode_normalization::UnicodeNormalization;

use super::archive::{Archive, Packed, Seekable, check_entries};
use super::limits::MAX_FILE_BYTES;
use super::text::{name, readings};
use crate::assets::files;
use crate::language::text;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Entry {
    pub name: OsString,
    pub is_folder: bool,
}

/// What a folder holds, by [`loose`] name.
pub(super) type Listing = BTreeMap<String, BTreeSet<Entry>>;

/// Returns `name` without what changes as files are passed on: its letter case, and the character that stands for a
/// space.
pub(super) fn loose(name: &str) -> String {
    name.trim().nfc().collect::<String>().to_lowercase().replace([' ', '-', '+'], "_")
}

#[derive(Default)]
pub(super) struct Source {
    /// The files on the disk that have been opened.
    pub opened: BTreeSet<PathBuf>,
    /// The outermost zip, once one has been entered.
    pub zip: Option<PathBuf>,
    archive: Archive,
    listings: HashMap<PathBuf, Listing>,
}

fn list_on_disk(folder: &Path) -> Listing {
    let mut listing = Listing::new();
    for found in fs::read_dir(folder).into_iter().flatten().flatten() {
        let is_folder =
            |kind: fs::FileType| kind.is_dir() || (kind.is_symlink() && found.path().is_dir());
        let entry =
            Entry { name: found.file_name(), is_folder: found.file_type().is_ok_and(is_folder) };
        listing.entry(loose(&entry.name.to_string_lossy())).or_default().insert(entry);
    }
    listing
}

impl Source {
    /// Returns a file's size in bytes. Refuses what is no plain file, or is too large to be read.
    pub fn size(&self, path: &Path) -> Result<u64> {
        match self.zip {
            Some(_) => self.archive.size(path),
            None => Ok(files::size_at_most(path, MAX_FILE_BYTES)?),
        }
    }

    /// Fails if reading `bytes` more would pass the limit on what is unpacked from a zip.
    pub fn check_room(&self, bytes: u64) -> Result<()> {
        self.zip.as_ref().map_or(Ok(()), |_| self.archive.check_room(bytes))
    }

    pub fn open(&mut self, path: &Path) -> Result<Box<dyn Read + '_>> {
        self.size(path)?;
        if self.zip.is_some() {
            return Ok(Box::new(self.archive.open(path)?));
        }
        self.opened.insert(path.to_owned());
        Ok(Box::new(File::open(path)?))
    }

    pub fn head(&mut self, path: &Path, bytes: u64) -> Result<Vec<u8>> {
        let mut head = Vec::new();
        let outcome = self.open(path)?.take(bytes).read_to_end(&mut head);
        ensure!(outcome.is_ok() || self.zip.is_none(), text!("model-zip-damaged"));
        Ok(outcome.map(|_| head)?)
    }

    pub fn read(&mut self, path: &Path) -> Result<Vec<u8>> {
        if self.zip.is_some() {
            return self.archive.read(path);
        }
        self.opened.insert(path.to_owned());
        Ok(files::read_at_most(path, MAX_FILE_BYTES)?)
    }

    /// Opens the zip at `path`, from which files are read from now on. Returns its files, the largest first.
    pub fn enter_zip(&mut self, path: &Path) -> Result<Vec<PathBuf>> {
        let file: Box<dyn Seekable> = match self.zip {
            Some(_) => Box::new(Cursor::new(self.read(path)?)),
            None => Box::new(BufReader::new(File::open(path)?)),
        };
        let mut files = self.archive.add(path, file)?;
        self.zip.get_or_insert_with(|| path.to_owned());
        if let Some(own) = path.file_name().filter(|_| self.zip.as_deref() != Some(path)) {
            self.add_to_listing(files::folder_of(path), own.as_encoded_bytes(), true);
        }
        for Packed { names, .. } in &files {
            let mut folder = path.to_owned();
            for (depth, own) in names.iter().enumerate() {
                self.add_to_listing(&folder, own, depth + 1 < names.len());
                folder.push(&*name(own));
            }
            // A folder need not have an entry of its own, so folders are counted too.
            check_entries(self.listings.len() as u64 - 1)?;
        }
        files.sort_by_key(|file| Reverse(file.size));
        Ok(files.into_iter().map(|file| file.path).collect())
    }

    /// Adds an entry to a folder's listing. A zip does not say which code page a name is in, so the entry is listed
    /// under each possible reading.
    fn add_to_listing(&mut self, folder: &Path, written: &[u8], is_folder: bool) {
        let listing = self.listings.entry(folder.to_owned()).or_default();
        let entry = Entry { name: name(written).into_owned().into(), is_folder };
        for reading in readings(written) {
            listing.entry(loose(&reading)).or_default().insert(entry.clone());
        }
    }

    pub fn list(&mut self, folder: &Path) -> &Listing {
        let is_on_disk = self.zip.is_none();
        let list = || if is_on_disk { list_on_disk(folder) } else { Listing::new() };
        self.listings.entry(folder.to_owned()).or_insert_with(list)
    }

    /// Returns the folders (if `are_folders`) or the files that lie directly in `folder`.
    pub fn children(&mut self, folder: &Path, are_folders: bool) -> BTreeSet<PathBuf> {
        let entries = self.list(folder).values().flatten();
        let wanted = entries.filter(|entry| entry.is_folder == are_folders);
        wanted.map(|entry| folder.join(&entry.name)).collect()
    }

    pub fn parent(&self, folder: &Path) -> Option<PathBuf> {
        match &self.zip {
            Some(zip) => {
                folder.parent().filter(|parent| parent.starts_with(zip)).map(Path::to_owned)
            }
            None => Some(folder.join("..")),
        }
    }
}
