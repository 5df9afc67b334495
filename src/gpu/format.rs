//! Texel formats.

use gl::types::GLenum;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Format {
    R8,
    Rgba8,
    Srgba8,
    Rgb9E5,
    Rgba16F,
    R32F,
    Rgba32F,
    R32Uint,
    Rg32Uint,
    Rgba32Uint,
    Depth32F,
}

/// A format's GL enums, and the layout of its texels on the CPU, where every float has 32 bits.
pub(super) struct Layout {
    pub internal: GLenum,
    pub channels: GLenum,
    pub scalar: GLenum,
    pub bytes: usize,
}

impl Format {
    pub(super) fn layout(self) -> Layout {
        let (internal, channels, scalar, bytes) = match self {
            Self::R8 => (gl::R8, gl::RED, gl::UNSIGNED_BYTE, 1),
            Self::Rgba8 => (gl::RGBA8, gl::RGBA, gl::UNSIGNED_BYTE, 4),
            Self::Srgba8 => (gl::SRGB8_ALPHA8, gl::RGBA, gl::UNSIGNED_BYTE, 4),
            Self::Rgb9E5 => (gl::RGB9_E5, gl::RGB, gl::UNSIGNED_INT_5_9_9_9_REV, 4),
            Self::Rgba16F => (gl::RGBA16F, gl::RGBA, gl::FLOAT, 16),
            Self::R32F => (gl::R32F, gl::RED, gl::FLOAT, 4),
            Self::Rgba32F => (gl::RGBA32F, gl::RGBA, gl::FLOAT, 16),
            Self::R32Uint => (gl::R32UI, gl::RED_INTEGER, gl::UNSIGNED_INT, 4),
            Self::Rg32Uint => (gl::RG32UI, gl::RG_INTEGER, gl::UNSIGNED_INT, 8),
            Self::Rgba32Uint => (gl::RGBA32UI, gl::RGBA_INTEGER, gl::UNSIGNED_INT, 16),
            Self::Depth32F => (gl::DEPTH_COMPONENT32F, gl::DEPTH_COMPONENT, gl::FLOAT, 4),
        };
        Layout { internal, channels, scalar, bytes }
    }
}
