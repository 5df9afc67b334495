//! A window with an OpenGL 4.5 context, or a plain account of why there is none.

use std::cell::RefCell;
use std::rc::Rc;

use anyhow::{Result, anyhow, bail};
use glfw::ContextRobustnessHint::{LoseContextOnReset, NoRobustness};
use glfw::{
    Glfw, GlfwReceiver, OpenGlProfileHint, PWindow, PixelImage, WindowEvent, WindowHint, WindowMode,
};

use super::monitors;
use super::vsync::Vsync;
use crate::assets::picture;
use crate::gpu::host::file_drop;
use crate::gpu::{self, Gpu};

const TITLE: &str = "Riddle Isle";
/// The name of the desktop entry, by which a desktop finds the window's icon.
const APP_ID: &std::ffi::CStr = c"riddle-isle";

pub(crate) struct Window {
    pub gpu: Gpu,
    pub(crate) handle: Rc<RefCell<PWindow>>,
    events: GlfwReceiver<(f64, WindowEvent)>,
    /// Events that came during a long job, and wait for the next frame.
    pub postponed: Vec<WindowEvent>,
    /// The window's position and size before it filled the screen.
    windowed: Option<((i32, i32), (i32, i32))>,
    /// The name of the monitor that was asked for, while the window is in full screen.
    filling: Option<String>,
    vsync: Vsync,
    pub(crate) glfw: Glfw,
}

/// GLFW's latest error.
type LastError = Rc<RefCell<String>>;

fn start(last_error: &LastError) -> Result<Glfw> {
    // Left to choose, GLFW tries Wayland first, which prints an error where there is none.
    if cfg!(target_os = "linux") && std::env::var_os("WAYLAND_DISPLAY").is_none() {
        glfw::init_hint(glfw::InitHint::Platform(glfw::Platform::X11));
    }
    let latest = last_error.clone();
    glfw::init(move |_, text| *latest.borrow_mut() = text).map_err(|_| {
        anyhow!(
            "no display was found ({}). Riddle Isle needs a desktop with OpenGL 4.5. Without one, \
             run it under `xvfb-run`, or try `shot`, `selftest` or `demo --no-render`",
            last_error.borrow()
        )
    })
}

/// Names the best version of OpenGL that the driver does offer.
fn best_on_offer(glfw: &mut Glfw) -> String {
    let attempt = |(major, minor): (u32, u32)| {
        glfw.default_window_hints();
        glfw.window_hint(WindowHint::Visible(false));
        glfw.window_hint(WindowHint::ContextVersion(major, minor));
        if major >= 3 {
            glfw.window_hint(WindowHint::OpenGlProfile(OpenGlProfileHint::Core));
            glfw.window_hint(WindowHint::OpenGlForwardCompat(true));
        }
        let version =
            glfw.create_window(16, 16, TITLE, WindowMode::Windowed)?.0.get_context_version();
        Some(format!("OpenGL {}.{}", version.major, version.minor))
    };
    [(3, 2), (1, 0)].into_iter().find_map(attempt).unwrap_or("no OpenGL at all".into())
}

/// Returns `size` scaled down to fit in `room` with the window's frame, or `None` if it already fits.
fn fitted(size: [i32; 2], room: [i32; 2]) -> Option<[i32; 2]> {
    /// The largest share of the work area's width and height that the window takes. The rest is for the title bar,
    /// whose height is not known until it is shown.
    const MOST: [f32; 2] = [1.0, 0.9];
    let share = |axis: usize| MOST[axis] * room[axis] as f32 / size[axis] as f32;
    let scale = share(0).min(share(1));
    (scale > 0.0 && scale < 1.0).then(|| size.map(|side| ((side as f32 * scale) as i32).max(1)))
}

impl Window {
    /// Opens a window that is never shown, for drawing to files.
    pub(super) fn hidden() -> Result<Self> {
        Self::open([16, 16])
    }

