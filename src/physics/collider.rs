//! Collision with triangle meshes, through parry. No other file names that crate.

use std::cell::Cell;
use std::sync::Arc;

use parry3d::bounding_volume::Aabb as ParryAabb;
use parry3d::math::{Mat3, Pose, Rotation, Vector};
use parry3d::partitioning::{Bvh, BvhBuildStrategy};
use parry3d::query::details::intersection_test_cuboid_triangle;
use parry3d::query::{PointQuery, Ray, RayCast};
use parry3d::shape::{Cuboid, TriMesh, Triangle};

use super::collision::OrientedBox;
use crate::geometry::bounds::Aabb;
use crate::geometry::math::{Mat4, UP, Vec3, transform_point, unit_or};
use crate::geometry::mesh::area_normal;
use crate::geometry::transform::Transform;

#[inline]
fn to_parry(vector: Vec3) -> Vector {
    Vector::from_array(vector.into())
}

#[inline]
fn from_parry(vector: Vector) -> Vec3 {
    vector.to_array().into()
}

fn parry_box(bounds: &Aabb) -> ParryAabb {
    ParryAabb::new(to_parry(bounds.min), to_parry(bounds.max))
}

/// The triangles of a model, in its own space. Clones share them.
#[derive(Clone)]
pub(crate) struct Shape(Arc<TriMesh>);

impl Shape {
    /// Says whether a triangle has any area. A shape leaves out those that have none.
    pub fn keeps(corners: [Vec3; 3]) -> bool {
        area_normal(corners).norm() > 1e-7
    }

    /// Returns `None` if no triangle has any area.
    pub fn new(triangles: impl Iterator<Item = [Vec3; 3]>) -> Option<Self> {
        let real = triangles.filter(|corners| Self::keeps(*corners));
        let corners: Vec<Vector> = real.flatten().map(to_parry).collect();
        let indices = (0..corners.len() as u32).step_by(3).map(|at| [at, at + 1, at + 2]).collect();
        TriMesh::new(corners, indices).ok().map(|mesh| Self(Arc::new(mesh)))
    }
}

/// Where a ray meets a surface.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Hit {
    /// How far along the ray the surface is, from 0 to 1.
    pub share: f32,
    /// The outward normal of the triangle. It points along the ray if that has come from inside.
    pub normal: Vec3,
    /// The triangle's index among those that the shape has kept.
    pub triangle: u32,
}

/// A shape at a place in the world. Its scale need not be uniform.
#[derive(Clone)]
pub(crate) struct Collider {
    shape: Shape,
    world_from_model: Mat4,
    model_from_world: Mat4,
    pub bounds: Aabb,
}

impl Collider {
    pub fn new(shape: &Shape, pose: &Transform) -> Self {
        Self::placed(shape, pose.matrix())
    }

    pub fn placed(shape: &Shape, world_from_model: Mat4) -> Self {
        let own = shape.0.local_aabb();
        Self {
            shape: shape.clone(),
            world_from_model,
            model_from_world: world_from_model.try_inverse().unwrap_or_else(Mat4::identity),
            bounds: Aabb { min: from_parry(own.mins), max: from_parry(own.maxs) }
                .transformed(&world_from_model),
        }
    }

    pub fn moved_to(&self, pose: &Transform) -> Self {
        Self::new(&self.shape, pose)
    }

    /// Calls `visit` with each triangle that may touch `region`, measured from the middle of that region. Far from the
    /// origin, that keeps the precision.
    fn each_triangle(&self, region: &Aabb, mut visit: impl FnMut(Triangle)) {
        let (mesh, local) = (&self.shape.0, parry_box(&region.transformed(&self.model_from_world)));
        let linear = self.world_from_model.fixed_view::<3, 3>(0, 0);
        let origin = self.world_from_model.column(3).xyz() - region.centre();
        for index in mesh.bvh().intersect_aabb(&local) {
            let Triangle { a, b, c } = mesh.triangle(index);
            let [a, b, c] = [a, b, c].map(|corner| to_parry(linear * from_parry(corner) + origin));
            visit(Triangle { a, b, c });
        }
    }

    /// Returns the offset to `point` from the nearest point of the surface, if that is shorter than `radius`.
    pub fn offset_to(&self, point: Vec3, radius: f32) -> Option<Vec3> {
        let mut nearest = (radius * radius, None);
        self.each_triangle(&Aabb::around([point]).grown(radius), |triangle| {
            let found = triangle.project_local_point(Vector::ZERO, false).point;
            if found.length_squared() < nearest.0 {
                nearest = (found.length_squared(), Some(-from_parry(found)));
            }
        });
        nearest.1
    }

