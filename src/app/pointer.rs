//! The mouse pointer: hidden and held while it turns the view, and free otherwise.

use glfw::CursorMode;

use super::window::Window;

#[derive(Default)]
pub(super) struct Pointer {
    is_held: bool,
    last: Option<(f64, f64)>,
}

impl Pointer {
    /// The movement that brought it to this place.
    pub fn moved_to(&mut self, x: f64, y: f64) -> (f32, f32) {
        let (from_x, from_y) = self.last.replace((x, y)).unwrap_or((x, y));
        ((x - from_x) as f32, (y - from_y) as f32)
    }

    pub fn is_held(&self) -> bool {
        self.is_held
    }

    pub fn hold(&mut self, window: &Window, held: bool) {
        if std::mem::replace(&mut self.is_held, held) != held {
            let mut handle = window.handle.borrow_mut();
            handle.set_cursor_mode(if held { CursorMode::Disabled } else { CursorMode::Normal });
            if handle.glfw.supports_raw_motion() {
                handle.set_raw_mouse_motion(held);
            }
            // The pointer jumps when its mode changes, and that is no movement of the mouse.
            self.last = Some(handle.get_cursor_pos()).filter(|_| held);
        }
    }
}
