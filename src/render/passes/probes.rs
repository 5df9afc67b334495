//! Brings the irradiance probes and the map of roofs from the threads that trace them to the GPU.

use std::collections::VecDeque;

use bytemuck::Zeroable;

use crate::geometry::math::{Vec2, Vec3, move_toward, vec4};
use crate::gpu::interface::{
    PROBE_GRID_HEIGHT, PROBE_GRID_WIDTH, PROBE_GRIDS, PROBE_LIGHTS, ProbeBlock, ROOF_MAP_SIZE,
};
use crate::gpu::{Binder, Filter, Format, Gpu, Inputs, Sampler, Shape, Texture};
use crate::view::bounce::packing::PackedGrid;
use crate::view::bounce::survey::{Findings, Sources, Survey, Wanted};
use crate::view::pool::Pool;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;
use crate::view::scenery::season_of;

/// The time in which a grid's light comes in, when it arrives in a new place.
const FADE_SECONDS: f32 = 0.6;
/// A grid that has moved by more than this many cells at once is in a new place.
const LEAP: f32 = 10.0;
/// A grid's light is uploaded in this many parts, and at this rate, since a whole grid would hold a frame up.
const LIGHT_PARTS: u32 = 6;
const PARTS_PER_SECOND: f32 = 20.0;
/// The map of roofs lies here until it has been traced, where it covers nothing.
const NOWHERE: Vec2 = Vec2::new(1e6, 1e6);

/// The textures hold the grids one above another. render/bounce.frag says what their texels are.
pub(in crate::render) struct Probes {
    light: Texture,
    walls: Texture,
    divided: Texture,
    roofs: Texture,
    block: ProbeBlock,
}

impl Probes {
    pub fn has_lamp(&self) -> bool {
        self.block.lamp_colour.max() > 0.0
    }
}

impl Inputs for Probes {
    fn bind_to(&self, binder: &mut Binder) {
        binder.block(&self.block);
        binder.texture(Sampler::ProbeLight, &self.light);
        binder.texture(Sampler::ProbeWalls, &self.walls);
        binder.texture(Sampler::DividedCells, &self.divided);
        binder.texture(Sampler::RoofMap, &self.roofs);
    }
}

pub(in crate::render) struct ProbePass {
    /// Whether the first frame after a cut waits for its probes, as a single picture must. In play they fade in.
    pub waits: bool,
    output: Probes,
    survey: Survey,
    /// The grids that wait to be uploaded, each with its index, and the number of parts of the first that have been.
    arriving: VecDeque<(usize, PackedGrid)>,
    parts_uploaded: u32,
    /// What the last frame that waited was given, unless the probes have changed since.
    completed: Option<Wanted>,
}

fn volume(gpu: &Gpu, has_probes: bool, blocks: u32, format: Format, filter: Filter) -> Texture {
    let [width, height, depth] =
        [PROBE_GRID_WIDTH, PROBE_GRID_HEIGHT * (PROBE_GRIDS + 1), PROBE_GRID_WIDTH * blocks]
            .map(|side| if has_probes { side } else { 1 });
    Texture::new(gpu, Shape::Volume { depth }, [width, height], format, filter)
}

impl ProbePass {
    pub fn new(cache: &ResourceCache) -> Self {
        let (gpu, has_probes) = (&cache.gpu, cache.quality.has_probes);
        let output = Probes {
            light: volume(gpu, has_probes, 6 * PROBE_LIGHTS, Format::Rgb9E5, Filter::Linear),
            walls: volume(gpu, has_probes, 1, Format::Rgba32Uint, Filter::Nearest),
            divided: volume(gpu, has_probes, 1, Format::R8, Filter::Nearest),
            roofs: Texture::flat(gpu, [ROOF_MAP_SIZE; 2], Format::R32F, Filter::Nearest),
            block: ProbeBlock {
                roof_corner: NOWHERE,
                places: vec4(0.0, 1.0, 2.0, 3.0),
                ..ProbeBlock::zeroed()
            },
        };
        Self {
            waits: true,
            output,
            survey: Survey::default(),
            arriving: VecDeque::new(),
            parts_uploaded: 0,
            completed: None,
        }
    }

