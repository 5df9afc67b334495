//! A second way to read a texture that is otherwise filtered.

use super::Gpu;
use super::object::{Kind, Object};

/// Takes the nearest texel, which costs a software driver less than half as much.
pub(crate) struct NearestSampler(Object);

impl NearestSampler {
    pub fn new(gpu: &Gpu) -> Self {
        let object = Object::new(gpu, Kind::Sampler);
        let parameters = [
            (gl::TEXTURE_MIN_FILTER, gl::NEAREST),
            (gl::TEXTURE_MAG_FILTER, gl::NEAREST),
            (gl::TEXTURE_WRAP_S, gl::CLAMP_TO_EDGE),
            (gl::TEXTURE_WRAP_T, gl::CLAMP_TO_EDGE),
        ];
        for (name, value) in parameters {
            // SAFETY: the context holds.
            unsafe { gl::SamplerParameteri(object.name, name, value as i32) };
        }
        Self(object)
    }

    /// It overrides the filter of any texture at `unit`, until it is dropped.
    pub fn bind(&self, unit: u32) {
        // SAFETY: the context holds.
        unsafe { gl::BindSampler(unit, self.0.name) };
    }
}
