//! Compiling and linking shaders, and the driver's messages when that fails.

use std::ffi::{CStr, c_void};
use std::time::Duration;

use gl::types::{GLchar, GLenum, GLsizei};

use super::Gpu;
use super::diagnostics::{locate, without_line_directives};
use super::object::{Kind, Object};
use super::shader_text::ShaderText;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u32)]
pub(crate) enum Stage {
    Vertex = gl::VERTEX_SHADER,
    TessControl = gl::TESS_CONTROL_SHADER,
    TessEvaluation = gl::TESS_EVALUATION_SHADER,
    Fragment = gl::FRAGMENT_SHADER,
    Compute = gl::COMPUTE_SHADER,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Source {
    pub file: &'static str,
    pub stage: Stage,
    pub text: &'static str,
    /// The stage's text for a software driver; see `gpu::software`.
    pub software_text: &'static str,
}

/// A link that is under way. Any query about it would block until it is done, so none is made before the end.
pub(super) struct Linking {
    stages: Vec<(Object, Source)>,
    /// The text of each stage and the defines, which are kept to explain a failure.
    texts: Vec<String>,
    defines: Vec<String>,
    /// The files that the `#line` directives of the texts refer to by index.
    files: Vec<String>,
}

impl Linking {
    pub fn begin(
        program: &Object,
        sources: &[Source],
        text: ShaderText,
        defines: &[String],
    ) -> Self {
        let (gpu, ShaderText { stages: mut texts, files }) = (&program.gpu, text);
        let mut defines = defines.to_vec();
        defines.extend(
            gpu.software().and_then(|software| software.adapt_shaders(sources, &mut texts)),
        );
        let stage = |(source, text): (&Source, &String)| {
            (compile(gpu, source.stage, text, &defines), *source)
        };
        let stages: Vec<(Object, Source)> = sources.iter().zip(&texts).map(stage).collect();
        let is_stored = i32::from(gpu.binaries().is_some());
        // SAFETY: the context holds.
        unsafe {
            stages.iter().for_each(|(shader, _)| gl!(AttachShader(program.name, shader.name)));
            gl!(ProgramParameteri(program.name, gl::PROGRAM_BINARY_RETRIEVABLE_HINT, is_stored));
            gl!(LinkProgram(program.name));
        }
        Self { stages, texts, defines, files }
    }

    /// Waits for the link to end. The error is the driver's log.
    pub fn finish(self, program: &Object) -> Result<(), String> {
        while is_still_linking(program) {
            program.gpu.beat();
            std::thread::sleep(Duration::from_millis(1));
        }
        let outcome = if is_linked(program) { Ok(()) } else { Err(self.complaint(program)) };
        for (shader, _) in &self.stages {
            // SAFETY: the context holds.
            unsafe { gl!(DetachShader(program.name, shader.name)) };
        }
        outcome
    }

    fn complaint(&self, program: &Object) -> String {
        let mut stages = self.stages.iter().zip(&self.texts);
        if let Some(((_, Source { file, stage, .. }), text)) =
            stages.find(|((shader, _), _)| !is_compiled(shader))
        {
            // Mesa forgets the file of a `#line` in most errors, so the driver is asked again for plain line numbers.
            let log =
                log(&compile(&program.gpu, *stage, &without_line_directives(text), &self.defines));
            let located = |message: &str| locate(message, text, self.defines.len(), &self.files);
            let lines: Vec<String> = log.lines().map(located).collect();
            return format!("shaders/{file} does not compile:\n{}", lines.join("\n"));
        }
        let files: Vec<&str> = self.stages.iter().map(|(_, source)| source.file).collect();
        format!("Shaders {files:?} do not link:\n{}", log(program))
    }
}

fn compile(gpu: &Gpu, stage: Stage, text: &str, defines: &[String]) -> Object {
    let shader = Object::new(gpu, Kind::Shader(stage as u32));
    let (version, body) = text.split_once('\n').unwrap_or((text, ""));
    let defines: String = defines.iter().map(|define| format!("#define {define}\n")).collect();
    let text = format!("{version}\n{defines}{body}");
    // SAFETY: the context holds, and GL is told the text's length.
    unsafe {
        gl!(ShaderSource(shader.name, 1, &text.as_ptr().cast(), &(text.len() as i32)));
        gl!(CompileShader(shader.name));
    }
    shader
}

fn is_compiled(shader: &Object) -> bool {
    let mut status = 0;
    // SAFETY: the context holds, and the status is one number.
    unsafe { gl!(GetShaderiv(shader.name, gl::COMPILE_STATUS, &mut status)) };
    status != 0
}

/// Says whether the link is still under way. Only a driver that compiles in parallel can tell without waiting; for any
/// other this is false.
fn is_still_linking(program: &Object) -> bool {
    const COMPLETION_STATUS: GLenum = 0x91b1;
    let mut is_complete = 1;
    if program.gpu.compiles_in_parallel() {
        // SAFETY: the context holds, and the status is one number.
        unsafe { gl!(GetProgramiv(program.name, COMPLETION_STATUS, &mut is_complete)) };
    }
    is_complete == 0
}

pub(super) fn is_linked(program: &Object) -> bool {
    let mut status = 0;
    // SAFETY: the context holds, and the status is one number.
    unsafe { gl!(GetProgramiv(program.name, gl::LINK_STATUS, &mut status)) };
    status != 0
}

/// Returns the info log of a shader or a program.
fn log(object: &Object) -> String {
    let mut bytes = vec![0u8; 8192];
    let (room, text, mut length) = (bytes.len() as GLsizei, bytes.as_mut_ptr().cast::<GLchar>(), 0);
    // SAFETY: the context holds, and GL writes no more than it is told there is room for.
    unsafe {
        match object.kind {
            Kind::Program => gl!(GetProgramInfoLog(object.name, room, &mut length, text)),
            _ => gl!(GetShaderInfoLog(object.name, room, &mut length, text)),
        }
    }
    bytes.truncate(length.max(0) as usize);
    String::from_utf8_lossy(&bytes).into_owned()
}

pub(super) fn has_extension(wanted: &str) -> bool {
    let mut count = 0;
    // SAFETY: the context holds, the count is one number, and each name below it is a static string.
    unsafe {
        gl!(GetIntegerv(gl::NUM_EXTENSIONS, &mut count));
        let names = (0..count.max(0) as u32).map(|index| gl!(GetStringi(gl::EXTENSIONS, index)));
        let mut names = names.filter(|name| !name.is_null());
        names.any(|name| CStr::from_ptr(name.cast()).to_bytes() == wanted.as_bytes())
    }
}

/// Lets the driver compile on as many threads as it likes, and says whether it can: that takes
/// `KHR_parallel_shader_compile` or its ARB twin. The `gl` crate loads no extension, so `load` does.
pub(super) fn allow_parallel_compiles(load: impl Fn(&str) -> *const c_void) -> bool {
    type MaxShaderCompilerThreads = unsafe extern "system" fn(u32);
    const ANY_NUMBER: u32 = u32::MAX;
    let offers = |vendor: &&str| has_extension(&format!("GL_{vendor}_parallel_shader_compile"));
    let vendor = ["KHR", "ARB"].into_iter().find(offers);
    let function = vendor.map(|vendor| load(&format!("glMaxShaderCompilerThreads{vendor}")));
    let Some(function) = function.filter(|function| !function.is_null()) else { return false };
    // SAFETY: the context holds, and both extensions give the function this signature.
    unsafe { std::mem::transmute::<*const c_void, MaxShaderCompilerThreads>(function)(ANY_NUMBER) };
    true
}
