//! The mouse pointer: hidden and held while it turns the view, and free otherwise.

use std::time::{Duration, Instant};

use glfw::{CursorMode, WindowEvent};

use super::window::Window;

/// The number of frames for which the pointer's movement is ignored after the window changes. The system's own move of
/// the pointer comes with the events that cause it, or with the next batch.
const UNSETTLED_FRAMES: u32 = 2;
/// The least time for which the pointer's movement is ignored after the window changes. On a fast display, the system's
/// own move of the pointer may come several frames late.
const UNSETTLED_TIME: Duration = Duration::from_millis(33);

#[derive(Default)]
pub(crate) struct Pointer {
    is_held: bool,
    last: Option<(f64, f64)>,
    /// The number of frames left in which the pointer's movement does not count as the player's.
    unsettled: u32,
    displaced: Option<Instant>,
}

/// Says whether `event` may move the pointer by itself. When the window changes, the system or GLFW puts the pointer
/// elsewhere, or counts its position from another corner.
fn displaces_pointer(event: &WindowEvent) -> bool {
    use WindowEvent::{ContentScale, CursorEnter, Focus, Iconify, Maximize, Pos, Size};
    matches!(
        event,
        ContentScale(..)
            | CursorEnter(_)
            | Focus(_)
            | Iconify(_)
            | Maximize(_)
            | Pos(..)
            | Size(..)
    )
}

impl Pointer {
    /// Looks for events that displace the pointer. Call it with each frame's events, before they are handled.
    pub fn look_ahead(&mut self, events: &[WindowEvent], now: Instant) {
        let is_recent = self.displaced.is_some_and(|then| now - then < UNSETTLED_TIME);
        self.unsettled = self.unsettled.saturating_sub(1).max(is_recent.into());
        if events.iter().any(displaces_pointer) {
            (self.unsettled, self.displaced, self.last) = (UNSETTLED_FRAMES, Some(now), None);
        }
    }

    /// Notes the pointer's new position, and returns the movement that the player made to get there.
    pub fn moved_to(&mut self, x: f64, y: f64) -> (f32, f32) {
        let last = self.last.replace((x, y)).filter(|_| self.unsettled == 0);
        let (from_x, from_y) = last.unwrap_or((x, y));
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_jump_that_comes_with_a_change_of_the_window_or_late_after_it_is_no_movement() {
        for (frame_millis, frames_late) in [(16, 0), (16, 1), (16, 4), (3, 9), (100, 1)] {
            let (mut pointer, mut now) = (Pointer::default(), Instant::now());
            let mut frame = |pointer: &mut Pointer, events: &[WindowEvent]| {
                now += Duration::from_millis(frame_millis);
                pointer.look_ahead(events, now);
            };
            pointer.moved_to(160.0, 100.0);
            frame(&mut pointer, &[WindowEvent::Size(900, 700)]);
            (0..frames_late).for_each(|_| frame(&mut pointer, &[]));
            assert_eq!(pointer.moved_to(300.0, 200.0), (0.0, 0.0));
            if frames_late < 2 || frame_millis == 3 {
                assert_eq!(pointer.moved_to(450.0, 350.0), (0.0, 0.0));
            }
            pointer.moved_to(450.0, 350.0);
            (0..12).for_each(|_| frame(&mut pointer, &[]));
            assert_eq!(pointer.moved_to(453.0, 349.0), (3.0, -1.0));
        }
    }
}
