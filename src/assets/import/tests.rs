use std::fmt::Write;
use std::fs;

use image::{DynamicImage, GrayImage, ImageBuffer, Luma, Rgb, RgbImage};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use tempfile::TempDir;

use super::*;
use crate::assets::export::{Earlier, export};
use crate::assets::model::{Finish, Material};
use crate::geometry::math::{Vec3, glm, vec2, vec3};
use crate::geometry::mesh::area_normal;

/// Three by five metres, facing +z.
const SAIL: &str = "v 0 0 0\nv 3 0 0\nv 3 5 0\nv 0 5 0\n";

fn folder(files: &[(&str, &[u8])]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, bytes) in files {
        crate::assets::files::replace(&folder.path().join(name), bytes).unwrap();
    }
    folder
}

fn load(files: &[(&str, &[u8])]) -> Result<Imported> {
    import(&folder(files).path().join(files[0].0), &|_| {})
}

#[track_caller]
fn model(obj: impl AsRef<[u8]>) -> Model {
    load(&[("a.obj", obj.as_ref())]).unwrap().model
}

#[track_caller]
fn material(mtl: &[u8], more: &[(&str, &[u8])]) -> (Material, Vec<String>) {
    let obj = format!("mtllib my paints.mtl\n{SAIL}usemtl Hull #2\nf 1 2 3 4");
    let mtl = [b"newmtl Hull #2\n", mtl].concat();
    let mut imported =
        load(&[&[("a.obj", obj.as_bytes()), ("my paints.mtl", &mtl)], more].concat()).unwrap();
    (imported.model.materials.remove(0), imported.warnings)
}

/// Twice the area of each triangle, as a vector.
fn areas(model: &Model) -> impl Iterator<Item = Vec3> {
    model
        .pieces
        .iter()
        .flat_map(|piece| piece.mesh.triangles())
        .map(|corners| area_normal(corners.map(|vertex| vertex.position)))
}

fn encoded(image: impl Into<DynamicImage>, format: image::ImageFormat) -> Vec<u8> {
    crate::assets::picture::encode(&image.into(), format).unwrap()
}

fn png() -> Vec<u8> {
    encoded(RgbImage::from_pixel(3, 5, Rgb([9, 99, 199])), image::ImageFormat::Png)
}

#[test]
fn every_spelling_gives_the_same_sail() {
    let plain = format!("{SAIL}f 1 2 3 4\n");
    let wide = |order: fn(u16) -> [u8; 2], mark: &str| {
        format!("{mark}{plain}").encode_utf16().flat_map(order).collect::<Vec<u8>>()
    };
    let texts = [
        format!("\u{feff}{plain}"),
        plain.replace('\n', "\r\n"),
        plain.replace('\n', "\r"),
        plain.replace(' ', "\t "),
        plain.replace(' ', "\u{a0}"),
        plain.to_uppercase() + "\u{1a}\0\0",
        plain.replace('\n', " # C:\\models\\\n"),
        plain.replace("2 3", "2 \\\r\n 3"),
        "v -0 +0. .0\nv 3e0 0 0 1\nv 0.3E+1 5,0 −0\nv 0.0f, 5.0D0, 0\nf 1 2 3 4".into(),
        "v 0,0,0\nv 3,0,0\nv 3,5,0\nv 0,5,0\nf 1 2 3 4".into(),
        format!("f 1 2 3 4\n{SAIL}"),
        format!("v 9 9 9\n{SAIL}f -4 -3 -2 -1\nv 8 8 8"),
        format!("{SAIL}l 1 2 3\np 1\nf 1 2\nvp 0.5\ncstype bezier\nf 1 2 3\ng\nf 1 3 4"),
        format!("{SAIL}vt 0.5\nvt 1 1 1\nvn nan nan nan\nvn 0 0 7\nf 1/1 2//2 3/2/1 4/"),
        format!("{SAIL}f 1/1/1 2/2/2 3/0/0 4/4/4"),
    ];
    let files = [
        wide(u16::to_le_bytes, "\u{feff}"),
        wide(u16::to_be_bytes, "\u{feff}"),
        wide(u16::to_le_bytes, ""),
        [b"# \x83\x5c\xe9\no \xb7\xc9\n", plain.as_bytes()].concat(),
    ];
    for file in texts.map(String::into_bytes).into_iter().chain(files) {
        let (model, shown) = (model(&file), String::from_utf8_lossy(&file));
        assert_eq!(areas(&model).collect::<Vec<_>>(), [Vec3::z() * 15.0; 2], "{shown:?}");
        assert!(
            model
                .pieces
                .iter()
                .flat_map(|piece| &piece.mesh.vertices)
                .all(|vertex| vertex.normal == Vec3::z()),
            "{shown:?}"
        );
    }
}

