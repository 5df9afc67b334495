//! Models, their materials and their instances.

pub(crate) mod copies;
mod detail;
mod instance;
pub(crate) mod material;
pub(super) mod mesh_pages;
mod pipelines;
pub(crate) mod prop;
pub(crate) mod scatter;
