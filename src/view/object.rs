//! What everything in the scene has in common.

use std::hash::Hasher;
use std::sync::atomic::{AtomicU64, Ordering};

use rustc_hash::FxHasher;

use super::pool::{Pool, ShadowView};
use super::scenery::Scenery;
use crate::geometry::math::{Mat4, Quat, Vec3};
use crate::geometry::transform::Transform;
use crate::gpu::{DrawList, Inputs};

/// The id of one object. No two objects ever get the same handle, and later objects get greater ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Handle(u64);

/// An object's handle, pose and visibility.
#[derive(Debug)]
pub(crate) struct Node {
    handle: Handle,
    pose: Transform,
    visible: bool,
}

impl Default for Node {
    fn default() -> Self {
        static MADE: AtomicU64 = AtomicU64::new(0);
        let handle = Handle(MADE.fetch_add(1, Ordering::Relaxed));
        Self { handle, pose: Transform::default(), visible: true }
    }
}

/// Something in the scene. It goes through every pass, and draws in those that concern it.
///
/// Each pass has already bound its target. A pass that draws geometry gives a list to add to, and draws that when every
/// object has been asked. A pass that covers the screen gives its `inputs`, to draw with at once.
pub(crate) trait ViewObject {
    fn node(&self) -> &Node;
    fn node_mut(&mut self) -> &mut Node;

    /// Brings the object's data on the GPU up to date, before the first pass.
    fn update(&mut self, _pool: &Pool) {}
    /// Draws the object's depth into a shadow map.
    fn shadow_buffer(&self, _pool: &Pool, _view: &ShadowView, _draws: &mut DrawList) {}
    /// Returns a number that changes whenever the shadow of the object's still parts does, or `None` if it has no such
    /// shadow. Those shadows are kept from frame to frame, until one of these numbers changes.
    fn still_shadow_version(&self) -> Option<u64> {
        None
    }
    /// Returns a number that changes whenever [`Self::scenery`] would add something else, or `None` if it is not to be asked.
    fn scenery_version(&self) -> Option<u64> {
        None
    }
    /// Adds the object's surfaces, which hide the sky, bounce light and keep off the rain.
    fn scenery(&self, _scenery: &mut Scenery) {}
    /// Draws the object's opaque surfaces.
    fn gbuffer(&self, _pool: &Pool, _draws: &mut DrawList) {}
    /// Adds the light that the object gives.
    fn illuminate(&self, _pool: &Pool, _inputs: &dyn Inputs) {}
    /// Begins the per-pixel lists, with one fragment a pixel at most, if the pool reserves a first layer.
    fn oit_first_layer(&self, _pool: &Pool, _draws: &mut DrawList) {}
    /// Adds the object's translucent surfaces to the per-pixel lists.
    fn oit_buffer(&self, _pool: &Pool, _draws: &mut DrawList) {}
    /// Draws over the picture once the per-pixel lists have been blended.
    fn oit_blend(&self, _pool: &Pool, _inputs: &dyn Inputs) {}
    /// Draws the depth and the motion of the object's translucent surfaces, if they hide most of what is behind.
    fn translucent_motion(&self, _pool: &Pool, _draws: &mut DrawList) {}

    fn handle(&self) -> Handle {
        self.node().handle
    }

    fn model_matrix(&self) -> Mat4 {
        self.node().pose.matrix()
    }

    fn is_visible(&self) -> bool {
        self.node().visible
    }

    /// Shows or hides the object. A hidden object goes through no pass.
    fn set_visible(&mut self, visible: bool) {
        self.node_mut().visible = visible;
    }
}

/// Makes a [`ViewObject::still_shadow_version`] of the matrices that place an object's parts.
pub(super) fn hash_of_matrices<'a>(matrices: impl Iterator<Item = &'a Mat4>) -> u64 {
    let mut hasher = FxHasher::default();
    matrices.for_each(|matrix| hasher.write(bytemuck::bytes_of(matrix)));
    hasher.finish()
}

/// An object that is drawn by its model matrix. The others, such as the sea, the ground and the sky, are laid out
/// in the world's own space, and so have no way to be moved.
pub(crate) trait Movable: ViewObject {
    fn move_to(&mut self, position: Vec3) {
        self.node_mut().pose.position = position;
    }

    fn rotate_to(&mut self, rotation: Quat) {
        self.node_mut().pose.rotation = rotation;
    }

    fn scale_to(&mut self, scale: Vec3) {
        self.node_mut().pose.scale = scale;
    }

    fn place(&mut self, pose: &Transform) {
        self.move_to(pose.position);
        self.rotate_to(pose.rotation);
        self.scale_to(pose.scale);
    }

    /// Shows the object at `pose`, or hides it if `pose` is `None`.
    fn show_at(&mut self, pose: Option<Transform>) {
        self.set_visible(pose.is_some());
        self.place(&pose.unwrap_or_default());
    }
}

/// Implements the two methods that a [`ViewObject`] must have, for a struct with a field `node`.
macro_rules! node_in_field {
    () => {
        fn node(&self) -> &$crate::view::object::Node {
            &self.node
        }

        fn node_mut(&mut self) -> &mut $crate::view::object::Node {
            &mut self.node
        }
    };
}
pub(super) use node_in_field;
