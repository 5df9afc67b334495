//! Riddle Isle: solve an island's riddles, mend an aeroplane, and fly.
//!
//! This is a game, not a library: [`run`] is its command line. `docs/architecture.md` is the map.

mod assets;
mod bake;
mod game;
mod geometry;
mod gpu;
mod physics;

use std::error::Error;
use std::path::Path;

/// Writes the game's models and textures below `root`. For `examples/bake.rs`.
#[doc(hidden)]
pub fn bake(root: &Path) -> Result<(), Box<dyn Error + Send + Sync>> {
    Ok(bake::bake(root)?)
}
