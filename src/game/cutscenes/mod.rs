//! The cutscenes of both seas. A script is a pure function from its own time to a picture, and changes nothing
//! that the player has won. So one clock plays them all, and skipping one only moves that clock.

pub(crate) mod cinematic;
pub(crate) mod delivery;
pub(crate) mod descent;
pub(crate) mod fall;
pub(crate) mod far_sea;
pub(crate) mod round;
pub(crate) mod takeoff;
pub(crate) mod waking;

use std::ops::Range;

use crate::game::common::time::TICK_SECONDS;

/// What happens in a cutscene.
pub(crate) trait Script {
    /// What the script needs to know of the game.
    type Setting<'a>;
    /// What the script shows: a shot of the aeroplane, or a scene in place of a walker's view.
    type Picture;

    /// Returns the script's length in seconds.
    fn length(&self) -> f32;

    /// Returns the seconds at the start during which the script cannot be skipped.
    fn unskippable_seconds(&self) -> f32 {
        0.0
    }

    fn picture(&self, seconds: f32, setting: &Self::Setting<'_>) -> Self::Picture;
}

/// A script that is being played.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cutscene<S> {
    pub script: S,
    pub seconds: f32,
}

/// What one tick has played of a cutscene.
pub(crate) struct Played {
    /// The seconds of the script that have gone by. After a skip they run to its end.
    pub span: Range<f32>,
    pub is_over: bool,
    pub was_skipped: bool,
}

impl<S: Script> Cutscene<S> {
    pub fn new(script: S) -> Self {
        Self { script, seconds: 0.0 }
    }

    pub fn advance(&mut self, wants_to_skip: bool) -> Played {
        let (before, next) = (self.seconds, self.seconds + TICK_SECONDS);
        let was_skipped = wants_to_skip && next > self.script.unskippable_seconds();
        self.seconds = if was_skipped { self.script.length() } else { next };
        Played {
            span: before..self.seconds,
            is_over: self.seconds >= self.script.length(),
            was_skipped,
        }
    }

    pub fn picture(&self, setting: &S::Setting<'_>) -> S::Picture {
        self.script.picture(self.seconds, setting)
    }
}