    pub fn shown(size: [u32; 2], may_shrink: bool) -> Result<Self> {
        let mut window = Self::open(size)?;
        if may_shrink {
            window.fit_work_area();
        }
        // Wayland ignores this, and takes the icon from the desktop entry.
        let icon = picture::shipped("icon.png")?;
        let pixels = icon.pixels().map(|pixel| u32::from_ne_bytes(pixel.0)).collect();
        window.handle.borrow_mut().set_icon_from_pixels(vec![PixelImage {
            width: icon.width(),
            height: icon.height(),
            pixels,
        }]);
        window.handle.borrow_mut().set_all_polling(true);
        file_drop::listen(&mut window.handle.borrow_mut());
        // The events that the heartbeat polls are queued until they are asked for.
        let mut glfw = window.glfw.clone();
        window.gpu.set_heartbeat(move || glfw.poll_events());
        window.handle.borrow_mut().show();
        Ok(window)
    }

    fn fit_work_area(&mut self) {
        let is_wayland = self.glfw.get_platform() == glfw::Platform::Wayland;
        let area = self.glfw.with_primary_monitor(|_, monitor| {
            monitor.map(|monitor| (monitor.get_workarea(), monitor.get_content_scale().0))
        });
        let Some(((left, top, width, height), scale)) = area else { return };
        // Wayland measures a monitor in pixels, and a window in units of the monitor's scale.
        let unit = if is_wayland { scale.max(1.0) } else { 1.0 };
        let room = [width, height].map(|side| (side as f32 / unit) as i32);
        let mut handle = self.handle.borrow_mut();
        if let Some([width, height]) = fitted(handle.get_size().into(), room) {
            handle.set_size(width, height);
            handle.set_pos(left + (room[0] - width) / 2, top + (room[1] - height) / 2);
        }
    }

    fn open([width, height]: [u32; 2]) -> Result<Self> {
        let last_error = LastError::default();
        let mut glfw = start(&last_error)?;
        let hints = [
            WindowHint::ContextVersion(4, 5),
            WindowHint::OpenGlProfile(OpenGlProfileHint::Core),
            WindowHint::OpenGlDebugContext(gpu::is_debugging()),
            WindowHint::DepthBits(Some(0)),
            WindowHint::StencilBits(Some(0)),
            WindowHint::ScaleToMonitor(true),
            WindowHint::Visible(false),
            WindowHint::X11ClassName(Some(APP_ID.to_string_lossy().into())),
            WindowHint::X11InstanceName(Some(APP_ID.to_string_lossy().into())),
        ];
        hints.into_iter().for_each(|hint| glfw.window_hint(hint));
        gpu::host::hint_wayland_app_id(&mut glfw, APP_ID);
        // Not every driver can report a reset.
        let opened = [LoseContextOnReset, NoRobustness].into_iter().find_map(|wanted| {
            glfw.window_hint(WindowHint::ContextRobustness(wanted));
            glfw.create_window(width, height, TITLE, WindowMode::Windowed)
        });
        let Some((handle, events)) = opened else {
            let cause = last_error.take();
            let other_cure = match cfg!(windows) {
                true => "take it from the site of AMD, Intel or NVIDIA",
                false => "with Mesa, LIBGL_ALWAYS_SOFTWARE=1 draws without the GPU",
            };
            bail!(
                "Riddle Isle needs OpenGL 4.5, and this display offers {} ({cause}). Update the \
                 graphics driver; {other_cure}",
                best_on_offer(&mut glfw)
            );
        };
        let handle = Rc::new(RefCell::new(handle));
        Ok(Self {
            gpu: Gpu::of_window(handle.clone()),
            vsync: Vsync::new(&mut glfw),
            handle,
            events,
            postponed: Vec::new(),
            windowed: None,
            filling: None,
            glfw,
        })
    }

    /// Returns the size in pixels, or `None` while there is nothing to draw to.
    pub fn size(&self) -> Option<[u32; 2]> {
        let handle = self.handle.borrow();
        let (width, height) = handle.get_framebuffer_size();
        (width > 0 && height > 0 && !handle.is_iconified()).then_some([width as u32, height as u32])
    }

