//! The text that a program is built from: as it was embedded, or from the checkout of `--assets`.

use super::linker::Source;
use super::shader_tree::ShaderTree;
use super::{Gpu, shaders};
use crate::assets::checkout;
use crate::assets::text::decode;

const NEEDS_BUILD: &str = "Rust has twins of shaders/lib/shared.glsl, shaders/lib/blocks.glsl and shaders/blocks/, \
    so a change to their code needs `cargo build`";

pub(super) struct ShaderText {
    /// The whole source of each stage.
    pub stages: Vec<String>,
    /// The files that the `#line` marks refer to.
    pub files: Vec<String>,
}

impl ShaderText {
    pub fn of(gpu: &Gpu, sources: &[Source]) -> Result<Self, String> {
        let is_software = gpu.software().is_some();
        let Some(files) = checkout::files() else {
            let text =
                |source: &Source| if is_software { source.software_text } else { source.text };
            return Ok(Self {
                stages: sources.iter().map(text).map(String::from).collect(),
                files: shaders::FILES.iter().copied().map(String::from).collect(),
            });
        };
        let texts = files.iter().filter_map(|(path, bytes)| {
            Some((path.strip_prefix("shaders/")?.to_owned(), decode(bytes).into_owned()))
        });
        let tree = ShaderTree(texts.collect());
        if tree.interface() != shaders::INTERFACE {
            return Err(NEEDS_BUILD.into());
        }
        let stages = sources.iter().map(|source| tree.source(source.file, is_software));
        Ok(Self { stages: stages.collect::<Result<_, _>>()?, files: tree.0.into_keys().collect() })
    }

    pub fn checksum(&self) -> u32 {
        crc32fast::hash(self.stages.concat().as_bytes())
    }
}
