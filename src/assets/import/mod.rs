//! Reads a player's model: OBJ, glTF, GLB or STL, by itself or in a zip. docs/models.md says what is
//! understood.

mod archive;
mod census;
mod format;
mod gltf;
mod limits;
mod lookup;
mod obj;
mod origin;
mod reading;
mod review;
mod source;
mod stl;
#[cfg(test)]
pub(crate) mod tests;
mod text;

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};

use self::format::Format;
pub(crate) use self::format::{best_model, is_model};
pub(crate) use self::limits::MAX_FILE_BYTES;
use self::reading::Reading;
use super::model::{Model, Piece};
use crate::geometry::axis::Axis;
use crate::geometry::facing::Facing;
use crate::language::text;

#[derive(Debug)]
pub(crate) struct Imported {
    pub model: Model,
    /// The messages about whatever was missing or left out.
    pub warnings: Vec<String>,
    /// Every file that was read from the disk.
    pub files: Vec<PathBuf>,
    /// How many pictures were decoded.
    pub textures: usize,
    pub hints: Hints,
}

/// What a file says of its model besides the shape.
#[derive(Clone, Debug, Default)]
pub(crate) struct Hints {
    /// Whether the format prescribes that +y is up.
    pub is_y_up: bool,
    /// The name of the node above each group that has one.
    pub parents: HashMap<String, String>,
    /// The groups that an animation turns round and round.
    pub spinning: HashSet<String>,
}

impl Hints {
    fn note(&mut self, group: &str, parent: &str, spins: bool) {
        self.parents.extend((!parent.is_empty()).then(|| (group.into(), parent.into())));
        self.spinning.extend(spins.then(|| group.into()));
    }
}

impl Imported {
    /// Centres the model, scales it to reach `half_size` metres from its centre, and guesses which way it faces.
    pub fn fit_within(&mut self, half_size: f32) -> Facing {
        self.model.fit_within(half_size);
        Facing::guess_knowing(
            self.model.substance().flat_map(Piece::triangles),
            self.hints.is_y_up.then_some(Axis::PlusY),
        )
    }
}

/// Reads the model at `path`. `progress` is called with the share that is done, from 0 to 1.
pub(crate) fn import(path: &Path, progress: &dyn Fn(f32)) -> Result<Imported> {
    let mut reading = Reading::default();
    let model = read(&mut reading, path, progress)
        .and_then(|model| review::review(model, &mut reading))
        .with_context(|| text!("model-cannot-load", path = path.display().to_string()))?;
    progress(1.0);
    Ok(reading.finish(model))
}

fn read(reading: &mut Reading, path: &Path, progress: &dyn Fn(f32)) -> Result<Model> {
    match Format::of(&mut reading.source, path)? {
        Format::Obj => obj::read(reading, path, progress),
        Format::Gltf => gltf::read(reading, path, progress),
        Format::Stl => stl::read(&mut reading.source, path),
        Format::Zip => {
            let inner = model_in_zip(reading, path)?;
            let name = inner.strip_prefix(path).unwrap_or(&inner).display().to_string();
            read(reading, &inner, progress).context(name)
        }
    }
}

fn model_in_zip(reading: &mut Reading, zip: &Path) -> Result<PathBuf> {
    let largest_first = reading.source.enter_zip(zip)?;
    let Some(chosen) = best_model(&largest_first) else { bail!(text!("model-zip-without-model")) };
    // The same aircraft in several formats is not worth a warning, so only models of the chosen format count.
    let is_rival =
        |path: &&PathBuf| is_model(path) && Format::by_name(path) == Format::by_name(chosen);
    let count = largest_first.iter().filter(is_rival).count();
    if count > 1 && Format::by_name(chosen).is_some() {
        let name = chosen.file_name().unwrap_or_default().to_string_lossy();
        reading.warn(text!("model-zip-several", count = count, name = name));
    }
    Ok(chosen.clone())
}
