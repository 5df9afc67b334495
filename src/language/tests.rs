use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use fluent_syntax::ast::Entry;

use super::*;

#[test]
fn the_first_of_the_systems_languages_that_the_game_has_is_chosen() {
    let chosen = |locales: &[&str]| Language::first_among(locales.iter().map(|tag| (*tag).into()));
    assert_eq!(chosen(&["de-DE", "zh-Hans-CN", "en-US"]), Language::SimplifiedChinese);
    assert_eq!(chosen(&["en-GB", "zh-CN"]), Language::English);
    assert_eq!(chosen(&["zu-ZA", "C"]), Language::English);
}

/// Returns each message's or attribute's key, with the variables that it names.
fn keys(language: Language) -> BTreeMap<String, BTreeSet<String>> {
    let resource = fluent_syntax::parser::parse(language.source()).unwrap();
    let mut keys = BTreeMap::new();
    for entry in &resource.body {
        let Entry::Message(message) = entry else { continue };
        let name = message.id.name;
        let attributes =
            message.attributes.iter().map(|own| (format!("{name}.{}", own.id.name), &own.value));
        for (key, pattern) in
            message.value.iter().map(|value| (name.to_owned(), value)).chain(attributes)
        {
            let tree = format!("{pattern:?}");
            let variables = tree.split("VariableReference { id: Identifier { name: \"").skip(1);
            let variables = variables.map(|rest| rest.split('"').next().unwrap().to_owned());
            assert!(
                keys.insert(key.clone(), variables.collect()).is_none(),
                "{key} is there twice"
            );
        }
    }
    keys
}

fn sources(folder: &Path) -> String {
    let read = |path: PathBuf| {
        if path.is_dir() { sources(&path) } else { fs::read_to_string(path).unwrap() }
    };
    fs::read_dir(folder).unwrap().map(|entry| read(entry.unwrap().path())).collect()
}

#[test]
fn both_catalogues_have_the_same_messages_with_the_same_variables() {
    let [english, chinese] = Language::ALL.map(keys);
    let odd = |key: &&String| english.get(*key) != chinese.get(*key);
    assert_eq!(english.keys().chain(chinese.keys()).filter(odd).collect::<Vec<_>>(), [""; 0]);
    assert!(english.len() > 600 && english["counted"].len() == 3);
}

/// This finds only literal keys. Those that are put together as the game runs are checked at that time, in every test.
#[test]
fn every_key_in_the_code_is_in_the_catalogue() {
    let (code, known) =
        (sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src")), keys(Language::English));
    let after = |start: &'static str| code.split(start).skip(1);
    let plain = after(concat!("text", "!(")).filter_map(|rest| rest.trim_start().strip_prefix('"'));
    let plain = plain.map(|rest| rest.split('"').next().unwrap().to_owned());
    let of_keys =
        after(concat!("\"key", "-")).map(|rest| format!("key-{}", rest.split('"').next().unwrap()));
    let is_missing =
        |key: &String| !known.contains_key(key) && !["key", "key-{}"].contains(&key.as_str());
    assert_eq!(plain.chain(of_keys).filter(is_missing).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn plurals_follow_each_language() {
    let moves = |language: Language| {
        language.make_current();
        [1, 2].map(|moves| text!("solved-in", moves = moves))
    };
    assert_eq!(moves(Language::English), ["Solved in 1 move", "Solved in 2 moves"]);
    assert_eq!(moves(Language::SimplifiedChinese), ["用 1 步解开", "用 2 步解开"]);
}
