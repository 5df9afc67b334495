//! Riddle Isle: solve an island's riddles, mend an aeroplane, and fly.
//!
//! This is a game, not a library: [`run`] is its command line. `docs/architecture.md` is the map.

mod app;
mod assets;
mod audio;
mod bake;
#[cfg(test)]
mod benchmarks;
mod boards;
mod game;
mod geometry;
mod gpu;
mod language;
mod physics;
mod platform;
mod render;
mod ui;
mod view;

use std::error::Error;
use std::path::Path;
use std::process::ExitCode;

/// Runs the command that the process's arguments name.
pub fn run() -> ExitCode {
    app::run()
}

/// Writes the game's models and textures below `root`. For `examples/bake.rs`.
#[doc(hidden)]
pub fn bake(root: &Path) -> Result<(), Box<dyn Error + Send + Sync>> {
    Ok(bake::bake(root)?)
}

/// Writes the one model `name` below `root`. For `examples/bake.rs`.
#[doc(hidden)]
pub fn bake_model(root: &Path, name: &str) -> Result<(), Box<dyn Error + Send + Sync>> {
    Ok(bake::bake_model(root, name)?)
}
