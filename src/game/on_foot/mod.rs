//! Walking: the character controller, and what it collides with.

pub(crate) mod colliders;
pub(crate) mod walker;
