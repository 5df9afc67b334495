//! A code: a board as one line of plain characters. Players keep codes, so their meaning must never change.
//! docs/formats.md gives the format.

use std::sync::LazyLock;

use anyhow::{Context, Result, anyhow, ensure};
use data_encoding::{Encoding, Specification};

use super::board::Board;
use super::grid::MAX_SIDE;
use super::kinds::Kind;
use super::layout::Layout;
use super::tile::{Mix, Season};
use crate::language::text;

/// A code begins with these letters, the digit of its version, and a hyphen.
const TAG: &[u8] = b"RI";
const VERSION: u8 = b'1';
/// The most text that is searched for a code, and the most characters of a code itself.
const MAX_TEXT_BYTES: usize = 64 << 10;
const MAX_DIGITS: usize = 1024;
/// The symbols of each kind, in the order of their numbers in a code.
const SYMBOLS: [&[u8]; 4] =
    [b".#@X_012345678", b".#@X1234~p=uL", br".#@X/\o*^>v<&", b".#@Xryb_RYBOGPK"];

/// Crockford's base 32, which has no two digits that look alike, and reads them in either case.
static DIGITS: LazyLock<Encoding> = LazyLock::new(|| {
    let mut digits = Specification::new();
    digits.symbols.push_str("0123456789ABCDEFGHJKMNPQRSTVWXYZ");
    digits.translate.from.push_str("abcdefghjkmnpqrstvwxyzOoIiLl");
    digits.translate.to.push_str("ABCDEFGHJKMNPQRSTVWXYZ001111");
    digits.encoding().expect("the digits are distinct")
});

fn pack(layout: &Layout, words: [Option<String>; 2]) -> Vec<u8> {
    let number =
        |cell| SYMBOLS[layout.kind as usize].iter().position(|own| *own == layout.symbols[cell]);
    let mut halves = vec![layout.kind as u8, layout.width as u8, layout.height as u8];
    halves.extend(layout.cells().filter_map(number).map(|number| number as u8));
    // No board has 255 cells, so any stronger wind means the same.
    let wind = layout.wind.map_or(0, |wind| wind.min(255) as u8);
    match layout.kind {
        Kind::Sand => halves.extend([wind >> 4, wind & 15]),
        Kind::Seasons => halves.extend(layout.season.map(|season| season as u8)),
        Kind::Fire => {}
        Kind::Glass => {
            let lamps = layout.rows[..layout.height].iter().chain(&layout.columns[..layout.width]);
            halves.extend(lamps.map(|lamp| lamp.map_or(0, |mix| mix.bits() + 1)));
        }
    }
    let mut bytes: Vec<u8> =
        halves.chunks(2).map(|pair| pair[0] << 4 | pair.get(1).unwrap_or(&0)).collect();
    let [name, author] = words.map(Option::unwrap_or_default);
    bytes.extend(format!("{name}\n{author}").trim_end().bytes());
    bytes.extend(crc32fast::hash(&bytes).to_be_bytes());
    bytes
}

fn unpack(bytes: &[u8]) -> Option<Layout> {
    let mut halves = bytes.iter().flat_map(|byte| [byte >> 4, byte & 15]).map(usize::from);
    let mut count = 0usize;
    let mut next = || halves.next().inspect(|_| count += 1);
    let kind = *Kind::ALL.get(next()?)?;
    let [width, height] =
        [next(), next()].map(|side| side.filter(|side| (1..=MAX_SIDE).contains(side)));
    let mut layout = Layout::blank(kind, width?, height?);
    for cell in layout.cells() {
        layout.symbols[cell] = *SYMBOLS[kind as usize].get(next()?)?;
    }
    match kind {
        Kind::Sand => layout.wind = Some((next()? << 4 | next()?) as u32).filter(|wind| *wind > 0),
        Kind::Seasons => layout.season = Some(*Season::ALL.get(next()?)?),
        Kind::Fire => {}
        Kind::Glass => {
            for lamp in
                layout.rows[..layout.height].iter_mut().chain(&mut layout.columns[..layout.width])
            {
                *lamp = next()
                    .filter(|number| *number <= 8)?
                    .checked_sub(1)
                    .map(|bits| Mix::from_bits(bits as u8));
            }
        }
    }
    let mut words = str::from_utf8(&bytes[count.div_ceil(2)..]).ok()?.splitn(2, '\n');
    [layout.name, layout.author] =
        [words.next(), words.next()].map(|own| own.filter(|own| !own.is_empty()).map(String::from));
    let is_single =
        |symbol: &u8| layout.cells().filter(|cell| layout.symbols[*cell] == *symbol).count() == 1;
    b"@X".iter().all(is_single).then_some(layout)
}

/// Returns the bytes that `digits` stand for, if their check is right.
fn checked(digits: &[u8]) -> Option<Vec<u8>> {
    let bytes = DIGITS.decode(digits).ok()?;
    let (content, check) = bytes.split_last_chunk()?;
    (crc32fast::hash(content) == u32::from_be_bytes(*check)).then(|| content.into())
}

/// Returns the version of the first code in `text`, and all that follows its hyphen.
fn find(text: &str) -> Option<(u8, &[u8])> {
    let is_start = |head: &[u8]| {
        head[..2].eq_ignore_ascii_case(TAG) && head[2].is_ascii_digit() && head[3] == b'-'
    };
    let at = text.as_bytes().windows(4).position(is_start)?;
    Some((text.as_bytes()[at + 2], &text.as_bytes()[at + 4..]))
}

pub(super) fn holds_code(text: &str) -> bool {
    find(text).is_some()
}

impl Board {
    pub fn code(&self) -> String {
        format!("RI1-{}", DIGITS.encode(&pack(&self.layout, [self.title(), self.credit()])))
    }

    /// Returns the code of the puzzle alone, with no name or author.
    pub fn puzzle_code(&self) -> String {
        format!("RI1-{}", DIGITS.encode(&pack(&self.layout, [None, None])))
    }

    /// Reads the first code in `text`, which may be a whole message, and may have been broken into lines.
    pub fn from_code(text: &str) -> Result<Self> {
        ensure!(text.len() <= MAX_TEXT_BYTES, text!("code-too-long", size = MAX_TEXT_BYTES >> 10));
        let (version, rest) = find(text).with_context(|| text!("code-none"))?;
        ensure!(version <= VERSION, text!("code-newer"));
        // Only the check tells where a code ends and the next word begins.
        let mut digits = Vec::new();
        let words =
            rest.split(|byte| !byte.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
        let tries = words.map_while(|word| {
            digits.extend(word);
            (digits.len() <= MAX_DIGITS).then(|| checked(&digits))
        });
        let bytes = tries.flatten().next().with_context(|| text!("code-mistyped"))?;
        unpack(&bytes).map(Self::new).ok_or_else(|| anyhow!(text!("code-no-board")))
    }
}
