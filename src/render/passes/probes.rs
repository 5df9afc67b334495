//! Brings the irradiance probes and the map of roofs from the threads that trace them to the GPU.

use bytemuck::Zeroable;

use crate::geometry::math::{Vec2, Vec3, move_toward};
use crate::gpu::interface::{
    PROBE_GRID_HEIGHT, PROBE_GRID_WIDTH, PROBE_GRIDS, PROBE_LIGHTS, ProbeBlock, ROOF_MAP_SIZE,
};
use crate::gpu::{Binder, Filter, Format, Gpu, Inputs, Sampler, Shape, Texture};
use crate::view::bounce::survey::{Findings, Sources, Survey, Wanted};
use crate::view::pool::Pool;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;
use crate::view::scenery::season_of;

/// The time in which a grid's light comes in, when it arrives in a new place.
const FADE_SECONDS: f32 = 0.6;
/// A grid that has moved by more than this many cells at once is in a new place.
const LEAP: f32 = 10.0;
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
    /// What the last frame that waited was given, unless the probes have changed since.
    completed: Option<Wanted>,
}

fn volume(gpu: &Gpu, has_probes: bool, blocks: u32, format: Format, filter: Filter) -> Texture {
    let [width, height, depth] =
        [PROBE_GRID_WIDTH, PROBE_GRID_HEIGHT * PROBE_GRIDS, PROBE_GRID_WIDTH * blocks]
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
            block: ProbeBlock { roof_corner: NOWHERE, ..ProbeBlock::zeroed() },
        };
        Self { waits: true, output, survey: Survey::default(), completed: None }
    }

    fn upload(&mut self, Findings { grids, roofs }: Findings, is_complete: bool) {
        let Probes { light, walls, divided, roofs: roof_map, block } = &mut self.output;
        for (index, grid) in grids.iter().enumerate() {
            let Some(grid) = grid else { continue };
            let (corner, size) =
                ([0, index as u32 * PROBE_GRID_HEIGHT], [PROBE_GRID_WIDTH, PROBE_GRID_HEIGHT]);
            light.write(corner, size, &grid.light);
            walls.write(corner, size, &grid.walls);
            divided.write(corner, size, &grid.divided);
            let step = grid.placing - std::mem::replace(&mut block.grids[index], grid.placing);
            if is_complete || step.amax() > LEAP * grid.placing.w {
                block.strengths[index] = f32::from(is_complete);
            }
        }
        if let Some(roofs) = roofs {
            roof_map.write([0, 0], [ROOF_MAP_SIZE; 2], &roofs.heights);
            block.roof_corner = roofs.corner;
        }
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
            false => self
                .survey
                .poll(&wanted, || scene.scenery(season))
                .inspect(|_| self.completed = None),
        };
        findings.into_iter().for_each(|findings| self.upload(findings, waits));
        let ProbeBlock { grids, strengths, .. } = &mut self.output.block;
        for (grid, strength) in grids.iter().zip(strengths.iter_mut()) {
            let is_shown = wanted.sources.is_some() && grid.w > 0.0;
            let step = if waits { 1.0 } else { params.frame_seconds / FADE_SECONDS };
            *strength = move_toward(*strength, f32::from(is_shown), step);
        }
        &self.output
    }
}
