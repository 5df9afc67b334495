//! Models, their materials and their instances.

pub(crate) mod instances;
pub(crate) mod material;
mod pipelines;
pub(crate) mod prop;
