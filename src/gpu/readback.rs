//! Reading a texture without waiting for it.

use gl::types::GLsync;

use super::{Buffer, Gpu, Texture};

/// A copy of a texture's texels, on its way to the CPU.
pub(crate) struct Readback {
    buffer: Buffer<u8>,
    fence: GLsync,
}

impl Readback {
    pub fn start(gpu: &Gpu, texture: &Texture) -> Self {
        let buffer = Buffer::with_capacity(gpu, texture.bytes());
        let (layout, room) = (texture.format.layout(), texture.bytes() as i32);
        // SAFETY: the context holds. With a pack buffer bound, the null pointer is an offset.
        let fence = unsafe {
            gl::BindBuffer(gl::PIXEL_PACK_BUFFER, buffer.object.name);
            gl::GetTextureImage(
                texture.object.name,
                0,
                layout.channels,
                layout.scalar,
                room,
                std::ptr::null_mut(),
            );
            gl::BindBuffer(gl::PIXEL_PACK_BUFFER, 0);
            gl::FenceSync(gl::SYNC_GPU_COMMANDS_COMPLETE, 0)
        };
        Self { buffer, fence }
    }

    pub fn is_ready(&self) -> bool {
        // SAFETY: the context holds, and the fence lives until `drop`.
        unsafe {
            gl::ClientWaitSync(self.fence, gl::SYNC_FLUSH_COMMANDS_BIT, 0) != gl::TIMEOUT_EXPIRED
        }
    }

    /// Waits, unless [`is_ready`](Self::is_ready).
    pub fn into_bytes(self) -> Vec<u8> {
        self.buffer.read()
    }
}

impl Drop for Readback {
    fn drop(&mut self) {
        // SAFETY: the buffer is dropped after this, so the context still holds.
        unsafe { gl::DeleteSync(self.fence) };
    }
}
