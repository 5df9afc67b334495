//! A model's triangles in one mesh, sorted by material, at several levels of detail. Making one
//! takes long for a large model, and needs no GL, so any thread may do it.

use std::ops::Range;

use super::model::Model;
use crate::geometry::foliage::Thinned;
use crate::geometry::math::Vec3;
use crate::geometry::mesh::{Mesh, Vertex};

/// Metres by which each level may stray from the model.
const ERRORS: [f32; LEVELS] = [0.0, 0.005, 0.015, 0.04, 0.1, 0.25, 0.6];
pub(crate) const LEVELS: usize = 7;

#[derive(Debug, Default)]
pub(crate) struct Layout {
    pub mesh: Mesh,
    /// sRGB, for each vertex.
    pub colours: Vec<[u8; 4]>,
    /// A material's index, and its indices at each level. Those of the next follow on.
    pub batches: Vec<(usize, [Range<u32>; LEVELS])>,
}

/// The coarsest level that strays by no more than `error` metres.
pub(crate) fn level_within(error: f32) -> usize {
    ERRORS[1..].iter().filter(|own| **own <= error).count()
}

impl Layout {
    pub fn of(model: &Model) -> Self {
        let mut pieces: Vec<_> = model.pieces.iter().collect();
        // Alike materials lie together, so that one draw gives the shadow of them all.
        pieces.sort_by_key(|piece| (model.materials[piece.material].kind(), piece.material));
        let (mut layout, mut parts) = (Self::default(), Vec::new());
        for pieces in pieces.chunk_by(|a, b| a.material == b.material) {
            let mut part = Mesh::default();
            for piece in pieces {
                part.append(&piece.mesh);
                let colour = |at: usize| {
                    piece
                        .colours
                        .get(at)
                        .unwrap_or(&Vec3::repeat(1.0))
                        .push(1.0)
                        .map(|value| (value * 255.0).round() as u8)
                };
                layout
                    .colours
                    .extend((0..piece.mesh.vertices.len()).map(|at| <[u8; 4]>::from(colour(at))));
            }
            let first = layout.mesh.vertices.len() as u32;
            layout.mesh.vertices.extend_from_slice(&part.vertices);
            layout.batches.push((pieces[0].material, Default::default()));
            parts.push((first, part, model.materials[pieces[0].material].is_foliage));
        }
        for (level, error) in ERRORS.into_iter().enumerate() {
            for (batch, (first, part, is_foliage)) in parts.iter_mut().enumerate() {
                let start = layout.mesh.indices.len() as u32;
                if *is_foliage {
                    layout.add_foliage(*first, part, error);
                } else {
                    part.indices = part.simplified(error * 0.8);
                    layout.mesh.indices.extend(part.indices.iter().map(|index| *first + index));
                }
                layout.batches[batch].1[level] = start..layout.mesh.indices.len() as u32;
            }
        }
        layout
    }

    /// Adds a level of `leaves`, whose own vertices begin at `first`.
    fn add_foliage(&mut self, first: u32, leaves: &Mesh, error: f32) {
        let Thinned { moved, indices } = leaves.thinned(error);
        let (own, end) = (leaves.vertices.len() as u32, self.mesh.vertices.len() as u32);
        let place = |index: u32| if index < own { first + index } else { end + index - own };
        self.mesh.indices.extend(indices.into_iter().map(place));
        for (original, position) in moved {
            self.mesh.vertices.push(Vertex { position, ..leaves.vertices[original as usize] });
            self.colours.push(self.colours[(first + original) as usize]);
        }
    }
}
