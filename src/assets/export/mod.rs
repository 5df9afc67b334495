//! Writes a model as one GLB or STL, or as an OBJ, an MTL and a folder of textures: all of them, or none.
//!
//! It destroys only files that an export of the same name wrote, and that are still as it wrote them.

pub(crate) mod glb;
mod manifest;
#[cfg(test)]
mod tests;

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};

use self::manifest::{Manifest, checksum};
use super::files;
use super::model::Model;
use super::obj_writer::{Mtl, OBJ_HEADING, Obj, texture_names, word};
use super::staging::StagingFolder;
use crate::assets::text::decode;
use crate::geometry::math::Vec3;
use crate::geometry::mesh::face_normal;
use crate::language::text;

/// The words at the head of a GLB or an STL by which an earlier export is told from any other file.
const MARK: &str = "Riddle Isle export";

/// The formats that an export can have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FileKind {
    Obj,
    Glb,
    Stl,
}

impl FileKind {
    pub const ALL: [Self; 3] = [Self::Obj, Self::Glb, Self::Stl];

    /// Returns the format that the ending of `path` names.
    pub fn of(path: &Path) -> Option<Self> {
        let ending = path.extension()?;
        Self::ALL.into_iter().find(|kind| ending.eq_ignore_ascii_case(kind.ending()))
    }

    pub fn ending(self) -> &'static str {
        ["obj", "glb", "stl"][self as usize]
    }

    /// Returns `model` as one file of this format, or `None` for an OBJ, which is several.
    pub fn single_file(self, model: &Model) -> Option<Result<Vec<u8>>> {
        match self {
            Self::Obj => None,
            Self::Glb => Some(glb::of_model(model)),
            Self::Stl => Some(stl_file(model)),
        }
    }
}

/// What to do with files that already have the export's name.
pub(crate) enum Earlier<'a> {
    /// An earlier export is replaced, unless that takes one of the `sources` that the model was read
    /// from. Anything else is refused.
    Replace { sources: &'a [PathBuf] },
    /// The earlier files move, whole, into a new folder with this name.
    MoveTo(&'a str),
}

/// The names of an export's files, within its folder.
struct Names<'a> {
    folder: &'a Path,
    obj: &'a str,
    library: String,
    textures: String,
}

/// The files and folders that must go before an export can take their names.
#[derive(Default)]
struct InTheWay {
    entries: Vec<String>,
    /// The name of the new folder that keeps the entries. If it is `None`, they are deleted.
    kept_in: Option<String>,
}

/// Exports `model` to `path`. Returns the folder that earlier files were moved to, if any were.
pub(crate) fn export(model: &Model, path: &Path, earlier: Earlier) -> Result<Option<PathBuf>> {
    let written = plan(path, earlier).and_then(|(names, old)| write(model, &names, old));
    written.with_context(|| text!("model-export-failed", path = path.display().to_string()))
}

/// Writes an export that is a single file. It replaces only an earlier export, and none of the `sources` that it was made from.
pub(crate) fn export_file(path: &Path, bytes: &[u8], sources: &[PathBuf]) -> Result<()> {
    let write = || {
        let own = files::canonical(path).ok();
        let is_source =
            own.is_some() && sources.iter().any(|source| files::canonical(source).ok() == own);
        ensure!(!is_source, text!("model-export-source", path = path.display().to_string()));
        ensure!(!files::is_foreign(path, MARK), text!("model-export-foreign"));
        Ok(files::replace(path, bytes)?)
    };
    write().with_context(|| text!("model-export-failed", path = path.display().to_string()))
}

fn stl_file(model: &Model) -> Result<Vec<u8>> {
    let facet = |corners: [Vec3; 3]| stl_io::Triangle {
        normal: stl_io::Normal::new(face_normal(corners).into()),
        vertices: corners.map(|corner| stl_io::Vertex::new(corner.into())),
    };
    let mut file = Vec::new();
    stl_io::write_stl(&mut file, model.triangles().map(facet).collect::<Vec<_>>().iter())?;
    file[..MARK.len()].copy_from_slice(MARK.as_bytes());
    Ok(file)
}

