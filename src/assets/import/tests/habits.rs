//! What exporters write, and what becomes of files as they are passed on.

use super::*;

const RED: &[u8] = b"newmtl red paint\nKd 1 0 0";
const CLEAR: [u8; 4] = [0; 4];

fn painted_sail(library: &str) -> String {
    format!("{library}\nusemtl red_paint\n{SAIL}vt 1 1\nf 1/1 2/1 3/1 4/1")
}

#[test]
fn a_renamed_library_is_found_and_another_models_is_left_alone() {
    let named = painted_sail("mtllib old.mtl");
    let colour = |obj: &str, others: &[(&str, &[u8])]| {
        let imported = load(&[&[("jet.obj", obj.as_bytes())], others].concat()).unwrap();
        (imported.model.materials[0].colour == Vec3::x(), imported.warnings.concat())
    };
    assert_eq!(colour(&named, &[("Jet.MTL", RED)]), (true, String::new()));
    assert_eq!(colour(&painted_sail(""), &[("jet.mtl", RED)]), (true, String::new()));
    assert_eq!(colour(&named, &[("Materials/old.mtl", RED)]), (true, String::new()));
    let says = |(is_red, said): (bool, String), red: bool, word: &str| {
        is_red == red && said.contains(word)
    };
    assert!(says(colour(&named, &[("jet (1).mtl", RED)]), true, "jet (1).mtl"));
    assert!(says(colour(&named, &[("old.mtl", b"newmtl other\nKd 1 0 0")]), true, "other"));
    assert!(says(colour(&named, &[("car.mtl", RED), ("car.obj", b"")]), false, "old.mtl"));
    assert!(says(colour(&painted_sail(""), &[]), false, "usemtl"));
}

#[test]
fn a_texture_is_found_wherever_it_has_gone_and_however_it_is_written() {
    let find = |written: &str, files: &[(&str, &[u8])]| {
        let (obj, mtl) =
            (painted_sail("mtllib a.mtl"), format!("newmtl red_paint\nKd 0 0 0\nmap_Kd {written}"));
        load(
            &[&[("models/a.obj", obj.as_bytes()), ("models/a.mtl", mtl.as_bytes())], files]
                .concat(),
        )
        .unwrap()
    };
    for (written, stored) in [
        ("C:\\work\\t.png", "models/Texture/t.png"),
        ("t.png", "Images/t.png"),
        ("t.png", "models/jet/4k/t.png"),
        ("tail%20fin.png", "models/Tail_Fin.PNG"),
        ("t.dds", "textures/t.dds.png"),
        ("-colorspace sRGB -new 1 2 t.png", "models/t.png"),
        ("t - copy.png -bm 0.5", "models/t - copy.png"),
        ("https://example.invalid/art/t.png", "models/t.png"),
    ] {
        let imported = find(written, &[(stored, &png())]);
        assert_eq!((imported.textures, imported.warnings), (1, Vec::new()), "{written}");
    }
    let beside = find("t.dds", &[("models/t.dds", b"DDS |"), ("models/t.png", &png())]);
    assert_eq!((beside.textures, beside.warnings), (1, Vec::new()));
    let stale = find("t.png", &[("models/out_textures/t.png", b"stale"), ("tex/t.png", &png())]);
    assert_eq!(stale.textures, 1);
    let lost = find("t.png", &[("models/car/t.png", &png()), ("models/car/car.obj", b"")]);
    assert!(
        lost.warnings[0].contains("t.png") && lost.model.materials[0].colour == Vec3::repeat(0.7)
    );
    assert!(find("https://example.invalid/t.png", &[]).warnings[0].contains("URL"));
    assert!(material(b"Kd 1 0 0\nmap_Kd \nbump -bm 1\nmap_d .", &[]).1.is_empty());
}

#[test]
fn each_convention_for_transparency_is_understood() {
    for (written, opacity) in [
        ("d 0.25\nTr 0.75\nTf 0.25 0.25 0.25", 0.25),
        ("Tr 0", 1.0),
        ("Tr 1", 1.0),
        ("Tr 0.25\nnewmtl hull\nTr 0", 0.75),
        ("Tr 0.25\nnewmtl hull\nTr 1", 0.25),
        ("illum 4\nTf 0.25 0.25 0.25", 0.25),
        ("illum 4\nTf 0 0 0\nnewmtl hull\nTf 1 1 1", 0.15),
        ("Tf 0 0 0", 1.0),
        ("d 1\nTf 0.5 0.5 0.5", 1.0),
    ] {
        let (paint, warnings) = material(format!("Kd 1 0 0\n{written}").as_bytes(), &[]);
        assert_eq!((paint.opacity, warnings), (opacity, Vec::new()), "{written}");
    }
}

