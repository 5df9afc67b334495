//! The sky, and all that gives light.

pub(crate) mod daylight;
pub(crate) mod lamps;
pub(crate) mod room_light;
pub(crate) mod sky;
pub(crate) mod sunlight;
