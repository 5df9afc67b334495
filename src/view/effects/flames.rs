//! All the flames of a frame. Each is an upright square that turns to the eye, and its shader makes the fire.

use std::rc::Rc;

use anyhow::Result;
use bytemuck::{Pod, Zeroable};

use crate::geometry::bounds::Sphere;
use crate::geometry::math::{UP, Vec3};
use crate::gpu::Attribute::Floats;
use crate::gpu::{
    DrawList, Pipeline, Primitive, Sampler, State, Stream, Texture, VertexArray, shaders,
};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::Pool;
use crate::view::resource_cache::ResourceCache;

/// A flame, in the order that view/flame.vert reads it.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub(crate) struct Flame {
    pub foot: Vec3,
    /// The height of the flame's tips, in metres.
    pub height: f32,
    /// The light of its rim, after exposure. Its heart is paler and brighter.
    pub light: Vec3,
    /// Any number that stays with the flame, so that no two burn in step.
    pub phase: f32,
}

pub(crate) struct Flames {
    node: Node,
    pub list: Vec<Flame>,
    noise: Rc<Texture>,
    square: VertexArray,
    pipeline: Pipeline,
}

impl Flames {
    pub fn new(cache: &mut ResourceCache) -> Result<Self> {
        let (stages, instances) = (
            [shaders::VIEW_FLAME_VERT, shaders::VIEW_FLAME_FRAG],
            Stream::streamed_instances::<Flame>(&[Floats(4); 2]),
        );
        Ok(Self {
            node: Node::default(),
            list: Vec::new(),
            noise: cache.data_texture("noise.png")?,
            square: VertexArray::new(&cache.gpu, Primitive::Strip, &[instances], None),
            pipeline: cache.pipeline(&stages, &[], State::TRANSLUCENT.two_sided()),
        })
    }
}

impl ViewObject for Flames {
    node_in_field!();

    fn update(&mut self, pool: &Pool) {
        self.list.retain(|flame| {
            pool.notices(&Sphere {
                centre: flame.foot + UP * flame.height / 2.0,
                radius: flame.height,
            })
        });
    }

    fn oit_buffer(&self, _: &Pool, draws: &mut DrawList) {
        let instances = draws.stream(self.list.iter().copied());
        draws.add(
            &self.pipeline,
            &[&(Sampler::NoiseMap, &*self.noise)],
            &self.square,
            0..4,
            instances,
        );
    }
}
