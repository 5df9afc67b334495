//! The kinds of advice that the player can be given. The prompt fades when the kind changes, and the music follows it.

use crate::game::common::guidance::Tip;
use crate::game::common::puzzle::{Prize, Puzzle};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Advice {
    GoTo(Puzzle, Prize),
    /// The player has come to a wall that this mode never opens. The value is the riddle to solve instead.
    Sealed(Puzzle),
    Riddle(Tip),
    Won(Prize),
    FollowParts,
    EnterWell,
    /// A cinematic is playing.
    Watch,
    Board,
    TakingOff,
    FlyRings {
        passed: usize,
    },
    DrawnIn,
    Falling,
    Roaming,
    Hangar,
    /// A board, the book and the map have interfaces of their own.
    Boards,
    /// A voyage words its prompts itself.
    Voyage,
    SkyRun,
    Race {
        passed: usize,
    },
    /// A run or a trial is over.
    GoAgain,
    /// A recording is being shown, which brings its own words.
    Playback,
}
