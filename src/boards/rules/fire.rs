//! Fire: the pilot pushes mirrors until the fireballs pass every brazier. A shot also burns thickets away.

use super::{Outcome, Rules};
use crate::boards::grid::{Cell, Grid, Move};
use crate::boards::layout::Layout;
use crate::boards::position::Position;
use crate::boards::tile::{PieceKind, Slant, Tile};

const SLASH: u32 = PieceKind::Tumbler(Slant::Slash).mark();
const BACKSLASH: u32 = PieceKind::Tumbler(Slant::Backslash).mark();

/// The mark of a thicket that has not burnt.
const THICKET: u32 = 3;

pub(in crate::boards) fn has_thicket(position: &Position, cell: Cell) -> bool {
    position.mark(cell) == THICKET
}

pub(in crate::boards) fn slant_at(position: &Position, cell: Cell) -> Option<Slant> {
    match position.mark(cell) {
        SLASH => Some(Slant::Slash),
        BACKSLASH => Some(Slant::Backslash),
        _ => None,
    }
}

/// Returns the cells that a fireball flies over, each with the direction in which it leaves. It cannot circle
/// for ever: a flight can be traced back in only one way, and this one leads to its launcher.
pub(in crate::boards) fn flight(
    tiles: &Grid<Tile>,
    position: &Position,
    launcher: Cell,
    towards: Move,
) -> impl Iterator<Item = (Cell, Move)> {
    use Move::{East, North, South, West};
    let onward = |&(from, towards): &(Cell, Move)| {
        let cell = from.next(towards);
        let leaving = match slant_at(position, cell) {
            Some(Slant::Slash) => [East, North, West, South][towards as usize],
            Some(Slant::Backslash) => [West, South, East, North][towards as usize],
            None => towards,
        };
        (!matches!(tiles[cell], Tile::Rock | Tile::Launcher(_))).then_some((cell, leaving))
    };
    std::iter::successors(onward(&(launcher, towards)), onward)
}

pub(in crate::boards) fn launchers(
    layout: &Layout,
    tiles: &Grid<Tile>,
) -> impl Iterator<Item = (Cell, Move)> {
    layout.cells().filter_map(|cell| match tiles[cell] {
        Tile::Launcher(towards) => Some((cell, towards)),
        _ => None,
    })
}

pub(in crate::boards) struct Fire {
    tiles: Grid<Tile>,
    launchers: Vec<(Cell, Move)>,
    braziers: Vec<Cell>,
    thickets: Vec<Cell>,
}

impl Fire {
    pub fn new(layout: &Layout) -> Self {
        let tiles = layout.tiles();
        let all = |tile: Tile| layout.cells().filter(|cell| tiles[*cell] == tile).collect();
        let (braziers, thickets) = (all(Tile::Brazier), all(Tile::Thicket));
        let launchers = launchers(layout, &tiles).collect();
        Self { tiles, launchers, braziers, thickets }
    }

    /// Returns, for each cell, whether a fireball would pass it.
    fn passed(&self, position: &Position) -> Grid<bool> {
        let mut is_passed = Grid::filled(false);
        for (launcher, towards) in &self.launchers {
            flight(&self.tiles, position, *launcher, *towards)
                .for_each(|(cell, _)| is_passed[cell] = true);
        }
        is_passed
    }

    fn burn_thickets(&self, position: &mut Position) {
        let is_passed = self.passed(position);
        for cell in &self.thickets {
            if is_passed[*cell] && has_thicket(position, *cell) {
                position.set_mark(*cell, 0);
            }
        }
    }
}

impl Rules for Fire {
    fn begin(&self, position: &mut Position) {
        self.thickets.iter().for_each(|cell| position.set_mark(*cell, THICKET));
    }

    fn step(&self, position: &mut Position, towards: Move) -> Outcome {
        let ahead = position.pilot().next(towards);
        let (tile, tumbler) = (self.tiles[ahead], position.mark(ahead));
        if matches!(tile, Tile::Rock | Tile::Brazier | Tile::Launcher(_)) || tumbler == THICKET {
            return Outcome::Refused;
        }
        if tumbler == 0 {
            position.set_pilot(ahead);
            if tile == Tile::Goal && !self.thickets.is_empty() {
                self.burn_thickets(position);
            }
            return Outcome::Walked;
        }
        let beyond = ahead.next(towards);
        let arrived = match self.tiles[beyond] {
            _ if position.mark(beyond) != 0 => return Outcome::Refused,
            Tile::Ground | Tile::Thicket => tumbler,
            Tile::Turntable => SLASH + BACKSLASH - tumbler,
            _ => return Outcome::Refused,
        };
        position.set_mark(ahead, 0);
        position.set_mark(beyond, arrived);
        position.set_pilot(ahead);
        Outcome::MovedPiece(beyond)
    }

    fn is_condition_met(&self, position: &Position) -> bool {
        let is_passed = self.passed(position);
        self.braziers.iter().all(|brazier| is_passed[*brazier])
    }
}
