//! The light of the sun or the moon, and of the sky, on everything opaque.

use anyhow::Result;

use super::object::{Node, ViewObject, node_in_field};
use super::pool::Pool;
use super::workshop::{ScreenShader, Workshop};
use crate::gpu::{Depth, Inputs, State, shaders};

pub(crate) struct Sunlight {
    node: Node,
    shader: ScreenShader,
}

impl Sunlight {
    pub fn new(workshop: &mut Workshop) -> Result<Self> {
        let state = State { depth: Depth::Behind, ..State::SCREEN };
        Ok(Self {
            node: Node::default(),
            shader: workshop.screen_shader(shaders::VIEW_SUNLIGHT_FRAG, &[], state)?,
        })
    }
}

impl ViewObject for Sunlight {
    node_in_field!();

    fn illuminate(&self, _: &Pool, inputs: &dyn Inputs) {
        self.shader.draw(&[inputs]);
    }
}
