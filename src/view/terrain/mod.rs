//! The land: its meshes, its textures, and the sand and snow that take a trail.

pub(crate) mod board_ground;
pub(crate) mod ground;
pub(crate) mod ground_colours;
pub(crate) mod ground_textures;
pub(crate) mod heightfield;
pub(crate) mod isle_data;
pub(crate) mod land;
mod land_mesh;
pub(crate) mod litter;
mod moving_relief;
mod quadtree;
pub(crate) mod shoal;
pub(crate) mod soft_ground;
pub(crate) mod terrain_data;
pub(crate) mod terrain_jobs;
pub(crate) mod trail_map;
