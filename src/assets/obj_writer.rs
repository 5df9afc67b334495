//! Writes a model as OBJ and MTL, with copies of its textures.

use std::collections::HashSet;
use std::fmt::{self, Display, Formatter};
use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::Path;

use anyhow::{Context, Result};

use super::files;
use super::model::{Finish, Material, Model};
use super::texture::Map;
use crate::geometry::math::Vec3;

/// Of a name; any file system takes this many.
const MAX_LETTERS: usize = 50;

/// What becomes of an earlier export of the same name.
pub(crate) enum Earlier<'a> {
    Replace,
    /// It moves, whole, into a new folder with this name.
    MoveTo(&'a str),
}

/// Writes `path`, an MTL and a folder of textures beside it: all of them, or none.
pub(crate) fn export(model: &Model, path: &Path, earlier: Earlier) -> Result<()> {
    write_all(model, path, earlier).with_context(|| format!("cannot write {}", path.display()))
}

/// The names of the MTL file and of the folder of textures.
fn companions(path: &Path) -> [String; 2] {
    let stem = word(&path.file_stem().unwrap_or_default().to_string_lossy());
    [format!("{stem}.mtl"), format!("{stem}_textures")]
}

/// Whether an export to `path` would take the place of the file `other`, whose path is canonical.
pub(crate) fn would_replace(path: &Path, other: &Path) -> bool {
    let written = companions(path)
        .map(|name| files::folder_of(path).join(name))
        .into_iter()
        .chain([path.to_owned()]);
    written.filter_map(|entry| entry.canonicalize().ok()).any(|entry| other.starts_with(entry))
}

fn write_all(model: &Model, path: &Path, earlier: Earlier) -> Result<()> {
    let folder = files::folder_of(path);
    let name = path.file_name().context("that is not a file's name")?;
    let [library, textures] = companions(path);
    anyhow::ensure!(!path.is_dir(), "that is a folder");

    fs::create_dir_all(folder)?;
    let staging = tempfile::tempdir_in(folder)?;
    let fresh = staging.path().join("fresh");
    fs::create_dir_all(fresh.join(&textures))?;
    for (map, name) in texture_names(model) {
        fs::write(fresh.join(&textures).join(name), map.file()?)?;
    }
    fs::write(fresh.join(&library), Mtl { model, textures: &textures }.to_string())?;
    let mut file = BufWriter::new(File::create(fresh.join(name))?);
    write!(file, "{}", Obj { model, library: &library })?;
    file.into_inner()?.sync_all()?;

    // The OBJ comes last, so that whoever sees it finds the rest in place.
    let entries = [textures.as_ref(), library.as_ref(), name];
    let taken: Vec<_> = entries.iter().filter(|entry| folder.join(entry).exists()).collect();
    let aside = match earlier {
        Earlier::MoveTo(name) if !taken.is_empty() => files::create_numbered_folder(folder, name)?,
        _ => staging.path().to_owned(),
    };
    let out = taken.iter().map(|entry| (folder.join(entry), aside.join(entry)));
    let moves = out.chain(entries.iter().map(|entry| (fresh.join(entry), folder.join(entry))));
    Ok(files::rename_all(&moves.collect::<Vec<_>>())?)
}

/// A name as one harmless word: it cannot end a line, start a comment or leave a folder.
fn word(name: &str) -> String {
    let keep = |letter: char| if letter.is_alphanumeric() || letter == '-' { letter } else { '_' };
    if name.is_empty() {
        "unnamed".to_owned()
    } else {
        name.chars().take(MAX_LETTERS).map(keep).collect()
    }
}

/// A [`word`] for each name, no two of them alike in any letter case.
fn words<'a>(names: impl Iterator<Item = &'a str>) -> Vec<String> {
    // Windows takes these for devices, whatever follows the dot.
    let devices = ["con", "prn", "aux", "nul"].map(String::from).into_iter();
    let mut taken: HashSet<String> = devices
        .chain((1..10).flat_map(|port| [format!("com{port}"), format!("lpt{port}")]))
        .collect();
    let unique = |name: &str| {
        files::numbered(&word(name))
            .find(|word| taken.insert(word.to_lowercase()))
            .unwrap_or_default()
    };
    names.map(unique).collect()
}

fn material_names(model: &Model) -> Vec<String> {
    words(model.materials.iter().map(|material| material.name.as_str()))
}

fn texture_names(model: &Model) -> Vec<(&Map, String)> {
    let mut seen = HashSet::new();
    let maps: Vec<&Map> = model
        .materials
        .iter()
        .flat_map(Material::maps)
        .filter(|map| seen.insert(map.key()))
        .collect();
    let halves: Vec<(&str, &str)> =
        maps.iter().map(|map| map.name.rsplit_once('.').unwrap_or_default()).collect();
    let stems = words(halves.iter().map(|(stem, _)| *stem));
    let names =
        stems.into_iter().zip(&halves).map(|(stem, (_, ending))| format!("{stem}.{ending}"));
    maps.iter().copied().zip(names).collect()
}

