//! What the player is told, and what is left behind, when the game cannot go on.

use std::backtrace::Backtrace;
use std::io::{Write, stderr};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Once;
use std::sync::atomic::{AtomicBool, Ordering};

use anyhow::{Result, anyhow};

use crate::assets::files;
use crate::platform::folders;
use crate::platform::message_box;

/// While this is set, a panic on any thread is about to become an error, and the game goes on.
static IS_CONTAINED: AtomicBool = AtomicBool::new(false);

/// Runs `build` on files that are being edited. The builders trust the game's own files, so a wild number in one
/// can make them panic, and that is turned into an error.
pub(super) fn contained<T>(build: impl FnOnce() -> Result<T>) -> Result<T> {
    IS_CONTAINED.store(true, Ordering::Relaxed);
    let outcome = catch_unwind(AssertUnwindSafe(build));
    IS_CONTAINED.store(false, Ordering::Relaxed);
    outcome.unwrap_or_else(|_| {
        Err(anyhow!("the files cannot be built as they are; the console says where it failed"))
    })
}

/// Writes `account` to a new log file, and returns a sentence that says where.
pub(super) fn leave_log(account: &str) -> String {
    let text = format!("Riddle Isle {}\n{account}\n", env!("CARGO_PKG_VERSION"));
    let stem = format!("crash_{}", folders::timestamp());
    match files::create_numbered(&folders::data(), &stem, "log", text.as_bytes()) {
        Ok(path) => format!("The details are in {}", path.display()),
        Err(cause) => format!("No log could be written: {cause}"),
    }
}

/// Logs `error` and shows it in a message box, since a player may have started the game from a desktop's menu.
pub(super) fn tell_player(error: &anyhow::Error) {
    let cause = format!("{error:#}");
    let log = leave_log(&cause);
    let _ = writeln!(stderr(), "{log}");
    message_box::show(&cause, &log);
}

pub(super) fn log_panics(shows_box: bool) {
    static BOX: Once = Once::new();
    std::panic::set_hook(Box::new(move |panic| {
        if IS_CONTAINED.load(Ordering::Relaxed) {
            let _ = writeln!(stderr(), "{panic}");
            return;
        }
        let log = leave_log(&format!("{panic}\n\n{}", Backtrace::force_capture()));
        let _ = writeln!(stderr(), "Riddle Isle had to stop. Your save is whole.\n{panic}\n{log}");
        if shows_box {
            let cause = "This is a fault in the game. Your save is whole: start it again.";
            BOX.call_once(|| message_box::show(cause, &log));
        }
    }));
}
