//! The aircraft: its measures, its model as the player has edited it, and its repair.

pub(crate) mod airframe;
pub(crate) mod craft;
pub(crate) mod repair;
