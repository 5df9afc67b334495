//! Objects of one kind.

use super::object::{Handle, ViewObject};

pub(crate) struct ViewGroup<T> {
    /// The objects, sorted by handle.
    objects: Vec<T>,
}

impl<T> Default for ViewGroup<T> {
    fn default() -> Self {
        Self { objects: Vec::new() }
    }
}

impl<T: ViewObject> ViewGroup<T> {
    pub fn add(&mut self, object: T) -> Handle {
        let handle = object.handle();
        let place = self.objects.partition_point(|other| other.handle() < handle);
        self.objects.insert(place, object);
        handle
    }

    fn place_of(&self, handle: Handle) -> Option<usize> {
        self.objects.binary_search_by_key(&handle, T::handle).ok()
    }

    pub fn get(&mut self, handle: Handle) -> Option<&mut T> {
        self.place_of(handle).map(|place| &mut self.objects[place])
    }

    /// Calls `change` on the object with this handle. It does nothing if the object is not in this group.
    pub fn edit(&mut self, handle: Handle, change: impl FnOnce(&mut T)) {
        if let Some(object) = self.get(handle) {
            change(object);
        }
    }

    pub fn remove(&mut self, handle: Handle) -> Option<T> {
        self.place_of(handle).map(|place| self.objects.remove(place))
    }

    /// Yields the objects in the order that they were made.
    pub fn list(&mut self) -> impl Iterator<Item = &mut T> {
        self.objects.iter_mut()
    }

    pub(super) fn visit(&mut self, visitor: Visitor) {
        self.list().for_each(|object| visitor(object));
    }
}

pub(super) type Visitor<'a> = &'a mut dyn FnMut(&mut dyn ViewObject);

/// Wraps `pass` so that it is called only for visible objects.
pub(super) fn if_visible(
    mut pass: impl FnMut(&mut dyn ViewObject),
) -> impl FnMut(&mut dyn ViewObject) {
    move |object| {
        if object.is_visible() {
            pass(object);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::math::{transform_point, vec3};
    use crate::view::object::{Movable, Node, node_in_field};

    #[derive(Default)]
    struct Marker {
        node: Node,
    }

    impl ViewObject for Marker {
        node_in_field!();
    }

    impl Movable for Marker {}

    #[test]
    fn only_objects_that_are_there_and_shown_are_visited() {
        let mut group = ViewGroup::default();
        let [kept, hidden, removed] = [(); 3].map(|()| group.add(Marker::default()));
        group.get(hidden).unwrap().set_visible(false);
        assert!(group.remove(removed).is_some() && group.get(removed).is_none());
        let mut visited = Vec::new();
        group.visit(&mut if_visible(|object| visited.push(object.handle())));
        assert_eq!((visited, group.list().count()), (vec![kept], 2));
    }

    #[test]
    fn the_model_matrix_scales_then_rotates_then_moves() {
        let mut marker = Marker::default();
        marker.move_to(vec3(10.0, 0.0, 0.0));
        marker.rotate_to(crate::geometry::math::attitude(std::f32::consts::FRAC_PI_2, 0.0, 0.0));
        marker.scale_to(vec3(1.0, 1.0, 3.0));
        let nose = transform_point(&marker.model_matrix(), vec3(0.0, 0.0, -1.0));
        assert!((nose - vec3(7.0, 0.0, 0.0)).norm() < 1e-5);
    }
}
