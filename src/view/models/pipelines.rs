//! The pipelines that draw a prop's materials, in each pass.

use super::material::Maps;
use crate::gpu::{Pipeline, Source, State, shaders};
use crate::view::resource_cache::ResourceCache;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Pass {
    Shadow,
    Opaque,
    Glass,
    GlassMotion,
}

pub(super) struct Pipelines {
    shadow: Pipeline,
    /// The opaque pipeline for each of [`Maps::USUAL`], and for any other maps that a material has needed.
    opaque: Vec<(Maps, Pipeline)>,
    glass: Pipeline,
    glass_motion: Pipeline,
    /// The pipeline of [`Maps::Detailed`] for each [`Pass`]. It is empty until a material needs them.
    detailed: Vec<Pipeline>,
}

pub(super) fn pipeline(cache: &mut ResourceCache, pass: Pass, maps: Maps) -> Pipeline {
    let (fragment, state): (Source, _) = match pass {
        Pass::Shadow if maps == Maps::Detailed => (shaders::VIEW_CUT_OUT_DEPTH_FRAG, State::SHADOW),
        Pass::Shadow => (shaders::VIEW_DEPTH_ONLY_FRAG, State::SHADOW),
        Pass::Opaque => (shaders::VIEW_PROP_FRAG, State::OPAQUE),
        Pass::Glass => (shaders::VIEW_GLASS_FRAG, State::TRANSLUCENT.two_sided()),
        Pass::GlassMotion => (shaders::VIEW_MOTION_ONLY_FRAG, State::OPAQUE.two_sided()),
    };
    cache.pipeline(&[shaders::VIEW_PROP_VERT, fragment], maps.variant(), state)
}

impl Pipelines {
    pub fn new(cache: &mut ResourceCache) -> Self {
        let opaque =
            Maps::USUAL.into_iter().map(|maps| (maps, pipeline(cache, Pass::Opaque, maps)));
        Self {
            opaque: opaque.collect(),
            shadow: pipeline(cache, Pass::Shadow, Maps::All),
            glass: pipeline(cache, Pass::Glass, Maps::All),
            glass_motion: pipeline(cache, Pass::GlassMotion, Maps::All),
            detailed: Vec::new(),
        }
    }

    /// Builds the pipelines that `maps` needs. Call it before [`Self::get`] is asked for these `maps`.
    pub fn prepare(&mut self, cache: &mut ResourceCache, maps: Maps) {
        if maps == Maps::Detailed && self.detailed.is_empty() {
            let passes = [Pass::Shadow, Pass::Opaque, Pass::Glass, Pass::GlassMotion];
            self.detailed = passes.into_iter().map(|pass| pipeline(cache, pass, maps)).collect();
        } else if self.opaque.iter().all(|(own, _)| *own != maps) {
            self.opaque.push((maps, pipeline(cache, Pass::Opaque, maps)));
        }
    }

    pub fn get(&self, pass: Pass, maps: Maps) -> &Pipeline {
        match pass {
            _ if maps == Maps::Detailed => &self.detailed[pass as usize],
            Pass::Shadow => &self.shadow,
            Pass::Opaque => {
                &self.opaque.iter().find(|(own, _)| *own == maps).unwrap_or(&self.opaque[0]).1
            }
            Pass::Glass => &self.glass,
            Pass::GlassMotion => &self.glass_motion,
        }
    }
}