#[test]
fn a_bad_file_names_its_line() {
    for (tail, cause) in [
        ("f 1 2 5", "line 5: there is no vertex 5"),
        ("f 0 1 2", "line 5"),
        ("\r\n\r\nf 1 2 -5", "line 7"),
        ("f 1 \\\n2 3\nvn 0 0 1\nf 1//2 2//1 3//1", "line 8: there is no normal 2"),
        ("f 1 2 three", "line 5: `three`"),
        ("f 1 2 99999999999999999999999", "line 5"),
        ("v 1 inf 1\nf 1 2 3", "line 5: `inf`"),
        ("v 1e99 1 1\nf 1 2 3", "line 5"),
        ("v 1 2\nf 1 2 3", "line 5"),
        ("l 1 2", "no faces"),
        ("f 1 1 1", "no size"),
    ] {
        let error = load(&[("a.obj", format!("{SAIL}{tail}").as_bytes())]).unwrap_err();
        assert!(format!("{error:#}").contains(cause), "{tail}: {error:#}");
    }
}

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

#[test]
fn stars_are_covered_exactly_in_any_plane() {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    for corners in 4..60 {
        let star: Vec<Vec3> = (0..corners)
            .map(|at| {
                glm::rotate_z_vec3(&Vec3::x(), at as f32 / corners as f32 * std::f32::consts::TAU)
                    * random.random_range(0.2..2.0)
            })
            .collect();
        let shoelace: f32 =
            (0..corners).map(|at| star[at].cross(&star[(at + 1) % corners]).z).sum();
        let turn = glm::rotation(random.random_range(0.0..6.0), &vec3(0.6, 0.8, 0.0));
        let mut obj: String = star
            .iter()
            .map(|point| turn.transform_vector(point))
            .map(|at| format!("v {} {} {}\n", at.x, at.y, at.z))
            .collect();
        obj += &(1..=corners).fold("f".to_owned(), |face, index| format!("{face} {index}"));
        let (model, normal) = (model(obj), turn.transform_vector(&Vec3::z()));
        assert!(areas(&model).all(|area| area.dot(&normal) > -1e-5));
        assert!((areas(&model).map(|area| area.norm()).sum::<f32>() - shoelace).abs() < 1e-3);
    }
}

#[test]
fn smoothing_groups_decide_which_edges_are_round() {
    let ridge_normal = |between: &str| {
        let roof =
            model(format!("v 0 1 0\nv 0 1 1\nv 1 0 0\nv -1 0 0\ns 4\nf 1 2 3\n{between}\nf 2 1 4"));
        roof.pieces[0].mesh.vertices[0].normal
    };
    assert!(
        [ridge_normal(""), ridge_normal("usemtl other\ng other")]
            .iter()
            .all(|normal| (normal - Vec3::y()).norm() < 1e-6)
    );
    assert!(
        [ridge_normal("s 5"), ridge_normal("s off")]
            .iter()
            .all(|normal| (normal - vec3(1.0, 1.0, 0.0).normalize()).norm() < 1e-6)
    );
}

#[test]
fn groups_and_vertex_colours_are_kept() {
    let model = model(
        "v 0 0 0\nv 1 0 0 255 0 51\nv 0 1 0 1\no left wing\nf 1 2 3\ng tail\nf 1 2 3\ng left wing\nf 3 2 1",
    );
    assert_eq!(
        model
            .pieces
            .iter()
            .map(|piece| (piece.group.as_str(), piece.mesh.indices.len()))
            .collect::<Vec<_>>(),
        [("left wing", 6), ("tail", 3)]
    );
    assert_eq!(
        model.pieces[1].colours,
        [Vec3::repeat(1.0), vec3(1.0, 0.0, 0.2), Vec3::repeat(1.0)]
    );
}

