//! Translucent things that are not solid: particles and shells of light.

pub(crate) mod flames;
pub(crate) mod magic;
pub(crate) mod particles;
pub(crate) mod rain;
