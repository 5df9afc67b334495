use serde_json::json;

use super::gltf_files::{GltfFile, triangle};
use super::*;

#[test]
fn what_is_past_a_limit_is_refused() {
    let fan = format!("f{}\n", " 1".repeat(10_002));
    assert!(
        format!(
            "{:#}",
            load(&[("a.obj", (SAIL.to_owned() + &fan.repeat(801)).as_bytes())]).unwrap_err()
        )
        .contains("line 805: more than 8000000")
    );

    let folder = folder(&[]);
    fs::File::create(folder.path().join("a.obj")).unwrap().set_len(MAX_FILE_BYTES + 1).unwrap();
    assert!(
        format!("{:#}", import(&folder.path().join("a.obj"), &|_| {}).unwrap_err())
            .contains("1024 MB")
    );
    assert!(import(folder.path(), &|_| {}).is_err());

    let strip = |width| encoded(GrayImage::new(width, 1), image::ImageFormat::Png);
    assert!(material(b"map_Kd a.png", &[("a.png", &strip(16_384))]).0.colour_map.is_some());
    let obj = format!("mtllib a.mtl\nusemtl a\n{SAIL}f 1 2 3");
    let error = load(&[
        ("a.obj", obj.as_bytes()),
        ("a.mtl", b"newmtl a\nmap_Kd a.png"),
        ("a.png", &strip(16_385)),
    ])
    .unwrap_err();
    assert!(format!("{error:#}").contains("16385×1"));
}

/// Returns a BMP whose header claims `side` pixels each way. A refusal must need no more than the header.
fn bmp_header(side: u32) -> Vec<u8> {
    let mut file = encoded(RgbImage::new(1, 1), image::ImageFormat::Bmp);
    file[18..26].copy_from_slice(bytemuck::bytes_of(&[side; 2]));
    file
}

#[test]
fn too_many_large_textures_are_refused_by_their_headers() {
    let names: Vec<String> = (0..33).map(|at| format!("{at}.bmp")).collect();
    let obj = names.iter().fold(format!("mtllib a.mtl\n{SAIL}"), |obj, name| {
        format!("{obj}usemtl {name}\nf 1 2 3\n")
    });
    let mtl: String = names.iter().map(|name| format!("newmtl {name}\nmap_Kd {name}\n")).collect();
    let header = bmp_header(4096);
    let mut files = vec![("a.obj", obj.as_bytes()), ("a.mtl", mtl.as_bytes())];
    files.extend(names.iter().map(|name| (name.as_str(), header.as_slice())));
    assert!(refusal(&files).contains("textures take more than 2048 MB"));
}

#[test]
fn a_gltf_past_a_limit_is_refused() {
    let chain = |length: usize, children: usize| {
        let node = |at: usize| json!({"mesh": 0, "children": vec![at + 1; children * usize::from(at + 1 < length)]});
        (0..length).map(node).collect()
    };
    let changed = |change: &dyn Fn(&mut GltfFile)| {
        let mut file = triangle();
        change(&mut file);
        file.glb()
    };
    assert_eq!(area(&model(changed(&|file| file.json["nodes"] = chain(256, 1)))), 256.0 * 7.5);
    type Change<'a> = &'a dyn Fn(&mut GltfFile);
    let cases: [(Change, &str); 8] = [
        (&|file| file.json["nodes"] = chain(257, 1), "nested more than 256"),
        (&|file| file.json["nodes"][0]["children"] = json!([0]), "in a circle"),
        // Each node is shown twice as often as its parent.
        (&|file| file.json["nodes"] = chain(40, 2), "more than 100000 nodes"),
        (&|file| file.json["nodes"] = json!(vec![json!({}); 100_001]), "more than 100000 nodes"),
        (&|file| file.json["materials"] = json!(vec![json!({}); 400_000]), "more than 400000"),
        (&|file| file.json["accessors"][0]["count"] = json!(24_000_003), "8000000 triangles"),
        (
            &|file| file.json["extras"] = (0..64).fold(json!(0), |inner, _| json!([inner])),
            "64 deep",
        ),
        (&|file| file.paint(json!({}), &bmp_header(16_385)), "16385×16385"),
    ];
    for (change, cause) in cases {
        let said = refusal(&[("a.glb", &changed(change))]);
        assert!(said.contains(cause), "{said}");
    }
}

#[test]
fn a_zip_or_an_stl_past_a_limit_is_refused() {
    let obj = format!("{SAIL}f 1 2 3");
    let small = zipped(&[("a.obj", obj.as_bytes()), ("b.txt", b"")]);
    // This overwrites a field of the first entry in the zip's directory, or of the directory's end record.
    let claiming = |mark: &[u8], offset: usize, value: &[u8]| {
        let (mut file, at) = (small.clone(), memchr::memmem::find(&small, mark).unwrap() + offset);
        file[at..at + value.len()].copy_from_slice(value);
        file
    };
    let of_size = |bytes: u32| claiming(b"PK\x01\x02", 24, &bytes.to_le_bytes());
    let nested = |depth| (1..depth).fold(small.clone(), |inner, _| zipped(&[("in.zip", &inner)]));
    assert_eq!(area(&model(nested(3))), 7.5);
    let in_folders = |count: usize, depth: usize| {
        let names: Vec<String> =
            (0..count).map(|at| format!("{at}/").repeat(depth) + "a.obj").collect();
        zipped(&names.iter().map(|name| (&**name, obj.as_bytes())).collect::<Vec<_>>())
    };
    assert_eq!(area(&model(in_folders(1, 64))), 7.5);
    let stl = [&[0; 80][..], &8_000_001u32.to_le_bytes(), &[0; 50]].concat();
    for (name, file, cause) in [
        ("a.zip", of_size(3 << 30), "more than 2048 MB"),
        ("a.zip", of_size(513 << 20), "more than 512 MB"),
        ("a.zip", of_size(obj.len() as u32 - 1), "damaged"),
        ("a.zip", claiming(b"PK\x05\x06", 10, &20_001u16.to_le_bytes()), "20000 entries"),
        ("a.zip", nested(4), "more than 3 deep"),
        ("a.zip", in_folders(1, 65), "more than 64 deep"),
        ("a.zip", in_folders(400, 64), "20000 entries"),
        ("a.stl", stl, "8000000 triangles"),
    ] {
        let said = refusal(&[(name, &file)]);
        assert!(said.contains(cause), "{cause}: {said}");
    }
}
