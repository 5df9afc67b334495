//! Seasons: stones change what the water and the hollows are, and logs bridge the water.

use super::{Outcome, Rules};
use crate::boards::grid::{Cell, Grid, Move};
use crate::boards::layout::Layout;
use crate::boards::position::{Field, Position};
use crate::boards::tile::{PieceKind, Season, Tile};

// These marks are separate bits, since a cell may hold both a log and a settled log.
const LOG: u32 = PieceKind::Log.mark();
const SETTLED: u32 = PieceKind::SettledLog.mark();

/// What a cell is like to walk on in the present season.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Surface {
    Ground,
    Water,
    Ice,
    /// Rock, or a hollow that no leaves fill.
    Solid,
}

pub(in crate::boards) fn surface(tile: Tile, position: &Position, cell: Cell) -> Surface {
    match (tile, position.season()) {
        (Tile::Hollow, Season::Autumn) => Surface::Ground,
        (Tile::Rock | Tile::Hollow, _) => Surface::Solid,
        _ if !is_pond(tile) || position.mark(cell) & SETTLED != 0 => Surface::Ground,
        (_, Season::Winter) => Surface::Ice,
        (Tile::LilyPads, Season::Spring) | (Tile::Ford, Season::Summer) => Surface::Ground,
        _ => Surface::Water,
    }
}

pub(in crate::boards) fn has_log(position: &Position, cell: Cell) -> bool {
    position.mark(cell) & LOG != 0
}

fn is_pond(tile: Tile) -> bool {
    matches!(tile, Tile::Water | Tile::LilyPads | Tile::Ford)
}

pub(in crate::boards) struct Seasons {
    tiles: Grid<Tile>,
    pond: Vec<Cell>,
}

impl Seasons {
    pub fn new(layout: &Layout) -> Self {
        let tiles = layout.tiles();
        Self { pond: layout.cells().filter(|cell| is_pond(tiles[*cell])).collect(), tiles }
    }

    fn surface(&self, position: &Position, cell: Cell) -> Surface {
        surface(self.tiles[cell], position, cell)
    }

    /// Returns where something stops that moves one cell and then slides on ice, or `None` if it cannot move.
    fn travel(
        &self,
        position: &Position,
        from: Cell,
        towards: Move,
        may_enter: impl Fn(Cell) -> bool,
    ) -> Option<Cell> {
        let onward = |cell: Cell| {
            Some(cell.next(towards)).filter(|next| may_enter(*next) && !has_log(position, *next))
        };
        let mut cell = onward(from)?;
        while self.surface(position, cell) == Surface::Ice
            && let Some(next) = onward(cell)
        {
            cell = next;
        }
        Some(cell)
    }

    fn settle(&self, position: &mut Position, cell: Cell) {
        if has_log(position, cell) && self.surface(position, cell) == Surface::Water {
            position.set_mark(cell, SETTLED);
        }
    }

    fn kick(&self, position: &mut Position, log: Cell, towards: Move) -> Outcome {
        let may_enter = |cell| self.tiles[cell] == Tile::Ground || is_pond(self.tiles[cell]);
        let Some(to) = self.travel(position, log, towards, may_enter) else {
            return Outcome::Refused;
        };
        position.set_mark(log, position.mark(log) & !LOG);
        position.set_mark(to, position.mark(to) | LOG);
        self.settle(position, to);
        Outcome::MovedPiece(to)
    }
}

impl Rules for Seasons {
    fn step(&self, position: &mut Position, towards: Move) -> Outcome {
        let ahead = position.pilot().next(towards);
        if has_log(position, ahead) {
            return self.kick(position, ahead, towards);
        }
        let may_enter =
            |cell| matches!(self.surface(position, cell), Surface::Ground | Surface::Ice);
        let Some(to) = self.travel(position, position.pilot(), towards, may_enter) else {
            return Outcome::Refused;
        };
        position.set_pilot(to);
        if let Tile::Stone(season) = self.tiles[to]
            && season != position.season()
        {
            position.set_field(Field::Season, season as u8);
            self.pond.iter().for_each(|cell| self.settle(position, *cell));
        }
        Outcome::Walked
    }

    fn is_condition_met(&self, _: &Position) -> bool {
        true
    }
}
