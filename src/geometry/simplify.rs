//! Coarser versions of a mesh, for when it is far away.

use meshopt::{SimplifyOptions, VertexDataAdapter};

use super::mesh::{Mesh, Vertex};

impl Mesh {
    /// Fewer triangles over the same vertices, which stray by no more than about `error` metres.
    pub fn simplified(&self, error: f32) -> Vec<u32> {
        let options =
            SimplifyOptions::ErrorAbsolute | SimplifyOptions::Permissive | SimplifyOptions::Prune;
        let floats: &[f32] = bytemuck::cast_slice(&self.vertices);
        match VertexDataAdapter::new(bytemuck::cast_slice(floats), size_of::<Vertex>(), 0) {
            Ok(positions) if error > 0.0 && !self.indices.is_empty() => {
                // Position is judged by itself; a normal or uv that is off by 1 counts as an error.
                let weights =
                    [0.0, 0.0, 0.0, 1.0, 1.0, 1.0, 1.0, 1.0].map(|weight: f32| weight * 0.04);
                let locks = vec![false; self.vertices.len()];
                meshopt::simplify_with_attributes_and_locks(
                    &self.indices,
                    &positions,
                    floats,
                    &weights,
                    size_of::<Vertex>(),
                    &locks,
                    0,
                    error,
                    options,
                    None,
                )
            }
            _ => self.indices.clone(),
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
