//! Tests of the boards, and what they share.

mod codes;
mod design;
mod editing;
mod help;
mod keepers;
mod properties;
mod reader;
mod reference;
mod rules;
mod tricks;

pub(crate) use self::design::assert_is_hard;
use super::{Board, Cell, Move, PieceKind, Slant, State};

/// A board from its kind, any further keys, and its rows with spaces between them.
pub(crate) fn board(kind: &str, keys: &str, rows: &str) -> Board {
    let rows = rows.replace(' ', "\n");
    Board::parse(&format!("kind = '{kind}'\n{keys}\nboard = '''\n{rows}\n'''")).unwrap()
}

fn moves(letters: &str) -> Vec<Move> {
    letters.chars().map(|letter| Move::from_letter(letter).unwrap()).collect()
}

#[track_caller]
fn after(board: &Board, letters: &str) -> State {
    board.replay(moves(letters)).expect("a move was refused").pop().unwrap()
}

/// A state drawn as a board's rows are, with `+` for trail and `!` for a settled log.
fn picture(board: &Board, state: &State) -> String {
    let symbol = |cell: Cell| {
        let pieces = state.pieces().iter().filter(|piece| piece.cell == cell);
        match pieces.map(|piece| piece.kind).min_by_key(|kind| *kind == PieceKind::SettledLog) {
            _ if cell == state.pilot() => '@',
            _ if state.trail().contains(&cell) => '+',
            Some(PieceKind::Log) => 'L',
            Some(PieceKind::SettledLog) => '!',
            Some(PieceKind::Tumbler(Slant::Slash)) => '/',
            Some(PieceKind::Tumbler(Slant::Backslash)) => '\\',
            Some(PieceKind::Block(colour)) => ['r', 'y', 'b'][colour as usize],
            None => match board.layout.symbols[cell] {
                symbol if symbol == b'@' || board.kind().descriptor().piece(symbol).is_some() => {
                    '.'
                }
                symbol => symbol.into(),
            },
        }
    };
    let row = |y| (0..board.width()).map(|x| symbol(Cell::new(x, y))).collect::<String>();
    (0..board.height()).map(row).collect::<Vec<_>>().join(" ")
}
