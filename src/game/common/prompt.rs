//! The line that says what to do next, and which keys do it.

use serde::{Deserialize, Serialize};

/// Default keys, with spaces between them, and what they do.
pub(crate) type Keys = &'static [(&'static str, &'static str)];

pub(crate) const WALKING: Keys = &[("W A S D", "walk"), ("Mouse", "look"), ("Space", "jump")];
pub(crate) const START: Keys = &[("R", "start")];

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Prompt {
    pub text: String,
    pub keys: Vec<(String, String)>,
}

impl Prompt {
    pub fn new(text: impl Into<String>, keys: Keys) -> Self {
        let keys = keys.iter().map(|&(names, effect)| (names.into(), effect.into()));
        Self { text: text.into(), keys: keys.collect() }
    }
}
