//! The few things that need `unsafe` to ask of the operating system or of GLFW.

pub(crate) mod file_drop;
#[cfg(target_os = "linux")]
pub(crate) mod wayland;

use std::ffi::CStr;

/// NVIDIA's and AMD's drivers look for these symbols among a program's exports, and then give the program a laptop's
/// fast GPU. `build.rs` has the linker export them.
#[cfg(windows)]
mod fast_gpu {
    // SAFETY: nothing else in the program has this name.
    #[unsafe(no_mangle)]
    #[used]
    static NvOptimusEnablement: u32 = 1;
    // SAFETY: nothing else in the program has this name.
    #[unsafe(no_mangle)]
    #[used]
    static AmdPowerXpressRequestHighPerformance: u32 = 1;
}

/// Lets the game print to the console that started it, if any did, since on Windows it has none of its own. Output that
/// is redirected stays so.
pub(crate) fn attach_parent_console() {
    #[cfg(windows)]
    {
        const PARENT_PROCESS: u32 = u32::MAX;
        // SAFETY: this is the signature in kernel32, and any number may be given.
        #[link(name = "kernel32")]
        unsafe extern "system" {
            safe fn AttachConsole(process: u32) -> i32;
        }
        AttachConsole(PARENT_PROCESS);
    }
}

/// Sets the id by which a Wayland desktop finds the next window's desktop entry. The `glfw` crate has no
/// hint for it.
pub(crate) fn hint_wayland_app_id(_: &mut glfw::Glfw, id: &CStr) {
    // SAFETY: a `Glfw` shows that the library has been started on this thread, and it copies the text.
    unsafe { glfw::ffi::glfwWindowHintString(glfw::ffi::GLFW_WAYLAND_APP_ID, id.as_ptr()) };
}
