//! How much a model covers when it is seen along each axis, by which a coarser version can be judged.

use super::bounds::Aabb;
use super::math::{Vec3, vec3};
use super::mesh::Mesh;
use super::raster::Raster;

/// The side of the pictures that are compared, in pixels.
const SIDE: usize = 32;
/// The most area that a coarser version may lose along any axis, as a share of the greatest of the three areas.
const MOST_LOST: f32 = 0.22;

pub(crate) struct Silhouette {
    bounds: Aabb,
    /// The area that is covered along each axis, in square metres.
    areas: Vec3,
}

fn areas<'a>(bounds: &Aabb, parts: impl Iterator<Item = (&'a Mesh, &'a [u32])>) -> Vec3 {
    let (mut rasters, half) =
        ([(); 3].map(|()| Raster::new(SIDE)), bounds.half_size().add_scalar(1e-3));
    for (mesh, indices) in parts {
        for corners in indices.as_chunks::<3>().0 {
            let corners = corners.map(|index| {
                (mesh.vertices[index as usize].position - bounds.centre()).component_div(&half)
            });
            for (axis, raster) in rasters.iter_mut().enumerate() {
                raster.fill(
                    corners.map(|at| vec3(1, 2, 3).map(|step| at[(axis + step) % 3])),
                    Vec3::zeros(),
                );
            }
        }
    }
    Vec3::from_fn(|axis, _| {
        let covered = (0..SIDE * SIDE)
            .filter(|pixel| rasters[axis].colour(pixel % SIDE, pixel / SIDE).is_some());
        covered.count() as f32 / (SIDE * SIDE) as f32
            * 4.0
            * half[(axis + 1) % 3]
            * half[(axis + 2) % 3]
    })
}

impl Silhouette {
    pub fn of<'a>(parts: impl Iterator<Item = &'a Mesh> + Clone) -> Self {
        let bounds = Aabb::around(
            parts.clone().flat_map(|mesh| &mesh.vertices).map(|vertex| vertex.position),
        );
        Self { bounds, areas: areas(&bounds, parts.map(|mesh| (mesh, mesh.indices.as_slice()))) }
    }

    /// Says whether the same meshes, with these indices in place of their own, still cover enough.
    pub fn is_kept_by<'a>(&self, parts: impl Iterator<Item = (&'a Mesh, &'a [u32])>) -> bool {
        let lost = self.areas - areas(&self.bounds, parts);
        lost.max() <= MOST_LOST * self.areas.max()
    }
}