    /// Returns the pixels in one unit of the window's coordinates, which is more than 1 where the system counts the
    /// window's size and the pointer in larger units.
    pub fn pixels_per_unit(&self) -> f32 {
        let handle = self.handle.borrow();
        handle.get_framebuffer_size().0 as f32 / handle.get_size().0.max(1) as f32
    }

    /// Returns the events since the last call. A minimised window waits briefly for an event.
    pub fn events(&mut self) -> Vec<WindowEvent> {
        const NAP_SECONDS: f64 = 0.1;
        self.vsync.wait(&mut self.glfw);
        match self.size() {
            Some(_) => self.glfw.poll_events(),
            None => self.glfw.wait_events_timeout(NAP_SECONDS),
        }
        self.gpu.postpone_heartbeat();
        let drops = file_drop::take().into_iter().map(WindowEvent::FileDrop);
        let new = glfw::flush_messages(&self.events).map(|(_, event)| event);
        self.postponed.drain(..).chain(new).chain(drops).collect()
    }

    pub fn should_close(&self) -> bool {
        self.handle.borrow().should_close()
    }

    pub fn swap(&mut self) {
        self.vsync.swap(&mut self.handle.borrow_mut());
    }

    /// Returns the text on the clipboard, if it holds any.
    pub fn clipboard(&self) -> Option<String> {
        self.handle.borrow().get_clipboard_string()
    }

    pub fn set_clipboard(&self, text: &str) {
        self.handle.borrow_mut().set_clipboard_string(text);
    }

    pub fn is_focused(&self) -> bool {
        self.handle.borrow().is_focused()
    }

    pub fn close(&self) {
        self.handle.borrow_mut().set_should_close(true);
    }

    pub fn set_vsync(&mut self, is_on: bool) {
        self.vsync.set(&mut self.glfw, is_on);
    }

    pub fn monitor_names(&mut self) -> Vec<String> {
        self.glfw.with_connected_monitors(|_, all| monitors::names(all))
    }

    /// Fills the named monitor, or the one that the window is on if no monitor has that name. `None` leaves full
    /// screen.
    pub fn set_full_screen(&mut self, monitor: Option<&String>) {
        if std::mem::replace(&mut self.filling, monitor.cloned()).as_ref() == monitor {
            return;
        }
        let mut handle = self.handle.borrow_mut();
        if let Some(((x, y), (width, height))) = self.windowed.take() {
            handle.set_monitor(WindowMode::Windowed, x, y, width as u32, height as u32, None);
        }
        let Some(name) = monitor else { return };
        let (place, size) = (handle.get_pos(), handle.get_size());
        let middle = (place.0 + size.0 / 2, place.1 + size.1 / 2);
        self.windowed = self.glfw.with_connected_monitors(|_, monitors| {
            let holds_window = |monitor: &&&mut glfw::Monitor| {
                let (x, y, width, height) = monitor.get_workarea();
                (x..x + width).contains(&middle.0) && (y..y + height).contains(&middle.1)
            };
            let named = monitors::names(monitors).iter().position(|own| own == name);
            let named = named.map(|index| &monitors[index]);
            let monitor = named.or(monitors.iter().find(holds_window)).or(monitors.first())?;
            let mode = monitor.get_video_mode()?;
            let full = WindowMode::FullScreen(monitor);
            handle.set_monitor(full, 0, 0, mode.width, mode.height, Some(mode.refresh_rate));
            Some((place, size))
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_window_shrinks_only_where_it_must() {
        assert_eq!(fitted([1280, 768], [1920, 1040]), None);
        // This is a laptop's screen at 150% scaling, less its task bar.
        assert_eq!(fitted([1920, 1152], [1920, 1000]), Some([1500, 900]));
        assert_eq!(fitted([1280, 768], [0, 0]), None);
    }
}
