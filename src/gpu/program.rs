//! Compiling and linking shaders.

use anyhow::{Result, bail};
use gl::types::{GLchar, GLsizei, GLuint};

use super::object::{Kind, Object};
use super::{Binder, Gpu, Inputs, Sampler, ShaderWrites, shaders};

const CURE: &str = "the graphics driver refused a shader; update the driver, or try --quality low";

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
    /// For `gpu::software`.
    pub software_text: &'static str,
}

pub(crate) struct Program {
    object: Object,
    /// The file of its last stage.
    name: &'static str,
    /// Those that it reads. Each one's place here is its texture unit.
    samplers: Vec<Sampler>,
}

impl Program {
    /// `sources` are in the order of the pipeline. Each of `defines` is a name, or a name and a
    /// value, as `#define` takes it.
    pub fn new(gpu: &Gpu, sources: &[Source], mut defines: Vec<String>) -> Result<Self> {
        let (texts, more_defines) = match gpu.software() {
            Some(software) => software.shader_texts(sources),
            None => (sources.iter().map(|source| source.text.into()).collect(), None),
        };
        defines.extend(more_defines);
        let program = Object::new(gpu, Kind::Program);
        let stages =
            sources.iter().zip(&texts).map(|(source, text)| compile(gpu, source, text, &defines));
        let stages = stages.collect::<Result<Vec<Object>>>()?;
        let mut linked = 0;
        // SAFETY: the context holds, and the status is one number.
        unsafe {
            stages.iter().for_each(|stage| gl::AttachShader(program.name, stage.name));
            gl::LinkProgram(program.name);
            stages.iter().for_each(|stage| gl::DetachShader(program.name, stage.name));
            gl::GetProgramiv(program.name, gl::LINK_STATUS, &mut linked);
        }
        if linked == 0 {
            let files: Vec<&str> = sources.iter().map(|source| source.file).collect();
            bail!(
                "{CURE}. Shaders {files:?} do not link:\n{}",
                log(&program, gl::GetProgramInfoLog)
            );
        }
        let name = sources.last().map_or("", |source| source.file);
        Ok(Self { samplers: assign_texture_units(&program), object: program, name })
    }

    pub(super) fn bind(&self, inputs: &[&dyn Inputs]) {
        // SAFETY: the context holds.
        unsafe { gl::UseProgram(self.object.name) };
        Binder::bind_all(&self.object, self.name, &self.samplers, inputs);
    }

    /// Runs a compute shader.
    pub fn dispatch(&self, _: &ShaderWrites, inputs: &[&dyn Inputs], [x, y, z]: [u32; 3]) {
        self.bind(inputs);
        // SAFETY: the context holds.
        unsafe { gl::DispatchCompute(x, y, z) };
    }
}

/// Numbers the samplers that `program` reads, from 0, and returns them in that order.
fn assign_texture_units(program: &Object) -> Vec<Sampler> {
    let mut samplers = Vec::new();
    for (sampler, name) in shaders::SAMPLERS {
        // SAFETY: the context holds, and the name ends in a zero.
        unsafe {
            let location = gl::GetUniformLocation(program.name, name.as_ptr());
            if location >= 0 {
                gl::ProgramUniform1i(program.name, location, samplers.len() as i32);
                samplers.push(*sampler);
            }
        }
    }
    samplers
}

fn compile(gpu: &Gpu, source: &Source, text: &str, defines: &[String]) -> Result<Object> {
    let shader = Object::new(gpu, Kind::Shader(source.stage as u32));
    let (version, body) = text.split_once('\n').unwrap_or((text, ""));
    let defines: String = defines.iter().map(|define| format!("#define {define}\n")).collect();
    let text = format!("{version}\n{defines}{body}");
    let mut compiled = 0;
    // SAFETY: the context holds, GL is told the text's length, and the status is one number.
    unsafe {
        gl::ShaderSource(shader.name, 1, &text.as_ptr().cast(), &(text.len() as i32));
        gl::CompileShader(shader.name);
        gl::GetShaderiv(shader.name, gl::COMPILE_STATUS, &mut compiled);
    }
    if compiled == 0 {
        let log = log(&shader, gl::GetShaderInfoLog);
        let lines: Vec<String> = log.lines().map(|line| name_file(line, shaders::FILES)).collect();
        bail!("{CURE}. shaders/{} does not compile:\n{}", source.file, lines.join("\n"));
    }
    Ok(shader)
}

fn log(object: &Object, get: unsafe fn(GLuint, GLsizei, *mut GLsizei, *mut GLchar)) -> String {
    let (mut bytes, mut length) = (vec![0u8; 8192], 0);
    // SAFETY: the context holds, and GL writes no more than it is told there is room for.
    unsafe { get(object.name, bytes.len() as i32, &mut length, bytes.as_mut_ptr().cast()) };
    bytes.truncate(length.max(0) as usize);
    String::from_utf8_lossy(&bytes).into_owned()
}

/// Puts a file's name in place of its index, in the forms that drivers give: `3:12(5): error`,
/// `3(12) : error` and `ERROR: 3:12: …`.
fn name_file(message: &str, files: &[&str]) -> String {
    let rest = message.trim_start_matches("ERROR: ");
    let digits = rest.find([':', '(']).unwrap_or(0);
    match rest[..digits].parse().ok().and_then(|index: usize| files.get(index)) {
        Some(file) => format!("shaders/{file}{}", &rest[digits..]),
        None => message.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::name_file;

    #[test]
    fn each_vendor_s_message_gets_its_file() {
        let files = ["a.glsl", "b.frag"];
        assert_eq!(name_file("1:12(5): error: x", &files), "shaders/b.frag:12(5): error: x");
        assert_eq!(name_file("0(7) : error C1", &files), "shaders/a.glsl(7) : error C1");
        assert_eq!(name_file("ERROR: 1:3: x", &files), "shaders/b.frag:3: x");
        assert_eq!(name_file("2 errors: no code", &files), "2 errors: no code");
    }
}
