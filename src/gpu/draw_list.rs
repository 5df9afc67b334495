//! The draws of one pass. They are gathered first, then sorted by program, and those that differ only in
//! their ranges go to the driver as one indirect call.

use std::ops::Range;

use bytemuck::Pod;
use gl::types::GLuint;

use super::draw_call::{Command, Geometry};
use super::inputs::{Binding, SamplerSet};
use super::program::Interface;
use super::{Binder, Gpu, Inputs, Pipeline, State, VertexArray};

struct Draw {
    /// The place of its program among those of the list, and its own place in the list.
    order: (usize, usize),
    state: State,
    geometry: Geometry,
    /// Of [`Recording::bindings`].
    bindings: Range<usize>,
    own_samplers: SamplerSet,
    command: Command,
}

/// It is kept from pass to pass, so that a frame allocates nothing.
#[derive(Default)]
pub(super) struct Recording {
    draws: Vec<Draw>,
    bindings: Vec<Binding>,
    /// In the order of their first draws. A scene's order puts what hides most first, and that is kept.
    programs: Vec<(GLuint, Interface)>,
}

/// It holds GL names alone, so what is added must live until the list has been drawn.
pub(crate) struct DrawList<'a> {
    gpu: &'a Gpu,
    recording: Recording,
}

impl Gpu {
    /// Draws what `gather` lists, to the present target. Every draw reads `shared` beside its own inputs.
    pub fn draw_sorted(&self, shared: &[&dyn Inputs], gather: impl FnOnce(&mut DrawList)) {
        let mut list = DrawList { gpu: self, recording: self.recording().take() };
        gather(&mut list);
        list.submit(shared);
        self.recording().set(list.recording);
    }
}

impl DrawList<'_> {
    /// As [`Gpu::stream`].
    pub fn stream<T: Pod>(&self, items: impl ExactSizeIterator<Item = T>) -> Range<u32> {
        self.gpu.stream(items)
    }

    /// `elements` counts indices, or vertices where there are none.
    pub fn add(
        &mut self,
        pipeline: &Pipeline,
        inputs: &[&dyn Inputs],
        vertices: &VertexArray,
        elements: Range<u32>,
        instances: Range<u32>,
    ) {
        let Some((geometry, command)) = vertices.prepare(elements, instances) else { return };
        let Recording { draws, bindings, programs } = &mut self.recording;
        let (name, interface) = (pipeline.program.name(), pipeline.program.interface());
        let program = programs.iter().position(|(known, _)| *known == name).unwrap_or_else(|| {
            programs.push((name, interface));
            programs.len() - 1
        });
        let first = bindings.len();
        let own_samplers =
            Binder::resolve(self.gpu, inputs, interface.samplers, &mut |one| bindings.push(one));
        draws.push(Draw {
            order: (program, draws.len()),
            state: pipeline.state,
            geometry,
            bindings: first..bindings.len(),
            own_samplers,
            command,
        });
    }

    /// All its indices, once.
    pub fn add_whole(
        &mut self,
        pipeline: &Pipeline,
        inputs: &[&dyn Inputs],
        vertices: &VertexArray,
    ) {
        self.add(pipeline, inputs, vertices, vertices.all_indices(), 0..1);
    }

    fn submit(&mut self, shared: &[&dyn Inputs]) {
        let (gpu, Recording { draws, bindings, programs }) = (self.gpu, &mut self.recording);
        if draws.is_empty() {
            return;
        }
        let samplers = programs.iter().map(|(_, interface)| interface.samplers);
        let shared_samplers =
            Binder::bind_now(gpu, shared, samplers.fold(SamplerSet::default(), SamplerSet::union));
        draws.sort_unstable_by_key(|draw| draw.order);
        let bindings_of = |draw: &Draw| &bindings[draw.bindings.clone()];
        let are_alike = |a: &Draw, b: &Draw| {
            (a.order.0, a.state, a.geometry) == (b.order.0, b.state, b.geometry)
                && bindings_of(a) == bindings_of(b)
        };
        for alike in draws.chunk_by(are_alike) {
            let first = &alike[0];
            let (program, interface) = programs[first.order.0];
            interface.check_inputs(first.own_samplers.union(shared_samplers));
            gpu.state().use_program(program);
            gpu.state().apply(first.state);
            bindings_of(first).iter().for_each(|binding| binding.apply(gpu));
            match alike {
                [only] => first.geometry.draw(gpu, only.command),
                _ => first.geometry.draw_indirect(gpu, alike.iter().map(|draw| draw.command)),
            }
        }
        draws.clear();
        bindings.clear();
        programs.clear();
    }
}
