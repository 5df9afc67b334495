mod formats;
mod fuzz;
mod gltf;
mod gltf_extensions;
pub(crate) mod gltf_files;
mod gltf_materials;
mod habits;
mod limits;
mod mtl;
mod obj;

use std::fmt::Write;
use std::fs;
use std::io::Cursor;

use image::{DynamicImage, GrayImage, ImageBuffer, Luma, Rgb, RgbImage, Rgba, RgbaImage};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use tempfile::TempDir;

use super::*;
use crate::assets::export::{Earlier, export};
use crate::assets::model::{Finish, Kind, Material, Wrap};
use crate::geometry::math::{Vec3, glm, vec2, vec3};
use crate::geometry::mesh::area_normal;

/// The corners of a sail of three by five metres, facing +z.
const SAIL: &str = "v 0 0 0\nv 3 0 0\nv 3 5 0\nv 0 5 0\n";

fn folder(files: &[(&str, &[u8])]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, bytes) in files {
        crate::assets::files::replace(&folder.path().join(name), bytes).unwrap();
    }
    folder
}

fn load(files: &[(&str, &[u8])]) -> Result<Imported> {
    // The files go one folder down, since the importer looks in the folder above too.
    let names: Vec<String> = files.iter().map(|(name, _)| format!("own/{name}")).collect();
    let within: Vec<_> = names.iter().zip(files).map(|(name, file)| (&**name, file.1)).collect();
    import(&folder(&within).path().join(&names[0]), &|_| {})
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

/// Yields twice the area of each triangle, as a vector.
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

/// Returns the message with which the first of the files is refused.
#[track_caller]
fn refusal(files: &[(&str, &[u8])]) -> String {
    format!("{:#}", load(files).unwrap_err())
}

fn area(model: &Model) -> f32 {
    areas(model).map(|twice| twice.norm() / 2.0).sum()
}

/// Returns a PNG of one row of pixels.
fn strip_png(pixels: &[[u8; 4]]) -> Vec<u8> {
    let strip = RgbaImage::from_fn(pixels.len() as u32, 1, |x, _| Rgba(pixels[x as usize]));
    encoded(strip, image::ImageFormat::Png)
}

/// Returns the first channel of a map that is one row of pixels.
fn levels(map: &Option<crate::assets::texture::Map>) -> Vec<u8> {
    map.as_ref().unwrap().pixels().unwrap().pixels().map(|pixel| pixel[0]).collect()
}

pub(crate) fn zipped(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        zip.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        std::io::Write::write_all(&mut zip, bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

pub(crate) fn binary_stl(triangles: impl Iterator<Item = [Vec3; 3]>) -> Vec<u8> {
    let facet = |corners: [Vec3; 3]| stl_io::Triangle {
        normal: stl_io::Normal::default(),
        vertices: corners.map(|corner| stl_io::Vertex::new(corner.into())),
    };
    let mut file = Vec::new();
    stl_io::write_stl(&mut file, triangles.map(facet).collect::<Vec<_>>().iter()).unwrap();
    file
}

fn exported_and_read_again(model: &Model) -> Model {
    let out = folder(&[]);
    export(model, &out.path().join("out.obj"), Earlier::Replace { sources: &[] }).unwrap();
    import(&out.path().join("out.obj"), &|_| {}).unwrap().model
}

/// Returns the OBJ of a wavy sheet, as a modelling program would write it.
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
