//! Coarser versions of a mesh, for when it is far away.

use meshopt::{SimplifyOptions, VertexDataAdapter};

use super::math::Vec3;
use super::mesh::{Mesh, Vertex};

/// A normal or a uv that is off by 1 counts as an error of this share of the mesh's size.
const LOOK_WEIGHT: f32 = 0.04;
/// How far the normals of a patch may stray.
const PATCH_NORMAL_ERROR: f32 = 0.07;

impl Mesh {
    /// Returns the indices of fewer triangles over the same vertices, with an error of at most about `error` metres.
    pub fn simplified(&self, error: f32) -> Vec<u32> {
        let options = SimplifyOptions::Permissive | SimplifyOptions::Prune;
        self.simplify(&self.indices, error, [LOOK_WEIGHT; 2], options)
    }

    /// Simplifies only the triangles of `patch`, ignoring uvs. Its border is locked, so that it still meets the rest.
    pub fn simplified_patch(&self, patch: &[u32], error: f32) -> Vec<u32> {
        let size = 2.0 * self.bounds().half_size().max();
        self.simplify(
            patch,
            error,
            [error / size / PATCH_NORMAL_ERROR, 0.0],
            SimplifyOptions::LockBorder,
        )
    }

    /// Simplifies a mesh that has `colours` in place of uvs. It keeps the vertices that its shading needs.
    pub fn simplified_with_colours(&self, colours: &[Vec3], error: f32) -> Vec<u32> {
        /// A normal and a colour that are off by these amounts each count as much as `error`.
        const TOLERANCES: [f32; 2] = [0.5, 0.05];
        let pairs = self.vertices.iter().zip(colours);
        let attributes: Vec<[Vec3; 2]> = pairs.map(|(at, colour)| [at.normal, *colour]).collect();
        let share = error / (2.0 * self.bounds().half_size().max());
        let weights = TOLERANCES.map(|tolerance| [(share / tolerance).sqrt(); 3]);
        let attributes = (bytemuck::cast_slice(&attributes), weights.as_flattened());
        self.simplify_with(&self.indices, error, attributes, SimplifyOptions::None)
    }

    fn simplify(
        &self,
        indices: &[u32],
        error: f32,
        [normal, uv]: [f32; 2],
        options: SimplifyOptions,
    ) -> Vec<u32> {
        // The position has no weight as an attribute, since meshopt measures its error separately.
        let weights = [0.0, 0.0, 0.0, normal, normal, normal, uv, uv];
        self.simplify_with(
            indices,
            error,
            (bytemuck::cast_slice(&self.vertices), &weights),
            options,
        )
    }

    /// Calls meshopt. Each vertex has as many `attributes` as there are `weights`.
    fn simplify_with(
        &self,
        indices: &[u32],
        error: f32,
        (attributes, weights): (&[f32], &[f32]),
        options: SimplifyOptions,
    ) -> Vec<u32> {
        match VertexDataAdapter::new(bytemuck::cast_slice(&self.vertices), size_of::<Vertex>(), 0) {
            Ok(positions) if error > 0.0 && !indices.is_empty() => {
                meshopt::simplify_with_attributes_and_locks(
                    indices,
                    &positions,
                    attributes,
                    weights,
                    size_of_val(weights),
                    &vec![false; self.vertices.len()],
                    0,
                    error,
                    options | SimplifyOptions::ErrorAbsolute,
                    None,
                )
            }
            _ => indices.to_vec(),
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::geometry::primitives::sphere;

    #[test]
    fn a_coarser_sphere_stays_near_the_true_one() {
        let mut mesh = sphere(64);
        let before = mesh.indices.len();
        mesh.indices = mesh.simplified(0.02);
        assert!((60..before / 3).contains(&mesh.indices.len()), "{}", mesh.indices.len());
        for [a, b, c] in mesh.triangles() {
            assert!(((a.position + b.position + c.position) / 3.0).norm() > 0.93);
        }
    }
}
