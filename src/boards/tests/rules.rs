//! The corners of the rules, one at a time.

use super::{after, board, moves, picture};
use crate::boards::{Board, Cell, Move, PieceKind, Season, Surface};

/// Checks what each line of moves leads to. An empty picture says that the last move is refused.
#[track_caller]
fn check(kind: &str, keys: &str, cases: &[(&str, &str, &str)]) {
    for (rows, letters, expected) in cases {
        let board = board(kind, keys, rows);
        let (first, last) = letters.split_at(letters.len() - 1);
        let state = board.step(&after(&board, first), moves(last)[0]);
        let found = state.map_or(String::new(), |state| picture(&board, &state));
        assert_eq!(found, *expected, "{rows} after {letters}");
    }
}

fn solves(board: &Board, letters: &str) -> bool {
    board.is_solved(&after(board, letters))
}

#[test]
fn trail_begins_at_the_start_and_spares_paving() {
    let cases = [
        ("@.X", "E", "+@X"),
        ("@.X", "EW", ""),
        ("@.X", "N", ""),
        ("@#X", "E", ""),
        ("@1X", "E", ""),
        ("@_X.", "EEWEE", "+_X@"),
        ("@_X.", "EW", ""),
    ];
    check("sand", "", &cases);
}

#[test]
fn wind_fills_the_oldest_trail_only_after_a_step_onto_sand() {
    check("sand", "wind = 1", &[("@.X", "EW", "@.X"), ("@_X", "E", "+@X"), ("@_X", "EW", "")]);
    check("sand", "wind = 2", &[("@._.X", "EE", "++@.X"), ("@._.X", "EEE", ".+_@X")]);
    check("sand", "wind = 3", &[("@.X ...", "ESWN", "@.X ++.")]);
    check("sand", "wind = 4", &[("@.X ...", "ESWN", "")]);
    check("sand", "wind = 999", &[("@..X", "EEE", "+++@")]);
}

#[test]
fn a_pillar_wants_exactly_its_marks_on_all_eight_sides() {
    let ring = board("sand", "", "...# .8.X @..#");
    assert_eq!(ring.pillars(&after(&ring, "NNEESSW"))[0].count, 8);
    assert!(ring.is_condition_met(&after(&ring, "NNEESSW")) && !solves(&ring, "NNEESSW"));
    for (marks, is_right) in [('3', false), ('4', true), ('5', false)] {
        assert_eq!(solves(&board("sand", "", &format!("@.. .{marks}. ..X")), "EESS"), is_right);
    }
    assert!(solves(&board("sand", "", "@_X ##0"), "EE"));
    assert!(solves(&board("sand", "wind = 2", "@...X 0####"), "EEEE"));
}

#[test]
fn each_season_has_its_own_ground() {
    use Surface::{Ground, Ice, Solid, Water};
    for (season, expected) in [
        ("spring", [Water, Ground, Water, Solid]),
        ("summer", [Water, Water, Ground, Solid]),
        ("autumn", [Water, Water, Water, Ground]),
        ("winter", [Ice, Ice, Ice, Solid]),
    ] {
        let board = board("seasons", &format!("season = '{season}'"), "~p=u@X");
        assert_eq!([0, 1, 2, 3].map(|x| board.surface(&board.start(), Cell::new(x, 0))), expected);
    }
    let cases = [("@~X", "E", ""), ("@uX", "E", ""), ("@p2X", "EEW", ""), ("@3uX", "EE", ".3@X")];
    check("seasons", "season = 'spring'", &cases);
}

#[test]
fn the_pilot_slides_to_ground_or_up_to_what_is_in_the_way() {
    let cases = [
        ("@~p=..X", "E", ".~p=@.X"),
        ("X@~~", "E", "X.~@"),
        ("@~~uX", "E", ".~@uX"),
        ("@~~L.X", "E", ".~@L.X"),
        ("@~~L.X", "EE", ".~@.LX"),
        ("@~X~.", "E", ".~@~."),
        ("@~2~X", "EE", ""),
    ];
    check("seasons", "season = 'winter'", &cases);
    let thaw = board("seasons", "season = 'winter'", "@~~1X");
    assert_eq!(thaw.season(&after(&thaw, "E")), Some(Season::Spring));
}

#[test]
fn a_log_rolls_one_cell_or_slides_and_keeps_off_stones_hollows_and_the_goal() {
    let refused = ["@L#X", "@LuX", "@L1X", "@LX", "@LL.X", "X@L"].map(|rows| (rows, "E", ""));
    check("seasons", "season = 'autumn'", &refused);
    let cases = [
        ("@L..X", "E", "@.L.X"),
        ("@L~~..X", "E", "@.~~L.X"),
        ("@L~~X", "E", "@.~LX"),
        ("@L~~2X", "E", "@.~L2X"),
        ("@L~~L.X", "E", "@.~LL.X"),
    ];
    check("seasons", "season = 'winter'", &cases);
}