    /// Returns the first surface on the way from `from` to `to`, whichever way it faces.
    pub fn cast(&self, from: Vec3, to: Vec3) -> Option<Hit> {
        let in_model = |end: Vec3| transform_point(&self.model_from_world, end);
        let (from, to) = (in_model(from), in_model(to));
        let (mesh, ray) = (&self.shape.0, Ray::new(to_parry(from), to_parry(to - from)));
        let meet = |index: u32, most: f32| mesh.triangle(index).cast_local_ray(&ray, most, false);
        let (index, share) = mesh.bvh().cast_ray(&ray, 1.0, meet)?;
        let normal = from_parry(mesh.triangle(index).scaled_normal());
        let normal = self.model_from_world.fixed_view::<3, 3>(0, 0).transpose() * normal;
        Some(Hit { share, normal: unit_or(normal, UP), triangle: index })
    }

    /// Says whether the bounds of any triangle may touch `region`.
    pub fn is_near(&self, region: &Aabb) -> bool {
        let local = parry_box(&region.transformed(&self.model_from_world));
        self.shape.0.bvh().intersect_aabb(&local).next().is_some()
    }

    /// Says whether any of the surface lies within `body`.
    pub fn cuts(&self, body: &OrientedBox) -> bool {
        let [x, y, z] = body.axes.map(to_parry);
        let turn = Pose::from_parts(
            Vector::ZERO,
            Rotation::from_mat3(&Mat3::from_cols(x, y, z)).inverse(),
        );
        let (cuboid, mut cuts) = (Cuboid::new(to_parry(body.half_size)), false);
        self.each_triangle(&body.bounds(), |triangle| {
            cuts = cuts || intersection_test_cuboid_triangle(&turn, &cuboid, &triangle);
        });
        cuts
    }
}

/// A bounding volume hierarchy over many things that never move.
pub(crate) struct BoundsTree<T> {
    items: Vec<T>,
    tree: Bvh,
}

impl<T> BoundsTree<T> {
    pub fn new(items: Vec<T>, bounds: impl Fn(&T) -> Aabb) -> Self {
        let leaves: Vec<ParryAabb> = items.iter().map(|item| parry_box(&bounds(item))).collect();
        Self { tree: Bvh::from_leaves(BvhBuildStrategy::Binned, &leaves), items }
    }

    /// Returns the first item on the way from `from` to `to`, and where it is met. `cast` follows a way against one item.
    pub fn cast(
        &self,
        [from, to]: [Vec3; 2],
        cast: impl Fn(&T, Vec3, Vec3) -> Option<Hit>,
    ) -> Option<(&T, Hit)> {
        let (ray, nearest) = (Ray::new(to_parry(from), to_parry(to - from)), Cell::new(None));
        let (index, _) = self.tree.cast_ray(&ray, 1.0, |index, most| {
            let hit = cast(&self.items[index as usize], from, from + (to - from) * most)?;
            let hit =
                Some(Hit { share: hit.share * most, ..hit }).filter(|hit| hit.share < most)?;
            nearest.set(Some(hit));
            Some(hit.share)
        })?;
        Some((&self.items[index as usize], nearest.get()?))
    }

    /// Yields the items whose bounds touch `region`.
    pub fn touching(&self, region: &Aabb) -> impl Iterator<Item = &T> + use<'_, T> {
        use parry3d::bounding_volume::BoundingVolume;
        let region = parry_box(region);
        let leaves = self.tree.leaves(move |node| node.aabb().intersects(&region));
        leaves.map(|index| &self.items[index as usize])
    }
}

#[cfg(test)]
mod tests {
    use std::f32::consts::{FRAC_PI_4, SQRT_2};

    use super::*;
    use crate::geometry::math::vec3;
    use crate::geometry::primitives::cube;

    /// Returns a box 2 wide and 6 high, far from the origin, with an edge toward +x.
    fn diamond() -> (Collider, Vec3) {
        let mesh = cube();
        let shape = Shape::new(mesh.triangles().map(|corners| corners.map(|at| at.position)));
        let centre = vec3(600.0, 10.0, -500.0);
        let pose = Transform::at(centre).turned(FRAC_PI_4, 0.0, 0.0).stretched(vec3(1.0, 3.0, 1.0));
        (Collider::new(&shape.unwrap(), &pose), centre)
    }

    #[test]
    fn a_turned_and_stretched_box_has_the_distances_of_its_closed_form() {
        let (collider, centre) = diamond();
        let offset = collider.offset_to(centre + vec3(2.0, 2.5, 0.0), 1.0).unwrap();
        assert!((offset - Vec3::x() * (2.0 - SQRT_2)).norm() < 1e-4);
        assert!(collider.offset_to(centre + UP * 3.6, 0.5).is_none());
        let probe = |x: f32| OrientedBox::upright(centre + Vec3::x() * x, Vec3::repeat(0.5));
        assert!(collider.cuts(&probe(1.9)) && !collider.cuts(&probe(1.93)));
    }

    #[test]
    fn a_ray_tells_the_outside_from_the_inside() {
        let (collider, centre) = diamond();
        let from_above = collider.cast(centre + UP * 7.0, centre - UP).unwrap();
        assert!((from_above.share - 0.5).abs() < 1e-5 && (from_above.normal - UP).norm() < 1e-5);
        assert!(collider.cast(centre, centre + UP * 4.0).unwrap().normal.y > 0.99);
        assert!(collider.cast(centre, centre + UP * 2.9).is_none());
    }
}
