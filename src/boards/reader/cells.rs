//! The rows of a board, and its lamps.

use super::keys::Letters;
use super::source::{Mistake, is_space, mistake};
use crate::boards::grid::{Cell, MAX_SIDE};
use crate::boards::layout::Layout;
use crate::boards::tile::{Kind, Mix};

fn without_spaces(letters: &[(usize, char)]) -> Vec<(usize, char)> {
    letters.iter().copied().filter(|(_, letter)| !is_space(*letter)).collect()
}

fn spaced(symbols: &str) -> String {
    symbols.chars().map(String::from).collect::<Vec<_>>().join(" ")
}

fn symbol(kind: Kind, (at, letter): (usize, char)) -> Result<u8, Mistake> {
    let letter = if letter == 'x' { 'X' } else { letter };
    let symbols = kind.symbols();
    let cure = match symbols.chars().find(|known| known.eq_ignore_ascii_case(&letter)) {
        Some(known) if known == letter => return Ok(known as u8),
        Some(known) => format!("cells keep their case, so write `{known}`"),
        None => format!("use one of {}", spaced(symbols)),
    };
    mistake(at, format!("`{letter}` is not a cell of a {} board; {cure}", kind.name()))
}

pub(super) fn layout(kind: Kind, board: &Letters) -> Result<Layout, Mistake> {
    let rows = board.letters.split(|(_, letter)| *letter == '\n').map(without_spaces);
    let rows: Vec<_> = rows.filter(|row| !row.is_empty()).collect();
    // The commonest width is the one meant, so that the message points at the odd row.
    let widths = || rows.iter().take(MAX_SIDE).map(Vec::len);
    let width = widths().rev().max_by_key(|width| widths().filter(|other| other == width).count());
    let Some(width) = width else {
        return mistake(board.at, "the board has no rows; draw one, with an @ and an X");
    };
    let mut layout = Layout::blank(kind, width.min(MAX_SIDE), rows.len().min(MAX_SIDE));
    for (y, row) in rows.iter().enumerate() {
        if y == MAX_SIDE {
            let problem = format!("the board has {} rows", rows.len());
            return mistake(row[0].0, format!("{problem}; use at most {MAX_SIDE}"));
        }
        let problem = format!("this row has {} cells", row.len());
        for (x, &(at, letter)) in row.iter().enumerate() {
            let symbol = symbol(kind, (at, letter))?;
            if x == MAX_SIDE {
                return mistake(at, format!("{problem}; use at most {MAX_SIDE}"));
            }
            if b"@X".contains(&symbol) && layout.find(symbol).is_some() {
                return mistake(at, format!("this is a second `{letter}`; keep only one"));
            }
            layout.symbols[Cell::new(x, y)] = symbol;
        }
        if row.len() != width && width <= MAX_SIDE {
            let at = row.get(width).map_or(row[row.len() - 1].0 + 1, |(at, _)| *at);
            let cure = "make all rows as long, with # for rock";
            return mistake(at, format!("{problem}, but another has {width}; {cure}"));
        }
    }
    for (symbol, place) in [('@', "where the pilot starts"), ('X', "on the goal")] {
        if layout.find(symbol as u8).is_none() {
            return mistake(rows[0][0].0, format!("the board has no `{symbol}`; put one {place}"));
        }
    }
    Ok(layout)
}

/// Fills `lamps`, which has a place for each row or each column, as `line` says.
pub(super) fn lamps(line: &str, typed: &Letters, lamps: &mut [Option<Mix>]) -> Result<(), Mistake> {
    let letters = without_spaces(&typed.letters);
    for (lamp, (at, letter)) in lamps.iter_mut().zip(&letters) {
        *lamp = Mix::from_letter(letter.to_ascii_uppercase());
        if lamp.is_none() && *letter != '.' {
            let cure = format!("use one of {}, or . for no lamp", spaced(Mix::LETTERS));
            return mistake(*at, format!("`{letter}` is not a lamp; {cure}"));
        }
    }
    if letters.len() != lamps.len() {
        let at = letters.get(lamps.len()).map_or(typed.at, |(at, _)| *at);
        let problem =
            format!("`{line}s` has {} letters for {} {line}s", letters.len(), lamps.len());
        return mistake(at, format!("{problem}; give one for each {line}, with . for no lamp"));
    }
    Ok(())
}
