//! Typed buffers of fixed size.

use std::marker::PhantomData;

use bytemuck::Pod;

use super::object::{Kind, Object};
use super::{Gpu, ShaderWrites};

pub(crate) struct Buffer<T> {
    pub(super) object: Object,
    capacity: usize,
    item: PhantomData<T>,
}

impl<T: Pod> Buffer<T> {
    /// Room for `capacity` items, with undefined contents.
    pub fn with_capacity(gpu: &Gpu, capacity: usize) -> Self {
        let object = Object::new(gpu, Kind::Buffer);
        // GL refuses an empty buffer.
        let bytes = (capacity.max(1) * size_of::<T>()) as isize;
        // SAFETY: the context holds, and a null pointer asks for no copy.
        unsafe {
            gl::NamedBufferStorage(object.name, bytes, std::ptr::null(), gl::DYNAMIC_STORAGE_BIT)
        };
        Self { object, capacity, item: PhantomData }
    }

    pub fn new(gpu: &Gpu, items: &[T]) -> Self {
        let buffer = Self::with_capacity(gpu, items.len());
        buffer.write(0, items);
        buffer
    }

    pub fn capacity(&self) -> usize {
        self.capacity
    }

    pub fn write(&self, first: usize, items: &[T]) {
        assert!(first + items.len() <= self.capacity, "a write runs past its buffer");
        let (offset, bytes) = ((first * size_of::<T>()) as isize, size_of_val(items) as isize);
        // SAFETY: the context holds, and GL reads exactly the bytes of `items`.
        unsafe { gl::NamedBufferSubData(self.object.name, offset, bytes, items.as_ptr().cast()) };
    }

    /// Waits for whatever is still writing to the buffer.
    pub fn read(&self) -> Vec<T> {
        let mut items = vec![T::zeroed(); self.capacity];
        let bytes = size_of_val(items.as_slice()) as isize;
        // SAFETY: the context holds, `items` has room for `bytes`, and any bits are a valid `T`.
        unsafe { gl::GetNamedBufferSubData(self.object.name, 0, bytes, items.as_mut_ptr().cast()) };
        items
    }

    pub fn bind_storage(&self, _: &ShaderWrites, binding: u32) {
        self.bind(gl::SHADER_STORAGE_BUFFER, binding);
    }

    pub fn bind_counter(&self, _: &ShaderWrites, binding: u32) {
        self.bind(gl::ATOMIC_COUNTER_BUFFER, binding);
    }

    fn bind(&self, target: u32, binding: u32) {
        // SAFETY: the context holds.
        unsafe { gl::BindBufferBase(target, binding, self.object.name) };
    }
}

/// A buffer as a `usamplerBuffer` sees it.
pub(crate) struct BufferTexture(Object);

impl BufferTexture {
    pub fn new(gpu: &Gpu, buffer: &Buffer<[u32; 4]>) -> Self {
        let object = Object::new(gpu, Kind::Texture(gl::TEXTURE_BUFFER));
        // SAFETY: the context holds.
        unsafe { gl::TextureBuffer(object.name, gl::RGBA32UI, buffer.object.name) };
        Self(object)
    }

    pub(super) fn bind(&self, unit: u32) {
        // SAFETY: the context holds.
        unsafe { gl::BindTextureUnit(unit, self.0.name) };
    }
}

/// A uniform block. `build.rs` writes one for each in `shaders/lib/blocks.glsl`.
pub(crate) trait Block: Pod {
    const BINDING: u32;
}

/// One value of a uniform block, which knows where it binds.
pub(crate) struct Uniforms<T>(Buffer<T>);

impl<T: Block> Uniforms<T> {
    pub fn new(gpu: &Gpu, value: &T) -> Self {
        // std140 rounds a block's size up to that of a vec4, and a driver may check.
        let buffer =
            Buffer::with_capacity(gpu, if size_of::<T>().is_multiple_of(16) { 1 } else { 4 });
        buffer.write(0, std::slice::from_ref(value));
        Self(buffer)
    }

    pub fn zeroed(gpu: &Gpu) -> Self {
        Self::new(gpu, &T::zeroed())
    }

    pub fn set(&self, value: &T) {
        self.0.write(0, std::slice::from_ref(value));
    }

    pub fn bind(&self) {
        self.0.bind(gl::UNIFORM_BUFFER, T::BINDING);
    }

    pub fn set_and_bind(&self, value: &T) {
        self.set(value);
        self.bind();
    }

    /// For a compute shader that fills the block in.
    pub fn bind_storage(&self, writes: &ShaderWrites, binding: u32) {
        self.0.bind_storage(writes, binding);
    }
}
