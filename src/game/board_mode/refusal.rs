//! Names the rule that has refused a move, where a player could not see it on the board.

use crate::boards::{Board, Move, PieceKind, State, Tile};

/// Returns the message that says why the move `towards` is refused. A rock, the edge and another piece need none.
pub(super) fn explain(board: &Board, state: &State, towards: Move) -> Option<&'static str> {
    let ((x, y), [east, south]) =
        ((state.pilot().x() as i32, state.pilot().y() as i32), towards.offset());
    let cell = |steps: i32| board.cell(x + steps * east, y + steps * south);
    let ahead = cell(1)?;
    let is_push = state
        .pieces()
        .iter()
        .any(|piece| piece.cell == ahead && piece.kind != PieceKind::SettledLog);
    let barrier = if is_push { cell(2)? } else { ahead };
    match (board.tile(barrier), is_push) {
        _ if board.has_thicket(state, barrier) => Some("refused-thicket"),
        (Tile::Gate(_), false) => Some("refused-gate"),
        (Tile::Gate(_), true) => Some("refused-push-gate"),
        (Tile::Goal, true) => Some("refused-push-goal"),
        (Tile::Stone(_), true) => Some("refused-push-stone"),
        (Tile::Hollow, true) => Some("refused-push-hollow"),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_refusal_is_explained_only_where_its_cause_is_not_plain() {
        for (kind, row, wanted) in [
            ("fire", "@/X*<", Some("refused-push-goal")),
            ("fire", "@/#X*<", None),
            ("fire", "@&X*<", Some("refused-thicket")),
        ] {
            let board = Board::parse(&format!("kind = '{kind}'\nboard = '{row}'")).unwrap();

            assert!(board.step(&board.start(), Move::East).is_none(), "{row}");
            assert_eq!(explain(&board, &board.start(), Move::East), wanted, "{row}");
        }
    }
}
