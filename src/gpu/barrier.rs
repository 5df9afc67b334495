//! Memory barriers. OpenGL orders all that a frame does, except what shaders write to images, storage
//! buffers and atomic counters (section 7.12.2 of the 4.5 specification).

use gl::types::GLbitfield;

use super::Gpu;

/// The barrier bits that make shader writes wait for every earlier access, such as the last frame's fetches.
const BEFORE_WRITING: GLbitfield = gl::SHADER_IMAGE_ACCESS_BARRIER_BIT
    | gl::SHADER_STORAGE_BARRIER_BIT
    | gl::ATOMIC_COUNTER_BARRIER_BIT;

/// How memory that a shader has written will be used, in this frame or a later one.
#[derive(Clone, Copy)]
#[repr(u32)]
pub(crate) enum NextUse {
    Sampling = gl::TEXTURE_FETCH_BARRIER_BIT,
    Uniform = gl::UNIFORM_BARRIER_BIT,
    /// The memory will be cleared, uploaded to or read back.
    Transfer = gl::TEXTURE_UPDATE_BARRIER_BIT | gl::BUFFER_UPDATE_BARRIER_BIT,
}

/// A span in which shaders write to memory, with a barrier at each end. Nothing can be bound for
/// writing or dispatched without one, so neither barrier can be forgotten.
pub(crate) struct ShaderWrites {
    next_uses: GLbitfield,
    _gpu: Gpu,
}

impl ShaderWrites {
    pub fn begin(gpu: &Gpu, next_uses: &[NextUse]) -> Self {
        let next_uses = next_uses.iter().fold(0, |bits, next| bits | *next as u32);
        let writes = Self { next_uses, _gpu: gpu.clone() };
        writes.order();
        writes
    }

    /// Issues a barrier. Call it between two draws or dispatches, if the second reads or writes what the first wrote.
    pub fn order(&self) {
        // SAFETY: the context holds.
        unsafe { gl!(MemoryBarrier(BEFORE_WRITING)) };
    }
}

impl Drop for ShaderWrites {
    fn drop(&mut self) {
        // SAFETY: `_gpu` is dropped after this, so the context still holds.
        unsafe { gl!(MemoryBarrier(self.next_uses)) };
    }
}
