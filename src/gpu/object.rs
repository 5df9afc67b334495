//! The ownership of one GL name.

use std::panic::Location;

use gl::types::{GLenum, GLuint};

use super::Gpu;

#[derive(Clone, Copy)]
pub(super) enum Kind {
    Buffer,
    Framebuffer,
    Program,
    Query(GLenum),
    Shader(GLenum),
    Texture(GLenum),
    /// A name that has no target yet, as `glTextureView` needs.
    TextureView,
    VertexArray,
}

/// The owner of one GL object, which it deletes when it is dropped.
pub(super) struct Object {
    pub name: GLuint,
    pub gpu: Gpu,
    pub kind: Kind,
}

impl Object {
    pub fn new(gpu: &Gpu, kind: Kind) -> Self {
        gpu.beat();
        let mut name = 0;
        // SAFETY: the context holds, and each call writes one name.
        unsafe {
            match kind {
                Kind::Buffer => gl!(GenBuffers(1, &mut name)),
                Kind::Framebuffer => gl!(CreateFramebuffers(1, &mut name)),
                Kind::Program => name = gl!(CreateProgram()),
                Kind::Query(target) => gl!(CreateQueries(target, 1, &mut name)),
                Kind::Shader(stage) => name = gl!(CreateShader(stage)),
                Kind::Texture(target) => gl!(CreateTextures(target, 1, &mut name)),
                Kind::TextureView => gl!(GenTextures(1, &mut name)),
                Kind::VertexArray => gl!(GenVertexArrays(1, &mut name)),
            }
        }
        Self { name, gpu: gpu.clone(), kind }
    }

    /// Labels the object with the file and line that asked for it, skipping any functions that are marked
    /// `#[track_caller]`.
    #[track_caller]
    pub fn label_by_caller(&self) {
        let caller = Location::caller();
        self.label(&format!("{}:{}", caller.file(), caller.line()));
    }

    /// Labels the object for debuggers such as RenderDoc, and for the driver's messages. The object must have been
    /// given a target.
    pub fn label(&self, label: &str) {
        /// Every driver of OpenGL 4.5 takes a label of this length.
        const MAX_BYTES: usize = 255;
        let namespace = match self.kind {
            Kind::Buffer => gl::BUFFER,
            Kind::Framebuffer => gl::FRAMEBUFFER,
            Kind::Program => gl::PROGRAM,
            Kind::Query(_) => gl::QUERY,
            Kind::Shader(_) => gl::SHADER,
            Kind::Texture(_) | Kind::TextureView => gl::TEXTURE,
            Kind::VertexArray => gl::VERTEX_ARRAY,
        };
        let length = label.len().min(MAX_BYTES) as i32;
        // SAFETY: the context holds, and GL reads no more than `length` bytes.
        unsafe { gl!(ObjectLabel(namespace, self.name, length, label.as_ptr().cast())) };
    }
}

impl Drop for Object {
    fn drop(&mut self) {
        self.gpu.state().forget(self.kind, self.name);
        // SAFETY: the context holds, and each call reads one name.
        unsafe {
            match self.kind {
                Kind::Buffer => gl!(DeleteBuffers(1, &self.name)),
                Kind::Framebuffer => gl!(DeleteFramebuffers(1, &self.name)),
                Kind::Program => gl!(DeleteProgram(self.name)),
                Kind::Query(_) => gl!(DeleteQueries(1, &self.name)),
                Kind::Shader(_) => gl!(DeleteShader(self.name)),
                Kind::Texture(_) | Kind::TextureView => gl!(DeleteTextures(1, &self.name)),
                Kind::VertexArray => gl!(DeleteVertexArrays(1, &self.name)),
            }
        }
    }
}
