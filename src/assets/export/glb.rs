//! Writes models, a camera and lights as one binary glTF 2.0 file.

use std::collections::{BTreeMap, BTreeSet};
use std::f32::consts::PI;

use anyhow::{Context, Result};
use bytemuck::Pod;
use image::{DynamicImage, ImageFormat, Rgba, RgbaImage, imageops};
use serde_json::{Value, json};

use super::MARK;
use crate::assets::model::{Finish, Kind, Material, Model, Piece, Wrap};
use crate::assets::picture;
use crate::assets::texture::Map;
use crate::geometry::math::{Mat4, UP, Vec3, glm, unit_or};

/// The lumens in a watt, by which glTF's photometric units follow from radiometric ones.
const LUMENS_PER_WATT: f32 = 683.0;
const FLOAT: u32 = 5126;
const UNSIGNED_INT: u32 = 5125;
const VERTICES: u32 = 34962;
const INDICES: u32 = 34963;

/// A piece's triangles, once they are in the file. Several meshes may share them.
#[derive(Clone)]
pub(crate) struct Geometry {
    attributes: Value,
    indices: usize,
    material: usize,
}

#[derive(Default)]
pub(crate) struct Glb {
    /// The document's arrays, by their names.
    lists: BTreeMap<&'static str, Vec<Value>>,
    lights: Vec<Value>,
    binary: Vec<u8>,
    /// The index of each texture, by a key of what it shows.
    textures: BTreeMap<String, usize>,
    /// The index of each material, by its JSON.
    materials: BTreeMap<String, usize>,
    extensions: BTreeSet<&'static str>,
}

/// Returns the picture of `host`, or a white one, with a grey map in each of some channels.
fn packed(host: Option<&Map>, greys: &[(usize, Option<RgbaImage>)]) -> Result<Vec<u8>> {
    let host = host.map_or(Ok(RgbaImage::from_pixel(1, 1, Rgba([255; 4]))), Map::pixels)?;
    let sizes = greys.iter().flat_map(|(_, grey)| grey).map(RgbaImage::dimensions);
    let (width, height) = sizes.fold(host.dimensions(), Ord::max);
    let mut picture = imageops::resize(&host, width, height, imageops::Triangle);
    for (channel, grey) in
        greys.iter().filter_map(|(channel, grey)| Some((*channel, grey.as_ref()?)))
    {
        let grey = imageops::resize(grey, width, height, imageops::Triangle);
        picture
            .pixels_mut()
            .zip(grey.pixels())
            .for_each(|(texel, level)| texel[channel] = level[0]);
    }
    picture::encode(&DynamicImage::from(picture), ImageFormat::Png)
}

/// Returns a map's own file if glTF allows its format, and otherwise a PNG.
fn file_of(map: &Map) -> Result<Vec<u8>> {
    let file = map.file()?;
    let is_allowed = matches!(image::guess_format(&file), Ok(ImageFormat::Png | ImageFormat::Jpeg));
    if is_allowed { Ok(file.into_owned()) } else { packed(Some(map), &[]) }
}

impl Glb {
    fn push(&mut self, list: &'static str, item: Value) -> usize {
        let list = self.lists.entry(list).or_default();
        list.push(item);
        list.len() - 1
    }

    fn view(&mut self, bytes: &[u8], target: Option<u32>) -> usize {
        let mut view =
            json!({"buffer": 0, "byteOffset": self.binary.len(), "byteLength": bytes.len()});
        target.inspect(|target| view["target"] = json!(target));
        self.binary.extend_from_slice(bytes);
        self.binary.resize(self.binary.len().next_multiple_of(4), 0);
        self.push("bufferViews", view)
    }

    fn accessor<T: Pod>(&mut self, items: &[T], kind: &str, bounds: Option<[Vec3; 2]>) -> usize {
        let (scalar, target) =
            if kind == "SCALAR" { (UNSIGNED_INT, INDICES) } else { (FLOAT, VERTICES) };
        let view = self.view(bytemuck::cast_slice(items), Some(target));
        let mut accessor = json!({"bufferView": view, "componentType": scalar, "count": items.len(), "type": kind});
        bounds.inspect(|[min, max]| (accessor["min"], accessor["max"]) = (json!(min), json!(max)));
        self.push("accessors", accessor)
    }

