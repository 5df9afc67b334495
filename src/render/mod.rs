//! The frame, and a file for each of its passes. Knows nothing of the rules.

pub(crate) mod floor;
mod frame;
mod frame_renderer;
pub(crate) mod game_renderer;
mod passes;
pub(crate) mod photograph;
pub(crate) mod screenshot;
pub(crate) mod selftest;
pub(crate) mod switches;
mod target;
#[cfg(test)]
pub(crate) mod tests;
mod timer;
mod view_export;
mod warm_up;
