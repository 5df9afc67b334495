//! A board, and playing it a move at a time.

use std::fmt;
use std::sync::Arc;

use super::grid::{Cell, Grid, Move};
use super::kinds::Kind;
use super::layout::{Lamp, Layout};
use super::position::{Field, Position};
use super::rules::{Outcome, Rules, fire, seasons};
use super::tile::{Piece, PieceKind, Season, Tile};
use crate::assets::text;

pub(crate) const MAX_TITLE_LETTERS: usize = 60;

/// A legal board. Clones are cheap, and may go to other threads.
#[derive(Clone)]
pub(crate) struct Board {
    pub(super) layout: Arc<Layout>,
    pub(super) tiles: Arc<Grid<Tile>>,
    pub(super) rules: Arc<dyn Rules>,
    goal: Cell,
}

/// A moment of play, which means something only on the board that it came from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct State {
    pub(super) position: Position,
    pieces: Vec<Piece>,
    trail: Vec<Cell>,
}

impl State {
    pub fn pilot(&self) -> Cell {
        self.position.pilot()
    }

    /// Returns the pieces. Each keeps its index through all states of a board, even once it has settled, so
    /// zipping two states shows what went where.
    pub fn pieces(&self) -> &[Piece] {
        &self.pieces
    }

    /// Returns the cells of the trail, oldest first. Consecutive cells are not adjacent where the pilot crossed paving.
    pub fn trail(&self) -> &[Cell] {
        &self.trail
    }
}

impl Board {
    pub(super) fn new(layout: Layout) -> Self {
        Self {
            tiles: Arc::new(layout.tiles()),
            rules: (layout.kind.descriptor().rules)(&layout),
            goal: layout.find(b'X').expect("a layout has a goal"),
            layout: Arc::new(layout),
        }
    }

    pub fn kind(&self) -> Kind {
        self.layout.kind
    }

    /// Returns the name exactly as the file has it, which may be any text at all. For display, use [`Self::title`].
    pub fn name(&self) -> Option<&str> {
        self.layout.name.as_deref()
    }

    /// Returns the name as one short line of printable text, or `None` if nothing is left of it.
    pub fn title(&self) -> Option<String> {
        text::title(self.name()?, MAX_TITLE_LETTERS)
    }

    /// Returns the author exactly as the file has it. For display, use [`Self::credit`].
    pub fn author(&self) -> Option<&str> {
        self.layout.author.as_deref()
    }

    /// Returns the author as [`Self::title`] returns the name.
    pub fn credit(&self) -> Option<String> {
        text::title(self.author()?, MAX_TITLE_LETTERS)
    }

    /// Returns whether the two boards differ in nothing but their names and authors.
    pub fn is_same_puzzle(&self, other: &Self) -> bool {
        self.layout.nameless() == other.layout.nameless()
    }

    pub fn width(&self) -> usize {
        self.layout.width
    }

    pub fn height(&self) -> usize {
        self.layout.height
    }

    /// Returns the cell that is `x` from the west and `y` from the north, if that is on the board.
    pub fn cell(&self, x: i32, y: i32) -> Option<Cell> {
        let (x, y) = (usize::try_from(x).ok()?, usize::try_from(y).ok()?);
        (x < self.width() && y < self.height()).then(|| Cell::new(x, y))
    }

    /// Returns every cell, in reading order.
    pub fn cells(&self) -> impl Iterator<Item = Cell> + use<> {
        self.layout.cells()
    }

    pub fn tile(&self, cell: Cell) -> Tile {
        self.tiles[cell]
    }

    pub fn goal(&self) -> Cell {
        self.goal
    }

    pub fn lamps(&self) -> impl Iterator<Item = Lamp> {
        self.layout.lamps()
    }

    /// Returns how many cells of trail the wind spares, if the board has wind.
    pub fn wind(&self) -> Option<u32> {
        self.layout.wind
    }

    /// Returns a file that [`Self::parse`] reads as this board. It is the same however the board was typed.
    pub fn text(&self) -> String {
        self.layout.to_string()
    }

    pub fn start(&self) -> State {
        let pilot = self.layout.find(b'@').expect("a layout has a start");
        let pieces: Vec<Piece> = self.layout.pieces().collect();
        let mut position = Position::empty(self.kind().descriptor().mark_bits);
        position.set_pilot(pilot);
        position.set_field(Field::Season, self.layout.season.unwrap_or(Season::Spring) as u8);
        pieces.iter().for_each(|piece| position.set_mark(piece.cell, piece.kind.mark()));
        self.rules.begin(&mut position);
        let trail = if self.kind().descriptor().leaves_trail { vec![pilot] } else { Vec::new() };
        State { position, pieces, trail }
    }

    /// Returns the state after a move, or `None` if the move is refused. At most one piece moves, and the
    /// pilot and that piece go in a straight line.
    pub fn step(&self, state: &State, towards: Move) -> Option<State> {
        let mut next = state.clone();
        let ahead = state.pilot().next(towards);
        let outcome = self.rules.step(&mut next.position, towards);
        if matches!(outcome, Outcome::Refused) {
            return None;
        }
        for piece in next.pieces.iter_mut().filter(|piece| piece.kind != PieceKind::SettledLog) {
            if let Outcome::MovedPiece(to) = outcome
                && piece.cell == ahead
            {
                piece.cell = to;
            }
            match &mut piece.kind {
                PieceKind::Log if !seasons::has_log(&next.position, piece.cell) => {
                    piece.kind = PieceKind::SettledLog;
                }
                PieceKind::Tumbler(slant) => {
                    *slant = fire::slant_at(&next.position, piece.cell).unwrap_or(*slant);
                }
                _ => {}
            }
        }
        if self.kind().descriptor().leaves_trail && self.tile(ahead) == Tile::Ground {
            next.trail.push(ahead);
            if self.wind().is_some_and(|wind| next.trail.len() as u32 > wind) {
                next.trail.remove(0);
            }
        }
        Some(next)
    }

    /// Returns the start and the state after each move, or `None` if a move is refused.
    pub fn replay(&self, moves: impl IntoIterator<Item = Move>) -> Option<Vec<State>> {
        let mut history = vec![self.start()];
        for towards in moves {
            history.push(self.step(history.last()?, towards)?);
        }
        Some(history)
    }

    /// Returns whether all that is left to do is to stand on the goal.
    pub fn is_condition_met(&self, state: &State) -> bool {
        self.rules.is_condition_met(&state.position)
    }

    pub fn is_solved(&self, state: &State) -> bool {
        self.is_solved_at(&state.position)
    }

    pub(super) fn is_solved_at(&self, position: &Position) -> bool {
        position.pilot() == self.goal && self.rules.is_condition_met(position)
    }
}

impl PartialEq for Board {
    fn eq(&self, other: &Self) -> bool {
        self.layout == other.layout
    }
}

impl fmt::Debug for Board {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}", self.layout)
    }
}
