//! Reading a board's file, as people type it.

mod cells;
mod keys;

use std::fs::{self, File};
use std::io::Read;
use std::path::Path;

use anyhow::{Context, Result, ensure};

use self::keys::Keys;
use super::board::Board;
use super::kinds::Kind;
use super::layout::Layout;
use super::tile::Season;
use crate::assets::text::{decode, encoding_warning, shown};
use crate::assets::typed_toml::{Mistake, Source};
use crate::language::text;

const MAX_FILE_BYTES: usize = 64 << 10;

/// Reads and decodes `file`. A file that is too large for a board is refused without reading the rest of it.
fn read_text(file: impl Read) -> Result<String> {
    let mut bytes = Vec::new();
    file.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    ensure!(bytes.len() <= MAX_FILE_BYTES, text!("file-too-large", size = MAX_FILE_BYTES >> 10));
    Ok(decode(&bytes).into_owned())
}

impl Board {
    /// Reads a plain file, and returns any warning about it too. An error names the file, and says where
    /// the mistake is and how to mend it.
    pub fn open(path: &Path) -> Result<(Self, Option<String>)> {
        let open = || {
            // Opening a pipe that nobody writes to would never return.
            ensure!(fs::metadata(path)?.is_file(), text!("file-not-plain"));
            let text = read_text(File::open(path)?)?;
            Ok((Self::parse(&text)?, encoding_warning(&text, path)))
        };
        open().with_context(|| shown(path))
    }

    #[cfg(test)]
    pub fn read(file: impl Read) -> Result<Self> {
        Self::parse(&read_text(file)?)
    }

    pub fn parse(text: &str) -> Result<Self> {
        let source = Source::new(text);
        layout(&source).map(Self::new).map_err(|mistake| source.explain(&mistake))
    }
}

fn layout(source: &Source) -> Result<Layout, Mistake> {
    let keys = Keys::parse(source)?;
    let kind = keys.required("kind")?.one_of(Kind::ALL, Kind::name)?;
    keys.check_against(kind)?;
    let mut layout = cells::layout(kind, &keys.required("board")?.letters()?)?;
    layout.name = keys.get("name").map(|name| name.text().map(String::from)).transpose()?;
    layout.author = keys.get("author").map(|author| author.text().map(String::from)).transpose()?;
    layout.wind = keys.get("wind").map(|wind| wind.count()).transpose()?;
    if kind.descriptor().has_key("season") {
        layout.season = Some(keys.required("season")?.one_of(Season::ALL, Season::name)?);
    }
    if let Some(rows) = keys.get("rows") {
        cells::lamps("row", &rows.letters()?, &mut layout.rows[..layout.height])?;
    }
    if let Some(columns) = keys.get("columns") {
        cells::lamps("column", &columns.letters()?, &mut layout.columns[..layout.width])?;
    }
    Ok(layout)
}
