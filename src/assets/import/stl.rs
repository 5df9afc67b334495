//! STL. stl_io reads the binary form. The text form is read with the statements of OBJ, since stl_io
//! takes only one solid, in lower case and with sound normals, and names no line.

use std::io::Cursor;
use std::path::Path;

use anyhow::{Context, Result, anyhow, ensure};

use super::census::read_text;
use super::limits::check_triangles;
use super::origin::OriginFinder;
use super::source::Source;
use super::text::{Statements, at_line, is_usable};
use crate::assets::model::{Material, Model, Piece};
use crate::assets::text::decode_if_marked;
use crate::geometry::math::glm::DVec3;
use crate::geometry::math::{Vec2, Vec3, vec3};
use crate::geometry::mesh::{Mesh, Vertex, face_normal};
use crate::language::text;

const HEADER_BYTES: usize = 80;
/// The length of a binary STL's header and its count of triangles together.
const START_BYTES: usize = 84;
const TRIANGLE_BYTES: usize = 50;

fn announced_triangles(head: &[u8]) -> Option<usize> {
    Some(u32::from_le_bytes(*head.get(HEADER_BYTES..)?.first_chunk()?) as usize)
}

/// Says whether a file of `size` bytes is exactly as long as its header says.
pub(super) fn is_whole_binary(head: &[u8], size: u64) -> bool {
    announced_triangles(head)
        .is_some_and(|count| count > 0 && size == (START_BYTES + count * TRIANGLE_BYTES) as u64)
}

pub(super) fn read(source: &mut Source, path: &Path) -> Result<Model> {
    const HEAD_BYTES: u64 = 512;
    let (size, head) = (source.size(path)?, source.head(path, HEAD_BYTES)?);
    // A binary file may begin with "solid" too, but text holds no zeros.
    let is_binary = is_whole_binary(&head, size) || decode_if_marked(head.clone()).contains(&0);
    let mut model = Model::default();
    let (corners, colours) = if is_binary {
        let (announced, held) = (
            announced_triangles(&head).unwrap_or(0),
            (size as usize).saturating_sub(START_BYTES) / TRIANGLE_BYTES,
        );
        // Programs that write as they go leave the number at 0, or leave the header's text in its place.
        let is_text = head
            .get(HEADER_BYTES..START_BYTES)
            .is_some_and(|bytes| bytes.iter().all(|byte| (b' '..=b'~').contains(byte)));
        let count = if announced == 0 || is_text { held } else { announced };
        check_triangles(count)?;
        ensure!(count <= held, text!("model-stl-short", count = count, held = held));
        ensure!(count > 0, text!("model-no-faces"));
        binary(source.read(path)?, count)?
    } else {
        let corners = written(&read_text(source, path)?)?;
        let mut finder = OriginFinder::default();
        corners.iter().for_each(|corner| finder.offer(|| Some(*corner)));
        model.origin = finder.origin();
        (corners.iter().map(|corner| (corner - model.origin).cast()).collect(), Vec::new())
    };
    let material = Material::unpainted("default");
    let white = Material { colour: Vec3::repeat(1.0), ..material.clone() };
    model.materials.push(if colours.is_empty() { material } else { white });
    model.pieces.push(Piece { mesh: faceted(&corners), colours, ..Piece::default() });
    Ok(model)
}

/// Builds a flat-shaded mesh. The stored normals are often zero or stale, so they are computed from the corners.
fn faceted(corners: &[Vec3]) -> Mesh {
    let mut vertices = Vec::with_capacity(corners.len());
    for triangle in corners.as_chunks::<3>().0 {
        let normal = face_normal(*triangle);
        vertices.extend(triangle.map(|position| Vertex { position, normal, uv: Vec2::zeros() }));
    }
    Mesh { indices: (0..vertices.len() as u32).collect(), vertices }
}

/// Reads a binary STL. Returns the corners and their colours, which are empty if the file has none.
fn binary(mut file: Vec<u8>, count: usize) -> Result<(Vec<Vec3>, Vec<Vec3>)> {
    let colours = colours(&file, count);
    // The header is cleared, so that stl_io cannot take the file for text.
    let start = file.get_mut(..START_BYTES).with_context(|| text!("model-no-faces"))?;
    start.fill(0);
    start[HEADER_BYTES..].copy_from_slice(&(count as u32).to_le_bytes());
    let mut corners = Vec::with_capacity(3 * count);
    for triangle in stl_io::create_stl_reader(&mut Cursor::new(file))? {
        let own = triangle?.vertices.map(|corner| Vec3::from(corner.0));
        let is_sound = own.iter().flatten().all(|axis| is_usable(f64::from(*axis)));
        ensure!(is_sound, text!("model-stl-number", triangle = corners.len() / 3 + 1));
        corners.extend(own);
    }
    Ok((corners, colours))
}

/// Returns the colour of each corner, or nothing if the file has no colours. Two conventions put five bits for each
/// channel into a triangle's last two bytes. Materialise's has red lowest, the top bit clear, and a colour for the
/// other triangles in the header. VisCAM's has blue lowest and the top bit set.
fn colours(file: &[u8], count: usize) -> Vec<Vec3> {
    let Some((header, body)) = file.split_at_checked(START_BYTES) else { return Vec::new() };
    let overall = memchr::memmem::find(header, b"COLOR=")
        .and_then(|at| header[at + 6..].first_chunk::<3>())
        .map(|bytes| Vec3::from(bytes.map(f32::from)) / 255.0);
    let own = |triangle: &[u8; TRIANGLE_BYTES]| {
        let bits = u16::from_le_bytes([triangle[48], triangle[49]]);
        let channels = vec3(0, 5, 10).map(|shift| f32::from(bits >> shift & 31) / 31.0);
        match (overall, bits >> 15) {
            // Many writers leave the bytes at 0, whatever the header says.
            (Some(_), 0) if bits != 0 => Some(channels),
            (None, 1) => Some(channels.zyx()),
            _ => overall,
        }
    };
    let triangles = || body.as_chunks::<TRIANGLE_BYTES>().0.iter().take(count).map(own);
    if triangles().all(|colour| colour.is_none()) {
        return Vec::new();
    }
    triangles().flat_map(|colour| [colour.unwrap_or(Vec3::repeat(1.0)); 3]).collect()
}

/// Reads the corners of every solid in a text STL.
fn written(file: &[u8]) -> Result<Vec<DVec3>> {
    let (mut corners, mut facet) = (Vec::new(), Vec::new());
    for statement in Statements::of(file) {
        let outcome = match statement.keyword() {
            b"vertex" => statement.point().map(|corner| facet.push(corner)),
            b"endloop" | b"endfacet" if facet.is_empty() => Ok(()),
            b"endloop" | b"endfacet" if facet.len() < 3 => Err(anyhow!(text!("model-stl-facet"))),
            b"endloop" | b"endfacet" => {
                corners.extend(facet[1..].windows(2).flat_map(|edge| [facet[0], edge[0], edge[1]]));
                facet.clear();
                check_triangles(corners.len() / 3)
            }
            _ => Ok(()),
        };
        outcome.map_err(|cause| at_line(statement.line, cause))?;
    }
    ensure!(facet.is_empty(), text!("model-cut-short"));
    ensure!(!corners.is_empty(), text!("model-no-faces"));
    Ok(corners)
}
