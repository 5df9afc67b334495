//! Each of the keepers' boards is small, and provably has no solution without its trick.

use super::tricks::{TRICKS, fewest_uses};
use crate::boards::{Board, Cell, Kind, Tile, find, series, shipped, solve};

/// Each board, its trick, and the fewest times that any solution takes that step.
const PROOFS: [(&str, &str, usize); 24] = [
    ("sand-crossroads", "leaves the goal", 2),
    ("sand-toe-in-the-sand", "leaves paving", 2),
    ("sand-too-much", "overloads a pillar", 2),
    ("sand-back-to-the-start", "treads the start again", 1),
    ("sand-archipelago", "ends with the trail in three pieces", 1),
    ("sand-so-near", "breaks the condition", 1),
    ("seasons-there-and-back", "puts a piece back", 1),
    ("seasons-trapdoor", "sinks a log on pads or a ford", 1),
    ("seasons-driftwood", "kicks a log ashore", 1),
    ("seasons-brakes", "brakes on a log", 3),
    ("seasons-foxhole", "kicks from a hollow", 1),
    ("seasons-log-jam", "stops a log with a log", 1),
    ("fire-clearing", "pushes onto ashes", 1),
    ("fire-in-the-way", "breaks the condition", 1),
    ("fire-three-matches", "burns a thicket", 3),
    ("fire-fools-gold", "burns a thicket", 1),
    ("fire-false-dawn", "burns a thicket", 1),
    ("fire-from-the-ashes", "pushes onto ashes", 1),
    ("glass-latchkey", "opens a gate", 1),
    ("glass-doorstop", "kicks from a gate", 1),
    ("glass-blackout", "breaks the condition", 1),
    ("glass-two-keys", "enters a gate by its column", 1),
    ("glass-gatekeeper", "kicks from a gate", 3),
    ("glass-sapphire", "stops a block with a block", 3),
];

#[test]
fn no_solution_of_a_keepers_board_does_without_its_trick() {
    let boards: Vec<_> = shipped().iter().filter(|own| own.is_keepers).collect();
    assert_eq!(boards.len(), PROOFS.len());
    for (own, (id, trick, times)) in boards.into_iter().zip(PROOFS) {
        let (_, trick) = TRICKS.iter().find(|(name, _)| *name == trick).unwrap();
        assert_eq!((own.id, fewest_uses(&own.board, *trick, 200_000)), (id, Some(times)));
        assert!(own.board.width().max(own.board.height()) <= 6 && own.fewest_moves <= 40, "{id}");
    }
}

#[test]
fn each_kind_has_six_and_only_those_of_fire_and_glass_have_thickets_and_gates() {
    assert_eq!(Kind::ALL.map(|kind| series(kind, true).count()), [6; 4]);
    for own in shipped() {
        let mut tiles = own.board.cells().map(|cell| own.board.tile(cell));
        let has_new_piece = tiles.any(|tile| matches!(tile, Tile::Thicket | Tile::Gate(_)));
        assert_eq!(
            has_new_piece,
            own.is_keepers && matches!(own.board.kind(), Kind::Fire | Kind::Glass),
            "{}",
            own.id
        );
    }
}

#[test]
fn two_boards_of_fire_have_a_nearer_place_for_their_mirrors_that_only_looks_right() {
    let apart = |a: Cell, b: Cell| a.x().abs_diff(b.x()) + a.y().abs_diff(b.y());
    for id in ["fire-fools-gold", "fire-false-dawn"] {
        let board = &find(id).unwrap().board;
        let [first, second] = [0, 1].map(|at| board.start().pieces()[at].cell);
        let end = board.replay(solve(board).solution().unwrap().to_vec()).unwrap().pop().unwrap();
        let needed = apart(first, end.pieces()[0].cell) + apart(second, end.pieces()[1].cell);
        let free = || {
            board.cells().filter(|cell| {
                matches!(board.tile(*cell), Tile::Ground | Tile::Thicket)
                    && *cell != board.start().pilot()
            })
        };
        let looks_right = |(a, b): (Cell, Cell)| {
            let mut layout = (*board.layout).clone();
            let mirrors =
                [first, second].map(|cell| std::mem::replace(&mut layout.symbols[cell], b'.'));
            [layout.symbols[a], layout.symbols[b]] = mirrors;
            let moved = Board::new(layout);
            a != b
                && apart(first, a) + apart(second, b) + 3 <= needed
                && moved.is_condition_met(&moved.start())
        };

        assert!(free().flat_map(|a| free().map(move |b| (a, b))).any(looks_right), "{id}");
    }
}
