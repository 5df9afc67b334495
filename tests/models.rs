//! Tests of the formats that downloads come in: through `inspect`, `export` and `shot`, and against assimp.

mod common;

use std::fs;
use std::path::Path;
use std::process::Command;

use common::desktop::Desktop;
use common::{corners_by_assimp, fails, game, succeeds};
use image::{Rgba, RgbaImage};
use nalgebra_glm::Vec3;
use serde_json::{Value, json};

fn assimp(home: &Path, arguments: &str) {
    succeeds(Command::new("assimp").current_dir(home).args(arguments.split(' ')));
}

fn inspect(home: &Path, file: &str) -> Value {
    serde_json::from_str(&succeeds(game(home).args(["inspect", file, "--json"]))).unwrap()
}

/// Returns the number of triangles, their middle, and the sum of their areas.
fn measures(corners: &[Vec3]) -> (usize, Vec3, f32) {
    let areas =
        corners.chunks(3).map(|own| (own[1] - own[0]).cross(&(own[2] - own[0])).norm() / 2.0);
    (corners.len() / 3, corners.iter().sum::<Vec3>() / corners.len() as f32, areas.sum())
}

#[test]
fn inspect_reports_a_model_or_exits_1() {
    let home = tempfile::tempdir().unwrap();
    let home = home.path();
    succeeds(game(home).args("export --out plane.obj".split(' ')));
    let count =
        |file: &str, word: &str| fs::read_to_string(home.join(file)).unwrap().matches(word).count();
    let expected = json!({
        "triangles": count("plane.obj", "\nf "),
        "forward": "-z",
        "up": "+y",
        "materials": count("plane.mtl", "newmtl "),
        "textures": fs::read_dir(home.join("plane_textures")).unwrap().count(),
        "warnings": [],
    });
    assert_eq!(inspect(home, "plane.obj"), expected);

    fs::remove_file(home.join("plane.mtl")).unwrap();
    let said = succeeds(game(home).args(["inspect", "plane.obj"]));
    assert!(said.contains("forward: -z\n") && said.contains("warning: \"plane.mtl\" is missing"));
    fs::write(home.join("jet.fbx"), "Kaydara FBX Binary").unwrap();
    assert!(fails(game(home).args(["inspect", "jet.fbx", "--json"]), 1).contains("FBX"));
}

#[test]
fn what_assimp_writes_is_read_as_assimp_reads_it() {
    let home = tempfile::tempdir().unwrap();
    let home = home.path();
    let kite = "v 0 0 0\nv 3 0 1\nv 0 2 4\nv -3 0 1\nv 0 -1 1\nf 1 2 3\nf 1 3 4\nf 1 3 5\n";
    fs::write(home.join("kite.obj"), kite).unwrap();
    for target in ["a.glb -fglb2", "b.gltf -fgltf2", "c.stl -fstl", "d.stl -fstlb"] {
        assimp(home, &format!("export kite.obj {target}"));
    }
    let mut tree: Value = serde_json::from_slice(&fs::read(home.join("b.gltf")).unwrap()).unwrap();
    tree["scenes"] = json!([{"nodes": [0]}]);
    tree["nodes"] = json!([
        {"children": [1, 2], "rotation": [0.5, 0.5, -0.5, 0.5], "scale": [1, 2, 3]},
        {"mesh": 0, "translation": [4, 5, 6], "rotation": [0.6, 0, 0, 0.8], "scale": [-1, 1, 2]},
        {"mesh": 0, "matrix": [0, 1, 0, 0, 2, 0, 0, 0, 0, 0, 1, 0, 7, 8, 9, 1]},
    ]);
    fs::write(home.join("tree.gltf"), tree.to_string()).unwrap();

    for file in ["a.glb", "b.gltf", "c.stl", "d.stl", "tree.gltf"] {
        succeeds(game(home).args(["export", "--aircraft", file, "--out", "out/ours.obj"]));
        let ours = measures(&corners_by_assimp(&home.join("out/ours.obj")));
        let theirs = measures(&corners_by_assimp(&home.join(file)));
        let apart = (ours.1 - theirs.1).norm() + (ours.2 - theirs.2).abs();
        assert!(ours.0 == theirs.0 && apart < 1e-3, "{file}: {ours:?} {theirs:?}");
    }
}

#[test]
fn a_cut_out_hides_its_clear_paint_and_a_glow_map_lights_only_its_spot() {
    let (desktop, home) = (Desktop::new(), tempfile::tempdir().unwrap());
    let home = home.path();
    let paint = |name: &str, radius: f32, within: [u8; 4], without: [u8; 4]| {
        let is_within = |x: u32, y: u32| (x as f32 - 31.5).hypot(y as f32 - 31.5) < radius;
        let pixel = |x, y| Rgba(if is_within(x, y) { within } else { without });
        RgbaImage::from_fn(64, 64, pixel).save(home.join(name)).unwrap();
    };
    paint("paint.png", 28.0, [255, 0, 0, 255], [255, 0, 255, 255]);
    paint("mask.png", 26.0, [255; 4], [0, 0, 0, 255]);
    paint("glow.png", 10.0, [255, 0, 255, 255], [0, 0, 0, 255]);
    let mtl = "newmtl a\nKd 1 1 1\nKe 1 1 1\nmap_Kd paint.png\nmap_d mask.png\nmap_Ke glow.png\n";
    let obj = "mtllib a.mtl\nusemtl a\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\n\
               vt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/3 4/4\n";
    fs::write(home.join("a.obj"), obj).unwrap();
    fs::write(home.join("a.mtl"), mtl).unwrap();

    let shot = "shot --view hangar --aircraft a.obj --quality low --size 640x384 --out a.png";
    succeeds(desktop.game(home).args(shot.split(' ')));
    let picture = image::open(home.join("a.png")).unwrap().into_rgb8();
    let is_reddish = |pixel: &&image::Rgb<u8>| pixel[0].saturating_sub(pixel[1]) > 90;
    let (magenta, red): (Vec<&image::Rgb<u8>>, Vec<_>) =
        picture.pixels().filter(is_reddish).partition(|pixel| pixel[2] > pixel[1] + 60);
    // The spot's area is 0.17 of the rest of the disc. If the corners were drawn too, magenta would be 0.9 of it.
    let share = magenta.len() as f32 / red.len() as f32;
    assert!((0.08..0.35).contains(&share), "{} of {}", magenta.len(), red.len());

    succeeds(game(home).args("export --aircraft a.obj --out out/a.obj".split(' ')));
    assimp(home, "dump out/a.obj out/a.assxml");
    let dump = fs::read_to_string(home.join("out/a.assxml")).unwrap();
    for (kind, name) in [("Opacity", "mask.png"), ("Emissive", "glow.png")] {
        let is_it = |property: &str| property.contains(kind) && property.contains(name);
        assert!(dump.split("<MatProperty").any(is_it), "{kind}");
    }
}
