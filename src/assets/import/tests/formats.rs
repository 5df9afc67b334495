//! STL, zips, and the formats that are refused.

use super::gltf_files::triangle;
use super::*;
use crate::language::Language;

/// The sail as a text STL, in two solids.
pub(super) const TEXT_STL: &str = "solid\nfacet normal nan nan nan\nouter loop\nvertex 0 0 0\n\
    vertex 3.0e+00 0 0\nvertex 3 5 0\nendloop\nendfacet\nendsolid\nsolid second half\n\
    facet normal 0 0 -1\nouter loop\nvertex 0 0 0\nvertex 3 5 0\nvertex 0 5 0\nendloop\nendfacet\n";

fn binary_sail() -> Vec<u8> {
    binary_stl(model(format!("{SAIL}f 1 2 3 4")).triangles())
}

#[test]
fn every_spelling_of_an_stl_gives_the_same_sail() {
    let with = |at: usize, bytes: &[u8]| {
        let mut file = binary_sail();
        file[at..at + bytes.len()].copy_from_slice(bytes);
        file
    };
    let files = [
        TEXT_STL.into(),
        format!("\u{feff}{}", TEXT_STL.to_uppercase().replace('\n', "\r\n\t")).into(),
        TEXT_STL.replace("3.0e+00", "3,0").into(),
        binary_sail(),
        with(0, b"solid sail\n"),
        with(80, &[0; 4]),
        [with(0, b"solid sail\n"), b"end".into()].concat(),
    ];
    for (case, file) in files.iter().enumerate() {
        let model = load(&[("a.STL", file)]).unwrap().model;
        assert_eq!(areas(&model).collect::<Vec<_>>(), [Vec3::z() * 15.0; 2], "{case}");
        assert!(model.pieces[0].mesh.vertices.iter().all(|vertex| vertex.normal == Vec3::z()));
    }
    let viscam_red = model(with(132, &0xfc00u16.to_le_bytes()));
    assert_eq!(viscam_red.pieces[0].colours[2..4], [Vec3::x(), Vec3::repeat(1.0)]);
    assert_eq!(model(with(0, b"COLOR=\0\xff\0\xff")).pieces[0].colours, [Vec3::y(); 6]);

    assert!(refusal(&[("a.stl", &binary_sail()[..150])]).contains("announces 2 triangles"));
    assert!(refusal(&[("a.stl", &with(146, &f32::NAN.to_le_bytes()))]).contains("triangle 2"));
    assert!(refusal(&[("a.stl", TEXT_STL.replace("3.0e", "x").as_bytes())]).contains("line 5"));
}

#[test]
fn a_zip_gives_its_best_model_from_any_folder() {
    let obj = format!("mtllib a.mtl\nusemtl a\n{SAIL}vt 1 1\nf 1/1 2/1 3/1 4/1");
    let mtl: &[u8] = b"newmtl a\nmap_Kd D:\\art\\skin.png";
    let inner =
        zipped(&[("jet\\a.obj", obj.as_bytes()), ("jet\\A.MTL", mtl), ("a.stl", &binary_sail())]);
    let outer = zipped(&[
        ("__MACOSX/._b.glb", b"resource fork"),
        ("source/a.fbx", b"Kaydara FBX"),
        ("source/jet.zip", &inner),
        ("far/away/skin.png", &png()),
    ]);
    let imported = load(&[("download.zip", &outer)]).unwrap();
    assert_eq!(
        (area(&imported.model), imported.textures, imported.warnings),
        (15.0, 1, Vec::new())
    );
    assert!(matches!(&imported.files[..], [only] if only.ends_with("download.zip")));

    let file = triangle();
    let parts = zipped(&[("x/a.gltf", &file.gltf("a%20b.bin")), ("x/a b.bin", &file.binary)]);
    assert_eq!(area(&model(parts)), 7.5);
    let kit = zipped(&[("fin.stl", &binary_sail()), ("wing.stl", TEXT_STL.as_bytes())]);
    assert!(load(&[("a.zip", &kit)]).unwrap().warnings[0].contains("wing.stl"));
}

#[test]
fn a_zip_neither_writes_nor_reads_outside_itself() {
    let home = folder(&[("secret.png", &png()), ("in/secret.png", &png())]);
    let mtl = format!(
        "newmtl a\nKd 1\nmap_Kd ../../secret.png\nbump {}",
        home.path().join("secret.png").display()
    );
    let obj = format!("mtllib a.mtl\nusemtl a\n{SAIL}f 1 2 3");
    let zip = zipped(&[("../../a.obj", obj.as_bytes()), ("/a.mtl", mtl.as_bytes())]);
    fs::write(home.path().join("in/a.zip"), zip).unwrap();
    let imported = import(&home.path().join("in/a.zip"), &|_| {}).unwrap();
    assert_eq!((imported.textures, imported.warnings.len()), (0, 2));
    assert_eq!([".", "in"].map(|own| fs::read_dir(home.path().join(own)).unwrap().count()), [2, 2]);
}

#[test]
fn other_formats_are_refused_by_name_with_what_to_do() {
    let zip = zipped(&[("a.txt", b"read me")]);
    for (name, file, cause) in [
        ("a.obj", &b"Kaydara FBX Binary  \0"[..], "FBX files; open it in Blender"),
        ("a.Blend", b"\x28\xb5\x2f\xfd", "Blender files"),
        ("a.obj", b"<?xml version='1.0'?><COLLADA>", "COLLADA"),
        ("a.3mf", &zip, "3MF"),
        ("a.zip", &zipped(&[("in/a.fbx", b"any")]), "a.fbx: the game cannot read FBX"),
        ("a.zip", b"Rar!\x1a\x07", "RAR archives; unpack it"),
        ("a.zip", &zip, "holds no OBJ"),
        ("a.zip", &zip[..zip.len() - 30], "download it again"),
        ("a.glb", b"\n<!DOCTYPE html>", "web page"),
        ("a.mtl", b"newmtl a", "drop the OBJ"),
        ("a.png", &png(), "a picture"),
        ("a.stl", b"", "empty"),
    ] {
        let said = refusal(&[(name, file)]);
        assert!(said.contains(cause), "{name}: {said}");
    }
}

#[test]
fn of_files_dropped_together_the_model_that_keeps_the_most_is_meant() {
    let paths = ["a.png", "a.mtl", "a.fbx", "a.stl", "a.OBJ", "b.obj"].map(PathBuf::from);
    let best = |count: usize| best_model(&paths[..count]).and_then(|path| path.to_str());
    assert_eq!([2, 3, 4, 6].map(best), [None, Some("a.fbx"), Some("a.stl"), Some("a.OBJ")]);
}

#[test]
fn a_refusal_from_the_second_thread_is_in_the_callers_language() {
    Language::SimplifiedChinese.make_current();
    let said = refusal(&[("a.obj", format!("{SAIL}f 1 2 9").as_bytes())]);
    Language::English.make_current();
    assert!(said.starts_with("无法载入") && said.contains("第 5 行：没有顶点 9"), "{said}");
}
