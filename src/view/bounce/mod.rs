//! Sky visibility and bounced light, by irradiance probes with visibility (Majercik and others, "Dynamic Diffuse Global
//! Illumination with Ray-Traced Irradiance Fields", 2019). OpenGL has no rays, so other threads trace them, and each probe keeps
//! what it has met and is lit again from that (Stefanov, "Global Illumination in Tom Clancy's The Division", 2016).
//!
//! Nothing here calls OpenGL. `render/passes/bounce.rs` uploads the result.

mod grid;
pub(crate) mod packing;
mod probe;
mod relight;
pub(crate) mod roofs;
pub(crate) mod survey;
#[cfg(test)]
mod tests;
mod tracer;
