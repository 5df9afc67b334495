//! The draws of one pass. They are gathered first, then sorted by program, and those that differ only in
//! their ranges go to the driver as one indirect call.

use std::hash::BuildHasher;
use std::ops::Range;

use bytemuck::Pod;
use gl::types::GLuint;
use rustc_hash::FxBuildHasher;

use super::draw_call::{Command, Geometry};
use super::inputs::{Binding, SamplerSet};
use super::program::Interface;
use super::{Binder, Gpu, Inputs, Pipeline, Program, State, VertexArray};

/// Draws that differ only in their ranges.
struct Batch {
    /// The index of the batch's program in [`Recording::programs`].
    program: usize,
    state: State,
    geometry: Geometry,
    /// The batch's range of [`Recording::bindings`].
    bindings: Range<usize>,
    own_samplers: SamplerSet,
}

struct Draw {
    /// The sort key: the indices of the draw's program, of its batch and of the draw itself.
    order: [u32; 3],
    command: Command,
}

/// The storage of a draw list. It is kept from pass to pass, so that a frame allocates nothing.
#[derive(Default)]
pub(super) struct Recording {
    /// The programs, in the order of their first draws, as are the batches. That keeps the scene's order, which puts
    /// the best occluders first.
    programs: Vec<(GLuint, Interface)>,
    batches: Vec<Batch>,
    /// The hash of each batch's bindings.
    hashes: Vec<u64>,
    bindings: Vec<Binding>,
    draws: Vec<Draw>,
}

impl Recording {
    /// Makes a recording with room for a usual pass.
    pub fn new() -> Self {
        const DRAWS: usize = 256;
        Self {
            programs: Vec::with_capacity(DRAWS),
            batches: Vec::with_capacity(DRAWS),
            hashes: Vec::with_capacity(DRAWS),
            bindings: Vec::with_capacity(DRAWS),
            draws: Vec::with_capacity(DRAWS),
        }
    }

    fn place_of_program(&mut self, program: &Program) -> usize {
        self.programs.iter().rposition(|(name, _)| *name == program.name()).unwrap_or_else(|| {
            self.programs.push((program.name(), program.interface()));
            self.programs.len() - 1
        })
    }

    /// Returns the index of `batch`, which is added unless an equal one is known. Its bindings must be the last in the
    /// list, and are dropped if it is known.
    fn place_of_batch(&mut self, batch: Batch) -> usize {
        let key = |batch: &Batch| (batch.program, batch.state, batch.geometry);
        let bindings = |batch: &Batch| &self.bindings[batch.bindings.clone()];
        let hash = FxBuildHasher.hash_one(bindings(&batch));
        let is_equal = |(known, known_hash): (&Batch, &u64)| {
            *known_hash == hash && key(known) == key(&batch) && bindings(known) == bindings(&batch)
        };
        if let Some(place) = self.batches.iter().zip(&self.hashes).position(is_equal) {
            self.bindings.truncate(batch.bindings.start);
            return place;
        }
        self.batches.push(batch);
        self.hashes.push(hash);
        self.batches.len() - 1
    }
}

/// The draws that a pass has gathered. The list holds only GL names, so whatever is added must live until the list has
/// been drawn.
pub(crate) struct DrawList<'a> {
    gpu: &'a Gpu,
    recording: Recording,
    /// Whether the draws that are added show only their triangles' edges.
    pub is_wireframe: bool,
}

impl Gpu {
    /// Draws what `gather` lists, to the current target. Every draw reads `shared` beside its own inputs.
    pub fn draw_sorted(&self, shared: &[&dyn Inputs], gather: impl FnOnce(&mut DrawList)) {
        let mut list =
            DrawList { gpu: self, recording: self.recording().take(), is_wireframe: false };
        gather(&mut list);
        list.submit(shared);
        self.recording().set(list.recording);
    }
}