    fn take(&mut self, Findings { grids, roofs }: Findings) {
        self.arriving.extend((0..).zip(grids).filter_map(|(index, grid)| Some((index, grid?))));
        if let Some(roofs) = roofs {
            self.output.roofs.write([0, 0], [ROOF_MAP_SIZE; 2], &roofs.heights);
            self.output.block.roof_corner = roofs.corner;
        }
    }

    /// Uploads the next part of the first grid that waits, to the spare place. After its last part the grid takes over.
    fn upload_part(&mut self, is_complete: bool) {
        let Some(&(index, ref grid)) = self.arriving.front() else { return };
        let Probes { light, walls, divided, block, .. } = &mut self.output;
        let (corner, size) =
            ([0, block.places.w as u32 * PROBE_GRID_HEIGHT], [PROBE_GRID_WIDTH, PROBE_GRID_HEIGHT]);
        let part = self.parts_uploaded;
        self.parts_uploaded = (part + 1) % (LIGHT_PARTS + 1);
        if let Some(texels) =
            grid.light.chunks(grid.light.len() / LIGHT_PARTS as usize).nth(part as usize)
        {
            let slices = 6 * PROBE_LIGHTS * PROBE_GRID_WIDTH / LIGHT_PARTS;
            return light.write_slices(corner, size, part * slices..(part + 1) * slices, texels);
        }
        walls.write(corner, size, &grid.walls);
        divided.write(corner, size, &grid.divided);
        block.places.swap_rows(index, PROBE_GRIDS as usize);
        let step = grid.placing - std::mem::replace(&mut block.grids[index], grid.placing);
        if is_complete || step.amax() > LEAP * grid.placing.w {
            block.strengths[index] = f32::from(is_complete);
        }
        self.arriving.pop_front();
    }

    /// Asks for what this frame needs, and takes what is ready. This is part of the update.
    pub fn run(&mut self, pool: &Pool, scene: &mut Scene, is_skipped: bool) -> &Probes {
        let (params, lamp) = (&pool.params, scene.interior_lamp_light());
        self.output.block.lamp_colour =
            lamp.map_or(Vec3::zeros(), |(_, colour)| colour / params.daylight.exposure).push(0.0);
        if is_skipped {
            return &self.output;
        }
        let season = season_of(params.seasons);
        let sources = Sources {
            sun: params.daylight.direction,
            lamp: lamp.map(|(at, _)| at),
            ground: params.daylight.ground,
        };
        let wanted = Wanted {
            scenery: (scene.scenery_version(), season),
            eye: pool.eye(),
            speed: (pool.eye() - pool.history.camera.position).norm()
                / params.frame_seconds.max(1e-3),
            // A sky run has no fixed world, and so nothing to trace.
            sources: (pool.quality.has_probes && !params.is_misty).then_some(sources),
            has_rain: params.weather.rain > 0.0,
        };
        let waits = self.waits && pool.history.age == 0;
        let findings = match waits {
            true if self.completed.replace(wanted) == Some(wanted) => None,
            true => self.survey.complete(&wanted, || scene.scenery(season)),
            false if !self.arriving.is_empty() => None,
            false => self
                .survey
                .poll(&wanted, || scene.scenery(season))
                .inspect(|_| self.completed = None),
        };
        findings.into_iter().for_each(|findings| self.take(findings));
        let parts = match waits {
            true => self.arriving.len() as u32 * (LIGHT_PARTS + 1),
            false => (params.frame_seconds * PARTS_PER_SECOND).ceil().clamp(1.0, 4.0) as u32,
        };
        (0..parts).for_each(|_| self.upload_part(waits));
        let ProbeBlock { grids, strengths, .. } = &mut self.output.block;
        for (grid, strength) in grids.iter().zip(strengths.iter_mut()) {
            let is_shown = wanted.sources.is_some() && grid.w > 0.0;
            let step = if waits { 1.0 } else { params.frame_seconds / FADE_SECONDS };
            *strength = move_toward(*strength, f32::from(is_shown), step);
        }
        &self.output
    }
}
