//! Turns what tobj has parsed into a model: triangles, in pieces, with every normal filled in.

use std::collections::HashMap;

use anyhow::{Result, ensure};

use super::clean::{Outline, Run};
use super::material::Surface;
use super::triangulate::{Triangulator, triple};
use crate::assets::import::text::name;
use crate::assets::model::{Model, Piece};
use crate::geometry::math::{UP, Vec2, Vec3, unit_or};
use crate::geometry::mesh::Vertex;
use crate::language::text;

/// Where one of tobj's vertices was last put.
#[derive(Clone, Copy)]
struct Seat {
    piece: u32,
    smoothing: u32,
    index: u32,
}

const NO_SEAT: Seat = Seat { piece: u32::MAX, smoothing: 0, index: 0 };

#[derive(Default)]
struct Assembly {
    pieces: Vec<Piece>,
    /// The seat of each vertex of the current object.
    seats: Vec<Seat>,
    /// The vertices whose normal is a sum of faces' normals, and must still be shared with other vertices in the same
    /// place.
    smoothed: Vec<Seat>,
    triangulator: Triangulator,
    /// The index in the piece of each corner of the current face.
    placed: Vec<u32>,
    /// The value that stands for full brightness in vertex colours.
    brightest: f32,
}

impl Assembly {
    fn add_face(
        &mut self,
        parsed: &tobj::Mesh,
        face: &[u32],
        (number, smoothing): (u32, u32),
        surface: &Surface,
    ) {
        let piece = &mut self.pieces[number as usize];
        let face_normal = self.triangulator.split(face, &parsed.positions);
        self.placed.clear();
        for &source in face {
            let given = triple(&parsed.normals, source).try_normalize(1e-15);
            let is_summed = given.is_none() && smoothing != 0;
            let seat = &mut self.seats[source as usize];
            let can_share = given.is_some() || (is_summed && seat.smoothing == smoothing);
            if seat.piece != number || !can_share {
                *seat = Seat { piece: number, smoothing, index: piece.mesh.vertices.len() as u32 };
                let uv = Vec2::from_column_slice(&parsed.texcoords[source as usize * 2..][..2]);
                let made = || if is_summed { Vec3::zeros() } else { unit_or(face_normal, UP) };
                piece.mesh.vertices.push(Vertex {
                    position: triple(&parsed.positions, source),
                    normal: given.unwrap_or_else(made),
                    uv: uv.component_mul(&surface.uv_scale) + surface.uv_offset,
                });
                if !parsed.vertex_color.is_empty() {
                    // The clean-up gives −1 to a vertex with no colour.
                    piece.colours.push(triple(&parsed.vertex_color, source).map(|value| {
                        if value < 0.0 { 1.0 } else { (value / self.brightest).min(1.0) }
                    }));
                }
                self.smoothed.extend(is_summed.then_some(*seat));
            }
            if is_summed {
                piece.mesh.vertices[seat.index as usize].normal += face_normal;
            }
            self.placed.push(seat.index);
        }
        let corners = self.triangulator.corners.iter();
        piece.mesh.indices.extend(corners.map(|corner| self.placed[*corner as usize]));
    }
}

/// Yields the vertex indices of each face. tobj lists no arities if all the faces are triangles.
fn faces(parsed: &tobj::Mesh) -> impl Iterator<Item = &[u32]> {
    let (mut arities, mut left) = (parsed.face_arities.iter(), &parsed.indices[..]);
    std::iter::from_fn(move || left.split_off(..arities.next().map_or(3, |arity| *arity as usize)))
}

pub(super) fn model(
    objects: &[tobj::Model],
    outline: &Outline,
    surfaces: Vec<Surface>,
) -> Result<Model> {
    let mut colours = objects.iter().flat_map(|object| &object.mesh.vertex_color);
    let brightest = if colours.any(|value| *value > 2.0) { 255.0 } else { 1.0 };
    let positions = objects.iter().flat_map(|object| &object.mesh.positions);
    let triangulator = Triangulator::new(positions.fold(0.0, |most, value| value.abs().max(most)));
    let mut assembly = Assembly { brightest, triangulator, ..Assembly::default() };

    let mut numbering: HashMap<(usize, usize), u32> = HashMap::new();
    let mut homes = Vec::new();
    for &(Run { group, material, smoothing }, faces) in &outline.runs {
        let number = *numbering.entry((group, material)).or_insert_with(|| {
            let group = name(outline.groups[group]).into();
            assembly.pieces.push(Piece { group, material, ..Piece::default() });
            assembly.pieces.len() as u32 - 1
        });
        homes.push(std::iter::repeat_n(((number, smoothing), &surfaces[material]), faces));
    }
    let mut homes = homes.into_iter().flatten();
    for tobj::Model { mesh: parsed, .. } in objects {
        let count = parsed.positions.len() / 3;
        let whole = parsed.normals.len() == count * 3 && parsed.texcoords.len() == count * 2;
        ensure!(
            whole && parsed.positions.iter().all(|value| value.is_finite()),
            text!("model-cut-short")
        );
        assembly.seats = vec![NO_SEAT; count];
        for (face, (home, surface)) in faces(parsed).zip(&mut homes) {
            assembly.add_face(parsed, face, home, surface);
        }
    }

    let Assembly { mut pieces, smoothed, .. } = assembly;
    share_normals(&mut pieces, &smoothed);
    let mut materials: Vec<_> = surfaces.into_iter().map(|surface| surface.material).collect();
    for piece in pieces.iter().filter(|piece| !piece.colours.is_empty()) {
        // Vertex colours under a black Kd are meant to be seen.
        let colour = &mut materials[piece.material].colour;
        if colour.max() == 0.0 && piece.colours.iter().any(|own| own.min() < 1.0) {
            *colour = Vec3::repeat(1.0);
        }
    }
    Ok(Model { pieces, materials, ..Model::default() })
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
