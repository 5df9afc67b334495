//! Lines, words and numbers, as programs and people write them.

use std::borrow::Cow;
use std::path::Path;

use anyhow::Result;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::MAX_FILE_BYTES;
use crate::assets::files;

/// A file's bytes, in which ASCII means itself. Names stay in whatever code page they came in.
pub(super) fn read(path: &Path) -> Result<Vec<u8>> {
    Ok(without_wide_characters(files::read_at_most(path, MAX_FILE_BYTES)?))
}

pub(crate) fn without_wide_characters(mut bytes: Vec<u8>) -> Vec<u8> {
    let wide = |order: fn([u8; 4]) -> u32| -> Vec<u8> {
        let letters =
            bytes.as_chunks::<4>().0.iter().skip(1).filter_map(|unit| char::from_u32(order(*unit)));
        letters.collect::<String>().into()
    };
    let encoding = match bytes[..] {
        [0xff, 0xfe, 0, 0, ..] => return wide(u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, ..] => return wide(u32::from_be_bytes),
        [1..=255, 0, 1..=255, 0, ..] => UTF_16LE,
        [0, 1..=255, 0, 1..=255, ..] => UTF_16BE,
        _ => Encoding::for_bom(&bytes).map_or(UTF_8, |(encoding, _)| encoding),
    };
    if encoding != UTF_8 {
        bytes = encoding.decode(&bytes).0.into_owned().into();
    }
    bytes
}

/// A name as text. One that is not UTF-8 is read as Western European, which keeps names apart.
pub(crate) fn name(bytes: &[u8]) -> Cow<'_, str> {
    str::from_utf8(bytes)
        .map_or_else(|_| WINDOWS_1252.decode_without_bom_handling(bytes).0, Cow::from)
}

/// A statement, which may have been continued over several lines.
pub(super) struct Statement<'a> {
    /// That of its first line, from 1.
    pub line: usize,
    /// In lower case; cut short if it is longer than any that is known.
    keyword: [u8; 12],
    /// All that follows, with any comment still on it.
    pub rest: &'a [u8],
}

impl<'a> Statement<'a> {
    pub fn keyword(&self) -> &[u8] {
        &self.keyword[..self.keyword.iter().position(|byte| *byte == 0).unwrap_or(12)]
    }

    pub fn words(&self) -> impl Iterator<Item = &'a [u8]> + use<'a> {
        let data = &self.rest[..memchr::memchr(b'#', self.rest).unwrap_or(self.rest.len())];
        // The last are the bytes of a no-break space.
        data.split(|byte| matches!(byte, 0..=b' ' | b'\\' | 0xa0 | 0xc2))
            .filter(|word| !word.is_empty())
    }

    /// `Material #25` is a name, but `red # the nose` ends in a comment.
    pub fn name(&self) -> &'a [u8] {
        let is_comment = |three: &[u8]| three[0] <= b' ' && three[1] == b'#' && three[2] <= b' ';
        let name = self.rest
            [..self.rest.windows(3).position(is_comment).unwrap_or(self.rest.len())]
            .trim_ascii();
        name.strip_prefix(b"\"").and_then(|name| name.strip_suffix(b"\"")).unwrap_or(name)
    }

    /// Every number, or the first word that is none.
    pub fn numbers(&self) -> Result<Vec<f32>, String> {
        let words: Vec<String> =
            self.words().map(|word| name(word).trim_matches([',', ';']).to_owned()).collect();
        // One word with commas in it is a list; in several, commas are decimal points.
        let is_list = matches!(&words[..], [only] if only.matches(',').count() > 1);
        let words = words
            .iter()
            .flat_map(|word| word.split(|letter| is_list && letter == ','))
            .filter(|word| !word.is_empty());
        words.map(|word| number(word).ok_or_else(|| word.chars().take(30).collect())).collect()
    }
}

pub(super) fn number(word: &str) -> Option<f32> {
    let plain = word
        .trim_end_matches(['f', 'F'])
        .replace(',', ".")
        .replace('−', "-")
        .replace(['D', 'd'], "e");
    plain.parse().ok().filter(|value: &f32| value.abs() < 1e15)
}

pub(super) struct Statements<'a> {
    pub left: &'a [u8],
    line: usize,
}

impl<'a> Statements<'a> {
    pub fn of(text: &'a [u8]) -> Self {
        Self { left: text, line: 0 }
    }

    /// Where the line that starts at `from` ends, and where the next begins.
    fn line_end(&mut self, from: usize) -> (usize, usize) {
        self.line += 1;
        let end = memchr::memchr2(b'\n', b'\r', &self.left[from..])
            .map_or(self.left.len(), |end| from + end);
        (end, self.left.len().min(end + if self.left[end..].starts_with(b"\r\n") { 2 } else { 1 }))
    }
}

impl<'a> Iterator for Statements<'a> {
    type Item = Statement<'a>;

    fn next(&mut self) -> Option<Statement<'a>> {
        if self.left.is_empty() {
            return None;
        }
        let (line, (mut end, mut next)) = (self.line + 1, self.line_end(0));
        // Files that were joined have a byte-order mark in the middle too.
        let start =
            self.left[..end].iter().take_while(|byte| matches!(byte, 0..=b' ' | 0xa0..)).count();
        let length =
            self.left[start..end].iter().take_while(|byte| (b'!'..0xa0).contains(*byte)).count();
        let mut keyword = [0; 12];
        keyword
            .iter_mut()
            .zip(&self.left[start..start + length])
            .for_each(|(to, from)| *to = from.to_ascii_lowercase());
        // Only numbers are continued: a name or a comment may end in the backslash of a folder.
        let mut last = 0;
        while matches!(keyword, [b'f', 0, ..] | [b'v', 0, ..] | [b'v', _, 0, ..])
            && self.left[last..end].trim_ascii_end().ends_with(b"\\")
            && !self.left[last..end].contains(&b'#')
        {
            last = next;
            (end, next) = self.line_end(next);
        }
        let rest = &self.left[start + length..end];
        self.left = &self.left[next..];
        Some(Statement { line, keyword, rest })
    }
}
