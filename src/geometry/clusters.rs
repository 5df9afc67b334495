//! Many small things in clusters of neighbours, so that a view can take or leave each cluster whole.

use super::bounds::{Aabb, Sphere};
use super::math::Vec3;

/// The number of members in a cluster. The last cluster of a list may have fewer.
pub(crate) const CLUSTER_SIZE: usize = 32;

pub(crate) struct Cluster {
    pub bounds: Sphere,
    /// The radius of the cluster's largest member.
    pub largest_radius: f32,
}

impl Cluster {
    pub fn of(members: impl Iterator<Item = Sphere> + Clone) -> Self {
        let largest_radius = members.clone().fold(0.0, |most: f32, member| most.max(member.radius));
        let centres = Aabb::around(members.map(|member| member.centre)).sphere();
        Self {
            bounds: Sphere { radius: centres.radius + largest_radius, ..centres },
            largest_radius,
        }
    }

    /// Returns a lower bound on the distance from `point` to any member.
    pub fn distance(&self, point: Vec3) -> f32 {
        (self.bounds.centre - point).norm() - self.bounds.radius
    }
}

/// Halves `items` along their longest side, again and again, as a k-d tree does. Each run of
/// [`CLUSTER_SIZE`] then holds neighbours.
pub(crate) fn sort_into_clusters<T>(items: &mut [T], place: fn(&T) -> Vec3) {
    if items.len() > CLUSTER_SIZE {
        let axis = Aabb::around(items.iter().map(place)).half_size().imax();
        let middle = (items.len() / 2).next_multiple_of(CLUSTER_SIZE);
        items.select_nth_unstable_by(middle, |a, b| place(a)[axis].total_cmp(&place(b)[axis]));
        let (lower, upper) = items.split_at_mut(middle);
        sort_into_clusters(lower, place);
        sort_into_clusters(upper, place);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::math::vec3;

    #[test]
    fn a_shuffled_lattice_falls_into_tight_clusters_that_hold_their_members() {
        let point = |index: i32| vec3(index % 32, 0, index / 32).cast::<f32>();
        let mut points: Vec<Vec3> = (0..1024).map(|index| point(index * 389 % 1024)).collect();
        sort_into_clusters(&mut points, |point| *point);
        for members in points.chunks(CLUSTER_SIZE) {
            let cluster = Cluster::of(members.iter().map(|&centre| Sphere { centre, radius: 0.5 }));
            // A cluster is four points by eight.
            assert!((cluster.bounds.radius - 0.5 - 1.5f32.hypot(3.5)).abs() < 1e-5);
            assert!(members.iter().all(|member| cluster.distance(*member) <= -0.499));
        }
    }
}
