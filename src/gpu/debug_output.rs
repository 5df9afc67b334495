//! The errors that the driver reports.

use std::ffi::{CStr, c_char, c_void};
use std::sync::{Mutex, MutexGuard, PoisonError};

use gl::types::{GLenum, GLsizei, GLuint};

/// The most errors that are kept for a report. A broken frame repeats its error for ever.
const MAX_KEPT_ERRORS: usize = 16;

/// The errors that have not been taken yet. They are static because a driver's own thread may report at any time, even
/// as its context ends.
static ERRORS: Mutex<Vec<String>> = Mutex::new(Vec::new());

/// Says whether to ask for a debug context that reports each error within the call that made it. That turns a driver's
/// threads off, so players get it only by setting `RIDDLE_ISLE_GL_DEBUG`.
pub(crate) fn is_debugging() -> bool {
    cfg!(test) || std::env::var_os("RIDDLE_ISLE_GL_DEBUG").is_some()
}

fn errors() -> MutexGuard<'static, Vec<String>> {
    ERRORS.lock().unwrap_or_else(PoisonError::into_inner)
}

pub(super) fn start() {
    errors().clear();
    // SAFETY: only a `Gpu` calls this, so the context holds. The callback may run on any thread.
    unsafe {
        gl!(Enable(gl::DEBUG_OUTPUT));
        if is_debugging() {
            gl!(Enable(gl::DEBUG_OUTPUT_SYNCHRONOUS));
        }
        gl!(DebugMessageCallback(Some(keep_error), std::ptr::null()));
    }
}

pub(super) fn take_errors() -> Vec<String> {
    std::mem::take(&mut errors())
}

extern "system" fn keep_error(
    source: GLenum,
    kind: GLenum,
    _id: GLuint,
    _severity: GLenum,
    _length: GLsizei,
    message: *const c_char,
    _user: *mut c_void,
) {
    // The compiler's messages are read from its log, where they get their file and line.
    let is_error = matches!(kind, gl::DEBUG_TYPE_ERROR | gl::DEBUG_TYPE_UNDEFINED_BEHAVIOR);
    if !is_error || source == gl::DEBUG_SOURCE_SHADER_COMPILER {
        return;
    }
    // SAFETY: GL ends `message` with a zero, and keeps it until this returns.
    report(unsafe { CStr::from_ptr(message) }.to_string_lossy().into_owned());
}

pub(super) fn report(message: String) {
    let mut errors = errors();
    if errors.len() < MAX_KEPT_ERRORS {
        errors.push(message);
    }
}
