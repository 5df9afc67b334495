//! A program with all the fixed state that it draws under, so that no pass inherits any.

use std::ops::Range;
use std::rc::Rc;

use super::{Inputs, Program, VertexArray};

/// How a draw tests and writes depth. Depth is reversed: greater is nearer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Depth {
    Ignore,
    /// Keeps the fragments that are nearer, and writes their depth.
    Write,
    /// Keeps the fragments that are nearer, and writes no depth.
    InFront,
    /// Keeps the fragments that lie behind a surface. For a full-screen triangle, that is every pixel which has a
    /// surface.
    Behind,
    /// Keeps the pixels of a full-screen triangle that have no surface.
    Background,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Blend {
    Replace,
    Add,
    /// Composites over the target, with premultiplied alpha.
    Over,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cull {
    None,
    Back,
    Front,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct State {
    pub depth: Depth,
    pub blend: Blend,
    pub cull: Cull,
    /// Whether what lies beyond the near and far planes is flattened onto them, instead of being clipped.
    pub clamp_depth: bool,
    pub wireframe: bool,
}

impl State {
    pub const SCREEN: Self = Self {
        depth: Depth::Ignore,
        blend: Blend::Replace,
        cull: Cull::None,
        clamp_depth: false,
        wireframe: false,
    };
    pub const OVERLAY: Self = Self { blend: Blend::Over, ..Self::SCREEN };
    pub const OPAQUE: Self = Self { depth: Depth::Write, cull: Cull::Back, ..Self::SCREEN };
    pub const SHADOW: Self = Self { clamp_depth: true, ..Self::OPAQUE };
    /// The state for the ground's shadow. Only slopes that face away from the light cast one, and those are few.
    pub const GROUND_SHADOW: Self = Self { cull: Cull::Front, ..Self::SHADOW };
    pub const TRANSLUCENT: Self = Self { depth: Depth::InFront, ..Self::OVERLAY };

    pub const fn two_sided(self) -> Self {
        Self { cull: Cull::None, ..self }
    }

    /// Returns the state for a mirrored model, whose front faces wind the other way.
    pub const fn mirrored(self) -> Self {
        Self { cull: if matches!(self.cull, Cull::Back) { Cull::Front } else { self.cull }, ..self }
    }

    pub const fn one_sided(self) -> Self {
        Self { cull: Cull::Back, ..self }
    }
}

#[derive(Clone)]
pub(crate) struct Pipeline {
    pub program: Rc<Program>,
    pub state: State,
}

impl Pipeline {
    /// Draws the range `vertices` immediately, for a pass that needs no [`DrawList`](super::DrawList). `inputs` must
    /// hold every texture that the program samples.
    pub fn draw(&self, inputs: &[&dyn Inputs], array: &VertexArray, vertices: Range<u32>) {
        if let Some(command) = array.command(vertices, 0..1) {
            let gpu = self.program.bind(inputs);
            gpu.state().apply(self.state);
            array.geometry().draw(gpu, command);
        }
    }
}
