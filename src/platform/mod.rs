//! What the operating system provides: the window, the pointer, signals, dialogs and folders.

pub(crate) mod file_dialog;
pub(crate) mod folders;
pub(crate) mod message_box;
mod monitors;
pub(crate) mod offscreen;
pub(crate) mod pointer;
pub(crate) mod signals;
mod vsync;
pub(crate) mod window;

fn has_desktop() -> bool {
    let is_set = |name: &str| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    !cfg!(target_os = "linux") || is_set("DISPLAY") || is_set("WAYLAND_DISPLAY")
}
