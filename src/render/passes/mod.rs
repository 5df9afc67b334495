//! A file for each pass. A pass owns its targets; `run` takes what it reads, and returns what it has made.

mod bloom;
mod cloud_volume;
mod clouds;
mod debug;
mod gbuffer;
mod lighting;
mod oit_build;
mod oit_resolve;
mod post;
mod reflections;
mod room_shadows;
mod shadows;
mod ssao;
mod sun_shadows;

use anyhow::Result;

use self::bloom::BloomPass;
pub(super) use self::cloud_volume::CloudVolumePass;
use self::clouds::CloudPass;
use self::debug::DebugPass;
use self::gbuffer::GbufferPass;
use self::lighting::LightingPass;
use self::oit_build::OitBuildPass;
use self::oit_resolve::OitResolvePass;
use self::post::PostPass;
use self::reflections::ReflectionPass;
pub(super) use self::shadows::ShadowPass;
use self::ssao::SsaoPass;
use crate::view::workshop::Workshop;

/// The passes whose targets follow the size of the picture.
pub(super) struct ScreenPasses {
    pub size: [u32; 2],
    pub clouds: CloudPass,
    pub gbuffer: GbufferPass,
    pub ssao: SsaoPass,
    pub lighting: LightingPass,
    pub reflections: ReflectionPass,
    pub oit_build: OitBuildPass,
    pub oit_resolve: OitResolvePass,
    pub bloom: BloomPass,
    pub post: PostPass,
    pub debug: DebugPass,
}

impl ScreenPasses {
    pub fn new(workshop: &mut Workshop, size: [u32; 2]) -> Result<Self> {
        let gbuffer = GbufferPass::new(workshop, size)?;
        Ok(Self {
            size,
            clouds: CloudPass::new(workshop, size)?,
            ssao: SsaoPass::new(workshop, size)?,
            lighting: LightingPass::new(workshop, &gbuffer.depth_attachment)?,
            reflections: ReflectionPass::new(workshop, size)?,
            oit_build: OitBuildPass::new(workshop, &gbuffer.depth_attachment)?,
            oit_resolve: OitResolvePass::new(workshop, size)?,
            bloom: BloomPass::new(workshop, size)?,
            post: PostPass::new(workshop, size)?,
            debug: DebugPass::new(workshop)?,
            gbuffer,
        })
    }
}
