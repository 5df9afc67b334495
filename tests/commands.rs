//! Tests of the command line.

mod common;

use std::fs;

use common::desktop::Desktop;
use common::{corners_by_assimp, fails, game, succeeds};
use image::{Rgb, RgbImage};
use serde_json::Value;

#[test]
fn a_demo_needs_no_display_and_a_seed_fixes_its_events() {
    let home = tempfile::tempdir().unwrap();
    let demo = |seed| {
        succeeds(game(home.path()).args([
            "demo",
            "--mode",
            "classic",
            "--no-render",
            "--events",
            "-",
            "--seed",
            seed,
        ]))
    };
    let events: Vec<Value> =
        demo("4").lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert!(events.is_sorted_by_key(|event| event["tick"].as_u64().unwrap()));
    assert_eq!(events.last().unwrap()["event"], "restarted");
    assert!(demo("4") == demo("4") && demo("4") != demo("5"));
}

#[test]
fn wrong_usage_exits_2_and_names_the_cure() {
    let home = tempfile::tempdir().unwrap();
    for (arguments, cure) in [
        ("--size 0x0", "1280x768"),
        ("--quality best", "ultra"),
        ("shot --view moon --out a.png", "spawn"),
        ("shot --view spawn --out a.txt", ".png"),
        ("shot --at 1,2 --towards 0,0,0 --out a.png", "three numbers"),
        ("shot --at -1,2,3 --out a.png", "--towards"),
        ("shot --anywhere 1 --view spawn --out a.png", "cannot be used with"),
        ("shot --anywhere 1 --hour 25 --out a.png", "from 0 to 24"),
        ("--resolution 0.5", "from 25 to 200"),
        ("selftest --only shadow", "shadows"),
        ("export --out kite.txt", ".obj"),
        ("bench --frames 0", "1.."),
    ] {
        assert!(
            fails(game(home.path()).args(arguments.split(' ')), 2).contains(cure),
            "{arguments}"
        );
    }
}

#[test]
fn a_missing_display_or_an_old_driver_is_named() {
    let home = tempfile::tempdir().unwrap();
    assert!(fails(&mut game(home.path()), 1).starts_with("error: no display was found"));
    let said = fails(Desktop::new().game(home.path()).env("MESA_GL_VERSION_OVERRIDE", "3.3"), 1);
    assert!(said.contains("needs OpenGL 4.5") && said.contains("offers OpenGL 3.3"), "{said}");
}

#[test]
fn assimp_reads_every_triangle_of_an_export() {
    let home = tempfile::tempdir().unwrap();
    succeeds(game(home.path()).args(["export", "--out", "new folder/plane.obj"]));
    let path = home.path().join("new folder/plane.obj");
    let faces = fs::read_to_string(&path).unwrap().matches("\nf ").count();
    assert!(faces > 1000 && corners_by_assimp(&path).len() == 3 * faces);
}

#[test]
fn a_skybox_is_shown_or_its_bad_face_is_named() {
    let (desktop, home) = (Desktop::new(), tempfile::tempdir().unwrap());
    let face = |name: &str, side| {
        RgbImage::from_pixel(side, side, Rgb([200, 0, 0])).save(home.path().join(name)).unwrap()
    };
    let mut shot = desktop.game(home.path());
    shot.args("shot --view spawn --size 80x48 --skybox . --out shot.png".split(' '));
    ["right.png", "left.jpg", "top.png", "bottom.png", "Front.png"]
        .into_iter()
        .for_each(|name| face(name, 8));
    assert!(fails(&mut shot, 1).contains("no back face"));
    face("back.png", 16);
    assert!(fails(&mut shot, 1).contains("the back face"));
    face("back.png", 8);
    succeeds(&mut shot);
    let [red, _, blue] =
        image::open(home.path().join("shot.png")).unwrap().into_rgb8().get_pixel(40, 1).0;
    assert!(red > 150 && blue < 80);
}

