//! Vertex layouts.

use std::ops::Range;

use bytemuck::Pod;

use super::draw_call::{Command, Geometry};
use super::object::{Kind, Object};
use super::ring::RingAttachment;
use super::{Buffer, Gpu};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Attribute {
    Floats(u32),
    /// Four bytes, each read as 0 to 1.
    Colour,
}

/// One buffer of a vertex array. Its items are these attributes, packed in order.
pub(crate) struct Stream<'a> {
    /// The buffer to read, or `None` for the ring.
    buffer: Option<&'a Object>,
    attributes: &'a [Attribute],
    stride: usize,
    per_instance: bool,
}

impl<'a> Stream<'a> {
    pub fn vertices<T: Pod>(buffer: &'a Buffer<T>, attributes: &'a [Attribute]) -> Self {
        Self { buffer: Some(&buffer.object), ..Self::streamed_vertices::<T>(attributes) }
    }

    pub fn instances<T: Pod>(buffer: &'a Buffer<T>, attributes: &'a [Attribute]) -> Self {
        Self { per_instance: true, ..Self::vertices(buffer, attributes) }
    }

    /// Returns a stream of the vertices that are given to [`Gpu::stream`] in each frame.
    pub fn streamed_vertices<T: Pod>(attributes: &'a [Attribute]) -> Self {
        Self { buffer: None, attributes, stride: size_of::<T>(), per_instance: false }
    }

    pub fn streamed_instances<T: Pod>(attributes: &'a [Attribute]) -> Self {
        Self { per_instance: true, ..Self::streamed_vertices::<T>(attributes) }
    }
}

/// Where a vertex array reads the ring.
struct RingStream {
    binding: u32,
    stride: i32,
    attachment: RingAttachment,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u32)]
pub(crate) enum Primitive {
    Triangles = gl::TRIANGLES,
    Strip = gl::TRIANGLE_STRIP,
    /// Tessellation patches of four vertices each.
    Patches = gl::PATCHES,
}

/// A vertex array object. GL keeps its buffers alive, so those that never change may be dropped.
pub(crate) struct VertexArray {
    object: Object,
    primitive: Primitive,
    /// The number of indices, if the array is indexed.
    indices: Option<u32>,
    ring_stream: Option<RingStream>,
}

impl VertexArray {
    /// Creates a vertex array. Attribute locations count up from 0 through all the streams. At most one
    /// stream may read the ring.
    pub fn new(
        gpu: &Gpu,
        primitive: Primitive,
        streams: &[Stream],
        indices: Option<&Buffer<u32>>,
    ) -> Self {
        let object = Object::new(gpu, Kind::VertexArray);
        gpu.state().bind_vertex_array(object.name);
        let (mut location, mut ring_stream) = (0, None);
        for (binding, stream) in (0..).zip(streams) {
            let mut offset = 0;
            for attribute in stream.attributes {
                let (count, scalar, normalised, bytes) = match *attribute {
                    Attribute::Floats(count) => (count, gl::FLOAT, gl::FALSE, count * 4),
                    Attribute::Colour => (4, gl::UNSIGNED_BYTE, gl::TRUE, 4),
                };
                // SAFETY: the context holds.
                unsafe {
                    gl!(EnableVertexAttribArray(location));
                    gl!(VertexAttribFormat(location, count as i32, scalar, normalised, offset));
                    gl!(VertexAttribBinding(location, binding));
                }
                (location, offset) = (location + 1, offset + bytes);
            }
            assert_eq!(offset as usize, stream.stride, "attributes do not add up to their item");
            let stride = stream.stride as i32;
            match stream.buffer {
                // SAFETY: the context holds.
                Some(buffer) => unsafe { gl!(BindVertexBuffer(binding, buffer.name, 0, stride)) },
                None => {
                    ring_stream =
                        Some(RingStream { binding, stride, attachment: Default::default() })
                }
            }
            // SAFETY: the context holds.
            unsafe { gl!(VertexBindingDivisor(binding, u32::from(stream.per_instance))) };
        }
        let elements = indices.map_or(0, |buffer| buffer.object.name);
        // SAFETY: the context holds.
        unsafe { gl!(BindBuffer(gl::ELEMENT_ARRAY_BUFFER, elements)) };
        // A buffer that is dropped while its vertex array is bound would be taken out of that array.
        gpu.state().bind_vertex_array(0);
        Self {
            object,
            primitive,
            ring_stream,
            indices: indices.map(|buffer| buffer.capacity() as u32),
        }
    }

    /// Creates a vertex array with no attributes, for shaders that make their vertices from `gl_VertexID`.
    pub fn empty(gpu: &Gpu) -> Self {
        Self::new(gpu, Primitive::Triangles, &[], None)
    }

    pub fn all_indices(&self) -> Range<u32> {
        0..self.indices.unwrap_or(0)
    }

    fn attach_ring(&self, stream: &RingStream) {
        if let Some(buffer) = stream.attachment.new_buffer(&self.object.gpu.ring()) {
            self.object.gpu.state().bind_vertex_array(self.object.name);
            // SAFETY: the context holds.
            unsafe { gl!(BindVertexBuffer(stream.binding, buffer, 0, stream.stride)) };
        }
    }

    /// Returns what a draw needs to bind. Call it after streaming the draw's data, which may give the ring a
    /// new buffer.
    pub(super) fn geometry(&self) -> Geometry {
        self.ring_stream.as_ref().inspect(|stream| self.attach_ring(stream));
        Geometry {
            vertex_array: self.object.name,
            primitive: self.primitive,
            is_indexed: self.indices.is_some(),
        }
    }

    /// Returns the draw command for these ranges, or `None` if there is nothing to draw.
    pub(super) fn command(
        &self,
        mut elements: Range<u32>,
        mut instances: Range<u32>,
    ) -> Option<Command> {
        if self.object.gpu.is_warming_up() {
            let corners = if self.primitive == Primitive::Patches { 4 } else { 3 };
            (elements, instances) = (0..self.indices.unwrap_or(corners).min(corners), 0..1);
        }
        if elements.is_empty() || instances.is_empty() {
            return None;
        }
        assert!(
            self.indices.is_none_or(|count| elements.end <= count),
            "a draw runs past its indices"
        );
        Some(Command {
            first_element: elements.start,
            elements: elements.len() as u32,
            first_instance: instances.start,
            instances: instances.len() as u32,
        })
    }
}
