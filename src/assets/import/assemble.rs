//! Turns what tobj has parsed into a model: triangles, in pieces, with every normal filled in.

use std::collections::HashMap;

use anyhow::{Result, ensure};
use earcut::Earcut;

use super::clean::{Outline, Run};
use super::library::Surface;
use super::text::name;
use crate::assets::model::{Model, Piece};
use crate::geometry::math::{UP, Vec2, Vec3, unit_or};
use crate::geometry::mesh::{Vertex, area_normal};

fn triple(floats: &[f32], index: u32) -> Vec3 {
    Vec3::from_column_slice(&floats[index as usize * 3..][..3])
}

/// Splits faces into triangles that cover them and turn the same way.
#[derive(Default)]
struct Triangulator {
    earcut: Earcut<f64>,
    /// Places within the face, three for each triangle.
    corners: Vec<u32>,
}

impl Triangulator {
    /// Returns the face's normal, as long as twice its area.
    fn split(&mut self, face: &[u32], positions: &[f32]) -> Vec3 {
        let point = |at: usize| triple(positions, face[at % face.len()]);
        let normal: Vec3 =
            (2..face.len()).map(|at| area_normal([point(0), point(at - 1), point(at)])).sum();
        let turns_with = |corners: [Vec3; 3]| area_normal(corners).dot(&normal) >= 0.0;
        self.corners.clear();
        if face.len() == 3
            || (face.len() == 4 && (0..4).all(|at| turns_with([at, at + 1, at + 2].map(point))))
        {
            self.corners.extend((2..face.len() as u32).flat_map(|at| [0, at - 1, at]));
        } else {
            let flat = (0..face.len())
                .map(|at| [1, 2].map(|axis| f64::from(point(at)[(normal.iamax() + axis) % 3])));
            self.earcut.earcut(flat, &[], &mut self.corners);
            for triangle in self.corners.as_chunks_mut::<3>().0 {
                if !turns_with(triangle.map(|at| point(at as usize))) {
                    triangle.swap(1, 2);
                }
            }
        }
        normal
    }
}

/// Where one of tobj's vertices was last put.
#[derive(Clone, Copy)]
struct Seat {
    piece: u32,
    smoothing: u32,
    index: u32,
}

pub(super) fn model(
    parsed: &tobj::Mesh,
    outline: &Outline,
    surfaces: Vec<Surface>,
) -> Result<Model> {
    let count = parsed.positions.len() / 3;
    let whole = parsed.normals.len() == count * 3 && parsed.texcoords.len() == count * 2;
    ensure!(
        whole && parsed.positions.iter().all(|value| value.is_finite()),
        "its vertices are incomplete"
    );
    let brightest = if parsed.vertex_color.iter().any(|value| *value > 2.0) { 255.0 } else { 1.0 };

    let (mut pieces, mut numbering): (Vec<Piece>, HashMap<(usize, usize), usize>) =
        Default::default();
    let mut seats = vec![Seat { piece: u32::MAX, smoothing: 0, index: 0 }; count];
    // Vertices whose normal is a sum of faces, which must still be shared with their twins.
    let mut smoothed: Vec<Seat> = Vec::new();
    let (mut triangulator, mut placed) = (Triangulator::default(), Vec::new());
    let (mut arities, mut left) = (parsed.face_arities.iter(), &parsed.indices[..]);
    for &(Run { group, material, smoothing }, faces) in &outline.runs {
        let number = *numbering.entry((group, material)).or_insert_with(|| {
            pieces.push(Piece {
                group: name(outline.groups[group]).into(),
                material,
                ..Piece::default()
            });
            pieces.len() - 1
        });
        let (piece, surface) = (&mut pieces[number], &surfaces[material]);
        for _ in 0..faces {
            let Some(face) = left.split_off(..arities.next().map_or(3, |arity| *arity as usize))
            else {
                break;
            };
            let face_normal = triangulator.split(face, &parsed.positions);
            placed.clear();
            for &source in face {
                let (given, seat) = (
                    triple(&parsed.normals, source).try_normalize(1e-15),
                    &mut seats[source as usize],
                );
                let can_share = given.is_some() || (smoothing != 0 && seat.smoothing == smoothing);
                if seat.piece != number as u32 || !can_share {
                    *seat = Seat {
                        piece: number as u32,
                        smoothing,
                        index: piece.mesh.vertices.len() as u32,
                    };
                    let uv = Vec2::from_column_slice(&parsed.texcoords[source as usize * 2..][..2]);
                    let normal = given.unwrap_or(if smoothing == 0 {
                        unit_or(face_normal, UP)
                    } else {
                        Vec3::zeros()
                    });
                    let position = triple(&parsed.positions, source);
                    piece.mesh.vertices.push(Vertex {
                        position,
                        normal,
                        uv: uv.component_mul(&surface.uv_scale) + surface.uv_offset,
                    });
                    if !parsed.vertex_color.is_empty() {
                        // The clean-up gives −1 to a vertex with no colour.
                        piece.colours.push(triple(&parsed.vertex_color, source).map(|value| {
                            if value < 0.0 { 1.0 } else { (value / brightest).min(1.0) }
                        }));
                    }
                    smoothed.extend((given.is_none() && smoothing != 0).then_some(*seat));
                }
                if given.is_none() && smoothing != 0 {
                    piece.mesh.vertices[seat.index as usize].normal += face_normal;
                }
                placed.push(seat.index);
            }
            piece
                .mesh
                .indices
                .extend(triangulator.corners.iter().map(|corner| placed[*corner as usize]));
        }
    }
    share_normals(&mut pieces, &smoothed);
    pieces.retain(|piece| !piece.mesh.indices.is_empty());
    let model =
        Model { pieces, materials: surfaces.into_iter().map(|surface| surface.material).collect() };
    ensure!(model.bounds().half_size().max() > 1e-12, "its faces have no size");
    Ok(model)
}

/// Gives vertices in one place and one smoothing group the same normal, across seams and pieces.
fn share_normals(pieces: &mut [Piece], smoothed: &[Seat]) {
    let mut keyed: Vec<([u32; 4], Seat)> = Vec::with_capacity(smoothed.len());
    for seat in smoothed {
        // Adding 0 turns −0 into 0.
        let place = pieces[seat.piece as usize].mesh.vertices[seat.index as usize]
            .position
            .map(|axis| (axis + 0.0).to_bits());
        keyed.push(([place.x, place.y, place.z, seat.smoothing], *seat));
    }
    keyed.sort_unstable_by_key(|(key, _)| *key);
    for twins in keyed.chunk_by(|a, b| a.0 == b.0) {
        let sum: Vec3 = twins
            .iter()
            .map(|(_, seat)| pieces[seat.piece as usize].mesh.vertices[seat.index as usize].normal)
            .sum();
        for (_, seat) in twins {
            pieces[seat.piece as usize].mesh.vertices[seat.index as usize].normal =
                unit_or(sum, UP);
        }
    }
}
