//! A glTF's binary data: in its GLB, in its JSON, or in files. Nothing is ever fetched.

use std::collections::HashMap;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use anyhow::{Context, Result, anyhow, ensure};
use data_url::DataUrl;
use gltf_json::buffer::{Buffer, View};
use gltf_json::{Index, Root};

use super::damaged;
use super::document::chunk_data;
use crate::assets::files::folder_of;
use crate::assets::import::limits::MAX_FILE_BYTES;
use crate::assets::import::reading::Reading;
use crate::language::text;

type Bytes = (Rc<Vec<u8>>, Range<usize>);

/// Where a buffer view's bytes lie.
struct Span {
    buffer: usize,
    start: usize,
    length: usize,
    stride: Option<usize>,
}

pub(super) struct Buffers {
    views: Vec<Span>,
    /// Each buffer's bytes, or the reason why they are missing, which matters only if a mesh or a picture needs them.
    loaded: Vec<Result<Bytes, String>>,
}

/// Decodes a data URI. Returns `None` for any other kind of URI.
pub(super) fn embedded(uri: &str) -> Option<Result<Vec<u8>>> {
    let decoded = DataUrl::process(uri).ok()?.decode_to_vec();
    Some(decoded.map(|(bytes, _)| bytes).map_err(|_| anyhow!(text!("model-gltf-base64"))))
}

fn whole(bytes: Rc<Vec<u8>>) -> Bytes {
    let length = bytes.len();
    (bytes, 0..length)
}

/// Finds the file that `uri` names, or else a file of the buffer's length that was renamed along with the model.
fn find(reading: &mut Reading, model: &Path, buffer: &Buffer, uri: &str) -> Option<PathBuf> {
    reading.find(folder_of(model), uri.as_bytes()).or_else(|| {
        let namesake = model.with_extension("bin");
        reading
            .source
            .size(&namesake)
            .is_ok_and(|size| size == buffer.byte_length.0)
            .then_some(namesake)
    })
}

impl Buffers {
    pub fn load(
        reading: &mut Reading,
        path: &Path,
        root: &Root,
        binary_chunk: Option<usize>,
    ) -> Result<Self> {
        let is_file = |uri: &&String| {
            !uri.trim_start().get(..5).is_some_and(|start| start.eq_ignore_ascii_case("data:"))
        };
        let found =
            |buffer: &Buffer| find(reading, path, buffer, buffer.uri.as_ref().filter(is_file)?);
        let paths: Vec<Option<PathBuf>> = root.buffers.iter().map(found).collect();
        let (mut files, mut bytes) = (HashMap::new(), 0);
        for path in paths.iter().flatten() {
            if files.insert(path, Rc::default()).is_none() {
                bytes += reading.source.size(path).with_context(|| path.display().to_string())?;
                ensure!(
                    bytes <= MAX_FILE_BYTES,
                    text!("model-gltf-buffers-large", most = MAX_FILE_BYTES >> 20)
                );
            }
        }
        for (path, bytes) in &mut files {
            let cannot_read = || text!("model-cannot-read", path = path.display().to_string());
            *bytes = Rc::new(reading.source.read(path).with_context(cannot_read)?);
        }

        let mut loaded = Vec::new();
        for (index, (buffer, found)) in root.buffers.iter().zip(&paths).enumerate() {
            loaded.push(match (&buffer.uri, found, binary_chunk) {
                (_, Some(path), _) => Ok(whole(files[path].clone())),
                (Some(uri), None, _) => match embedded(uri) {
                    Some(bytes) => Ok(whole(bytes?.into())),
                    None => Err(Reading::missing(uri.as_bytes())),
                },
                (None, None, Some(start)) if index == 0 => {
                    let file = reading.source.read(path)?;
                    let range = chunk_data(&file, start).ok_or_else(|| text!("model-cut-short"));
                    range.map(|range| (file.into(), range))
                }
                (None, None, _) => Err(damaged("buffers", index)),
            });
        }
        let span = |view: &View| Span {
            buffer: view.buffer.value(),
            start: view.byte_offset.map_or(0, |offset| offset.0 as usize),
            length: view.byte_length.0 as usize,
            stride: view.byte_stride.map(|stride| stride.0).filter(|stride| *stride > 0),
        };
        Ok(Self { views: root.buffer_views.iter().map(span).collect(), loaded })
    }

    /// Returns `length` bytes of a buffer. A mistake is blamed on the buffer view `of_view`.
    pub fn bytes(
        &self,
        buffer: usize,
        start: usize,
        length: usize,
        of_view: usize,
    ) -> Result<&[u8]> {
        let wrong = || damaged("bufferViews", of_view);
        let (file, range) = self
            .loaded
            .get(buffer)
            .with_context(wrong)?
            .as_ref()
            .map_err(|cause| anyhow!(cause.clone()))?;
        file[range.clone()].get(start..).and_then(|rest| rest.get(..length)).with_context(wrong)
    }

    /// Returns a buffer view's bytes, and its stride if it has one.
    pub fn view(&self, index: Index<View>) -> Result<(&[u8], Option<usize>)> {
        let span =
            self.views.get(index.value()).with_context(|| damaged("bufferViews", index.value()))?;
        Ok((self.bytes(span.buffer, span.start, span.length, index.value())?, span.stride))
    }

    fn hold(&mut self, bytes: Vec<u8>, stride: Option<usize>) -> Span {
        let span = Span { buffer: self.loaded.len(), start: 0, length: bytes.len(), stride };
        self.loaded.push(Ok(whole(bytes.into())));
        span
    }

    /// Gives the buffer view `index` these decoded bytes, in place of its own.
    pub fn replace_view(&mut self, index: usize, bytes: Vec<u8>) {
        self.views[index] = self.hold(bytes, self.views[index].stride);
    }

    pub fn add_view(&mut self, bytes: Vec<u8>) -> Index<View> {
        let span = self.hold(bytes, None);
        self.views.push(span);
        Index::new(self.views.len() as u32 - 1)
    }
}
