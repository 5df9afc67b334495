//! Writes glTF files, byte for byte as the specification lays them out.

use serde_json::{Value, json};

/// glTF's code for a component type, as are the constants below.
pub(super) const SIGNED_BYTE: u32 = 5120;
pub(super) const BYTE: u32 = 5121;
pub(super) const SHORT: u32 = 5123;
const WORD: u32 = 5125;
pub(super) const FLOAT: u32 = 5126;

#[derive(Clone)]
pub(crate) struct GltfFile {
    pub json: Value,
    pub binary: Vec<u8>,
}

impl GltfFile {
    /// Makes a file of one node with one primitive.
    pub fn new(positions: &[[f32; 3]]) -> Self {
        let json = json!({
            "asset": {"version": "2.0"},
            "scene": 0,
            "scenes": [{"nodes": [0]}, {"name": "empty"}],
            "nodes": [{"mesh": 0}],
            "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
            "accessors": [],
            "bufferViews": [],
        });
        let mut file = Self { json, binary: Vec::new() };
        file.accessor(positions, FLOAT, "VEC3");
        file
    }

    pub fn indexed(mut self, indices: &[u32]) -> Self {
        self.primitive()["indices"] = self.accessor(indices, WORD, "SCALAR").into();
        self
    }

    fn push(&mut self, list: &str, item: Value) -> usize {
        let list = self.json[list].as_array_mut().unwrap();
        list.push(item);
        list.len() - 1
    }

    pub(super) fn view(&mut self, bytes: &[u8]) -> usize {
        let view = json!({"buffer": 0, "byteOffset": self.binary.len(), "byteLength": bytes.len()});
        self.binary.extend(bytes);
        self.binary.resize(self.binary.len().next_multiple_of(4), 0);
        self.json["buffers"] = json!([{"byteLength": self.binary.len()}]);
        self.push("bufferViews", view)
    }

    pub(super) fn accessor<T: bytemuck::Pod>(
        &mut self,
        elements: &[T],
        kind: u32,
        shape: &str,
    ) -> usize {
        let view = self.view(bytemuck::cast_slice(elements));
        self.push("accessors", json!({"bufferView": view, "componentType": kind, "count": elements.len(), "type": shape}))
    }

    pub(super) fn primitive(&mut self) -> &mut Value {
        &mut self.json["meshes"][0]["primitives"][0]
    }

    pub(super) fn attribute<T: bytemuck::Pod>(
        &mut self,
        name: &str,
        elements: &[T],
        kind: u32,
        shape: &str,
    ) -> &mut Value {
        let index = self.accessor(elements, kind, shape);
        self.primitive()["attributes"][name] = index.into();
        &mut self.json["accessors"][index]
    }

    /// Gives a triangle `material`, with `picture` as texture 0 and as its base colour.
    pub(super) fn paint(&mut self, mut material: Value, picture: &[u8]) {
        self.attribute("TEXCOORD_0", &[[0.0f32, 0.0], [1.0, 0.0], [1.0, 1.0]], FLOAT, "VEC2");
        material["pbrMetallicRoughness"]["baseColorTexture"]["index"] = 0.into();
        self.json["images"] = json!([{"bufferView": self.view(picture), "mimeType": "image/png"}]);
        (self.json["textures"], self.json["materials"]) =
            (json!([{"source": 0}]), json!([material]));
        self.primitive()["material"] = 0.into();
    }

    pub fn glb(&self) -> Vec<u8> {
        let mut json = self.json.to_string().into_bytes();
        json.resize(json.len().next_multiple_of(4), b' ');
        let word = |value: usize| (value as u32).to_le_bytes();
        let length = word(28 + json.len() + self.binary.len());
        let first = [*b"glTF", word(2), length, word(json.len()), *b"JSON"].concat();
        [first, json, [word(self.binary.len()), *b"BIN\0"].concat(), self.binary.clone()].concat()
    }

    /// Returns the JSON alone, with its buffer at `uri`.
    pub(super) fn gltf(&self, uri: &str) -> Vec<u8> {
        let mut json = self.json.clone();
        json["buffers"][0]["uri"] = uri.into();
        json.to_string().into_bytes()
    }
}

/// Makes half of the sail, with an area of 7.5.
pub(super) fn triangle() -> GltfFile {
    GltfFile::new(&[[0.0, 0.0, 0.0], [3.0, 0.0, 0.0], [3.0, 5.0, 0.0]])
}

/// Adds one joint that carries the whole triangle.
pub(super) fn rig(file: &mut GltfFile, joint: Value, inverse_bind: [f32; 16]) {
    file.attribute("JOINTS_0", &[[0u8; 4]; 3], BYTE, "VEC4");
    file.attribute("WEIGHTS_0", &[[255u8, 0, 0, 0]; 3], BYTE, "VEC4")["normalized"] = true.into();
    let (binds, joint) = (file.accessor(&[inverse_bind], FLOAT, "MAT4"), file.push("nodes", joint));
    file.json["skins"] = json!([{"joints": [joint], "inverseBindMatrices": binds}]);
    file.json["nodes"][0]["skin"] = 0.into();
    file.json["scenes"][0]["nodes"] = json!([0, joint]);
}

/// Moves the last corner up by 2 at a weight of 1, through a sparse accessor with no view.
pub(super) fn morph(file: &mut GltfFile, weight: f32) {
    let indices = json!({"bufferView": file.view(&[2]), "componentType": BYTE});
    let values = json!({"bufferView": file.view(bytemuck::bytes_of(&[0.0f32, 2.0, 0.0]))});
    let sparse = json!({"count": 1, "indices": indices, "values": values});
    let target = file.push(
        "accessors",
        json!({"componentType": FLOAT, "count": 3, "type": "VEC3", "sparse": sparse}),
    );
    file.primitive()["targets"] = json!([{"POSITION": target}]);
    file.json["meshes"][0]["weights"] = json!([weight]);
}

/// Makes a triangle that uses a little of every feature that the importer reads.
pub(super) fn everything() -> GltfFile {
    let mut file = triangle().indexed(&[0, 1, 2]);
    file.attribute("NORMAL", &[[0.0f32, 0.0, 1.0]; 3], FLOAT, "VEC3");
    file.attribute("COLOR_0", &[[0.5f32; 3]; 3], FLOAT, "VEC3");
    let transform = json!({"KHR_texture_transform": {"rotation": 1, "scale": [2, 2]}});
    let material = json!({
        "alphaMode": "BLEND",
        "alphaCutoff": 0.5,
        "emissiveFactor": [1, 1, 0],
        "extensions": {"KHR_materials_transmission": {"transmissionFactor": 0.5}},
        "pbrMetallicRoughness": {"baseColorFactor": [1, 1, 1, 1], "baseColorTexture": {"extensions": transform}},
    });
    file.paint(material, &super::png());
    let joint =
        json!({"mesh": 0, "translation": [1, 2, 3], "rotation": [0, 1, 0, 0], "scale": [1, 2, 1]});
    rig(&mut file, joint, std::array::from_fn(|at| f32::from(at % 5 == 0)));
    morph(&mut file, 0.5);
    file.primitive()["mode"] = 4.into();
    file.json["bufferViews"][0]["byteStride"] = 12.into();
    file
}
