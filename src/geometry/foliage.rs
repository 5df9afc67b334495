//! Coarser foliage. Leaves are too small to simplify, so some are left out and the rest enlarged.

use std::collections::BTreeMap;

use super::math::Vec3;
use super::mesh::{Mesh, area_normal};

/// A loose part with more triangles than this is no leaf or flower, but the core of a bush or a stem.
const LEAF_TRIANGLES: usize = 6;
/// The cores are simplified, as long as they keep this share of their area.
const LEAST_CORE: f32 = 0.55;
/// Leaves are thinned once the error allowed reaches this share of their size.
const THINNING_ERROR: f32 = 0.5;
const MOST_THINNING: usize = 7;

/// A coarser version of a mesh of leaves.
pub(crate) struct Thinned {
    /// The new vertices, each as the index of the vertex that it copies and a new position. They are numbered
    /// on from the original mesh's vertices.
    pub moved: Vec<(u32, Vec3)>,
    pub indices: Vec<u32>,
}

impl Mesh {
    /// Returns the indices of each connected set of triangles.
    fn loose_parts(&self) -> Vec<Vec<u32>> {
        let mut parents: Vec<u32> = (0..self.vertices.len() as u32).collect();
        let root = |parents: &mut [u32], mut at: u32| {
            while parents[at as usize] != at {
                parents[at as usize] = parents[parents[at as usize] as usize];
                at = parents[at as usize];
            }
            at
        };
        for triangle in self.indices.chunks(3) {
            for corner in triangle {
                let [first, own] = [triangle[0], *corner].map(|at| root(&mut parents, at));
                parents[own as usize] = first;
            }
        }
        let mut parts: BTreeMap<u32, Vec<u32>> = BTreeMap::new();
        for triangle in self.indices.chunks(3) {
            parts.entry(root(&mut parents, triangle[0])).or_default().extend(triangle);
        }
        parts.into_values().collect()
    }
}

/// A mesh of leaves, sorted into its loose parts.
pub(crate) struct Foliage {
    /// All the vertices, with the triangles of the cores.
    cores: Mesh,
    /// The indices of each leaf.
    leaves: Vec<Vec<u32>>,
}

impl Foliage {
    pub fn of(mesh: &Mesh) -> Self {
        let (cores, leaves): (Vec<_>, Vec<_>) =
            mesh.loose_parts().into_iter().partition(|part| part.len() > 3 * LEAF_TRIANGLES);
        Self { cores: Mesh { vertices: mesh.vertices.clone(), indices: cores.concat() }, leaves }
    }

    /// Returns fewer, larger leaves that cover the same area, for a distance at which `error` metres go unseen.
    pub fn thinned(&self, error: f32) -> Thinned {
        let Self { cores, leaves } = self;
        let position = |index: u32| cores.vertices[index as usize].position;
        let mut thinned = Thinned { moved: Vec::new(), indices: Vec::new() };
        let area_of = |part: &[u32]| -> f32 {
            part.as_chunks::<3>()
                .0
                .iter()
                .map(|at| area_normal(at.map(position)).norm() / 2.0)
                .sum()
        };
        let coarser = [0.8, 0.4, 0.2]
            .into_iter()
            .map(|share| cores.simplified(error * share))
            .find(|own| area_of(own) >= LEAST_CORE * area_of(&cores.indices));
        thinned.indices = coarser.unwrap_or_else(|| cores.indices.clone());
        for (number, part) in leaves.iter().enumerate() {
            let area = area_of(part);
            // The stride is odd, since leaves often come in pairs of left and right.
            let steps = (error / (THINNING_ERROR * area.sqrt())).min(MOST_THINNING as f32);
            let every = (1 + 2 * steps as usize).min(MOST_THINNING);
            if every == 1 {
                thinned.indices.extend(part);
            } else if number % every == 0 {
                let middle = part.iter().map(|at| position(*at)).sum::<Vec3>() / part.len() as f32;
                let first = thinned.moved.len();
                for &corner in part {
                    let known = thinned.moved[first..].iter().position(|(own, _)| *own == corner);
                    let slot = known.map_or(thinned.moved.len(), |at| first + at);
                    if known.is_none() {
                        let enlarged = (position(corner) - middle) * (every as f32).sqrt();
                        thinned.moved.push((corner, middle + enlarged));
                    }
                    thinned.indices.push((cores.vertices.len() + slot) as u32);
                }
            }
        }
        thinned
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::math::{Vec2, vec3};

    #[test]
    fn fewer_leaves_cover_the_same_area() {
        let mut mesh = Mesh::default();
        for leaf in 0..105 {
            let corners = [(0.0, 0.0), (0.2, 0.0), (0.2, 0.2), (0.0, 0.2)];
            mesh.add_polygon(&corners.map(|(x, y)| (vec3(x, y, leaf as f32), Vec2::zeros())));
        }
        for (error, leaves) in [(0.05, 105), (0.15, 35), (0.25, 21), (9.0, 15)] {
            let Thinned { moved, indices } = Foliage::of(&mesh).thinned(error);
            let old = mesh.vertices.iter().map(|vertex| vertex.position);
            let points: Vec<Vec3> = old.chain(moved.iter().map(|(_, at)| *at)).collect();
            let triangles = indices.as_chunks::<3>().0.iter();
            let area: f32 =
                triangles.map(|at| area_normal(at.map(|at| points[at as usize])).z / 2.0).sum();
            assert_eq!(indices.len(), leaves * 6);
            assert!((area - 105.0 * 0.04).abs() < 1e-3, "{area}");
        }
    }
}
