//! Sets of textures to draw to.

use anyhow::{Result, ensure};
use gl::types::GLbitfield;

use super::object::{Kind, Object};
use super::{Format, Gpu, Shape, Texture, cube_map};

pub(crate) struct Framebuffer {
    object: Object,
    size: [u32; 2],
    colours: u32,
}

impl Framebuffer {
    /// Makes a framebuffer. The colour textures become a fragment shader's outputs, in order, and the shader must write
    /// them all.
    #[track_caller]
    pub fn new(gpu: &Gpu, attachments: &[&Texture]) -> Result<Self> {
        Self::with_slice(gpu, attachments, None)
    }

    /// Makes a framebuffer of one layer of an array, or one face of a cube.
    #[track_caller]
    pub fn slice(gpu: &Gpu, texture: &Texture, slice: u32) -> Result<Self> {
        Self::with_slice(gpu, &[texture], Some(slice))
    }

    #[track_caller]
    fn with_slice(gpu: &Gpu, attachments: &[&Texture], slice: Option<u32>) -> Result<Self> {
        let object = Object::new(gpu, Kind::Framebuffer);
        object.label_by_caller();
        let mut outputs = Vec::new();
        for texture in attachments {
            let mut point = gl::DEPTH_ATTACHMENT;
            if texture.format != Format::Depth32F {
                point = gl::COLOR_ATTACHMENT0 + outputs.len() as u32;
                outputs.push(point);
            }
            let (to, name) = (object.name, texture.object.name);
            // SAFETY: the context holds.
            unsafe {
                match slice {
                    Some(face) if texture.shape == Shape::Cube => {
                        cube_map::attach_face(&object, point, &texture.object, face)
                    }
                    Some(slice) => {
                        gl!(NamedFramebufferTextureLayer(to, point, name, 0, slice as i32))
                    }
                    None => gl!(NamedFramebufferTexture(to, point, name, 0)),
                }
            }
        }
        // SAFETY: the context holds, and GL reads exactly the items of `outputs`.
        let status = unsafe {
            gl!(NamedFramebufferDrawBuffers(object.name, outputs.len() as i32, outputs.as_ptr()));
            gl!(CheckNamedFramebufferStatus(object.name, gl::DRAW_FRAMEBUFFER))
        };
        let [width, height] = attachments[0].size();
        ensure!(
            status == gl::FRAMEBUFFER_COMPLETE,
            "the driver cannot draw to {width}×{height} pixels (status {status:#x}); \
             try a smaller --size or a lower --quality"
        );
        Ok(Self { object, size: [width, height], colours: outputs.len() as u32 })
    }

    /// Makes this the target of drawing, with a viewport that covers it.
    pub fn bind(&self) {
        self.object.gpu.state().bind_framebuffer(self.object.name, self.size);
    }

    /// Returns where a sample of a multisampled target lies within its pixel, from 0 to 1.
    pub fn sample_position(&self, sample: u32) -> [f32; 2] {
        let mut position = [0.5; 2];
        self.bind();
        // SAFETY: the context holds, and GL writes two floats.
        unsafe { gl!(GetMultisamplefv(gl::SAMPLE_POSITION, sample, position.as_mut_ptr())) };
        position
    }

    /// Makes this the target, and sets every colour attachment to `colour`.
    pub fn clear_colour(&self, colour: [f32; 4]) {
        self.bind();
        (0..self.colours).for_each(|index| clear_bound(index, colour));
    }

    /// Makes this the target, and sets depth to 0, which is infinitely far.
    pub fn clear_depth(&self) {
        self.bind();
        self.object.gpu.state().write_depth(true);
        // SAFETY: the context holds, and GL reads one float.
        unsafe { gl!(ClearBufferfv(gl::DEPTH, 0, &0.0)) };
    }

    /// Copies the depth to `other`, which must have the same size and samples. This is a blit, because
    /// `glCopyImageSubData` on multisampled depth crashes Mesa's Intel driver.
    pub fn copy_depth_to(&self, other: &Self) {
        self.blit(other.object.name, other.size, gl::DEPTH_BUFFER_BIT);
    }

    /// Copies the first colour attachment to the window, and makes the window the target.
    pub fn present(&self, window: [u32; 2]) {
        self.blit(0, window, gl::COLOR_BUFFER_BIT);
        self.object.gpu.state().bind_framebuffer(0, window);
    }

    /// Stretches the first colour attachment over `other`.
    pub fn copy_to(&self, other: &Self) {
        self.blit(other.object.name, other.size, gl::COLOR_BUFFER_BIT);
    }

    fn blit(&self, to: u32, size: [u32; 2], mask: GLbitfield) {
        let [[w, h], [to_w, to_h]] = [self.size, size].map(|size| size.map(|side| side as i32));
        let from = self.object.name;
        let filter = if self.size == size { gl::NEAREST } else { gl::LINEAR };
        // SAFETY: the context holds.
        unsafe { gl!(BlitNamedFramebuffer(from, to, 0, 0, w, h, 0, 0, to_w, to_h, mask, filter)) };
    }
}

/// Clears a colour attachment of the target. Clearing by name, with `glClearNamedFramebuffer*`, does
/// nothing on Intel's Windows driver.
pub(super) fn clear_bound(attachment: u32, colour: [f32; 4]) {
    // SAFETY: only a `Framebuffer` or a `Gpu` calls this, so the context holds. GL reads four floats.
    unsafe { gl!(ClearBufferfv(gl::COLOR, attachment as i32, colour.as_ptr())) };
}
