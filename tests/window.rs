//! Tests in the real window, played with real keys.

mod common;

use std::fs;
use std::path::{Path, PathBuf};

use common::desktop::{Desktop, Player};
use common::{corners_by_assimp, game, succeeds, vertices_of_group};
use nalgebra_glm::{Quat, Vec3, Vec4, quat_rotate_vec3};
use serde_json::Value;

const CLASSIC: &str = "--mode classic --seed 1 --size 320x200";

fn numbers(value: &Value) -> Vec<f32> {
    serde_json::from_value(value.clone()).unwrap()
}

fn path_of(home: &Path, event: &Value) -> PathBuf {
    home.join(event["path"].as_str().unwrap())
}

fn camera(player: &Player) -> Vec3 {
    Vec3::from_vec(numbers(&player.press("F1", "screenshot")["camera"]))
}

/// Takes screenshots until one is taken from a place that `wanted` accepts.
#[track_caller]
fn camera_when(player: &Player, wanted: impl Fn(Vec3) -> bool) -> Vec3 {
    (0..300)
        .map(|_| camera(player))
        .find(|place| wanted(*place))
        .expect("the camera never got there")
}

#[test]
fn walking_starting_and_saving_pictures() {
    let (desktop, home) = (Desktop::new(), tempfile::tempdir().unwrap());
    let player = desktop.play(home.path(), &format!("{CLASSIC} --output out"));
    player.xdotool("key Return");
    let start = camera(&player);
    player.xdotool("keydown w");
    camera_when(&player, |place| place.z < start.z - 2.0);
    player.xdotool("keyup w");

    player.press("h", "hint_shown");
    assert_eq!(player.press("r", "puzzle_started")["puzzle"], "desert");
    // The mouse makes a quarter turn to the right, from facing along −z.
    let viewpoint = camera(&player);
    player.xdotool("mousemove_relative 357 0 mousemove_relative 357 0 keydown w");
    let walked = camera_when(&player, |place| (place - viewpoint).norm() > 2.0) - viewpoint;
    player.xdotool("keyup w");
    assert!(walked.x > 3.0 * walked.z.abs(), "{walked}");

    for (keys, ending) in [("F1", ".jpg"), ("shift+F1", ".png")] {
        let path = path_of(home.path(), &player.press(keys, "screenshot"));
        let name = path.strip_prefix(home.path()).unwrap().to_str().unwrap();
        assert!(name.starts_with("out/screenshots/IMG_2") && name.ends_with(ending), "{name}");
        let picture = image::open(path).unwrap().into_rgb8();
        assert_eq!(picture.dimensions(), (320, 200));
        let [red, _, blue] = picture.get_pixel(160, 190).0;
        assert!(red > blue, "the sand is not at the bottom");
    }
}

#[test]
fn an_export_has_the_pose_of_the_moment_and_keeps_the_earlier_ones() {
    let (desktop, home) = (Desktop::new(), tempfile::tempdir().unwrap());
    succeeds(game(home.path()).args(["export", "--out", "plain.obj"]));
    let body = vertices_of_group(&home.path().join("plain.obj"), "body");
    let player = desktop.play(home.path(), CLASSIC);
    // The keys lead to the wreck, the take-off, the fall, and a banked turn.
    for keys in ["key Return", "key F5", "key F6", "key Return key y keydown a sleep 1 keyup a"] {
        player.xdotool(&format!("{keys} sleep 0.5 key p"));
        let eye = camera(&player);
        let event = player.press("F2", "exported");
        player.xdotool("key p");
        let position = Vec3::from_vec(numbers(&event["position"]));
        let rotation = Quat::from(Vec4::from_vec(numbers(&event["rotation"])));
        assert!((position - eye).norm() < 25.0 && rotation.w.abs() < 0.999, "{event}");
        let read = corners_by_assimp(&path_of(home.path(), &event));
        for vertex in body.iter().step_by(97) {
            let expected = position + quat_rotate_vec3(&rotation, vertex);
            assert!(
                read.iter().any(|corner| (corner - expected).norm() < 2e-3),
                "{keys}: {expected}"
            );
        }
    }
    let folder = fs::read_dir(home.path().join("data/riddle-isle/resources")).unwrap();
    assert_eq!(
        folder.filter(|entry| entry.as_ref().unwrap().path().join("out.obj").is_file()).count(),
        3
    );
}

#[test]
fn the_game_outlives_resizing_lost_focus_and_a_folder_that_cannot_be_written() {
    let (desktop, home) = (Desktop::new(), tempfile::tempdir().unwrap());
    fs::write(home.path().join("resources"), "in the way").unwrap();
    fs::create_dir(home.path().join("screenshots")).unwrap();
    let player = desktop.play(home.path(), CLASSIC);
    player.xdotool("key Return key F2 key F10 search --name Riddle windowsize --sync 1 1 sleep 0.5 windowunmap --sync sleep 1.5");
    player.xdotool(
        "search --name Riddle windowmap --sync windowsize --sync 401 233 windowfocus --sync",
    );
    // Losing focus has paused the game.
    player.xdotool("sleep 0.5 key Escape");
    player.press("r", "puzzle_started");
    let path = path_of(home.path(), &player.press("F1", "screenshot"));
    assert_eq!(image::image_dimensions(path).unwrap(), (401, 233));
    assert_eq!(fs::read_to_string(home.path().join("resources")).unwrap(), "in the way");

    // The key goes up while the window is away, so the game never hears of it.
    player.xdotool("keydown w search --name Riddle windowunmap --sync sleep 1.5");
    player.xdotool("keyup w search --name Riddle windowmap --sync windowfocus --sync sleep 0.5 key Escape sleep 1.5");
    let rest = camera(&player);
    player.xdotool("sleep 0.5");
    assert!((camera(&player) - rest).xz().norm() < 0.05);
}
