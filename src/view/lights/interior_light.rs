//! An interior's one lamp, on everything opaque within its room.

use crate::geometry::math::{UP, Vec3, glm, vec3};
use crate::geometry::transform::Transform;
use crate::gpu::interface::InteriorBlock;
use crate::gpu::{Depth, Inputs, State, shaders};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::Pool;
use crate::view::resource_cache::{ResourceCache, ScreenShader};

/// A box that is lit by one lamp, and by no sun or sky.
#[derive(Clone, Copy, Default)]
pub(crate) struct Room {
    /// The pose of the middle of its floor.
    pub pose: Transform,
    /// Half its width, its whole height, and half its depth, in metres.
    pub size: Vec3,
    pub lamp: Vec3,
    /// The lamp's colour after exposure, so that the room looks the same by day and by night.
    pub colour: Vec3,
    /// The light that the walls throw back, as a multiple of what the hall's do.
    pub bounce: f32,
}

/// The light reaches this many metres past the walls, into their recesses.
const MARGIN: f32 = 0.17;

pub(crate) struct InteriorLight {
    node: Node,
    pub room: Room,
    shader: ScreenShader,
}

impl InteriorLight {
    pub fn new(cache: &mut ResourceCache, room: Room) -> Self {
        let state = State { depth: Depth::Behind, ..State::SCREEN };
        Self {
            node: Node::default(),
            room,
            shader: cache.screen_shader(shaders::VIEW_INTERIOR_LIGHT_FRAG, &[], state),
        }
    }

    pub fn block(&self, pool: &Pool) -> InteriorBlock {
        let Room { pose, size, lamp, colour, bounce } = self.room;
        let half = vec3(size.x, size.y / 2.0, size.z).add_scalar(MARGIN);
        let box_from_room =
            glm::scaling(&half.map(f32::recip)) * glm::translation(&(-UP * size.y / 2.0));
        InteriorBlock {
            box_from_world: box_from_room * pose.inverse().matrix(),
            lamp,
            bounce,
            colour: colour / pool.params.daylight.exposure,
        }
    }
}

impl ViewObject for InteriorLight {
    node_in_field!();

    fn illuminate(&self, pool: &Pool, inputs: &dyn Inputs) {
        self.shader.draw(&[inputs, &self.block(pool)]);
    }
}
