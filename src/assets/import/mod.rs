//! Reads a player's OBJ file. tobj parses it, after a clean-up and before a check.
//! docs/models.md says what is understood.

mod assemble;
mod batch_reader;
mod clean;
mod library;
mod lookup;
#[cfg(test)]
pub(crate) mod tests;
mod text;

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow};

use self::batch_reader::read_batches;
use self::clean::Cleaner;
use self::library::Library;
pub(crate) use self::text::{name as as_text, without_wide_characters};
use super::files::folder_of;
use super::model::Model;

pub(crate) const MAX_FILE_BYTES: u64 = 1 << 30;
const MAX_TRIANGLES: usize = 8_000_000;
/// Of positions, of texture coordinates, and of normals.
const MAX_VERTICES: usize = 24_000_000;
const MAX_CORNERS: usize = 20_000;
const MAX_MATERIALS: usize = 4096;
/// Of the progress that is shown.
const PARSING_SHARE: f32 = 0.9;

#[derive(Debug)]
pub(crate) struct Imported {
    pub model: Model,
    /// What was missing or left out.
    pub warnings: Vec<String>,
    /// All that were read.
    pub files: Vec<PathBuf>,
}

/// `progress` is told how far it has come, from 0 to 1.
pub(crate) fn import(path: &Path, progress: &dyn Fn(f32)) -> Result<Imported> {
    read(path, progress).with_context(|| format!("cannot load {}", path.display()))
}

fn read(path: &Path, progress: &dyn Fn(f32)) -> Result<Imported> {
    let text = text::read(path)?;
    let mut cleaner = Cleaner::new(&text)?;
    let options = tobj::LoadOptions { single_index: true, ..Default::default() };
    let parsed =
        read_batches(&mut cleaner, &|share| progress(PARSING_SHARE * share), |mut text| {
            tobj::load_obj_buf(&mut text, &options, |_| Err(tobj::LoadError::OpenFileFailed))
        });
    // The cleaner knows the line, so its last_error comes first.
    let outline = cleaner.finish()?;
    let (objects, _) = parsed.map_err(|cause| anyhow!("it is not a whole OBJ file: {cause}"))?;

    let mut library = Library::read(folder_of(path), &outline.libraries)?;
    let materials =
        outline.materials.iter().map(|name| library.material(*name)).collect::<Result<Vec<_>>>()?;
    let model = assemble::model(&objects, &outline, materials)?;
    progress(1.0);
    library.files.push(path.to_owned());
    Ok(Imported { model, warnings: library.warnings, files: library.files })
}
