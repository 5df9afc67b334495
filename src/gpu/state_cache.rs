//! What the context has bound and switched on, so that no call is made which would change nothing.

use std::cell::Cell;

use gl::types::{GLenum, GLuint};

use super::object::Kind;
use super::pipeline::{Blend, Cull, Depth, State};
use super::shaders::SAMPLERS;
use super::{Sampler, cube_map};

/// The number of uniform buffer bindings that OpenGL 4.5 guarantees to each stage.
const BLOCK_BINDINGS: usize = 14;

/// A range of bytes in a buffer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct BufferRange {
    pub buffer: GLuint,
    pub offset: usize,
    pub size: usize,
}

/// One piece of state. It is unknown until it is first set.
struct Cached<T>(Cell<Option<T>>);

impl<T> Default for Cached<T> {
    fn default() -> Self {
        Self(Cell::new(None))
    }
}

impl<T: Copy + PartialEq> Cached<T> {
    /// Records `value`, and returns whether GL has yet to be told of it.
    fn changes_to(&self, value: T) -> bool {
        self.0.replace(Some(value)) != Some(value)
    }

    fn forget_if(&self, is_stale: impl FnOnce(&T) -> bool) {
        self.0.set(self.0.get().filter(|value| !is_stale(value)));
    }
}

impl Cached<bool> {
    fn switch(&self, capability: GLenum, is_on: bool) {
        if self.changes_to(is_on) {
            // SAFETY: the context holds.
            unsafe { if is_on { gl!(Enable(capability)) } else { gl!(Disable(capability)) } }
        }
    }
}

#[derive(Default)]
struct FixedState {
    depth_test: Cached<bool>,
    depth_function: Cached<GLenum>,
    depth_writes: Cached<bool>,
    depth_clamp: Cached<bool>,
    blending: Cached<bool>,
    destination_factor: Cached<GLenum>,
    culling: Cached<bool>,
    culled_face: Cached<GLenum>,
    wireframe: Cached<bool>,
    scissor_test: Cached<bool>,
    scissor_box: Cached<[i32; 4]>,
    viewport: Cached<[u32; 2]>,
}

/// A cache of the context's state. Only a `Gpu` holds one, so in its methods the context holds.
pub(super) struct StateCache {
    fixed: FixedState,
    program: Cached<GLuint>,
    vertex_array: Cached<GLuint>,
    framebuffer: Cached<GLuint>,
    indirect_buffer: Cached<GLuint>,
    blocks: [Cached<BufferRange>; BLOCK_BINDINGS],
    /// The texture that is bound for each sampler. Each sampler has a unit of its own, so most textures stay bound from
    /// frame to frame.
    textures: [Cached<GLuint>; SAMPLERS.len()],
}

impl StateCache {
    pub fn new() -> Self {
        Self {
            fixed: FixedState::default(),
            program: Cached::default(),
            vertex_array: Cached::default(),
            framebuffer: Cached::default(),
            indirect_buffer: Cached::default(),
            blocks: Default::default(),
            textures: std::array::from_fn(|_| Cached::default()),
        }
    }

    /// Forgets every binding of an object that is being deleted, since GL may reuse its name.
    pub fn forget(&self, kind: Kind, name: GLuint) {
        let forget = |cached: &Cached<GLuint>| cached.forget_if(|bound| *bound == name);
        match kind {
            Kind::Buffer => {
                forget(&self.indirect_buffer);
                self.blocks.iter().for_each(|block| block.forget_if(|range| range.buffer == name));
            }
            Kind::Framebuffer => forget(&self.framebuffer),
            Kind::Program => forget(&self.program),
            Kind::Texture(_) | Kind::TextureView => self.textures.iter().for_each(forget),
            Kind::VertexArray => forget(&self.vertex_array),
            Kind::Query(_) | Kind::Shader(_) => {}
        }
    }

    pub fn use_program(&self, name: GLuint) {
        if self.program.changes_to(name) {
            // SAFETY: the context holds.
            unsafe { gl!(UseProgram(name), program_changes) };
        }
    }

    pub fn bind_vertex_array(&self, name: GLuint) {
        if self.vertex_array.changes_to(name) {
            // SAFETY: the context holds.
            unsafe { gl!(BindVertexArray(name)) };
        }
    }

