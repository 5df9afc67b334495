//! Counts every GL call. All of them are made through [`gl!`].

use std::cell::Cell;

/// The numbers of calls that have been made to the driver. Each call counts in `all`, and in one other field at most.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct CallCounts {
    pub all: u32,
    /// The draw calls. An indirect draw of many commands counts as one.
    pub draws: u32,
    pub program_changes: u32,
    /// Calls that hand the driver data to copy. A steady frame writes to the ring instead.
    pub uploads: u32,
    /// Calls that do not return until the GPU, or the driver's thread, has caught up.
    pub waits: u32,
}

thread_local! {
    // A thread has one context at a time.
    static COUNTS: Cell<CallCounts> = Cell::default();
}

pub(super) fn count(add: impl FnOnce(&mut CallCounts)) {
    let mut counts = COUNTS.get();
    add(&mut counts);
    COUNTS.set(counts);
}

/// Returns the counts since this was last called.
pub(super) fn take() -> CallCounts {
    COUNTS.take()
}

/// `gl!(Flush())` calls `glFlush`, and counts it. `gl!(Finish(), waits)` counts it as a wait too.
macro_rules! gl {
    ($name:ident($($argument:expr),* $(,)?) $(, $kind:ident)?) => {{
        $crate::gpu::calls::count(|counts| {
            counts.all = counts.all.saturating_add(1);
            $(counts.$kind = counts.$kind.saturating_add(1);)?
        });
        gl::$name($($argument),*)
    }};
}
