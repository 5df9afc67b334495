//! Judging a board by a shortest solution.

use crate::boards::board::{Board, State};
use crate::boards::grid::Move;
use crate::boards::rules::seasons::Surface;
use crate::boards::tile::{Piece, PieceKind, Tile};

/// A walk of this many steps is enough to get round a piece. A longer one is dull.
const SHORT_WALK_MOVES: usize = 4;

#[derive(Clone, Copy)]
pub(super) struct Figures {
    pub moves: usize,
    /// The number of moves that do more than walk. Requiring them keeps out boards that are merely long.
    pub changing_moves: usize,
    /// The number of the kind's own sorts of piece on the board.
    pub variety: usize,
    /// The number of states that the search met.
    pub states: usize,
    /// The number of state-changing moves that do not just repeat the move before.
    decisions: usize,
    /// The total number of steps by which walks exceed `SHORT_WALK_MOVES`.
    dull_moves: usize,
    /// The number of pieces that are only in the way, plus one for a season that never changes.
    bystanders: usize,
    rocks: usize,
}

impl Figures {
    /// Measures a solution, or returns `None` if one of its moves is refused.
    pub fn of(board: &Board, solution: &[Move], states: usize) -> Option<Self> {
        let history = board.replay(solution.iter().copied())?;
        let if_changing = |(pair, towards): (&[State], &Move)| {
            changes_state(board, &pair[0], &pair[1]).then_some(*towards)
        };
        let changing_moves: Vec<Option<Move>> =
            history.windows(2).zip(solution).map(if_changing).collect();
        let walks = changing_moves.split(Option::is_some);
        let pieces = 0..history[0].pieces().len();
        let season = board.season(&history[0]);
        let is_one_season = history.iter().all(|state| board.season(state) == season);
        Some(Self {
            moves: solution.len(),
            changing_moves: changing_moves.iter().flatten().count(),
            variety: (board.kind().descriptor().maker.variety)(&board.layout),
            states,
            decisions: changing_moves
                .chunk_by(PartialEq::eq)
                .filter(|run| run[0].is_some())
                .count(),
            dull_moves: walks.map(|walk| walk.len().saturating_sub(SHORT_WALK_MOVES)).sum(),
            bystanders: pieces.filter(|piece| !helps(board, *piece, &history, solution)).count()
                + usize::from(season.is_some() && is_one_season),
            rocks: board.cells().filter(|cell| board.tile(*cell) == Tile::Rock).count(),
        })
    }

    /// Scores how good the board is to play. Decisions count only up to `enough`, so that mere length earns nothing.
    pub fn merit(&self, enough: usize) -> i32 {
        let walking = self.moves - self.changing_moves;
        let faults = walking + 2 * self.dull_moves + 2 * self.rocks + 12 * self.bystanders;
        4 * self.decisions.min(enough) as i32 - faults as i32
    }
}

pub(in crate::boards) fn changes_state(board: &Board, before: &State, after: &State) -> bool {
    before.pieces() != after.pieces()
        || board.season(before) != board.season(after)
        || after.pilot() == board.goal()
            && board
                .cells()
                .any(|cell| board.has_thicket(before, cell) != board.has_thicket(after, cell))
        || board.kind().descriptor().leaves_trail && board.pillars(before) != board.pillars(after)
}

/// Returns whether the solution makes real use of the piece with this index.
fn helps(board: &Board, index: usize, history: &[State], solution: &[Move]) -> bool {
    let end = &history[solution.len()];
    let Piece { kind, cell } = end.pieces()[index];
    let stops_a_slide = |(after, towards): (&State, &Move)| {
        board.surface(after, after.pilot()) == Surface::Ice
            && after.pilot().next(*towards) == after.pieces()[index].cell
    };
    match kind {
        PieceKind::Log => history[1..].iter().zip(solution).any(stops_a_slide),
        PieceKind::SettledLog => history.iter().any(|state| {
            state.pilot() == cell && state.pieces()[index].kind == PieceKind::SettledLog
        }),
        PieceKind::Tumbler(_) => board.fireballs(end).iter().any(|ball| ball.path.contains(&cell)),
        PieceKind::Block(_) => history.iter().any(|state| state.pieces()[index].cell != cell),
    }
}
