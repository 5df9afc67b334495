//! The land: its meshes, its textures, and the sand and snow that take a trail.

pub(crate) mod board_ground;
pub(crate) mod ground;
pub(crate) mod land;
mod land_mesh;
pub(crate) mod shoal;
pub(crate) mod soft_ground;
pub(crate) mod terrain_data;
