//! Modelling tools: bevelled solids, turned shapes and swept tubes.

use std::f32::consts::TAU;

use crate::geometry::math::{FORWARD, RIGHT, UP, Vec2, Vec3, glm, lerp, unit_or, vec2, vec3};
use crate::geometry::mesh::{Mesh, Vertex, area_normal};
use crate::geometry::noise::hash;
use crate::geometry::primitives::around_y;
use crate::geometry::transform::Transform;

/// A plane that bounds a solid, which lies on the side where `normal · point <= distance`.
#[derive(Clone, Copy)]
pub(super) struct Plane {
    pub normal: Vec3,
    pub distance: f32,
}

pub(super) fn placed(mesh: Mesh, transform: Transform) -> Mesh {
    mesh.transformed(&transform.matrix())
}

pub(super) fn at(x: f32, y: f32, z: f32) -> Transform {
    Transform::at(vec3(x, y, z))
}

pub(super) fn mirrored(mesh: &Mesh) -> Mesh {
    mesh.clone().transformed(&glm::scaling(&vec3(-1.0, 1.0, 1.0)))
}

/// Adds the back of a sheet, so that it is seen from both sides.
pub(super) fn two_sided(mut mesh: Mesh) -> Mesh {
    let mut back = mesh.clone();
    back.vertices.iter_mut().for_each(|vertex| vertex.normal = -vertex.normal);
    back.indices.reverse();
    mesh.append(&back);
    mesh
}

pub(super) fn random_direction(index: i32, seed: i32) -> Vec3 {
    let height = hash(index, seed) * 2.0 - 1.0;
    around_y(hash(index, seed + 1)) * (1.0 - height * height).sqrt() + UP * height
}

fn box_planes(half: Vec3) -> Vec<Plane> {
    let both =
        |axis: Vec3| [axis, -axis].map(|normal| Plane { normal, distance: half.dot(&axis.abs()) });
    [RIGHT, UP, FORWARD].into_iter().flat_map(both).collect()
}

/// Makes a bevelled box, with the texture's grain along its longest side.
pub(super) fn block(half: Vec3, bevel: f32, seed: i32) -> Mesh {
    chipped_block(half, bevel, 0, seed)
}

/// Makes a [`block`] with some corners and edges knocked off.
pub(super) fn chipped_block(half: Vec3, bevel: f32, chips: i32, seed: i32) -> Mesh {
    let mut planes = box_planes(half);
    planes.extend((0..chips).map(|chip| {
        let slant = random_direction(chip, seed).map(|axis| axis + 0.35 * axis.signum());
        let normal = slant.normalize();
        let depth = half.min() * lerp(0.08, 0.3, hash(chip, seed + 2));
        Plane { normal, distance: half.dot(&normal.abs()) - depth }
    }));
    let shift = vec2(hash(seed, 3), hash(seed, 4));
    hull(&planes, bevel, Vec3::ith(half.imax(), 1.0)).with_uv(|vertex| vertex.uv + shift)
}

/// Makes the convex solid within `planes`, with bevelled edges. Texture coordinates are in metres.
pub(super) fn hull(planes: &[Plane], bevel: f32, grain: Vec3) -> Mesh {
    // Each corner of each face is kept as its original position, and its vertex after the face has shrunk.
    let faces: Vec<Vec<(Vec3, Vertex)>> = (0..planes.len())
        .map(|index| shrink(&face(planes, index), planes[index].normal, bevel))
        .filter(|corners| corners.len() >= 3)
        .collect();
    let same = |a: Vec3, b: Vec3| (a - b).norm() < 1e-3;
    let mut mesh = Mesh::default();
    for (index, corners) in faces.iter().enumerate() {
        add_facet(&mut mesh, corners.iter().map(|corner| corner.1).collect(), grain);
        for (at, from) in corners.iter().enumerate() {
            let to = &corners[(at + 1) % corners.len()];
            let find = |face: &[(Vec3, Vertex)], point: Vec3| {
                face.iter().find(|corner| same(corner.0, point)).map(|corner| corner.1)
            };
            for other in &faces[index + 1..] {
                if let (Some(near), Some(far)) = (find(other, from.0), find(other, to.0)) {
                    add_facet(&mut mesh, vec![to.1, from.1, near, far], grain);
                }
            }
            if faces[..index].iter().all(|face| find(face, from.0).is_none()) {
                add_facet(
                    &mut mesh,
                    faces.iter().filter_map(|face| find(face, from.0)).collect(),
                    grain,
                );
            }
        }
    }
    mesh
}

