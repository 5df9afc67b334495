//! `--assets`: files that are saved in a checkout show in the running window.

mod common;

use std::fs;
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::Command;
use std::sync::mpsc::channel;
use std::time::Duration;

use common::desktop::Desktop;
use common::{fails, game, succeeds};

fn copy_checkout(home: &Path) {
    let mut copy = Command::new("cp");
    copy.current_dir(env!("CARGO_MANIFEST_DIR")).args(["-r", "shaders", "resources", "texture"]);
    succeeds(copy.arg(home));
}

/// Replaces `from` in a file, and returns the number of its line.
fn edit(path: &Path, from: &str, to: &str) -> usize {
    let text = fs::read_to_string(path).unwrap();
    fs::write(path, text.replacen(from, to, 1)).unwrap();
    text[..text.find(from).unwrap()].matches('\n').count() + 1
}

#[test]
fn a_folder_that_is_no_checkout_is_refused() {
    let home = tempfile::tempdir().unwrap();
    let said =
        fails(game(home.path()).args("shot --assets . --view spawn --out a.png".split(' ')), 1);
    assert!(said.contains("is no checkout of Riddle Isle"), "{said}");
}

#[test]
fn edits_show_where_the_player_stands_and_a_mistake_leaves_the_old_version() {
    let (desktop, folder) = (Desktop::new(), tempfile::tempdir().unwrap());
    let home = folder.path();
    copy_checkout(home);
    let data = home.join("data/riddle-isle");
    fs::create_dir_all(&data).unwrap();
    let on_strip = r#"{"version": 1, "whereabouts": {"on_foot":
        {"island": "harbour", "feet": [-52, 2.4, 360], "yaw": 0, "board": null}}}"#;
    fs::write(data.join("voyage.json"), on_strip).unwrap();
    let ((errors, writer), (sender, lines)) = (std::io::pipe().unwrap(), channel());
    let mut command = desktop.game(home);
    command.args("--assets . --mode voyage --size 200x120 --quality low".split(' ')).stderr(writer);
    let player = desktop.start(command);
    std::thread::spawn(move || {
        BufReader::new(errors).lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
    });
    let wait_to_hear = |words: &str| {
        while !lines.recv_timeout(Duration::from_secs(120)).expect(words).contains(words) {}
    };
    // This gives the height of the camera, and the share of the picture that is green.
    let look = || {
        let shot = player.press("F1", "screenshot");
        let picture = image::open(home.join(shot["path"].as_str().unwrap())).unwrap().into_rgb8();
        let green =
            picture.pixels().filter(|pixel| matches!(pixel.0, [0..8, 248..=255, 0..8])).count();
        (shot["camera"][1].as_f64().unwrap(), green as f32 / picture.pixels().len() as f32)
    };
    let (height, green) = look();
    assert_eq!(green, 0.0);

    let island = home.join("resources/far_sea/harbour.toml");
    edit(&island, "level = 2.4 }", "level = 3.4 }");
    wait_to_hear("reloaded resources/far_sea/harbour.toml");
    assert!((look().0 - height - 1.0).abs() < 0.1);
    let line = edit(&island, "level = 3.4 }", "levle = 9 }");
    wait_to_hear(&format!("harbour.toml is wrong: TOML parse error at line {line}"));
    assert!((look().0 - height - 1.0).abs() < 0.1);

    let shader = home.join("shaders/render/tone_map.frag");
    let mut text = fs::read_to_string(&shader).unwrap().replace("void main()", "void old_main()");
    text += "void main() {\n    out_colour = vec4(0.0, 1.0, 0.0, 1.0);\n}\n";
    fs::write(&shader, text).unwrap();
    wait_to_hear("reloaded shaders/render/tone_map.frag");
    assert!(look().1 > 0.9);
    let line = edit(&shader, "vec4(0.0, 1.0, 0.0, 1.0)", "no_such_colour");
    wait_to_hear(&format!("tone_map.frag:{line}"));
    assert!(look().1 > 0.9);
}
