use super::*;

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
        ("v 1 inf 1\nf 1 2 5", "line 5: `inf`"),
        ("v 1e99 1 1\nf 1 2 -1", "line 5"),
        ("f 1 2 5\nv 1.#IND 0 0", "line 6"),
        ("v 1 2\nf 1 2 3", "line 5"),
        ("l 1 2", "no faces"),
        ("surf 0 1 0 1 1 2 3 4", "(NURBS) surfaces; export it as a polygon mesh"),
        ("f 1 1 1", "no size"),
    ] {
        let error = load(&[("a.obj", format!("{SAIL}{tail}").as_bytes())]).unwrap_err();
        assert!(format!("{error:#}").contains(cause), "{tail}: {error:#}");
    }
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
fn a_long_file_keeps_its_faces_and_groups_wherever_its_vertices_stand() {
    let half = crate::assets::import::obj::clean::FACES_PER_OBJECT * 3 / 2;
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

#[test]
fn a_vertex_that_is_no_number_is_harmless_while_no_face_names_it() {
    for stray in ["nan nan nan", "-1.#IND00 0 0", "1 inf 1", "3.4e+38 0 0"] {
        assert_eq!(area(&model(format!("v {stray}\n{SAIL}f 2 3 4 5\nv {stray}"))), 15.0, "{stray}");
    }
}

#[test]
fn loops_listed_after_the_outer_one_are_holes() {
    let area_of = |corners: &[(f32, f32)]| {
        let vertices: String = corners.iter().map(|(x, z)| format!("v {x} 7 {z}\n")).collect();
        area(&model(
            (1..=corners.len()).fold(vertices + "f", |face, index| format!("{face} {index}")),
        ))
    };
    let outer = [(0.0, 0.0), (10.0, 0.0), (10.0, 10.0), (0.0, 10.0)];
    let frame = [(9.0, 1.0), (1.0, 1.0), (1.0, 9.0), (9.0, 9.0)];
    let windows =
        [(4.0, 1.0), (1.0, 1.0), (1.0, 9.0), (4.0, 9.0), (9.0, 2.0), (6.0, 2.0), (6.0, 8.0)];
    assert_eq!(area_of(&[outer, frame].concat()), 100.0 - 64.0);
    assert_eq!(area_of(&[&outer[..], &windows].concat()), 100.0 - 24.0 - 9.0);
    // A deep notch and a keyhole lie within the first four corners too, but cross nothing.
    assert_eq!(
        area_of(&[&outer[..], &[(2.0, 8.0), (8.0, 8.0), (8.0, 2.0), (2.0, 2.0)]].concat()),
        100.0 - 36.0 - 16.0
    );
    let keyhole = [(0.0, 0.0), (2.0, 2.0), (2.0, 8.0), (8.0, 8.0), (8.0, 2.0), (2.0, 2.0)];
    assert_eq!(area_of(&[&outer[..], &keyhole].concat()), 100.0 - 36.0);
}

#[test]
fn a_model_keeps_its_shape_however_far_off_small_or_large_it_is() {
    for (start, unit) in [(4_512_345.678_f64, 0.01), (0.0, 1e-10), (0.0, 1e12)] {
        let corner = |(x, y): (f64, f64)| format!("v {} {} {start}\n", start + x * unit, y * unit);
        let obj = [(0.0, 0.0), (3.0, 0.0), (3.0, 5.0), (0.0, 5.0)].map(corner).concat();
        let mut sail = exported_and_read_again(&model(obj + "s 1\nf 1 2 3 4"));
        let first = sail.pieces[0].mesh.vertices[0];
        assert!((sail.origin.x + f64::from(first.position.x) - start).abs() < unit / 1000.0);
        assert_eq!(first.normal, Vec3::z());
        sail.fit_within(2.5);
        assert!((area(&sail) - 15.0).abs() < 1e-3, "{start} {unit}");
    }
}
