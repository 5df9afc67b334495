//! Tests of a player's own model, through `export` and in the real window.

mod common;

use std::fs;
use std::path::Path;
use std::process::Command;

use common::desktop::Desktop;
use common::{corners_by_assimp, fails, game, succeeds};

const KITE: &str = "mtllib kite.mtl\nv 0 0 0\nv 3 0 1\nv 0 2 4\nv -3 0 1\nv 0 -1 1\n\
                    usemtl silk\nf 1 2 3 4\nusemtl keel\nf 1 3 5\n";

fn write_kite(home: &Path) {
    fs::write(home.join("kite.obj"), KITE).unwrap();
    fs::write(
        home.join("kite.mtl"),
        "newmtl silk\nKd 1 0.5 0\nmap_Kd silk.png\nnewmtl keel\nKd 0 0 1\nd 0.5\n",
    )
    .unwrap();
    image::RgbImage::new(4, 4).save(home.join("silk.png")).unwrap();
}

/// Returns what assimp says of the materials, one line for each property.
fn materials_by_assimp(obj: &Path) -> Vec<String> {
    let said = succeeds(Command::new("assimp").arg("info").arg(obj).arg("--raw"));
    let (_, named) = said.split_once("Named Materials:").unwrap();
    let dump = obj.with_extension("assxml");
    succeeds(Command::new("assimp").arg("dump").arg(obj).arg(&dump));
    let xml = fs::read_to_string(dump).unwrap();
    let values = xml
        .split("<MatProperty")
        .filter(|text| text.contains("$clr.diffuse") || text.contains("$mat.opacity"));
    let values =
        values.map(|text| text.split("</MatProperty").next().unwrap().split_whitespace().collect());
    named
        .lines()
        .filter(|line| line.contains("(prop)"))
        .map(|line| line.split('(').next().unwrap().to_owned())
        .chain(values)
        .collect()
}

#[test]
fn assimp_finds_the_same_model_in_the_export_as_in_the_source() {
    let home = tempfile::tempdir().unwrap();
    write_kite(home.path());
    succeeds(game(home.path()).args("export --aircraft kite.obj --out out/kite.obj".split(' ')));
    let [source, export] = ["kite.obj", "out/kite.obj"].map(|name| home.path().join(name));
    let measure = |obj: &Path| {
        let corners = corners_by_assimp(obj);
        (
            corners.len(),
            corners
                .iter()
                .fold((corners[0], corners[0]), |(low, high), at| (low.inf(at), high.sup(at))),
        )
    };
    assert_eq!(measure(&source), measure(&export));
    assert!(
        materials_by_assimp(&source).len() >= 6
            && materials_by_assimp(&source) == materials_by_assimp(&export)
    );
    assert!(home.path().join("out/kite_textures/silk.png").is_file());
}

#[test]
fn an_export_never_replaces_what_it_read() {
    let home = tempfile::tempdir().unwrap();
    write_kite(home.path());
    succeeds(game(home.path()).args("export --aircraft kite.obj --out own.obj".split(' ')));
    for name in ["kite.obj", "own.obj"] {
        let mut export = game(home.path());
        export.args(["export", "--aircraft", name, "--out", &format!("./{name}")]);
        assert!(fails(&mut export, 1).contains("would replace"));
    }
    assert_eq!(fs::read_to_string(home.path().join("kite.obj")).unwrap(), KITE);
}

#[test]
fn an_edit_in_the_window_is_exported_remembered_and_undone() {
    /// Moves the mouse to the workshop's tab.
    const WORKSHOP: &str = "mousemove --window %1 800 52";
    /// Moves the mouse to the right end of the workshop's slider for glow.
    const GLOW: &str = "mousemove --window %1 868 201";
    let (desktop, home) = (Desktop::new(), tempfile::tempdir().unwrap());
    write_kite(home.path());
    let exported = || fs::read_to_string(home.path().join("resources/out.mtl")).unwrap();
    let glows = || !exported().split("newmtl keel").next().unwrap().contains("Ke 0 0 0");
    let start = |more: &str| {
        let player =
            desktop.play(home.path(), &format!("--mode hangar --size 1000x720 --output . {more}"));
        player.wait_for("aircraft_loaded");
        // By now the driver has compiled all that the first frames need.
        player.press("F1", "screenshot");
        player.press("F1", "screenshot");
        player
    };
    let click = |at: &str| {
        format!("search --name Riddle {at} sleep 0.7 mousedown 1 sleep 0.7 mouseup 1 sleep 1")
    };

    let player = start("--aircraft kite.obj");
    player.xdotool(&click(WORKSHOP));
    player.xdotool(&click(GLOW));
    player.press("F2", "exported");
    assert!(glows(), "{}", exported());
    player.press("ctrl+z sleep 0.5 key F2", "exported");
    assert!(!glows() && exported().contains("Kd 1 0.5 0"));
    player.xdotool(&click(GLOW));
    player.press("F2", "exported");
    drop(player);

    // The edit is kept, but the aircraft was for one run.
    let fleet = fs::read(home.path().join("data/riddle-isle/hangar.json")).unwrap();
    assert!(serde_json::from_slice::<serde_json::Value>(&fleet).unwrap()["chosen"].is_null());
    start("--aircraft kite.obj").press("F2", "exported");
    assert!(glows() && exported().contains("newmtl silk"));
    assert_eq!(fs::read_to_string(home.path().join("kite.obj")).unwrap(), KITE);
}

#[test]
fn a_model_that_cannot_be_loaded_leaves_the_aeroplane() {
    let (desktop, home) = (Desktop::new(), tempfile::tempdir().unwrap());
    fs::write(home.path().join("letter.obj"), "Dear pilot").unwrap();
    let player =
        desktop.play(home.path(), "--mode hangar --size 320x200 --output . --aircraft letter.obj");
    player.press("F10 sleep 1 key F2", "exported");
    assert!(
        fs::read_to_string(home.path().join("resources/out.obj")).unwrap().contains("g propeller")
    );
}
