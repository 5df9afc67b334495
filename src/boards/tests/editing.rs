//! The editor's changes, and the search for idle pieces.

use std::sync::atomic::AtomicBool;

use rand::seq::IteratorRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::board;
use crate::boards::{Board, Cell, Kind, Line, Mix, Part, idle_parts};

#[test]
fn any_edits_leave_a_board_that_its_file_reads_as() {
    let mut random = ChaCha8Rng::seed_from_u64(30);
    for kind in Kind::ALL {
        let mut board = Board::blank(kind);
        for _ in 0..1500 {
            let cell = board.cells().choose(&mut random).unwrap();
            board = match random.random_range(0..10) {
                0 => board.resized(random.random_range(0..15), random.random_range(0..15)),
                1 if kind == Kind::Glass => {
                    board.with_lamp(Line::Row(cell.y()), Some(Mix::from_bits(random.random())))
                }
                1 if board.takes_wind() => board.with_wind(random.random_range(0..9)),
                1 => board.with_next_season().with_words("\"a\\\" '", "\n名"),
                _ => board.with_symbol(cell, kind.symbols().choose(&mut random).unwrap()),
            };
            assert_eq!(Board::parse(&board.text()).unwrap(), board);
        }
    }
}

#[test]
fn the_start_and_the_goal_move_and_are_never_lost() {
    let (first, fire) = (board("fire", "", "@*. ..X"), |rows| board("fire", "", rows));
    assert_eq!(first.with_symbol(Cell::new(1, 0), '@'), fire(".@. ..X"));
    assert_eq!(first.with_symbol(Cell::new(0, 0), 'X'), fire("X*. ..@"));
    assert_eq!(first.with_symbol(Cell::new(0, 0), '#'), first);
    assert_eq!(first.resized(2, 3), fire("@* .X .."));
}

#[test]
fn the_parts_that_make_no_difference_are_found() {
    let idle = |board: Board| idle_parts(&board, &AtomicBool::new(false));
    let spare = board("glass", "columns = '..R.'\nrows = '..-'", "@r.# X..b ....");
    assert_eq!(idle(spare), Some(vec![Part::Lamp(Line::Row(2)), Part::Cell(Cell::new(3, 1))]));
    assert_eq!(idle(board("sand", "wind = 9", "@.X")), Some(vec![Part::Wind]));
    assert_eq!(idle(board("sand", "", "@#X")), None);
}
