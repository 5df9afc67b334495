//! Tests of the voyage, through the commands and in the real window.

mod common;

use std::fs;
use std::path::Path;

use common::desktop::Desktop;
use common::{fails, game, succeeds};

#[test]
fn the_demo_reaches_the_ending_and_its_recording_tells_the_same() {
    let home = tempfile::tempdir().unwrap();
    let run = |line: &str| succeeds(game(home.path()).args(line.split(' ')));
    let events = run("demo --mode voyage --no-render --events - --record voyage.jsonl");
    let counts =
        ["landed", "board_solved", "land_riddle_solved", "lighthouse_lit", "voyage_finished"]
            .map(|name| events.matches(&format!("\"{name}\"")).count());
    assert_eq!(counts, [5, 24, 12, 4, 1]);
    assert_eq!(run("replay voyage.jsonl --no-render --events -"), events);
    assert!(!home.path().join("data/riddle-isle/voyage.json").exists());
}

#[test]
fn the_demo_of_everything_finds_all_meets_all_and_leaves_the_keepers() {
    let home = tempfile::tempdir().unwrap();
    let events = succeeds(
        game(home.path()).args("demo --mode voyage --all --no-render --events -".split(' ')),
    );
    let counts = [
        "move_learnt",
        "gift_taken",
        "secret_found",
        "landmark_found",
        "find_reached",
        "islander_met",
        "errand_done",
        "keepers_left",
        "recovered",
    ]
    .map(|name| events.matches(&format!("\"{name}\"")).count());
    assert_eq!(counts, [8, 4, 16, 20, 6, 10, 12, 1, 0]);
    let used =
        events.lines().filter_map(|line| line.split_once("\"thing_used\"")).map(|(_, thing)| thing);
    let used: std::collections::BTreeSet<&str> = used.collect();
    for island in ["harbour", "dunes", "terraces", "ember", "reef"] {
        let own = used.iter().filter(|thing| thing.contains(&format!("\"island\":\"{island}\"")));
        assert!(own.count() >= 8, "{island}");
    }
}

#[test]
fn a_course_is_a_name_or_a_file_and_a_wrong_one_is_an_error() {
    let home = tempfile::tempdir().unwrap();
    let course =
        "medals = { gold = 9, silver = 10, bronze = 12 }\nrings = [[0, 20, 0], [60, 20, 0]]";
    fs::write(home.path().join("mine.toml"), course).unwrap();
    fs::write(home.path().join("wet.toml"), course.replace("60, 20", "60, -4")).unwrap();
    let demo = |course: &str| {
        let mut command = game(home.path());
        command
            .args("demo --mode time-trial --no-render --events - --course".split(' '))
            .arg(course);
        command
    };
    for (course, rings) in [("mine.toml", 2), ("Needle", 15), ("home", 16)] {
        assert_eq!(succeeds(&mut demo(course)).matches("ring_passed").count(), rings);
    }
    assert!(
        fails(&mut demo("wet.toml"), 1)
            .contains("line 2: this ring is in the land or the water; raise")
    );
    assert!(fails(&mut demo("nowhere"), 1).contains("grand-tour"));
}

#[test]
fn continue_leads_to_the_voyage_whose_map_leads_to_a_take_off() {
    let (desktop, home) = (Desktop::new(), tempfile::tempdir().unwrap());
    let data = home.path().join("data/riddle-isle");
    fs::create_dir_all(&data).unwrap();
    fs::copy(
        Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/stored/version-1/voyage.json"),
        data.join("voyage.json"),
    )
    .unwrap();
    let player = desktop.play(home.path(), "--size 400x260");
    assert_eq!(player.press("Return", "game_started")["mode"], "voyage");
    player.xdotool("key m w space r keydown w");
    player.wait_for("takeoff");
    player.xdotool("keyup w key Escape Up Return");
    assert!(player.exits_happily());
    let stored: serde_json::Value =
        serde_json::from_slice(&fs::read(data.join("voyage.json")).unwrap()).unwrap();
    assert!(
        stored["whereabouts"]["in_the_air"]["position"][0].as_f64().unwrap().abs() < 200.0,
        "{stored}"
    );
    assert_eq!(stored["landmarks"][0], "pier");
}
