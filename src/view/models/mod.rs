//! Models, their materials and their instances.

mod detail;
pub(crate) mod figure;
mod instance;
pub(crate) mod instances;
pub(crate) mod material;
mod pipelines;
pub(crate) mod prop;
mod prop_scenery;
pub(crate) mod scatter;
pub(super) mod vertex;
