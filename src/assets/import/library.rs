//! The materials of a player's model. tobj parses each MTL file, after a clean-up.

use std::collections::HashMap;
use std::fmt::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use super::text::{self, Statement, Statements, name, number};
use super::{MAX_MATERIALS, lookup};
use crate::assets::model::Material;
use crate::assets::obj_reader::material_from_mtl;
use crate::assets::texture::{Map, TooLarge};
use crate::geometry::math::{Vec2, Vec3};

const MAX_WARNINGS: usize = 12;
const MAX_LIBRARIES: usize = 256;
/// Of all the textures together, as they are kept in memory.
const MAX_TEXTURE_BYTES: usize = 2 << 30;
/// A texture's options, and the most words that each takes.
const OPTIONS: [(&str, usize); 13] = [
    ("-s", 3),
    ("-o", 3),
    ("-t", 3),
    ("-mm", 2),
    ("-bm", 1),
    ("-blendu", 1),
    ("-blendv", 1),
    ("-boost", 1),
    ("-texres", 1),
    ("-clamp", 1),
    ("-imfchan", 1),
    ("-cc", 1),
    ("-type", 1),
];

/// A material, and what its texture does to the texture coordinates.
pub(super) struct Surface {
    pub material: Material,
    pub uv_scale: Vec2,
    pub uv_offset: Vec2,
}

/// A texture as an MTL file names it.
struct Reference {
    folder: PathBuf,
    path: Vec<u8>,
    scale: Vec2,
    offset: Vec2,
}

pub(super) struct Library {
    pub warnings: Vec<String>,
    pub files: Vec<PathBuf>,
    /// tobj is given each name and each texture as an index into these.
    names: Vec<String>,
    references: Vec<Reference>,
    parsed: Vec<tobj::Material>,
    maps: HashMap<PathBuf, Option<Map>>,
}

impl Reference {
    fn read(folder: &Path, statement: &Statement) -> Self {
        let mut reference = Self {
            folder: folder.to_owned(),
            path: Vec::new(),
            scale: Vec2::repeat(1.0),
            offset: Vec2::zeros(),
        };
        let mut rest = statement.name();
        let first_word = |text: &[u8]| {
            text.iter().position(u8::is_ascii_whitespace).map(|end| name(&text[..end]).into_owned())
        };
        while let Some((option, most)) = first_word(rest)
            .and_then(|word| OPTIONS.into_iter().find(|(option, _)| *option == word))
        {
            rest = rest[option.len()..].trim_ascii_start();
            for axis in 0..most {
                let Some(word) = first_word(rest)
                    .filter(|word| word.is_ascii() && (most == 1 || number(word).is_some()))
                else {
                    break;
                };
                rest = rest[word.len()..].trim_ascii_start();
                match (option, number(&word)) {
                    ("-s", Some(value)) if axis < 2 => reference.scale[axis] = value,
                    ("-o", Some(value)) if axis < 2 => reference.offset[axis] = value,
                    _ => {}
                }
            }
        }
        reference.path = rest.iter().copied().filter(|byte| *byte != b'"').collect();
        reference
    }
}

impl Library {
    pub fn read(folder: &Path, statements: &[&[u8]]) -> Result<Self> {
        let mut library = Self {
            warnings: Vec::new(),
            files: Vec::new(),
            names: Vec::new(),
            references: Vec::new(),
            parsed: Vec::new(),
            maps: HashMap::new(),
        };
        let mut asked = Vec::new();
        for written in statements.iter().flat_map(|statement| file_names(statement)) {
            if asked.contains(&written) {
                continue;
            }
            asked.push(written);
            ensure!(asked.len() <= MAX_LIBRARIES, "it names more than {MAX_LIBRARIES} MTL files");
            match lookup::find(folder, written) {
                Some(path) if library.files.contains(&path) => {}
                Some(path) => {
                    library
                        .add(&path)
                        .with_context(|| format!("cannot read {}", path.display()))?;
                    library.files.push(path);
                }
                None => {
                    library.warn(format!("{:?} is missing; put it beside the model", name(written)))
                }
            }
        }
        Ok(library)
    }

