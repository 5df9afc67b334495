//! A file for each pass. A pass owns its targets; `run` takes what it reads, and returns what it has made.

mod bloom;
mod bounce;
mod cloud_volume;
mod clouds;
mod debug;
mod exposure;
mod gbuffer;
mod haze;
mod lamp_clusters;
mod layer_list;
mod lighting;
mod lights;
mod oit_build;
mod oit_resolve;
mod point_shadows;
mod post;
mod probes;
mod reflections;
mod shadows;
mod sharpen;
mod ssao;
mod sun_shadows;
mod taa;

use anyhow::Result;

pub(super) use self::bloom::BloomPass;
use self::bounce::BouncePass;
pub(super) use self::cloud_volume::CloudVolumePass;
use self::clouds::CloudPass;
use self::debug::DebugPass;
pub(super) use self::exposure::ExposurePass;
use self::gbuffer::GbufferPass;
use self::haze::HazePass;
pub(super) use self::lamp_clusters::LampClusterPass;
use self::layer_list::LayerListPass;
use self::lighting::LightingPass;
pub(super) use self::lights::Lights;
use self::oit_build::OitBuildPass;
use self::oit_resolve::OitResolvePass;
use self::post::PostPass;
pub(super) use self::probes::ProbePass;
use self::reflections::ReflectionPass;
pub(super) use self::shadows::ShadowPass;
use self::ssao::SsaoPass;
use self::taa::TaaPass;
use crate::view::pool::Sizes;
use crate::view::resource_cache::ResourceCache;

/// The passes whose targets follow the size of the picture.
pub(super) struct ScreenPasses {
    pub sizes: Sizes,
    pub clouds: CloudPass,
    pub gbuffer: GbufferPass,
    pub ssao: SsaoPass,
    pub bounce: BouncePass,
    pub lighting: LightingPass,
    pub reflections: ReflectionPass,
    pub haze: HazePass,
    pub oit_build: OitBuildPass,
    pub oit_resolve: OitResolvePass,
    pub taa: TaaPass,
    pub bloom: BloomPass,
    pub post: PostPass,
    pub debug: DebugPass,
    pub layer_list: LayerListPass,
}

impl ScreenPasses {
    pub fn new(cache: &mut ResourceCache, sizes: Sizes) -> Result<Self> {
        let Sizes { drawn, output } = sizes;
        let gbuffer = GbufferPass::new(cache, drawn)?;
        let lighting = LightingPass::new(cache, &gbuffer.depth_attachment)?;
        Ok(Self {
            sizes,
            clouds: CloudPass::new(cache, drawn)?,
            ssao: SsaoPass::new(cache, drawn)?,
            bounce: BouncePass::new(cache, drawn)?,
            reflections: ReflectionPass::new(cache, drawn)?,
            haze: HazePass::new(cache, drawn)?,
            oit_build: OitBuildPass::new(cache, &gbuffer.depth_attachment)?,
            oit_resolve: OitResolvePass::new(cache, &lighting.output)?,
            taa: TaaPass::new(cache, sizes, &gbuffer)?,
            bloom: BloomPass::new(cache, output)?,
            post: PostPass::new(cache, sizes)?,
            debug: DebugPass::new(cache),
            layer_list: LayerListPass::new(cache)?,
            gbuffer,
            lighting,
        })
    }
}
