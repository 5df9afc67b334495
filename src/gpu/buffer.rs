//! Typed buffers of fixed size.
//!
//! Buffers and vertex arrays are edited while they are bound, and never by name. Intel's Windows driver
//! gets the direct-state calls on both wrong, as the Magnum engine's list of workarounds records.

use std::marker::PhantomData;

use bytemuck::Pod;
use gl::types::{GLenum, GLuint};

use super::object::{Kind, Object};
use super::ring::RingAttachment;
use super::state_cache::BufferRange;
use super::{Binder, Format, Gpu, Inputs, ShaderWrites};

/// Binds a buffer to a target that no draw reads, and returns that target. The context must hold.
pub(super) fn bind_to_edit(buffer: GLuint) -> GLenum {
    // SAFETY: the context holds.
    unsafe { gl!(BindBuffer(gl::COPY_WRITE_BUFFER, buffer)) };
    gl::COPY_WRITE_BUFFER
}

/// Has the GPU copy `source` into the buffer `to`, from the byte `offset` on. The context must hold.
pub(super) fn copy(source: BufferRange, to: GLuint, offset: usize) {
    let (from, size) = (source.offset as isize, source.size as isize);
    // SAFETY: the context holds, and GL checks both ranges.
    unsafe {
        gl!(BindBuffer(gl::COPY_READ_BUFFER, source.buffer));
        gl!(CopyBufferSubData(gl::COPY_READ_BUFFER, bind_to_edit(to), from, offset as isize, size));
    }
}

pub(crate) struct Buffer<T> {
    pub(super) object: Object,
    capacity: usize,
    item: PhantomData<T>,
}

impl<T: Pod> Buffer<T> {
    /// Creates a buffer with room for `capacity` items, and undefined contents.
    pub fn with_capacity(gpu: &Gpu, capacity: usize) -> Self {
        let object = Object::new(gpu, Kind::Buffer);
        // GL refuses an empty buffer.
        let bytes = (capacity.max(1) * size_of::<T>()) as isize;
        // SAFETY: the context holds, and a null pointer asks for no copy.
        unsafe { gl!(BufferStorage(bind_to_edit(object.name), bytes, std::ptr::null(), 0)) };
        Self { object, capacity, item: PhantomData }
    }

    /// Creates a buffer of `items`. The CPU cannot change it, so the driver is free to keep it in video memory.
    pub fn new(gpu: &Gpu, items: &[T]) -> Self {
        if items.is_empty() {
            return Self::with_capacity(gpu, 0);
        }
        let (object, bytes) = (Object::new(gpu, Kind::Buffer), size_of_val(items) as isize);
        // SAFETY: the context holds, and GL reads exactly the bytes of `items`.
        unsafe {
            gl!(BufferStorage(bind_to_edit(object.name), bytes, items.as_ptr().cast(), 0), uploads)
        };
        Self { object, capacity: items.len(), item: PhantomData }
    }

    pub fn capacity(&self) -> usize {
        self.capacity
    }

    /// Writes `items` from index `first`, for use while loading. The GPU copies them into place, so the CPU
    /// does not wait for it to finish with the buffer.
    pub fn write(&self, first: usize, items: &[T]) {
        assert!(first + items.len() <= self.capacity, "a write runs past its buffer");
        let staged = Self::new(&self.object.gpu, items);
        let source =
            BufferRange { buffer: staged.object.name, offset: 0, size: size_of_val(items) };
        copy(source, self.object.name, first * size_of::<T>());
    }

    /// Has the GPU set every byte to zero.
    pub fn clear(&self) {
        let (target, zeros) = (bind_to_edit(self.object.name), std::ptr::null());
        // SAFETY: the context holds, and a null pointer stands for zeros.
        unsafe {
            gl!(ClearBufferData(target, gl::R32UI, gl::RED_INTEGER, gl::UNSIGNED_INT, zeros))
        };
    }

    /// Reads the whole buffer back, waiting for whatever is still writing to it.
    pub fn read(&self) -> Vec<T> {
        let mut items = vec![T::zeroed(); self.capacity];
        let (target, bytes) = (bind_to_edit(self.object.name), size_of_val(&items[..]) as isize);
        // SAFETY: the context holds, `items` has room for `bytes`, and any bits are a valid `T`.
        unsafe { gl!(GetBufferSubData(target, 0, bytes, items.as_mut_ptr().cast()), waits) };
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
        unsafe { gl!(BindBufferBase(target, binding, self.object.name)) };
    }
}

/// A buffer as a `samplerBuffer` sees it.
pub(crate) struct BufferTexture {
    object: Object,
    format: Format,
    /// Set if the texture reads the ring rather than a buffer of its own.
    ring: Option<RingAttachment>,
}

impl BufferTexture {
    pub fn new(gpu: &Gpu, buffer: &Buffer<[u32; 4]>) -> Self {
        let texture = Self { ring: None, ..Self::of_ring(gpu, Format::Rgba32Uint) };
        texture.attach(buffer.object.name);
        texture
    }

    /// Creates a texture over the ring. The indices that [`Gpu::stream`] returns for texel-sized items address it.
    pub fn of_ring(gpu: &Gpu, format: Format) -> Self {
        let object = Object::new(gpu, Kind::Texture(gl::TEXTURE_BUFFER));
        Self { object, format, ring: Some(RingAttachment::default()) }
    }

    fn attach(&self, buffer: u32) {
        // SAFETY: the context holds.
        unsafe { gl!(TextureBuffer(self.object.name, self.format.layout().internal, buffer)) };
    }

    /// Attaches the ring's current buffer if it has changed, and returns the texture's name.
    pub(super) fn prepare(&self) -> u32 {
        let buffer = self.ring.as_ref().and_then(|ring| ring.new_buffer(&self.object.gpu.ring()));
        buffer.inspect(|buffer| self.attach(*buffer));
        self.object.name
    }
}

/// A uniform block. `build.rs` writes one for each that the shaders declare. Its value is an input
/// to a draw, like a texture.
pub(crate) trait Block: Pod {
    const BINDING: u32;
}

/// A uniform block that a compute shader fills in.
pub(crate) struct ComputedBlock<T>(Buffer<T>);

impl<T: Block> ComputedBlock<T> {
    /// The size of the bound range. std140 rounds a block's size up to that of a vec4, and a driver may check.
    const BYTES: usize = size_of::<T>().next_multiple_of(16);

    pub fn new(gpu: &Gpu, first_value: T) -> Self {
        Self(Buffer::new(gpu, &vec![first_value; Self::BYTES.div_ceil(size_of::<T>())]))
    }

    pub fn bind_storage(&self, writes: &ShaderWrites, binding: u32) {
        self.0.bind_storage(writes, binding);
    }
}

impl<T: Block> Inputs for ComputedBlock<T> {
    fn bind_to(&self, binder: &mut Binder) {
        let range = BufferRange { buffer: self.0.object.name, offset: 0, size: Self::BYTES };
        binder.block_in(T::BINDING, range);
    }
}
