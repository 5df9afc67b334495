use serde_json::{Value, json};

use super::gltf_extensions::{draco_sail, instanced, meshopt_sail};
use super::gltf_files::everything;
use super::*;

fn random_files(random: &mut ChaCha8Rng) -> [Vec<u8>; 2] {
    let (mut obj, mut mtl) = ("mtllib a.mtl\n".to_owned(), String::new());
    let mut share = || random.random_range(0.01..1.0f32);
    // These names must stay distinct from each other, and must never be read as anything but names.
    for name in ["a b", "a_b", "A/b", "../../up", "x\u{2028}v 1 1 1", "nul"] {
        writeln!(
            mtl,
            "newmtl {name}\nKd {} 0 1\nKs {}\nKa {}\nNs {}\nd {}\nmap_Kd {}",
            share(),
            share(),
            share(),
            share() * 99.0,
            share(),
            if share() < 0.5 { "one/a.png" } else { "two/a.png" }
        )
        .unwrap();
        writeln!(obj, "g {name}\nusemtl {name}\ns {}", share().round()).unwrap();
        (0..5).for_each(|_| {
            writeln!(obj, "v {} {} {}\nvt {} {}", share(), share() * 1e4, share(), share(), share())
                .unwrap()
        });
        obj += "f -1/-1 -2/-2 -3/-3 -4/-4\nf -5/-1 -1/-2 -2/-3\n";
    }
    [obj.into(), mtl.into()]
}

#[test]
fn export_then_import_keeps_geometry_and_materials() {
    let other = encoded(RgbImage::new(2, 2), image::ImageFormat::Png);
    for seed in 0..20 {
        let [obj, mtl] = random_files(&mut ChaCha8Rng::seed_from_u64(seed));
        let first =
            load(&[("a.obj", &obj), ("a.mtl", &mtl), ("one/a.png", &png()), ("two/a.png", &other)])
                .unwrap()
                .model;
        let out = folder(&[]);
        export(&first, &out.path().join("in/side.obj"), Earlier::Replace { sources: &[] }).unwrap();
        assert_eq!(fs::read_dir(out.path()).unwrap().count(), 1);
        let second = import(&out.path().join("in/side.obj"), &|_| {}).unwrap().model;
        assert_eq!(
            (first.pieces.len(), first.materials.len()),
            (second.pieces.len(), second.materials.len())
        );
        for (a, b) in first.pieces.iter().zip(&second.pieces) {
            assert_eq!(a.mesh.indices.len(), b.mesh.indices.len());
            for (a, b) in a.mesh.triangles().flatten().zip(b.mesh.triangles().flatten()) {
                assert!(
                    a.position == b.position && a.uv == b.uv && (a.normal - b.normal).norm() < 1e-6
                );
            }
            let [a, b] = [&first.materials[a.material], &second.materials[b.material]];
            assert_eq!(
                a.colour_map.as_ref().unwrap().file().unwrap(),
                b.colour_map.as_ref().unwrap().file().unwrap()
            );
            assert_eq!(
                Material { name: a.name.clone(), colour_map: a.colour_map.clone(), ..b.clone() },
                *a
            );
        }
    }
}

fn damage(bytes: &mut Vec<u8>, random: &mut ChaCha8Rng) {
    for _ in 0..random.random_range(0..4) {
        let at = random.random_range(0..bytes.len());
        match random.random_range(0..4) {
            0 => bytes[at] = random.random(),
            1 => bytes.insert(at, b"\\\n/-e#\r\0 9\""[random.random_range(0..11)]),
            2 => bytes.truncate(at + 1),
            _ => drop(bytes.drain(at + 1..bytes.len().min(at + 9))),
        }
    }
}