#[test]
fn materials_are_read_as_they_are_written() {
    let (paint, warnings) = material(b"  KA 0.1\r\nkd 0,25 0,5 1 # blue\rKs 51 51 51\nKe 0 2 0\nNs 90\nNi 1.5\nTr 0.25\nillum 1.0\nTf 1 1 1\nNs shiny", &[]);
    assert_eq!(
        (paint.ambient, paint.colour, paint.emission),
        (Some(Vec3::repeat(0.1)), vec3(0.25, 0.5, 1.0), Vec3::y() * 2.0)
    );
    assert_eq!(paint.finish, Finish::Phong { specular: Vec3::repeat(0.2), shininess: 90.0 });
    assert_eq!((paint.refraction, paint.opacity, paint.illumination), (Some(1.5), 0.75, 1));
    assert!(warnings.len() == 1 && warnings[0].contains("line 11"), "{warnings:?}");
    assert_eq!(material(b"d -halo 0.5\nTr 0.9", &[]).0.opacity, 0.5);

    let obj =
        format!("mtllib one.mtl lost.mtl Two.MTL\n{SAIL}usemtl a\nf 1 2 3\nusemtl B\nf 1 3 4");
    let both = load(&[
        ("a.obj", obj.as_bytes()),
        ("one.mtl", b"newmtl a\nKd 1 0 0"),
        ("two.mtl", b"newmtl b\nKd 0 1 0"),
    ])
    .unwrap();
    assert_eq!(
        both.model.materials.iter().map(|paint| paint.colour).collect::<Vec<_>>(),
        [Vec3::x(), Vec3::y()]
    );
    assert!(both.warnings.len() == 1 && both.warnings[0].contains("lost.mtl"));
}

#[test]
fn textures_are_found_from_other_computers_paths() {
    for (written, stored) in [
        (&b"-bm 2 -clamp on C:\\Users\\Me\\Art\\Tail Fin.PNG"[..], "art/tail fin.png"),
        (b"\"/home/me/skin.png\"", "textures/skin.png"),
        (b"-s 2 2 skin.tif", "skin.png"),
        (b"\xbb\xfa\xd2\xed.png", "机翼.png"),
        (b"h\xe9lice.png", "hélice.png"),
    ] {
        let (paint, warnings) =
            material(&[b"Kd 0 0 0\nmap_Kd ", written].concat(), &[(stored, &png())]);
        assert!(
            paint.colour_map.is_some() && paint.colour == Vec3::repeat(1.0),
            "{stored}: {warnings:?}"
        );
    }
    let obj = format!("mtllib a.mtl\nusemtl a\n{SAIL}vt 1 1\nf 1/1 2/1 3/1");
    let tiled = load(&[
        ("a.obj", obj.as_bytes()),
        ("a.mtl", b"newmtl a\nmap_Kd -s 2 3 1 -o 0.5 0 0 a.png"),
        ("a.png", &png()),
    ])
    .unwrap();
    assert_eq!(tiled.model.pieces[0].mesh.vertices[0].uv, vec2(2.5, 3.0));
}

#[test]
fn every_kind_of_picture_is_decoded_and_nothing_else() {
    use image::ImageFormat::{Bmp, Jpeg, Png, Tga};
    let grey = GrayImage::from_pixel(7, 3, Luma([120]));
    let deep: ImageBuffer<Luma<u16>, _> = ImageBuffer::from_pixel(7, 3, Luma([120 * 257]));
    // A grey BMP has a palette. The JPEG has the wrong ending.
    let files = [
        ("a.png", encoded(deep, Png)),
        ("a.bmp", encoded(grey.clone(), Bmp)),
        ("a.tga", encoded(grey.clone(), Tga)),
        ("a.png", encoded(grey, Jpeg)),
    ];
    for (name, bytes) in files {
        let (paint, _) =
            material(format!("map_Kd {name}\nbump {name}").as_bytes(), &[(name, &bytes)]);
        assert_eq!(
            paint.colour_map.unwrap().pixels().unwrap().get_pixel(6, 2).0,
            [120, 120, 120, 255]
        );
        assert_eq!(
            paint.normal_map.unwrap().normals().unwrap().get_pixel(6, 2).0,
            [128, 128, 255, 255]
        );
    }
    for bytes in [&b"a secret"[..], &png()[..45]] {
        let (paint, warnings) = material(b"map_Kd a.png", &[("a.png", bytes)]);
        assert!(paint.colour_map.is_none() && warnings[0].contains("a.png"));
    }
}

