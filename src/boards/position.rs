//! All that changes in play, packed so that the solver can hash and store it as it is.

use super::grid::Cell;
use super::tile::Season;

/// The most words in a position: the header, and seven bits for each link of the longest trail in the wind.
const MAX_WORDS: usize = 33;
const CELLS_IN_WORD: u8 = 16;

/// A packed state: a header word, then a two-bit mark for each cell, which each kind reads in its own way.
/// Only the first [`Rules::words`](super::rules::Rules::words) words are ever other than zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Position {
    pub words: [u32; MAX_WORDS],
}

/// A byte of a position's header.
#[derive(Clone, Copy)]
pub(super) enum Field {
    Pilot,
    Season,
    NewestTrail,
    TrailLength,
}

impl Position {
    pub const EMPTY: Self = Self { words: [0; MAX_WORDS] };

    /// Returns how many words hold the header and the marks of every cell up to `last`.
    pub fn words_up_to(last: Cell) -> usize {
        Self::place(last).0 + 1
    }

    pub fn field(&self, field: Field) -> u8 {
        self.words[0].to_le_bytes()[field as usize]
    }

    pub fn set_field(&mut self, field: Field, value: u8) {
        let shift = 8 * field as u32;
        self.words[0] = self.words[0] & !(0xff << shift) | u32::from(value) << shift;
    }

    pub fn pilot(&self) -> Cell {
        Cell(self.field(Field::Pilot))
    }

    pub fn set_pilot(&mut self, cell: Cell) {
        self.set_field(Field::Pilot, cell.0);
    }

    pub fn season(&self) -> Season {
        Season::ALL[usize::from(self.field(Field::Season) % 4)]
    }

    pub fn mark(&self, cell: Cell) -> u32 {
        let (word, shift) = Self::place(cell);
        self.words[word] >> shift & 3
    }

    pub fn set_mark(&mut self, cell: Cell, mark: u32) {
        let (word, shift) = Self::place(cell);
        self.words[word] = self.words[word] & !(3 << shift) | mark << shift;
    }

    fn place(cell: Cell) -> (usize, u8) {
        (1 + usize::from(cell.0 / CELLS_IN_WORD), cell.0 % CELLS_IN_WORD * 2)
    }
}