    fn warn(&mut self, warning: String) {
        if self.warnings.len() < MAX_WARNINGS && !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    fn add(&mut self, path: &Path) -> Result<()> {
        let (text, mut clean) = (text::read(path)?, String::new());
        for mut statement in Statements::of(&text) {
            let (key, count) = match statement.keyword() {
                b"newmtl" => {
                    writeln!(clean, "newmtl {}", self.names.len())?;
                    self.names.push(name(statement.name()).into());
                    ensure!(
                        self.names.len() <= 16 * MAX_MATERIALS,
                        "line {}: too many materials",
                        statement.line
                    );
                    continue;
                }
                b"ka" => ("Ka", 3),
                b"kd" => ("Kd", 3),
                b"ks" => ("Ks", 3),
                b"ke" => ("Ke", 3),
                b"ns" => ("Ns", 1),
                b"ni" => ("Ni", 1),
                b"d" => ("d", 1),
                b"tr" => ("Tr", 1),
                b"illum" => ("illum", 1),
                b"pr" => ("Pr", 1),
                b"pm" => ("Pm", 1),
                b"map_kd" => ("map_Kd", 0),
                b"map_pr" => ("map_Pr", 0),
                b"norm" | b"map_kn" | b"map_normal" | b"bump" | b"map_bump" => ("norm", 0),
                _ => continue,
            };
            statement.rest =
                statement.rest.trim_ascii_start().strip_prefix(b"-halo").unwrap_or(statement.rest);
            match (count, statement.numbers().as_deref()) {
                (0, _) => {
                    writeln!(clean, "{key} {}", self.references.len())?;
                    self.references
                        .push(Reference::read(crate::assets::files::folder_of(path), &statement));
                }
                (1, Ok([value, ..])) if key == "illum" => {
                    writeln!(clean, "illum {}", *value as u8)?
                }
                (1, Ok([value, ..])) => writeln!(clean, "{key} {value}")?,
                (3, Ok([grey])) => writeln!(clean, "{key} {grey} {grey} {grey}")?,
                (3, Ok([red, green, blue, ..])) => writeln!(clean, "{key} {red} {green} {blue}")?,
                _ => self.warn(format!(
                    "{}, line {}: {key} is left out, since it is not in numbers",
                    path.display(),
                    statement.line
                )),
            }
        }
        self.parsed.extend(tobj::load_mtl_buf(&mut clean.as_bytes())?.0);
        Ok(())
    }

    fn map(&mut self, reference: usize) -> Result<Option<Map>> {
        let Reference { folder, path, .. } = &self.references[reference];
        let Some(path) = lookup::find(folder, path) else {
            self.warn(format!("the texture {:?} is missing; put it beside the model", name(path)));
            return Ok(None);
        };
        if !self.maps.contains_key(&path) {
            let map = match Map::open(&path) {
                Err(cause) if cause.is::<TooLarge>() => return Err(cause),
                outcome => outcome.map_err(|cause| self.warn(format!("{cause:#}"))).ok(),
            };
            self.files.push(path.clone());
            self.maps.insert(path.clone(), map);
            let bytes: usize = self.maps.values().flatten().map(Map::memory).sum();
            ensure!(
                bytes <= MAX_TEXTURE_BYTES,
                "its textures take more than 2 GB; make them smaller"
            );
        }
        Ok(self.maps[&path].clone())
    }

    /// The material that faces get under `usemtl wanted`, or before any `usemtl`.
    pub fn material(&mut self, wanted: Option<&[u8]>) -> Result<Surface> {
        let own_name = wanted.map_or("default".into(), name);
        let named = |same: &dyn Fn(&str) -> bool| {
            self.parsed
                .iter()
                .find(|parsed| parsed.name.parse().is_ok_and(|at: usize| same(&self.names[at])))
                .cloned()
        };
        let found = named(&|known| known == own_name)
            .or_else(|| named(&|known| known.eq_ignore_ascii_case(&own_name)));
        let Some(parsed) = found else {
            if wanted.is_some() && !self.files.is_empty() {
                self.warn(format!("no MTL file has the material {own_name:?}"));
            }
            return Ok(Surface {
                material: Material::plain(&own_name, Vec3::repeat(0.7), 0.5),
                uv_scale: Vec2::repeat(1.0),
                uv_offset: Vec2::zeros(),
            });
        };
        let painted = parsed
            .diffuse_texture
            .as_ref()
            .and_then(|at| self.references.get(at.parse::<usize>().ok()?));
        let (uv_scale, uv_offset) =
            painted.map_or((Vec2::repeat(1.0), Vec2::zeros()), |map| (map.scale, map.offset));
        let material = material_from_mtl(&parsed, |reference| self.map(reference.parse()?))?;
        Ok(Surface {
            material: Material { name: own_name.into(), ..material },
            uv_scale,
            uv_offset,
        })
    }
}

/// The files of one `mtllib`: one name with spaces in it, or several.
fn file_names<'a>(written: &'a [u8]) -> Vec<&'a [u8]> {
    let ends = written
        .windows(5)
        .enumerate()
        .filter(|(_, five)| five[..4].eq_ignore_ascii_case(b".mtl") && b" \t\"".contains(&five[4]));
    let ends: Vec<usize> = ends.map(|(at, _)| at + 4).collect();
    let starts = [0].into_iter().chain(ends.iter().copied());
    let trim =
        |name: &'a [u8]| &name[name.iter().take_while(|byte| b" \t\"".contains(byte)).count()..];
    starts
        .zip(ends.iter().copied().chain([written.len()]))
        .map(|(start, end)| trim(&written[start..end]))
        .filter(|name| !name.is_empty())
        .collect()
}
