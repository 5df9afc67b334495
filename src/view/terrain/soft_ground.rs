//! Ground that takes a trail: patches that the GPU subdivides, and lifts by a height map.

use std::rc::Rc;

use anyhow::Result;
use bytemuck::Zeroable;

use super::ground::Ground;
use super::land_mesh::SOFT_ABOVE;
use crate::game::event::Effect;
use crate::geometry::bounds::{Aabb, Frustum, Sphere};
use crate::geometry::math::{Vec2, Vec3, lift, vec2};
use crate::gpu::Attribute::Floats;
use crate::gpu::interface::{
    IMAGE_TARGET, StrokeBlock, TILE, TRAIL_OUTER_RADIUS, TRAIL_RIM_HEIGHT, TRAIL_SHARE,
};
use crate::gpu::{
    Buffer, Filter, Format, Gpu, NextUse, Pipeline, Primitive, Program, Sampler, ShaderWrites,
    State, Stream, Texture, Uniforms, VertexArray, shaders,
};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::{Pool, ShadowView};
use crate::view::resource_cache::ResourceCache;

/// Metres.
const PATCH_SIZE: f32 = 3.0;
const SNOW_LINE: f32 = 0.7;
/// Texels along the side of the height map.
pub(crate) const MAP_SIZE: u32 = 1536;
/// A trail fills in to 1/e of its depth in this time.
pub(crate) const REFILL_SECONDS: f32 = 70.0;
/// The map is refilled in bands of this many rows, each about once in `REFILL_INTERVAL` seconds.
const BAND_ROWS: u32 = 16;
const REFILL_INTERVAL: f32 = 0.8;
/// What is left after this long is less than a millimetre, and no longer worth refilling.
const FORGOTTEN_SECONDS: f32 = 6.0 * REFILL_SECONDS;

/// A strip of the height map.
#[derive(Clone, Copy, Default)]
struct Band {
    refilled_at: f32,
    /// The first and last column that have been trodden, and when it last was.
    trodden: Option<(u32, u32, f32)>,
}

pub(crate) struct SoftGround {
    node: Node,
    gpu: Gpu,
    ground: Rc<Ground>,
    pub heights: Texture,
    bands: Vec<Band>,
    /// Steps that are still to be stamped in.
    steps: Vec<Effect>,
    patches: Vec<Sphere>,
    corners: VertexArray,
    stroke: Uniforms<StrokeBlock>,
    stamp: Rc<Program>,
    refill: Rc<Program>,
    shadow: Pipeline,
    opaque: Pipeline,
}

impl SoftGround {
    pub(crate) fn new(cache: &mut ResourceCache, ground: Rc<Ground>) -> Result<Self> {
        let (gpu, island) = (cache.gpu.clone(), &ground.island);
        let across = (island.reach() / PATCH_SIZE) as i32;
        let patch = |(x, z): (i32, i32)| {
            [(x, z), (x + 1, z), (x, z + 1), (x + 1, z + 1)].map(|(x, z)| {
                let place = island.centre + vec2(x as f32, z as f32) * PATCH_SIZE;
                lift(place, island.height(place))
            })
        };
        let cells = (-across..across).flat_map(|z| (-across..across).map(move |x| (x, z)));
        let (lowest, surface) = match ground.has_seasons() {
            true => (SNOW_LINE, shaders::VIEW_SNOW_FRAG),
            false => (SOFT_ABOVE - 0.3, shaders::VIEW_SAND_FRAG),
        };
        let variant = ground.variant();
        let ashore = |corners: &[Vec3; 4]| corners.iter().any(|corner| corner.y > lowest);
        let patches: Vec<[Vec3; 4]> = cells.map(patch).filter(ashore).collect();
        let corners = Buffer::new(&gpu, patches.as_flattened());

        let heights = Texture::flat(&gpu, [MAP_SIZE; 2], Format::R32F, Filter::Linear);
        heights.clear();
        let stages = |fragment| {
            [shaders::VIEW_SAND_VERT, shaders::VIEW_SAND_TESC, shaders::VIEW_SAND_TESE, fragment]
        };
        let soft = Self {
            node: Node::default(),
            ground,
            heights,
            bands: vec![Band::default(); (MAP_SIZE / BAND_ROWS) as usize],
            steps: Vec::new(),
            patches: patches.into_iter().map(|corners| Aabb::around(corners).sphere()).collect(),
            corners: VertexArray::new(
                &gpu,
                Primitive::Patches,
                &[Stream::vertices(&corners, &[Floats(3)])],
                None,
            ),
            stroke: Uniforms::zeroed(&gpu),
            stamp: cache.program(&[shaders::VIEW_TRAIL_STROKE_COMP], &[])?,
            refill: cache.program(&[shaders::VIEW_TRAIL_REFILL_COMP], &[])?,
            shadow: cache.pipeline(
                &stages(shaders::VIEW_DEPTH_ONLY_FRAG),
                variant,
                State::GROUND_SHADOW,
            )?,
            opaque: cache.pipeline(&stages(surface), variant, State::OPAQUE)?,
            gpu,
        };
        // A stroke of no strength changes nothing, but has the driver compile these now.
        for program in [&soft.stamp, &soft.refill] {
            soft.run(program, [0; 2], [0; 2], StrokeBlock::zeroed());
        }
        Ok(soft)
    }

