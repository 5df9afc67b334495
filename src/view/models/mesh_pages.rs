//! The meshes of all props, packed into a few large buffers, so that their draws share a vertex array
//! and can be merged.

use std::cell::Cell;
use std::rc::{Rc, Weak};

use super::instance::Placed;
use crate::assets::layout::Layout;
use crate::geometry::mesh::Vertex;
use crate::gpu::Attribute::Colour;
use crate::gpu::{Buffer, Gpu, Primitive, Stream, VertexArray};
use crate::view::resource_cache::VERTEX;

/// A larger mesh gets a page of its own.
const PAGE_VERTICES: usize = 1 << 17;
const PAGE_INDICES: usize = 1 << 20;

/// It is filled from the start, and freed when its last mesh is dropped.
struct Page {
    corners: Buffer<Vertex>,
    colours: Buffer<[u8; 4]>,
    indices: Buffer<u32>,
    array: VertexArray,
    /// Vertices and indices.
    used: Cell<[usize; 2]>,
}

impl Page {
    fn new(gpu: &Gpu, [vertices, indices]: [usize; 2]) -> Self {
        let (corners, colours, indices) = (
            Buffer::with_capacity(gpu, vertices),
            Buffer::with_capacity(gpu, vertices),
            Buffer::with_capacity(gpu, indices),
        );
        let streams = [
            Stream::vertices(&corners, VERTEX),
            Stream::streamed_instances::<Placed>(Placed::ATTRIBUTES),
            Stream::vertices(&colours, &[Colour]),
        ];
        let array = VertexArray::new(gpu, Primitive::Triangles, &streams, Some(&indices));
        Self { corners, colours, indices, array, used: Cell::default() }
    }

    fn has_room(&self, [vertices, indices]: [usize; 2]) -> bool {
        let used = self.used.get();
        used[0] + vertices <= self.corners.capacity()
            && used[1] + indices <= self.indices.capacity()
    }
}

pub(super) struct PagedMesh {
    page: Rc<Page>,
    /// Where its own indices begin among the page's.
    pub first_index: u32,
}

impl PagedMesh {
    pub fn vertices(&self) -> &VertexArray {
        &self.page.array
    }
}

#[derive(Default)]
pub(crate) struct MeshPages {
    /// The one that is being filled.
    open: Weak<Page>,
}

impl MeshPages {
    fn page_for(&mut self, gpu: &Gpu, size: [usize; 2]) -> Rc<Page> {
        if size[0] > PAGE_VERTICES || size[1] > PAGE_INDICES {
            return Rc::new(Page::new(gpu, size));
        }
        let open = self.open.upgrade().filter(|page| page.has_room(size));
        let page = open.unwrap_or_else(|| Rc::new(Page::new(gpu, [PAGE_VERTICES, PAGE_INDICES])));
        self.open = Rc::downgrade(&page);
        page
    }

    pub(super) fn add(&mut self, gpu: &Gpu, Layout { mesh, colours, .. }: &Layout) -> PagedMesh {
        let page = self.page_for(gpu, [mesh.vertices.len(), mesh.indices.len()]);
        let [first_vertex, first_index] = page.used.get();
        let indices: Vec<u32> = mesh.indices.iter().map(|own| first_vertex as u32 + own).collect();
        page.corners.write(first_vertex, &mesh.vertices);
        page.colours.write(first_vertex, colours);
        page.indices.write(first_index, &indices);
        page.used.set([first_vertex + mesh.vertices.len(), first_index + indices.len()]);
        PagedMesh { page, first_index: first_index as u32 }
    }
}
