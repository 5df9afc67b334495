//! Grass and trees.

pub(crate) mod grass;
mod tree_mesh;
pub(crate) mod trees;
