//! The light of the sun or the moon, and of the sky, on everything opaque.

use anyhow::Result;

use crate::gpu::{Depth, Inputs, State, shaders};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::Pool;
use crate::view::resource_cache::{ResourceCache, ScreenShader};

pub(crate) struct Sunlight {
    node: Node,
    shader: ScreenShader,
}

impl Sunlight {
    pub fn new(cache: &mut ResourceCache) -> Result<Self> {
        let state = State { depth: Depth::Behind, ..State::SCREEN };
        Ok(Self {
            node: Node::default(),
            shader: cache.screen_shader(shaders::VIEW_SUNLIGHT_FRAG, &[], state)?,
        })
    }
}

impl ViewObject for Sunlight {
    node_in_field!();

    fn illuminate(&self, _: &Pool, inputs: &dyn Inputs) {
        self.shader.draw(&[inputs]);
    }
}
