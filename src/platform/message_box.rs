//! A message box for players who have no terminal.
//!
//! A second process shows the box, so that the game exits at once: a script never waits for a click, and a window that
//! has the pointer or the whole screen lets go of them.

use std::env;
use std::process::{Command, Stdio};

use native_dialog::{DialogBuilder, MessageLevel};

const TITLE: &str = "Riddle Isle had to stop";
/// The environment variable that carries the text to the second process.
const VARIABLE: &str = "RIDDLE_ISLE_INTERNAL_MESSAGE";
/// The most characters of the cause that are shown. A compiler's log would not fit on the screen, and the log file has
/// all of it.
const MAX_CAUSE: usize = 500;

/// Shows `cause`, and below it `advice`.
pub(crate) fn show(cause: &str, advice: &str) {
    if super::has_desktop()
        && let Ok(program) = env::current_exe()
    {
        let text = format!("{cause:.MAX_CAUSE$}\n\n{advice}").replace('\0', "");
        let mut second = Command::new(program);
        second.env(VARIABLE, text).stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
        // A failure is ignored, since the same words have gone to standard error and to the log.
        let _ = second.spawn();
    }
}

/// In the second process, shows the box until it is closed and returns true. In any other process it returns false.
pub(crate) fn serve() -> bool {
    let Ok(text) = env::var(VARIABLE) else { return false };
    let dialog = DialogBuilder::message().set_level(MessageLevel::Error).set_title(TITLE);
    // On Linux the dialog needs zenity, kdialog or yad. A bare X desktop has xmessage instead.
    if dialog.set_text(&text).alert().show().is_err() {
        let text = format!("{TITLE}.\n\n{text}");
        let wrapped = ["-xrm", "*message.wrap: word", "-xrm", "*message.scrollHorizontal: never"];
        let window = ["-title", TITLE, "-center", "-geometry", "640x260"];
        let _ = Command::new("xmessage").args(wrapped).args(window).arg(text).status();
    }
    true
}
