//! Lets the window answer the system while this thread is busy with the driver.
//!
//! A desktop takes a window for hung after a few seconds, and a driver can take longer than that to
//! compile all the shaders. So a beat comes with each new object, with each change of program, and
//! during the wait for a link.

use std::cell::{Cell, RefCell};
use std::time::{Duration, Instant};

/// The least time between beats. A frame that is quicker than this is never interrupted.
const INTERVAL: Duration = Duration::from_millis(100);

#[derive(Default)]
pub(super) struct Heartbeat {
    answer: RefCell<Option<Box<dyn FnMut()>>>,
    due: Cell<Option<Instant>>,
}

impl Heartbeat {
    pub fn set(&self, answer: Box<dyn FnMut()>) {
        self.answer.replace(Some(answer));
    }

    /// Notes that the window has just been answered.
    pub fn postpone(&self) {
        self.due.set(Some(Instant::now() + INTERVAL));
    }

    pub fn beat(&self) {
        if let Some(answer) = self.answer.borrow_mut().as_mut()
            && self.due.get().is_none_or(|due| due <= Instant::now())
        {
            answer();
            self.postpone();
        }
    }
}
