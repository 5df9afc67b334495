//! Textures of fixed size and format. Row 0 is the bottom one.

use std::ops::Range;

use bytemuck::Pod;
use gl::types::GLenum;

use super::object::{Kind, Object};
use super::{Format, Gpu, ShaderWrites, cube_map};

/// The most taps along a surface that is seen at a slant.
const ANISOTROPY: u32 = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Flat,
    Multisampled { samples: u32 },
    Array { layers: u32 },
    Volume { depth: u32 },
    Cube,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Filter {
    Nearest,
    Linear,
    /// Filters linearly within the nearest mip level.
    Bilinear,
    Trilinear,
    /// Compares depths for a `sampler…Shadow`, which gives 1 where the given depth is the nearer.
    Compare,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wrap {
    Clamp,
    Repeat,
}

pub(crate) struct Texture {
    pub(super) object: Object,
    pub(super) format: Format,
    pub(super) shape: Shape,
    size: [u32; 2],
    has_mips: bool,
}

impl Shape {
    fn target(self) -> GLenum {
        match self {
            Self::Flat => gl::TEXTURE_2D,
            Self::Multisampled { .. } => gl::TEXTURE_2D_MULTISAMPLE,
            Self::Array { .. } => gl::TEXTURE_2D_ARRAY,
            Self::Volume { .. } => gl::TEXTURE_3D,
            Self::Cube => gl::TEXTURE_CUBE_MAP,
        }
    }

    fn slices(self) -> u32 {
        match self {
            Self::Flat | Self::Multisampled { .. } => 1,
            Self::Array { layers: count } | Self::Volume { depth: count } => count,
            Self::Cube => 6,
        }
    }
}

impl Texture {
    /// Creates a texture with undefined contents, clamped at its edges.
    #[track_caller]
    pub fn new(gpu: &Gpu, shape: Shape, size: [u32; 2], format: Format, filter: Filter) -> Self {
        let object = Object::new(gpu, Kind::Texture(shape.target()));
        let size = size.map(|side| side.max(1));
        let has_mips = matches!(filter, Filter::Bilinear | Filter::Trilinear);
        let levels = if has_mips { size[0].max(size[1]).ilog2() as i32 + 1 } else { 1 };
        let (name, internal, [width, height]) =
            (object.name, format.layout().internal, size.map(|side| side as i32));
        // SAFETY: the context holds.
        unsafe {
            match shape {
                Shape::Flat => gl!(TextureStorage2D(name, levels, internal, width, height)),
                Shape::Cube => cube_map::allocate(&object, levels, internal, width),
                Shape::Multisampled { samples } => {
                    gl!(TextureStorage2DMultisample(
                        name,
                        samples as i32,
                        internal,
                        width,
                        height,
                        gl::TRUE,
                    ));
                }
                Shape::Array { .. } | Shape::Volume { .. } => {
                    gl!(TextureStorage3D(
                        name,
                        levels,
                        internal,
                        width,
                        height,
                        shape.slices() as i32,
                    ));
                }
            }
        }
        object.label_by_caller();
        let texture = Self { object, format, shape, size, has_mips };
        texture.set_filter(filter);
        texture.wrapped(Wrap::Clamp)
    }

    #[track_caller]
    pub fn flat(gpu: &Gpu, size: [u32; 2], format: Format, filter: Filter) -> Self {
        Self::new(gpu, Shape::Flat, size, format, filter)
    }

    /// Creates a texture that repeats over a surface, with mip levels.
    #[track_caller]
    pub fn map(gpu: &Gpu, size: [u32; 2], format: Format) -> Self {
        Self::maps(gpu, Shape::Flat, size, format)
    }

    /// Creates a [`Self::map`] of any shape.
    #[track_caller]
    pub fn maps(gpu: &Gpu, shape: Shape, size: [u32; 2], format: Format) -> Self {
        /// The name of the parameter in `EXT_texture_filter_anisotropic`, which OpenGL 4.6 has made its own.
        const MAX_ANISOTROPY: GLenum = 0x84fe;
        let (format, filter) = gpu
            .software()
            .map_or((format, Filter::Trilinear), |software| software.cheaper_map(format));
        let texture = Self::new(gpu, shape, size, format, filter).wrapped(Wrap::Repeat);
        if gpu.has_anisotropy() {
            texture.set_parameter(MAX_ANISOTROPY, ANISOTROPY);
        }
        texture
    }

    /// Labels the texture for debuggers.
    pub fn label(&self, name: &str) {
        self.object.label(name);
    }

    /// Returns a view of the same texels with another filter. The view has no mip levels.
    pub fn view(&self, filter: Filter) -> Self {
        let object = Object::new(&self.object.gpu, Kind::TextureView);
        let (target, internal) = (self.shape.target(), self.format.layout().internal);
        // SAFETY: the context holds.
        unsafe {
            gl!(TextureView(
                object.name,
                target,
                self.object.name,
                internal,
                0,
                1,
                0,
                self.shape.slices(),
            ))
        };
        let view = Self { object, has_mips: false, ..*self };
        view.set_filter(filter);
        view.wrapped(Wrap::Clamp)
    }

    pub fn wrapped(self, wrap: Wrap) -> Self {
        let mode = if wrap == Wrap::Repeat { gl::REPEAT } else { gl::CLAMP_TO_EDGE };
        for axis in [gl::TEXTURE_WRAP_S, gl::TEXTURE_WRAP_T, gl::TEXTURE_WRAP_R] {
            self.set_parameter(axis, mode);
        }
        self
    }

    /// Uploads every texel, slice after slice, and makes the mip levels.
    pub fn filled<T: Pod>(self, texels: &[T]) -> Self {
        self.write([0, 0], self.size, texels);
        self.generate_mips();
        self
    }

    /// Makes the mip levels from the first level, if the texture has any.
    pub fn generate_mips(&self) {
        if self.has_mips && self.shape == Shape::Cube {
            cube_map::generate_mips(&self.object);
        } else if self.has_mips {
            // SAFETY: the context holds.
            unsafe { gl!(GenerateTextureMipmap(self.object.name)) };
        }
    }

    fn set_filter(&self, filter: Filter) {
        let (shrunk, enlarged) = match filter {
            Filter::Nearest => (gl::NEAREST, gl::NEAREST),
            Filter::Linear | Filter::Compare => (gl::LINEAR, gl::LINEAR),
            Filter::Bilinear => (gl::LINEAR_MIPMAP_NEAREST, gl::LINEAR),
            Filter::Trilinear => (gl::LINEAR_MIPMAP_LINEAR, gl::LINEAR),
        };
        self.set_parameter(gl::TEXTURE_MIN_FILTER, shrunk);
        self.set_parameter(gl::TEXTURE_MAG_FILTER, enlarged);
        let compares = filter == Filter::Compare;
        let mode = if compares { gl::COMPARE_REF_TO_TEXTURE } else { gl::NONE };
        self.set_parameter(gl::TEXTURE_COMPARE_MODE, mode);
        self.set_parameter(gl::TEXTURE_COMPARE_FUNC, gl::GEQUAL);
    }

    fn set_parameter(&self, name: GLenum, value: GLenum) {
        match self.shape {
            // A multisampled texture is never filtered, and has no such parameters.
            Shape::Multisampled { .. } => {}
            Shape::Cube => cube_map::set_parameter(&self.object, name, value),
            // SAFETY: the context holds.
            _ => unsafe { gl!(TextureParameteri(self.object.name, name, value as i32)) },
        }
    }

    pub fn size(&self) -> [u32; 2] {
        self.size
    }

    fn bytes_of(&self, size: [u32; 2]) -> usize {
        size[0] as usize
            * size[1] as usize
            * self.shape.slices() as usize
            * self.format.layout().bytes
    }

    pub(super) fn bytes(&self) -> usize {
        self.bytes_of(self.size)
    }

    /// Uploads a rectangle of every slice.
    pub fn write<T: Pod>(&self, corner: [u32; 2], size: [u32; 2], texels: &[T]) {
        self.write_slices(corner, size, 0..self.shape.slices(), texels);
    }

    /// Uploads a rectangle of some `slices` of a volume or an array.
    pub fn write_slices<T: Pod>(
        &self,
        corner: [u32; 2],
        size: [u32; 2],
        slices: Range<u32>,
        texels: &[T],
    ) {
        let bytes = self.bytes_of(size) / self.shape.slices() as usize * slices.len();
        assert_eq!(size_of_val(texels), bytes, "texels do not fit their rectangle");
        let ([x, y], [width, height]) = (corner.map(|at| at as i32), size.map(|side| side as i32));
        let (name, layout, data) = (self.object.name, self.format.layout(), texels.as_ptr().cast());
        if self.shape == Shape::Cube {
            let bytes = bytemuck::cast_slice(texels);
            return cube_map::write(&self.object, [x, y, width, height], &layout, bytes);
        }
        let (first, slices) = (slices.start as i32, slices.len() as i32);
        // SAFETY: the context holds, rows are unpadded, and `texels` is as long as GL will read.
        unsafe {
            if self.shape == Shape::Flat {
                gl!(
                    TextureSubImage2D(
                        name,
                        0,
                        x,
                        y,
                        width,
                        height,
                        layout.channels,
                        layout.scalar,
                        data,
                    ),
                    uploads
                );
            } else {
                gl!(
                    TextureSubImage3D(
                        name,
                        0,
                        x,
                        y,
                        first,
                        width,
                        height,
                        slices,
                        layout.channels,
                        layout.scalar,
                        data,
                    ),
                    uploads
                );
            }
        }
    }

    /// Reads every texel back, waiting for whatever is still drawing to the texture.
    pub fn read<T: Pod>(&self) -> Vec<T> {
        let mut texels = vec![T::zeroed(); self.bytes() / size_of::<T>()];
        let (layout, room) = (self.format.layout(), size_of_val(texels.as_slice()) as i32);
        // SAFETY: the context holds, GL writes at most `room` bytes, and any bits are a valid `T`.
        unsafe {
            gl!(GetTextureImage(
                self.object.name,
                0,
                layout.channels,
                layout.scalar,
                room,
                texels.as_mut_ptr().cast(),
            ));
        }
        texels
    }

    /// Sets every texel to zero.
    pub fn clear(&self) {
        let layout = self.format.layout();
        // SAFETY: the context holds, and a null pointer stands for zeros.
        unsafe {
            gl!(ClearTexImage(
                self.object.name,
                0,
                layout.channels,
                layout.scalar,
                std::ptr::null()
            ))
        };
    }

    /// Copies all the layers to the first layers of `other`, an array of the same size and format.
    pub fn copy_layers_to(&self, other: &Self) {
        let (from, to, kind) = (self.object.name, other.object.name, self.shape.target());
        let ([w, h], layers) = (self.size.map(|side| side as i32), self.shape.slices() as i32);
        // SAFETY: the context holds.
        unsafe {
            gl!(CopyImageSubData(from, kind, 0, 0, 0, 0, to, kind, 0, 0, 0, 0, w, h, layers))
        };
    }

    /// Binds all the texture's slices to an image unit, for `imageLoad`, `imageStore` and atomics.
    pub fn bind_image(&self, _: &ShaderWrites, unit: u32) {
        let (layered, format) = (u8::from(self.shape.slices() > 1), self.format.layout().internal);
        // SAFETY: the context holds.
        unsafe {
            gl!(BindImageTexture(unit, self.object.name, 0, layered, 0, gl::READ_WRITE, format))
        };
    }
}
