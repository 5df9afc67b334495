//! Many meshes of one kind, packed into a few large buffers, so that their draws share a vertex array
//! and can be merged.

use std::cell::Cell;
use std::ops::Range;
use std::rc::{Rc, Weak};

use bytemuck::Pod;

use crate::geometry::mesh::Vertex;
use crate::gpu::Attribute::{self, Floats};
use crate::gpu::{Buffer, Gpu, Primitive, Stream, VertexArray};

/// A kind of vertex, as its shader reads it.
pub(crate) trait VertexFormat: Pod {
    const ATTRIBUTES: &[Attribute];

    /// Returns the stream of data for each instance of a mesh, if there is one. Its attributes follow the vertex's own.
    fn instances() -> Option<Stream<'static>> {
        None
    }
}

impl VertexFormat for Vertex {
    const ATTRIBUTES: &[Attribute] = &[Floats(3), Floats(3), Floats(2)];
}

/// A vertex buffer and an index buffer that meshes share. It is filled from the start, and freed when its last mesh is
/// dropped.
struct Page<V> {
    vertices: Buffer<V>,
    indices: Buffer<u32>,
    array: VertexArray,
    /// The numbers of vertices and of indices in use.
    used: Cell<[usize; 2]>,
}

impl<V: VertexFormat> Page<V> {
    fn new(gpu: &Gpu, [vertices, indices]: [usize; 2]) -> Self {
        let (vertices, indices) =
            (Buffer::with_capacity(gpu, vertices), Buffer::with_capacity(gpu, indices));
        let mut streams = vec![Stream::vertices(&vertices, V::ATTRIBUTES)];
        streams.extend(V::instances());
        let array = VertexArray::new(gpu, Primitive::Triangles, &streams, Some(&indices));
        Self { vertices, indices, array, used: Cell::default() }
    }

    fn has_room(&self, [vertices, indices]: [usize; 2]) -> bool {
        let used = self.used.get();
        used[0] + vertices <= self.vertices.capacity()
            && used[1] + indices <= self.indices.capacity()
    }
}

pub(crate) struct PagedMesh<V> {
    page: Rc<Page<V>>,
    first_index: u32,
}

impl<V> PagedMesh<V> {
    pub fn vertices(&self) -> &VertexArray {
        &self.page.array
    }

    /// Converts a range of the mesh's `own` indices into a range of the page's.
    pub fn indices(&self, own: Range<u32>) -> Range<u32> {
        self.first_index + own.start..self.first_index + own.end
    }
}

pub(crate) struct MeshPages<V> {
    gpu: Gpu,
    /// The numbers of vertices and of indices in a page. A larger mesh gets a page of its own.
    page_size: [usize; 2],
    /// The page that is being filled.
    open: Weak<Page<V>>,
}

impl<V: VertexFormat> MeshPages<V> {
    pub fn new(gpu: &Gpu, page_size: [usize; 2]) -> Self {
        Self { gpu: gpu.clone(), page_size, open: Weak::new() }
    }

    fn page_for(&mut self, size: [usize; 2]) -> Rc<Page<V>> {
        let new_page = |size: [usize; 2]| Rc::new(Page::new(&self.gpu, size));
        if size[0] > self.page_size[0] || size[1] > self.page_size[1] {
            return new_page(size);
        }
        let open = self.open.upgrade().filter(|page| page.has_room(size));
        let page = open.unwrap_or_else(|| new_page(self.page_size));
        self.open = Rc::downgrade(&page);
        page
    }

    pub fn add(&mut self, vertices: &[V], indices: &[u32]) -> PagedMesh<V> {
        let page = self.page_for([vertices.len(), indices.len()]);
        let [first_vertex, first_index] = page.used.get();
        let indices: Vec<u32> = indices.iter().map(|own| first_vertex as u32 + own).collect();
        page.vertices.write(first_vertex, vertices);
        page.indices.write(first_index, &indices);
        page.used.set([first_vertex + vertices.len(), first_index + indices.len()]);
        PagedMesh { page, first_index: first_index as u32 }
    }
}
