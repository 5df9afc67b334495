//! The small types that every other part of the game uses.

pub(crate) mod camera;
pub(crate) mod event;
pub(crate) mod gift;
pub(crate) mod guidance;
pub(crate) mod input;
pub(crate) mod lens;
pub(crate) mod mode;
pub(crate) mod notice;
pub(crate) mod prompt;
pub(crate) mod puzzle;
pub(crate) mod rules;
pub(crate) mod speech;
pub(crate) mod time;
pub(crate) mod weather;

/// The game's random generator. ChaCha gives the same numbers on every machine and in every release.
pub(crate) type Random = rand_chacha::ChaCha8Rng;
