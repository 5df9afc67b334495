//! Writes a model as OBJ and MTL, with copies of its textures.

use std::fmt::{self, Display, Formatter};
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

use super::model::{Finish, Material, Model};
use super::{embedded, files};
use crate::geometry::math::Vec3;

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

fn write_all(model: &Model, path: &Path, earlier: Earlier) -> Result<()> {
    let folder = files::folder_of(path);
    let name = path.file_name().context("that is not a file's name")?;
    let stem = word(&path.file_stem().unwrap_or(name).to_string_lossy());
    let (library, textures) = (format!("{stem}.mtl"), format!("{stem}_textures"));
    anyhow::ensure!(!path.is_dir(), "that is a folder");

    fs::create_dir_all(folder)?;
    let staging = tempfile::tempdir_in(folder)?;
    let fresh = staging.path().join("fresh");
    fs::create_dir_all(fresh.join(&textures))?;
    for map in model.materials.iter().flat_map(Material::maps) {
        let bytes = embedded::file(&format!("texture/{}", map.name))?;
        fs::write(fresh.join(&textures).join(&map.name), bytes)?;
    }
    fs::write(fresh.join(&library), Mtl { model, textures: &textures }.to_string())?;
    fs::write(fresh.join(name), Obj { model, library: &library }.to_string())?;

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
    if name.is_empty() { "unnamed".to_owned() } else { name.chars().map(keep).collect() }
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
        let mut first = 1;
        for piece in &self.model.pieces {
            writeln!(out, "g {}", word(&piece.group))?;
            writeln!(out, "usemtl {}", word(&self.model.materials[piece.material].name))?;
            for vertex in &piece.mesh.vertices {
                writeln!(out, "v {}", Triple(vertex.position))?;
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
        for material in &self.model.materials {
            writeln!(out, "newmtl {}", word(&material.name))?;
            writeln!(out, "Kd {}", Triple(material.colour))?;
            writeln!(out, "Ke {}", Triple(material.emission))?;
            writeln!(out, "d {}\nillum 2", material.opacity)?;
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
                ("norm", &material.normal_map),
                ("map_Pr", &material.roughness_map),
            ];
            for (key, map) in maps {
                if let Some(map) = map {
                    writeln!(out, "{key} {}/{}", self.textures, map.name)?;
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
