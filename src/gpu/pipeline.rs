//! A program with all the fixed state that it draws under, so that no pass inherits any.

use gl::types::GLenum;

use super::{Inputs, Program};

/// Depth is reversed: greater is nearer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Depth {
    Ignore,
    /// Keeps what is nearer, and records it.
    Write,
    /// Keeps what is nearer, and records nothing.
    InFront,
    /// Keeps what lies behind a surface. For a full-screen triangle: every pixel that has one.
    Behind,
    /// For a full-screen triangle: every pixel that has no surface.
    Background,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Blend {
    Replace,
    Add,
    /// With premultiplied alpha.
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
    /// Flattens what lies beyond the near and far planes onto them, instead of clipping it.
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
    /// Ground shades only with slopes that face away from the light, and those are few.
    pub const GROUND_SHADOW: Self = Self { cull: Cull::Front, ..Self::SHADOW };
    pub const TRANSLUCENT: Self = Self { depth: Depth::InFront, ..Self::OVERLAY };

    pub const fn two_sided(self) -> Self {
        Self { cull: Cull::None, ..self }
    }

    pub const fn one_sided(self) -> Self {
        Self { cull: Cull::Back, ..self }
    }

    fn apply(&self) {
        let test = match self.depth {
            Depth::Ignore => gl::ALWAYS,
            Depth::Write | Depth::InFront => gl::GREATER,
            Depth::Behind => gl::LESS,
            Depth::Background => gl::EQUAL,
        };
        let kept = if self.blend == Blend::Add { gl::ONE } else { gl::ONE_MINUS_SRC_ALPHA };
        let switches: [(GLenum, bool); 4] = [
            (gl::DEPTH_TEST, self.depth != Depth::Ignore),
            (gl::BLEND, self.blend != Blend::Replace),
            (gl::CULL_FACE, self.cull != Cull::None),
            (gl::DEPTH_CLAMP, self.clamp_depth),
        ];
        // SAFETY: only a `Pipeline` calls this, and its program shows that the context holds.
        unsafe {
            for (switch, on) in switches {
                if on { gl::Enable(switch) } else { gl::Disable(switch) }
            }
            gl::DepthFunc(test);
            gl::DepthMask(u8::from(self.depth == Depth::Write));
            gl::BlendFunc(gl::ONE, kept);
            gl::CullFace(if self.cull == Cull::Front { gl::FRONT } else { gl::BACK });
            gl::PolygonMode(gl::FRONT_AND_BACK, if self.wireframe { gl::LINE } else { gl::FILL });
        }
    }
}

#[derive(Clone)]
pub(crate) struct Pipeline {
    pub program: std::rc::Rc<Program>,
    pub state: State,
}

impl Pipeline {
    /// `inputs` must hold every texture that the program samples.
    pub fn bind(&self, inputs: &[&dyn Inputs]) {
        self.program.bind(inputs);
        self.state.apply();
    }
}
