//! The sky, and all that gives light.

pub(crate) mod daylight;
pub(crate) mod interior_light;
pub(crate) mod lamp;
pub(crate) mod sky;
pub(crate) mod sunlight;
