//! Owning wrappers for OpenGL 4.5 objects: the only `unsafe` in the crate. Knows nothing of the game.
//!
//! Every call here needs a current context with its functions loaded. A [`Gpu`] is the proof of
//! that: it cannot leave its thread, it keeps the context alive, and every object holds one.
//! Safety comments call this "the context holds".

#![allow(unsafe_code)]

#[macro_use]
mod calls;

mod barrier;
mod binaries;
mod buffer;
mod context;
mod cube_map;
mod debug_group;
mod debug_output;
mod diagnostics;
mod draw_call;
mod draw_list;
mod egl;
mod fence;
mod format;
mod framebuffer;
mod heartbeat;
pub(crate) mod host;
mod inputs;
mod linker;
mod object;
mod pipeline;
mod program;
mod query;
mod readback;
mod ring;
mod shader_text;
mod shader_tree;
mod software;
mod state_cache;
#[cfg(test)]
mod tests;
mod texture;
mod vertex_array;

pub(crate) use barrier::{NextUse, ShaderWrites};
pub(crate) use binaries::Binaries;
pub(crate) use buffer::{Block, Buffer, BufferTexture, ComputedBlock};
pub(crate) use calls::CallCounts;
pub(crate) use context::Gpu;
pub(crate) use debug_group::DebugGroup;
pub(crate) use debug_output::is_debugging;
pub(crate) use draw_list::DrawList;
pub(crate) use format::Format;
pub(crate) use framebuffer::Framebuffer;
pub(crate) use inputs::{Binder, Inputs};
pub(crate) use linker::Source;
pub(crate) use pipeline::{Blend, Depth, Pipeline, State};
pub(crate) use program::Program;
pub(crate) use query::{Timestamp, WorkTimer};
pub(crate) use readback::Readback;
pub(crate) use shaders::Sampler;
pub(crate) use texture::{Filter, Shape, Texture, Wrap};
pub(crate) use vertex_array::{Attribute, Primitive, Stream, VertexArray};

/// The constants of `shaders/lib/shared.glsl` and the blocks of `shaders/lib/blocks.glsl`.
#[allow(dead_code, reason = "some of it is read by shaders alone")]
pub(crate) mod interface {
    use bytemuck::{Pod, Zeroable};
    use nalgebra_glm::{Mat4, Vec2, Vec3, Vec4};

    use super::Block;

    include!(concat!(env!("OUT_DIR"), "/interface.rs"));
}

/// Every shader stage, with its includes resolved, and the names of their samplers.
pub(crate) mod shaders {
    use super::linker::{Source, Stage};

    include!(concat!(env!("OUT_DIR"), "/shaders.rs"));
}
