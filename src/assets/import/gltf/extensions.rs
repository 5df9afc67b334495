//! What the JSON says that gltf-json does not keep: compression, instancing, and which nodes an animation turns.

use std::collections::{BTreeMap, HashMap};

use anyhow::{Context, Result, ensure};
use gltf_json::{Accessor, Index};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::damaged;
use crate::assets::import::text::shortened;
use crate::language::text;

const MESHOPT: [&str; 2] = ["EXT_meshopt_compression", "KHR_meshopt_compression"];
const DRACO: &str = "KHR_draco_mesh_compression";
const INSTANCING: &str = "EXT_mesh_gpu_instancing";
const WEBP: &str = "EXT_texture_webp";
/// The other extensions that are read, or that hold nothing which could be seen.
const UNDERSTOOD: [&str; 8] = [
    "KHR_materials_emissive_strength",
    "KHR_materials_pbrSpecularGlossiness",
    "KHR_materials_transmission",
    "KHR_materials_unlit",
    "KHR_mesh_quantization",
    "KHR_texture_transform",
    "KHR_xmp",
    "KHR_xmp_json_ld",
];
/// The prefixes of the extensions without which a model still has its shape, so that it is read even if it requires them.
const DISPENSABLE: [&str; 6] = [
    "KHR_materials_",
    "KHR_texture_",
    "EXT_texture_",
    "MSFT_texture_",
    "KHR_lights_",
    "KHR_animation_",
];

/// A buffer view that meshopt has compressed.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct PackedView {
    pub buffer: usize,
    #[serde(default)]
    pub byte_offset: usize,
    pub byte_length: usize,
    pub byte_stride: usize,
    pub count: usize,
    pub mode: String,
    #[serde(default)]
    pub filter: String,
}

/// A primitive that Draco has compressed.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct PackedPrimitive {
    pub buffer_view: Index<gltf_json::buffer::View>,
    /// Draco's id of each attribute, by glTF's name for it.
    pub attributes: BTreeMap<String, u32>,
}

/// The accessors that place each instance of a node's mesh.
#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "UPPERCASE")]
pub(super) struct Instances {
    pub translation: Option<Index<Accessor>>,
    pub rotation: Option<Index<Accessor>>,
    pub scale: Option<Index<Accessor>>,
}

#[derive(Default)]
pub(super) struct Extensions {
    /// The compressed views, by their index.
    pub views: Vec<(usize, PackedView)>,
    /// The compressed primitives, by the index of their mesh and their own.
    pub primitives: Vec<((usize, usize), PackedPrimitive)>,
    /// The instances of each node that has any.
    pub instances: HashMap<usize, Instances>,
    /// The accessor of the rotations that an animation gives each node.
    pub turns: HashMap<usize, Index<Accessor>>,
    /// The names of the extensions that the file uses and the game leaves out.
    pub left_out: Vec<String>,
}

fn items(list: &Value) -> impl Iterator<Item = (usize, &Value)> {
    list.as_array().into_iter().flatten().enumerate()
}

fn is_read(name: &str) -> bool {
    UNDERSTOOD.contains(&name)
        || MESHOPT.contains(&name)
        || [DRACO, INSTANCING, WEBP].contains(&name)
}

/// Parses a part of entry `index` of the list `what`, unless it is absent.
fn parsed<T: DeserializeOwned>(part: &Value, what: &str, index: usize) -> Result<Option<T>> {
    Option::deserialize(part).with_context(|| damaged(what, index))
}

impl Extensions {
    /// Reads the extensions of `document`, and points each texture that has only a WebP picture at that.
    pub fn take(document: &mut Value) -> Result<Self> {
        let names = |list: &str| {
            items(&document[list])
                .filter_map(|(_, name)| name.as_str())
                .map(shortened)
                .collect::<Vec<_>>()
        };
        for name in names("extensionsRequired") {
            let is_harmless =
                is_read(&name) || DISPENSABLE.iter().any(|start| name.starts_with(start));
            ensure!(is_harmless, text!("model-gltf-extension", name = name));
        }
        let mut own = Self { left_out: names("extensionsUsed"), ..Self::default() };
        own.left_out.retain(|name| !is_read(name));
        for (index, view) in items(&document["bufferViews"]) {
            for name in MESHOPT {
                own.views.extend(
                    parsed(&view["extensions"][name], "bufferViews", index)?
                        .map(|packed| (index, packed)),
                );
            }
        }
        for (mesh, entry) in items(&document["meshes"]) {
            for (index, primitive) in items(&entry["primitives"]) {
                own.primitives.extend(
                    parsed(&primitive["extensions"][DRACO], "meshes", mesh)?
                        .map(|packed| ((mesh, index), packed)),
                );
            }
        }
        for (index, node) in items(&document["nodes"]) {
            own.instances.extend(
                parsed(&node["extensions"][INSTANCING]["attributes"], "nodes", index)?
                    .map(|all| (index, all)),
            );
        }
        // An animation is never shown, so a damaged one is passed over.
        for (_, animation) in items(&document["animations"]) {
            let turning = items(&animation["channels"])
                .filter(|(_, channel)| channel["target"]["path"] == "rotation");
            own.turns.extend(turning.filter_map(|(_, channel)| {
                let output =
                    &animation["samplers"][channel["sampler"].as_u64()? as usize]["output"];
                Some((
                    channel["target"]["node"].as_u64()? as usize,
                    Index::deserialize(output).ok()?,
                ))
            }));
        }
        let textures =
            document.get_mut("textures").and_then(Value::as_array_mut).into_iter().flatten();
        for texture in textures.filter_map(Value::as_object_mut) {
            let webp = texture.get("extensions").and_then(|all| all[WEBP].get("source")).cloned();
            webp.map(|source| texture.entry("source").or_insert(source));
        }
        Ok(own)
    }
}
