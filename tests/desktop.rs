//! Tests of the game on a player's desktop: failed starts, failed saves, and a window that is pushed about.

mod common;

use std::fs;
use std::path::Path;
use std::process::Stdio;
use std::time::Duration;

use common::desktop::{Desktop, Player};
use common::{fails, game};
use serde_json::Value;

const STORY: &str = "--mode story --seed 1 --size 320x200";

#[track_caller]
fn soon(is_so: impl Fn() -> bool) {
    let wait = |_| is_so() || (std::thread::sleep(Duration::from_millis(5)), false).1;
    assert!((0..20_000).any(wait));
}

#[test]
fn a_failed_start_shows_a_box_and_leaves_a_log() {
    let (desktop, home) = (Desktop::new(), tempfile::tempdir().unwrap());
    let said = fails(desktop.game(home.path()).env("MESA_GL_VERSION_OVERRIDE", "3.3"), 1);
    let log = said.lines().find_map(|line| line.strip_prefix("The details are in ")).unwrap();
    assert!(fs::read_to_string(log).unwrap().contains("Update the graphics driver"));
    soon(|| desktop.run("xwininfo -root -tree").contains("had to stop"));
}

#[test]
fn after_a_start_that_died_the_next_is_safe_and_the_settings_stay() {
    let (desktop, home) = (Desktop::new(), tempfile::tempdir().unwrap());
    let (settings, text) =
        (home.path().join("config/riddle-isle/settings.toml"), "[graphics]\npreset = ultra\n");
    fs::create_dir_all(settings.parent().unwrap()).unwrap();
    fs::write(&settings, text).unwrap();
    let mut dying = desktop.game(home.path()).stderr(Stdio::null()).spawn().unwrap();
    let marker = home.path().join("data/riddle-isle/start.json");
    soon(|| fs::read_to_string(&marker).is_ok_and(|text| text.contains("ultra")));
    dying.kill().unwrap();
    dying.wait().unwrap();

    let said = home.path().join("said.txt");
    let mut again = desktop.game(home.path());
    again.args(STORY.split(' ')).stderr(fs::File::create(&said).unwrap());
    let player = desktop.start(again);
    player.xdotool("key Escape Up Return");
    assert!(player.exits_happily() && fs::read_to_string(said).unwrap().contains("safe graphics"));
    assert_eq!(fs::read_to_string(settings).unwrap(), text);
}

#[test]
fn a_save_that_fails_is_made_once_it_can_be() {
    let (desktop, home) = (Desktop::new(), tempfile::tempdir().unwrap());
    let player = desktop.play(home.path(), STORY);
    let obstacle = home.path().join("data/riddle-isle/story.lock");
    fs::create_dir_all(&obstacle).unwrap();
    player.xdotool("key Return key ctrl+1");
    player.press("h", "hint_shown");
    player.press("r", "puzzle_started");
    assert!(!obstacle.with_extension("json").exists());
    fs::remove_dir(&obstacle).unwrap();
    player.wait_for("saved");
    assert!(obstacle.with_extension("json").exists());
}

/// Returns the camera's yaw and pitch, which it reads from a bookmark in the save.
fn gaze(player: &Player, home: &Path, slot: usize) -> [f64; 2] {
    player.press(&format!("ctrl+{}", slot + 1), "saved");
    let save: Value =
        serde_json::from_slice(&fs::read(home.join("data/riddle-isle/story.json")).unwrap())
            .unwrap();
    ["yaw", "pitch"].map(|angle| save["bookmarks"][slot][angle].as_f64().unwrap())
}

#[test]
fn only_the_player_turns_the_view() {
    let (desktop, home) = (Desktop::new(), tempfile::tempdir().unwrap());
    let player = desktop.play(home.path(), STORY);
    player.xdotool("key Return sleep 1");
    let before = gaze(&player, home.path(), 0);
    let window = "search --classname riddle-isle";
    player
        .xdotool(&format!("{window} windowsize --sync 700 600 sleep 1 windowmove 200 100 sleep 1"));
    assert_eq!(gaze(&player, home.path(), 1), before);
    player.xdotool(&format!("{window} windowsize --sync 401 233 windowunmap --sync sleep 1.5"));
    // Losing focus has paused the game.
    player.xdotool(&format!(
        "{window} windowmap --sync windowfocus --sync sleep 1 key Escape sleep 1"
    ));
    assert_eq!(gaze(&player, home.path(), 2), before);
    player.xdotool("mousemove_relative 40 0 sleep 0.5 mousemove_relative 40 0 sleep 0.5");
    assert!(gaze(&player, home.path(), 3)[0] < before[0] - 0.05);
}

#[test]
fn the_first_window_fits_the_screen() {
    let (desktop, home) = (Desktop::new(), tempfile::tempdir().unwrap());
    let _player = desktop.play(home.path(), "");
    let geometry = desktop.run("xdotool search --class riddle-isle getwindowgeometry");
    assert!(geometry.contains("Geometry: 1024x614"), "{geometry}");
}

#[test]
fn a_signal_loses_no_move_and_closes_the_replay() {
    for signal in ["TERM", "INT"] {
        let (desktop, home) = (Desktop::new(), tempfile::tempdir().unwrap());
        fs::write(home.path().join("open.toml"), "kind = 'glass'\nboard = '''\n@..\n..X'''")
            .unwrap();
        let player = desktop.play(home.path(), "--board open.toml --record r.jsonl --size 320x200");
        player.wait_for("board_entered");
        player.xdotool("key d a d a d");
        player.signal(signal);
        assert!(player.exits_happily());
        let stored = fs::read(home.path().join("data/riddle-isle/boards.json")).unwrap();
        let stored: Value = serde_json::from_slice(&stored).unwrap();
        assert_eq!(stored["unfinished"]["open.toml"]["moves"], "EWEWE");
        let played = game(home.path()).args(["replay", "r.jsonl", "--no-render"]).output().unwrap();
        assert!(played.status.success() && played.stderr.is_empty(), "{played:?}");
    }
}
