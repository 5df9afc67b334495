//! Indexed triangle meshes. Front faces wind counter-clockwise.

use std::collections::HashMap;

use bytemuck::{Pod, Zeroable};

use super::bounds::Aabb;
use super::math::{Mat4, UP, Vec2, Vec3, glm, transform_point, unit_or, vec2};

#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq, Pod, Zeroable)]
pub(crate) struct Vertex {
    pub position: Vec3,
    pub normal: Vec3,
    /// The texture coordinates. As in OBJ, v grows upward in the image.
    pub uv: Vec2,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Mesh {
    pub vertices: Vec<Vertex>,
    pub indices: Vec<u32>,
}

impl Mesh {
    /// Returns a mesh of the triangles that `indices` list, with only their vertices, and the index that each of those has here.
    pub fn subset(&self, indices: impl Iterator<Item = u32>) -> (Self, Vec<usize>) {
        let (mut subset, mut origins) = (Self::default(), Vec::new());
        let mut places: Vec<Option<u32>> = vec![None; self.vertices.len()];
        for vertex in indices.map(|index| index as usize) {
            subset.indices.push(*places[vertex].get_or_insert_with(|| {
                subset.vertices.push(self.vertices[vertex]);
                origins.push(vertex);
                origins.len() as u32 - 1
            }));
        }
        (subset, origins)
    }

    /// Builds a sheet of `columns` × `rows` quads. `vertex` is given coordinates from 0 to 1. Seen from the
    /// front, the first grows to the right and the second upward.
    pub fn grid(columns: u32, rows: u32, vertex: impl Fn(Vec2) -> Vertex) -> Self {
        let vertices = (0..=rows)
            .flat_map(|row| (0..=columns).map(move |column| (column, row)))
            .map(|(column, row)| vec2(column as f32 / columns as f32, row as f32 / rows as f32))
            .map(vertex)
            .collect();
        let stride = columns + 1;
        let indices = (0..rows)
            .flat_map(|row| (0..columns).map(move |column| row * stride + column))
            .flat_map(|at| [at, at + 1, at + stride + 1, at, at + stride + 1, at + stride])
            .collect();
        Self { vertices, indices }
    }

    /// Builds a [`grid`](Self::grid) through the points of `position`, with smooth normals.
    pub fn surface(columns: u32, rows: u32, position: impl Fn(Vec2) -> Vec3) -> Self {
        Self::grid(columns, rows, |uv| Vertex { position: position(uv), normal: UP, uv }).smoothed()
    }

    /// Adds a flat convex polygon.
    pub fn add_polygon(&mut self, corners: &[(Vec3, Vec2)]) {
        let first = self.vertices.len() as u32;
        let normal = unit_or(area_normal([corners[0].0, corners[1].0, corners[2].0]), UP);
        self.vertices.extend(corners.iter().map(|&(position, uv)| Vertex { position, normal, uv }));
        let fan = (2..corners.len() as u32).flat_map(|at| [first, first + at - 1, first + at]);
        self.indices.extend(fan);
    }

    pub fn append(&mut self, other: &Self) {
        let first = self.vertices.len() as u32;
        self.vertices.extend_from_slice(&other.vertices);
        self.indices.extend(other.indices.iter().map(|index| first + index));
    }

    pub fn triangles(&self) -> impl Iterator<Item = [&Vertex; 3]> {
        let (triangles, _) = self.indices.as_chunks::<3>();
        triangles.iter().map(|corners| corners.map(|index| &self.vertices[index as usize]))
    }

    pub fn bounds(&self) -> Aabb {
        Aabb::around(self.vertices.iter().map(|vertex| vertex.position))
    }

    /// Transforms the mesh by `matrix`. Normals and winding stay right under non-uniform or mirroring scale.
    pub fn transformed(mut self, matrix: &Mat4) -> Self {
        let linear = glm::mat4_to_mat3(matrix);
        let for_normals = linear.try_inverse().map_or(linear, |inverse| inverse.transpose());
        for vertex in &mut self.vertices {
            vertex.position = transform_point(matrix, vertex.position);
            vertex.normal = unit_or(for_normals * vertex.normal, UP);
        }
        if linear.determinant() < 0.0 {
            self.indices.chunks_exact_mut(3).for_each(|triangle| triangle.swap(1, 2));
        }
        self
    }

    pub fn with_uv(mut self, uv: impl Fn(&Vertex) -> Vec2) -> Self {
        self.vertices.iter_mut().for_each(|vertex| vertex.uv = uv(vertex));
        self
    }

    /// Replaces the normals with the mean of the faces that meet at each point, weighted by area.
    /// Vertices in one place share a normal, so texture seams and poles do not show.
    pub fn smoothed(mut self) -> Self {
        const CELLS_PER_SIZE: f32 = 50_000.0;
        let per_metre = CELLS_PER_SIZE / self.bounds().half_size().max().max(f32::EPSILON);
        let cell = |position: Vec3| position.map(|axis| (axis * per_metre).round() as i64);
        let mut sums: HashMap<_, Vec3> = HashMap::new();
        for triangle in self.triangles() {
            let corners = triangle.map(|vertex| vertex.position);
            for corner in corners {
                *sums.entry(cell(corner)).or_default() += area_normal(corners);
            }
        }
        for vertex in &mut self.vertices {
            let sum = sums.get(&cell(vertex.position)).copied().unwrap_or_default();
            vertex.normal = unit_or(sum, UP);
        }
        self
    }
}

/// Returns a triangle's normal, with a length of twice its area.
pub(crate) fn area_normal([a, b, c]: [Vec3; 3]) -> Vec3 {
    (b - a).cross(&(c - a))
}

/// Returns a triangle's unit normal, however small or large the triangle is.
pub(crate) fn face_normal([a, b, c]: [Vec3; 3]) -> Vec3 {
    let normal = (b - a).cast::<f64>().cross(&(c - a).cast());
    normal.try_normalize(0.0).map_or(UP, |normal| normal.cast())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::math::vec3;
    use crate::geometry::primitives;

    #[test]
    fn a_mirrored_ellipsoid_has_the_normals_of_its_equation() {
        let radii = vec3(-2.0, 0.5, 3.0);
        let mesh = primitives::sphere(24).transformed(&glm::scaling(&radii));
        for vertex in &mesh.vertices {
            let gradient = vertex.position.component_div(&radii.component_mul(&radii));
            assert!(vertex.normal.dot(&gradient.normalize()) > 0.9999);
        }
        for triangle in mesh.triangles() {
            let corners = triangle.map(|vertex| vertex.position);
            assert!(area_normal(corners).dot(&corners[0]) > -1e-6, "wound inside out");
        }
    }
}
