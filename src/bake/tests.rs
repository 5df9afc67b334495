//! The committed art must be what the generator makes. Another system's sine may differ in its last bit, so the
//! comparisons allow for rounding.

use super::*;
use crate::assets::embedded;
use crate::assets::text::decode;

const CURE: &str = "is not what the generator makes; run `cargo run --release --example bake`";

#[test]
fn the_committed_models_match_the_generator() {
    for (path, made) in model_names().flat_map(|name| model_files(name).unwrap()) {
        let committed = embedded::file(&path).unwrap();
        let [made, committed] = [&made[..], &committed].map(decode);
        let is_alike = |(one, other): (&str, &str)| {
            let numbers = one.parse::<f64>().ok().zip(other.parse::<f64>().ok());
            one == other || numbers.is_some_and(|(one, other)| (one - other).abs() < 2.5e-4)
        };
        let [made, committed] = [&made, &committed].map(|text| text.split_whitespace());
        assert_eq!(made.clone().count(), committed.clone().count(), "{path} {CURE}");
        assert!(made.zip(committed).all(is_alike), "{path} {CURE}");
    }
}

#[test]
fn the_committed_textures_match_the_generator() {
    for (name, image) in textures() {
        let made = picture::encode(&image, image::ImageFormat::from_path(&name).unwrap()).unwrap();
        let committed = embedded::file(&format!("texture/{name}")).unwrap();
        let [made, committed] =
            [&made[..], &committed].map(|file| image::load_from_memory(file).unwrap().into_rgba8());
        assert_eq!(made.dimensions(), committed.dimensions(), "{name} {CURE}");
        let differences = made.iter().zip(&*committed).map(|(one, other)| one.abs_diff(*other));
        let mean = differences.map(f64::from).sum::<f64>() / made.len() as f64;
        assert!(mean < 0.02, "{name} {CURE}: it is off by {mean}");
    }
}

#[test]
fn one_model_is_baked_by_its_name_and_nothing_else_is_written() {
    let root = tempfile::tempdir().unwrap();
    let models = root.path().join("resources/models");
    std::fs::create_dir_all(&models).unwrap();
    bake_model(root.path(), "crate").unwrap();
    assert!(models.join("crate.obj").exists() && models.read_dir().unwrap().count() == 2);
    let refusal = bake_model(root.path(), "box").unwrap_err().to_string();
    assert!(refusal.contains("the models are aeroplane, "), "{refusal}");
}
