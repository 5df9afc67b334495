//! Collision, flight, and the rigid bodies of a room. Knows nothing of GL or of levels.

pub(crate) mod collider;
pub(crate) mod collision;
pub(crate) mod flight;
pub(crate) mod room;

/// The acceleration of gravity, in m/s².
pub(crate) const GRAVITY: f32 = 9.81;