    pub fn bind_indirect_buffer(&self, name: GLuint) {
        if self.indirect_buffer.changes_to(name) {
            // SAFETY: the context holds.
            unsafe { gl!(BindBuffer(gl::DRAW_INDIRECT_BUFFER, name)) };
        }
    }

    /// Binds a framebuffer for drawing, with a viewport that covers it.
    pub fn bind_framebuffer(&self, name: GLuint, size: [u32; 2]) {
        // SAFETY: the context holds.
        unsafe {
            if self.framebuffer.changes_to(name) {
                gl!(BindFramebuffer(gl::DRAW_FRAMEBUFFER, name));
            }
            if self.fixed.viewport.changes_to(size) {
                gl!(Viewport(0, 0, size[0] as i32, size[1] as i32));
            }
        }
    }

    pub fn bind_block(&self, binding: u32, range: BufferRange) {
        if self.blocks[binding as usize].changes_to(range) {
            let (offset, size) = (range.offset as isize, range.size as isize);
            // SAFETY: the context holds.
            unsafe {
                gl!(BindBufferRange(gl::UNIFORM_BUFFER, binding, range.buffer, offset, size))
            };
        }
    }

    pub fn bind_texture(&self, sampler: Sampler, name: GLuint, is_cube: bool) {
        match self.textures[sampler as usize].changes_to(name) {
            true if is_cube => cube_map::bind(name, sampler.unit()),
            // SAFETY: the context holds.
            true => unsafe { gl!(BindTextureUnit(sampler.unit(), name)) },
            false => {}
        }
    }

    pub fn scissor(&self, area: Option<[i32; 4]>) {
        self.fixed.scissor_test.switch(gl::SCISSOR_TEST, area.is_some());
        if let Some([x, y, width, height]) = area
            && self.fixed.scissor_box.changes_to([x, y, width, height])
        {
            // SAFETY: the context holds.
            unsafe { gl!(Scissor(x, y, width.max(0), height.max(0))) };
        }
    }

    pub fn write_depth(&self, writes: bool) {
        if self.fixed.depth_writes.changes_to(writes) {
            // SAFETY: the context holds.
            unsafe { gl!(DepthMask(u8::from(writes))) };
        }
    }

    /// Sets the depth, blend, cull and polygon state. The parameters of a disabled feature are left as they are.
    pub fn apply(&self, state: State) {
        let depth_function = match state.depth {
            Depth::Ignore => None,
            Depth::Write | Depth::InFront => Some(gl::GREATER),
            Depth::Behind => Some(gl::LESS),
            Depth::Background => Some(gl::EQUAL),
        };
        let destination_factor = match state.blend {
            Blend::Replace => None,
            Blend::Add => Some(gl::ONE),
            Blend::Over => Some(gl::ONE_MINUS_SRC_ALPHA),
        };
        let culled_face = match state.cull {
            Cull::None => None,
            Cull::Back => Some(gl::BACK),
            Cull::Front => Some(gl::FRONT),
        };
        let fixed = &self.fixed;
        fixed.depth_test.switch(gl::DEPTH_TEST, depth_function.is_some());
        fixed.blending.switch(gl::BLEND, destination_factor.is_some());
        fixed.culling.switch(gl::CULL_FACE, culled_face.is_some());
        fixed.depth_clamp.switch(gl::DEPTH_CLAMP, state.clamp_depth);
        if depth_function.is_some() {
            self.write_depth(state.depth == Depth::Write);
        }
        // SAFETY: the context holds.
        unsafe {
            if let Some(test) = depth_function.filter(|new| fixed.depth_function.changes_to(*new)) {
                gl!(DepthFunc(test));
            }
            if let Some(factor) =
                destination_factor.filter(|new| fixed.destination_factor.changes_to(*new))
            {
                gl!(BlendFunc(gl::ONE, factor));
            }
            if let Some(face) = culled_face.filter(|new| fixed.culled_face.changes_to(*new)) {
                gl!(CullFace(face));
            }
            if fixed.wireframe.changes_to(state.wireframe) {
                let mode = if state.wireframe { gl::LINE } else { gl::FILL };
                gl!(PolygonMode(gl::FRONT_AND_BACK, mode));
            }
        }
    }
}
