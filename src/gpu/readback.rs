//! Reading a texture without waiting for it.

use super::fence::Fence;
use super::{Buffer, Gpu, Texture};

/// A copy of a texture's texels, on its way to the CPU.
pub(crate) struct Readback {
    /// The fence is declared first so that it is dropped before the buffer, which keeps the context alive.
    fence: Fence,
    buffer: Buffer<u8>,
}

impl Readback {
    pub fn start(gpu: &Gpu, texture: &Texture) -> Self {
        let buffer = Buffer::with_capacity(gpu, texture.bytes());
        let (layout, room) = (texture.format.layout(), texture.bytes() as i32);
        // SAFETY: the context holds. With a pack buffer bound, the null pointer is an offset.
        unsafe {
            gl!(BindBuffer(gl::PIXEL_PACK_BUFFER, buffer.object.name));
            gl!(GetTextureImage(
                texture.object.name,
                0,
                layout.channels,
                layout.scalar,
                room,
                std::ptr::null_mut(),
            ));
            gl!(BindBuffer(gl::PIXEL_PACK_BUFFER, 0));
        }
        Self { buffer, fence: Fence::insert() }
    }

    pub fn is_ready(&self) -> bool {
        self.fence.is_passed()
    }

    /// Returns the texels. It waits for the GPU unless [`is_ready`](Self::is_ready) is true.
    pub fn into_bytes(self) -> Vec<u8> {
        self.buffer.read()
    }
}
