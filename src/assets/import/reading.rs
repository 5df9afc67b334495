//! What the readers of all formats share as they work: files, textures and warnings.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Error, Result, ensure};
use percent_encoding::percent_decode;

use super::archive::TooMuchUnpacked;
use super::limits::MAX_TEXTURE_BYTES;
use super::lookup::{Lookup, is_url};
use super::source::Source;
use super::text::{name, shortened};
use super::{Hints, Imported};
use crate::assets::model::Model;
use crate::assets::texture::{Map, TooLarge, cannot_use, drawn_size};
use crate::language::text;

/// The most warnings about single files and lines. Warnings about the whole model are always given.
const MAX_WARNINGS: usize = 12;
/// How much of a picture's file is read to learn its size, which may follow a thumbnail and a colour profile.
const PICTURE_HEAD_BYTES: u64 = 256 << 10;

#[derive(Default)]
pub(super) struct Reading {
    pub source: Source,
    pub warnings: Vec<String>,
    pub hints: Hints,
    lookup: Lookup,
    /// Whether each picture can be read at all, as its header has shown.
    measured: HashMap<PathBuf, bool>,
    maps: HashMap<PathBuf, Option<Map>>,
    textures: usize,
    picture_file_bytes: u64,
    /// The memory that the textures will take, according to their headers.
    expected_bytes: u64,
    /// The memory that the textures decoded so far do take.
    decoded_bytes: u64,
}

fn check_texture_bytes(bytes: u64) -> Result<()> {
    ensure!(
        bytes <= MAX_TEXTURE_BYTES,
        text!("model-textures-large", most = MAX_TEXTURE_BYTES >> 20)
    );
    Ok(())
}

fn is_past_limit(cause: &Error) -> bool {
    cause.is::<TooLarge>() || cause.is::<TooMuchUnpacked>()
}

impl Reading {
    pub fn finish(self, model: Model) -> Imported {
        let files = self.source.opened.into_iter().collect();
        Imported {
            model,
            warnings: self.warnings,
            files,
            textures: self.textures,
            hints: self.hints,
        }
    }

    pub fn warn(&mut self, warning: String) {
        if self.warnings.len() < MAX_WARNINGS && !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    /// Runs a `search` that looks into files, without counting them among those that the model was read from.
    pub fn without_trace<T>(&mut self, search: impl FnOnce(&mut Self) -> T) -> T {
        let opened = self.source.opened.clone();
        let found = search(self);
        self.source.opened = opened;
        found
    }

    pub fn find(&mut self, folder: &Path, written: &[u8]) -> Option<PathBuf> {
        self.lookup.find(&mut self.source, folder, written)
    }

    /// Returns the warning for a file that [`Self::find`] has not found.
    pub fn missing(written: &[u8]) -> String {
        match shortened(&name(&percent_decode(written).collect::<Vec<u8>>())) {
            url if is_url(&url) => text!("model-url", name = url),
            name => text!("model-file-missing", name = name),
        }
    }

    /// Counts a picture of `size` bytes against the limits, and says whether its header is sound.
    /// All are counted before any is decoded, so that a refusal comes at once.
    pub fn measure(&mut self, path: &Path, head: &[u8], size: u64) -> Result<bool> {
        match drawn_size(path, head).with_context(|| cannot_use(path)) {
            Ok([width, height]) => {
                self.expected_bytes += size + 4 * u64::from(width * height);
                check_texture_bytes(self.expected_bytes).map(|()| true)
            }
            Err(cause) if is_past_limit(&cause) => Err(cause),
            Err(_) => Ok(false),
        }
    }

    fn measure_file(&mut self, path: &Path) -> Result<bool> {
        if let Some(is_sound) = self.measured.get(path) {
            return Ok(*is_sound);
        }
        let is_sound = match self.source.head(path, PICTURE_HEAD_BYTES) {
            Ok(head) => {
                let size = self.source.size(path)?;
                self.picture_file_bytes += size;
                self.source.check_room(self.picture_file_bytes)?;
                self.measure(path, &head, size)?
            }
            Err(cause) if is_past_limit(&cause) => return Err(cause),
            Err(_) => false,
        };
        self.measured.insert(path.to_owned(), is_sound);
        Ok(is_sound)
    }

    /// Finds and measures the picture that a file in `folder` names, or warns that it is missing.
    pub fn find_picture(&mut self, folder: &Path, written: &[u8]) -> Result<Option<PathBuf>> {
        let named = self.find(folder, written);
        if let Some(path) = &named
            && self.measure_file(path)?
        {
            return Ok(named);
        }
        let converted =
            self.lookup.find_converted(&mut self.source, folder, written, named.as_ref());
        if let Some(path) = &converted
            && self.measure_file(path)?
        {
            return Ok(converted);
        }
        // A picture with a bad header is still returned, since decoding will say what is wrong with it.
        let found = named.or(converted);
        if found.is_none() {
            self.warn(Self::missing(written));
        }
        Ok(found)
    }

    /// Decodes the picture at `path`, once. If it cannot be used, this warns and returns `None`.
    pub fn texture(&mut self, path: &Path, is_sharp: bool) -> Result<Option<Map>> {
        if let Some(map) = self.maps.get(path) {
            return Ok(map.clone());
        }
        let file = self.source.read(path).with_context(|| cannot_use(path));
        let map = self.keep(file.and_then(|file| Map::decode(path, file, is_sharp)))?;
        self.maps.insert(path.to_owned(), map.clone());
        Ok(map)
    }

    /// Counts a decoded picture, or turns a failure into a warning unless it is past a limit.
    pub fn keep(&mut self, decoded: Result<Map>) -> Result<Option<Map>> {
        match decoded {
            Ok(map) => {
                self.textures += 1;
                self.decoded_bytes += map.memory();
                check_texture_bytes(self.decoded_bytes).map(|()| Some(map))
            }
            Err(cause) if is_past_limit(&cause) => Err(cause),
            Err(cause) => {
                self.warn(format!("{cause:#}"));
                Ok(None)
            }
        }
    }
}
