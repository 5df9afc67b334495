//! The draw calls, direct and indirect.

use gl::types::GLuint;

use super::{Gpu, Primitive};

#[derive(Clone, Copy)]
pub(super) struct Command {
    /// The first index, or the first vertex if the geometry has no indices.
    pub first_element: u32,
    pub elements: u32,
    pub first_instance: u32,
    pub instances: u32,
}

impl Command {
    pub fn vertices(&self) -> u64 {
        u64::from(self.elements) * u64::from(self.instances)
    }

    /// Lays the command out as a `DrawElementsIndirectCommand`, or as a `DrawArraysIndirectCommand` and a spare word.
    fn words(&self, is_indexed: bool) -> [u32; 5] {
        let Self { first_element, elements, first_instance, instances } = *self;
        match is_indexed {
            true => [elements, instances, first_element, 0, first_instance],
            false => [elements, instances, first_element, first_instance, 0],
        }
    }
}

/// What a draw call needs to know of a vertex array.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Geometry {
    pub vertex_array: GLuint,
    pub primitive: Primitive,
    pub is_indexed: bool,
}

impl Geometry {
    pub fn draw(self, gpu: &Gpu, command: Command) {
        gpu.state().bind_vertex_array(self.vertex_array);
        let (mode, count) = (self.primitive as u32, command.elements as i32);
        let (instances, base) = (command.instances as i32, command.first_instance);
        let first = command.first_element;
        // SAFETY: the context holds. With an index buffer bound, the pointer is an offset into it.
        unsafe {
            if self.is_indexed {
                let offset = std::ptr::without_provenance(first as usize * size_of::<u32>());
                let index = gl::UNSIGNED_INT;
                gl!(
                    DrawElementsInstancedBaseInstance(mode, count, index, offset, instances, base),
                    draws
                );
            } else {
                gl!(
                    DrawArraysInstancedBaseInstance(mode, first as i32, count, instances, base),
                    draws
                );
            }
        }
        gpu.software().inspect(|software| software.after_draw(command.vertices()));
    }

    pub fn draw_indirect(
        self,
        gpu: &Gpu,
        commands: impl ExactSizeIterator<Item = Command> + Clone,
    ) {
        let words = commands.clone().map(|command| command.words(self.is_indexed));
        let range = gpu.ring().push(words, size_of::<u32>());
        gpu.state().bind_vertex_array(self.vertex_array);
        gpu.state().bind_indirect_buffer(range.buffer);
        let (mode, offset) = (self.primitive as u32, std::ptr::without_provenance(range.offset));
        let (count, stride) = (commands.len() as i32, size_of::<[u32; 5]>() as i32);
        // SAFETY: the context holds. With an indirect buffer bound, the pointer is an offset into it.
        unsafe {
            if self.is_indexed {
                gl!(
                    MultiDrawElementsIndirect(mode, gl::UNSIGNED_INT, offset, count, stride),
                    draws
                );
            } else {
                gl!(MultiDrawArraysIndirect(mode, offset, count, stride), draws);
            }
        }
        let vertices = commands.map(|command| command.vertices());
        gpu.software().inspect(|software| software.after_draw(vertices.sum()));
    }
}
