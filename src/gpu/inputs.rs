//! The inputs of a draw call. They are handed over with the pipeline, so nothing depends on what an earlier draw has
//! left bound.

use std::rc::Rc;

use gl::types::GLuint;

use super::shaders::SAMPLERS;
use super::state_cache::BufferRange;
use super::{Block, BufferTexture, Gpu, Sampler, Shape, Texture};

/// Textures and uniform blocks that go together, such as a material or what a pass has made.
pub(crate) trait Inputs {
    fn bind_to(&self, binder: &mut Binder);
}

impl Sampler {
    pub(super) fn unit(self) -> u32 {
        self as u32
    }
}

/// A set of samplers, with a bit for each.
#[derive(Clone, Copy, Default)]
pub(super) struct SamplerSet(u128);

impl SamplerSet {
    pub fn insert(&mut self, sampler: Sampler) {
        self.0 |= 1 << sampler.unit();
    }

    fn contains(self, sampler: Sampler) -> bool {
        self.0 & 1 << sampler.unit() != 0
    }

    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Returns the first sampler that is in this set and not in `other`.
    pub fn first_not_in(self, other: Self) -> Option<Sampler> {
        SAMPLERS.get((self.0 & !other.0).trailing_zeros() as usize).map(|(sampler, _)| *sampler)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Binding {
    Texture { sampler: Sampler, name: GLuint, is_cube: bool },
    Block { binding: u32, range: BufferRange },
}

impl Binding {
    pub fn apply(self, gpu: &Gpu) {
        match self {
            Self::Texture { sampler, name, is_cube } => {
                gpu.state().bind_texture(sampler, name, is_cube)
            }
            Self::Block { binding, range } => gpu.state().bind_block(binding, range),
        }
    }
}

/// Collects bindings from [`Inputs`]: every uniform block, and those textures that the program samples.
pub(crate) struct Binder<'a> {
    gpu: &'a Gpu,
    wanted: SamplerSet,
    found: SamplerSet,
    take: &'a mut dyn FnMut(Binding),
}

impl Binder<'_> {
    /// Hands each binding to `take`, and returns which of the `wanted` samplers were among them.
    pub(super) fn resolve(
        gpu: &Gpu,
        inputs: &[&dyn Inputs],
        wanted: SamplerSet,
        take: &mut dyn FnMut(Binding),
    ) -> SamplerSet {
        let mut binder = Binder { gpu, wanted, found: SamplerSet::default(), take };
        inputs.iter().for_each(|input| input.bind_to(&mut binder));
        binder.found
    }

    pub(super) fn bind_now(gpu: &Gpu, inputs: &[&dyn Inputs], wanted: SamplerSet) -> SamplerSet {
        Self::resolve(gpu, inputs, wanted, &mut |binding| binding.apply(gpu))
    }

    fn sample(&mut self, sampler: Sampler, name: GLuint, is_cube: bool) {
        if self.wanted.contains(sampler) {
            self.found.insert(sampler);
            (self.take)(Binding::Texture { sampler, name, is_cube });
        }
    }

    pub fn texture(&mut self, sampler: Sampler, texture: &Texture) {
        self.sample(sampler, texture.object.name, texture.shape == Shape::Cube);
    }

    pub fn buffer_texture(&mut self, sampler: Sampler, texture: &BufferTexture) {
        self.sample(sampler, texture.prepare(), false);
    }

    /// Writes the block's value into the ring, and binds it.
    pub fn block<T: Block>(&mut self, block: &T) {
        let range = self.gpu.ring().push_block(block);
        self.block_in(T::BINDING, range);
    }

    pub(super) fn block_in(&mut self, binding: u32, range: BufferRange) {
        (self.take)(Binding::Block { binding, range });
    }
}

impl Inputs for (Sampler, &Texture) {
    fn bind_to(&self, binder: &mut Binder) {
        binder.texture(self.0, self.1);
    }
}

impl<T: Block> Inputs for T {
    fn bind_to(&self, binder: &mut Binder) {
        binder.block(self);
    }
}

impl<const N: usize> Inputs for [&dyn Inputs; N] {
    fn bind_to(&self, binder: &mut Binder) {
        self.iter().for_each(|input| input.bind_to(binder));
    }
}

impl<T: Inputs> Inputs for Option<&T> {
    fn bind_to(&self, binder: &mut Binder) {
        self.inspect(|inputs| inputs.bind_to(binder));
    }
}

impl<T: Inputs> Inputs for Rc<T> {
    fn bind_to(&self, binder: &mut Binder) {
        T::bind_to(self, binder);
    }
}
