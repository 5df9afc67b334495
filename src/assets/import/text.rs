//! Lines, words and numbers, as programs and people write them.

use std::borrow::Cow;

use anyhow::{Error, Result, anyhow};
use encoding_rs::{
    BIG5, EUC_KR, Encoding, GBK, SHIFT_JIS, UTF_8, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252,
};

use crate::geometry::math::glm::DVec3;
use crate::language::text;

/// Decodes a name. One that is not UTF-8 is read as Windows-1252, which keeps different names apart.
pub(super) fn name(bytes: &[u8]) -> Cow<'_, str> {
    str::from_utf8(bytes)
        .map_or_else(|_| WINDOWS_1252.decode_without_bom_handling(bytes).0, Cow::from)
}

/// Decodes a name in each of the common code pages in which it is valid.
pub(super) fn readings(bytes: &[u8]) -> Vec<Cow<'_, str>> {
    let pages = [UTF_8, WINDOWS_1252, GBK, SHIFT_JIS, WINDOWS_1251, WINDOWS_1250, EUC_KR, BIG5];
    let read =
        |page: &'static Encoding| page.decode_without_bom_handling_and_without_replacement(bytes);
    let mut readings: Vec<_> = pages.into_iter().filter_map(read).collect();
    readings.dedup();
    readings
}

/// Makes text from a file fit for a message: one line, and not too long.
pub(super) fn shortened(words: &str) -> String {
    const MAX_LETTERS: usize = 120;
    words
        .chars()
        .take(MAX_LETTERS)
        .map(|letter| if letter.is_control() { ' ' } else { letter })
        .collect()
}

pub(super) fn at_line(line: usize, cause: Error) -> Error {
    anyhow!(text!("model-at-line", line = line, cause = cause.to_string()))
}

/// A statement, which may have been continued over several lines.
pub(super) struct Statement<'a> {
    /// The number of the statement's first line, from 1.
    pub line: usize,
    /// The keyword in lower case. It is cut short if it is longer than any known keyword.
    keyword: [u8; 12],
    /// All that follows the keyword, including any comment.
    pub rest: &'a [u8],
}

impl<'a> Statement<'a> {
    pub fn keyword(&self) -> &[u8] {
        &self.keyword[..self.keyword.iter().position(|byte| *byte == 0).unwrap_or(12)]
    }

    pub fn words(&self) -> impl Iterator<Item = &'a [u8]> + use<'a> {
        let data = &self.rest[..memchr::memchr(b'#', self.rest).unwrap_or(self.rest.len())];
        // 0xc2 and 0xa0 are the bytes of a no-break space.
        data.split(|byte| matches!(byte, 0..=b' ' | b'\\' | 0xa0 | 0xc2))
            .filter(|word| !word.is_empty())
    }

    /// Returns the statement's argument as a name. `Material #25` is a name, but `red # the nose` ends in a comment.
    pub fn name(&self) -> &'a [u8] {
        let is_comment = |three: &[u8]| three[0] <= b' ' && three[1] == b'#' && three[2] <= b' ';
        let name = self.rest
            [..self.rest.windows(3).position(is_comment).unwrap_or(self.rest.len())]
            .trim_ascii();
        name.strip_prefix(b"\"").and_then(|name| name.strip_suffix(b"\"")).unwrap_or(name)
    }

    /// Parses every word as a number. The error is the first word that is not one.
    pub fn numbers(&self) -> Result<Vec<f64>, String> {
        let plain =
            |word| str::from_utf8(word).ok()?.parse().ok().filter(|value| is_usable(*value));
        if let Some(numbers) = self.words().map(plain).collect() {
            return Ok(numbers);
        }
        let words: Vec<String> =
            self.words().map(|word| name(word).trim_matches([',', ';']).to_owned()).collect();
        // A single word with commas in it is a list. If there are several words, commas are decimal points.
        let is_list = matches!(&words[..], [only] if only.matches(',').count() > 1);
        let words = words
            .iter()
            .flat_map(|word| word.split(|letter| is_list && letter == ','))
            .filter(|word| !word.is_empty());
        words.map(|word| number(word).ok_or_else(|| word.chars().take(30).collect())).collect()
    }

    /// Returns the statement's first three numbers.
    pub fn point(&self) -> Result<DVec3> {
        let numbers = self
            .numbers()
            .map_err(|word| anyhow!(text!("model-bad-number", word = shortened(&word))))?;
        let point =
            numbers.first_chunk::<3>().ok_or_else(|| anyhow!(text!("model-short-vertex")))?;
        Ok(DVec3::from(*point))
    }
}

/// Says whether `value` is small enough that its square still fits in an `f32`.
pub(super) fn is_usable(value: f64) -> bool {
    value.abs() < 1e15
}

pub(super) fn number(word: &str) -> Option<f64> {
    let plain = word
        .trim_end_matches(['f', 'F'])
        .replace(',', ".")
        .replace('−', "-")
        .replace(['D', 'd'], "e");
    plain.parse().ok().filter(|value| is_usable(*value))
}

pub(super) struct Statements<'a> {
    pub left: &'a [u8],
    line: usize,
}

impl<'a> Statements<'a> {
    pub fn of(text: &'a [u8]) -> Self {
        Self { left: text, line: 0 }
    }

    /// Returns where the line that starts at `from` ends, and where the next begins.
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
