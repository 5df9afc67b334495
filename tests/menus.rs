//! Tests of the title screen, settings and saves, in the real window.

mod common;

use std::fs;
use std::path::Path;

use common::desktop::Desktop;
use common::{game, succeeds};

const SMALL: &str = "--size 400x260 --output .";

fn stored(name: &str) -> std::path::PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/stored/version-1").join(name)
}

#[test]
fn a_story_starts_from_the_title_and_a_new_key_and_a_setting_outlive_a_restart() {
    let (desktop, home) = (Desktop::new(), tempfile::tempdir().unwrap());
    let player = desktop.play(home.path(), SMALL);
    assert_eq!(player.press("Return", "game_started")["mode"], "story");
    // The keys go to Pause, Controls and the row of Hint; then to Settings, Graphics, and up past Back to Screenshots.
    player.xdotool(&format!("key Escape Down Down Return {}Return j Escape", "Down ".repeat(10)));
    player.xdotool("key Down Return Return Up Up Right Escape Escape Escape");
    player.press("j", "hint_shown");
    player.xdotool("key Escape Up Return");
    assert!(player.exits_happily());
    let text = fs::read_to_string(home.path().join("config/riddle-isle/settings.toml")).unwrap();
    assert!(text.contains("hint = \"J\"") && text.contains("preset = \"auto\""), "{text}");

    let player = desktop.play(home.path(), &format!("{SMALL} --mode classic"));
    player.press("j", "hint_shown");
    assert!(player.press("F1", "screenshot")["path"].as_str().unwrap().ends_with(".png"));
}

#[test]
fn a_story_is_quit_and_continued() {
    let (desktop, home) = (Desktop::new(), tempfile::tempdir().unwrap());
    let data = home.path().join("data/riddle-isle");
    fs::create_dir_all(&data).unwrap();
    fs::copy(stored("story.json"), data.join("story.json")).unwrap();
    let parts_aboard = |player: &common::desktop::Player| {
        player.press("F2", "exported");
        let text = fs::read_to_string(home.path().join("resources/out.obj")).unwrap();
        ["propeller", "wing", "engine"].map(|part| text.contains(&format!("\ng {part}\n")))
    };

    // The mouse clicks on Continue.
    let player = desktop.play(home.path(), "--size 1000x720 --output .");
    player.xdotool("search --name Riddle mousemove --window %1 250 300 sleep 1 click 1");
    player.wait_for("game_started");
    assert_eq!(parts_aboard(&player), [true, false, true]);
    // Resetting the desert gives the propeller back, which is saved too.
    player.press("q", "saved");
    player.xdotool("key Escape Up Return");
    assert!(player.exits_happily());

    let player = desktop.play(home.path(), SMALL);
    player.press("Return", "game_started");
    assert_eq!(parts_aboard(&player), [false, false, true]);
}

#[test]
fn photo_mode_saves_at_four_times_the_window_in_a_folder_of_any_name() {
    let (desktop, home) = (Desktop::new(), tempfile::tempdir().unwrap());
    let player = desktop.play(home.path(), "--mode classic --size 200x120 --output Fotós/写真");
    player.xdotool("key Return Escape Down Return Down Down Down Right Right Right Right");
    player.xdotool("key Down Down Down Down Down");
    let path = home.path().join(player.press("Return", "screenshot")["path"].as_str().unwrap());
    assert_eq!(image::image_dimensions(path).unwrap(), (800, 480));
    // The island still shows behind the pause menu, and the game goes on afterwards.
    player.xdotool("key Escape sleep 1");
    let path = home.path().join(player.press("F1", "screenshot")["path"].as_str().unwrap());
    assert!(image::open(path).unwrap().to_luma8().iter().any(|lightness| *lightness > 128));
    player.press("Escape r", "puzzle_started");
}

#[test]
fn a_game_recorded_in_the_window_replays_without_one() {
    let (desktop, home) = (Desktop::new(), tempfile::tempdir().unwrap());
    let player =
        desktop.play(home.path(), &format!("{SMALL} --mode time-trial --record run.jsonl"));
    player.xdotool("keydown w mousemove_relative 3 2");
    let passed = player.wait_for("ring_passed");
    player.xdotool("keyup w key Escape Up Return");
    assert!(player.exits_happily());
    let events =
        succeeds(game(home.path()).args(["replay", "run.jsonl", "--no-render", "--events", "-"]));
    assert!(
        events
            .lines()
            .any(|line| serde_json::from_str::<serde_json::Value>(line).unwrap() == passed)
    );
}

#[test]
fn a_replay_of_the_first_version_gives_the_events_that_it_gave_then() {
    let home = tempfile::tempdir().unwrap();
    let events = succeeds(game(home.path()).arg("replay").arg(stored("replay.jsonl")).args([
        "--no-render",
        "--events",
        "-",
    ]));
    assert_eq!(events, fs::read_to_string(stored("replay-events.jsonl")).unwrap());
}
