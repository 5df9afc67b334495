//! Queries for what a state shows. Each is empty on a board of a kind that it does not apply to.

use super::board::{Board, State};
use super::grid::{Cell, Move};
use super::layout::Line;
use super::rules::seasons::{self, Surface};
use super::rules::{fire, glass, sand};
use super::tile::{Mix, Season, Tile};

/// A pillar on a sand board. It glows while `count` equals `marks`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Pillar {
    pub cell: Cell,
    pub marks: u8,
    /// The number of trail cells round the pillar.
    pub count: u8,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Fireball {
    /// The launcher's cell, and then each cell that the fireball flies over, in order.
    pub path: Vec<Cell>,
    /// The direction in which the fireball leaves its last cell, to end at rock, a launcher or the edge.
    pub leaving: Move,
    /// The braziers that the fireball passes, in order.
    pub braziers: Vec<Cell>,
}

/// The light on one lamp's line. The lamp is right while `present` equals `wanted`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct LampLight {
    pub line: Line,
    pub wanted: Mix,
    pub present: Mix,
}

impl Board {
    pub fn pillars(&self, state: &State) -> Vec<Pillar> {
        let pillar = |cell| {
            let Tile::Pillar(marks) = self.tile(cell) else { return None };
            let count = sand::trail_round(cell, |near| state.trail().contains(&near));
            Some(Pillar { cell, marks, count })
        };
        self.cells().filter_map(pillar).collect()
    }

    pub fn season(&self, state: &State) -> Option<Season> {
        self.layout.season.map(|_| state.position.season())
    }

    /// Returns what a cell is like to walk on. Except on a seasons board, everything but rock is ground.
    pub fn surface(&self, state: &State, cell: Cell) -> Surface {
        seasons::surface(self.tile(cell), &state.position, cell)
    }

    /// Returns the fireball that each launcher would fire, whether or not the pilot is on the goal.
    pub fn fireballs(&self, state: &State) -> Vec<Fireball> {
        let fireball = |(launcher, towards)| {
            let mut ball = Fireball { path: vec![launcher], leaving: towards, braziers: vec![] };
            for (cell, leaving) in fire::flight(&self.tiles, &state.position, launcher, towards) {
                ball.path.push(cell);
                ball.leaving = leaving;
                if self.tile(cell) == Tile::Brazier && !ball.braziers.contains(&cell) {
                    ball.braziers.push(cell);
                }
            }
            ball
        };
        fire::launchers(&self.layout, &self.tiles).map(fireball).collect()
    }

    pub fn has_thicket(&self, state: &State, cell: Cell) -> bool {
        self.tile(cell) == Tile::Thicket && fire::has_thicket(&state.position, cell)
    }

    /// Returns the lines whose glass holds the gate on `cell` open.
    pub fn lines_opening(&self, state: &State, cell: Cell) -> Vec<Line> {
        let Tile::Gate(colour) = self.tile(cell) else { return Vec::new() };
        glass::opening_lines(&self.layout, &state.position, cell, colour).collect()
    }

    /// Returns the light of each lamp, in the order of [`Self::lamps`].
    pub fn lamp_lights(&self, state: &State) -> Vec<LampLight> {
        let lights = self.lamps().map(|lamp| LampLight {
            line: lamp.line,
            wanted: lamp.wanted,
            present: glass::mix_on(&state.position, self.layout.cells_of(lamp.line)),
        });
        lights.collect()
    }
}
