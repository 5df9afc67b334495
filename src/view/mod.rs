//! What is drawn: the objects, their groups, and the scene that holds them. Knows nothing of input.

pub(crate) mod daylight;
mod grass;
mod ground;
mod group;
mod instances;
pub(crate) mod lamps;
mod land;
mod land_mesh;
mod magic;
mod material;
mod object;
pub(crate) mod particles;
mod pond;
pub(crate) mod pool;
pub(crate) mod prop;
pub(crate) mod quality;
mod room_light;
pub(crate) mod scene;
mod sea;
pub(crate) mod sky;
pub(crate) mod soft_ground;
pub(crate) mod stage;
pub(crate) mod sunlight;
mod survey;
mod tree_mesh;
mod trees;
pub(crate) mod workshop;

pub(crate) use object::ViewObject;
