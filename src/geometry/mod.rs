//! Shapes and the mathematics around them. Knows nothing of GL or files.
//!
//! Lengths are metres and angles are radians. +y is up, and −z is forward.

pub(crate) mod axis;
pub(crate) mod bounds;
pub(crate) mod clusters;
pub(crate) mod facing;
pub(crate) mod foliage;
pub(crate) mod grammar;
pub(crate) mod height_map;
pub(crate) mod math;
pub(crate) mod mesh;
pub(crate) mod noise;
pub(crate) mod outline;
pub(crate) mod primitives;
pub(crate) mod raster;
pub(crate) mod silhouette;
mod simplify;
pub(crate) mod skeleton;
pub(crate) mod transform;
pub(crate) mod tree;
