//! Cells, moves, and a value for each cell.

use std::fmt;
use std::ops::{Index, IndexMut};

/// The most cells along a side of a board.
pub(crate) const MAX_SIDE: usize = 12;
/// The index step from one row to the next. Rows share one column of border, so every cell has eight neighbours.
const STRIDE: u8 = MAX_SIDE as u8 + 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Move {
    North,
    East,
    South,
    West,
}

impl Move {
    pub const ALL: [Self; 4] = [Self::North, Self::East, Self::South, Self::West];

    pub fn letter(self) -> char {
        ['N', 'E', 'S', 'W'][self as usize]
    }

    pub fn from_letter(letter: char) -> Option<Self> {
        Self::ALL.into_iter().find(|towards| towards.letter() == letter)
    }

    /// Returns the move's step in cells, to the east and to the south.
    pub fn offset(self) -> [i32; 2] {
        [[0, -1], [1, 0], [0, 1], [-1, 0]][self as usize]
    }
}

/// A cell of a board, or one of the rock just outside it.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Cell(pub(super) u8);

impl Cell {
    /// Returns the cell that is `x` from the west and `y` from the north. Both must be below [`MAX_SIDE`];
    /// `Board::cell` takes any numbers.
    pub fn new(x: usize, y: usize) -> Self {
        debug_assert!(x < MAX_SIDE && y < MAX_SIDE);
        Self((y as u8 + 1) * STRIDE + x as u8 + 1)
    }

    pub fn x(self) -> usize {
        usize::from(self.0 % STRIDE).saturating_sub(1)
    }

    pub fn y(self) -> usize {
        usize::from(self.0 / STRIDE).saturating_sub(1)
    }

    pub(super) fn next(self, towards: Move) -> Self {
        let step = [STRIDE.wrapping_neg(), 1, STRIDE, u8::MAX][towards as usize];
        Self(self.0.wrapping_add(step))
    }

    /// Returns the eight cells that touch this one.
    pub(super) fn around(self) -> [Self; 8] {
        let [north, east, south, west] = Move::ALL.map(|towards| self.next(towards));
        let (left, right) = (Move::West, Move::East);
        let corners = [north.next(left), north.next(right), south.next(left), south.next(right)];
        [north, east, south, west, corners[0], corners[1], corners[2], corners[3]]
    }
}

impl fmt::Debug for Cell {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "({}, {})", self.x(), self.y())
    }
}

/// A value for each cell. It has room for every byte, so indexing needs no bounds check.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Grid<T>([T; 256]);

impl<T: Clone> Grid<T> {
    pub fn filled(value: T) -> Self {
        Self(std::array::from_fn(|_| value.clone()))
    }
}

impl<T> Index<Cell> for Grid<T> {
    type Output = T;

    fn index(&self, cell: Cell) -> &T {
        &self.0[usize::from(cell.0)]
    }
}

impl<T> IndexMut<Cell> for Grid<T> {
    fn index_mut(&mut self, cell: Cell) -> &mut T {
        &mut self.0[usize::from(cell.0)]
    }
}
