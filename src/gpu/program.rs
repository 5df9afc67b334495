//! Shader programs. A program starts to build when it is asked for, and is waited for only when it is needed, so a
//! driver can build many at once while the game loads other things.

use std::cell::{Cell, OnceCell, RefCell};

use anyhow::{Error, Result, bail};
use gl::types::GLuint;

use super::inputs::SamplerSet;
use super::linker::{Linking, Source};
use super::object::{Kind, Object};
use super::shader_text::ShaderText;
use super::{Binder, Gpu, Inputs, ShaderWrites, debug_output, shaders};
use crate::assets::checkout;

const CURE: &str = "the graphics driver refused a shader; update the driver, or try --quality low";

/// What a linked program asks of a draw.
#[derive(Clone, Copy)]
pub(super) struct Interface {
    /// The file of the program's last stage.
    file: &'static str,
    pub samplers: SamplerSet,
}

impl Interface {
    /// Reports a sampler that the program has and the draw lacks. Only a debug context is told, since another driver
    /// may keep a sampler that is never read.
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

/// One GL program, built from one version of the shaders' text.
struct Build {
    object: Object,
    /// The program's key among the stored binaries. A program that is built from a checkout has none, and is never
    /// stored.
    key: Option<String>,
    /// The checksum of the text, which tells whether a checkout's text has changed since.
    checksum: Option<u32>,
    /// The link that is under way, until its outcome is known. A program that was loaded from a binary has none.
    linking: Cell<Option<Linking>>,
    /// The samplers that the program reads, or the driver's error message.
    outcome: OnceCell<Result<SamplerSet, String>>,
}

impl Build {
    fn begin(gpu: &Gpu, sources: &[Source], defines: &[String]) -> Self {
        let files: Vec<&str> = sources.iter().map(|source| source.file).collect();
        let name = format!("{} {}", files.join(" "), defines.join(","));
        let object = Object::new(gpu, Kind::Program);
        object.label(&name);
        let key = checkout::files().is_none().then_some(name);
        let is_loaded = (gpu.binaries().as_ref().zip(key.as_ref()))
            .is_some_and(|(stored, key)| stored.load(key, &object));
        let mut build =
            Self { object, key, checksum: None, linking: None.into(), outcome: OnceCell::new() };
        match (!is_loaded).then(|| ShaderText::of(gpu, sources)) {
            Some(Ok(text)) => {
                build.checksum = Some(text.checksum());
                build.linking = Some(Linking::begin(&build.object, sources, text, defines)).into();
            }
            Some(Err(cause)) => build.outcome = Err(cause).into(),
            None => {}
        }
        build
    }

    fn outcome(&self) -> &Result<SamplerSet, String> {
        self.outcome.get_or_init(|| {
            if let Some(linking) = self.linking.take() {
                linking.finish(&self.object)?;
                if let Some((stored, key)) =
                    self.object.gpu.binaries().as_mut().zip(self.key.as_ref())
                {
                    stored.store(key, &self.object);
                }
            }
            Ok(assign_texture_units(&self.object))
        })
    }
}

pub(crate) struct Program {
    gpu: Gpu,
    sources: Vec<Source>,
    defines: Vec<String>,
    /// The current build. A reload replaces it here, so that all who share the program get the new one.
    build: RefCell<Build>,
}

impl Program {
    /// Starts to build a program. `sources` are in the order of the pipeline. Each of `defines` is a name, or a name
    /// and a value, as `#define` takes it.
    pub fn begin(gpu: &Gpu, sources: &[Source], defines: Vec<String>) -> Self {
        let mut build = Build::begin(gpu, sources, &defines);
        // Mesa keeps its compiler's workings, about a megabyte, with each program that it has compiled, and none with
        // one that it has loaded. A software driver has compiled by now, so nothing is lost by waiting for it.
        let is_compiled = build.key.is_some() && build.checksum.is_some();
        if gpu.software().is_some()
            && gpu.binaries().is_some()
            && is_compiled
            && build.outcome().is_ok()
        {
            build = Build::begin(gpu, sources, &defines);
        }
        Self { gpu: gpu.clone(), sources: sources.to_vec(), defines, build: build.into() }
    }

    /// Waits until the driver has built the program. A program that fails to build draws nothing.
    pub fn finish(&self) -> Result<()> {
        let build = self.build.borrow();
        match build.outcome() {
            Ok(_) => Ok(()),
            Err(log) if build.key.is_none() => bail!("{log}"),
            Err(log) => bail!("{CURE}. {log}"),
        }
    }

    /// Builds again each of `programs` whose text has changed in the checkout. If one fails, none is replaced.
    pub fn reload<'a>(programs: impl Iterator<Item = &'a Self>) -> Result<()> {
        let mut replacements = Vec::new();
        for program in programs {
            let Self { gpu, sources, defines, build } = program;
            let text = ShaderText::of(gpu, sources).map_err(Error::msg)?;
            if build.borrow().checksum != Some(text.checksum()) {
                let next = Build::begin(gpu, sources, defines);
                next.outcome().clone().map_err(Error::msg)?;
                replacements.push((build, next));
            }
        }
        replacements.into_iter().for_each(|(build, next)| drop(build.replace(next)));
        Ok(())
    }

    pub(super) fn name(&self) -> GLuint {
        self.build.borrow().object.name
    }

    pub(super) fn interface(&self) -> Interface {
        let samplers = self.build.borrow().outcome().as_ref().copied().unwrap_or_default();
        Interface { file: self.sources.last().map_or("", |last| last.file), samplers }
    }

    pub(super) fn bind(&self, inputs: &[&dyn Inputs]) -> &Gpu {
        let (gpu, interface) = (&self.gpu, self.interface());
        gpu.use_program(self.name());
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

/// Gives each sampler that `program` reads its texture unit, and returns the set of those samplers.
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