    /// Returns a reference to the texture that is made of `maps`, or null if there are none.
    fn texture(
        &mut self,
        role: &str,
        maps: &[&Option<Map>],
        wrap: [Wrap; 2],
        file: impl FnOnce() -> Result<Vec<u8>>,
    ) -> Result<Value> {
        if maps.iter().all(|map| map.is_none()) {
            return Ok(Value::Null);
        }
        let key = format!(
            "{role} {wrap:?} {:?}",
            maps.iter().map(|map| map.as_ref().map(Map::key)).collect::<Vec<_>>()
        );
        if !self.textures.contains_key(&key) {
            let file = file()?;
            let image = json!({"bufferView": self.view(&file, None), "mimeType": image::guess_format(&file)?.to_mime_type()});
            let [along_u, along_v] = wrap.map(|wrap| [10497, 33071, 33648][wrap as usize]);
            let sampler = self.push("samplers", json!({"wrapS": along_u, "wrapT": along_v}));
            let texture = json!({"source": self.push("images", image), "sampler": sampler});
            let index = self.push("textures", texture);
            self.textures.insert(key.clone(), index);
        }
        Ok(json!({"index": self.textures[&key]}))
    }

    fn material(&mut self, material: &Material, tint: Vec3, is_two_sided: bool) -> Result<usize> {
        let Material {
            colour_map,
            normal_map,
            roughness_map,
            metal_map,
            glow_map,
            opacity_map,
            wrap,
            ..
        } = material;
        let read = |map: &Option<Map>, texels: fn(&Map) -> Result<RgbaImage>| {
            map.as_ref().map(texels).transpose()
        };
        let whole = |map: &Option<Map>| file_of(map.as_ref().context("no map")?);
        let colour =
            self.texture("colour", &[colour_map, opacity_map], *wrap, || match opacity_map {
                Some(_) => packed(colour_map.as_ref(), &[(3, read(opacity_map, Map::opacities)?)]),
                None => whole(colour_map),
            })?;
        let surface =
            self.texture("surface", &[roughness_map, metal_map], *wrap, || match metal_map {
                None if !matches!(material.finish, Finish::Microfacet { metal: true, .. }) => {
                    whole(roughness_map)
                }
                _ => packed(
                    None,
                    &[(1, read(roughness_map, Map::pixels)?), (2, read(metal_map, Map::pixels)?)],
                ),
            })?;
        let strength = material.emission.max().max(1.0);
        let mut entry = json!({
            "name": material.name,
            "pbrMetallicRoughness": {
                "baseColorFactor": material.colour.component_mul(&tint).push(material.opacity).map(|share| share.clamp(0.0, 1.0)),
                "baseColorTexture": colour,
                "metallicFactor": u8::from(matches!(material.finish, Finish::Microfacet { metal: true, .. })),
                "roughnessFactor": material.finish.roughness().clamp(0.0, 1.0),
                "metallicRoughnessTexture": surface,
            },
            "normalTexture": self.texture("normal", &[normal_map], *wrap, || whole(normal_map))?,
            "emissiveFactor": material.emission / strength,
            "emissiveTexture": self.texture("glow", &[glow_map], *wrap, || whole(glow_map))?,
            "alphaMode": match material.kind() { Kind::Glass => "BLEND", Kind::CutOut => "MASK", _ => "OPAQUE" },
            "doubleSided": !material.is_one_sided && (is_two_sided || material.kind() != Kind::Solid),
        });
        if strength > 1.0 {
            self.extensions.insert("KHR_materials_emissive_strength");
            entry["extensions"] =
                json!({"KHR_materials_emissive_strength": {"emissiveStrength": strength}});
        }
        let (entry, next) = (without_nulls(entry), self.materials.len());
        let index = *self.materials.entry(entry.to_string()).or_insert(next);
        Ok(if index == next { self.push("materials", entry) } else { index })
    }

    /// Adds the triangles of `piece`, unless it has none.
    pub fn geometry(&mut self, piece: &Piece) -> Option<Geometry> {
        let (mesh, bounds) = (&piece.mesh, piece.mesh.bounds());
        mesh.indices.first()?;
        let positions: Vec<Vec3> = mesh.vertices.iter().map(|vertex| vertex.position).collect();
        let normals: Vec<Vec3> =
            mesh.vertices.iter().map(|vertex| unit_or(vertex.normal, UP)).collect();
        // In glTF, v grows downward in the image.
        let uvs: Vec<[f32; 2]> =
            mesh.vertices.iter().map(|vertex| [vertex.uv.x, 1.0 - vertex.uv.y]).collect();
        let mut attributes = json!({
            "POSITION": self.accessor(&positions, "VEC3", Some([bounds.min, bounds.max])),
            "NORMAL": self.accessor(&normals, "VEC3", None),
            "TEXCOORD_0": self.accessor(&uvs, "VEC2", None),
        });
        if !piece.colours.is_empty() {
            let colour =
                |vertex: usize| piece.light_colour(vertex).map(|share| share.clamp(0.0, 1.0));
            let colours: Vec<Vec3> = (0..positions.len()).map(colour).collect();
            attributes["COLOR_0"] = json!(self.accessor(&colours, "VEC3", None));
        }
        Some(Geometry {
            attributes,
            indices: self.accessor(&mesh.indices, "SCALAR", None),
            material: piece.material,
        })
    }

