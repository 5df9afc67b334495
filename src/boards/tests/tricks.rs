//! The surprising steps on which the keepers' boards turn, and a search for the fewest times that a solution takes one.

use std::collections::{HashMap, VecDeque};

use crate::boards::board::{Board, State};
use crate::boards::grid::{Cell, Move};
use crate::boards::layout::Line;
use crate::boards::rules::seasons::Surface;
use crate::boards::tile::{Piece, PieceKind, Tile};

/// One move of a board.
pub struct Step<'a> {
    board: &'a Board,
    before: &'a State,
    towards: Move,
    after: &'a State,
}

pub type Trick = fn(&Step) -> bool;

impl Step<'_> {
    fn pieces(&self) -> impl Iterator<Item = (&Piece, &Piece)> {
        self.before.pieces().iter().zip(self.after.pieces())
    }

    /// The piece that has moved, before and after.
    fn moved(&self) -> Option<(&Piece, &Piece)> {
        self.pieces().find(|(before, after)| before.cell != after.cell)
    }

    fn has_piece(&self, cell: Cell, is_settled: bool) -> bool {
        let mut pieces = self.before.pieces().iter();
        pieces
            .any(|piece| piece.cell == cell && (piece.kind == PieceKind::SettledLog) == is_settled)
    }

    /// The tiles that the pilot has stood on, and stands on.
    fn tiles(&self) -> [Tile; 2] {
        [self.before, self.after].map(|state| self.board.tile(state.pilot()))
    }

    /// The count of each pillar before and after, and its marks.
    fn counts(&self) -> impl Iterator<Item = [u8; 3]> {
        let pairs = self.board.pillars(self.before).into_iter().zip(self.board.pillars(self.after));
        pairs.map(|(before, after)| [before.count, after.count, after.marks])
    }

    fn has_walked(&self) -> bool {
        self.before.pilot() != self.after.pilot()
    }
}

#[rustfmt::skip]
pub const TRICKS: &[(&str, Trick)] = &[
    ("breaks the condition", |step| step.board.is_condition_met(step.before) && !step.board.is_condition_met(step.after)),
    ("leaves the goal", |step| step.has_walked() && step.tiles()[0] == Tile::Goal),
    ("overloads a pillar", |step| step.counts().any(|[before, after, marks]| before == marks && after > marks)),
    ("treads the start again", |step| step.has_walked() && step.after.pilot() == step.board.start().pilot()),
    ("leaves paving", |step| step.tiles() == [Tile::Paving, Tile::Ground]),
    ("ends with the trail in three pieces", |step| step.board.is_solved(step.after)
        && step.after.trail().chunk_by(|a, b| Move::ALL.iter().any(|towards| a.next(*towards) == *b)).count() >= 3),
    ("opens a gate", |step| step.board.cells().any(|cell| step.board.lines_opening(step.before, cell).is_empty()
        && !step.board.lines_opening(step.after, cell).is_empty())),
    ("sinks a log on pads or a ford", |step| step.has_walked() && step.pieces().any(|(before, after)| before.kind != after.kind)
        && step.pieces().all(|(before, _)| step.board.surface(step.before, before.cell) != Surface::Ice)),
    ("stops a log with a log", |step| step.moved().is_some_and(|(_, log)| step.has_piece(log.cell.next(step.towards), false)
        && step.board.surface(step.after, log.cell) == Surface::Ice)),
    ("brakes on a log", |step| step.has_walked() && step.has_piece(step.after.pilot().next(step.towards), false)
        && step.board.surface(step.after, step.after.pilot()) == Surface::Ice),
    ("kicks a log ashore", |step| step.moved().is_some_and(|(before, after)| step.board.surface(step.before, before.cell) == Surface::Ice
        && step.board.tile(after.cell) == Tile::Ground)),
    ("kicks from a hollow", |step| step.moved().is_some() && step.tiles()[0] == Tile::Hollow),
    ("burns a thicket", |step| step.tiles()[1] == Tile::Goal
        && step.board.cells().any(|cell| step.board.has_thicket(step.before, cell) != step.board.has_thicket(step.after, cell))),
    ("pushes onto ashes", |step| step.moved().is_some_and(|(_, after)| step.board.tile(after.cell) == Tile::Thicket)),
    ("puts a piece back", |step| step.pieces().zip(step.board.start().pieces()).any(|((before, after), first)| before != after && after == first)),
    ("kicks from a gate", |step| step.moved().is_some() && matches!(step.tiles()[0], Tile::Gate(_))),
    ("enters a gate by its column", |step| step.has_walked() && matches!(step.board.lines_opening(step.after, step.after.pilot())[..], [Line::Column(_)])),
    ("stops a block with a block", |step| step.moved().is_some_and(|(_, block)| step.has_piece(block.cell.next(step.towards), false)
        && step.board.tile(block.cell) == Tile::Ground)),
];

/// The fewest times that any solution takes the step `trick`, by a breadth-first search with costs of 0 and 1.
pub fn fewest_uses(board: &Board, trick: Trick, most_states: usize) -> Option<usize> {
    let mut costs = HashMap::from([(board.start().position, 0)]);
    let mut open = VecDeque::from([(board.start(), 0)]);
    while let Some((before, cost)) = open.pop_front().filter(|_| costs.len() < most_states) {
        if board.is_solved(&before) {
            return Some(cost);
        }
        for towards in
            Move::ALL.into_iter().filter(|_| cost == costs[&before.position]).collect::<Vec<_>>()
        {
            let Some(after) = board.step(&before, towards) else { continue };
            let is_used = trick(&Step { board, before: &before, towards, after: &after });
            let (known, cost) =
                (costs.entry(after.position).or_insert(usize::MAX), cost + usize::from(is_used));
            if cost < *known {
                *known = cost;
                if is_used { open.push_back((after, cost)) } else { open.push_front((after, cost)) }
            }
        }
    }
    None
}
