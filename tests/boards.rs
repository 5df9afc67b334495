//! Tests of boards, through the commands and in the real window.

mod common;

use std::fs;
use std::process::Command;

use common::desktop::Desktop;
use common::{fails, game, succeeds};
use serde_json::{Value, json};

const FIELD: &str =
    "kind = 'seasons'\nseason = 'spring'\nname = '{0} <b>%s'\nboard = '''\n@..\n...\n..X\n'''";

fn solve(command: &mut Command, board: &str) -> Value {
    serde_json::from_str(&succeeds(command.args(["board", "solve", board, "--json"]))).unwrap()
}

#[test]
fn a_shown_or_made_board_is_a_file_that_solves() {
    let home = tempfile::tempdir().unwrap();
    let run = |line: &str| succeeds(game(home.path()).args(line.split(' ')));
    let list = run("board list");
    assert_eq!(list.lines().count(), 72);
    let last = list.lines().last().unwrap();
    fs::write(home.path().join("copy.toml"), run(&format!("board show {last}"))).unwrap();
    assert_eq!(solve(&mut game(home.path()), "copy.toml"), solve(&mut game(home.path()), last));

    let code = run("board code copy.toml");
    assert_eq!(solve(&mut game(home.path()), code.trim()), solve(&mut game(home.path()), last));
    assert_eq!(
        run("board show fire-hard-9"),
        run("board make --kind fire --difficulty hard --seed 9")
    );

    fs::write(
        home.path().join("made.toml"),
        run("board make --kind fire --difficulty hard --seed 9"),
    )
    .unwrap();
    let answer = solve(&mut game(home.path()), "made.toml");
    assert!(
        answer["moves"].as_u64() >= Some(20) && answer["states"].as_u64() >= Some(300),
        "{answer}"
    );
}

#[test]
fn no_solution_is_an_answer_and_a_bad_file_is_an_error() {
    let home = tempfile::tempdir().unwrap();
    fs::write(home.path().join("shut.toml"), "kind = 'sand'\nboard = '@#X'").unwrap();
    assert_eq!(
        solve(&mut game(home.path()), "shut.toml"),
        json!({"solvable": false, "moves": null, "solution": null, "states": 1})
    );
    fs::write(home.path().join("bad.toml"), "kind = 'sand'\nboard = '@?X'").unwrap();
    for line in ["board solve bad.toml", "--mode boards --board bad.toml"] {
        let said = fails(game(home.path()).args(line.split(' ')), 1);
        assert!(said.contains("line 2") && said.contains("column 11"), "{said}");
    }
    assert!(fails(game(home.path()).args(["board", "show", "nothing"]), 1).contains("board list"));
}

#[test]
fn the_demo_solves_all_of_them_with_no_display() {
    let home = tempfile::tempdir().unwrap();
    let events =
        succeeds(game(home.path()).args("demo --mode boards --no-render --events -".split(' ')));
    assert_eq!(events.matches("\"board_solved\"").count(), 72);
}

#[test]
fn a_board_is_left_unfinished_and_then_finished_by_quick_keys_and_a_click() {
    let (desktop, home) = (Desktop::new(), tempfile::tempdir().unwrap());
    fs::write(home.path().join("field.toml"), FIELD).unwrap();
    let arguments = "--mode boards --board field.toml --size 600x400";
    let player = desktop.play(home.path(), arguments);
    player.wait_for("board_entered");
    player.xdotool("key --delay 1 d a d a Right Right z Down sleep 2 key Escape Up Return");
    assert!(player.exits_happily());

    // Six moves have brought the pilot to the middle cell.
    let player = desktop.play(home.path(), arguments);
    let solved = player.press("d s", "board_solved");
    assert_eq!(
        (&solved["board"], &solved["kind"], &solved["moves"]),
        (&json!("field.toml"), &json!("seasons"), &json!(8))
    );
    player.xdotool(
        "key r sleep 3 search --name Riddle mousemove --window %1 300 190 sleep 1 click 1 sleep 1",
    );
    assert_eq!(player.press("s d", "board_solved")["moves"], 4);
}

#[test]
fn the_title_screen_leads_to_the_book_and_its_boards() {
    let (desktop, home) = (Desktop::new(), tempfile::tempdir().unwrap());
    let list = succeeds(game(home.path()).args(["board", "list"]));
    let player = desktop.play(home.path(), "--size 400x260");
    assert_eq!(player.press("Down Down Return", "game_started")["mode"], "boards");
    let entered = player.press("Right Right Right Right Down Return", "board_entered");
    assert_eq!(entered["board"], list.lines().nth(12 + 4).unwrap());
}

#[test]
fn a_board_is_made_in_the_editor_kept_and_played_from_its_code_with_french_keys() {
    let (desktop, home) = (Desktop::new(), tempfile::tempdir().unwrap());
    desktop.run("setxkbmap fr");
    let player = desktop.play(home.path(), "--mode boards --size 400x260");
    // The arrows lead to a new glass board. Of two blocks that are painted and undone, one is redone.
    player.xdotool("key --delay 60 Left Return Return Left Return ctrl+z ctrl+z ctrl+y sleep 1 key ctrl+c sleep 1");
    let entered = player.press("ctrl+v", "board_entered");
    // The key of Z is here where a US keyboard has W, so held with Ctrl it must not walk north.
    player.xdotool("key --delay 60 Right Right Right keydown ctrl keydown z sleep 2 keyup ctrl sleep 0.5 keyup z");
    assert_eq!(player.press("Up Up Up Up Right Right Right Right", "board_solved")["moves"], 8);
    player.signal("TERM");
    assert!(player.exits_happily());
    let files: Vec<_> =
        fs::read_dir(home.path().join("data/riddle-isle/boards")).unwrap().collect();
    let [Ok(file)] = &files[..] else { panic!("{files:?}") };
    assert!(fs::read_to_string(file.path()).unwrap().contains(".....\n..r..\n"));
    let code = succeeds(game(home.path()).args(["board", "code"]).arg(file.path()));
    assert_eq!(entered["board"], code.trim());
}