impl<'a> Names<'a> {
    fn new(folder: &'a Path, obj: &'a str, stem: &str) -> Self {
        Self { folder, obj, library: format!("{stem}.mtl"), textures: format!("{stem}_textures") }
    }

    fn is_taken(&self, entry: &str) -> bool {
        files::is_taken(&self.folder.join(entry))
    }

    fn all_taken(&self) -> Vec<String> {
        let entries = [self.obj, &self.library, &self.textures];
        entries.into_iter().filter(|entry| self.is_taken(entry)).map(String::from).collect()
    }

    /// Reads the manifest of an earlier export of exactly this name, and says whether its MTL is unchanged.
    fn manifest(&self) -> Option<(Manifest, bool)> {
        Manifest::read(&self.folder.join(&self.library)).filter(|(manifest, _)| {
            manifest.export == self.obj && manifest.stays_within(&self.textures)
        })
    }
}

/// Returns the stem of the MTL that an OBJ names, if the game wrote the OBJ.
fn library_stem(obj: &Path) -> Option<String> {
    let head = files::head(obj).ok()?;
    let head = decode(&head);
    let stem = head.strip_prefix(OBJ_HEADING)?.strip_prefix("\nmtllib ")?.split_once(".mtl\n")?.0;
    stem.chars()
        .all(|letter| letter.is_alphanumeric() || "-_".contains(letter))
        .then(|| stem.into())
}

fn plan<'a>(path: &'a Path, earlier: Earlier) -> Result<(Names<'a>, InTheWay)> {
    let folder = files::folder_of(path);
    let obj = path
        .file_name()
        .and_then(|name| name.to_str())
        .with_context(|| text!("model-export-no-name"))?;
    ensure!(!path.is_dir(), text!("model-export-folder"));
    let usual_stem = word(&path.file_stem().unwrap_or_default().to_string_lossy());
    let names = |stem: &str| Names::new(folder, obj, stem);
    let own_stem =
        library_stem(path).filter(|stem| *stem == usual_stem || names(stem).manifest().is_some());

    let sources = match earlier {
        Earlier::Replace { sources } => sources,
        Earlier::MoveTo(name) => {
            let names = names(own_stem.as_ref().unwrap_or(&usual_stem));
            let entries = names.all_taken();
            return Ok((names, InTheWay { entries, kept_in: Some(name.into()) }));
        }
    };
    refuse_if_source(path, sources)?;
    ensure!(
        own_stem.is_some()
            || !files::is_taken(path)
            || fs::metadata(path).is_ok_and(|file| file.len() == 0),
        text!("model-export-foreign")
    );
    let is_free =
        |names: &Names| !names.is_taken(&names.library) && !names.is_taken(&names.textures);
    let names = match &own_stem {
        Some(stem) => names(stem),
        // The usual names may belong to the player, or to another export.
        None => files::numbered(&usual_stem)
            .map(|stem| names(&stem))
            .find(|names| is_free(names) || names.manifest().is_some())
            .with_context(|| text!("model-export-no-name"))?,
    };
    let old = match names.manifest() {
        Some((manifest, is_unchanged)) => replaceable(&names, manifest, is_unchanged)?,
        // The first release wrote no manifest, so nothing shows that its files are unchanged.
        None => InTheWay {
            entries: names.all_taken(),
            kept_in: own_stem.map(|_| format!("{usual_stem}_before")),
        },
    };
    old.entries.iter().try_for_each(|entry| refuse_if_source(&folder.join(entry), sources))?;
    Ok((names, old))
}

