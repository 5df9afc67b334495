//! The height map of the trail on one island: steps are stamped into it, and slowly fill in.

use std::rc::Rc;

use bytemuck::Zeroable;

use super::ground::Ground;
use crate::game::event::{Effect, EffectKind};
use crate::geometry::math::Vec2;
use crate::gpu::interface::{IMAGE_TARGET, StrokeBlock, TILE, TRAIL_OUTER_RADIUS, TRAIL_SHARE};
use crate::gpu::{
    Binder, Filter, Format, Gpu, Inputs, NextUse, Program, Sampler, ShaderWrites, Texture, shaders,
};
use crate::view::resource_cache::ResourceCache;

/// The time in which a trail fills in to 1/e of its depth.
pub(crate) const REFILL_SECONDS: f32 = 70.0;
/// The number of rows in a band. The map is refilled band by band, each about once in `REFILL_INTERVAL` seconds.
const BAND_ROWS: u32 = 16;
const REFILL_INTERVAL: f32 = 0.8;
/// The time after which what is left of a trail is less than a millimetre, and no longer worth refilling.
const FORGOTTEN_SECONDS: f32 = 6.0 * REFILL_SECONDS;

/// A strip of the height map.
#[derive(Clone, Copy, Default)]
struct Band {
    refilled_at: f32,
    /// The first and the last column that have been trodden, and the time of the latest step.
    trodden: Option<(u32, u32, f32)>,
}

pub(crate) struct TrailMap {
    gpu: Gpu,
    ground: Rc<Ground>,
    pub heights: Texture,
    bands: Vec<Band>,
    /// Steps that are still to be stamped in.
    steps: Vec<Effect>,
    stamp: Rc<Program>,
    refill: Rc<Program>,
}

impl TrailMap {
    /// Makes a flat map with `texels` along its side.
    pub fn new(cache: &mut ResourceCache, ground: Rc<Ground>, texels: u32) -> Self {
        let gpu = cache.gpu.clone();
        let map = Self {
            ground,
            heights: Texture::flat(&gpu, [texels; 2], Format::R32F, Filter::Linear),
            bands: vec![Band::default(); (texels / BAND_ROWS) as usize],
            steps: Vec::new(),
            stamp: cache.program(&[shaders::VIEW_TRAIL_STROKE_COMP], &[]),
            refill: cache.program(&[shaders::VIEW_TRAIL_REFILL_COMP], &[]),
            gpu,
        };
        map.heights.clear();
        // A stroke of no strength changes nothing, but has the driver compile both programs now.
        for program in [&map.stamp, &map.refill] {
            map.run(program, [0; 2], [0; 2], StrokeBlock::zeroed());
        }
        map
    }

    pub fn update(&mut self, now: f32) {
        (0..self.bands.len()).for_each(|band| self.fill_in(band, now));
        let mut steps = std::mem::take(&mut self.steps);
        for step in steps.drain(..) {
            if step.kind == EffectKind::Gust {
                self.sweep(&step)
            } else {
                self.stamp_step(&step, now)
            }
        }
        self.steps = steps;
    }

    /// Queues a step of a trail, or a gust that fills one, if that lies on this ground.
    pub fn tread(&mut self, step: &Effect) {
        if (step.position.xz() - self.ground.centre()).amax()
            < self.ground.area.size * TRAIL_SHARE / 2.0
        {
            self.steps.push(*step);
        }
    }

    pub fn wipe(&mut self) {
        self.heights.clear();
        self.steps.clear();
        self.bands.fill(Band::default());
    }

    /// Returns the texel that holds `place`, or the nearest one.
    pub fn texel_at(&self, place: Vec2) -> [u32; 2] {
        let across = (place - self.ground.centre()) / (self.ground.area.size * TRAIL_SHARE);
        across
            .map(|share| {
                (((share + 0.5) * self.heights.size()[0] as f32) as u32)
                    .min(self.heights.size()[0] - 1)
            })
            .into()
    }

    fn run(&self, program: &Program, first: [u32; 2], last: [u32; 2], stroke: StrokeBlock) {
        let stroke = StrokeBlock { first_texel: first.map(|at| at as i32), ..stroke };
        // `Transfer` is among the next uses because `wipe` clears the map.
        let writes = ShaderWrites::begin(&self.gpu, &[NextUse::Sampling, NextUse::Transfer]);
        self.heights.bind_image(&writes, IMAGE_TARGET);
        let [across, along] = [0, 1].map(|axis| (last[axis] - first[axis]) / TILE + 1);
        program.dispatch(&writes, &[&stroke, &self.ground], [across, along, 1]);
    }

    /// Fills in the square that a gust covers.
    fn sweep(&self, gust: &Effect) {
        let [first, last] = [-1.0, 1.0]
            .map(|side| self.texel_at(gust.position.xz().add_scalar(side * gust.motion.norm())));
        self.run(&self.refill, first, last, StrokeBlock::zeroed());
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
}

impl Inputs for TrailMap {
    fn bind_to(&self, binder: &mut Binder) {
        binder.texture(Sampler::TrailMap, &self.heights);
    }
}
