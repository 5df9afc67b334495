//! A buffer of instances that is filled anew for each pass.

use std::cell::Cell;
use std::ops::Range;

use bytemuck::Pod;

use crate::gpu::{Attribute, Buffer, Gpu, Stream};

/// There is room for this many passes, so that none waits for the one before.
const PASSES_IN_FLIGHT: usize = 8;

pub(crate) struct InstanceRing<T> {
    buffer: Buffer<T>,
    next_free: Cell<usize>,
}

impl<T: Pod> InstanceRing<T> {
    pub fn new(gpu: &Gpu, room: usize) -> Self {
        Self {
            buffer: Buffer::with_capacity(gpu, room * PASSES_IN_FLIGHT),
            next_free: Cell::new(0),
        }
    }

    /// For one pass.
    pub fn room(&self) -> usize {
        self.buffer.capacity() / PASSES_IN_FLIGHT
    }

    pub fn stream<'a>(&'a self, attributes: &'a [Attribute]) -> Stream<'a> {
        Stream::instances(&self.buffer, attributes)
    }

    /// Uploads `instances`, and says where they are.
    pub fn push(&self, instances: &[T]) -> Range<u32> {
        let fits = self.next_free.get() + instances.len() <= self.buffer.capacity();
        let first = if fits { self.next_free.get() } else { 0 };
        self.buffer.write(first, instances);
        self.next_free.set(first + instances.len());
        first as u32..self.next_free.get() as u32
    }
}
