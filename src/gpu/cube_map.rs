//! Cube maps, by the calls that came before direct state access.
//!
//! Intel's Windows driver fails to fill, attach or bind a cube map by name, and AMD's fails to fill
//! one. The Magnum engine's list of driver workarounds has both. The older calls work everywhere, so
//! every driver gets them.

use std::ffi::c_void;

use gl::types::{GLenum, GLuint};

use super::format::Layout;
use super::object::Object;

/// A texture unit that no shader reads, so binding to it disturbs nothing. OpenGL 4.5 has at least 80.
const SCRATCH_UNIT: u32 = 79;
const _: () = assert!(super::shaders::SAMPLERS.len() <= SCRATCH_UNIT as usize);

pub(super) fn bind(cube: GLuint, unit: u32) {
    // SAFETY: the context holds.
    unsafe {
        gl!(ActiveTexture(gl::TEXTURE0 + unit));
        gl!(BindTexture(gl::TEXTURE_CUBE_MAP, cube));
    }
}

pub(super) fn allocate(cube: &Object, levels: i32, internal: GLenum, side: i32) {
    bind(cube.name, SCRATCH_UNIT);
    // SAFETY: the context holds.
    unsafe { gl!(TexStorage2D(gl::TEXTURE_CUBE_MAP, levels, internal, side, side)) };
}

pub(super) fn set_parameter(cube: &Object, name: GLenum, value: GLenum) {
    bind(cube.name, SCRATCH_UNIT);
    // SAFETY: the context holds.
    unsafe { gl!(TexParameteri(gl::TEXTURE_CUBE_MAP, name, value as i32)) };
}

pub(super) fn generate_mips(cube: &Object) {
    bind(cube.name, SCRATCH_UNIT);
    // SAFETY: the context holds.
    unsafe { gl!(GenerateMipmap(gl::TEXTURE_CUBE_MAP)) };
}

/// Uploads the rectangle x, y, width and height of each face in turn.
pub(super) fn write(cube: &Object, [x, y, width, height]: [i32; 4], layout: &Layout, bytes: &[u8]) {
    let face_bytes = width as usize * height as usize * layout.bytes;
    bind(cube.name, SCRATCH_UNIT);
    for (face, texels) in (0..6).zip(bytes.chunks_exact(face_bytes)) {
        let (target, data) =
            (gl::TEXTURE_CUBE_MAP_POSITIVE_X + face, texels.as_ptr().cast::<c_void>());
        // SAFETY: the context holds, rows are unpadded, and `texels` is as long as GL will read.
        unsafe {
            gl!(
                TexSubImage2D(target, 0, x, y, width, height, layout.channels, layout.scalar, data),
                uploads
            )
        };
    }
}

pub(super) fn attach_face(framebuffer: &Object, point: GLenum, cube: &Object, face: u32) {
    let target = gl::TEXTURE_CUBE_MAP_POSITIVE_X + face;
    // SAFETY: the context holds. Nothing relies on the read binding, so it may be borrowed.
    unsafe {
        gl!(BindFramebuffer(gl::READ_FRAMEBUFFER, framebuffer.name));
        gl!(FramebufferTexture2D(gl::READ_FRAMEBUFFER, point, target, cube.name, 0));
        gl!(BindFramebuffer(gl::READ_FRAMEBUFFER, 0));
    }
}
