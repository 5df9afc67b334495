//! Models, their materials and their instances.

pub(crate) mod copies;
mod detail;
mod instance;
pub(crate) mod material;
mod pipelines;
pub(crate) mod prop;
pub(crate) mod scatter;
pub(super) mod vertex;
