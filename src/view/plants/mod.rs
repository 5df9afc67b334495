//! Grass and trees.

pub(crate) mod grass;
mod grass_mesh;
mod tree_mesh;
pub(crate) mod trees;
