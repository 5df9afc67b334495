//! The figures that shipped and made boards must meet.

use std::collections::HashSet;

use super::board;
use crate::boards::maker::prune::simpler;
use crate::boards::solver::solve_within;
use crate::boards::{Board, Difficulty, Kind, Mix, Move, Season, Shipped, Tile, make, shipped};

const MOST_STATES: usize = 200_000;
const BOARDS_OF_A_KIND: usize = 12;

/// The fewest moves, and the states that the search meets.
#[track_caller]
fn figures(board: &Board) -> (usize, usize) {
    let search = solve_within(board, MOST_STATES);
    (search.solution().unwrap_or_else(|| panic!("{board:?}")).len(), search.states)
}

#[track_caller]
pub(crate) fn assert_is_hard(board: &Board) {
    let (moves, states) = figures(board);
    assert!(moves >= 20 && states >= 300, "{moves} moves and {states} states: {board:?}");
}

#[track_caller]
fn assert_has_no_idle_piece(board: &Board) {
    let moves = figures(board).0;
    for simpler in simpler(&board.layout, false).into_iter().map(|(_, layout)| Board::new(layout)) {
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
fn each_kind_has_twelve_boards_that_begin_short_and_end_hard() {
    assert_eq!(
        shipped().iter().position(|own| own.is_keepers),
        Some(Kind::ALL.len() * BOARDS_OF_A_KIND)
    );
    for (kind, boards) in Kind::ALL.into_iter().zip(shipped().chunks(BOARDS_OF_A_KIND)) {
        for Shipped { id, board, .. } in boards {
            assert!(board.kind() == kind && id.starts_with(kind.name()), "{id}");
        }
        assert!(boards[..2].iter().all(|shipped| shipped.fewest_moves <= 10), "{kind:?}");
        boards.iter().rev().take(4).for_each(|shipped| assert_is_hard(&shipped.board));
    }
}

#[test]
fn no_shipped_board_brings_in_more_than_one_new_thing() {
    // All else is on a kind's first board. The autumn stone comes with the hollows that it fills.
    let thing = |tile| match tile {
        Tile::Paving | Tile::Turntable | Tile::Carpet | Tile::Stone(Season::Winter) => Some(tile),
        Tile::Hollow | Tile::Stone(Season::Autumn) => Some(Tile::Hollow),
        _ => None,
    };
    let mut known = HashSet::new();
    for Shipped { id, board, .. } in shipped() {
        let tiles = board.cells().filter_map(|cell| thing(board.tile(cell)));
        let mut things: Vec<String> = tiles.map(|tile| format!("{tile:?}")).collect();
        things.extend(board.wind().map(|_| "wind".into()));
        things.extend(board.layout.find(b'L').map(|_| "log".into()));
        let dark = board.lamps().find(|lamp| lamp.wanted == Mix::default());
        things.extend(dark.map(|_| "dark lamp".into()));
        things.retain(|thing| known.insert(thing.clone()));
        assert!(things.len() <= 1, "{id}: {things:?}");
    }
}

#[test]
fn each_shipped_board_has_an_id_a_title_and_an_idea_of_its_own() {
    let mut seen = HashSet::new();
    for shipped in shipped() {
        let idea = shipped.file.lines().find_map(|line| line.strip_prefix("# Idea: ")).unwrap();
        assert_eq!(shipped.board.title(), Some(shipped.title()));
        for text in [shipped.id.into(), shipped.title(), idea.into()] {
            assert!(!text.is_empty() && seen.insert(text.clone()), "{text}");
        }
        assert!(shipped.id.chars().all(|letter| letter.is_ascii_lowercase() || letter == '-'));
    }
}

#[test]
fn made_boards_can_be_solved_and_grow_harder() {
    for kind in Kind::ALL {
        let boards = Difficulty::ALL.map(|difficulty| make(kind, difficulty, u64::MAX));
        assert!(boards.is_sorted_by_key(|board| figures(board).0));
        assert_is_hard(&boards[2]);
        let variety =
            boards.each_ref().map(|board| (kind.descriptor().maker.variety)(&board.layout));
        assert!(variety[1] >= 1 && variety[2] >= 2, "{boards:?}");
        for board in &boards {
            assert_has_no_idle_piece(board);
            assert_eq!(Board::parse(&board.text()).unwrap(), *board);
        }
        let other = make(kind, Difficulty::Easy, u64::MAX >> 1);
        assert_ne!(other.layout.symbols, boards[0].layout.symbols);
    }
}

/// Players compare the board of the day, so a change here is a change that they see.
#[test]
fn a_seed_makes_the_same_board_on_every_system() {
    let expected = [
        ("wind = 7", "....X .#... ..#.# ..4.. ..._@ .2..."),
        ("season = 'spring'", ".~~.. .L.1. L~~L# 42#p. .@#X."),
        ("", r"*..X. &*..\ ..o\@ ....^ ....."),
        ("rows = '...YR.'\ncolumns = '...Y.'", "....X .#.y. ##.## @._.Y r._.y ....."),
    ];
    for (kind, (keys, rows)) in Kind::ALL.into_iter().zip(expected) {
        let keys = format!("name = 'Hard {} 2026'\n{keys}", kind.name());
        assert_eq!(make(kind, Difficulty::Hard, 2026), board(kind.name(), &keys, rows));
    }
}
