//! One persistently mapped buffer for all that changes from frame to frame: uniform blocks, instances,
//! indirect commands, lamps and the interface's vertices.
//!
//! It has a segment for each frame in flight. The CPU fills one while the GPU reads the others, and a
//! fence says when a segment may be filled again (Everitt and others, "Approaching Zero Driver
//! Overhead", 2014).

use std::cell::Cell;
use std::hash::BuildHasher;
use std::ops::Range;

use bytemuck::Pod;
use gl::types::{GLbitfield, GLuint};
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::fence::Fence;
use super::state_cache::BufferRange;
use super::{Block, buffer};

const FRAMES_IN_FLIGHT: usize = 3;
const FIRST_SEGMENT_BYTES: usize = 2 << 20;
/// The largest alignment that OpenGL 4.5 lets a driver require of a uniform block's offset.
const BLOCK_ALIGNMENT: usize = 256;
/// The number of uniform blocks in a typical frame, for which room is reserved.
const USUAL_BLOCKS: usize = 128;
const ACCESS: GLbitfield = gl::MAP_WRITE_BIT | gl::MAP_PERSISTENT_BIT | gl::MAP_COHERENT_BIT;

struct MappedBuffer {
    name: GLuint,
    /// The mapped memory. It is null if the driver ran out of memory, which the driver has then reported.
    memory: *mut u8,
    segment_bytes: usize,
}

impl MappedBuffer {
    fn new(segment_bytes: usize) -> Self {
        let (mut name, bytes) = (0, (FRAMES_IN_FLIGHT * segment_bytes) as isize);
        // SAFETY: the context holds, GL writes one name, and a null pointer asks for no copy.
        let memory = unsafe {
            gl!(GenBuffers(1, &mut name));
            let target = buffer::bind_to_edit(name);
            gl!(BufferStorage(target, bytes, std::ptr::null(), ACCESS));
            gl!(MapBufferRange(target, 0, bytes, ACCESS))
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

/// A copy of the current frame's uniform blocks, so that each value is written only once. The mapped memory is too slow
/// to read back.
struct WrittenBlocks {
    bytes: Vec<u8>,
    /// Maps the hash of a value to where it is in `bytes`, and where it is in the ring.
    places: FxHashMap<u64, (Range<usize>, BufferRange)>,
}

/// The ring buffer. Only a `Gpu` holds one, and drops it before the context ends, so in its methods the context holds.
pub(super) struct Ring {
    buffer: MappedBuffer,
    /// A counter that goes up whenever `buffer` is replaced.
    generation: u32,
    /// Buffers that this frame has outgrown, but may still have bound.
    outgrown: Vec<MappedBuffer>,
    fences: [Option<Fence>; FRAMES_IN_FLIGHT],
    segment: usize,
    /// The offset of the next free byte, from the start of the buffer.
    next_free: usize,
    blocks: WrittenBlocks,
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
            blocks: WrittenBlocks {
                bytes: Vec::with_capacity(USUAL_BLOCKS * BLOCK_ALIGNMENT),
                places: FxHashMap::with_capacity_and_hasher(USUAL_BLOCKS, FxBuildHasher),
            },
        }
    }

    /// Moves on to the next segment. It waits only if the GPU is a whole ring behind.
    /// `deleted` is told the name of each outgrown buffer.
    pub fn next_frame(&mut self, deleted: impl Fn(GLuint)) {
        self.fences[self.segment] = Some(Fence::insert());
        self.segment = (self.segment + 1) % FRAMES_IN_FLIGHT;
        self.fences[self.segment].take().inspect(Fence::wait);
        self.next_free = self.segment * self.buffer.segment_bytes;
        self.blocks.bytes.clear();
        self.blocks.places.clear();
        self.outgrown.drain(..).for_each(|buffer| deleted(buffer.name));
    }

    /// Replaces the buffer with a larger one. Its first segment spans all of the old buffer and gets a copy
    /// of this frame's data, so every offset that has been handed out is valid in both.
    fn grow(&mut self, end: usize) {
        let old_bytes = FRAMES_IN_FLIGHT * self.buffer.segment_bytes;
        let grown = MappedBuffer::new(end.max(old_bytes).next_power_of_two());
        let offset = self.segment * self.buffer.segment_bytes;
        let written =
            BufferRange { buffer: self.buffer.name, offset, size: self.next_free - offset };
        buffer::copy(written, grown.name, offset);
        self.outgrown.push(std::mem::replace(&mut self.buffer, grown));
        (self.segment, self.generation) = (0, self.generation + 1);
    }

    /// Writes `items` at a multiple of `alignment` bytes. They stay valid until the frame has been drawn.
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

    /// Writes a uniform block. Equal values get the same range, so their draws can be merged and need no rebinding.
    pub fn push_block<T: Block>(&mut self, block: &T) -> BufferRange {
        let bytes = bytemuck::bytes_of(block);
        let hash = FxBuildHasher.hash_one(bytes);
        if let Some((copy, range)) = self.blocks.places.get(&hash)
            && self.blocks.bytes[copy.clone()] == *bytes
        {
            return *range;
        }
        // std140 rounds a block's size up to that of a vec4, and a driver may check. A segment's size
        // is a multiple of that, so the rounded range stays within it.
        let range = self.push(std::iter::once(*block), BLOCK_ALIGNMENT);
        let range = BufferRange { size: range.size.next_multiple_of(16), ..range };
        let first = self.blocks.bytes.len();
        self.blocks.bytes.extend_from_slice(bytes);
        self.blocks.places.insert(hash, (first..self.blocks.bytes.len(), range));
        range
    }
}

/// Something that reads the whole ring, and so must be given each new buffer.
#[derive(Default)]
pub(super) struct RingAttachment {
    generation: Cell<Option<u32>>,
}

impl RingAttachment {
    /// Returns the name of the ring's buffer, unless this attachment has been given that buffer before.
    pub fn new_buffer(&self, ring: &Ring) -> Option<GLuint> {
        let is_new = self.generation.replace(Some(ring.generation)) != Some(ring.generation);
        is_new.then_some(ring.buffer.name)
    }
}
