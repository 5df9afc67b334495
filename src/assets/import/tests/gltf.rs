//! glTF's shapes, against what its specification says they are.

use serde_json::json;

use super::gltf_files::{FLOAT, GltfFile, SHORT, SIGNED_BYTE, morph, rig, triangle};
use super::*;

fn corners(file: &GltfFile) -> Vec<Vec3> {
    model(file.glb()).triangles().flatten().collect()
}

#[track_caller]
fn assert_near(found: &[Vec3], expected: &[[f32; 3]]) {
    let is_near =
        |(found, expected): (&Vec3, &[f32; 3])| (found - Vec3::from(*expected)).norm() < 1e-5;
    assert!(found.len() == expected.len() && found.iter().zip(expected).all(is_near), "{found:?}");
}

#[test]
fn a_node_scales_then_turns_then_moves_and_its_parent_comes_after() {
    let (mut file, half) = (triangle(), 0.5f32.sqrt());
    file.json["nodes"] = json!([
        // The matrix is column-major: it doubles x, and moves by 10 along z.
        {"children": [1], "matrix": [2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 10, 1]},
        // A quarter turn about z takes x to y.
        {"mesh": 0, "name": "fin", "translation": [1, 0, 0], "rotation": [0, 0, half, half], "scale": [3, 1, 1]},
        {"mesh": 0, "name": "in no scene"},
    ]);
    assert_near(&corners(&file), &[[2.0, 0.0, 10.0], [2.0, 9.0, 10.0], [-8.0, 9.0, 10.0]]);
    assert_eq!(model(file.glb()).pieces[0].group, "fin");
}

#[test]
fn normals_and_winding_stay_true_under_uneven_and_mirroring_scale() {
    let mut file = GltfFile::new(&[[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]]);
    file.json["nodes"][0]["scale"] = json!([-2, 1, 4]);
    let without = model(file.glb());
    file.attribute("NORMAL", &[[3f32.sqrt().recip(); 3]; 3], FLOAT, "VEC3");
    // The plane is −x/2 + y + z/4 = 1.
    let expected: [f32; 3] = vec3(-0.5, 1.0, 0.25).normalize().into();
    for model in [without, model(file.glb())] {
        let normals =
            [model.pieces[0].mesh.vertices[0].normal, areas(&model).sum::<Vec3>().normalize()];
        assert_near(&normals, &[expected; 2]);
    }
}

#[test]
fn strips_and_fans_are_triangles_and_lines_are_not() {
    let square =
        GltfFile::new(&[[0.0, 0.0, 0.0], [3.0, 0.0, 0.0], [3.0, 5.0, 0.0], [0.0, 5.0, 0.0]]);
    let drawn = |mode: u32, indices: &[u32]| {
        let mut file = square.clone().indexed(indices);
        file.primitive()["mode"] = mode.into();
        load(&[("a.glb", &file.glb())]).map(|imported| areas(&imported.model).collect::<Vec<_>>())
    };
    for (mode, indices) in [(4, &[0, 1, 2, 0, 2, 3][..]), (5, &[0, 1, 3, 2]), (6, &[0, 1, 2, 3])] {
        assert_eq!(drawn(mode, indices).unwrap(), [Vec3::z() * 15.0; 2], "{mode}");
    }
    assert!(drawn(1, &[0, 1, 2, 3]).is_err() && drawn(4, &[0, 1, 4]).is_err());
}

#[test]
fn accessors_may_be_interleaved_and_quantised() {
    let mut file = triangle();
    let padded =
        [[9i8, -128, 0, 0, 9, 9, 9, 9], [9, 127, 0, 0, 9, 9, 9, 9], [9, 0, 127, -127, 9, 9, 9, 9]];
    let positions = file.attribute("POSITION", &padded, SIGNED_BYTE, "VEC3");
    (positions["normalized"], positions["byteOffset"]) = (true.into(), 1.into());
    file.json["bufferViews"][1]["byteStride"] = 8.into();
    file.json["extensionsRequired"] = json!(["KHR_mesh_quantization"]);
    // Linear 0.214 is half way in sRGB.
    file.attribute("COLOR_0", &[[65_535u16, 14_027, 0, 0]; 3], SHORT, "VEC4")["normalized"] =
        true.into();
    assert_near(&corners(&file), &[[-1.0, 0.0, 0.0], [1.0, 0.0, 0.0], [0.0, 1.0, -1.0]]);
    assert_near(&model(file.glb()).pieces[0].colours, &[[1.0, 0.5, 0.0]; 3]);
}

#[test]
fn a_rigged_mesh_is_morphed_and_then_follows_its_joint_and_not_its_node() {
    let mut file = triangle();
    file.json["nodes"][0]["translation"] = json!([100, 0, 0]);
    rig(
        &mut file,
        json!({"scale": [1, 2, 1]}),
        glm::translation(&vec3(0.0f32, -1.0, 0.0)).as_slice().try_into().unwrap(),
    );
    morph(&mut file, 0.5);
    assert_near(&corners(&file), &[[0.0, -2.0, 0.0], [3.0, -2.0, 0.0], [3.0, 10.0, 0.0]]);
}

#[test]
fn a_node_far_from_the_origin_keeps_its_shape() {
    let mut file = triangle();
    file.json["nodes"][0] =
        json!({"mesh": 0, "translation": [6_000_000, 0, 0], "scale": [0.01, 0.01, 0.01]});
    let far = model(file.glb());
    assert!((area(&far) - 7.5e-4).abs() < 1e-8 && (far.origin.x - 6e6).abs() < 0.1);
}

#[test]
fn a_buffer_is_a_file_or_embedded_and_never_a_url() {
    let file = GltfFile::new(&[[0.0, 0.0, 0.0], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0]]);
    let embedded =
        "data:application/octet-stream;base64,AAAAAAAAAAAAAAAAAACAPwAAAAAAAAAAAAAAAAAAgD8AAAAA";
    for (uri, stored) in
        [(embedded, "none"), ("data/h%C3%A9lice.bin", "data/hélice.bin"), ("scene.bin", "a.bin")]
    {
        let json = ["\u{feff}".as_bytes(), &file.gltf(uri)].concat();
        assert_eq!(area(&load(&[("a.gltf", &json), (stored, &file.binary)]).unwrap().model), 0.5);
    }
    assert!(refusal(&[("a.gltf", &file.gltf("https://example.invalid/b.bin"))]).contains("URL"));
    assert!(refusal(&[("a.gltf", &file.gltf("b.bin"))]).contains("\"b.bin\" is missing"));
}

#[test]
fn what_cannot_be_read_is_named() {
    for (key, value, cause) in [
        ("extensionsRequired", json!(["KHR_gaussian_splatting"]), "KHR_gaussian_splatting"),
        ("asset", json!({"version": "1.0"}), "gltf-pipeline"),
        ("asset", json!({"version": "1.0"}), "glTF 1.0"),
        ("bufferViews", json!([{"buffer": 0, "byteLength": 35}]), "accessors[0]"),
        ("nodes", json!([{"mesh": 7}]), "meshes[7]"),
    ] {
        let mut file = triangle();
        file.json[key] = value;
        assert!(refusal(&[("a.glb", &file.glb())]).contains(cause), "{cause}");
    }
    let whole = triangle().glb();
    assert!(refusal(&[("a.glb", &whole[..whole.len() - 4])]).contains("cut short"));
}
