//! The solver's limits, hints, and walking to a click.

use std::sync::atomic::AtomicBool;

use rand::SeedableRng;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;

use super::{after, board, moves};
use crate::boards::solver::solve_within;
use crate::boards::{
    Answer, Board, Cell, Hint, Move, Shipped, State, hint, shipped, solve, solve_from,
};

fn hint_after(board: &Board, letters: &str) -> Hint {
    hint(board, &board.replay(moves(letters)).unwrap(), &AtomicBool::new(false))
}

#[test]
fn a_search_in_play_gives_up_within_its_memory() {
    let rows = ["._._._._._._", "_._._._._._."].repeat(5)[1..].join(" ");
    let windy =
        board("sand", "wind = 87", &format!("@........... {rows} ............ 8#.........X"));
    let bytes = allocation_counter::measure(|| {
        let search = solve_from(&windy, &windy.start(), &AtomicBool::new(false));
        assert!(search.answer == Answer::GaveUp && search.states > 1_000_000, "{search:?}");
    });
    assert!(bytes.bytes_max < 256 << 20, "{}", bytes.bytes_max);
}

#[test]
fn the_solver_counts_every_state_once() {
    // The pilot can be on each cell that no block fills, and no block can move.
    let field = board("glass", "rows = '-...'", "r..r .@.. ..X. r..r");
    assert_eq!((solve(&field).answer, solve(&field).states), (Answer::Unsolvable, 12));
    // With this wind a state is a cell and the way into it: two for each pair of neighbours on
    // sand. The start adds one, and the goal is walled in.
    let rows = format!("@........... {}############ ##########1X", "............ ".repeat(9));
    assert_eq!(solve(&board("sand", "wind = 2", &rows)).states, 2 * (11 * 10 + 9 * 12) + 1);
}

#[test]
fn the_solver_gives_up_at_its_limit_or_when_cancelled() {
    let desert = board("sand", "", "@...... ....... ....... ....... ....... ......# .....8X");
    let search = solve_within(&desert, 50_000);
    assert_eq!((search.answer, search.states), (Answer::GaveUp, 50_000));
    let cancel = AtomicBool::new(true);
    assert_eq!(solve_from(&desert, &desert.start(), &cancel).answer, Answer::GaveUp);
    assert_eq!(hint(&desert, &[desert.start()], &cancel), Hint::GaveUp);
}

#[test]
fn following_hints_earns_the_star() {
    for shipped in shipped().iter().step_by(5) {
        let (board, mut history) = (&shipped.board, vec![shipped.board.start()]);
        while let Hint::Move(towards) = hint(board, &history, &AtomicBool::new(false)) {
            history.push(board.step(history.last().unwrap(), towards).unwrap());
        }
        assert!(board.is_solved(history.last().unwrap()));
        assert_eq!(history.len() - 1, shipped.fewest_moves);
    }
}

#[test]
fn hints_lead_to_the_goal_from_wherever_the_player_has_strayed() {
    let (mut random, mut undone) = (ChaCha8Rng::seed_from_u64(0), 0);
    for Shipped { id, board, .. } in shipped() {
        let mut history = vec![board.start()];
        for _ in 0..40 {
            let state = history.last().unwrap();
            let next = board.step(state, *Move::ALL.choose(&mut random).unwrap());
            history.extend(next.filter(|next| !board.is_solved(next)));
        }
        let ask = |history: &[State]| hint(board, history, &AtomicBool::new(false));
        if let Hint::Undo(count) = ask(&history) {
            history.truncate(history.len() - count + 1);
            assert_eq!(ask(&history), Hint::Undo(1), "{id}");
            history.pop();
            undone += 1;
        }
        while let Hint::Move(towards) = ask(&history) {
            history.push(board.step(history.last().unwrap(), towards).unwrap());
        }
        assert!(board.is_solved(history.last().unwrap()), "{id}");
    }
    assert!(undone > 10, "{undone}");
}

#[test]
fn a_hint_says_how_far_to_undo() {
    let fork = board("sand", "", "X..@... ##.#### ##...##");
    assert_eq!(hint_after(&fork, "W"), Hint::Move(Move::West));
    assert_eq!(hint_after(&fork, "WWW"), Hint::Solved);
    assert_eq!(hint_after(&fork, "WS"), Hint::Undo(1));
    assert_eq!(hint_after(&fork, "WSSEE"), Hint::Undo(4));
    assert_eq!(hint_after(&fork, "EEE"), Hint::Undo(3));
    assert_eq!(hint_after(&board("sand", "", "@..#X"), "EE"), Hint::Unsolvable);
    let restarted = ["EEE", "WS"].map(|letters| fork.replay(moves(letters)).unwrap()).concat();
    assert_eq!(hint(&fork, &restarted, &AtomicBool::new(false)), Hint::Undo(1));
}

#[test]
fn a_click_walks_where_that_changes_nothing_else_or_makes_one_move() {
    let spring = "season = 'spring'";
    for (kind, keys, rows, made, (x, y), expected) in [
        ("glass", "", "@r. ... ..X", "", (2, 0), Some("SEEN")),
        ("glass", "", "@r. ... ..X", "", (1, 0), Some("E")),
        ("glass", "", "@r. ... ..X", "", (0, 0), Some("")),
        ("glass", "", "@r. ... ..X", "S", (1, 0), None),
        ("fire", "", "@X. ...", "", (2, 0), Some("SEEN")),
        ("fire", "", "@X. ..*", "", (2, 0), Some("EE")),
        ("seasons", spring, "@2. ... ..X", "", (2, 0), Some("SEEN")),
        ("seasons", spring, "@1. ... ..X", "", (2, 0), Some("EE")),
        ("seasons", "season = 'winter'", "@~~2X", "", (3, 0), Some("E")),
        ("sand", "", "@__. ...X", "", (2, 0), Some("EE")),
        ("sand", "", "@__. ...X", "", (0, 1), Some("S")),
        ("sand", "", "@__. ...X", "", (3, 0), None),
    ] {
        let board = board(kind, keys, rows);
        let walk = board.walk_to(&after(&board, made), Cell::new(x, y));
        assert_eq!(walk, expected.map(moves), "{rows} to {x}, {y}");
    }
}
