//! Named spans of GL calls, which a debugger such as RenderDoc shows as a tree.

use std::fmt::Debug;
use std::io::{Cursor, Write};

use super::Gpu;

/// An open debug group, which ends when this is dropped.
pub(crate) struct DebugGroup<'a> {
    /// The context holds for as long as this is borrowed.
    _gpu: &'a Gpu,
}

impl Gpu {
    pub fn debug_group(&self, name: impl Debug) -> DebugGroup<'_> {
        // A frame allocates nothing, so the name is written to the stack, and is cut short if need be.
        let mut text = Cursor::new([0; 48]);
        let _ = write!(text, "{name:?}");
        let (length, start) = (text.position() as i32, text.get_ref().as_ptr().cast());
        // SAFETY: the context holds, and GL reads no more than `length` bytes.
        unsafe { gl!(PushDebugGroup(gl::DEBUG_SOURCE_APPLICATION, 0, length, start)) };
        DebugGroup { _gpu: self }
    }
}

impl Drop for DebugGroup<'_> {
    fn drop(&mut self) {
        // SAFETY: the context holds.
        unsafe { gl!(PopDebugGroup()) };
    }
}