struct Triple(Vec3);

impl Display for Triple {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        write!(out, "{} {} {}", self.0.x, self.0.y, self.0.z)
    }
}

/// The text of an OBJ file.
pub(crate) struct Obj<'a> {
    pub model: &'a Model,
    pub library: &'a str,
}

impl Display for Obj<'_> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        writeln!(out, "# Riddle Isle. Metres; +y is up.\nmtllib {}", self.library)?;
        let (mut first, materials) = (1, material_names(self.model));
        let has_colours = self.model.pieces.iter().any(|piece| !piece.colours.is_empty());
        for piece in &self.model.pieces {
            writeln!(out, "g {}", word(&piece.group))?;
            writeln!(out, "usemtl {}", materials[piece.material])?;
            for (index, vertex) in piece.mesh.vertices.iter().enumerate() {
                write!(out, "v {}", Triple(vertex.position))?;
                // Readers want a colour on every vertex, or on none.
                if has_colours {
                    write!(
                        out,
                        " {}",
                        Triple(piece.colours.get(index).copied().unwrap_or(Vec3::repeat(1.0)))
                    )?;
                }
                writeln!(out)?;
                writeln!(out, "vt {} {}", vertex.uv.x, vertex.uv.y)?;
                writeln!(out, "vn {}", Triple(vertex.normal))?;
            }
            for triangle in piece.mesh.indices.as_chunks::<3>().0 {
                let [a, b, c] = triangle.map(|index| first + index as usize);
                writeln!(out, "f {a}/{a}/{a} {b}/{b}/{b} {c}/{c}/{c}")?;
            }
            first += piece.mesh.vertices.len();
        }
        Ok(())
    }
}

/// The text of an MTL file.
pub(crate) struct Mtl<'a> {
    pub model: &'a Model,
    /// The folder of the maps, from the MTL's own.
    pub textures: &'a str,
}

impl Display for Mtl<'_> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let textures = texture_names(self.model);
        for (material, name) in self.model.materials.iter().zip(material_names(self.model)) {
            writeln!(out, "newmtl {name}")?;
            material.ambient.map(|ambient| writeln!(out, "Ka {}", Triple(ambient))).transpose()?;
            material.refraction.map(|index| writeln!(out, "Ni {index}")).transpose()?;
            writeln!(out, "Kd {}", Triple(material.colour))?;
            writeln!(out, "Ke {}", Triple(material.emission))?;
            writeln!(out, "d {}\nillum {}", material.opacity, material.illumination)?;
            let (specular, shininess) = match material.finish {
                Finish::Phong { specular, shininess } => (specular, shininess),
                Finish::Microfacet { roughness, metal } => {
                    writeln!(out, "Pr {roughness}\nPm {}", u8::from(metal))?;
                    // For readers that know only Phong; Ns as Blender maps it.
                    (Vec3::repeat(0.5), ((1.0 - roughness).powi(2) * 1000.0).round())
                }
            };
            writeln!(out, "Ks {}\nNs {shininess}", Triple(specular))?;
            let maps = [
                ("map_Kd", &material.colour_map),
                (
                    if material.normal_map.as_ref().is_some_and(Map::is_heights) {
                        "bump"
                    } else {
                        "norm"
                    },
                    &material.normal_map,
                ),
                ("map_Pr", &material.roughness_map),
            ];
            for (key, map) in maps {
                if let Some((_, name)) =
                    textures.iter().find(|(known, _)| Some(*known) == map.as_ref())
                {
                    writeln!(out, "{key} {}/{name}", self.textures)?;
                }
            }
            writeln!(out)?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::primitives;

    fn cube(group: &str) -> Model {
        let mut model = Model::default();
        model.add(group, &Material::plain("grey", Vec3::repeat(0.5), 0.5), &primitives::cube());
        model
    }

    #[test]
    fn an_earlier_export_moves_aside_whole() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("out.obj");
        for group in ["first", "second", "third"] {
            export(&cube(group), &path, Earlier::MoveTo("earlier")).unwrap();
        }
        for (place, group) in [("earlier", "first"), ("earlier_2", "second"), (".", "third")] {
            let place = folder.path().join(place);
            assert!(fs::read_to_string(place.join("out.obj")).unwrap().contains(group));
            assert!(place.join("out.mtl").is_file() && place.join("out_textures").is_dir());
        }
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 5);
    }

    #[test]
    fn a_name_cannot_add_a_line() {
        let text = Obj { model: &cube("a\nv 9 9 9"), library: "a.mtl" }.to_string();
        assert_eq!(text.lines().filter(|line| line.starts_with("v ")).count(), 24);
    }
}
