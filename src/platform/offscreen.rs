//! A context for the commands that draw without showing anything.

use anyhow::{Result, anyhow};

use super::window::Window;
use crate::gpu::Gpu;

/// Returns the context of a hidden window, so that the driver is the one that the game plays on. Where
/// there is no display, or it will not do, the context comes from EGL.
pub(crate) fn context() -> Result<Gpu> {
    let hidden = super::has_desktop().then(Window::hidden);
    match hidden {
        Some(Ok(window)) => Ok(window.gpu),
        Some(Err(cause)) => Gpu::without_display().map_err(|_| cause),
        None => Gpu::without_display().map_err(|cause| {
            anyhow!(
                "there is no display, and {cause:#}. Install EGL and a driver with OpenGL 4.5; on \
                 Debian and Ubuntu those are libegl1 and libgl1-mesa-dri"
            )
        }),
    }
}
