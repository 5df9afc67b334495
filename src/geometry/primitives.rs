//! The basic solids. Each fills the box from −1 to 1 (the torus apart), stands along y, and has
//! outward normals and texture coordinates from 0 to 1.

use std::f32::consts::{PI, TAU};

use super::math::{FORWARD, RIGHT, UP, Vec2, Vec3, lerp, vec2, vec3};
use super::mesh::{Mesh, Vertex};

/// Returns the horizontal unit vector that is `turns` of the way round y. It moves to the right, seen from outside.
pub(crate) fn around_y(turns: f32) -> Vec3 {
    let angle = turns.fract() * TAU;
    vec3(angle.sin(), 0.0, angle.cos())
}

pub(crate) fn cube() -> Mesh {
    let mut mesh = Mesh::default();
    let sides = [RIGHT, -RIGHT, FORWARD, -FORWARD].map(|normal| (normal, UP));
    for (normal, up) in sides.into_iter().chain([(UP, FORWARD), (-UP, -FORWARD)]) {
        let right = up.cross(&normal);
        mesh.append(&Mesh::grid(1, 1, |uv| {
            let position = normal + right * (uv.x * 2.0 - 1.0) + up * (uv.y * 2.0 - 1.0);
            Vertex { position, normal, uv }
        }));
    }
    mesh
}

pub(crate) fn sphere(segments: u32) -> Mesh {
    Mesh::grid(segments, segments.div_ceil(2), |uv| {
        let latitude = (uv.y - 0.5) * PI;
        let normal = around_y(uv.x) * latitude.cos().max(0.0) + UP * latitude.sin();
        Vertex { position: normal, normal, uv }
    })
}

/// Builds the side of a cylinder, open at both ends.
pub(crate) fn tube(segments: u32) -> Mesh {
    tapered_side(segments, 1.0)
}

pub(crate) fn cylinder(segments: u32) -> Mesh {
    let mut mesh = tube(segments);
    add_cap(&mut mesh, segments, 1.0);
    add_cap(&mut mesh, segments, -1.0);
    mesh
}

pub(crate) fn cone(segments: u32) -> Mesh {
    let mut mesh = tapered_side(segments, 0.0);
    add_cap(&mut mesh, segments, -1.0);
    mesh
}

/// Builds a regular prism: a cylinder with flat sides.
pub(crate) fn prism(sides: u32) -> Mesh {
    let mut mesh = Mesh::default();
    for side in 0..sides {
        let corner = |step: u32, v: f32| {
            let u = (side + step) as f32 / sides as f32;
            (around_y(u) + UP * (v * 2.0 - 1.0), vec2(u, v))
        };
        mesh.add_polygon(&[corner(0, 0.0), corner(1, 0.0), corner(1, 1.0), corner(0, 1.0)]);
    }
    add_cap(&mut mesh, sides, 1.0);
    add_cap(&mut mesh, sides, -1.0);
    mesh
}

/// Builds a ring of radius 1 round y, whose tube has the radius `thickness`.
pub(crate) fn torus(thickness: f32, segments: u32, tube_segments: u32) -> Mesh {
    Mesh::grid(segments, tube_segments, |uv| {
        let (outward, angle) = (around_y(uv.x), uv.y.fract() * TAU);
        let normal = outward * angle.cos() + UP * angle.sin();
        Vertex { position: outward + normal * thickness, normal, uv }
    })
}

fn tapered_side(segments: u32, top_radius: f32) -> Mesh {
    Mesh::grid(segments, 1, |uv| {
        let outward = around_y(uv.x);
        Vertex {
            position: outward * lerp(1.0, top_radius, uv.y) + UP * (uv.y * 2.0 - 1.0),
            normal: (outward * 2.0 + UP * (1.0 - top_radius)).normalize(),
            uv,
        }
    })
}

fn add_cap(mesh: &mut Mesh, segments: u32, height: f32) {
    let mut corners: Vec<(Vec3, Vec2)> = (0..segments)
        .map(|corner| around_y(corner as f32 / segments as f32))
        .map(|rim| (rim + UP * height, vec2(1.0 + rim.x, 1.0 - rim.z * height) / 2.0))
        .collect();
    if height < 0.0 {
        corners.reverse();
    }
    mesh.add_polygon(&corners);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::mesh::area_normal;

    /// Returns each solid with its volume and area, from the textbook formulae.
    fn solids() -> Vec<(&'static str, Mesh, f32, f32)> {
        let root3 = 3f32.sqrt();
        vec![
            ("cube", cube(), 8.0, 24.0),
            ("sphere", sphere(96), 4.0 / 3.0 * PI, 4.0 * PI),
            ("cylinder", cylinder(96), 2.0 * PI, 6.0 * PI),
            ("cone", cone(96), 2.0 / 3.0 * PI, PI * (1.0 + 5f32.sqrt())),
            ("prism", prism(3), 1.5 * root3, 7.5 * root3),
            ("torus", torus(0.25, 96, 64), PI * PI / 8.0, PI * PI),
        ]
    }

    #[test]
    fn volumes_and_areas_match_the_formulae() {
        for (name, mesh, volume, area) in solids() {
            let faces = || mesh.triangles().map(|triangle| triangle.map(|v| v.position));
            let enclosed: f32 = faces().map(|face| face[0].dot(&area_normal(face)) / 6.0).sum();
            let covered: f32 = faces().map(|face| area_normal(face).norm() / 2.0).sum();
            assert!((enclosed / volume - 1.0).abs() < 0.005, "{name} holds {enclosed}");
            assert!((covered / area - 1.0).abs() < 0.005, "{name} covers {covered}");
        }
    }

    #[test]
    fn normals_follow_the_faces_and_no_texture_is_mirrored() {
        for (name, mesh, ..) in solids() {
            for [a, b, c] in mesh.triangles() {
                let face = area_normal([a.position, b.position, c.position]);
                if face.norm() < 1e-7 {
                    continue;
                }
                assert!((b.uv - a.uv).perp(&(c.uv - a.uv)) > 0.0, "{name}");
                for vertex in [a, b, c] {
                    assert!((vertex.normal.norm() - 1.0).abs() < 1e-5, "{name}");
                    assert!(vertex.normal.dot(&face.normalize()) > 0.99, "{name}");
                    assert!(vertex.uv.min() >= 0.0 && vertex.uv.max() <= 1.0, "{name}");
                }
            }
        }
    }
}