/// Writes each round's files, and demands that the first file be refused or give a sound model. `RIDDLE_ISLE_FUZZ`
/// multiplies the rounds, for a long run.
fn fuzz(rounds: usize, mut files: impl FnMut(&mut ChaCha8Rng) -> Vec<(&'static str, Vec<u8>)>) {
    let rounds =
        rounds * std::env::var("RIDDLE_ISLE_FUZZ").map_or(1, |times| times.parse().unwrap());
    let (mut random, mut sound) = (ChaCha8Rng::seed_from_u64(5), 0);
    let folder = folder(&[("one/a.png", b"")]);
    for round in 0..rounds {
        let files = files(&mut random);
        files.iter().for_each(|(name, bytes)| fs::write(folder.path().join(name), bytes).unwrap());
        let Ok(Imported { mut model, .. }) = import(&folder.path().join(files[0].0), &|_| {})
        else {
            continue;
        };
        sound += 1;
        model.fit_within(4.2);
        assert!(!crate::assets::layout::Layout::of(&model).batches.is_empty());
        for vertex in model.pieces.iter().flat_map(|piece| piece.mesh.triangles()).flatten() {
            assert!(
                vertex.position.sum().is_finite()
                    && (vertex.normal.norm() - 1.0).abs() < 1e-3
                    && vertex.uv.sum().is_finite(),
                "round {round}: {vertex:?}"
            );
        }
        assert!(
            model
                .substance()
                .flat_map(|piece| piece.triangles())
                .flatten()
                .all(|corner| corner.amax() < 4.3),
            "round {round}"
        );
        for paint in &model.materials {
            let sum = paint.colour.sum() + paint.emission.sum() + paint.finish.roughness();
            assert!(sum.is_finite() && (0.0..=1.0).contains(&paint.opacity), "round {round}");
        }
        if sound % 100 == 0 {
            let facing = crate::geometry::facing::Facing::guess(model.triangles());
            assert!(facing.up.is_across(facing.forward));
        }
    }
    assert!((rounds * 2 / 15..rounds * 14 / 15).contains(&sound), "{sound} of {rounds}");
}

fn damaged(
    mut files: Vec<(&'static str, Vec<u8>)>,
    random: &mut ChaCha8Rng,
) -> Vec<(&'static str, Vec<u8>)> {
    files.iter_mut().for_each(|(_, bytes)| damage(bytes, random));
    files
}

#[test]
fn damaged_files_are_refused_or_give_a_sound_model() {
    fuzz(1500, |random| {
        let [obj, mtl] = random_files(random);
        damaged(vec![("a.obj", obj), ("a.mtl", mtl), ("one/a.png", png())], random)
    });
}

#[test]
fn damaged_stl_glb_and_zip_files_are_refused_or_give_a_sound_model() {
    let (binary, glb) = (binary_stl(model(sheet(8)).triangles()), everything().glb());
    let zip = zipped(&[("in/a.zip", &zipped(&[("a.glb", &glb)])), ("b.txt", b"read me")]);
    let text = super::formats::TEXT_STL.as_bytes().to_vec();
    for file in [("a.stl", binary), ("a.stl", text), ("a.glb", glb), ("a.zip", zip)] {
        fuzz(300, |random| damaged(vec![file.clone()], random));
    }
}

/// Random bytes seldom leave JSON valid, so this test changes the JSON's values.
#[test]
fn a_gltf_with_wrong_values_is_refused_or_gives_a_sound_model() {
    fn change(value: &mut Value, random: &mut ChaCha8Rng) {
        let mut inner: Vec<&mut Value> = match value {
            Value::Array(items) => items.iter_mut().collect(),
            Value::Object(members) => members.values_mut().collect(),
            leaf => {
                let others = json!([
                    0,
                    1,
                    2,
                    3,
                    5,
                    6,
                    16,
                    5120,
                    5123,
                    5126,
                    4294967295u32,
                    u64::MAX,
                    -1,
                    1e38,
                    1e300,
                    1e-40,
                    null,
                    true,
                    "VEC2",
                    "MAT4",
                    "MASK"
                ]);
                return *leaf = others[random.random_range(0..21)].clone();
            }
        };
        let chosen = random.random_range(0..inner.len().max(1));
        inner.get_mut(chosen).into_iter().for_each(|own| change(own, random));
    }
    for (rounds, whole) in
        [(1400, everything()), (400, meshopt_sail()), (400, draco_sail()), (200, instanced())]
    {
        fuzz(rounds, |random| {
            let mut file = whole.clone();
            (0..random.random_range(0..4)).for_each(|_| change(&mut file.json, random));
            let at = random.random_range(0..file.binary.len());
            // A compressed stream seldom outlives a wrong byte, so some rounds leave the bytes alone.
            file.binary[at] ^= random.random::<u8>() * u8::from(random.random_bool(0.6));
            vec![("a.glb", file.glb())]
        });
    }
}
