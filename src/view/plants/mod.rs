//! Grass and trees.

pub(crate) mod grass;
mod grass_mesh;
mod tree_mesh;
mod tree_scenery;
pub(crate) mod trees;
