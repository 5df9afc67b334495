//! One MTL file. tobj parses its numbers, after a clean-up.

use std::fmt::Write;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use super::reference::Reference;
use crate::assets::files::{check_size, folder_of};
use crate::assets::import::limits::MAX_MATERIALS;
use crate::assets::import::source::Source;
use crate::assets::import::text::{Statements, at_line, name};
use crate::assets::text::decode_if_marked;
use crate::language::text;

const MAX_LIBRARY_BYTES: u64 = 32 << 20;
/// The most materials that a library may define, which is more than a model may use.
const MAX_DEFINED: usize = 16 * MAX_MATERIALS;
const MAX_MISTAKES: usize = 12;
/// The opacity of glass that lets all light through, so that it still shows.
const CLEAR_GLASS: f32 = 0.15;

/// The part that a texture plays.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Colour,
    Normal,
    Roughness,
    Metal,
    Glow,
    Opacity,
    Transparency,
    Ambient,
}

/// A material as its file has it.
#[derive(Clone)]
pub(super) struct Definition {
    pub name: String,
    pub parsed: tobj::Material,
    /// The folder in which the material's textures are looked for.
    pub folder: PathBuf,
    pub textures: Vec<(Role, Reference)>,
    /// The opacity that `d`, `Tr` or `Tf` gives, if any does.
    pub opacity: Option<f32>,
}

pub(super) struct Mtl {
    pub definitions: Vec<Definition>,
    pub mistakes: Vec<String>,
}

fn role(keyword: &[u8]) -> Option<Role> {
    Some(match keyword {
        b"map_kd" => Role::Colour,
        b"norm" | b"map_kn" | b"map_normal" | b"bump" | b"map_bump" => Role::Normal,
        b"map_pr" => Role::Roughness,
        b"map_pm" => Role::Metal,
        b"map_ke" | b"map_emissive" => Role::Glow,
        b"map_d" | b"map_opacity" => Role::Opacity,
        b"map_tr" => Role::Transparency,
        b"map_ka" => Role::Ambient,
        _ => return None,
    })
}

impl Mtl {
    pub fn read(source: &mut Source, path: &Path) -> Result<Self> {
        check_size(source.size(path)?, MAX_LIBRARY_BYTES)?;
        let (text, mut clean) = (decode_if_marked(source.read(path)?), String::new());
        let (mut definitions, mut mistakes) = (Vec::<Definition>::new(), Vec::new());
        for mut statement in Statements::of(&text) {
            if statement.keyword() == b"newmtl" {
                // tobj is given a number in place of each name, which may hold anything.
                writeln!(clean, "newmtl {}", definitions.len())?;
                definitions.push(Definition::named(&name(statement.name()), folder_of(path)));
                let many = || {
                    at_line(
                        statement.line,
                        anyhow::anyhow!(text!("model-many-materials", most = MAX_DEFINED)),
                    )
                };
                ensure!(definitions.len() <= MAX_DEFINED, many());
            }
            let Some(definition) = definitions.last_mut() else { continue };
            if let Some(role) = role(statement.keyword()) {
                if let Some(reference) = Reference::read(statement.name()) {
                    definition.textures.retain(|(own, _)| *own != role);
                    definition.textures.push((role, reference));
                }
                continue;
            }
            const KEYS: [&str; 12] =
                ["Ka", "Kd", "Ks", "Ke", "Tf", "Ns", "Ni", "d", "Tr", "Pr", "Pm", "illum"];
            let is_meant = |key: &&str| key.as_bytes().eq_ignore_ascii_case(statement.keyword());
            let Some(key) = KEYS.into_iter().find(is_meant) else { continue };
            statement.rest =
                statement.rest.trim_ascii_start().strip_prefix(b"-halo").unwrap_or(statement.rest);
            let is_colour = key.starts_with('K') || key == "Tf";
            match statement.numbers().as_deref() {
                Ok([value, ..]) if key == "illum" => writeln!(clean, "illum {}", *value as u8)?,
                Ok([value, ..]) if !is_colour => writeln!(clean, "{key} {}", *value as f32)?,
                Ok([grey]) => writeln!(clean, "{key} {0} {0} {0}", *grey as f32)?,
                Ok([red, green, blue, ..]) => {
                    writeln!(clean, "{key} {} {} {}", *red as f32, *green as f32, *blue as f32)?
                }
                _ if mistakes.len() < MAX_MISTAKES => {
                    let path = path.display().to_string();
                    mistakes.push(text!(
                        "model-not-in-numbers",
                        path = path,
                        line = statement.line,
                        key = key
                    ));
                }
                _ => {}
            }
        }
        let (parsed, _) = tobj::load_mtl_buf(&mut clean.as_bytes())?;
        definitions.iter_mut().zip(parsed).for_each(|(own, parsed)| own.parsed = parsed);
        settle_opacities(&mut definitions);
        Ok(Self { definitions, mistakes })
    }
}

impl Definition {
    fn named(name: &str, folder: &Path) -> Self {
        let (name, folder) = (name.to_owned(), folder.to_owned());
        Self {
            name,
            parsed: tobj::Material::default(),
            folder,
            textures: Vec::new(),
            opacity: None,
        }
    }

    pub fn texture(&self, role: Role) -> Option<&Reference> {
        self.textures.iter().find(|(own, _)| *own == role).map(|(_, reference)| reference)
    }

    /// Returns the mean of the numbers in a statement that tobj does not know.
    pub fn mean(&self, key: &str) -> Option<f32> {
        let words = self.parsed.unknown_param.get(key)?.split(' ');
        let numbers: Vec<f32> = words.filter_map(|word| word.parse().ok()).collect();
        Some(numbers.iter().sum::<f32>() / numbers.len() as f32)
    }
}

/// Decides each material's opacity. `d` is opacity. `Tr` is its opposite, but some exporters write opacity there too.
/// Maya writes opacity in `Tf` and in neither of the others, while from other programs a `Tf` of 0 or 1 means nothing.
fn settle_opacities(definitions: &mut [Definition]) {
    let lone_tr = |own: &Definition| own.mean("Tr").filter(|_| own.parsed.dissolve.is_none());
    let has = |value: f32| definitions.iter().any(|own| lone_tr(own) == Some(value));
    // Every aircraft has a solid part, so if some `Tr` is 1 and none is 0, `Tr` must mean opacity.
    let is_tr_opacity = has(1.0) && !has(0.0);
    let is_from_maya = definitions.iter().any(|own| own.mean("Tf") == Some(1.0));
    for own in definitions {
        let by_tr = lone_tr(own).map(|value| if is_tr_opacity { value } else { 1.0 - value });
        let stated = own.parsed.dissolve.or(by_tr);
        let refracts = matches!(own.parsed.illumination_model, Some(4 | 6 | 7 | 9));
        let is_open = stated.is_none() || (stated >= Some(1.0) && refracts);
        let by_tf = match own.mean("Tf").filter(|_| is_open) {
            Some(0.0) if is_from_maya && stated.is_none() && own.textures.is_empty() => {
                Some(CLEAR_GLASS)
            }
            other => other.filter(|value| *value > 0.0 && *value < 0.99),
        };
        own.opacity = by_tf.or(stated).map(|value| value.clamp(0.0, 1.0));
    }
}
