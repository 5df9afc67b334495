//! The JSON of a glTF or a GLB, which is measured before it is parsed.

use std::ops::Range;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use gltf_json::Root;
use serde_json::{Value, json};

use super::extensions::Extensions;
use crate::assets::import::limits::{
    MAX_JSON_BYTES, MAX_JSON_DEPTH, MAX_JSON_OBJECTS, MAX_JSON_VALUES, MAX_NODES,
};
use crate::assets::import::source::Source;
use crate::assets::import::text::{name, shortened};
use crate::assets::text::decode_if_marked;
use crate::language::text;

/// The length of a GLB's header and its first chunk's header together.
const GLB_START_BYTES: usize = 20;

pub(super) struct Document {
    pub root: Root,
    pub extensions: Extensions,
    /// The offset of the chunk after the JSON, if the file is a GLB.
    pub binary_chunk: Option<usize>,
}

fn word_at(bytes: &[u8], at: usize) -> Option<usize> {
    Some(u32::from_le_bytes(*bytes.get(at..)?.first_chunk()?) as usize)
}

/// Returns the range of the data in the binary chunk that begins at `start`.
pub(super) fn chunk_data(file: &[u8], start: usize) -> Option<Range<usize>> {
    let range = start + 8..start + 8 + word_at(file, start)?;
    (range.end <= file.len() && &file[start + 4..start + 8] == b"BIN\0").then_some(range)
}

impl Document {
    pub fn read(source: &mut Source, path: &Path) -> Result<Self> {
        let check_size = |bytes: u64| {
            ensure!(
                bytes <= MAX_JSON_BYTES,
                text!("model-gltf-json-large", most = MAX_JSON_BYTES >> 20)
            );
            Ok(())
        };
        let head = source.head(path, GLB_START_BYTES as u64)?;
        if !head.starts_with(b"glTF") {
            check_size(source.size(path)?)?;
            let json = decode_if_marked(source.read(path)?);
            return parse(&json, None);
        }
        let (Some(version), Some(length)) = (word_at(&head, 4), word_at(&head, 12)) else {
            bail!(text!("model-cut-short"));
        };
        ensure!(version == 2, text!("model-gltf-version", version = version.to_string()));
        let end = GLB_START_BYTES + length;
        ensure!(end as u64 <= source.size(path)?, text!("model-cut-short"));
        check_size(length as u64)?;
        let start = source.head(path, end as u64)?;
        let json = start.get(GLB_START_BYTES..).unwrap_or_default();
        parse(json, Some(end))
    }
}

/// Checks the JSON's objects, values and depth against the limits. Once parsed, one byte of JSON may take hundreds.
fn check_extent(mut json: &[u8]) -> Result<()> {
    let (mut objects, mut values, mut depth) = (0, 0, 0usize);
    while let Some((byte, rest)) = json.split_first() {
        json = rest;
        match byte {
            b'"' => {
                while let Some(at) = memchr::memchr2(b'"', b'\\', json) {
                    let is_end = json[at] == b'"';
                    json = json.get(at + if is_end { 1 } else { 2 }..).unwrap_or_default();
                    if is_end {
                        break;
                    }
                }
            }
            b'{' | b'[' => {
                (objects, values, depth) =
                    (objects + usize::from(*byte == b'{'), values + 1, depth + 1);
                ensure!(
                    depth <= MAX_JSON_DEPTH,
                    text!("model-gltf-json-deep", most = MAX_JSON_DEPTH)
                );
                ensure!(
                    objects <= MAX_JSON_OBJECTS,
                    text!("model-gltf-objects", most = MAX_JSON_OBJECTS)
                );
            }
            b'}' | b']' => depth = depth.saturating_sub(1),
            b',' => values += 1,
            _ => {}
        }
        ensure!(values <= MAX_JSON_VALUES, text!("model-gltf-values", most = MAX_JSON_VALUES));
    }
    Ok(())
}

fn parse(json: &[u8], binary_chunk: Option<usize>) -> Result<Document> {
    check_extent(json)?;
    // Exporters put a byte-order mark before the JSON, zeros after it, and legacy letters into its names.
    let json = name(json);
    let json = json.trim_start_matches('\u{feff}').trim_end_matches('\0');
    let mut value: Value =
        serde_json::from_str(json).with_context(|| text!("model-gltf-unreadable"))?;
    let version = match &value["asset"]["version"] {
        Value::Null => bail!(text!("model-gltf-unreadable")),
        Value::String(version) => version.clone(),
        other => other.to_string(),
    };
    ensure!(version.starts_with('2'), text!("model-gltf-version", version = shortened(&version)));
    let nodes = value["nodes"].as_array().map_or(0, Vec::len);
    ensure!(nodes <= MAX_NODES, text!("model-gltf-nodes", most = MAX_NODES));

    let extensions = Extensions::take(&mut value)?;
    // These parts are never shown, so they need not be valid.
    for unused in ["animations", "cameras", "extensions"] {
        value.as_object_mut().and_then(|root| root.remove(unused));
    }
    // The specification lets a scene be empty, and gltf-json does not.
    let scenes = value.get_mut("scenes").and_then(Value::as_array_mut).into_iter().flatten();
    for scene in scenes.filter_map(Value::as_object_mut) {
        scene.entry("nodes").or_insert(json!([]));
    }
    let root = serde_json::from_value(value).with_context(|| text!("model-gltf-unreadable"))?;
    Ok(Document { root, extensions, binary_chunk })
}
