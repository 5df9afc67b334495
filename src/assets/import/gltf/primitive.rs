//! A primitive's triangles, moved into the scene's space.

use anyhow::{Context, Result, ensure};
use gltf_json::Root;
use gltf_json::mesh::{Mode, Semantic};
use gltf_json::validation::Checked;

use super::accessor::Accessor;
use super::buffers::Buffers;
use super::damaged;
use super::material::Mapping;
use super::scene::{Part, Skins, triangle_count};
use crate::assets::import::text::is_usable;
use crate::assets::model::Piece;
use crate::geometry::math::glm::{self, DMat3, DMat4, DVec3};
use crate::geometry::math::{Vec3, encode_srgb};
use crate::geometry::mesh::{Vertex, face_normal};

/// The number of a primitive's morph targets that are looked at. Any further ones are ignored.
const MAX_TARGETS: usize = 16;

pub(super) struct Placed<'a> {
    root: &'a Root,
    buffers: &'a Buffers,
    part: &'a Part<'a>,
    positions: Accessor<'a>,
    /// Each morph target's weight, and what it adds to the positions.
    targets: Vec<(f64, Accessor<'a>)>,
    /// The joints' matrices, and for each vertex its joints and their weights.
    skin: Option<(&'a [DMat4], Accessor<'a>, Accessor<'a>)>,
}

/// Returns the cofactor matrix, which keeps normals right under uneven and mirroring scale.
fn for_normals(matrix: &DMat4) -> DMat3 {
    let linear = glm::mat4_to_mat3(matrix);
    let [x, y, z] = [0, 1, 2].map(|axis| linear.column(axis));
    DMat3::from_columns(&[y.cross(&z), z.cross(&x), x.cross(&y)]) * linear.determinant().signum()
}

fn attribute<'a>(
    root: &Root,
    buffers: &'a Buffers,
    part: &Part,
    semantic: Semantic,
) -> Result<Option<Accessor<'a>>> {
    let index = part.primitive.attributes.get(&Checked::Valid(semantic));
    index.map(|index| Accessor::new(root, buffers, *index)).transpose()
}

impl<'a> Placed<'a> {
    pub fn new(
        root: &'a Root,
        buffers: &'a Buffers,
        part: &'a Part,
        skins: &'a Skins,
    ) -> Result<Self> {
        let attribute = |semantic| attribute(root, buffers, part, semantic);
        let positions =
            attribute(Semantic::Positions)?.with_context(|| damaged("meshes", part.mesh))?;
        let weighted =
            part.weights.iter().zip(part.primitive.targets.iter().flatten()).take(MAX_TARGETS);
        let targets =
            weighted.filter(|(weight, _)| **weight != 0.0).filter_map(|(weight, target)| {
                Some(
                    Accessor::new(root, buffers, target.positions?)
                        .map(|own| (f64::from(*weight), own)),
                )
            });
        let skin = match part.skin.and_then(|index| skins.get(&index)) {
            Some(matrices) => attribute(Semantic::Joints(0))?
                .zip(attribute(Semantic::Weights(0))?)
                .map(|(joints, weights)| (matrices.as_slice(), joints, weights)),
            None => None,
        };
        Ok(Self { root, buffers, part, positions, targets: targets.collect::<Result<_>>()?, skin })
    }

    /// Returns a vertex's transform into the scene. A skinned vertex follows its joints, and not its node.
    fn world_from_vertex(&self, vertex: usize) -> DMat4 {
        let Some((matrices, joints, weights)) = &self.skin else {
            return self.part.world_from_mesh;
        };
        let (joints, weights) = (joints.get::<4>(vertex), weights.get::<4>(vertex));
        let weighted = |at: usize| Some(matrices.get(joints[at] as usize)? * weights[at]);
        let sum: DMat4 = (0..4).filter_map(weighted).sum();
        if sum.m44 > 0.0 { sum / sum.m44 } else { self.part.world_from_mesh }
    }

    fn position(&self, vertex: usize, world_from_vertex: &DMat4) -> DVec3 {
        let morphed = self.targets.iter().map(|(weight, target)| target.get::<3>(vertex) * *weight);
        let own = self.positions.get::<3>(vertex) + morphed.sum::<DVec3>();
        (world_from_vertex * own.push(1.0)).xyz()
    }

    /// Returns a few positions from all over the primitive.
    pub fn spread(&self) -> impl Iterator<Item = DVec3> {
        const POINTS: usize = 8;
        let vertices = (0..self.positions.count).step_by(self.positions.count / POINTS + 1);
        vertices.map(|vertex| self.position(vertex, &self.world_from_vertex(vertex)))
    }

