//! What a board is made of.

use serde::{Deserialize, Serialize};

use super::grid::{Cell, Move};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Season {
    Spring,
    Summer,
    Autumn,
    Winter,
}

impl Season {
    pub const ALL: [Self; 4] = [Self::Spring, Self::Summer, Self::Autumn, Self::Winter];

    pub fn name(self) -> &'static str {
        ["spring", "summer", "autumn", "winter"][self as usize]
    }
}

/// The part of a cell that never moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Tile {
    /// Open ground, which on a sand board is sand.
    Ground,
    Rock,
    Goal,
    Paving,
    /// A pillar, with the number of trail cells that it wants round it.
    Pillar(u8),
    Stone(Season),
    Water,
    LilyPads,
    Ford,
    Hollow,
    Turntable,
    Brazier,
    Launcher(Move),
    Carpet,
    /// The cell of a thicket, which is open ground once that has burnt.
    Thicket,
    Gate(Mix),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Slant {
    /// `/`, from the south-west to the north-east.
    Slash,
    /// `\`, from the north-west to the south-east.
    Backslash,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Colour {
    Red,
    Yellow,
    Blue,
}

impl Colour {
    pub const ALL: [Self; 3] = [Self::Red, Self::Yellow, Self::Blue];
}

/// A set of colours. The default is the empty one: no glass. Files hold its letter.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(try_from = "char", into = "char")]
pub(crate) struct Mix(u8);

impl TryFrom<char> for Mix {
    type Error = String;

    fn try_from(letter: char) -> Result<Self, String> {
        Self::from_letter(letter).ok_or_else(|| format!("a colour is one of {}", Self::LETTERS))
    }
}

impl From<Mix> for char {
    fn from(mix: Mix) -> Self {
        mix.letter()
    }
}

impl Mix {
    /// A lamp's letter for each set of colours, indexed by the set's bits.
    pub(super) const LETTERS: &str = "-RYOBPGK";

    pub(super) fn from_letter(letter: char) -> Option<Self> {
        Self::LETTERS.find(letter).map(|bits| Self(bits as u8))
    }

    pub const fn from_bits(bits: u8) -> Self {
        Self(bits % 8)
    }

    pub fn letter(self) -> char {
        Self::LETTERS.as_bytes()[usize::from(self.0)].into()
    }

    pub fn has(self, colour: Colour) -> bool {
        self.with(colour) == self
    }

    pub fn with(self, colour: Colour) -> Self {
        Self(self.0 | 1 << colour as u8)
    }

    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Adds the colours of `other` that are absent, and takes out those that are present.
    pub fn toggled(self, other: Self) -> Self {
        Self(self.0 ^ other.0)
    }

    /// Returns a bit for each of [`Colour::ALL`].
    pub fn bits(self) -> u8 {
        self.0
    }
}

/// Something that the pilot can move.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Piece {
    pub kind: PieceKind,
    pub cell: Cell,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum PieceKind {
    Log,
    /// A log that has settled in water. It never moves again, and another log may lie on it.
    SettledLog,
    Tumbler(Slant),
    Block(Colour),
}

impl PieceKind {
    /// Returns the mark that stands for this piece in a position.
    pub(super) const fn mark(self) -> u32 {
        match self {
            Self::Log => 1,
            Self::SettledLog => 2,
            Self::Tumbler(slant) => slant as u32 + 1,
            Self::Block(colour) => colour as u32 + 1,
        }
    }
}
