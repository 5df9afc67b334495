//! The commands that need no player.

pub(super) mod bench;
pub(super) mod board;
pub(super) mod export;
pub(super) mod headless;
pub(super) mod inspect;
pub(super) mod manual;
pub(super) mod selftest;
pub(super) mod shot;

use std::path::Path;

use anyhow::Result;

use super::console::warn;
use crate::game::craft::{Craft, Hull};
use crate::game::world::World;

/// Loads the aircraft at `path`, or the game's own, without the edits that the hangar remembers for it.
fn plain_craft(world: &World, path: Option<&Path>) -> Result<Craft> {
    let Some(path) = path else { return Ok(Craft::new(Hull::stock(world))) };
    let (hull, warnings) = Hull::load(path, &|_| {})?;
    warn(&warnings);
    Ok(Craft::new(hull))
}
