//! The rows of a board, and its lamps.

use super::keys::Letters;
use crate::assets::typed_toml::{Mistake, is_space, mistake};
use crate::boards::grid::{Cell, MAX_SIDE};
use crate::boards::kinds::Kind;
use crate::boards::layout::Layout;
use crate::boards::tile::Mix;
use crate::language::text;

fn without_spaces(letters: &[(usize, char)]) -> Vec<(usize, char)> {
    letters.iter().copied().filter(|(_, letter)| !is_space(*letter)).collect()
}

fn spaced(symbols: &str) -> String {
    symbols.chars().map(String::from).collect::<Vec<_>>().join(" ")
}

fn symbol(kind: Kind, (at, letter): (usize, char)) -> Result<u8, Mistake> {
    let letter = if letter == 'x' { 'X' } else { letter };
    let symbols: String =
        kind.descriptor().all_symbols().map(|(symbol, _)| char::from(symbol)).collect();
    let cure = match symbols.chars().find(|known| known.eq_ignore_ascii_case(&letter)) {
        _ if symbols.contains(letter) => return Ok(letter as u8),
        Some(known) => text!("cell-case", letter = known.to_string()),
        None => text!("cell-choices", choices = spaced(&symbols)),
    };
    mistake(at, text!("cell-unknown", letter = letter.to_string(), kind = kind.name(), cure = cure))
}

pub(super) fn layout(kind: Kind, board: &Letters) -> Result<Layout, Mistake> {
    let rows = board.letters.split(|(_, letter)| *letter == '\n').map(without_spaces);
    let rows: Vec<_> = rows.filter(|row| !row.is_empty()).collect();
    // The commonest width is the one meant, so that the message points at the odd row.
    let widths = || rows.iter().take(MAX_SIDE).map(Vec::len);
    let width = widths().rev().max_by_key(|width| widths().filter(|other| other == width).count());
    let Some(width) = width else {
        return mistake(board.at, text!("rows-none"));
    };
    let mut layout = Layout::blank(kind, width.min(MAX_SIDE), rows.len().min(MAX_SIDE));
    for (y, row) in rows.iter().enumerate() {
        if y == MAX_SIDE {
            return mistake(row[0].0, text!("rows-too-many", count = rows.len(), most = MAX_SIDE));
        }
        for (x, &(at, letter)) in row.iter().enumerate() {
            let symbol = symbol(kind, (at, letter))?;
            if x == MAX_SIDE {
                return mistake(at, text!("row-too-long", count = row.len(), most = MAX_SIDE));
            }
            if b"@X".contains(&symbol) && layout.find(symbol).is_some() {
                return mistake(at, text!("cell-twice", letter = letter.to_string()));
            }
            layout.symbols[Cell::new(x, y)] = symbol;
        }
        if row.len() != width && width <= MAX_SIDE {
            let at = row.get(width).map_or(row[row.len() - 1].0 + 1, |(at, _)| *at);
            return mistake(at, text!("row-uneven", count = row.len(), other = width));
        }
    }
    for (symbol, message) in [(b'@', "no-start"), (b'X', "no-goal")] {
        if layout.find(symbol).is_none() {
            return mistake(rows[0][0].0, text!(message));
        }
    }
    Ok(layout)
}

/// Fills `lamps` from the letters that were `typed`. `line` is "row" or "column", and there is a slot for each.
pub(super) fn lamps(line: &str, typed: &Letters, lamps: &mut [Option<Mix>]) -> Result<(), Mistake> {
    let letters = without_spaces(&typed.letters);
    for (lamp, (at, letter)) in lamps.iter_mut().zip(&letters) {
        *lamp = Mix::from_letter(letter.to_ascii_uppercase());
        if lamp.is_none() && *letter != '.' {
            let (letter, choices) = (letter.to_string(), spaced(Mix::LETTERS));
            return mistake(*at, text!("lamp-unknown", letter = letter, choices = choices));
        }
    }
    if letters.len() != lamps.len() {
        let at = letters.get(lamps.len()).map_or(typed.at, |(at, _)| *at);
        let (count, wanted) = (letters.len(), lamps.len());
        return mistake(at, text!("lamp-count", line = line, count = count, wanted = wanted));
    }
    Ok(())
}
