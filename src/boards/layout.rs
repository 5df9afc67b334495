//! What a board's file says, and writing that file.

use std::fmt::{self, Write};

use super::grid::{Cell, Grid, MAX_SIDE};
use super::kinds::Kind;
use super::tile::{Mix, Piece, Season, Tile};
use crate::assets::text::printable;

/// A row counted from the north, or a column counted from the west.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Line {
    Row(usize),
    Column(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Lamp {
    pub line: Line,
    pub wanted: Mix,
}

/// A legal board: one `@`, one `X`, and only the symbols and keys of its kind.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Layout {
    pub kind: Kind,
    pub name: Option<String>,
    pub author: Option<String>,
    pub width: usize,
    pub height: usize,
    /// The symbol on each cell, with `#` outside the board.
    pub symbols: Grid<u8>,
    pub wind: Option<u32>,
    pub season: Option<Season>,
    pub rows: [Option<Mix>; MAX_SIDE],
    pub columns: [Option<Mix>; MAX_SIDE],
}

impl Layout {
    /// Returns a layout that is all rock, to be filled in.
    pub fn blank(kind: Kind, width: usize, height: usize) -> Self {
        Self {
            kind,
            name: None,
            author: None,
            width,
            height,
            symbols: Grid::filled(b'#'),
            wind: None,
            season: None,
            rows: [None; MAX_SIDE],
            columns: [None; MAX_SIDE],
        }
    }

    pub fn nameless(&self) -> Self {
        Self { name: None, author: None, ..self.clone() }
    }

    /// Returns every cell, in reading order.
    pub fn cells(&self) -> impl Iterator<Item = Cell> + use<> {
        let width = self.width;
        (0..self.height).flat_map(move |y| (0..width).map(move |x| Cell::new(x, y)))
    }

    pub fn cells_of(&self, line: Line) -> impl Iterator<Item = Cell> + use<> {
        let length = if matches!(line, Line::Row(_)) { self.width } else { self.height };
        (0..length).map(move |along| match line {
            Line::Row(y) => Cell::new(along, y),
            Line::Column(x) => Cell::new(x, along),
        })
    }

    pub fn find(&self, symbol: u8) -> Option<Cell> {
        self.cells().find(|cell| self.symbols[*cell] == symbol)
    }

    /// Counts the `groups` of symbols of which at least one is on the board.
    pub fn count_present(&self, groups: &[&[u8]]) -> usize {
        groups
            .iter()
            .filter(|group| group.iter().any(|symbol| self.find(*symbol).is_some()))
            .count()
    }

    pub fn tiles(&self) -> Grid<Tile> {
        let mut tiles = Grid::filled(Tile::Rock);
        self.cells().for_each(|cell| tiles[cell] = self.kind.descriptor().tile(self.symbols[cell]));
        tiles
    }

    pub fn pieces(&self) -> impl Iterator<Item = Piece> {
        self.cells().filter_map(|cell| {
            Some(Piece { kind: self.kind.descriptor().piece(self.symbols[cell])?, cell })
        })
    }

    /// Returns the rows' lamps, and then the columns'.
    pub fn lamps(&self) -> impl Iterator<Item = Lamp> {
        let lines = (0..self.height).map(Line::Row).chain((0..self.width).map(Line::Column));
        lines.filter_map(|line| {
            let wanted = match line {
                Line::Row(y) => self.rows[y],
                Line::Column(x) => self.columns[x],
            };
            Some(Lamp { line, wanted: wanted? })
        })
    }

    pub fn set_lamp(&mut self, line: Line, wanted: Option<Mix>) {
        match line {
            Line::Row(y) => self.rows[y] = wanted,
            Line::Column(x) => self.columns[x] = wanted,
        }
    }
}

impl fmt::Display for Layout {
    fn fmt(&self, file: &mut fmt::Formatter) -> fmt::Result {
        writeln!(file, "kind = \"{}\"", self.kind.name())?;
        for (key, words) in [("name", &self.name), ("author", &self.author)] {
            let Some(words) = words else { continue };
            let words = printable(&words.replace('\\', r"\\").replace('"', "\\\""));
            writeln!(file, "{key} = \"{words}\"")?;
        }
        if let Some(wind) = self.wind {
            writeln!(file, "wind = {wind}")?;
        }
        if let Some(season) = self.season {
            writeln!(file, "season = \"{}\"", season.name())?;
        }
        let lamps = [("rows", &self.rows[..self.height]), ("columns", &self.columns[..self.width])];
        for (key, lamps) in lamps.iter().filter(|(_, lamps)| lamps.iter().any(Option::is_some)) {
            let letters: String = lamps.iter().map(|lamp| lamp.map_or('.', Mix::letter)).collect();
            writeln!(file, "{key} = \"{letters}\"")?;
        }
        writeln!(file, "board = '''")?;
        for y in 0..self.height {
            let mut row = self.cells_of(Line::Row(y));
            row.try_for_each(|cell| file.write_char(self.symbols[cell].into()))?;
            writeln!(file)?;
        }
        writeln!(file, "'''")
    }
}