#[test]
fn a_log_on_water_settles_and_is_ground_for_good() {
    let cases = [
        ("@L~X", "E", "@.!X"),
        ("@L=X", "E", "@.!X"),
        ("@LpX", "E", "@.LX"),
        ("2@LpX", "EW", "@..!X"),
        ("4@LpX", "EW", "@..LX"),
        ("4@L~~X", "EWEEE", "4..@~X"),
    ];
    check("seasons", "season = 'spring'", &cases);
    let cases = [
        ("2@L~~X", "EW", "@..~!X"),
        ("1@L~pX", "EW", "@..~LX"),
        ("2@L~=X", "EW", "@..~LX"),
        ("3@L~=X", "EW", "@..~!X"),
    ];
    check("seasons", "season = 'winter'", &cases);
}

#[test]
fn a_log_rolls_over_a_settled_one_and_each_keeps_its_index() {
    let board = board("seasons", "season = 'summer'", "@L~~X .L### ..###");
    let state = after(&board, "ESSENNWNE");
    assert_eq!(picture(&board, &state), "@.L~X ..### ..###");
    let pieces = after(&board, "ESSENNWNEEE").pieces().to_vec();
    let found: Vec<_> = pieces.iter().map(|piece| (piece.kind, piece.cell.x())).collect();
    assert_eq!(found, [(PieceKind::SettledLog, 2), (PieceKind::SettledLog, 3)]);
}

#[test]
fn tumblers_are_pushed_one_at_a_time_and_turn_on_entering_a_turntable() {
    let blocked = ["@/#X", "@/*X", "@/<X", "@/X", "@//.X", "X@/", "@*X", "@^X"];
    check("fire", "", &blocked.map(|rows| (rows, "E", "")));
    let cases = [
        ("@/..X", "E", ".@/.X"),
        ("@/o.X", "E", r".@\.X"),
        ("@/o.X", "EE", r"..@\X"),
        ("@/ooX", "EE", "..@/X"),
    ];
    check("fire", "", &cases);
}

#[test]
fn a_fireball_turns_at_mirrors_and_ends_at_rock_or_a_launcher() {
    for (rows, is_lit) in [
        ("@X. >**", true),
        ("@X. >#*", false),
        ("@X. >v*", false),
        ("@X* >./", true),
        (r"@X* >.\", false),
        ("@X* #^#", false),
        ("#*# @X# #^#", true),
        ("@X** >*^^", true),
        ("@X", true),
        ("@X*", false),
    ] {
        assert_eq!(solves(&board("fire", "", rows), "E"), is_lit, "{rows}");
    }
    let looping = board("fire", "", r"@/\ >*/ X*.");
    let ball = &looping.fireballs(&looping.start())[0];
    let path = [(0, 1), (1, 1), (2, 1), (2, 0), (1, 0), (1, 1), (1, 2)];
    assert_eq!(ball.path, path.map(|(x, y)| Cell::new(x, y)));
    assert_eq!(
        (ball.leaving, &ball.braziers[..]),
        (Move::South, &[ball.path[1], ball.path[6]][..])
    );
    assert!(!looping.is_solved(&looping.start()));
}

#[test]
fn glass_slides_up_to_what_is_in_the_way_or_onto_a_carpet() {
    let cases = [
        ("X@r...", "E", "X@...r"),
        ("@r..X.", "E", "@..rX."),
        ("@r.b.X", "E", "@.rb.X"),
        ("@rb.X", "E", ""),
        ("@rX", "E", ""),
        ("@r._..X", "E", "@..r..X"),
        ("@r_..X", "EEE", ".@_.rX"),
        ("@r__.X", "EEE", ".@_r.X"),
    ];
    check("glass", "", &cases);
}

#[test]
fn a_lamp_shows_the_set_of_colours_in_its_line_even_through_rock() {
    let lines = ["...", "r#r", "y..", "..b", "r#y", "yby", "b.r", "ryb"];
    for (line, right) in lines.into_iter().zip("-RYBOGPK".chars()) {
        for wanted in "-RYBOGPK".chars() {
            let board = board("glass", &format!("rows = '.{wanted}'"), &format!("@X. {line}"));
            assert_eq!(solves(&board, "E"), wanted == right, "{wanted} through {line}");
            assert_eq!(board.lamp_lights(&board.start())[0].present.letter(), right);
        }
    }
    assert!(solves(&board("glass", "columns = 'B-'", "@X b."), "E"));
}
