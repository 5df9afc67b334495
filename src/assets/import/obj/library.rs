//! Finding an OBJ's materials, even where its MTL file or they themselves have been renamed.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::material::{Located, Surface};
use super::mtl::{Definition, Mtl};
use super::survey::Survey;
use crate::assets::files::folder_of;
use crate::assets::import::format::ending;
use crate::assets::import::reading::Reading;
use crate::assets::import::source::loose;
use crate::assets::import::text::{name, shortened};
use crate::language::text;

/// The most MTL files that are looked into for one that has been renamed.
const MAX_CANDIDATES: usize = 32;

#[derive(Default)]
struct Library {
    files: Vec<PathBuf>,
    definitions: Vec<Definition>,
    /// The index of each definition, by its name.
    by_name: HashMap<String, usize>,
    /// The index of each definition, by its loose name.
    by_loose_name: HashMap<String, usize>,
}

impl Library {
    fn add(&mut self, reading: &mut Reading, path: PathBuf) -> Result<()> {
        if self.files.contains(&path) {
            return Ok(());
        }
        let Mtl { definitions, mistakes } = Mtl::read(&mut reading.source, &path)
            .with_context(|| text!("model-cannot-read", path = path.display().to_string()))?;
        mistakes.into_iter().for_each(|mistake| reading.warn(mistake));
        for definition in definitions {
            self.by_name.entry(definition.name.clone()).or_insert(self.definitions.len());
            self.by_loose_name.entry(loose(&definition.name)).or_insert(self.definitions.len());
            self.definitions.push(definition);
        }
        self.files.push(path);
        Ok(())
    }

    fn get(&self, name: &str) -> Option<&Definition> {
        let place = self.by_name.get(name).or_else(|| self.by_loose_name.get(&loose(name)))?;
        self.definitions.get(*place)
    }

    /// Reads the MTL files that the OBJ names, or else one that can stand in for them.
    fn of(reading: &mut Reading, obj: &Path, survey: &Survey) -> Result<Self> {
        let (mut library, mut missing, folder) = (Self::default(), Vec::new(), folder_of(obj));
        for written in &survey.libraries {
            match reading.find(folder, written) {
                Some(path) => library.add(reading, path)?,
                None => missing.push(*written),
            }
        }
        let wanted: Vec<_> =
            survey.materials.iter().flatten().map(|written| name(written)).collect();
        let is_wanting = |library: &Self| wanted.iter().any(|name| library.get(name).is_none());
        if is_wanting(&library) || (library.files.is_empty() && !missing.is_empty()) {
            let namesake = obj.with_extension("mtl");
            let namesake = namesake.file_name().unwrap_or_default().as_encoded_bytes();
            if let Some(path) =
                reading.find(folder, namesake).filter(|path| !library.files.contains(path))
            {
                library.add(reading, path)?;
                missing.clear();
            } else if library.files.is_empty()
                && let Some(path) =
                    reading.without_trace(|reading| only_library_with(reading, folder, &wanted))
            {
                let lost = missing
                    .drain(..)
                    .next()
                    .map_or("mtllib".into(), |written| shortened(&name(written)));
                reading.warn(text!(
                    "model-library-guessed",
                    name = lost,
                    used = path.file_name().unwrap_or_default().to_string_lossy()
                ));
                library.add(reading, path)?;
            }
        }
        if library.files.is_empty() && missing.is_empty() && !wanted.is_empty() {
            reading.warn(text!("model-no-library"));
        }
        missing.into_iter().for_each(|written| reading.warn(Reading::missing(written)));
        Ok(library)
    }
}

/// Finds the only MTL file in `folder` that has more than half of the `wanted` materials and belongs to no other OBJ.
fn only_library_with(
    reading: &mut Reading,
    folder: &Path,
    wanted: &[impl AsRef<str>],
) -> Option<PathBuf> {
    let files = reading.source.children(folder, false);
    let is_stray =
        |path: &&PathBuf| ending(path) == "mtl" && !files.contains(&path.with_extension("obj"));
    let libraries = files.iter().filter(is_stray).take(MAX_CANDIDATES);
    let mut fitting = libraries.filter(|path| {
        Mtl::read(&mut reading.source, path).is_ok_and(|mtl| {
            let known: HashSet<String> =
                mtl.definitions.iter().map(|own| loose(&own.name)).collect();
            2 * wanted.iter().filter(|name| known.contains(&loose(name.as_ref()))).count()
                > wanted.len()
        })
    });
    fitting.next().filter(|_| fitting.next().is_none()).cloned()
}

/// Returns a surface for each of the survey's materials.
pub(super) fn surfaces(reading: &mut Reading, obj: &Path, survey: &Survey) -> Result<Vec<Surface>> {
    let library = Library::of(reading, obj, survey)?;
    // If the OBJ uses one material and the library defines one, they are the same whatever their names.
    let sole = library
        .definitions
        .first()
        .filter(|_| library.definitions.len() == 1 && survey.materials.len() == 1);
    let mut located = Vec::new();
    for written in &survey.materials {
        let own_name = written.map_or("default".into(), name);
        let named = library.get(&own_name);
        if named.is_none() && !library.files.is_empty() {
            match (written, sole) {
                (Some(_), Some(sole)) => reading.warn(text!(
                    "model-material-guessed",
                    name = shortened(&own_name),
                    used = shortened(&sole.name)
                )),
                (Some(_), None) => {
                    reading.warn(text!("model-no-material", name = shortened(&own_name)))
                }
                (None, None) if !library.definitions.is_empty() => {
                    reading.warn(text!("model-faces-without-material"))
                }
                (None, _) => {}
            }
        }
        let found = named.or(sole).map(|definition| Located::find(reading, definition));
        located.push((own_name, found.transpose()?));
    }
    let surface = |(name, found): (std::borrow::Cow<str>, Option<Located>)| match found {
        Some(found) => found.surface(reading, &name),
        None => Ok(Surface::unpainted(&name)),
    };
    located.into_iter().map(surface).collect()
}
