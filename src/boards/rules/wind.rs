//! Sand in the wind, where the order of the trail matters too.
//!
//! A byte for each cell of trail would take the solver past 1 GB. So a position has the newest cell
//! in its header, and in place of marks a string of links, each of which picks the next older cell
//! from the few that the pilot can have come from.

use super::sand::Sand;
use super::{Outcome, Rules};
use crate::boards::grid::{Cell, Grid, Move};
use crate::boards::layout::Layout;
use crate::boards::position::{Field, Position};
use crate::boards::tile::Tile;

pub(in crate::boards) struct WindySand {
    sand: Sand,
    wind: u8,
    /// For each cell of sand, the sand next to it or across paving from it, sorted.
    linked: Grid<Vec<Cell>>,
    link_bits: Grid<u32>,
    words: usize,
}

fn sand_linked_to(start: Cell, tiles: &Grid<Tile>) -> Vec<Cell> {
    let (mut sand, mut open, mut is_seen) = (Vec::new(), vec![start], Grid::filled(false));
    is_seen[start] = true;
    while let Some(from) = open.pop() {
        for to in Move::ALL.map(|towards| from.next(towards)) {
            match tiles[to] {
                _ if is_seen[to] => {}
                Tile::Ground => sand.push(to),
                Tile::Paving | Tile::Goal => open.push(to),
                _ => {}
            }
            is_seen[to] = true;
        }
    }
    sand.sort();
    sand
}

impl WindySand {
    pub fn new(layout: &Layout, sand: Sand, wind: u8) -> Self {
        let (mut linked, mut link_bits) = (Grid::filled(Vec::new()), Grid::filled(0));
        for cell in layout.cells().filter(|cell| sand.tiles[*cell] == Tile::Ground) {
            linked[cell] = sand_linked_to(cell, &sand.tiles);
            link_bits[cell] = linked[cell].len().next_power_of_two().ilog2();
        }
        let mut widths: Vec<u32> = layout.cells().map(|cell| link_bits[cell]).collect();
        widths.sort_unstable();
        let most_bits: u32 = widths.iter().rev().take(usize::from(wind - 1)).sum();
        Self { sand, wind, linked, link_bits, words: 1 + most_bits.div_ceil(u32::BITS) as usize }
    }

    /// Returns the trail's cells, newest first, each with the number of bits taken by the links that lead to it.
    fn trail(&self, position: &Position) -> impl Iterator<Item = (Cell, u32)> {
        let (mut cell, mut bits) = (Cell(position.field(Field::NewestTrail)), 0);
        (0..position.field(Field::TrailLength)).map(move |age| {
            if age > 0 {
                let word = 1 + (bits / u32::BITS) as usize;
                let above = position.words.get(word + 1).copied().unwrap_or(0);
                let both = u64::from(position.words[word]) | u64::from(above) << u32::BITS;
                let link = both >> (bits % u32::BITS) & ((1 << self.link_bits[cell]) - 1);
                bits += self.link_bits[cell];
                cell = self.linked[cell][link as usize];
            }
            (cell, bits)
        })
    }

    /// Lays trail on `cell`, and fills in the oldest if need be. Returns false if `cell` holds trail already.
    fn lay_trail(&self, position: &mut Position, cell: Cell) -> bool {
        let (mut kept_cells, mut kept_bits) = (0, 0);
        for (older, bits) in self.trail(position) {
            if older == cell {
                return false;
            }
            if kept_cells < self.wind - 1 {
                (kept_cells, kept_bits) = (kept_cells + 1, bits);
            }
        }
        let newest = Cell(position.field(Field::NewestTrail));
        let mut carry = self.linked[cell].partition_point(|other| *other < newest) as u64;
        for word in &mut position.words[1..self.words] {
            let bits = kept_bits.min(u32::BITS);
            kept_bits -= bits;
            carry |= (u64::from(*word) & ((1 << bits) - 1)) << self.link_bits[cell];
            (*word, carry) = (carry as u32, carry >> u32::BITS);
        }
        position.set_field(Field::NewestTrail, cell.0);
        position.set_field(Field::TrailLength, kept_cells + 1);
        true
    }
}

impl Rules for WindySand {
    fn begin(&self, position: &mut Position) {
        position.set_field(Field::NewestTrail, position.pilot().0);
        position.set_field(Field::TrailLength, 1);
    }

    fn step(&self, position: &mut Position, towards: Move) -> Outcome {
        let to = position.pilot().next(towards);
        match self.sand.tiles[to] {
            Tile::Ground if self.lay_trail(position, to) => {}
            Tile::Paving | Tile::Goal => {}
            _ => return Outcome::Refused,
        }
        position.set_pilot(to);
        Outcome::Walked
    }

    fn is_condition_met(&self, position: &Position) -> bool {
        let mut has_trail = Grid::filled(false);
        self.trail(position).for_each(|(cell, _)| has_trail[cell] = true);
        self.sand.all_glow(|cell| has_trail[cell])
    }

    fn words(&self, _: &Layout) -> usize {
        self.words
    }
}
