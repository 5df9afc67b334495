//! Files that are dropped on a window. The `glfw` crate's own callback aborts on a name that is not UTF-8.

use std::cell::RefCell;
use std::ffi::{CStr, c_char, c_int};
use std::path::PathBuf;

use glfw::Context;

thread_local! {
    // GLFW calls back on the thread that polls it.
    static DROPS: RefCell<Vec<Vec<PathBuf>>> = RefCell::default();
}

/// Replaces the window's callback for dropped files with this module's.
pub(crate) fn listen(window: &mut glfw::Window) {
    // SAFETY: the window is alive, and `keep` has the signature that GLFW calls.
    unsafe { glfw::ffi::glfwSetDropCallback(window.window_ptr(), Some(keep)) };
}

/// Returns the files of each drop since the last call.
pub(crate) fn take() -> Vec<Vec<PathBuf>> {
    DROPS.take()
}

#[cfg(unix)]
fn path_of(name: &CStr) -> PathBuf {
    <std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(name.to_bytes()).into()
}

/// Converts a dropped file's name, which on Windows GLFW has already made UTF-8.
#[cfg(not(unix))]
fn path_of(name: &CStr) -> PathBuf {
    name.to_string_lossy().into_owned().into()
}

/// Stores the paths of a drop for [`take`]. `names` must point to `count` strings that each end in a zero.
unsafe extern "C" fn keep(_: *mut glfw::ffi::GLFWwindow, count: c_int, names: *mut *const c_char) {
    // SAFETY: GLFW passes that many strings, and keeps them until this returns.
    let path = |index: usize| path_of(unsafe { CStr::from_ptr(*names.add(index)) });
    DROPS.with_borrow_mut(|drops| drops.push((0..count.max(0) as usize).map(path).collect()));
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn a_name_keeps_its_bytes_whatever_their_encoding() {
        let mut names = [c"/a/\xdcber.obj".as_ptr(), c"/a/Über.mtl".as_ptr()];
        // SAFETY: there are two strings, and the window is never read.
        unsafe { keep(std::ptr::null_mut(), 2, names.as_mut_ptr()) };
        let dropped = take().concat();
        assert_eq!(dropped[0].as_os_str().as_encoded_bytes(), b"/a/\xdcber.obj");
        assert!(dropped[1].ends_with("Über.mtl") && take().is_empty());
    }
}
