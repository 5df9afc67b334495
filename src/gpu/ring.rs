//! One persistently mapped buffer for all that changes from frame to frame: uniform blocks, instances,
//! indirect commands, lamps and the interface's vertices.
//!
//! It has a segment for each frame in flight. The CPU fills one while the GPU reads the others, and a
//! fence says when a segment may be filled again (Everitt and others, "Approaching Zero Driver
//! Overhead", 2014).

use bytemuck::Pod;
use gl::types::{GLbitfield, GLuint};

use super::Block;
use super::fence::Fence;
use super::state_cache::{BLOCK_BINDINGS, BufferRange};

const FRAMES_IN_FLIGHT: usize = 3;
/// The fullest view takes about half of this.
const FIRST_SEGMENT_BYTES: usize = 2 << 20;
/// The most that OpenGL 4.5 lets a driver ask of the offset of a uniform block or a buffer texture.
pub(super) const BINDING_ALIGNMENT: usize = 256;
const ACCESS: GLbitfield = gl::MAP_WRITE_BIT | gl::MAP_PERSISTENT_BIT | gl::MAP_COHERENT_BIT;

struct MappedBuffer {
    name: GLuint,
    /// Null if the driver had no memory for it, which it has then reported.
    memory: *mut u8,
    segment_bytes: usize,
}

impl MappedBuffer {
    fn new(segment_bytes: usize) -> Self {
        let (mut name, bytes) = (0, (FRAMES_IN_FLIGHT * segment_bytes) as isize);
        // SAFETY: the context holds, GL writes one name, and a null pointer asks for no copy.
        let memory = unsafe {
            gl!(CreateBuffers(1, &mut name));
            gl!(NamedBufferStorage(name, bytes, std::ptr::null(), ACCESS));
            gl!(MapNamedBufferRange(name, 0, bytes, ACCESS))
        };
        Self { name, memory: memory.cast(), segment_bytes }
    }
}

impl Drop for MappedBuffer {
    fn drop(&mut self) {
        // SAFETY: the context holds, and GL reads one name. It keeps the memory while the GPU needs it.
        unsafe { gl!(DeleteBuffers(1, &self.name)) };
    }
}

/// The last value that was written for a binding in this frame.
#[derive(Default)]
struct LastBlock {
    bytes: Vec<u8>,
    range: Option<BufferRange>,
}

/// Only a `Gpu` holds one, and drops it before the context ends. So in its methods the context holds.
pub(super) struct Ring {
    buffer: MappedBuffer,
    /// Goes up whenever `buffer` is replaced.
    generation: u32,
    /// Buffers that this frame has outgrown, but may still have bound.
    outgrown: Vec<MappedBuffer>,
    fences: [Option<Fence>; FRAMES_IN_FLIGHT],
    segment: usize,
    /// From the start of the buffer.
    next_free: usize,
    last_blocks: [LastBlock; BLOCK_BINDINGS],
}

impl Ring {
    pub fn new() -> Self {
        Self {
            buffer: MappedBuffer::new(FIRST_SEGMENT_BYTES),
            generation: 0,
            outgrown: Vec::new(),
            fences: Default::default(),
            segment: 0,
            next_free: 0,
            last_blocks: Default::default(),
        }
    }

    /// The buffer's name, and a number that tells it from any earlier one of that name.
    pub fn buffer(&self) -> (GLuint, u32) {
        (self.buffer.name, self.generation)
    }

    /// Moves on to the next segment. It waits only if the GPU is a whole ring behind.
    /// `deleted` is told the name of each outgrown buffer.
    pub fn next_frame(&mut self, deleted: impl Fn(GLuint)) {
        self.fences[self.segment] = Some(Fence::insert());
        self.segment = (self.segment + 1) % FRAMES_IN_FLIGHT;
        self.fences[self.segment].take().inspect(Fence::wait);
        self.next_free = self.segment * self.buffer.segment_bytes;
        self.last_blocks.iter_mut().for_each(|last| last.range = None);
        self.outgrown.drain(..).for_each(|buffer| deleted(buffer.name));
    }

    /// The new buffer's first segment spans all of the old buffer, and gets a copy of this frame's data.
    /// So every offset that has been handed out holds in both.
    fn grow(&mut self, end: usize) {
        let old_bytes = FRAMES_IN_FLIGHT * self.buffer.segment_bytes;
        let grown = MappedBuffer::new(end.max(old_bytes).next_power_of_two());
        let start = self.segment * self.buffer.segment_bytes;
        let (offset, bytes) = (start as isize, (self.next_free - start) as isize);
        // SAFETY: the context holds.
        unsafe { gl!(CopyNamedBufferSubData(self.buffer.name, grown.name, offset, offset, bytes)) };
        self.outgrown.push(std::mem::replace(&mut self.buffer, grown));
        (self.segment, self.generation) = (0, self.generation + 1);
    }

    /// Writes `items` at a multiple of `alignment` bytes. They last until the frame has been drawn.
    pub fn push<T: Pod>(
        &mut self,
        items: impl ExactSizeIterator<Item = T>,
        alignment: usize,
    ) -> BufferRange {
        let (offset, count) = (self.next_free.next_multiple_of(alignment), items.len());
        let size = count * size_of::<T>();
        if offset + size > (self.segment + 1) * self.buffer.segment_bytes {
            self.grow(offset + size);
        }
        self.next_free = offset + size;
        if !self.buffer.memory.is_null() {
            for (index, item) in (0..count).zip(items) {
                // SAFETY: the buffer is mapped for as long as it lives, and `offset + size` lies within
                // the present segment, which the fence has shown the GPU to be done with.
                unsafe {
                    self.buffer.memory.add(offset).cast::<T>().add(index).write_unaligned(item)
                };
            }
        }
        BufferRange { buffer: self.buffer.name, offset, size }
    }

    /// A value that repeats the last for its binding gets the same range, and so needs no GL call.
    pub fn push_block<T: Block>(&mut self, block: &T) -> BufferRange {
        let (binding, bytes) = (T::BINDING as usize, bytemuck::bytes_of(block));
        if let LastBlock { range: Some(range), bytes: last } = &self.last_blocks[binding]
            && last == bytes
        {
            return *range;
        }
        // std140 rounds a block's size up to that of a vec4, and a driver may check. A segment's size
        // is a multiple of that, so the rounded range stays within it.
        let range = self.push(std::iter::once(*block), BINDING_ALIGNMENT);
        let range = BufferRange { size: range.size.next_multiple_of(16), ..range };
        let last = &mut self.last_blocks[binding];
        bytes.clone_into(&mut last.bytes);
        *last.range.insert(range)
    }
}
