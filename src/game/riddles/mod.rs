//! The riddles.

pub(crate) mod desert;
pub(crate) mod grove;
pub(crate) mod hall;
pub(crate) mod set;
