//! All that changes in play, packed so that the solver can hash and store it as it is.

use super::grid::Cell;
use super::tile::Season;

/// The most words in a position: the header, and seven bits for each link of the longest trail in the wind.
const MAX_WORDS: usize = 33;

/// A packed state: a header word, then a mark for each cell, which each kind reads in its own way.
/// Only the first [`Rules::words`](super::rules::Rules::words) words are ever other than zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Position {
    pub words: [u32; MAX_WORDS],
    /// The width of each mark, which is 2 or 4.
    mark_bits: u8,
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
    pub fn empty(mark_bits: u8) -> Self {
        Self { words: [0; MAX_WORDS], mark_bits }
    }

    /// Returns how many words hold the header and the marks of every cell up to `last`.
    pub fn words_up_to(&self, last: Cell) -> usize {
        self.place(last).0 + 1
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
        let (word, shift) = self.place(cell);
        self.words[word] >> shift & self.mark_mask()
    }

    pub fn set_mark(&mut self, cell: Cell, mark: u32) {
        let (word, shift) = self.place(cell);
        self.words[word] = self.words[word] & !(self.mark_mask() << shift) | mark << shift;
    }

    fn mark_mask(&self) -> u32 {
        (1 << self.mark_bits) - 1
    }

    /// Returns the word that holds a cell's mark, and the mark's lowest bit in it.
    fn place(&self, cell: Cell) -> (usize, usize) {
        let bit = usize::from(cell.0) * usize::from(self.mark_bits);
        (1 + bit / 32, bit % 32)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::boards::grid::MAX_SIDE;

    #[test]
    fn each_cell_of_the_largest_board_keeps_its_own_mark_at_either_width() {
        let cells = || (0..MAX_SIDE * MAX_SIDE).map(|at| Cell::new(at % MAX_SIDE, at / MAX_SIDE));
        for bits in [2, 4] {
            let mark = |cell: Cell| u32::from(cell.0) * 7 % (1 << bits);
            let mut position = Position::empty(bits);
            cells().for_each(|cell| position.set_mark(cell, (1 << bits) - 1));
            cells().for_each(|cell| position.set_mark(cell, mark(cell)));
            assert!(cells().all(|cell| position.mark(cell) == mark(cell)));
            let used = position.words_up_to(cells().next_back().unwrap());
            assert!(position.words[0] == 0 && position.words[used..].iter().all(|word| *word == 0));
        }
    }
}