    /// Adds a mesh of `geometries`, which are pieces of `model`, with its colours multiplied by `tint`. Returns its index.
    pub fn mesh(
        &mut self,
        model: &Model,
        geometries: &[Geometry],
        tint: Vec3,
        is_two_sided: bool,
    ) -> Result<usize> {
        let mut primitives = Vec::new();
        for Geometry { attributes, indices, material } in geometries {
            let material = self.material(&model.materials[*material], tint, is_two_sided)?;
            primitives
                .push(json!({"attributes": attributes, "indices": indices, "material": material}));
        }
        Ok(self.push("meshes", json!({"primitives": primitives})))
    }

    fn node(&mut self, name: &str, placing: &Mat4, mut node: Value) {
        node["name"] = json!(name);
        if *placing != Mat4::identity() {
            node["matrix"] = json!(placing);
        }
        self.push("nodes", node);
    }

    pub fn place(&mut self, name: &str, mesh: usize, placing: &Mat4) {
        self.node(name, placing, json!({"mesh": mesh}));
    }

    /// Adds a camera that looks along the -z of `placing`. Its `field_of_view` is vertical, in radians.
    pub fn camera(&mut self, placing: &Mat4, field_of_view: f32, aspect: f32, near: f32) {
        let lens =
            json!({"yfov": field_of_view, "aspectRatio": aspect, "znear": near, "zfar": 1e4});
        let camera = self.push("cameras", json!({"type": "perspective", "perspective": lens}));
        self.node("camera", placing, json!({"camera": camera}));
    }

    /// Adds a light of a `kind` of KHR_lights_punctual. A matt white surface that faces it, a metre off, shows its `colour`.
    pub fn light(&mut self, name: &str, kind: &str, placing: &Mat4, colour: Vec3) {
        let peak = colour.max().max(f32::EPSILON);
        self.extensions.insert("KHR_lights_punctual");
        self.lights.push(json!({"name": name, "type": kind, "color": colour / peak, "intensity": peak * PI * LUMENS_PER_WATT}));
        self.node(
            name,
            placing,
            json!({"extensions": {"KHR_lights_punctual": {"light": self.lights.len() - 1}}}),
        );
    }

    /// Returns the file. `extras` go with its scene.
    pub fn finish(mut self, extras: Value) -> Result<Vec<u8>> {
        let nodes: Vec<usize> = (0..self.lists.get("nodes").map_or(0, Vec::len)).collect();
        self.push("scenes", without_nulls(json!({"nodes": nodes, "extras": extras})));
        self.push("buffers", json!({"byteLength": self.binary.len()}));
        let mut document = json!(self.lists);
        document["scene"] = json!(0);
        if !self.extensions.is_empty() {
            document["extensionsUsed"] = json!(self.extensions);
        }
        if !self.lights.is_empty() {
            document["extensions"] = json!({"KHR_lights_punctual": {"lights": self.lights}});
        }
        // The asset goes first, so that the mark lies at the head of the file.
        let asset = json!({"version": "2.0", "generator": MARK});
        let mut text = format!(r#"{{"asset":{asset},{}"#, &document.to_string()[1..]).into_bytes();
        text.resize(text.len().next_multiple_of(4), b' ');
        let word = |size: usize| {
            u32::try_from(size).map(u32::to_le_bytes).context("a GLB file holds 4 GB at most")
        };
        let (whole, text_size, binary_size) = (
            word(28 + text.len() + self.binary.len())?,
            word(text.len())?,
            word(self.binary.len())?,
        );
        Ok([
            &b"glTF"[..],
            &word(2)?,
            &whole,
            &text_size,
            b"JSON",
            &text,
            &binary_size,
            b"BIN\0",
            &self.binary,
        ]
        .concat())
    }
}

/// Returns the file of a model, with a node for each of its groups.
pub(super) fn of_model(model: &Model) -> Result<Vec<u8>> {
    let (mut glb, mut groups) = (Glb::default(), BTreeMap::<&str, Vec<Geometry>>::new());
    for piece in &model.pieces {
        glb.geometry(piece)
            .into_iter()
            .for_each(|own| groups.entry(&piece.group).or_default().push(own));
    }
    for (group, geometries) in groups {
        let mesh = glb.mesh(model, &geometries, Vec3::repeat(1.0), true)?;
        glb.place(group, mesh, &glm::translation(&model.origin.cast()));
    }
    glb.finish(Value::Null)
}

fn without_nulls(value: Value) -> Value {
    let Value::Object(members) = value else { return value };
    members
        .into_iter()
        .filter(|(_, member)| !member.is_null())
        .map(|(name, member)| (name, without_nulls(member)))
        .collect()
}
