//! The order of the modules: each may use only those before it, so there are no circles.

use std::fs;
use std::path::{Path, PathBuf};

const CRATE: &str =
    "language geometry assets physics boards game gpu platform view render ui audio app bake";
const GAME: &str = "common world things far_sea islanders levels aircraft pilot on_foot flying riddles traces cutscenes board_mode voyage snapshot modes state autopilot views";
const APP: &str = "console crash checkout input storage settings session cli commands play";

fn files_below(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files_below(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.with_extension("rs")],
    }
}

/// Returns the modules of `parent` that `code` names. The file of `code` lies `depth` levels below `parent`.
fn used(code: &str, parent: &str, depth: usize) -> Vec<String> {
    let relative = "super::".repeat(depth);
    let after = |start: &str| -> Vec<&str> { code.split(start).skip(1).collect() };
    // An indented import lies in an inline module, one level further down.
    let starts =
        [format!("{parent}::"), format!("\nuse {relative}"), format!("    use super::{relative}")];
    starts
        .iter()
        .flat_map(|start| after(start))
        .map(|path| {
            path.split(|letter: char| !letter.is_alphanumeric() && letter != '_')
                .next()
                .unwrap()
                .to_owned()
        })
        .collect()
}

/// Checks that each module of `parent` uses only those before it in `order`. Tests set up whole games, so with
/// `spare_tests` they may use any module of `parent`.
fn check(parent: &str, order: &str, spare_tests: bool) {
    let folder = parent.replace("crate", "src").replace("::", "/");
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
    let layers: Vec<&str> = order.split(' ').collect();
    for entry in fs::read_dir(&folder).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap();
        let is_exempt = ["mod", "lib", "main", "tests", "benchmarks"].contains(&name);
        assert!(is_exempt || layers.contains(&name), "{name} has no place in the order");
    }
    for (index, layer) in layers.iter().enumerate() {
        for path in files_below(&folder.join(layer)) {
            let text = fs::read_to_string(&path).unwrap();
            let code = match spare_tests {
                true if path.to_str().unwrap().ends_with("tests.rs") => "",
                true => text.split("#[cfg(test)]\nmod tests {").next().unwrap(),
                false => &text,
            };
            let depth = path.strip_prefix(&folder).unwrap().iter().count()
                - usize::from(path.ends_with("mod.rs"));
            for name in used(code, parent, depth) {
                assert!(
                    layers[..=index].contains(&&*name),
                    "{} uses {parent}::{name}",
                    path.display()
                );
            }
        }
    }
}

#[test]
fn each_module_uses_only_those_before_it() {
    check("crate", CRATE, false);
    check("crate::game", GAME, true);
    check("crate::app", APP, true);
}
