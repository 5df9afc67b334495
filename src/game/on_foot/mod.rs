//! Walking: the character controller, what it collides with, and the autopilot's pathfinding.

pub(crate) mod colliders;
pub(crate) mod navigator;
pub(crate) mod pushables;
mod route;
pub(crate) mod walker;
