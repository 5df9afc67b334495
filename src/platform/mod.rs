//! What the operating system provides: the window, the pointer, message boxes and folders.

pub(crate) mod folders;
pub(crate) mod message_box;
pub(crate) mod pointer;
pub(crate) mod window;
