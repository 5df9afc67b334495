//! Sand: the pilot leaves a trail that cannot be crossed, and pillars count the trail round them.

use super::{Outcome, Rules};
use crate::boards::grid::{Cell, Grid, Move};
use crate::boards::layout::Layout;
use crate::boards::position::Position;
use crate::boards::tile::Tile;

const TRAIL: u32 = 1;

pub(in crate::boards) struct Sand {
    pub tiles: Grid<Tile>,
    /// Each pillar's cell, and the number of trail cells that it wants round it.
    pillars: Vec<(Cell, u8)>,
}

pub(in crate::boards) fn trail_round(pillar: Cell, has_trail: impl Fn(Cell) -> bool) -> u8 {
    pillar.around().into_iter().map(|cell| u8::from(has_trail(cell))).sum()
}

impl Sand {
    pub fn new(layout: &Layout) -> Self {
        let tiles = layout.tiles();
        let pillar = |cell| match tiles[cell] {
            Tile::Pillar(marks) => Some((cell, marks)),
            _ => None,
        };
        Self { pillars: layout.cells().filter_map(pillar).collect(), tiles }
    }

    pub fn all_glow(&self, has_trail: impl Fn(Cell) -> bool) -> bool {
        self.pillars.iter().all(|(pillar, marks)| trail_round(*pillar, &has_trail) == *marks)
    }
}

impl Rules for Sand {
    fn begin(&self, position: &mut Position) {
        position.set_mark(position.pilot(), TRAIL);
    }

    fn step(&self, position: &mut Position, towards: Move) -> Outcome {
        let to = position.pilot().next(towards);
        match self.tiles[to] {
            Tile::Ground if position.mark(to) != TRAIL => position.set_mark(to, TRAIL),
            Tile::Paving | Tile::Goal => {}
            _ => return Outcome::Refused,
        }
        position.set_pilot(to);
        Outcome::Walked
    }

    fn is_condition_met(&self, position: &Position) -> bool {
        self.all_glow(|cell| position.mark(cell) == TRAIL)
    }
}
