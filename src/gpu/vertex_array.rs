//! Vertex layouts, and the draw calls.

use std::ops::Range;

use bytemuck::Pod;

use super::object::{Kind, Object};
use super::{Buffer, Gpu};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Attribute {
    Floats(u32),
    /// Four bytes, each read as 0 to 1.
    Colour,
}

/// One buffer of a vertex array. Its items are these attributes, packed in order.
pub(crate) struct Stream<'a> {
    buffer: &'a Object,
    attributes: &'a [Attribute],
    stride: usize,
    per_instance: bool,
}

impl<'a> Stream<'a> {
    pub fn vertices<T: Pod>(buffer: &'a Buffer<T>, attributes: &'a [Attribute]) -> Self {
        Self { buffer: &buffer.object, attributes, stride: size_of::<T>(), per_instance: false }
    }

    pub fn instances<T: Pod>(buffer: &'a Buffer<T>, attributes: &'a [Attribute]) -> Self {
        Self { per_instance: true, ..Self::vertices(buffer, attributes) }
    }
}

#[derive(Clone, Copy, Debug)]
#[repr(u32)]
pub(crate) enum Primitive {
    Triangles = gl::TRIANGLES,
    Strip = gl::TRIANGLE_STRIP,
    /// Of four corners.
    Patches = gl::PATCHES,
}

/// GL keeps the buffers of a vertex array alive, so those that never change may be dropped.
pub(crate) struct VertexArray {
    object: Object,
    primitive: Primitive,
    /// How many indices there are, if it has any.
    indices: Option<u32>,
}

impl VertexArray {
    /// Attribute locations count up from 0, through all the streams.
    pub fn new(
        gpu: &Gpu,
        primitive: Primitive,
        streams: &[Stream],
        indices: Option<&Buffer<u32>>,
    ) -> Self {
        let object = Object::new(gpu, Kind::VertexArray);
        let (array, mut location) = (object.name, 0);
        for (binding, stream) in (0..).zip(streams) {
            let mut offset = 0;
            for attribute in stream.attributes {
                let (count, scalar, normalised, bytes) = match *attribute {
                    Attribute::Floats(count) => (count, gl::FLOAT, gl::FALSE, count * 4),
                    Attribute::Colour => (4, gl::UNSIGNED_BYTE, gl::TRUE, 4),
                };
                // SAFETY: the context holds.
                unsafe {
                    gl::EnableVertexArrayAttrib(array, location);
                    gl::VertexArrayAttribFormat(
                        array,
                        location,
                        count as i32,
                        scalar,
                        normalised,
                        offset,
                    );
                    gl::VertexArrayAttribBinding(array, location, binding);
                }
                (location, offset) = (location + 1, offset + bytes);
            }
            assert_eq!(offset as usize, stream.stride, "attributes do not add up to their item");
            // SAFETY: the context holds.
            unsafe {
                gl::VertexArrayVertexBuffer(
                    array,
                    binding,
                    stream.buffer.name,
                    0,
                    stream.stride as i32,
                );
                gl::VertexArrayBindingDivisor(array, binding, u32::from(stream.per_instance));
            }
        }
        // SAFETY: the context holds.
        unsafe {
            gl::VertexArrayElementBuffer(array, indices.map_or(0, |buffer| buffer.object.name))
        };
        Self { object, primitive, indices: indices.map(|buffer| buffer.capacity() as u32) }
    }

    /// For shaders that make their vertices from `gl_VertexID`.
    pub fn empty(gpu: &Gpu) -> Self {
        Self::new(gpu, Primitive::Triangles, &[], None)
    }

    /// `elements` counts indices, or vertices where there are none.
    pub fn draw(&self, mut elements: Range<u32>, mut instances: Range<u32>) {
        if self.object.gpu.is_warming_up() {
            let corners = if matches!(self.primitive, Primitive::Patches) { 4 } else { 3 };
            (elements, instances) = (0..self.indices.unwrap_or(corners).min(corners), 0..1);
        }
        if elements.is_empty() || instances.is_empty() {
            return;
        }
        assert!(
            self.indices.is_none_or(|count| elements.end <= count),
            "a draw runs past its indices"
        );
        let (mode, count, copies) =
            (self.primitive as u32, elements.len() as i32, instances.len() as i32);
        // SAFETY: the context holds. With an index buffer bound, the pointer is an offset into it.
        unsafe {
            gl::BindVertexArray(self.object.name);
            if self.indices.is_some() {
                let offset =
                    std::ptr::without_provenance(elements.start as usize * size_of::<u32>());
                gl::DrawElementsInstancedBaseInstance(
                    mode,
                    count,
                    gl::UNSIGNED_INT,
                    offset,
                    copies,
                    instances.start,
                );
            } else {
                gl::DrawArraysInstancedBaseInstance(
                    mode,
                    elements.start as i32,
                    count,
                    copies,
                    instances.start,
                );
            }
        }
        self.object.gpu.count_draw_call(count as u64 * copies as u64);
    }

    /// Draws all its indices, once.
    pub fn draw_whole(&self) {
        self.draw(0..self.indices.unwrap_or(0), 0..1);
    }
}
