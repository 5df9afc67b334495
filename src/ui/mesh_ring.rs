//! Buffers that egui's meshes pass through, one after another, so that no frame makes any.

use egui::epaint::{Mesh, Vertex};

use crate::gpu::Attribute::{Colour, Floats};
use crate::gpu::{Buffer, Gpu, Primitive, Stream, VertexArray};

/// Several frames of the fullest menu, so that no write waits for a draw.
const ROOM: usize = 1 << 17;

pub(super) struct MeshRing {
    gpu: Gpu,
    vertices: Buffer<Vertex>,
    indices: Buffer<u32>,
    array: VertexArray,
    /// In both buffers.
    next_free: usize,
    moved_indices: Vec<u32>,
}

impl MeshRing {
    pub fn new(gpu: &Gpu) -> Self {
        Self::with_room(gpu, ROOM)
    }

    fn with_room(gpu: &Gpu, room: usize) -> Self {
        let (vertices, indices) =
            (Buffer::with_capacity(gpu, room), Buffer::with_capacity(gpu, room));
        let stream = Stream::vertices(&vertices, &[Floats(2), Floats(2), Colour]);
        let array = VertexArray::new(gpu, Primitive::Triangles, &[stream], Some(&indices));
        Self { gpu: gpu.clone(), vertices, indices, array, next_free: 0, moved_indices: Vec::new() }
    }

    pub fn draw(&mut self, mesh: &Mesh) {
        let length = mesh.vertices.len().max(mesh.indices.len());
        // Only a page of text far longer than any of the game's own is this large.
        if length > self.indices.capacity() {
            *self = Self::with_room(&self.gpu, 2 * length);
        }
        let fits = self.next_free + length <= self.indices.capacity();
        let first = if fits { self.next_free } else { 0 };
        self.moved_indices.clear();
        self.moved_indices.extend(mesh.indices.iter().map(|index| first as u32 + index));
        self.vertices.write(first, &mesh.vertices);
        self.indices.write(first, &self.moved_indices);
        self.array.draw(first as u32..(first + mesh.indices.len()) as u32, 0..1);
        self.next_free = first + length;
    }
}
