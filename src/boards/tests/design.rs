//! The figures that shipped and made boards must meet.

use std::collections::HashSet;

use crate::boards::maker::prune::simpler;
use crate::boards::solver::solve_within;
use crate::boards::{Board, Difficulty, Kind, Move, make, shipped};

const MOST_STATES: usize = 200_000;

/// The fewest moves, and the states that the search meets.
#[track_caller]
fn figures(board: &Board) -> (usize, usize) {
    let search = solve_within(board, MOST_STATES);
    (search.solution().unwrap_or_else(|| panic!("{board:?}")).len(), search.states)
}

#[track_caller]
fn assert_is_hard(board: &Board) {
    let (moves, states) = figures(board);
    assert!(moves >= 20 && states >= 300, "{moves} moves and {states} states: {board:?}");
}

#[track_caller]
fn assert_has_no_idle_piece(board: &Board) {
    let moves = figures(board).0;
    for simpler in simpler(&board.layout, false).into_iter().map(Board::new) {
        let search = solve_within(&simpler, MOST_STATES);
        assert_ne!(search.solution().map(<[Move]>::len), Some(moves), "{board:?} as {simpler:?}");
    }
}

#[test]
fn each_shipped_board_has_its_fewest_moves_and_no_idle_piece() {
    for shipped in shipped() {
        assert_eq!(figures(&shipped.board).0, shipped.fewest_moves, "{}", shipped.id);
        assert_has_no_idle_piece(&shipped.board);
    }
}

#[test]
fn each_shipped_board_has_an_id_a_title_and_an_idea_of_its_own() {
    let mut seen = HashSet::new();
    for shipped in shipped() {
        let idea = shipped.file.lines().find_map(|line| line.strip_prefix("# Idea: ")).unwrap();
        for text in [shipped.id, &shipped.title, idea] {
            assert!(!text.is_empty() && seen.insert(text), "{text}");
        }
        assert!(shipped.id.chars().all(|letter| letter.is_ascii_lowercase() || letter == '-'));
    }
}

#[test]
fn made_boards_can_be_solved_and_grow_harder() {
    for kind in Kind::ALL {
        let made = [1, u64::MAX].map(|seed| Difficulty::ALL.map(|level| make(kind, level, seed)));
        for boards in &made {
            assert!(boards.is_sorted_by_key(|board| figures(board).0));
            assert_is_hard(&boards[2]);
            boards.iter().for_each(assert_has_no_idle_piece);
        }
        assert_ne!(made[0][2].layout.symbols, made[1][2].layout.symbols);
    }
}
