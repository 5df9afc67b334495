//! The pool of particles. A particle is written once, at its birth; the shader does the rest.

use std::rc::Rc;

use anyhow::Result;
use bytemuck::{Pod, Zeroable};

use crate::game::event::Effect;
use crate::geometry::math::Vec3;
use crate::gpu::Attribute::Floats;
use crate::gpu::interface::{ClockBlock, SHAPE_DISC, SHAPE_PUFF, SHAPE_STAR, SHAPE_STREAK};
use crate::gpu::{
    Buffer, Inputs, Pipeline, Primitive, Sampler, State, Stream, Texture, Uniforms, VertexArray,
    shaders,
};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::Pool;
use crate::view::resource_cache::ResourceCache;

/// When the pool is full, the oldest gives way.
pub(crate) const CAPACITY: usize = 32_768;

/// In the order that lib/particle.glsl reads it.
#[repr(C)]
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
pub(crate) struct Particle {
    pub position: Vec3,
    /// By its pool's clock.
    pub born: f32,
    pub velocity: Vec3,
    /// Seconds.
    pub life: f32,
    pub colour: Vec3,
    pub opacity: f32,
    /// At birth and at death.
    pub radii: [f32; 2],
    /// 1/s; never 0.
    pub drag: f32,
    /// The upward speed that it tends to.
    pub rise: f32,
    pub glow: f32,
    /// The share of its life after which it begins to vanish.
    pub prime: f32,
    /// One of the constants below.
    pub shape: f32,
}

impl Particle {
    pub const DISC: f32 = SHAPE_DISC as f32;
    /// Billowing, and lit from the sun's side.
    pub const PUFF: f32 = SHAPE_PUFF as f32;
    /// Drawn out along its path.
    pub const STREAK: f32 = SHAPE_STREAK as f32;
    pub const STAR: f32 = SHAPE_STAR as f32;

    /// A plain one, born of `effect`.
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
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Look {
    /// Flat, and facing the eye.
    Sprites,
    /// Small textured cubes.
    Cinders,
}

pub(crate) struct Particles {
    node: Node,
    /// Its own clock, so that one pool can stand still while another moves.
    pub seconds: f32,
    ring: Vec<Particle>,
    /// Counts of particles since the start: gone, sent to the GPU, and born.
    gone: usize,
    sent: usize,
    born: usize,
    uploaded: Buffer<Particle>,
    vertices: VertexArray,
    corners: u32,
    clock: Uniforms<ClockBlock>,
    veins: Rc<Texture>,
    noise: Rc<Texture>,
    pipeline: Pipeline,
}

/// The slots of the particles numbered `from` up to `to`: two runs, if they wrap round.
fn slots(from: usize, to: usize) -> [std::ops::Range<usize>; 2] {
    let (first, count) = (from % CAPACITY, to - from);
    [first..CAPACITY.min(first + count), 0..(first + count).saturating_sub(CAPACITY)]
}

impl Particles {
    pub fn new(cache: &mut ResourceCache, look: Look) -> Result<Self> {
        let uploaded = Buffer::with_capacity(&cache.gpu, CAPACITY);
        let stream =
            Stream::instances(&uploaded, &[Floats(4), Floats(4), Floats(4), Floats(4), Floats(3)]);
        let (stages, corners) = match look {
            Look::Sprites => ([shaders::VIEW_PARTICLE_VERT, shaders::VIEW_PARTICLE_FRAG], 4),
            Look::Cinders => ([shaders::VIEW_CINDER_VERT, shaders::VIEW_CINDER_FRAG], 14),
        };
        Ok(Self {
            node: Node::default(),
            ring: vec![Particle::zeroed(); CAPACITY],
            gone: 0,
            sent: 0,
            born: 0,
            vertices: VertexArray::new(&cache.gpu, Primitive::Strip, &[stream], None),
            uploaded,
            pipeline: cache.pipeline(&stages, &[], State::TRANSLUCENT.one_sided())?,
            seconds: 0.0,
            corners,
            clock: Uniforms::zeroed(&cache.gpu),
            veins: cache.data_texture("water.png")?,
            noise: cache.data_texture("noise.png")?,
        })
    }

    pub fn emit(&mut self, particle: Particle) {
        self.ring[self.born % CAPACITY] = particle;
        self.born += 1;
        self.gone = self.gone.max(self.born.saturating_sub(CAPACITY));
    }

    #[cfg(test)]
    pub fn living(&self) -> Vec<Particle> {
        slots(self.gone, self.born).map(|run| &self.ring[run]).concat()
    }

    pub fn shift(&mut self, by: Vec3) {
        slots(self.gone, self.born)
            .into_iter()
            .flatten()
            .for_each(|slot| self.ring[slot].position += by);
        self.sent = self.gone;
    }

    pub fn clear(&mut self) {
        self.gone = self.born;
    }
}

impl ViewObject for Particles {
    node_in_field!();

    fn update(&mut self, _: &Pool) {
        self.clock.set(&ClockBlock { seconds: self.seconds });
        let now = self.seconds;
        let is_dead = |particle: &Particle| particle.born + particle.life < now;
        while self.gone < self.born && is_dead(&self.ring[self.gone % CAPACITY]) {
            self.gone += 1;
        }
        for run in slots(self.sent.max(self.gone), self.born) {
            self.uploaded.write(run.start, &self.ring[run]);
        }
        self.sent = self.born;
    }

    fn oit_buffer(&self, _: &Pool, inputs: &dyn Inputs) {
        self.pipeline.bind(&[
            inputs,
            &self.clock,
            &(Sampler::WaterMap, &*self.veins),
            &(Sampler::NoiseMap, &*self.noise),
        ]);
        for run in slots(self.gone, self.born) {
            self.vertices.draw(0..self.corners, run.start as u32..run.end as u32);
        }
    }
}
