//! What a tumbler says, in either sea.

use serde::{Deserialize, Serialize};

use super::event::{EffectKind, EventQueue};
use crate::geometry::math::Vec3;

/// Replays store this, so its names must not change.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Bubble {
    /// The point over the speaker's head.
    pub anchor: Vec3,
    pub speaker: String,
    pub words: String,
}

impl Bubble {
    /// Has the words sounded in one of the ten voices.
    pub fn sound(&self, voice: u8, queue: &mut EventQueue) {
        // A Chinese character takes three bytes, and about as long to say as three letters.
        let syllables = (self.words.len() / 7).clamp(2, 12);
        queue.push_effect(EffectKind::Speech(voice), self.anchor, Vec3::x() * syllables as f32);
    }
}
