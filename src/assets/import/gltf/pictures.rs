//! The pictures of a glTF's textures, each decoded once.

use std::borrow::Cow;
use std::collections::HashMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use gltf_json::texture::{MagFilter, Sampler, WrappingMode};
use gltf_json::validation::Checked;
use gltf_json::{Image, Index, Root, Texture};

use super::buffers::{Buffers, embedded};
use super::damaged;
use crate::assets::files::folder_of;
use crate::assets::import::reading::Reading;
use crate::assets::import::text::shortened;
use crate::assets::model::Wrap;
use crate::assets::texture::{Map, cannot_use};
use crate::language::text;

enum Picture<'a> {
    File(PathBuf),
    /// A picture that is embedded in the model: a name for it, and its bytes.
    Within(PathBuf, Cow<'a, [u8]>),
    Done(Option<Map>),
}

pub(super) struct Pictures<'a> {
    root: &'a Root,
    buffers: &'a Buffers,
    model: &'a Path,
    /// The pictures that have been measured, by the index of their image.
    known: HashMap<usize, Picture<'a>>,
}

impl<'a> Pictures<'a> {
    pub fn new(root: &'a Root, buffers: &'a Buffers, model: &'a Path) -> Self {
        Self { root, buffers, model, known: HashMap::new() }
    }

    fn image(&self, texture: Index<Texture>) -> Option<(usize, &'a Image)> {
        let index = self.root.textures.get(texture.value())?.source.value();
        Some((index, self.root.images.get(index)?))
    }

    fn sampler(&self, texture: Index<Texture>) -> Option<&'a Sampler> {
        self.root.samplers.get(self.root.textures.get(texture.value())?.sampler?.value())
    }

    pub fn wrap(&self, texture: Index<Texture>) -> [Wrap; 2] {
        let wrap = |mode| match mode {
            Checked::Valid(WrappingMode::ClampToEdge) => Wrap::Clamp,
            Checked::Valid(WrappingMode::MirroredRepeat) => Wrap::Mirror,
            _ => Wrap::Repeat,
        };
        self.sampler(texture).map_or([Wrap::Repeat; 2], |own| [own.wrap_s, own.wrap_t].map(wrap))
    }

    /// Finds a texture's picture, and counts it against the limits.
    pub fn measure(&mut self, reading: &mut Reading, texture: Index<Texture>) -> Result<()> {
        let Some((index, image)) = self.image(texture) else {
            reading.warn(text!("model-gltf-no-picture", index = texture.value()));
            return Ok(());
        };
        if self.known.contains_key(&index) {
            return Ok(());
        }
        let within = match (&image.uri, image.buffer_view) {
            (_, Some(view)) => self.buffers.view(view).map(|(bytes, _)| Cow::from(bytes)),
            (Some(uri), None) => match embedded(uri) {
                Some(bytes) => bytes.map(Cow::from),
                None => {
                    let found = reading.find_picture(folder_of(self.model), uri.as_bytes())?;
                    self.known.insert(index, found.map_or(Picture::Done(None), Picture::File));
                    return Ok(());
                }
            },
            (None, None) => Err(anyhow::anyhow!(damaged("images", index))),
        };
        let name = image.name.as_deref().filter(|name| !name.is_empty());
        let name = PathBuf::from(name.map_or(format!("image_{index}"), shortened));
        let picture = match within.with_context(|| cannot_use(&name)) {
            Ok(bytes) => {
                reading.measure(&name, &bytes, bytes.len() as u64)?;
                Picture::Within(name, bytes)
            }
            Err(cause) => Picture::Done(reading.keep(Err(cause))?),
        };
        self.known.insert(index, picture);
        Ok(())
    }

    /// Returns the decoded picture of a texture that has been measured.
    pub fn map(&mut self, reading: &mut Reading, texture: Index<Texture>) -> Result<Option<Map>> {
        let Some((index, _)) = self.image(texture) else { return Ok(None) };
        let filter = self.sampler(texture).and_then(|sampler| sampler.mag_filter);
        let is_sharp = filter == Some(Checked::Valid(MagFilter::Nearest));
        let map = match self.known.remove(&index) {
            Some(Picture::File(path)) => reading.texture(&path, is_sharp)?,
            Some(Picture::Within(name, bytes)) => {
                reading.keep(Map::decode(&name, bytes.into_owned(), is_sharp))?
            }
            Some(Picture::Done(map)) => map,
            None => None,
        };
        self.known.insert(index, Picture::Done(map.clone()));
        Ok(map)
    }
}
