//! Wayland's frame callbacks, by which a compositor asks a window for its next frame.
//!
//! With a swap interval of 1, EGL waits for that callback itself, and a minimised window never gets
//! one. So the game swaps without waiting, and waits here, where it can also answer events.

use std::cell::Cell;
use std::ffi::{c_int, c_void};

use libloading::Library;

type Proxy = *mut c_void;
type MarshalConstructor = unsafe extern "C" fn(Proxy, u32, *const c_void, ...) -> Proxy;
type AddListener = unsafe extern "C" fn(Proxy, *const Listener, *mut c_void) -> c_int;
type Destroy = unsafe extern "C" fn(Proxy);
type Listener = extern "C" fn(*mut c_void, Proxy, u32);

/// The opcode of the request `wl_surface.frame`.
const FRAME_REQUEST: u32 = 3;

thread_local! {
    // GLFW dispatches Wayland's events on the thread that polls it.
    static IS_AWAITED: Cell<bool> = const { Cell::new(false) };
}

extern "C" fn done(_: *mut c_void, _: Proxy, _: u32) {
    IS_AWAITED.set(false);
}

static LISTENER: Listener = done;

pub(crate) struct FrameCallbacks {
    marshal_constructor: MarshalConstructor,
    add_listener: AddListener,
    destroy: Destroy,
    callback_interface: *const c_void,
    /// The last callback that was asked for, or null.
    latest: Proxy,
    _library: Library,
    /// Keeps the connection open until `latest` has been destroyed.
    _glfw: glfw::Glfw,
}

impl FrameCallbacks {
    /// Returns `None` unless GLFW runs on Wayland.
    pub fn new(glfw: &glfw::Glfw) -> Option<Self> {
        if glfw.get_platform() != glfw::Platform::Wayland {
            return None;
        }
        // SAFETY: GLFW has loaded this library already, and wayland-client-core.h gives these types.
        unsafe {
            let library = Library::new("libwayland-client.so.0").ok()?;
            Some(Self {
                marshal_constructor: *library.get(b"wl_proxy_marshal_constructor").ok()?,
                add_listener: *library.get(b"wl_proxy_add_listener").ok()?,
                destroy: *library.get(b"wl_proxy_destroy").ok()?,
                callback_interface: *library.get(b"wl_callback_interface").ok()?,
                latest: std::ptr::null_mut(),
                _library: library,
                _glfw: glfw.clone(),
            })
        }
    }

    /// Says whether the compositor has yet to ask for the next frame.
    pub fn is_awaited(&self) -> bool {
        IS_AWAITED.get()
    }

    /// Asks for a frame callback, unless one is still awaited. Call it before a swap, which sends the request.
    pub fn request(&mut self, window: &glfw::Window) {
        if self.is_awaited() {
            return;
        }
        self.forget_latest();
        let (surface, new_id) = (window.get_wayland_window(), std::ptr::null_mut::<c_void>());
        // SAFETY: the surface lives as long as its window. The request's one argument is the new
        // callback, whose one event `LISTENER` takes.
        unsafe {
            self.latest =
                (self.marshal_constructor)(surface, FRAME_REQUEST, self.callback_interface, new_id);
            if !self.latest.is_null() {
                (self.add_listener)(self.latest, &LISTENER, std::ptr::null_mut());
                IS_AWAITED.set(true);
            }
        }
    }

    fn forget_latest(&mut self) {
        let latest = std::mem::replace(&mut self.latest, std::ptr::null_mut());
        if !latest.is_null() {
            // SAFETY: the proxy is ours, and is destroyed once.
            unsafe { (self.destroy)(latest) };
        }
        IS_AWAITED.set(false);
    }
}

impl Drop for FrameCallbacks {
    fn drop(&mut self) {
        self.forget_latest();
    }
}
