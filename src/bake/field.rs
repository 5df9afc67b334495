//! Modelling with signed distance fields, for shapes that have grown and were not built. The primitives and the smooth
//! blends follow Quilez, "Distance functions". A field is negative inside its shape.

use std::rc::Rc;

use fast_surface_nets::ndshape::{RuntimeShape, Shape};
use fast_surface_nets::{SurfaceNetsBuffer, surface_nets};

use crate::geometry::bounds::Aabb;
use crate::geometry::math::{UP, Vec2, Vec3, lerp, unit_or, vec2, vec3};
use crate::geometry::mesh::{Mesh, Vertex};
use crate::geometry::transform::Transform;

#[derive(Clone)]
pub(super) struct Field {
    distance: Rc<dyn Fn(Vec3) -> f32>,
    /// The shape lies within this box.
    pub bounds: Aabb,
}

/// Returns the lesser of `a` and `b`, rounded off where they are within `fillet` of each other.
fn smooth_min(a: f32, b: f32, fillet: f32) -> f32 {
    a.min(b) - (fillet - (a - b).abs()).max(0.0).powi(2) / (4.0 * fillet).max(f32::EPSILON)
}

impl Field {
    fn new(bounds: Aabb, distance: impl Fn(Vec3) -> f32 + 'static) -> Self {
        Self { distance: Rc::new(distance), bounds }
    }

    pub fn ellipsoid(centre: impl Into<Vec3>, radii: impl Into<Vec3>) -> Self {
        let (centre, radii) = (centre.into(), radii.into());
        Self::new(Aabb { min: centre - radii, max: centre + radii }, move |point| {
            let scaled = (point - centre).component_div(&radii);
            let steepness = scaled.component_div(&radii).norm();
            if steepness > 0.0 {
                scaled.norm() * (scaled.norm() - 1.0) / steepness
            } else {
                -radii.min()
            }
        })
    }

    pub fn ball(centre: impl Into<Vec3>, radius: f32) -> Self {
        Self::ellipsoid(centre, Vec3::repeat(radius))
    }

    /// Makes a capsule that tapers from one radius to the other.
    pub fn limb(from: impl Into<Vec3>, to: impl Into<Vec3>, radii: [f32; 2]) -> Self {
        let (from, to) = (from.into(), to.into());
        Self::new(Aabb::around([from, to]).grown(radii[0].max(radii[1])), move |point| {
            let share =
                ((point - from).dot(&(to - from)) / (to - from).norm_squared()).clamp(0.0, 1.0);
            (point - lerp(from, to, share)).norm() - lerp(radii[0], radii[1], share)
        })
    }

    /// Makes a box about the origin, whose edges have the radius `rounding`.
    pub fn block(half: impl Into<Vec3>, rounding: f32) -> Self {
        let half = half.into();
        Self::new(Aabb { min: -half, max: half }, move |point| {
            let outside = (point.abs() - half).add_scalar(rounding);
            outside.sup(&Vec3::zeros()).norm() + outside.max().min(0.0) - rounding
        })
    }

    /// Makes a torus round the y axis.
    pub fn ring(radius: f32, thickness: f32) -> Self {
        let half = vec3(radius, 0.0, radius).add_scalar(thickness);
        Self::new(Aabb { min: -half, max: half }, move |point| {
            vec2(point.xz().norm() - radius, point.y).norm() - thickness
        })
    }

    pub fn at(&self, point: Vec3) -> f32 {
        (self.distance)(point)
    }

    /// Returns the direction in which the field grows, measured over `step` metres to each side.
    pub fn normal(&self, point: Vec3, step: f32) -> Vec3 {
        let along = |axis: usize| {
            self.at(point + Vec3::ith(axis, step)) - self.at(point - Vec3::ith(axis, step))
        };
        unit_or(vec3(0, 1, 2).map(along), UP)
    }

    /// Returns the point of the surface that `point` falls to, by Newton's method.
    pub fn project(&self, point: impl Into<Vec3>) -> Vec3 {
        (0..3).fold(point.into(), |point, _| point - self.normal(point, 1e-3) * self.at(point))
    }

    /// Joins two shapes, with a `fillet` of so many metres where they meet.
    pub fn blend(self, other: Self, fillet: f32) -> Self {
        let corners = [self.bounds.min, self.bounds.max, other.bounds.min, other.bounds.max];
        let bounds = Aabb::around(corners).grown(fillet / 4.0);
        Self::new(bounds, move |point| smooth_min(self.at(point), other.at(point), fillet))
    }

    /// Takes `other` away, and rounds the edge that this leaves.
    pub fn carve(self, other: Self, fillet: f32) -> Self {
        self.keep(move |point| -other.at(point), fillet)
    }

    /// Keeps the part in which `outside` is negative.
    pub fn keep(self, outside: impl Fn(Vec3) -> f32 + 'static, fillet: f32) -> Self {
        Self::new(self.bounds, move |point| -smooth_min(-self.at(point), -outside(point), fillet))
    }

