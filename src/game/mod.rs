//! The rules. Input goes in, a tick at a time; state, events and effects come out. Nothing here knows of GL,
//! the window or the clock. In the home sea's modes, the seed and the input fix the whole game. A board's hint,
//! and a board that is made in play, come from a thread and so on no fixed tick; the modes that have boards
//! record what was shown.
//!
//! Each part uses only those before it: `common`, `world`, `things`, `far_sea`, `islanders`, `levels`, `aircraft`, `pilot`, `on_foot`, `flying`,
//! `riddles`, `traces`, `cutscenes`, `board_mode`, `voyage`, `snapshot`, `modes`, `state`, `autopilot`, `views`.

pub(crate) mod aircraft;
pub(crate) mod autopilot;
pub(crate) mod board_mode;
mod common;
pub(crate) mod cutscenes;
pub(crate) mod far_sea;
pub(crate) mod flying;
pub(crate) mod islanders;
pub(crate) mod levels;
mod modes;
mod on_foot;
pub(crate) mod pilot;
pub(crate) mod riddles;
pub(crate) mod snapshot;
mod state;
#[cfg(test)]
pub(crate) mod tests;
pub(crate) mod things;
pub(crate) mod traces;
pub(crate) mod views;
pub(crate) mod voyage;
pub(crate) mod world;

pub(crate) use self::aircraft::{airframe, craft};
pub(crate) use self::common::mode::Mode;
pub(crate) use self::common::puzzle::Puzzle;
pub(crate) use self::common::rules::Rules;
#[cfg(test)]
pub(crate) use self::common::time::TICK_SECONDS;
pub(crate) use self::common::time::{TICK, TICKS_PER_SECOND};
pub(crate) use self::common::{camera, event, gift, input, lens, notice, prompt, speech, weather};
pub(crate) use self::flying::{challenge, trial};
pub(crate) use self::modes::InputStyle;
#[cfg(test)]
pub(crate) use self::modes::home::phase;
pub(crate) use self::modes::home::progress;
pub(crate) use self::snapshot::{advice, lead, recording};
pub(crate) use self::state::{Game, Roaming};
