//! The text of a TOML file that a player has typed, and the places of mistakes in it.

use anyhow::anyhow;

use super::text::{UNREADABLE, printable};
use crate::language::text;

const MAX_QUOTED_LETTERS: usize = 24;

/// A mistake in a typed file, with a message that says what is wrong and how to cure it.
pub(crate) struct Mistake {
    /// The mistake's offset in the source, in bytes.
    pub at: usize,
    pub message: String,
}

pub(crate) fn mistake<T>(at: usize, message: impl Into<String>) -> Result<T, Mistake> {
    Err(Mistake { at, message: message.into() })
}

/// Quotes the player's text, cut short enough for a message.
pub(crate) fn quoted(text: &str) -> String {
    match text.char_indices().nth(MAX_QUOTED_LETTERS) {
        Some((end, _)) => format!("`{}…`", &text[..end]),
        None => format!("`{text}`"),
    }
}

/// Says whether `letter` is a space of any width, even zero. An unreadable character counts too: outside a name, the
/// only character of a legacy encoding that can be meant is its no-break space.
pub(crate) fn is_space(letter: char) -> bool {
    letter.is_whitespace() || matches!(letter, '\u{feff}' | '\u{200b}' | UNREADABLE)
}

/// Text with the line ends and spaces that TOML allows, in the same lines and columns as typed.
pub(crate) struct Source {
    pub text: String,
    /// Whether zero bytes were taken out of the text. They suggest that the file is not plain text.
    pub had_zeros: bool,
}

impl Source {
    pub fn new(typed: &str) -> Self {
        // Old editors end a file with Ctrl+Z, or pad it with zeros, which mean nothing anywhere in TOML.
        let had_zeros = typed.trim_end_matches(['\u{1a}', '\0']).contains('\0');
        let typed = typed.replace('\0', "");
        let typed = typed.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
        let typed = if typed.contains(['\n', '\r']) {
            typed.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n")
        } else {
            typed.replace(['\u{85}', '\u{2028}', '\u{2029}'], "\n")
        };
        let mut text = String::new();
        for line in typed.lines() {
            let quotes = line.find(['"', '\'']).unwrap_or(0)..line.rfind(['"', '\'']).unwrap_or(0);
            let plain = |(at, letter)| {
                if is_space(letter) && !quotes.contains(&at) { ' ' } else { letter }
            };
            text.extend(line.char_indices().map(plain).chain(['\n']));
        }
        Self { text, had_zeros }
    }

    /// Returns the text before the byte `at`. The end of the file counts as the end of its last line.
    pub fn before(&self, at: usize) -> &str {
        &self.text[..self.text.floor_char_boundary(at.min(self.text.len().saturating_sub(1)))]
    }

    pub fn line_start(&self, at: usize) -> usize {
        self.before(at).rfind('\n').map_or(0, |end| end + 1)
    }

    /// Returns the number of the line that holds the byte `at`, counted from 1.
    pub fn line_of(&self, at: usize) -> usize {
        self.before(at).matches('\n').count() + 1
    }

    pub fn explain(&self, mistake: &Mistake) -> anyhow::Error {
        let (before, line) = (self.before(mistake.at), self.line_of(mistake.at));
        let column = before[self.line_start(mistake.at)..].chars().count() + 1;
        anyhow!(text!(
            "file-place",
            line = line,
            column = column,
            message = printable(&mistake.message)
        ))
    }
}