fn random_files(random: &mut ChaCha8Rng) -> [Vec<u8>; 2] {
    let (mut obj, mut mtl) = ("mtllib a.mtl\n".to_owned(), String::new());
    let mut share = || random.random_range(0.01..1.0f32);
    // Names that must stay apart, and stay names.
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

#[test]
fn damaged_files_are_refused_or_give_a_sound_model() {
    let (mut random, mut sound) = (ChaCha8Rng::seed_from_u64(5), 0);
    let folder = folder(&[("one/a.png", b"")]);
    for _ in 0..1500 {
        let [obj, mtl] = random_files(&mut random);
        for (name, mut bytes) in [("a.obj", obj), ("a.mtl", mtl), ("one/a.png", png())] {
            for _ in 0..random.random_range(0..4) {
                let at = random.random_range(0..bytes.len());
                match random.random_range(0..4) {
                    0 => bytes[at] = random.random(),
                    1 => bytes.insert(at, b"\\\n/-e#\r\0 9\""[random.random_range(0..11)]),
                    2 => bytes.truncate(at + 1),
                    _ => drop(bytes.drain(at + 1..bytes.len().min(at + 9))),
                }
            }
            fs::write(folder.path().join(name), bytes).unwrap();
        }
        let Ok(Imported { mut model, .. }) = import(&folder.path().join("a.obj"), &|_| {}) else {
            continue;
        };
        sound += 1;
        model.fit_within(4.2);
        assert!(!crate::assets::layout::Layout::of(&model).batches.is_empty());
        for vertex in model.pieces.iter().flat_map(|piece| piece.mesh.triangles()).flatten() {
            assert!(
                vertex.position.amax() < 4.3
                    && (vertex.normal.norm() - 1.0).abs() < 1e-3
                    && vertex.uv.sum().is_finite()
            );
        }
    }
    assert!((200..1400).contains(&sound), "{sound}");
}

#[test]
fn a_long_file_keeps_its_faces_and_groups_wherever_its_vertices_stand() {
    let half = clean::FACES_PER_OBJECT * 3 / 2;
    let faces =
        format!("g quads\n{}g halves\n{}", "f 1 2 3 4\n".repeat(half), "f 1 2 3\n".repeat(half));
    for obj in [format!("{SAIL}{faces}"), format!("{faces}{SAIL}")] {
        let model = model(obj);
        let triangles: Vec<_> = model
            .pieces
            .iter()
            .map(|piece| (&*piece.group, piece.mesh.indices.len() / 3))
            .collect();
        assert_eq!(triangles, [("quads", 2 * half), ("halves", half)]);
        assert!(areas(&model).all(|area| area == vec3(0.0, 0.0, 15.0)));
    }
}

/// A wavy sheet, as a modelling program would write it.
pub(crate) fn sheet(triangles: usize) -> String {
    let (side, mut obj) = ((triangles / 2).isqrt() + 2, String::new());
    for (x, z) in (0..side * side)
        .map(|at| ((at % side) as f32 / side as f32, (at / side) as f32 / side as f32))
    {
        let normal = vec3(-(x * 9.0).cos() * 0.45, 1.0, 0.0).normalize();
        writeln!(
            obj,
            "v {x:.6} {:.6} {z:.6}\nvt {x:.6} {z:.6}\nvn {:.4} {:.4} 0.0000",
            (x * 9.0).sin() * 0.05,
            normal.x,
            normal.y
        )
        .unwrap();
    }
    let cells = (1..side * (side - 1)).filter(|at| at % side != 0);
    for [a, b, c] in cells
        .flat_map(|at| [[at, at + side, at + 1], [at + 1, at + side, at + side + 1]])
        .take(triangles)
    {
        writeln!(obj, "f {a}/{a}/{a} {b}/{b}/{b} {c}/{c}/{c}").unwrap();
    }
    obj
}
