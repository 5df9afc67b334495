//! Messages for standard error.

use std::io::{Write, stderr};

use crate::assets::text::printable;

/// Prints a message with no control characters but its line ends. The message may quote a file's name or contents,
/// which must not steer the terminal.
fn print(kind: &str, message: &str) {
    let lines: Vec<String> = message.lines().map(printable).collect();
    // If even standard error is gone, there is nowhere left to say so.
    let _ = writeln!(stderr(), "{kind}: {}", lines.join("\n"));
}

pub(crate) fn note(message: &str) {
    print("note", message);
}

pub(crate) fn warn(warnings: &[String]) {
    warnings.iter().for_each(|warning| print("warning", warning));
}

pub(crate) fn report(error: &anyhow::Error) {
    print("error", &format!("{error:#}"));
}
