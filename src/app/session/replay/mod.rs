//! Replay files. A replay holds either a game's input, which is played again under the same rules, or keyframes of what
//! was shown. docs/formats.md has the format.

mod format;
mod line_writer;
mod merge_patch;
mod reader;
mod recorder;
#[cfg(test)]
mod tests;

pub(crate) use self::format::{Beginning, ENDING, MARK};
pub(crate) use self::reader::{Replay, Step};
pub(crate) use self::recorder::{Recorder, write_past};
