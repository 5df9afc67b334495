//! The sky, and all that gives light.

pub(crate) mod daylight;
pub(crate) mod lamp;
pub(crate) mod room_light;
pub(crate) mod sky;
pub(crate) mod sunlight;
