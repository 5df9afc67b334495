//! Models, their materials and their instances.

pub(crate) mod instances;
pub(crate) mod material;
pub(crate) mod prop;
