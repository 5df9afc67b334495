//! A setting's value as people type it: with or without quotes, `on` for true, `75%` for 75.

use clap::ValueEnum;
use toml::Value;

use crate::language::{Language, text};
use crate::view::quality::{AntiAliasing, Preset};

/// Splits what follows the `=` into its value, as text, and its comment.
pub(super) fn split(text: &str) -> Result<(String, String), String> {
    let text = text.replace(['“', '”'], "\"").replace(['‘', '’'], "'");
    let mut ends = text.match_indices('#').map(|(at, _)| at).chain([text.len()]);
    let as_toml = |end: usize| match text[..end].trim().parse().ok()? {
        Value::String(quoted) => Some((quoted, end)),
        other => Some((other.to_string(), end)),
    };
    let bare_end = text.find('#').unwrap_or(text.len());
    let bare = text[..bare_end].trim();
    let (value, end) = match ends.find_map(as_toml) {
        Some(found) => found,
        None if bare.is_empty() => return Err(text!("setting-empty")),
        None if bare.contains(['"', '\'']) => return Err(text!("setting-quotes")),
        None => (bare.to_owned(), bare_end),
    };
    Ok((value, text[end..].to_owned()))
}

fn switch(text: &str) -> Option<bool> {
    match text {
        "true" | "on" | "yes" | "1" => Some(true),
        "false" | "off" | "no" | "0" => Some(false),
        _ => None,
    }
}

fn whole_number(text: &str) -> Option<u32> {
    if ["off", "none"].contains(&text) {
        return Some(0);
    }
    let digits = text.trim_end_matches(['%', '°']).trim().replace(',', ".");
    let number: f64 = digits.parse().ok().filter(|number: &f64| number.is_finite())?;
    // A share such as 0.5 is meant as a half, and must not pass for 1 per cent. Like a negative
    // number, it is put out of every range, so that the message gives the range.
    Some(if number < 1.0 && number != 0.0 { u32::MAX } else { number.round() as u32 })
}

/// Returns the values that `text` may stand for. The setting's own type picks one.
pub(super) fn readings(text: &str, key: &str) -> impl Iterator<Item = Value> {
    let lower = text.trim().to_lowercase();
    let word = if key == "monitor" { text } else { &lower };
    [Some(word.into()), switch(&lower).map(Value::from), whole_number(&lower).map(Value::from)]
        .into_iter()
        .flatten()
}

fn named_or_auto<T: ValueEnum>() -> String {
    let values = T::value_variants().iter().filter_map(T::to_possible_value);
    let names: Vec<String> = values.map(|value| value.get_name().into()).collect();
    text!("setting-choices", choices = names.join(", "), last = "auto")
}

/// Says in plain words what the setting `key` accepts. `present` is its current value.
pub(super) fn expected(key: &str, present: &Value) -> String {
    match (key, present) {
        ("preset", _) => named_or_auto::<Preset>(),
        ("anti_aliasing", _) => named_or_auto::<AntiAliasing>(),
        ("language", _) => named_or_auto::<Language>(),
        ("adaptive_scale", _) => text!("setting-choices", choices = "on, off", last = "auto"),
        ("resolution", _) => text!("setting-choices", choices = "25 … 200", last = "auto"),
        ("screenshot_format", _) => text!("setting-choices", choices = "jpeg", last = "png"),
        (_, Value::Boolean(_)) => text!("setting-switch"),
        _ => text!("setting-number"),
    }
}
