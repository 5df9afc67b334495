use std::fs;
use std::path::Path;

const LAYERS: [&str; 9] =
    ["common", "world", "aircraft", "on_foot", "flying", "riddles", "state", "autopilot", "views"];

/// Fails if a file below `path` names any part of the game but the `allowed`.
fn check(path: &Path, allowed: &[&str]) {
    if path.is_dir() {
        return fs::read_dir(path)
            .unwrap()
            .for_each(|entry| check(&entry.unwrap().path(), allowed));
    }
    let text = fs::read_to_string(path).unwrap();
    let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
    for used in code.split("crate::game::").skip(1) {
        let name = used.split([':', ';']).next().unwrap();
        assert!(allowed.contains(&name), "{} uses game::{name}", path.display());
    }
}

#[test]
fn each_folder_of_the_game_uses_only_those_before_it() {
    let game = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/game");
    for (index, layer) in LAYERS.iter().enumerate() {
        check(&game.join(layer), &LAYERS[..=index]);
    }
}