/// Returns the polygon that the other planes leave of plane `index`, counter-clockwise from outside.
fn face(planes: &[Plane], index: usize) -> Vec<Vec3> {
    const FAR: f32 = 30.0;
    let Plane { normal, distance } = planes[index];
    let (right, up) = tangents(normal, RIGHT);
    let square = [right + up, up - right, -right - up, right - up];
    let mut polygon: Vec<Vec3> = square.map(|corner| normal * distance + corner * FAR).into();
    for (_, plane) in planes.iter().enumerate().filter(|(other, _)| *other != index) {
        let outside = |point: Vec3| plane.normal.dot(&point) - plane.distance;
        let mut kept = Vec::new();
        for (at, &from) in polygon.iter().enumerate() {
            let to = polygon[(at + 1) % polygon.len()];
            kept.extend((outside(from) <= 0.0).then_some(from));
            if (outside(from) <= 0.0) != (outside(to) <= 0.0) {
                kept.push(lerp(from, to, outside(from) / (outside(from) - outside(to))));
            }
        }
        polygon = kept;
    }
    polygon
}

fn shrink(polygon: &[Vec3], normal: Vec3, bevel: f32) -> Vec<(Vec3, Vertex)> {
    let corner = |(at, &point): (usize, &Vec3)| {
        let toward = |step: usize| {
            let edge = polygon[(at + step) % polygon.len()] - point;
            edge.cap_magnitude(bevel.min(0.3 * edge.norm()))
        };
        let position = point + toward(1) + toward(polygon.len() - 1);
        (point, Vertex { position, normal, uv: Vec2::zeros() })
    };
    polygon.iter().enumerate().map(corner).collect()
}

/// Adds a polygon whose corners keep their own normals, so that a bevel shades as if round.
fn add_facet(mesh: &mut Mesh, mut corners: Vec<Vertex>, grain: Vec3) {
    if corners.len() < 3 {
        return;
    }
    let outward = unit_or(corners.iter().map(|corner| corner.normal).sum(), UP);
    if area_normal([0, 1, 2].map(|at| corners[at].position)).dot(&outward) < 0.0 {
        corners.reverse();
    }
    let (right, up) = tangents(outward, grain);
    for corner in &mut corners {
        corner.uv = vec2(corner.position.dot(&right), corner.position.dot(&up));
    }
    let indices = (2..corners.len() as u32).flat_map(|at| [0, at - 1, at]).collect();
    mesh.append(&Mesh { vertices: corners, indices });
}

/// Returns two unit vectors across `normal`, the first as near to `hint` as can be.
fn tangents(normal: Vec3, hint: Vec3) -> (Vec3, Vec3) {
    let hint = if normal.dot(&hint).abs() > 0.9 { hint.zxy() } else { hint };
    let right = (hint - normal * normal.dot(&hint)).normalize();
    (right, normal.cross(&right))
}

/// Turns a profile of (radius, height) points round y. Where the profile goes up, the surface faces outward.
pub(super) fn lathe(segments: u32, profile: &[(f32, f32)]) -> Mesh {
    let rows = profile.len() as u32 - 1;
    Mesh::surface(segments, rows, |uv| {
        let (radius, height) = profile[(uv.y * rows as f32).round() as usize];
        around_y(uv.x) * radius + UP * height
    })
}

