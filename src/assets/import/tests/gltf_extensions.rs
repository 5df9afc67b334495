//! The extensions that change how a glTF's shapes and pictures are stored.

use draco_core::{
    DataType, EncoderBuffer, EncoderOptions, FaceIndex, GeometryAttributeType, Mesh, MeshEncoder,
    PointAttribute, PointIndex,
};
use serde_json::json;

use super::gltf_files::{FLOAT, GltfFile, triangle};
use super::*;

/// A sail of three by five metres.
const CORNERS: [[f32; 3]; 4] = [[0.0, 0.0, 0.0], [3.0, 0.0, 0.0], [3.0, 5.0, 0.0], [0.0, 5.0, 0.0]];
const INDICES: [u32; 6] = [0, 1, 2, 0, 2, 3];

fn requiring(name: &str) -> GltfFile {
    let mut file = GltfFile::new(&[[0.0; 3]; 4]).indexed(&[0; 6]);
    (file.json["extensionsUsed"], file.json["extensionsRequired"]) = (json!([name]), json!([name]));
    file
}

/// Makes the sail, compressed by meshopt. Its plain views hold only zeros.
pub(super) fn meshopt_sail() -> GltfFile {
    let mut file = requiring("EXT_meshopt_compression");
    let streams = [
        (meshopt::encode_vertex_buffer(&CORNERS).unwrap(), 12, 4, "ATTRIBUTES"),
        (meshopt::encode_index_buffer(&INDICES, 4).unwrap(), 4, 6, "TRIANGLES"),
    ];
    for (view, (bytes, stride, count, mode)) in streams.into_iter().enumerate() {
        let packed = file.view(&bytes);
        let mut packed = file.json["bufferViews"][packed].clone();
        (packed["byteStride"], packed["count"], packed["mode"]) =
            (stride.into(), count.into(), mode.into());
        file.json["bufferViews"][view]["extensions"]["EXT_meshopt_compression"] = packed;
    }
    file
}

/// Makes the sail, compressed by Draco. Its plain views hold only zeros.
pub(super) fn draco_sail() -> GltfFile {
    let (mut mesh, mut positions) = (Mesh::new(), PointAttribute::new());
    positions.init(GeometryAttributeType::Position, 3, DataType::Float32, false, 4);
    positions.buffer_mut().write(0, bytemuck::cast_slice(&CORNERS));
    mesh.add_attribute(positions);
    mesh.set_num_faces(2);
    for (face, corners) in (0..).zip(INDICES.as_chunks::<3>().0) {
        mesh.set_face(FaceIndex(face), corners.map(PointIndex));
    }
    let (mut encoder, mut stream) = (MeshEncoder::new(), EncoderBuffer::new());
    encoder.set_mesh(mesh);
    encoder.encode(&EncoderOptions::new(), &mut stream).unwrap();
    let mut file = requiring("KHR_draco_mesh_compression");
    let packed = json!({"bufferView": file.view(stream.data()), "attributes": {"POSITION": 0}});
    file.primitive()["extensions"]["KHR_draco_mesh_compression"] = packed;
    file
}

/// Makes three instances of the triangle, of which the last is twice as large.
pub(super) fn instanced() -> GltfFile {
    let mut file = triangle();
    let places =
        file.accessor(&[[0.0f32, 0.0, 1.0], [0.0, 0.0, 2.0], [0.0, 0.0, 3.0]], FLOAT, "VEC3");
    let sizes = file.accessor(&[[1.0f32; 3], [1.0; 3], [2.0; 3]], FLOAT, "VEC3");
    file.json["nodes"][0]["extensions"]["EXT_mesh_gpu_instancing"]["attributes"] =
        json!({"TRANSLATION": places, "SCALE": sizes});
    file
}

#[test]
fn compressed_shapes_come_back_whole() {
    for file in [meshopt_sail(), draco_sail()] {
        let Imported { model, warnings, .. } = load(&[("a.glb", &file.glb())]).unwrap();
        assert!(
            (areas(&model).sum::<Vec3>() - vec3(0.0, 0.0, 30.0)).norm() < 1e-2
                && warnings.is_empty()
        );
    }
}

#[test]
fn a_small_stream_that_claims_gigabytes_is_refused_before_it_is_decoded() {
    let mut file = meshopt_sail();
    file.json["bufferViews"][0]["extensions"]["EXT_meshopt_compression"]["count"] =
        400_000_000.into();
    assert!(refusal(&[("a.glb", &file.glb())]).contains("512"));
}

#[test]
fn each_instance_is_scaled_and_then_moved() {
    let model = model(instanced().glb());
    assert_eq!(area(&model), 7.5 * (1.0 + 1.0 + 4.0));
    assert_eq!(model.triangles().map(|own| own[0].z).collect::<Vec<_>>(), [1.0, 2.0, 3.0]);
}

#[test]
fn a_webp_picture_is_read() {
    let mut file = triangle();
    file.paint(
        json!({}),
        &encoded(RgbImage::from_pixel(1, 1, Rgb([9, 99, 199])), image::ImageFormat::WebP),
    );
    file.json["textures"] = json!([{"extensions": {"EXT_texture_webp": {"source": 0}}}]);
    assert_eq!(levels(&model(file.glb()).materials[0].colour_map), [9]);
}

#[test]
fn an_extension_that_is_left_out_is_named() {
    let mut file = triangle();
    file.json["extensionsUsed"] = json!(["KHR_materials_sheen", "KHR_texture_transform"]);
    let warnings = load(&[("a.glb", &file.glb())]).unwrap().warnings;
    assert!(
        matches!(&warnings[..], [only] if only.contains("KHR_materials_sheen") && !only.contains("transform")),
        "{warnings:?}"
    );
}

#[test]
fn a_material_has_one_side_unless_it_says_two() {
    for (material, is_one_sided) in [(json!({}), true), (json!({"doubleSided": true}), false)] {
        let mut file = triangle();
        file.paint(material, &png());
        assert_eq!(model(file.glb()).materials[0].is_one_sided, is_one_sided);
    }
}
