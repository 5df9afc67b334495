use std::collections::BTreeMap;

use super::*;
use crate::assets::obj_writer::tests::cube;

const REPLACE: Earlier = Earlier::Replace { sources: &[] };

fn textured(group: &str) -> Model {
    let mut model = cube(group);
    model.materials[0] = model.materials[0].clone().with_maps("wood");
    model
}

/// Returns every file below `folder`, with its bytes.
fn contents(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let read = |path: PathBuf| match fs::read(&path) {
        Ok(bytes) => BTreeMap::from([(path, bytes)]),
        Err(_) => contents(&path),
    };
    paths.flat_map(read).collect()
}

fn put(path: &Path, text: &str) {
    files::replace(path, text.as_bytes()).unwrap();
}

/// Says whether the OBJ has `group`, and whether its MTL and every texture are at the paths given for them.
fn is_whole(obj: &Path, group: &str) -> bool {
    let library = obj.with_file_name(library_stem(obj).unwrap() + ".mtl");
    let text = fs::read_to_string(library).unwrap();
    let mut maps = text.lines().filter_map(|line| line.strip_prefix("map_Kd ")).peekable();
    fs::read_to_string(obj).unwrap().contains(&format!("g {group}\n"))
        && maps.peek().is_some()
        && maps.all(|map| obj.parent().unwrap().join(map).is_file())
}

#[test]
fn an_earlier_export_moves_aside_whole() {
    let folder = tempfile::tempdir().unwrap();
    for group in ["first", "second", "third"] {
        export(&textured(group), &folder.path().join("out.obj"), Earlier::MoveTo("earlier"))
            .unwrap();
    }
    for (place, group) in [("earlier", "first"), ("earlier_2", "second"), (".", "third")] {
        assert!(is_whole(&folder.path().join(place).join("out.obj"), group));
    }
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 5);
}

#[test]
fn an_export_replaces_its_own_files_and_leaves_those_among_them() {
    let folder = tempfile::tempdir().unwrap();
    let (obj, notes) =
        (folder.path().join("jet.obj"), folder.path().join("jet_textures/notes.txt"));
    export(&textured("first"), &obj, REPLACE).unwrap();
    put(&notes, "mine");
    export(&textured("second"), &obj, REPLACE).unwrap();
    assert!(is_whole(&obj, "second"));
    fs::remove_file(&obj).unwrap();
    export(&cube("third"), &obj, REPLACE).unwrap();
    let left: Vec<PathBuf> = contents(folder.path()).into_keys().collect();
    assert_eq!(left, [obj.with_extension("mtl"), obj, notes]);
}

#[test]
fn files_and_exports_with_the_companions_names_stay_as_they_are() {
    let folder = tempfile::tempdir().unwrap();
    put(&folder.path().join("a_b.mtl"), "# mine");
    put(&folder.path().join("a_b_2_textures/livery.txt"), "mine");
    // All three names give the same stem for the MTL.
    for name in ["a b.obj", "a_b.obj", "a.b.obj"] {
        let (obj, before) = (folder.path().join(name), contents(folder.path()));
        for group in ["first", "second"] {
            export(&textured(group), &obj, REPLACE).unwrap();
            assert!(is_whole(&obj, group));
        }
        let after = contents(folder.path());
        assert!(before.iter().all(|(path, bytes)| after.get(path) == Some(bytes)), "{name}");
    }
}

#[test]
fn a_foreign_changed_or_renamed_file_is_refused_and_nothing_is_touched() {
    let append =
        |path: PathBuf| File::options().append(true).open(path).unwrap().write_all(b"#").unwrap();
    let cases: [&dyn Fn(&Path); 5] = [
        &|folder| put(&folder.join("jet.obj"), "v 0 0 0"),
        &|folder| append(folder.join("jet.obj")),
        &|folder| append(folder.join("jet.mtl")),
        &|folder| append(folder.join("jet_textures/wood_colour.jpg")),
        &|folder| {
            export(&cube("other"), &folder.join("other.obj"), REPLACE).unwrap();
            fs::copy(folder.join("other.obj"), folder.join("jet.obj")).unwrap();
        },
    ];
    for (case, tamper) in cases.iter().enumerate() {
        let folder = tempfile::tempdir().unwrap();
        export(&textured("first"), &folder.path().join("jet.obj"), REPLACE).unwrap();
        tamper(folder.path());
        let before = contents(folder.path());
        let error = export(&cube("second"), &folder.path().join("jet.obj"), REPLACE).unwrap_err();
        assert!(
            format!("{error:#}").contains("another --out") && contents(folder.path()) == before,
            "{case}"
        );
    }
}

#[test]
fn a_manifest_cannot_reach_outside_its_export() {
    let folder = tempfile::tempdir().unwrap();
    let notes = folder.path().join("notes.txt");
    put(&notes, "mine");
    let files = vec![("jet_textures/../notes.txt".into(), crc32fast::hash(b"mine"))];
    let manifest = Manifest { export: "jet.obj".into(), files, library: 0 };
    put(&folder.path().join("jet.mtl"), &manifest.comment().unwrap());
    fs::create_dir(folder.path().join("jet_textures")).unwrap();
    export(&cube("first"), &folder.path().join("jet.obj"), REPLACE).unwrap();
    assert!(notes.exists());
}

#[test]
fn an_export_of_the_first_release_is_moved_aside() {
    let folder = tempfile::tempdir().unwrap();
    let obj = folder.path().join("jet.obj");
    put(&obj, &format!("{OBJ_HEADING}\nmtllib jet.mtl\ng old\n"));
    put(&obj.with_extension("mtl"), "map_Kd jet_textures/a.png");
    put(&folder.path().join("jet_textures/a.png"), "paint");
    let aside = export(&textured("new"), &obj, REPLACE).unwrap().unwrap();
    assert!(is_whole(&aside.join("jet.obj"), "old") && is_whole(&obj, "new"));
}
