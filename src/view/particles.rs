//! The pool of particles. A particle is written once, at its birth; the shader does the rest.

use anyhow::Result;
use bytemuck::{Pod, Zeroable};

use super::object::{Node, ViewObject, node_in_field};
use super::pool::Pool;
use super::workshop::Workshop;
use crate::geometry::math::Vec3;
use crate::gpu::Attribute::Floats;
use crate::gpu::{Buffer, Pipeline, Primitive, State, Stream, VertexArray, shaders};

/// When the pool is full, the oldest gives way.
pub(crate) const CAPACITY: usize = 32_768;

/// In the order that view/particle.vert reads it.
#[repr(C)]
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
pub(crate) struct Particle {
    pub position: Vec3,
    /// The world's time.
    pub born: f32,
    pub velocity: Vec3,
    /// Seconds.
    pub life: f32,
    pub colour: Vec3,
    pub opacity: f32,
    /// At birth and at death.
    pub radii: [f32; 2],
    /// 1/s; more than 0.
    pub drag: f32,
    /// The upward speed that it tends to.
    pub rise: f32,
    pub glow: f32,
}

pub(crate) struct Particles {
    node: Node,
    ring: Vec<Particle>,
    /// Counts of particles since the start: gone, sent to the GPU, and born.
    gone: usize,
    sent: usize,
    born: usize,
    uploaded: Buffer<Particle>,
    vertices: VertexArray,
    pipeline: Pipeline,
}

/// The slots of the particles numbered `from` up to `to`: two runs, if they wrap round.
fn slots(from: usize, to: usize) -> [std::ops::Range<usize>; 2] {
    let (first, count) = (from % CAPACITY, to - from);
    [first..CAPACITY.min(first + count), 0..(first + count).saturating_sub(CAPACITY)]
}

impl Particles {
    pub fn new(workshop: &mut Workshop) -> Result<Self> {
        let uploaded = Buffer::with_capacity(&workshop.gpu, CAPACITY);
        let stream =
            Stream::instances(&uploaded, &[Floats(4), Floats(4), Floats(4), Floats(4), Floats(1)]);
        let stages = [shaders::VIEW_PARTICLE_VERT, shaders::VIEW_PARTICLE_FRAG];
        Ok(Self {
            node: Node::default(),
            ring: vec![Particle::zeroed(); CAPACITY],
            gone: 0,
            sent: 0,
            born: 0,
            vertices: VertexArray::new(&workshop.gpu, Primitive::Strip, &[stream], None),
            uploaded,
            pipeline: workshop.pipeline(&stages, &[], State::TRANSLUCENT)?,
        })
    }

    pub fn emit(&mut self, particle: Particle) {
        self.ring[self.born % CAPACITY] = particle;
        self.born += 1;
        self.gone = self.gone.max(self.born.saturating_sub(CAPACITY));
    }

    pub fn clear(&mut self) {
        self.gone = self.born;
    }
}

impl ViewObject for Particles {
    node_in_field!();

    fn update(&mut self, pool: &Pool) {
        let is_dead = |particle: &Particle| particle.born + particle.life < pool.outlook.seconds;
        while self.gone < self.born && is_dead(&self.ring[self.gone % CAPACITY]) {
            self.gone += 1;
        }
        for run in slots(self.sent.max(self.gone), self.born) {
            self.uploaded.write(run.start, &self.ring[run]);
        }
        self.sent = self.born;
    }

    fn oit_buffer(&self, _: &Pool) {
        self.pipeline.bind();
        for run in slots(self.gone, self.born) {
            self.vertices.draw(0..4, run.start as u32..run.end as u32);
        }
    }
}
