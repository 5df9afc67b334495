//! Showing frames in step with the display, without ever blocking for good.

use glfw::{Context, Glfw, SwapInterval};

#[cfg(target_os = "linux")]
use crate::gpu::host::wayland::FrameCallbacks;

pub(super) struct Vsync {
    is_on: bool,
    /// Wayland's frame callbacks, which take the place of the swap interval there.
    #[cfg(target_os = "linux")]
    callbacks: Option<FrameCallbacks>,
}

#[cfg(target_os = "linux")]
impl Vsync {
    /// The longest wait for a frame callback, which sets the pace of a window that the compositor does not show.
    const PATIENCE: std::time::Duration = std::time::Duration::from_millis(100);

    /// Switches vsync on. The window's context must be current.
    pub fn new(glfw: &mut Glfw) -> Self {
        let mut vsync = Self { is_on: true, callbacks: FrameCallbacks::new(glfw) };
        vsync.set(glfw, true);
        vsync
    }

    pub fn set(&mut self, glfw: &mut Glfw, is_on: bool) {
        self.is_on = is_on;
        glfw.set_swap_interval(SwapInterval::Sync((is_on && self.callbacks.is_none()).into()));
    }

    pub fn swap(&mut self, window: &mut glfw::Window) {
        self.callbacks.iter_mut().filter(|_| self.is_on).for_each(|own| own.request(window));
        window.swap_buffers();
    }

    /// Handles events until the display wants the next frame.
    pub fn wait(&self, glfw: &mut Glfw) {
        let began = std::time::Instant::now();
        while self.callbacks.as_ref().is_some_and(FrameCallbacks::is_awaited)
            && let Some(left) = Self::PATIENCE.checked_sub(began.elapsed())
        {
            glfw.wait_events_timeout(left.as_secs_f64());
        }
    }
}

/// On other systems the swap itself waits, and returns even while the window is hidden.
#[cfg(not(target_os = "linux"))]
impl Vsync {
    pub fn new(_: &mut Glfw) -> Self {
        Self { is_on: true }
    }

    pub fn set(&mut self, glfw: &mut Glfw, is_on: bool) {
        self.is_on = is_on;
        glfw.set_swap_interval(SwapInterval::Sync(self.is_on.into()));
    }

    pub fn swap(&mut self, window: &mut glfw::Window) {
        window.swap_buffers();
    }

    pub fn wait(&self, _: &mut Glfw) {}
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use std::process::Command;

    use crate::platform::window::Window;

    /// The test below runs this as a process of its own, on its compositor.
    #[test]
    #[ignore = "a part of another test"]
    fn minimised_window() {
        if std::env::var_os("MINIMISE").is_none() {
            return;
        }
        let mut window = Window::shown([64, 64], false).unwrap();
        assert_eq!(window.glfw.get_platform(), glfw::Platform::Wayland);
        window.set_vsync(true);
        for frame in 0..12 {
            if frame == 4 {
                window.handle.borrow_mut().iconify();
            }
            window.events();
            window.gpu.clear_window([64, 64], [0.0; 4]);
            window.swap();
        }
    }

    #[test]
    fn a_window_that_is_minimised_on_wayland_goes_on_answering() {
        // GLFW needs a seat, which Weston has only on a display of its own.
        let script = "weston --backend=x11-backend.so --use-pixman --socket=test --no-config &
            trap 'kill $!' EXIT
            timeout 60 sh -c 'until [ -S $XDG_RUNTIME_DIR/test ]; do sleep 0.05; done'
            MINIMISE=1 WAYLAND_DISPLAY=test timeout -s KILL 60 \"$@\"";
        let folder = tempfile::tempdir().unwrap();
        let mut run = Command::new("xvfb-run");
        run.args(["-a", "sh", "-c", script, "sh"]).arg(std::env::current_exe().unwrap());
        run.args(["platform::vsync::tests::minimised_window", "--exact", "--ignored"]);
        run.env("XDG_RUNTIME_DIR", folder.path()).env_remove("WAYLAND_DISPLAY");
        let ended = run.output().expect("scripts/test installs Xvfb and Weston");
        let said = String::from_utf8_lossy(&ended.stdout);
        assert!(said.contains("1 passed"), "{said}{}", String::from_utf8_lossy(&ended.stderr));
    }
}
