//! The pool of particles. A particle never changes after its birth; the shader works out its path.

use std::collections::VecDeque;
use std::rc::Rc;

use anyhow::Result;
use bytemuck::{Pod, Zeroable};

use crate::game::event::Effect;
use crate::geometry::math::Vec3;
use crate::gpu::Attribute::Floats;
use crate::gpu::interface::{
    ClockBlock, SHAPE_DISC, SHAPE_PUFF, SHAPE_RING, SHAPE_STAR, SHAPE_STREAK,
};
use crate::gpu::{
    DrawList, Inputs, Pipeline, Primitive, Sampler, State, Stream, Texture, VertexArray, shaders,
};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::Pool;
use crate::view::resource_cache::ResourceCache;

/// The most particles in a pool. When it is full, the oldest gives way.
const CAPACITY: usize = 32_768;

/// A particle's instance data, in the order that lib/particle.glsl reads it.
#[repr(C)]
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
pub(crate) struct Particle {
    pub position: Vec3,
    /// The time of birth, by the pool's clock.
    pub born: f32,
    pub velocity: Vec3,
    /// The lifetime, in seconds.
    pub life: f32,
    pub colour: Vec3,
    pub opacity: f32,
    /// The radius at birth and at death.
    pub radii: [f32; 2],
    /// The rate at which the launch velocity decays, in 1/s. It must not be 0.
    pub drag: f32,
    /// The upward speed that the particle tends to.
    pub rise: f32,
    pub glow: f32,
    /// The share of its life after which it begins to vanish.
    pub prime: f32,
    /// The sprite's shape, which is one of the constants such as [`Self::DISC`].
    pub shape: f32,
    /// The wind at birth. The pool sets it once, so that a later gust cannot move the path already flown.
    pub wind: f32,
}

impl Particle {
    pub const DISC: f32 = SHAPE_DISC as f32;
    /// A billowing shape, lit from the sun's side.
    pub const PUFF: f32 = SHAPE_PUFF as f32;
    /// A shape that is drawn out along its path.
    pub const STREAK: f32 = SHAPE_STREAK as f32;
    pub const STAR: f32 = SHAPE_STAR as f32;
    /// A ring that lies flat, for ripples on water.
    pub const RING: f32 = SHAPE_RING as f32;

    /// Returns a plain particle with the position, motion and time of `effect`.
    pub fn of(effect: &Effect) -> Self {
        Self {
            position: effect.position,
            born: effect.seconds,
            velocity: effect.motion,
            life: 1.0,
            colour: Vec3::repeat(0.9),
            opacity: 1.0,
            radii: [0.1, 0.1],
            drag: 2.0,
            rise: 0.0,
            glow: 0.0,
            prime: 0.3,
            shape: Self::DISC,
            wind: 0.0,
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Look {
    /// Flat quads that face the eye.
    Sprites,
    /// Small textured cubes.
    Cinders,
}

pub(crate) struct Particles {
    node: Node,
    /// The pool's own clock, so that one pool can stand still while another moves.
    pub seconds: f32,
    /// The wind that new particles are born in, as a multiple of the usual breeze.
    pub wind: f32,
    /// The live particles, oldest first.
    living: VecDeque<Particle>,
    vertices: VertexArray,
    corners: u32,
    veins: Rc<Texture>,
    noise: Rc<Texture>,
    pipeline: Pipeline,
}

impl Particles {
    pub fn new(cache: &mut ResourceCache, look: Look) -> Result<Self> {
        let stream = Stream::streamed_instances::<Particle>(&[Floats(4); 5]);
        let (stages, corners) = match look {
            Look::Sprites => ([shaders::VIEW_PARTICLE_VERT, shaders::VIEW_PARTICLE_FRAG], 4),
            Look::Cinders => ([shaders::VIEW_CINDER_VERT, shaders::VIEW_CINDER_FRAG], 14),
        };
        Ok(Self {
            node: Node::default(),
            living: VecDeque::with_capacity(CAPACITY),
            vertices: VertexArray::new(&cache.gpu, Primitive::Strip, &[stream], None),
            pipeline: cache.pipeline(&stages, &[], State::TRANSLUCENT.one_sided()),
            seconds: 0.0,
            wind: 1.0,
            corners,
            veins: cache.data_texture("water.png")?,
            noise: cache.data_texture("noise.png")?,
        })
    }

    pub fn emit(&mut self, particle: Particle) {
        if self.living.len() == CAPACITY {
            self.living.pop_front();
        }
        self.living.push_back(Particle { wind: self.wind, ..particle });
    }

    #[cfg(test)]
    pub fn living(&self) -> Vec<Particle> {
        self.living.iter().copied().collect()
    }

    pub fn shift(&mut self, by: Vec3) {
        self.living.iter_mut().for_each(|particle| particle.position += by);
    }

    pub fn clear(&mut self) {
        self.living.clear();
    }
}

impl ViewObject for Particles {
    node_in_field!();

    fn update(&mut self, _: &Pool) {
        self.living.retain(|particle| particle.born + particle.life >= self.seconds);
    }

    fn oit_buffer(&self, _: &Pool, draws: &mut DrawList) {
        let inputs: [&dyn Inputs; _] = [
            &ClockBlock { seconds: self.seconds },
            &(Sampler::WaterMap, &*self.veins),
            &(Sampler::NoiseMap, &*self.noise),
        ];
        let particles = draws.stream(self.living.iter().copied());
        draws.add(&self.pipeline, &inputs, &self.vertices, 0..self.corners, particles);
    }
}
