//! A model as the text of an OBJ and an MTL file.

use std::collections::{HashMap, HashSet};
use std::fmt::{self, Display, Formatter};

use super::files;
use super::model::{Finish, Material, Model, Wrap};
use super::texture::Map;
use crate::geometry::math::Vec3;

/// The most letters in a name. Any file system accepts this many.
const MAX_LETTERS: usize = 50;

/// The first line of every OBJ that the game writes, in every release.
pub(super) const OBJ_HEADING: &str = "# Riddle Isle. Metres; +y is up.";

/// Turns a name into one harmless word, which cannot end a line, start a comment or leave a folder.
pub(super) fn word(name: &str) -> String {
    let keep = |letter: char| if letter.is_alphanumeric() || letter == '-' { letter } else { '_' };
    if name.is_empty() {
        "unnamed".to_owned()
    } else {
        name.chars().take(MAX_LETTERS).map(keep).collect()
    }
}

/// Returns a [`word`] for each name, no two of them alike in any letter case.
fn words<'a>(names: impl Iterator<Item = &'a str>) -> Vec<String> {
    // Windows takes these for devices, whatever follows the dot.
    let devices = ["con", "prn", "aux", "nul"].map(String::from).into_iter();
    let mut taken: HashSet<String> = devices
        .chain((1..10).flat_map(|port| [format!("com{port}"), format!("lpt{port}")]))
        .collect();
    // Each word's numbering resumes where it stopped, or thousands of equal names would take long.
    let mut numberings = HashMap::new();
    let unique = |name: &str| {
        let numbering = numberings.entry(word(name)).or_insert_with(|| files::numbered(word(name)));
        numbering.find(|word| taken.insert(word.to_lowercase())).unwrap_or_default()
    };
    names.map(unique).collect()
}

fn material_names(model: &Model) -> Vec<String> {
    words(model.materials.iter().map(|material| material.name.as_str()))
}

pub(super) fn texture_names(model: &Model) -> Vec<(&Map, String)> {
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
        writeln!(out, "{OBJ_HEADING}\nmtllib {}", self.library)?;
        let (mut first, materials) = (1, material_names(self.model));
        let has_colours = self.model.pieces.iter().any(|piece| !piece.colours.is_empty());
        let is_at_origin = self.model.origin.amax() == 0.0;
        for piece in &self.model.pieces {
            writeln!(out, "g {}", word(&piece.group))?;
            writeln!(out, "usemtl {}", materials[piece.material])?;
            for (index, vertex) in piece.mesh.vertices.iter().enumerate() {
                if is_at_origin {
                    write!(out, "v {}", Triple(vertex.position))?;
                } else {
                    let far = self.model.origin + vertex.position.cast();
                    write!(out, "v {} {} {}", far.x, far.y, far.z)?;
                }
                // Programs that read OBJ want a colour on every vertex, or on none.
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
    /// The folder of the maps, relative to the MTL's own.
    pub textures: &'a str,
}

impl Display for Mtl<'_> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let textures: HashMap<String, String> =
            texture_names(self.model).into_iter().map(|(map, name)| (map.key(), name)).collect();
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
                    // This is for programs that know only Phong. Ns follows Blender's mapping of roughness.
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
                ("map_Pm", &material.metal_map),
                ("map_Ke", &material.glow_map),
                ("map_d", &material.opacity_map),
            ];
            // MTL cannot mirror a map, nor clamp it along one axis alone.
            let options = if material.wrap == [Wrap::Clamp; 2] { "-clamp on " } else { "" };
            for (key, map) in maps {
                if let Some(name) = map.as_ref().and_then(|map| textures.get(&map.key())) {
                    writeln!(out, "{key} {options}{}/{name}", self.textures)?;
                }
            }
            writeln!(out)?;
        }
        Ok(())
    }
}

#[cfg(test)]
pub(super) mod tests {
    use super::*;
    use crate::geometry::primitives;

    pub fn cube(group: &str) -> Model {
        let mut model = Model::default();
        model.add(group, &Material::plain("grey", Vec3::repeat(0.5), 0.5), &primitives::cube());
        model
    }

    #[test]
    fn a_name_cannot_add_a_line() {
        let text = Obj { model: &cube("a\nv 9 9 9"), library: "a.mtl" }.to_string();
        assert_eq!(text.lines().filter(|line| line.starts_with("v ")).count(), 24);
    }
}
