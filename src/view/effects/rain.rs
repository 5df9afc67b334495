//! Falling rain. Its shader places every drop, so there is nothing to keep.

use crate::gpu::{DrawList, Pipeline, Primitive, State, VertexArray, shaders};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::Pool;
use crate::view::resource_cache::ResourceCache;

/// About the eye, in the heaviest rain, at detail 1.
const DROPS: f32 = 9000.0;
/// As a multiple of that.
const MOST_DROPS: f32 = 1.5;

pub(crate) struct Rain {
    node: Node,
    streak: VertexArray,
    pipeline: Pipeline,
}

impl Rain {
    pub fn new(cache: &mut ResourceCache) -> Self {
        let stages = [shaders::VIEW_RAINDROP_VERT, shaders::VIEW_RAINDROP_FRAG];
        Self {
            node: Node::default(),
            streak: VertexArray::new(&cache.gpu, Primitive::Strip, &[], None),
            pipeline: cache.pipeline(&stages, &[], State::TRANSLUCENT.two_sided()),
        }
    }
}

impl ViewObject for Rain {
    node_in_field!();

    fn oit_buffer(&self, pool: &Pool, draws: &mut DrawList) {
        let drops =
            DROPS * pool.params.weather.rain * pool.quality.detail.powf(1.5).min(MOST_DROPS);
        if drops > 0.0 && pool.eye().y > 0.0 {
            draws.add(&self.pipeline, &[], &self.streak, 0..4, 0..drops as u32);
        }
    }
}