    /// Takes a step of a trail, if it lies on this ground.
    pub fn tread(&mut self, step: &Effect) {
        if (step.position.xz() - self.ground.island.centre).norm() < self.ground.island.radius * 1.3
        {
            self.steps.push(*step);
        }
    }

    pub fn wipe(&mut self) {
        self.heights.clear();
        self.steps.clear();
        self.bands.fill(Band::default());
    }

    /// The texel that holds `place`, or the nearest.
    pub fn texel_at(&self, place: Vec2) -> [u32; 2] {
        let across = (place - self.ground.island.centre) / (self.ground.area.size * TRAIL_SHARE);
        across.map(|share| (((share + 0.5) * MAP_SIZE as f32) as u32).min(MAP_SIZE - 1)).into()
    }

    fn run(&self, program: &Program, first: [u32; 2], last: [u32; 2], stroke: StrokeBlock) {
        self.stroke.set(&StrokeBlock { first_texel: first.map(|at| at as i32), ..stroke });
        // `wipe` clears the map.
        let writes = ShaderWrites::begin(&self.gpu, &[NextUse::Sampling, NextUse::Transfer]);
        self.heights.bind_image(&writes, IMAGE_TARGET);
        let [across, along] = [0, 1].map(|axis| (last[axis] - first[axis]) / TILE + 1);
        program.dispatch(&writes, &[&self.stroke, &self.ground], [across, along, 1]);
    }

    fn stamp_step(&mut self, step: &Effect, now: f32) {
        let (from, to) = ((step.position - step.motion).xz(), step.position.xz());
        let margin = Vec2::repeat(TRAIL_OUTER_RADIUS * 1.1);
        let (first, last) =
            (self.texel_at(from.inf(&to) - margin), self.texel_at(from.sup(&to) + margin));
        let strength = ((step.seconds - now).min(0.0) / REFILL_SECONDS).exp();
        self.run(&self.stamp, first, last, StrokeBlock { from, to, first_texel: [0; 2], strength });
        for band in
            &mut self.bands[(first[1] / BAND_ROWS) as usize..=(last[1] / BAND_ROWS) as usize]
        {
            let (left, right, _) = band.trodden.unwrap_or((first[0], last[0], now));
            band.refilled_at = if band.trodden.is_some() { band.refilled_at } else { now };
            band.trodden = Some((left.min(first[0]), right.max(last[0]), now));
        }
    }

    fn fill_in(&mut self, index: usize, now: f32) {
        let Band { refilled_at, trodden: Some((left, right, trodden_at)) } = self.bands[index]
        else {
            return;
        };
        // Each band has its own moment within the interval, which spreads the work over frames.
        let turn = |seconds: f32| {
            (seconds / REFILL_INTERVAL + index as f32 / self.bands.len() as f32).floor()
        };
        if turn(now) <= turn(refilled_at) {
            return;
        }
        let forgotten = now - trodden_at > FORGOTTEN_SECONDS;
        let strength = if forgotten { 0.0 } else { ((refilled_at - now) / REFILL_SECONDS).exp() };
        let row = index as u32 * BAND_ROWS;
        let stroke = StrokeBlock { strength, ..StrokeBlock::zeroed() };
        self.run(&self.refill, [left, row], [right, row + BAND_ROWS - 1], stroke);
        self.bands[index] =
            Band { refilled_at: now, trodden: self.bands[index].trodden.filter(|_| !forgotten) };
    }

    /// Draws from the first patch in view to the last. The shader drops the others between them.
    fn draw(&self, pipeline: &Pipeline, frustum: &Frustum) {
        let seen = |patch: &Sphere| frustum.sees(&Sphere { radius: patch.radius + 0.5, ..*patch });
        if let (Some(first), Some(last)) =
            (self.patches.iter().position(seen), self.patches.iter().rposition(seen))
        {
            pipeline.bind(&[&self.ground, &(Sampler::TrailMap, &self.heights)]);
            self.corners.draw(first as u32 * 4..last as u32 * 4 + 4, 0..1);
        }
    }
}

impl ViewObject for SoftGround {
    node_in_field!();

    fn update(&mut self, pool: &Pool) {
        let now = pool.params.seconds;
        (0..self.bands.len()).for_each(|band| self.fill_in(band, now));
        let mut steps = std::mem::take(&mut self.steps);
        steps.drain(..).for_each(|step| self.stamp_step(&step, now));
        self.steps = steps;
    }

    fn shadow_buffer(&self, _: &Pool, view: &ShadowView) {
        // Where its trail is large enough to cast a shadow, it counts as moving.
        if view.takes(view.texel < TRAIL_RIM_HEIGHT) {
            self.draw(&self.shadow, &view.frustum);
        }
    }

    fn gbuffer(&self, pool: &Pool) {
        let state = State { wireframe: pool.wireframe, ..self.opaque.state };
        self.draw(&Pipeline { state, ..self.opaque.clone() }, &pool.frustum);
    }
}
