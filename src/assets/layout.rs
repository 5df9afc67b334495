//! A model's triangles in one mesh, sorted by material, at several levels of detail. Making one
//! takes long for a large model, and needs no GL, so any thread may do it.

use std::ops::Range;

use super::model::{Finish, Kind, Material, Model, Piece};
use crate::geometry::foliage::{Foliage, Thinned};
use crate::geometry::math::{Vec3, encode_srgb, srgb};
use crate::geometry::mesh::{Mesh, Vertex, face_normal};
use crate::geometry::silhouette::Silhouette;

/// How far each level of detail may stray from the model, in metres.
const ERRORS: [f32; LEVELS] = [0.0, 0.005, 0.015, 0.04, 0.1, 0.25, 0.6];
pub(crate) const LEVELS: usize = 7;
/// From this error on, in metres, a level is checked for the loss of thin parts.
const THIN: f32 = 0.1;
/// The smallest cosine allowed between a corner's normal and its face's at a simplified level, whichever way round the
/// face is.
const LEAST_AGREEMENT: f32 = 0.35;

#[derive(Debug, Default)]
pub(crate) struct Layout {
    pub mesh: Mesh,
    /// The sRGB colour of each vertex.
    pub colours: Vec<[u8; 4]>,
    /// Each material's index, and its range of the mesh's indices at each level. Within a level, the next material's
    /// range follows directly.
    pub batches: Vec<(usize, [Range<u32>; LEVELS])>,
}

/// Returns the coarsest level that strays by no more than `error` metres.
pub(crate) fn level_within(error: f32) -> usize {
    ERRORS[1..].iter().filter(|own| **own <= error).count()
}

impl Layout {
    pub fn of(model: &Model) -> Self {
        Self::of_pieces(model, model.pieces.iter().collect())
    }

