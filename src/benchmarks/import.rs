//! Times the reading of models: against tobj alone, at ten times the size, and past the limits.

use std::fmt::Write;
use std::fs;
use std::path::Path;

use serde_json::json;

use super::milliseconds;
use crate::assets::import::import;
use crate::assets::import::tests::gltf_files::GltfFile;
use crate::assets::import::tests::{binary_stl, sheet, zipped};
use crate::assets::model::Model;
use crate::geometry::facing::Facing;

fn ours(path: &Path) -> Model {
    import(path, &|_| {}).unwrap().model
}

/// Returns the most memory that this thread holds at once during `work`.
fn megabytes(work: impl FnOnce()) -> f64 {
    allocation_counter::measure(work).bytes_max as f64 / f64::from(1 << 20)
}

#[test]
#[ignore = "a benchmark"]
fn import_against_tobj() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("sheet.obj");
    fs::write(&path, sheet(1_000_000)).unwrap();
    let rounds = (0..5).map(|_| {
        let alone =
            milliseconds(1, || drop(tobj::load_obj(&path, &tobj::GPU_LOAD_OPTIONS).unwrap()));
        [alone, milliseconds(1, || drop(ours(&path)))]
    });
    let [alone, time] =
        rounds.fold([f64::MAX; 2], |best, next| [0, 1].map(|at| best[at].min(next[at])));
    println!(
        "a million triangles: {time:.0} ms, {:.2} times tobj alone (at most 1.5)",
        time / alone
    );
}

/// Writes the same sheet in each format, and a glTF with one node for every hundred triangles.
fn write_formats(folder: &Path, triangles: usize) -> [&'static str; 6] {
    let obj = sheet(triangles);
    fs::write(folder.join("a.obj"), &obj).unwrap();
    let model = ours(&folder.join("a.obj"));
    let mesh = &model.pieces[0].mesh;
    let positions: Vec<[f32; 3]> = mesh.vertices.iter().map(|own| own.position.into()).collect();
    let mut text = String::from("solid\n");
    for corners in model.triangles() {
        let [a, b, c] = corners.map(|at| format!("vertex {:e} {:e} {:e}\n", at.x, at.y, at.z));
        writeln!(text, "facet normal 0 1 0\nouter loop\n{a}{b}{c}endloop\nendfacet").unwrap();
    }
    let (mut tree, nodes) =
        (GltfFile::new(&positions).indexed(&mesh.indices[..300]), triangles / 100);
    let node = |at: usize| json!({"mesh": 0, "name": at.to_string(), "translation": [at, 0, 0]});
    tree.json["nodes"] = (0..nodes).map(node).collect();
    tree.json["scenes"][0]["nodes"] = (0..nodes).collect();
    let files = [
        ("a.obj", obj.as_bytes().to_vec()),
        ("a.zip", zipped(&[("a.obj", obj.as_bytes())])),
        ("a.glb", GltfFile::new(&positions).indexed(&mesh.indices).glb()),
        ("nodes.glb", tree.glb()),
        ("binary.stl", binary_stl(model.triangles())),
        ("text.stl", text.into_bytes()),
    ];
    files.map(|(name, bytes)| fs::write(folder.join(name), bytes).map(|()| name).unwrap())
}

#[test]
#[ignore = "a benchmark"]
fn import_ten_times_the_model() {
    let [small, large] = [(); 2].map(|()| tempfile::tempdir().unwrap());
    write_formats(small.path(), 100_000);
    for name in write_formats(large.path(), 1_000_000) {
        let [few, many] = [&small, &large].map(|folder| {
            let work = || _ = Facing::guess(ours(&folder.path().join(name)).triangles());
            (milliseconds(5, work), megabytes(work))
        });
        println!(
            "{name}, a million triangles with the guess: {:.0} ms; against a tenth, {:.1} times the time and {:.1} times the memory (at most 12)",
            many.0,
            many.0 / few.0,
            many.1 / few.1
        );
    }
}

#[test]
#[ignore = "a benchmark"]
fn import_refusals() {
    let folder = tempfile::tempdir().unwrap();
    let faces = "f 1234567/1234567 1234568/1234568 1234569/1234569\n".repeat(8_000_001);
    let obj = "v 0.123456 0.123456 0.123456\nvt 0.123456 0.123456\n".repeat(4_000_000) + &faces;
    let glb = |key: &str, count: usize| {
        let mut file = GltfFile::new(&[[0.0; 3]; 3]);
        file.json[key] = vec![json!({"name": "part"}); count].into();
        file.glb()
    };
    for (name, bytes) in [
        ("triangles.obj", obj.into_bytes()),
        ("triangles.zip", zipped(&[("a.obj", faces.as_bytes())])),
        ("nodes.glb", glb("nodes", 399_000)),
        ("entries.glb", glb("materials", 1_000_000)),
    ] {
        let path = folder.path().join(name);
        fs::write(&path, &bytes).unwrap();
        let work = || drop(import(&path, &|_| {}).unwrap_err());
        let (size, time, memory) = (bytes.len() >> 20, milliseconds(3, work), megabytes(work));
        println!(
            "{name}, of {size} MB, is refused in {time:.0} ms (at most 1000) and {memory:.0} MB (at most 1024)"
        );
    }
}