    /// Makes a cord of this `radius` along the line where the surface meets that on which `other` is 0.
    pub fn piping(self, other: impl Fn(Vec3) -> f32 + 'static, radius: f32) -> Self {
        Self::new(self.bounds.grown(radius), move |point| {
            vec2(self.at(point), other(point)).norm() - radius
        })
    }

    /// Makes a flat band round the shape, where it meets a plane. `size` is half the band's width and thickness.
    pub fn strap(self, through: impl Into<Vec3>, normal: impl Into<Vec3>, size: [f32; 2]) -> Self {
        let (through, normal) = (through.into(), normal.into().normalize());
        let shell =
            Self::new(self.bounds.grown(size[1]), move |point| self.at(point).abs() - size[1]);
        shell.keep(move |point| (point - through).dot(&normal).abs() - size[0], size[1])
    }

    /// Moves the surface outward by `by`, which must stay within `most`.
    pub fn displaced(self, most: f32, by: impl Fn(Vec3) -> f32 + 'static) -> Self {
        Self::new(self.bounds.grown(most), move |point| match self.at(point) {
            near if near.abs() < 3.0 * most => near - by(point),
            far => far,
        })
    }

    /// Adds the mirror image of the part that has a positive x.
    pub fn paired(self) -> Self {
        let mut bounds = self.bounds;
        bounds.min.x = -bounds.max.x;
        Self::new(bounds, move |point| self.at(vec3(point.x.abs(), point.y, point.z)))
    }

    /// Places the shape. An uneven scale makes the distances too small, but leaves the surface right.
    pub fn placed(self, pose: Transform) -> Self {
        let unturned = Transform { scale: Vec3::repeat(1.0), ..pose }.inverse();
        Self::new(self.bounds.transformed(&pose.matrix()), move |point| {
            self.at(unturned.point(point).component_div(&pose.scale)) * pose.scale.min()
        })
    }

    /// Meshes the surface by surface nets (Gibson, 1998), on a grid of `cell` metres.
    pub fn mesh(&self, cell: f32) -> Mesh {
        let Aabb { min, max } = self.bounds.grown(2.0 * cell);
        let size: [u32; 3] = ((max - min) / cell).map(|cells| cells.ceil() as u32 + 1).into();
        let grid = RuntimeShape::<u32, 3>::new(size);
        // Along a row, a point far from the surface says that the next few are on the same side of it.
        let (mut samples, mut known) = (Vec::with_capacity(grid.usize()), 0f32);
        for index in 0..grid.size() {
            let [x, y, z] = grid.delinearize(index);
            known = match x > 0 && known.abs() > 6.0 * cell {
                true => known - 2.0 * cell * known.signum(),
                false => self.at(min + vec3(x, y, z).cast() * cell),
            };
            samples.push(known);
        }
        let mut net = SurfaceNetsBuffer::default();
        surface_nets(&samples, &grid, [0; 3], size.map(|side| side - 1), &mut net);
        let vertex = |in_grid: &[f32; 3]| {
            let rough = min + Vec3::from(*in_grid) * cell;
            let normal = self.normal(rough, cell / 2.0);
            let position = rough - normal * self.at(rough).clamp(-cell / 2.0, cell / 2.0);
            Vertex { position, normal, uv: Vec2::zeros() }
        };
        Mesh { vertices: net.positions.iter().map(vertex).collect(), indices: net.indices }
    }
}

#[cfg(test)]
mod tests {
    use std::f32::consts::PI;

    use super::*;
    use crate::geometry::mesh::area_normal;

    fn volume(field: &Field) -> f32 {
        let mesh = field.mesh(0.04);
        let faces = mesh.triangles().map(|triangle| triangle.map(|vertex| vertex.position));
        faces.map(|face| face[0].dot(&area_normal(face)) / 6.0).sum()
    }

    #[test]
    fn meshes_hold_the_volumes_of_the_formulae() {
        let ball = || Field::ball(Vec3::zeros(), 1.0);
        for (field, expected) in [
            (Field::ellipsoid([0.0; 3], [1.0, 0.5, 0.7]), 4.0 / 3.0 * PI * 0.35),
            (Field::ring(1.0, 0.3), 2.0 * PI * PI * 0.09),
            (Field::limb([0.0; 3], [1.0, 0.0, 0.0], [0.5; 2]), PI * (0.25 + 1.0 / 6.0)),
            (ball().carve(Field::ball(Vec3::zeros(), 0.5), 0.0), 4.0 / 3.0 * PI * 0.875),
            (ball().placed(Transform::at(Vec3::x() * 2.0).scaled(0.5)).paired(), PI / 3.0),
        ] {
            assert!(
                (volume(&field) / expected - 1.0).abs() < 0.01,
                "{} for {expected}",
                volume(&field)
            );
        }
    }

    #[test]
    fn a_blend_fills_a_quarter_of_its_fillet_and_leaves_the_rest_alone() {
        let ball = |x: f32| Field::ball([x, 0.0, 0.0], 1.0);
        let joined = ball(-1.0).blend(ball(1.0), 0.4);
        assert!((joined.at(Vec3::zeros()) + 0.1).abs() < 1e-6 && joined.at(Vec3::x() * 2.0) == 0.0);
    }
}
