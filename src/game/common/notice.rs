//! A short message at the top of the picture.

use serde::{Deserialize, Serialize};

use super::time::TICK_SECONDS;

/// Replays store this, so its names must not change.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Notice {
    pub title: String,
    pub lines: Vec<String>,
    pub seconds_left: f32,
}

impl Notice {
    /// Makes a notice that stays for as long as it takes to read.
    pub fn new(title: String, lines: impl Into<Vec<String>>) -> Self {
        // A Chinese character takes three bytes, and about as long to read as three letters.
        const BYTES_PER_SECOND: f32 = 14.0;
        let lines = lines.into();
        let bytes: usize = lines.iter().map(String::len).sum();
        Self { title, lines, seconds_left: 3.0 + bytes as f32 / BYTES_PER_SECOND }
    }

    /// Counts one tick off the time of `notice`, and takes it away when that is up.
    pub fn age(notice: &mut Option<Self>) {
        notice.iter_mut().for_each(|notice| notice.seconds_left -= TICK_SECONDS);
        notice.take_if(|notice| notice.seconds_left <= 0.0);
    }
}