#[test]
fn nothing_is_invisible_black_or_grey_in_silence() {
    let files: [(&str, &[u8]); 2] = [("clear.png", &strip_png(&[CLEAR])), ("a.png", &png())];
    for (written, word) in [
        ("Kd 1 0 0\nd 0", "invisible"),
        ("Kd 1 0 0\nmap_d clear.png", "invisible"),
        ("Kd 0 0 0", "black"),
        ("Ns 10", "grey"),
        ("map_Kd a.png", "texture coordinates"),
    ] {
        let (paint, warnings) = material(written.as_bytes(), &files);
        assert!(paint.kind() == Kind::Solid && warnings.concat().contains(word), "{written}");
    }
    let obj = format!("mtllib a.mtl\n{SAIL}usemtl a\nf 1 2 3 4\nusemtl disc\nf 1 2 3");
    let part = load(&[
        ("a.obj", obj.as_bytes()),
        ("a.mtl", b"newmtl a\nKd 1 0 0\nnewmtl disc\nKd 1\nd 0"),
    ])
    .unwrap();
    assert!(part.model.materials[1].opacity == 0.0 && part.warnings[0].contains("disc"));
    let sooty =
        load(&[("a.obj", (SAIL.replace('\n', " 0 0 0\n") + "f 1 2 3").as_bytes())]).unwrap();
    assert!(sooty.model.pieces[0].colours.is_empty() && sooty.warnings[0].contains("black"));
}

#[test]
fn a_cut_out_comes_from_alpha_or_from_a_mask_and_survives_an_export() {
    let files: [(&str, &[u8]); 4] = [
        ("decal.png", &strip_png(&[CLEAR, [9, 9, 9, 255]])),
        ("gloss.png", &strip_png(&[[200, 0, 0, 0], [0, 200, 0, 0], [0, 0, 200, 255]])),
        ("mask.png", &strip_png(&[[0, 0, 0, 255], [255; 4]])),
        ("paint.png", &png()),
    ];
    for (written, expected) in [
        ("d 1\nmap_Kd decal.png\nmap_d decal.png", Some([0, 255])),
        ("map_Kd decal.png", Some([0, 255])),
        ("d 0\nmap_Kd paint.png\nmap_d mask.png", Some([0, 255])),
        ("Kd 1\nmap_Tr mask.png", Some([255, 0])),
        ("d 1\nmap_Kd decal.png", None),
        ("map_Kd gloss.png", None),
        ("map_Kd paint.png\nmap_d paint.png", None),
    ] {
        let (obj, mtl) = (painted_sail("mtllib a.mtl"), format!("newmtl red_paint\n{written}"));
        let own: [(&str, &[u8]); 2] = [("a.obj", obj.as_bytes()), ("a.mtl", mtl.as_bytes())];
        let first = load(&[&own[..], &files].concat()).unwrap().model;
        for paint in [&first.materials[0], &exported_and_read_again(&first).materials[0]] {
            let texels = paint.opacity_map.as_ref().map(|map| map.opacities().unwrap());
            let ends = texels.map(|texels| [0, texels.width() - 1].map(|x| texels[(x, 0)][0]));
            assert_eq!((ends, paint.opacity), (expected, 1.0), "{written}");
        }
    }
}

#[test]
fn a_glow_map_decides_what_glows() {
    let glow = |written: &[u8]| material(written, &[("e.png", &png())]).0;
    assert_eq!(glow(b"Ke 0 2 0\nmap_Ke e.png").emission, vec3(0.0, 2.0, 0.0));
    assert_eq!(glow(b"Ke 0 0 0\nmap_Ke e.png").emission, Vec3::repeat(1.0));
    assert_eq!(glow(b"Ke 1 1 1\nmap_Ke lost.png").emission, Vec3::zeros());
    let mut model = model(painted_sail(""));
    model.materials[0] = glow(b"map_Ke e.png");
    assert_eq!(
        *exported_and_read_again(&model).materials[0].glow_map.as_ref().unwrap().file().unwrap(),
        png()
    );
}

#[test]
fn pixel_art_is_drawn_with_sharp_edges_and_a_photograph_is_left_as_it_is() {
    let drawn = |file: &[u8]| {
        material(b"map_Kd a.png", &[("a.png", file)]).0.colour_map.unwrap().colours().unwrap()
    };
    let check = drawn(&strip_png(&[[255; 4], [0, 0, 0, 255]]));
    assert_eq!([255, 256].map(|x| check[(x, 0)][0]), [255, 0]);
    let ramp: Vec<[u8; 4]> = (0..100).map(|level| [level, 0, 0, 255]).collect();
    assert_eq!(drawn(&strip_png(&ramp)).dimensions(), (100, 1));
}

#[test]
fn a_picture_is_found_near_the_top_of_a_download_and_under_either_form_of_its_accent() {
    let obj = format!("mtllib a.mtl\n{SAIL}usemtl a\nf 1 2 3");
    let files: [(&str, &[u8]); 3] = [
        ("plane/source/Plane/a.obj", obj.as_bytes()),
        ("plane/source/Plane/a.mtl", "newmtl a\nmap_Kd C:\\art\\h\u{e9}lice.png".as_bytes()),
        ("plane/textures/he\u{301}lice.png", &png()),
    ];
    for imported in [load(&files), load(&[("a.zip", &zipped(&files))])].map(Result::unwrap) {
        assert!(imported.model.materials[0].colour_map.is_some(), "{:?}", imported.warnings);
    }
}

#[test]
fn an_stl_whose_count_is_left_as_spaces_is_read_to_its_end() {
    let mut file = binary_stl(model(sheet(8)).triangles());
    file[80..84].copy_from_slice(b"    ");
    assert_eq!(load(&[("a.stl", &file)]).unwrap().model.triangles().count(), 8);
}
