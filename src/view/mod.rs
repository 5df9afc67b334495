//! What is drawn: the objects, their groups, and the scene that holds them. Knows nothing of input.

pub(crate) mod bounce;
pub(crate) mod effects;
mod group;
pub(crate) mod history;
pub(crate) mod lights;
mod mesh_pages;
pub(crate) mod models;
pub(crate) mod object;
pub(crate) mod plants;
pub(crate) mod pool;
pub(crate) mod quality;
pub(crate) mod resource_cache;
pub(crate) mod scene;
pub(crate) mod scenery;
pub(crate) mod stage;
pub(crate) mod terrain;
pub(crate) mod water;
mod wildlife;

pub(crate) use object::ViewObject;