/// Makes a column's shaft with this many `flutes`. `radii` and `heights` are those of its foot and its top.
pub(super) fn fluted(flutes: u32, radii: [f32; 2], heights: [f32; 2]) -> Mesh {
    let mut shaft = Mesh::default();
    for flute in 0..flutes {
        let strip = Mesh::surface(3, 1, |uv| {
            let hollow = 1.0 - 1.1 / flutes as f32 * (uv.x * TAU / 2.0).sin();
            around_y((flute as f32 + uv.x) / flutes as f32)
                * lerp(radii[0], radii[1], uv.y)
                * hollow
                + UP * lerp(heights[0], heights[1], uv.y)
        });
        let round = radii[0] * TAU / flutes as f32;
        shaft.append(
            &strip.with_uv(|vertex| {
                vec2((flute as f32 + vertex.uv.x) * round, vertex.position.y) * 0.4
            }),
        );
    }
    shaft
}

/// Makes a tube along `path`, which gives a centre and a radius for each share of the way.
pub(super) fn sweep(segments: u32, steps: u32, path: impl Fn(f32) -> (Vec3, f32)) -> Mesh {
    let direction = |t: f32| unit_or(path((t + 0.01).min(1.0)).0 - path((t - 0.01).max(0.0)).0, UP);
    // The axis that the path never runs along keeps the tube from twisting.
    let spread: Vec3 = (0..=steps).map(|step| direction(step as f32 / steps as f32).abs()).sum();
    let hint = Vec3::ith(spread.imin(), 1.0);
    Mesh::surface(segments, steps, |uv| {
        let ((centre, radius), (right, up)) = (path(uv.y), tangents(direction(uv.y), hint));
        let angle = uv.x.fract() * TAU;
        centre + (right * angle.cos() + up * angle.sin()) * radius
    })
}

pub(super) fn rod(from: Vec3, to: Vec3, radius: f32) -> Mesh {
    sweep(7, 1, |t| (lerp(from, to, t), radius))
}

/// Divides a mesh into the triangles whose middle `chosen` accepts, and the rest.
pub(super) fn divide(mesh: &Mesh, chosen: impl Fn(Vec3, Vec2) -> bool) -> [Mesh; 2] {
    let mut halves = [Mesh::default(), Mesh::default()];
    let mut moved = vec![[None; 2]; mesh.vertices.len()];
    for (indices, [a, b, c]) in mesh.indices.chunks(3).zip(mesh.triangles()) {
        let middle = ((a.position + b.position + c.position) / 3.0, (a.uv + b.uv + c.uv) / 3.0);
        let side = usize::from(!chosen(middle.0, middle.1));
        let half = &mut halves[side];
        for index in indices.iter().map(|index| *index as usize) {
            half.indices.push(*moved[index][side].get_or_insert_with(|| {
                half.vertices.push(mesh.vertices[index]);
                half.vertices.len() as u32 - 1
            }));
        }
    }
    halves
}

/// Evaluates a Catmull-Rom spline through evenly spaced `knots`, at `t` from 0 to 1.
pub(super) fn spline<const N: usize>(knots: &[[f32; N]], t: f32) -> [f32; N] {
    let last = knots.len() - 1;
    let span = ((t * last as f32) as usize).min(last - 1);
    let s = t * last as f32 - span as f32;
    std::array::from_fn(|axis| {
        let (b, c) = (knots[span][axis], knots[span + 1][axis]);
        let a = span.checked_sub(1).map_or(2.0 * b - c, |before| knots[before][axis]);
        let d = knots.get(span + 2).map_or(2.0 * c - b, |after| after[axis]);
        b + 0.5 * s * (c - a + s * (2.0 * a - 5.0 * b + 4.0 * c - d + s * (3.0 * (b - c) + d - a)))
    })
}
