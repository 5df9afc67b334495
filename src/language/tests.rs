use super::*;

#[test]
fn the_first_of_the_systems_languages_that_the_game_has_is_chosen() {
    let chosen = |locales: &[&str]| Language::first_among(locales.iter().map(|tag| (*tag).into()));
    assert_eq!(chosen(&["de-DE", "zh-Hans-CN", "en-US"]), Language::SimplifiedChinese);
    assert_eq!(chosen(&["en-GB", "zh-CN"]), Language::English);
    assert_eq!(chosen(&["zu-ZA", "C"]), Language::English);
}
