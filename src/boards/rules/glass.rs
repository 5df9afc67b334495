//! Glass: the pilot kicks coloured blocks until each lamp shows its colour through them. The same colours open gates.

use super::{Outcome, Rules};
use crate::boards::grid::{Cell, Grid, Move};
use crate::boards::layout::{Layout, Line};
use crate::boards::position::Position;
use crate::boards::tile::{Colour, Mix, Tile};

/// Returns the mix of the colours of all the glass on `cells`.
pub(in crate::boards) fn mix_on(position: &Position, cells: impl Iterator<Item = Cell>) -> Mix {
    let colours = cells.filter_map(|cell| position.mark(cell).checked_sub(1));
    colours.fold(Mix::default(), |mix, colour| mix.with(Colour::ALL[colour as usize]))
}

/// Yields those of the row and the column of the gate on `cell` whose glass makes its `colour`. Either opens it.
pub(in crate::boards) fn opening_lines(
    layout: &Layout,
    position: &Position,
    cell: Cell,
    colour: Mix,
) -> impl Iterator<Item = Line> {
    let lines = [Line::Row(cell.y()), Line::Column(cell.x())].into_iter();
    lines.filter(move |line| mix_on(position, layout.cells_of(*line)) == colour)
}

pub(in crate::boards) struct Glass {
    tiles: Grid<Tile>,
    /// The mix that each lamp wants, and the cells of its line.
    lamps: Vec<(Mix, Vec<Cell>)>,
    layout: Layout,
}

impl Glass {
    pub fn new(layout: &Layout) -> Self {
        let lamps = layout.lamps().map(|lamp| (lamp.wanted, layout.cells_of(lamp.line).collect()));
        Self { tiles: layout.tiles(), lamps: lamps.collect(), layout: layout.clone() }
    }

    fn slide(&self, position: &Position, mut cell: Cell, towards: Move) -> Cell {
        loop {
            let next = cell.next(towards);
            match self.tiles[next] {
                _ if position.mark(next) != 0 => return cell,
                Tile::Ground => cell = next,
                Tile::Carpet => return next,
                _ => return cell,
            }
        }
    }
}

impl Rules for Glass {
    fn step(&self, position: &mut Position, towards: Move) -> Outcome {
        let ahead = position.pilot().next(towards);
        let is_barred = match self.tiles[ahead] {
            Tile::Gate(colour) => {
                opening_lines(&self.layout, position, ahead, colour).next().is_none()
            }
            tile => tile == Tile::Rock,
        };
        if is_barred {
            return Outcome::Refused;
        }
        let block = position.mark(ahead);
        if block == 0 {
            position.set_pilot(ahead);
            return Outcome::Walked;
        }
        let to = self.slide(position, ahead, towards);
        if to == ahead {
            return Outcome::Refused;
        }
        position.set_mark(ahead, 0);
        position.set_mark(to, block);
        Outcome::MovedPiece(to)
    }

    fn is_condition_met(&self, position: &Position) -> bool {
        self.lamps.iter().all(|(wanted, line)| mix_on(position, line.iter().copied()) == *wanted)
    }
}
