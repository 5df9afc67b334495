use super::*;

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
