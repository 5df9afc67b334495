//! The hall's one lamp, on everything opaque within the hall.

use crate::game::world::hall::{HALF_WIDTH, HEIGHT, LAMP};
use crate::geometry::math::{UP, Vec3, glm, vec3};
use crate::geometry::transform::Transform;
use crate::gpu::interface::InteriorBlock;
use crate::gpu::{Depth, Inputs, State, shaders};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::Pool;
use crate::view::resource_cache::{ResourceCache, ScreenShader};

/// The lamp's colour after exposure, so that the room looks the same by day and by night.
const COLOUR: Vec3 = Vec3::new(40.0, 34.0, 26.0);
/// The light reaches this many metres past the walls, into their recesses.
const MARGIN: f32 = 0.17;

pub(crate) struct InteriorLight {
    node: Node,
    pose: Transform,
    shader: ScreenShader,
}

impl InteriorLight {
    pub fn new(cache: &mut ResourceCache, pose: Transform) -> Self {
        let state = State { depth: Depth::Behind, ..State::SCREEN };
        Self {
            node: Node::default(),
            pose,
            shader: cache.screen_shader(shaders::VIEW_INTERIOR_LIGHT_FRAG, &[], state),
        }
    }
}

impl ViewObject for InteriorLight {
    node_in_field!();

    fn illuminate(&self, pool: &Pool, inputs: &dyn Inputs) {
        let half = vec3(HALF_WIDTH, HEIGHT / 2.0, HALF_WIDTH).add_scalar(MARGIN);
        let box_from_hall =
            glm::scaling(&half.map(f32::recip)) * glm::translation(&(-UP * HEIGHT / 2.0));
        let room = InteriorBlock {
            box_from_world: box_from_hall * self.pose.inverse().matrix(),
            lamp: self.pose.point(LAMP).push(1.0),
            colour: COLOUR / pool.params.daylight.exposure,
        };
        self.shader.draw(&[inputs, &room]);
    }
}
