//! What a draw call reads. It is handed over with the pipeline, so nothing depends on what an earlier
//! draw has left bound.

use std::rc::Rc;

use super::object::Object;
use super::{Block, BufferTexture, Sampler, Texture, Uniforms, debug_output};

/// Textures and uniform blocks that go together, such as a material or what a pass has made.
pub(crate) trait Inputs {
    fn bind_to(&self, binder: &mut Binder);
}

/// Gives one program the textures that it samples, and passes over the others.
pub(crate) struct Binder<'a> {
    program: &'a Object,
    /// Each one's place here is its texture unit.
    samplers: &'a [Sampler],
    /// A bit for each unit.
    bound: u32,
}

impl Binder<'_> {
    /// `name` is the program's, for the error if a sampler is left out.
    pub(super) fn bind_all(
        program: &Object,
        name: &str,
        samplers: &[Sampler],
        inputs: &[&dyn Inputs],
    ) {
        let mut binder = Binder { program, samplers, bound: 0 };
        inputs.iter().for_each(|input| input.bind_to(&mut binder));
        // Another driver may keep a sampler that is never read, so only the tests are told.
        if let Some(missing) = samplers.get(binder.bound.trailing_ones() as usize)
            && debug_output::is_debugging()
        {
            debug_output::report(format!(
                "{name} samples {missing:?}, which is not among its inputs"
            ));
        }
    }

    fn unit(&mut self, name: Sampler) -> Option<u32> {
        let unit = self.samplers.iter().position(|own| *own == name)? as u32;
        self.bound |= 1 << unit;
        self.program.gpu.software().inspect(|software| software.choose_filter(name, unit));
        Some(unit)
    }

    pub fn texture(&mut self, name: Sampler, texture: &Texture) {
        self.unit(name).inspect(|unit| texture.bind(*unit));
    }

    pub fn buffer_texture(&mut self, name: Sampler, texture: &BufferTexture) {
        self.unit(name).inspect(|unit| texture.bind(*unit));
    }
}

impl Inputs for (Sampler, &Texture) {
    fn bind_to(&self, binder: &mut Binder) {
        binder.texture(self.0, self.1);
    }
}

impl<T: Block> Inputs for Uniforms<T> {
    fn bind_to(&self, _: &mut Binder) {
        self.bind();
    }
}

impl<const N: usize> Inputs for [&dyn Inputs; N] {
    fn bind_to(&self, binder: &mut Binder) {
        self.iter().for_each(|input| input.bind_to(binder));
    }
}

impl<T: Inputs> Inputs for Rc<T> {
    fn bind_to(&self, binder: &mut Binder) {
        T::bind_to(self, binder);
    }
}
