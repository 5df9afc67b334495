//! A model's vertex, as view/prop.vert reads it.

use bytemuck::{Pod, Zeroable};

use super::instance::Placed;
use crate::assets::layout::Layout;
use crate::geometry::mesh::Vertex;
use crate::gpu::Attribute::{self, Colour, Floats};
use crate::gpu::Stream;
use crate::view::mesh_pages::VertexFormat;

#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub(crate) struct ModelVertex {
    vertex: Vertex,
    /// The vertex's colour, in sRGB.
    colour: [u8; 4],
}

impl ModelVertex {
    pub fn all_of(layout: &Layout) -> Vec<Self> {
        let pairs = layout.mesh.vertices.iter().zip(&layout.colours);
        pairs.map(|(&vertex, &colour)| Self { vertex, colour }).collect()
    }
}

impl VertexFormat for ModelVertex {
    const ATTRIBUTES: &[Attribute] = &[Floats(3), Floats(3), Floats(2), Colour];

    fn instances() -> Option<Stream<'static>> {
        Some(Stream::streamed_instances::<Placed>(Placed::ATTRIBUTES))
    }
}