fn refuse_if_source(entry: &Path, sources: &[PathBuf]) -> Result<()> {
    let Ok(entry) = files::canonical(entry) else { return Ok(()) };
    let lies_within =
        |source: &&PathBuf| files::canonical(source).is_ok_and(|at| at.starts_with(&entry));
    match sources.iter().find(lies_within) {
        Some(source) => bail!(text!("model-export-source", path = source.display().to_string())),
        None => Ok(()),
    }
}

fn replaceable(names: &Names, manifest: Manifest, is_library_unchanged: bool) -> Result<InTheWay> {
    let changed = |entry: &str| text!("model-export-changed", name = entry);
    ensure!(is_library_unchanged, changed(&names.library));
    let mut entries = Vec::new();
    for (entry, written) in manifest.files.into_iter().filter(|(entry, _)| names.is_taken(entry)) {
        ensure!(
            checksum(&names.folder.join(&entry)).is_ok_and(|now| now == written),
            changed(&entry)
        );
        entries.push(entry);
    }
    entries.push(names.library.clone());
    Ok(InTheWay { entries, kept_in: None })
}

/// Writes the files into `folder`, and returns their names. The OBJ is last, so that whoever sees it in its place finds
/// the rest there too.
fn write_fresh(model: &Model, names: &Names, folder: &Path) -> Result<Vec<String>> {
    fs::create_dir_all(folder.join(&names.textures))?;
    let mut entries = Vec::new();
    for (map, name) in texture_names(model) {
        let entry = format!("{}/{name}", names.textures);
        fs::write(folder.join(&entry), map.file()?)?;
        entries.push(entry);
    }
    let mut file = BufWriter::new(File::create(folder.join(names.obj))?);
    write!(file, "{}", Obj { model, library: &names.library })?;
    file.into_inner()?.sync_all()?;
    entries.push(names.obj.to_owned());

    let library = Mtl { model, textures: &names.textures }.to_string();
    let summed = entries.iter().map(|entry| Ok((entry.clone(), checksum(&folder.join(entry))?)));
    let manifest = Manifest {
        export: names.obj.to_owned(),
        files: summed.collect::<Result<_>>()?,
        library: crc32fast::hash(library.as_bytes()),
    };
    fs::write(folder.join(&names.library), library + &manifest.comment()?)?;
    // The MTL moves first, so that after a kill its manifest vouches for whatever has arrived.
    entries.insert(0, names.library.clone());
    Ok(entries)
}

fn write(model: &Model, names: &Names, old: InTheWay) -> Result<Option<PathBuf>> {
    let (folder, staging) = (names.folder, StagingFolder::new(names.folder)?);
    let [fresh, discarded] = ["fresh", "discarded"].map(|name| staging.path().join(name));
    let entries = write_fresh(model, names, &fresh)?;
    let is_leaving = |entry: &str| old.entries.iter().any(|old| Path::new(entry).starts_with(old));
    if let Some(entry) = entries.iter().find(|entry| names.is_taken(entry) && !is_leaving(entry)) {
        bail!(text!("model-export-taken", name = entry));
    }

    let kept_in = old.kept_in.as_ref().filter(|_| !old.entries.is_empty());
    let kept_in = kept_in.map(|name| files::create_numbered_folder(folder, name)).transpose()?;
    fs::create_dir_all(discarded.join(&names.textures))?;
    let aside = kept_in.as_ref().unwrap_or(&discarded);
    let mut moves: Vec<_> =
        old.entries.iter().map(|entry| (folder.join(entry), aside.join(entry))).collect();
    // A folder that stays may hold the player's files too, so the textures go into it one by one.
    let textures_stay = names.is_taken(&names.textures) && !is_leaving(&names.textures);
    let whole = [names.library.clone(), names.textures.clone(), names.obj.to_owned()];
    let arriving = if textures_stay { &entries[..] } else { &whole[..] };
    moves.extend(arriving.iter().map(|entry| (fresh.join(entry), folder.join(entry))));
    files::rename_all(&moves)?;
    Ok(kept_in)
}
