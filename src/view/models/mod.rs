//! Models, their materials and their instances.

pub(crate) mod copies;
pub(crate) mod material;
mod pipelines;
pub(crate) mod prop;
