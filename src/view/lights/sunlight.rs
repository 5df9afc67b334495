//! The light of the sun or the moon, of the sky and of the lamps, on everything opaque.

use crate::gpu::{Depth, Inputs, State, shaders};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::Pool;
use crate::view::resource_cache::{ResourceCache, ScreenShader};

pub(crate) struct Sunlight {
    node: Node,
    dry: ScreenShader,
    wet: ScreenShader,
}

impl Sunlight {
    pub fn new(cache: &mut ResourceCache) -> Self {
        let state = State { depth: Depth::Behind, ..State::SCREEN };
        Self {
            node: Node::default(),
            dry: cache.screen_shader(shaders::VIEW_SUNLIGHT_FRAG, &[], state),
            wet: cache.screen_shader(shaders::VIEW_SUNLIGHT_FRAG, &["RAIN"], state),
        }
    }
}

impl ViewObject for Sunlight {
    node_in_field!();

    fn illuminate(&self, pool: &Pool, inputs: &dyn Inputs) {
        if pool.params.weather.rain > 0.0 { &self.wet } else { &self.dry }.draw(&[inputs]);
    }
}
