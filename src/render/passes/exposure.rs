//! Exposure that adapts to what is in view. It stays on the GPU, so nothing waits for it.

use std::rc::Rc;

use crate::gpu::interface::{AdaptationBlock, STORAGE_EXPOSURE};
use crate::gpu::{
    ComputedBlock, Inputs, NextUse, Program, Sampler, ShaderWrites, Texture, shaders,
};
use crate::render::frame::Frame;
use crate::render::switches::Pass;
use crate::view::pool::Strip;
use crate::view::resource_cache::ResourceCache;

const UNADAPTED: AdaptationBlock = AdaptationBlock { gain: 1.0 };

pub(in crate::render) struct ExposurePass {
    adapted: ComputedBlock<AdaptationBlock>,
    meter: Option<Rc<Program>>,
}

impl ExposurePass {
    pub fn new(cache: &mut ResourceCache) -> Self {
        let meter = cache
            .quality
            .adapts_exposure
            .then(|| cache.program(&[shaders::RENDER_EXPOSURE_COMP], &[]));
        Self { meter, adapted: ComputedBlock::new(&cache.gpu, UNADAPTED) }
    }

    /// Meters `hdr`, and returns the [`AdaptationBlock`] for the tone map.
    pub fn run(&self, frame: &Frame, hdr: &Texture) -> &dyn Inputs {
        let pass = frame.pass(Pass::Exposure);
        let Some(meter) = self.meter.as_ref().filter(|_| !pass.is_skipped) else {
            return &UNADAPTED;
        };
        // A strip keeps the exposure of the whole picture, which was drawn before it.
        if frame.pool.params.strip != Strip::WHOLE {
            return &self.adapted;
        }
        let writes = ShaderWrites::begin(frame.gpu, &[NextUse::Uniform]);
        self.adapted.bind_storage(&writes, STORAGE_EXPOSURE);
        meter.dispatch(&writes, &[&(Sampler::MeteredScene, hdr)], [1; 3]);
        &self.adapted
    }
}
