//! Decodes a player's text from a file's bytes, and makes it fit for a message.

use std::borrow::Cow;
use std::path::Path;

use crate::language::text;

/// The character that stands in a decoded text for bytes that are not valid in its encoding.
pub(crate) const UNREADABLE: char = char::REPLACEMENT_CHARACTER;

/// Reads UTF-8, or what a byte-order mark names, and drops the mark.
pub(crate) fn decode(bytes: &[u8]) -> Cow<'_, str> {
    encoding_rs::UTF_8.decode(bytes).0
}

/// Decodes a file that has a byte-order mark, and leaves any other as it is. The file names in a model must stay in
/// their own code page, to be matched against those on the disk.
pub(crate) fn decode_if_marked(bytes: Vec<u8>) -> Vec<u8> {
    match encoding_rs::Encoding::for_bom(&bytes) {
        Some(_) => decode(&bytes).into_owned().into(),
        None => bytes,
    }
}

/// Returns a warning if `decoded`, the text of the file at `path`, was saved in a legacy encoding.
pub(crate) fn encoding_warning(decoded: &str, path: &Path) -> Option<String> {
    decoded.contains(UNREADABLE).then(|| text!("file-not-unicode", path = shown(path)))
}

/// Says whether a character would steer a terminal or the direction of the text, and not be seen.
pub(crate) fn is_unprintable(letter: char) -> bool {
    letter.is_control() || matches!(letter, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Returns `text` with every unprintable character written as its escape.
pub(crate) fn printable(text: &str) -> String {
    let escaped = |letter| {
        if is_unprintable(letter) { format!("\\u{:04X}", u32::from(letter)) } else { letter.into() }
    };
    text.chars().map(escaped).collect()
}

/// Returns a path as a message may show it.
pub(crate) fn shown(path: &Path) -> String {
    printable(&path.to_string_lossy())
}

/// Returns a player's `name` as one line with nothing unprintable in it, cut to `most` letters and an ellipsis. Returns
/// `None` if nothing is left.
pub(crate) fn title(name: &str, most: usize) -> Option<String> {
    let words = name.split(|letter| letter == ' ' || is_unprintable(letter));
    let line = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ");
    let line = line.replace(UNREADABLE, "?");
    match line.char_indices().nth(most) {
        Some((end, _)) => Some(format!("{}…", &line[..end])),
        None => Some(line).filter(|line| !line.is_empty()),
    }
}
