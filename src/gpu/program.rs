//! Programs. One is begun when it is asked for, and waited for only when it is needed, so a driver can
//! build many at once, while the game loads other things.

use std::cell::{Cell, OnceCell};

use anyhow::{Result, anyhow};
use gl::types::GLuint;

use super::inputs::SamplerSet;
use super::linker::{Linking, Source};
use super::object::{Kind, Object};
use super::{Binder, Gpu, Inputs, ShaderWrites, debug_output, shaders};

const CURE: &str = "the graphics driver refused a shader; update the driver, or try --quality low";

/// What a linked program asks of a draw.
#[derive(Clone, Copy)]
pub(super) struct Interface {
    /// That of its last stage.
    file: &'static str,
    pub samplers: SamplerSet,
}

impl Interface {
    /// Another driver may keep a sampler that is never read, so only the tests are told.
    pub fn check_inputs(&self, given: SamplerSet) {
        if let Some(missing) = self.samplers.first_not_in(given)
            && debug_output::is_debugging()
        {
            let file = self.file;
            debug_output::report(format!(
                "{file} samples {missing:?}, which is not among its inputs"
            ));
        }
    }
}

pub(crate) struct Program {
    object: Object,
    file: &'static str,
    /// Its name among the stored binaries.
    key: String,
    /// Until its outcome is known. One that was loaded from a binary has none.
    linking: Cell<Option<Linking>>,
    /// The samplers that it reads, or the driver's complaint.
    outcome: OnceCell<Result<SamplerSet, String>>,
}

impl Program {
    /// `sources` are in the order of the pipeline. Each of `defines` is a name, or a name and a
    /// value, as `#define` takes it.
    pub fn begin(gpu: &Gpu, sources: &[Source], defines: Vec<String>) -> Self {
        let files: Vec<&str> = sources.iter().map(|source| source.file).collect();
        let key = format!("{} {}", files.join(" "), defines.join(","));
        let object = Object::new(gpu, Kind::Program);
        label(&object, &key);
        let is_loaded = gpu.binaries().as_ref().is_some_and(|stored| stored.load(&key, &object));
        let linking = (!is_loaded).then(|| Linking::begin(&object, sources, defines));
        let file = files.last().unwrap_or(&"");
        Self { object, file, key, linking: linking.into(), outcome: OnceCell::new() }
    }

    fn outcome(&self) -> &Result<SamplerSet, String> {
        self.outcome.get_or_init(|| {
            if let Some(linking) = self.linking.take() {
                linking.finish(&self.object)?;
                if let Some(stored) = self.object.gpu.binaries().as_mut() {
                    stored.store(&self.key, &self.object);
                }
            }
            Ok(assign_texture_units(&self.object))
        })
    }

    /// Waits until the driver has built it. One that fails draws nothing.
    pub fn finish(&self) -> Result<()> {
        self.outcome().as_ref().map(drop).map_err(|log| anyhow!("{CURE}. {log}"))
    }

    pub(super) fn name(&self) -> GLuint {
        self.object.name
    }

    pub(super) fn interface(&self) -> Interface {
        let samplers = self.outcome().as_ref().copied().unwrap_or_default();
        Interface { file: self.file, samplers }
    }

    pub(super) fn bind(&self, inputs: &[&dyn Inputs]) -> &Gpu {
        let (gpu, interface) = (&self.object.gpu, self.interface());
        gpu.use_program(self.object.name);
        interface.check_inputs(Binder::bind_now(gpu, inputs, interface.samplers));
        gpu
    }

    /// Runs a compute shader.
    pub fn dispatch(&self, _: &ShaderWrites, inputs: &[&dyn Inputs], [x, y, z]: [u32; 3]) {
        self.bind(inputs);
        // SAFETY: the context holds.
        unsafe { gl!(DispatchCompute(x, y, z)) };
    }
}

/// Names it for debuggers and for the driver's messages.
fn label(program: &Object, name: &str) {
    /// The least that OpenGL 4.5 allows.
    const MAX_BYTES: usize = 255;
    let length = name.len().min(MAX_BYTES) as i32;
    // SAFETY: the context holds, and GL reads no more than `length` bytes.
    unsafe { gl!(ObjectLabel(gl::PROGRAM, program.name, length, name.as_ptr().cast())) };
}

/// Gives each sampler that `program` reads its unit, and returns them.
fn assign_texture_units(program: &Object) -> SamplerSet {
    let mut samplers = SamplerSet::default();
    for (sampler, name) in shaders::SAMPLERS {
        // SAFETY: the context holds, and the name ends in a zero.
        unsafe {
            let location = gl!(GetUniformLocation(program.name, name.as_ptr()));
            if location >= 0 {
                gl!(ProgramUniform1i(program.name, location, sampler.unit() as i32));
                samplers.insert(*sampler);
            }
        }
    }
    samplers
}