impl DrawList<'_> {
    /// Streams `items` as [`Gpu::stream`] does.
    pub fn stream<T: Pod>(&self, items: impl ExactSizeIterator<Item = T>) -> Range<u32> {
        self.gpu.stream(items)
    }

    /// Adds a draw. `elements` is a range of indices, or of vertices if the geometry has no indices.
    pub fn add(
        &mut self,
        pipeline: &Pipeline,
        inputs: &[&dyn Inputs],
        vertices: &VertexArray,
        elements: Range<u32>,
        instances: Range<u32>,
    ) {
        self.add_all(pipeline, inputs, vertices, [(elements, instances)]);
    }

    /// Adds a draw for each of `ranges`, which pairs a range of elements with its range of instances.
    pub fn add_all(
        &mut self,
        pipeline: &Pipeline,
        inputs: &[&dyn Inputs],
        vertices: &VertexArray,
        ranges: impl IntoIterator<Item = (Range<u32>, Range<u32>)>,
    ) {
        let mut places = None;
        for (elements, instances) in ranges {
            if let Some(command) = vertices.command(elements, instances) {
                let [program, batch] =
                    *places.get_or_insert_with(|| self.batch(pipeline, inputs, vertices));
                let order = [program, batch, self.recording.draws.len()].map(|place| place as u32);
                self.recording.draws.push(Draw { order, command });
            }
        }
    }

    /// Finds or adds the batch for a draw, and returns the indices of its program and of the batch.
    fn batch(
        &mut self,
        pipeline: &Pipeline,
        inputs: &[&dyn Inputs],
        vertices: &VertexArray,
    ) -> [usize; 2] {
        let recording = &mut self.recording;
        let program = recording.place_of_program(&pipeline.program);
        let (wanted, first) = (recording.programs[program].1.samplers, recording.bindings.len());
        let own_samplers =
            Binder::resolve(self.gpu, inputs, wanted, &mut |one| recording.bindings.push(one));
        let batch = recording.place_of_batch(Batch {
            program,
            state: State { wireframe: self.is_wireframe, ..pipeline.state },
            geometry: vertices.geometry(),
            bindings: first..recording.bindings.len(),
            own_samplers,
        });
        [program, batch]
    }

    /// Adds a draw of one instance of all the indices in `vertices`.
    pub fn add_whole(
        &mut self,
        pipeline: &Pipeline,
        inputs: &[&dyn Inputs],
        vertices: &VertexArray,
    ) {
        self.add(pipeline, inputs, vertices, vertices.all_indices(), 0..1);
    }

    fn submit(&mut self, shared: &[&dyn Inputs]) {
        let (gpu, Recording { programs, batches, hashes, bindings, draws }) =
            (self.gpu, &mut self.recording);
        if draws.is_empty() {
            return;
        }
        let samplers = programs.iter().map(|(_, interface)| interface.samplers);
        let shared_samplers =
            Binder::bind_now(gpu, shared, samplers.fold(SamplerSet::default(), SamplerSet::union));
        draws.sort_unstable_by_key(|draw| draw.order);
        for alike in draws.chunk_by(|a, b| a.order[1] == b.order[1]) {
            let batch = &batches[alike[0].order[1] as usize];
            let (program, interface) = programs[batch.program];
            interface.check_inputs(batch.own_samplers.union(shared_samplers));
            gpu.use_program(program);
            gpu.state().apply(batch.state);
            bindings[batch.bindings.clone()].iter().for_each(|binding| binding.apply(gpu));
            if gpu.is_warming_up() {
                // AMD's driver has one vertex shader for small draws, and one that culls for large and indirect draws. Once it
                // has taken the second, it keeps it until the program changes, so the small draw must come first.
                batch.geometry.draw(gpu, alike[0].command);
                batch.geometry.draw_indirect(gpu, [alike[0].command].into_iter());
                continue;
            }
            let mut rest = alike;
            while !rest.is_empty() {
                let vertices = rest.iter().map(|draw| draw.command.vertices());
                let count =
                    gpu.software().and_then(|software| software.draws_until_flush(vertices));
                let together;
                (together, rest) = rest.split_at(count.unwrap_or(rest.len()));
                match together {
                    [only] => batch.geometry.draw(gpu, only.command),
                    _ => {
                        batch.geometry.draw_indirect(gpu, together.iter().map(|draw| draw.command))
                    }
                }
            }
        }
        batches.clear();
        hashes.clear();
        draws.clear();
        bindings.clear();
        programs.clear();
    }
}
