//! What is left behind when the game cannot go on.

use std::backtrace::Backtrace;
use std::io::{Write, stderr};

use super::folders;
use crate::assets::files;

/// Writes `account` to a new log file, and says where.
pub(super) fn leave_log(account: &str) {
    let text = format!("Riddle Isle {}\n{account}\n", env!("CARGO_PKG_VERSION"));
    let stem = format!("crash_{}", folders::timestamp());
    let _ = match files::create_numbered(&folders::data(), &stem, "log", text.as_bytes()) {
        Ok(path) => writeln!(
            stderr(),
            "Riddle Isle had to stop. Your save is whole. The details are in {}",
            path.display()
        ),
        Err(_) => writeln!(stderr(), "Riddle Isle had to stop. Your save is whole.\n{text}"),
    };
}

pub(super) fn log_panics() {
    std::panic::set_hook(Box::new(|panic| {
        leave_log(&format!("{panic}\n\n{}", Backtrace::force_capture()))
    }));
}
