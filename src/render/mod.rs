//! The frame, and a file for each of its passes. Knows nothing of the rules.

mod bloom;
mod cloud_volume;
mod clouds;
mod debug;
mod far_sky;
mod gbuffer;
mod lighting;
mod occlusion;
mod oit;
mod post;
mod reflections;
mod rehearsal;
mod room_shadows;
mod screen;
mod shadows;
pub(crate) mod studio;
pub(crate) mod switches;
#[cfg(test)]
pub(crate) mod tests;
pub(crate) mod timer;

use anyhow::Result;

use self::cloud_volume::CloudVolume;
use self::room_shadows::RoomShadows;
use self::screen::Screen;
use self::shadows::Shadows;
use self::switches::{Pass, Show, Switches};
use self::timer::Timer;
use crate::gpu::interface::{
    FrameBlock, UNIT_BLOOM, UNIT_FAR_SKY, UNIT_OCCLUSION, UNIT_SEA_CONDITIONS, UNIT_UNFILTERED,
    ViewBlock,
};
use crate::gpu::{Framebuffer, NearestSampler, Uniforms, trim_heap};
use crate::view::pool::{Outlook, Pool};
use crate::view::quality::Quality;
use crate::view::scene::Scene;
use crate::view::workshop::Workshop;

/// What is read texel by texel, or is filtered by `enlarged` in lib/small.glsl.
const UNFILTERED_UNITS: [u32; 5] =
    [UNIT_BLOOM, UNIT_FAR_SKY, UNIT_UNFILTERED, UNIT_OCCLUSION, UNIT_SEA_CONDITIONS];

pub(crate) struct Renderer {
    pub switches: Switches,
    pub timer: Timer,
    quality: Quality,
    frame: Uniforms<FrameBlock>,
    camera: Uniforms<ViewBlock>,
    unfiltered: NearestSampler,
    shadows: (Shadows, RoomShadows),
    cloud_volume: CloudVolume,
    screen: Screen,
}

impl Renderer {
    pub fn new(workshop: &mut Workshop, size: [u32; 2]) -> Result<Self> {
        let gpu = workshop.gpu.clone();
        Ok(Self {
            switches: Switches::default(),
            timer: Timer::new(&gpu),
            quality: workshop.quality,
            frame: Uniforms::zeroed(&gpu),
            camera: Uniforms::zeroed(&gpu),
            unfiltered: NearestSampler::new(&gpu),
            shadows: (Shadows::new(workshop)?, RoomShadows::new(workshop)?),
            cloud_volume: CloudVolume::new(workshop)?,
            screen: Screen::new(workshop, size)?,
        })
    }

    pub fn resize(&mut self, workshop: &mut Workshop, size: [u32; 2]) -> Result<()> {
        if self.screen.size != size {
            self.screen = Screen::new(workshop, size)?;
            trim_heap();
        }
        Ok(())
    }

    pub fn draw(&mut self, scene: &mut Scene, outlook: Outlook) {
        let wireframe = self.switches.show == Some(Show::Wireframe);
        self.run(scene, &Pool::new(outlook, self.quality, self.screen.size, wireframe));
    }

    fn run(&mut self, scene: &mut Scene, pool: &Pool) {
        let Self { switches, timer, shadows, cloud_volume, screen, .. } = self;
        self.frame.set_and_bind(&pool.block(screen.gbuffer.sample_offsets));
        self.camera.set(&ViewBlock { clip_from_world: pool.clip_from_world });
        UNFILTERED_UNITS.into_iter().for_each(|unit| self.unfiltered.bind(unit));

        let frame = timer.begin(switches);
        frame.run(Pass::Update, &mut Update(cloud_volume), scene, pool);
        frame.run(Pass::Clouds, &mut screen.clouds, scene, pool);
        frame.run(Pass::Shadows, shadows, scene, pool);
        self.camera.bind();
        frame.run(Pass::Gbuffer, &mut screen.gbuffer, scene, pool);
        frame.run(Pass::Occlusion, &mut screen.occlusion, scene, pool);
        frame.run(Pass::Lighting, &mut screen.lighting, scene, pool);
        frame.run(Pass::Reflections, &mut screen.reflections, scene, pool);
        frame.run(Pass::OitBuild, &mut screen.oit_build, scene, pool);
        frame.run(Pass::OitResolve, &mut screen.oit_resolve, scene, pool);
        frame.run(Pass::Bloom, &mut screen.bloom, scene, pool);
        frame.run(Pass::Post, &mut screen.post, scene, pool);

        if let Some(show) = switches.show {
            screen.debug.draw(show, &screen.post.picture.framebuffer);
        }
    }

    /// Where the last frame's picture is.
    pub fn picture(&self) -> &Framebuffer {
        &self.screen.post.picture.framebuffer
    }
}

/// One step of the frame. It binds what it has made to that thing's own unit, for later steps.
trait RenderPass {
    fn run(&mut self, scene: &mut Scene, pool: &Pool);

    /// Leaves a result that changes nothing, in place of the real one.
    fn skip(&mut self, _scene: &mut Scene, _pool: &Pool) {}
}

impl<A: RenderPass, B: RenderPass> RenderPass for (A, B) {
    fn run(&mut self, scene: &mut Scene, pool: &Pool) {
        self.0.run(scene, pool);
        self.1.run(scene, pool);
    }

    fn skip(&mut self, scene: &mut Scene, pool: &Pool) {
        self.0.skip(scene, pool);
        self.1.skip(scene, pool);
    }
}

/// Brings all that is kept from frame to frame up to date.
struct Update<'a>(&'a mut CloudVolume);

impl RenderPass for Update<'_> {
    fn run(&mut self, scene: &mut Scene, pool: &Pool) {
        scene.each(|object| object.update(pool));
        self.0.update(pool);
    }
}