#[test]
fn bench_reports_a_listed_view_as_json() {
    let (desktop, home) = (Desktop::new(), tempfile::tempdir().unwrap());
    assert!(
        succeeds(game(home.path()).args(["shot", "--list"])).lines().any(|name| name == "shore")
    );
    let said = succeeds(
        desktop
            .game(home.path())
            .args("bench --view shore --frames 2 --size 64x48 --json".split(' ')),
    );
    let report: Value = serde_json::from_str(&said).unwrap();
    let view = &report["views"][0];
    assert!(
        report["renderer"].is_string()
            && view["name"] == "shore"
            && view["draw_calls"].as_u64() > Some(10)
    );
    assert!(
        view["p99_ms"].as_f64() >= view["median_ms"].as_f64()
            && view["passes"]["gbuffer"].is_number()
    );
    assert!(report["floor_ms"].as_f64() > Some(0.0));
    assert!(view["gl_calls"].as_u64() > view["draw_calls"].as_u64());
}

#[test]
fn bench_travels_by_a_replay_and_names_its_worst_frames() {
    let (desktop, home) = (Desktop::new(), tempfile::tempdir().unwrap());
    let demo = "demo --mode time-trial --seed 1 --no-render --record run --events -";
    let last = succeeds(game(home.path()).args(demo.split(' '))).lines().last().unwrap().to_owned();
    let seconds = serde_json::from_str::<Value>(&last).unwrap()["tick"].as_f64().unwrap() / 120.0;
    let bench = "bench --replay run --rate 2 --size 64x48 --json";
    let said = succeeds(desktop.game(home.path()).args(bench.split(' ')));
    let run = &serde_json::from_str::<Value>(&said).unwrap()["views"][0];
    // Every frame is timed but the three that warm the driver up.
    assert!((run["frames"].as_f64().unwrap() + 3.0 - 2.0 * seconds).abs() < 1.5, "{seconds} {run}");
    assert!(run["passes"]["gbuffer"].is_number());
    let worst = run["worst_frames"].as_array().unwrap().iter().map(|frame| frame["ms"].as_f64());
    assert!(worst.chain([run["median_ms"].as_f64()]).is_sorted_by(|a, b| a >= b));
}

#[test]
fn the_manual_and_the_completions_have_what_the_help_has() {
    let home = tempfile::tempdir().unwrap();
    let say = |arguments: &str| succeeds(game(home.path()).args(arguments.split(' ')));
    let helps = ["--help", "bench --help", "board make --help"].map(say).concat();
    let options = helps.split_whitespace().filter_map(|word| word.strip_prefix("--"));
    let options: Vec<&str> = options.map(|name| name.trim_end_matches([',', '.'])).collect();
    assert!(options.contains(&"difficulty"));
    for command in ["manual", "completions bash", "completions zsh", "completions fish"] {
        let text = say(command).replace("\\-", "-");
        let missing = options.iter().find(|option| !text.contains(**option));
        assert_eq!(missing, None, "{command}");
    }
}

#[test]
fn no_command_destroys_a_file_that_the_game_did_not_write() {
    let (desktop, home) = (Desktop::new(), tempfile::tempdir().unwrap());
    let read = |name: &str| fs::read_to_string(home.path().join(name)).unwrap();
    let demo = "demo --mode time-trial --no-render";
    for (command, name) in [
        (format!("{demo} --events"), "events.txt"),
        (format!("{demo} --record"), "record.txt"),
        ("export --out".into(), "plane.obj"),
    ] {
        let mut run = game(home.path());
        run.args(command.split(' ')).arg(name);
        // A command may replace a file that it wrote itself.
        succeeds(&mut run);
        succeeds(&mut run);
        fs::write(home.path().join(name), "mine").unwrap();
        assert!(fails(&mut run, 1).contains("choose another") && read(name) == "mine");
    }
    for ending in ["png", "jpg"] {
        fs::write(home.path().join(format!("a.{ending}")), "mine").unwrap();
        let mut shot = desktop.game(home.path());
        shot.args(format!("shot --view hall --size 16x16 --out a.{ending}").split(' '));
        succeeds(&mut shot);
        succeeds(&mut shot);
        assert_eq!(read(&format!("a_before.{ending}")), "mine");
        assert!(!home.path().join(format!("a_before_2.{ending}")).exists());
    }
}
