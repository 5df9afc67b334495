//! Tells a model's format, by its content first and its name second.

use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};

use super::source::Source;
use super::stl;
use crate::assets::text::decode;
use crate::language::text;

/// The formats that can be read, starting with the one that keeps the most of a model.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Format {
    Gltf,
    Obj,
    Stl,
    Zip,
}

/// A format that is refused: its name, its endings, and the bytes that its files may start with.
type Foreign = (&'static str, &'static [&'static str], &'static [&'static [u8]]);

const FOREIGN_MODELS: [Foreign; 22] = [
    ("FBX", &["fbx"], &[b"Kaydara FBX", b"; FBX"]),
    ("Blender", &["blend"], &[b"BLENDER"]),
    ("COLLADA", &["dae", "zae"], &[]),
    ("3DS", &["3ds"], &[]),
    ("3ds Max", &["max"], &[]),
    ("Maya", &["ma", "mb"], &[b"//Maya ASCII"]),
    ("Cinema 4D", &["c4d"], &[]),
    ("SketchUp", &["skp"], &[]),
    ("LightWave", &["lwo", "lws"], &[]),
    ("Rhino", &["3dm"], &[b"3D Geometry File Format"]),
    ("PLY", &["ply"], &[b"ply\n", b"ply\r"]),
    ("USD", &["usd", "usda", "usdc", "usdz"], &[b"PXR-USDC", b"#usda"]),
    ("3MF", &["3mf"], &[]),
    ("AC3D", &["ac"], &[b"AC3D"]),
    ("VRML", &["wrl", "vrml"], &[b"#VRML"]),
    ("X3D", &["x3d"], &[]),
    ("DirectX", &["x"], &[b"xof 0"]),
    ("STEP", &["step", "stp"], &[b"ISO-10303"]),
    ("IGES", &["iges", "igs"], &[]),
    ("AutoCAD", &["dxf", "dwg"], &[]),
    ("SolidWorks", &["sldprt", "sldasm"], &[]),
    ("KMZ", &["kmz"], &[]),
];

const FOREIGN_ARCHIVES: [Foreign; 6] = [
    ("RAR", &["rar"], &[b"Rar!\x1a"]),
    ("7z", &["7z"], &[b"7z\xbc\xaf"]),
    ("gzip", &["gz", "tgz"], &[b"\x1f\x8b"]),
    ("xz", &["xz"], &[b"\xfd7zXZ"]),
    ("bzip2", &["bz2"], &[b"BZh9"]),
    ("tar", &["tar"], &[]),
];

pub(super) fn ending(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// Returns the message that refuses the first foreign format for which `fits` holds.
fn refusal(fits: impl Fn(&&Foreign) -> bool) -> Option<String> {
    let model = FOREIGN_MODELS.iter().find(&fits);
    let archive = FOREIGN_ARCHIVES.iter().find(&fits);
    model
        .map(|(name, ..)| text!("model-foreign-format", format = *name))
        .or_else(|| archive.map(|(name, ..)| text!("model-foreign-archive", format = *name)))
}

/// Says whether `path` is named like a model or an archive, even one that will be refused.
pub(crate) fn is_model(path: &Path) -> bool {
    let ending = ending(path);
    let mut foreign = FOREIGN_MODELS.iter().chain(&FOREIGN_ARCHIVES);
    Format::by_name(path).is_some() || foreign.any(|(_, endings, _)| endings.contains(&&*ending))
}

/// Picks the model among files that came together: the first one in the format that keeps the most.
pub(crate) fn best_model(paths: &[PathBuf]) -> Option<&PathBuf> {
    let models = paths.iter().filter(|path| is_model(path));
    models.min_by_key(|path| Format::by_name(path).map_or(u8::MAX, |format| format as u8))
}

impl Format {
    pub fn by_name(path: &Path) -> Option<Self> {
        match &*ending(path) {
            "gltf" | "glb" => Some(Self::Gltf),
            "obj" => Some(Self::Obj),
            "stl" => Some(Self::Stl),
            "zip" => Some(Self::Zip),
            _ => None,
        }
    }

    /// Tells the format of a file. One with no magic bytes and no known ending is tried as an OBJ, which has no magic
    /// bytes either.
    pub fn of(source: &mut Source, path: &Path) -> Result<Self> {
        const HEAD_BYTES: u64 = 1024;
        let (size, head) = (source.size(path)?, source.head(path, HEAD_BYTES)?);
        ensure!(size > 0, text!("model-empty"));
        // A binary STL is tested for first, because its header may hold anything.
        if stl::is_whole_binary(&head, size) {
            return Ok(Self::Stl);
        }
        let ending = ending(path);
        let by_mark = |(_, _, marks): &&Foreign| marks.iter().any(|mark| head.starts_with(mark));
        let by_name = |(_, endings, _): &&Foreign| endings.contains(&&*ending);
        if let Some(refusal) = refusal(by_mark).or_else(|| refusal(by_name)) {
            bail!(refusal);
        }
        let words = decode(&head).to_ascii_lowercase();
        let words = words.as_bytes().trim_ascii_start();
        let starts = |marks: &[&str]| marks.iter().any(|mark| words.starts_with(mark.as_bytes()));
        let is_xml = starts(&["<"]);
        Ok(match Self::by_name(path) {
            _ if head.starts_with(b"glTF") => Self::Gltf,
            _ if head.starts_with(b"PK\x03\x04") => Self::Zip,
            _ if starts(&["<!doctype html", "<html", "version https://git-lfs"]) => {
                bail!(text!("model-web-page"))
            }
            _ if is_xml && memchr::memmem::find(words, b"<collada").is_some() => {
                bail!(text!("model-foreign-format", format = "COLLADA"))
            }
            _ if starts(&["solid"]) => Self::Stl,
            Some(Self::Stl) => Self::Stl,
            _ if starts(&["{"]) => Self::Gltf,
            Some(format) => format,
            None if ending == "mtl" => bail!(text!("model-only-materials")),
            None if image::guess_format(&head).is_ok() => bail!(text!("model-picture")),
            None => Self::Obj,
        })
    }
}