    /// Returns three vertex indices for each triangle, wound so that its front stays its front.
    fn corners(&self) -> Result<Vec<usize>> {
        let primitive = self.part.primitive;
        let indices =
            primitive.indices.map(|own| Accessor::new(self.root, self.buffers, own)).transpose()?;
        let count = indices.as_ref().unwrap_or(&self.positions).count;
        let is_mirrored = self.part.world_from_mesh.determinant() < 0.0;
        let triangle = |at: usize| {
            let [a, b, c] = match primitive.mode {
                Checked::Valid(Mode::TriangleStrip) => [at, at + 1 + at % 2, at + 2 - at % 2],
                Checked::Valid(Mode::TriangleFan) => [at + 1, at + 2, 0],
                _ => [3 * at, 3 * at + 1, 3 * at + 2],
            };
            if is_mirrored { [a, c, b] } else { [a, b, c] }
        };
        let vertex = |at: usize| indices.as_ref().map_or(at, |own| own.get::<1>(at).x as usize);
        let corners: Vec<usize> =
            (0..triangle_count(primitive, count)).flat_map(triangle).map(vertex).collect();
        ensure!(
            corners.iter().all(|own| *own < self.positions.count),
            damaged("meshes", self.part.mesh)
        );
        Ok(corners)
    }

    pub fn add_to(&self, piece: &mut Piece, mapping: &Mapping, origin: DVec3) -> Result<()> {
        let attribute = |semantic| attribute(self.root, self.buffers, self.part, semantic);
        let (normals, colours) = (attribute(Semantic::Normals)?, attribute(Semantic::Colors(0))?);
        let uvs = attribute(Semantic::TexCoords(mapping.set))?;
        let (corners, rigid) = (self.corners()?, for_normals(&self.part.world_from_mesh));
        let (first, last) = corners
            .iter()
            .fold((usize::MAX, 0), |(low, high), own| (low.min(*own), high.max(*own)));
        // `seats` maps each vertex to its index in the mesh. A few vertices from all over a long accessor are not worth
        // that table.
        let has_table = last - first < 4 * corners.len();
        let mut seats = vec![u32::MAX; if has_table { last - first + 1 } else { 0 }];
        let Piece { mesh, colours: painted, .. } = piece;
        for triangle in corners.as_chunks::<3>().0 {
            let fresh = mesh.vertices.len();
            let mut placed = [0; 3];
            for (vertex, index) in triangle.iter().copied().zip(&mut placed) {
                let seat = seats.get_mut(vertex - first);
                *index = seat.as_deref().copied().unwrap_or(u32::MAX);
                if *index != u32::MAX {
                    continue;
                }
                *index = mesh.vertices.len() as u32;
                let matrix = self.world_from_vertex(vertex);
                let position = self.position(vertex, &matrix) - origin;
                ensure!(
                    position.iter().all(|axis| is_usable(*axis)),
                    damaged("meshes", self.part.mesh)
                );
                let turn = if self.skin.is_some() { for_normals(&matrix) } else { rigid };
                let normal = normals
                    .as_ref()
                    .and_then(|own| (turn * own.get::<3>(vertex)).try_normalize(0.0));
                let normal = normal.filter(|own| own.norm_squared() > 0.5);
                // A vertex with no normal takes that of its face, and so cannot be shared.
                seat.filter(|_| normal.is_some()).into_iter().for_each(|seat| *seat = *index);
                mesh.vertices.push(Vertex {
                    position: position.cast(),
                    normal: normal.unwrap_or_default().cast(),
                    uv: uvs
                        .as_ref()
                        .map(|own| mapping.uv(own.get::<2>(vertex)))
                        .unwrap_or_default(),
                });
                if let Some(colours) = &colours {
                    painted.resize(mesh.vertices.len() - 1, Vec3::repeat(1.0));
                    painted.push(colours.get::<3>(vertex).map(|level| encode_srgb(level as f32)));
                }
            }
            let flat = || face_normal(placed.map(|index| mesh.vertices[index as usize].position));
            if let Some(flat) =
                mesh.vertices[fresh..].iter().any(|own| own.normal == Vec3::zeros()).then(flat)
            {
                let bare =
                    mesh.vertices[fresh..].iter_mut().filter(|own| own.normal == Vec3::zeros());
                bare.for_each(|own| own.normal = flat);
            }
            mesh.indices.extend(placed);
        }
        if !painted.is_empty() {
            painted.resize(mesh.vertices.len(), Vec3::repeat(1.0));
        }
        Ok(())
    }
}
