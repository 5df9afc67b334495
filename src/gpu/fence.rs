//! A mark among the GPU's commands, which shows how far the GPU has come.

use gl::types::GLsync;

/// A GL sync object. Its owner must keep the context alive.
pub(super) struct Fence(GLsync);

impl Fence {
    pub fn insert() -> Self {
        // SAFETY: the context holds.
        Self(unsafe { gl!(FenceSync(gl::SYNC_GPU_COMMANDS_COMPLETE, 0)) })
    }

    /// Returns whether the GPU has passed the fence, without waiting. On a lost context every fence has been passed.
    pub fn is_passed(&self) -> bool {
        // SAFETY: the context holds, and the fence lives until `drop`.
        unsafe {
            gl!(ClientWaitSync(self.0, gl::SYNC_FLUSH_COMMANDS_BIT, 0)) != gl::TIMEOUT_EXPIRED
        }
    }

    pub fn wait(&self) {
        const PATIENCE_NANOSECONDS: u64 = 1_000_000_000;
        while !self.is_passed() {
            // SAFETY: the context holds, and the fence lives until `drop`.
            unsafe { gl!(ClientWaitSync(self.0, 0, PATIENCE_NANOSECONDS), waits) };
        }
    }
}

impl Drop for Fence {
    fn drop(&mut self) {
        // SAFETY: the context holds.
        unsafe { gl!(DeleteSync(self.0)) };
    }
}
