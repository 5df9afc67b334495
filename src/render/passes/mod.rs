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
use crate::view::resource_cache::ResourceCache;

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
    pub fn new(cache: &mut ResourceCache, size: [u32; 2]) -> Result<Self> {
        let gbuffer = GbufferPass::new(cache, size)?;
        Ok(Self {
            size,
            clouds: CloudPass::new(cache, size)?,
            ssao: SsaoPass::new(cache, size)?,
            lighting: LightingPass::new(cache, &gbuffer.depth_attachment)?,
            reflections: ReflectionPass::new(cache, size)?,
            oit_build: OitBuildPass::new(cache, &gbuffer.depth_attachment)?,
            oit_resolve: OitResolvePass::new(cache, size)?,
            bloom: BloomPass::new(cache, size)?,
            post: PostPass::new(cache, size)?,
            debug: DebugPass::new(cache)?,
            gbuffer,
        })
    }
}
