//! glTF's materials, against what its specification says they are.

use serde_json::{Value, json};

use super::gltf_files::{GltfFile, triangle};
use super::*;

const PICTURE: [[u8; 4]; 3] = [[10, 20, 255, 0], [40, 50, 0, 128], [70, 80, 0, 255]];

fn painted(material: Value) -> GltfFile {
    let mut file = triangle();
    file.paint(material, &strip_png(&PICTURE));
    file
}

/// Returns the material as it is read, and as it is read again after an export.
fn both(material: Value) -> [Material; 2] {
    let first = model(painted(material).glb());
    [first.materials[0].clone(), exported_and_read_again(&first).materials.remove(0)]
}

#[test]
fn factors_and_channels_are_read_and_exported() {
    let material = json!({
        "pbrMetallicRoughness": {"baseColorFactor": [1, 0.5, 0, 0.1], "roughnessFactor": 0.5, "metallicRoughnessTexture": {"index": 0}},
        "emissiveFactor": [0, 1, 0],
        "emissiveTexture": {"index": 0},
        "extensions": {"KHR_materials_emissive_strength": {"emissiveStrength": 3}},
    });
    assert_eq!(load(&[("a.glb", &painted(material.clone()).glb())]).unwrap().textures, 1);
    for paint in both(material) {
        assert_eq!((paint.colour, paint.emission), (vec3(1.0, 0.5, 0.0), Vec3::y() * 3.0));
        assert_eq!(paint.finish, Finish::Microfacet { roughness: 0.5, metal: true });
        let maps = [&paint.colour_map, &paint.glow_map, &paint.roughness_map, &paint.metal_map];
        assert_eq!(maps.map(levels), [[10, 40, 70], [10, 40, 70], [20, 50, 80], [255, 0, 0]]);
        // Unless alphaMode says so, alpha means nothing.
        assert_eq!(paint.kind(), Kind::Solid);
    }
}

#[test]
fn each_alpha_mode_gives_its_opacities() {
    let faint = json!({"baseColorFactor": [1, 1, 1, 0.75]});
    let glass = json!({"KHR_materials_transmission": {"transmissionFactor": 1}});
    for (material, opacity, expected) in [
        (json!({"alphaMode": "MASK"}), 1.0, [0, 255, 255]),
        (json!({"alphaMode": "MASK", "alphaCutoff": 0.51}), 1.0, [0, 0, 255]),
        (json!({"alphaMode": "MASK", "pbrMetallicRoughness": faint}), 1.0, [0, 0, 255]),
        (json!({"alphaMode": "BLEND", "pbrMetallicRoughness": faint}), 0.75, [0, 128, 255]),
        (json!({"alphaMode": "BLEND", "extensions": glass}), 0.25, [0, 128, 255]),
    ] {
        for paint in both(material.clone()) {
            let texels = paint.opacity_map.unwrap().opacities().unwrap();
            let found = [1, 3, 5].map(|sixth| texels[(texels.width() * sixth / 6, 0)][0]);
            assert_eq!((paint.opacity, found), (opacity, expected), "{material}");
        }
    }
}

#[test]
fn specular_glossiness_takes_the_place_of_the_metallic_workflow() {
    let glossy = json!({"diffuseFactor": [0, 0, 1, 1], "glossinessFactor": 0.75});
    let [paint, _] = both(json!({"extensions": {"KHR_materials_pbrSpecularGlossiness": glossy}}));
    assert_eq!(
        (paint.colour, paint.finish),
        (Vec3::z(), Finish::Microfacet { roughness: 0.25, metal: false })
    );
}

#[test]
fn v_runs_down_the_picture_and_a_transform_scales_then_turns_then_moves() {
    let uvs = |transform: Value| {
        let texture = json!({"extensions": {"KHR_texture_transform": transform}});
        let mut file = painted(json!({"pbrMetallicRoughness": {"baseColorTexture": texture}}));
        file.json["samplers"] = json!([{"wrapS": 33071, "wrapT": 33648}]);
        file.json["textures"][0]["sampler"] = 0.into();
        let model = model(file.glb());
        let rounded = |uv: glm::Vec2| uv.map(|value| (value * 100.0).round() / 100.0).into();
        let uvs: Vec<[f32; 2]> =
            model.pieces[0].mesh.vertices.iter().map(|own| rounded(own.uv)).collect();
        (uvs, model.materials[0].wrap)
    };
    assert_eq!(uvs(json!({})).0, [[0.0, 1.0], [1.0, 1.0], [1.0, 0.0]]);
    // This is the extension's own example, which shows the lower left quarter of the picture.
    let quarter =
        json!({"offset": [0, 1], "rotation": std::f64::consts::FRAC_PI_2, "scale": [0.5, 0.5]});
    assert_eq!(uvs(quarter).0, [[0.0, 0.0], [0.0, 0.5], [0.5, 0.5]]);
    assert_eq!(uvs(json!({"scale": [2, 2]})).1, [Wrap::Clamp, Wrap::Mirror]);
}

#[test]
fn a_picture_that_cannot_be_had_gives_a_warning_and_no_glow() {
    for (image, word) in
        [(json!({"uri": "http://example.invalid/t.png"}), "URL"), (json!({"bufferView": 0}), "PNG")]
    {
        let mut file =
            painted(json!({"emissiveFactor": [1, 1, 1], "emissiveTexture": {"index": 0}}));
        file.json["images"][0] = image;
        let Imported { model, warnings, textures, .. } = load(&[("a.glb", &file.glb())]).unwrap();
        assert!(
            textures == 0 && warnings[0].contains(word) && model.materials[0].emission.max() == 0.0
        );
    }
}

#[test]
fn materials_with_one_name_stay_apart() {
    let mut file = triangle();
    file.json["materials"] = json!([{"name": "paint"}, {"name": "paint"}, {}, {"name": "unused"}]);
    let primitive = |material| json!({"attributes": {"POSITION": 0}, "material": material});
    file.json["meshes"][0]["primitives"] = (0..3).map(primitive).collect();
    let names: Vec<String> = model(file.glb()).materials.into_iter().map(|own| own.name).collect();
    assert_eq!(names, ["paint", "paint_2", "material"]);
}
