//! The line that says what to do next, and which keys do it.

use serde::{Deserialize, Serialize};

use crate::language::text;

/// A list of pairs: default keys, separated by spaces, and the name of the message that says what they do.
pub(crate) type Keys = &'static [(&'static str, &'static str)];

pub(crate) const WALKING: Keys = &[
    ("W A S D", "key-walk"),
    ("Mouse", "key-look"),
    ("LeftShift", "key-run"),
    ("Space", "key-jump"),
];
pub(crate) const SKIP: Keys = &[("Space", "key-skip")];

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Prompt {
    pub text: String,
    pub keys: Vec<(String, String)>,
    /// A hint, or the offer of one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub hint: Option<String>,
}

impl Prompt {
    pub fn new(text: impl Into<String>, keys: Keys) -> Self {
        let keys = keys.iter().map(|&(names, effect)| (names.into(), text!(effect)));
        Self { text: text.into(), keys: keys.collect(), hint: None }
    }
}

/// Formats a duration, such as "9 min 12 s".
pub(crate) fn duration(seconds: u32) -> String {
    match (seconds / 3600, seconds / 60 % 60) {
        (0, minutes) => text!("minutes-and-seconds", minutes = minutes, seconds = seconds % 60),
        (hours, minutes) => text!("hours-and-minutes", hours = hours, minutes = minutes),
    }
}