    /// Lays out only some `pieces` of `model`.
    pub fn of_pieces(model: &Model, mut pieces: Vec<&Piece>) -> Self {
        // Materials of one kind lie together, so that one draw gives the shadow of them all.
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
            let foliage =
                model.materials[pieces[0].material].is_foliage.then(|| Foliage::of(&part));
            parts.push((first, part, foliage));
        }
        let is_solid = |(.., foliage): &&(u32, Mesh, Option<Foliage>)| foliage.is_none();
        let silhouette = Silhouette::of(parts.iter().filter(is_solid).map(|(_, part, _)| part));
        let mut is_coarsest = false;
        for (level, error) in ERRORS.into_iter().enumerate() {
            // Simplifying takes away whatever is thinner than the error, and a bridge is nothing else. So the first level
            // that would lose the model's outline, and all after it, repeat the one before.
            if level > 0 && !is_coarsest {
                let solids = parts.iter().filter(is_solid).map(|(_, part, _)| part);
                let coarser: Vec<Vec<u32>> =
                    solids.clone().map(|part| part.simplified(error * 0.8)).collect();
                is_coarsest = error >= THIN
                    && !silhouette.is_kept_by(solids.zip(coarser.iter().map(Vec::as_slice)));
                let solids =
                    parts.iter_mut().filter(|(.., foliage)| foliage.is_none() && !is_coarsest);
                solids.zip(coarser).for_each(|((_, part, _), indices)| part.indices = indices);
            }
            for (batch, (first, part, foliage)) in parts.iter().enumerate() {
                let start = layout.mesh.indices.len() as u32;
                if let Some(foliage) = foliage {
                    layout.add_foliage(*first, part, foliage, error);
                } else {
                    layout.add_solid(*first, &part.indices, level > 0);
                }
                layout.batches[batch].1[level] = start..layout.mesh.indices.len() as u32;
            }
        }
        layout
    }

    /// Returns one level of detail as a model of its own.
    pub fn model_at(&self, level: usize, materials: &[Material]) -> Model {
        let piece = |(material, levels): &(usize, [Range<u32>; LEVELS])| {
            let indices = levels[level].clone().map(|at| self.mesh.indices[at as usize]);
            let (mesh, origins) = self.mesh.subset(indices);
            let colour =
                |vertex: usize| Vec3::from_fn(|at, _| f32::from(self.colours[vertex][at]) / 255.0);
            let colours = origins.into_iter().map(colour).collect();
            Piece { material: *material, mesh, colours, ..Piece::default() }
        };
        let pieces = self.batches.iter().map(piece).collect();
        Model { pieces, materials: materials.to_vec(), ..Model::default() }
    }

    /// Moves the colours of the `materials` to the vertices, so that materials which differ only in colour are drawn together.
    /// For the same reason their roughness is rounded to tenths. Glass and whatever glows are left as they are.
    pub fn take_colours(&mut self, materials: &mut [Material]) {
        let mut is_painted = vec![false; self.colours.len()];
        for (material, levels) in &self.batches {
            let material = &mut materials[*material];
            if material.kind() == Kind::Glass || material.emission.max() > 0.0 {
                continue;
            }
            if let Finish::Microfacet { roughness, .. } = &mut material.finish {
                *roughness = ((*roughness * 10.0).round() / 10.0).max(0.1);
            }
            let tint = std::mem::replace(&mut material.colour, Vec3::repeat(1.0));
            for vertex in
                levels.iter().cloned().flatten().map(|at| self.mesh.indices[at as usize] as usize)
            {
                if !std::mem::replace(&mut is_painted[vertex], true) {
                    let [red, green, blue, _] = self.colours[vertex];
                    let light =
                        srgb(u32::from_be_bytes([0, red, green, blue])).component_mul(&tint);
                    self.colours[vertex] = light
                        .push(1.0)
                        .map(|light| (encode_srgb(light) * 255.0).round() as u8)
                        .into();
                }
            }
        }
    }

    /// Adds a level's triangles, whose `indices` count from the vertex `first`. The simplifier joins
    /// vertices of different faces, so a corner may get a normal that lies across its new face. Such a
    /// corner is given a copy of its vertex, with the face's own normal.
    fn add_solid(&mut self, first: u32, indices: &[u32], is_simplified: bool) {
        for corners in indices.as_chunks::<3>().0 {
            let corners = corners.map(|index| (first + index) as usize);
            let face = face_normal(corners.map(|index| self.mesh.vertices[index].position));
            for mut index in corners {
                let vertex = self.mesh.vertices[index];
                if is_simplified && vertex.normal.dot(&face).abs() < LEAST_AGREEMENT {
                    self.mesh.vertices.push(Vertex { normal: face, ..vertex });
                    self.colours.push(self.colours[index]);
                    index = self.mesh.vertices.len() - 1;
                }
                self.mesh.indices.push(index as u32);
            }
        }
    }

    /// Adds a level of `leaves`, whose own vertices begin at `first`.
    fn add_foliage(&mut self, first: u32, leaves: &Mesh, foliage: &Foliage, error: f32) {
        /// A crown of more indices than this is so dense that it can be thinned this many times as much, and look the same.
        const DENSE: (usize, f32) = (4500, 2.4);
        let Thinned { moved, indices } =
            foliage.thinned(if leaves.indices.len() > DENSE.0 { error * DENSE.1 } else { error });
        let (own, end) = (leaves.vertices.len() as u32, self.mesh.vertices.len() as u32);
        let place = |index: u32| if index < own { first + index } else { end + index - own };
        self.mesh.indices.extend(indices.into_iter().map(place));
        for (original, position) in moved {
            self.mesh.vertices.push(Vertex { position, ..leaves.vertices[original as usize] });
            self.colours.push(self.colours[(first + original) as usize]);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::assets::obj_reader::shipped;

    #[test]
    fn a_colour_that_is_moved_to_the_vertices_is_the_same_colour() {
        let mut model = Model::default();
        model.add(
            "ball",
            &Material::plain("paint", srgb(0x2f6f9f), 0.5),
            &crate::geometry::primitives::sphere(8),
        );
        let mut layout = Layout::of(&model);
        layout.take_colours(&mut model.materials);

        assert_eq!(model.materials[0].colour, Vec3::repeat(1.0));
        assert!(
            layout
                .mesh
                .indices
                .iter()
                .all(|at| layout.colours[*at as usize] == [0x2f, 0x6f, 0x9f, 255])
        );
    }

    #[test]
    fn a_walkway_keeps_its_deck_at_every_level() {
        let model = shipped("walkway").unwrap();
        let layout = Layout::of(&model);
        let seen_from_above = |level| {
            let faces = layout.model_at(level, &model.materials);
            faces
                .triangles()
                .map(|face| crate::geometry::mesh::area_normal(face).y.max(0.0))
                .sum::<f32>()
        };

        assert!((1..LEVELS).all(|level| seen_from_above(level) > 0.6 * seen_from_above(0)));
    }

    #[test]
    fn no_coarser_level_has_a_normal_that_lies_across_its_face() {
        for name in ["crate", "aeroplane", "lantern"] {
            let Layout { mut mesh, colours, batches } = Layout::of(&shipped(name).unwrap());
            assert_eq!(colours.len(), mesh.vertices.len());
            mesh.indices.drain(..batches[0].1[1].start as usize);
            assert!(mesh.triangles().count() > 20, "{name}");
            for corners in mesh.triangles() {
                let face = face_normal(corners.map(|corner| corner.position));
                assert!(corners.iter().all(|at| at.normal.dot(&face).abs() > 0.3), "{name}");
            }
        }
    }
}
