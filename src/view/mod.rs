//! What is drawn: the objects, their groups, and the scene that holds them. Knows nothing of input.

mod batches;
pub(crate) mod daylight;
mod grass;
mod ground;
mod group;
pub(crate) mod lamps;
mod land;
mod magic;
mod material;
mod object;
mod particles;
pub(crate) mod pool;
pub(crate) mod prop;
pub(crate) mod quality;
pub(crate) mod scene;
mod sea;
pub(crate) mod sky;
pub(crate) mod soft_ground;
pub(crate) mod stage;
pub(crate) mod sunlight;
pub(crate) mod workshop;

pub(crate) use object::ViewObject;
