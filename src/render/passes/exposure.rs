//! Exposure that adapts to what is in view. It stays on the GPU, so nothing waits for it.

use std::rc::Rc;

use anyhow::Result;

use crate::gpu::interface::{AdaptationBlock, STORAGE_EXPOSURE};
use crate::gpu::{Gpu, NextUse, Program, Sampler, ShaderWrites, Texture, Uniforms, shaders};
use crate::render::frame::Frame;
use crate::render::switches::Pass;
use crate::view::resource_cache::ResourceCache;

pub(in crate::render) type Adaptation = Uniforms<AdaptationBlock>;

pub(in crate::render) struct ExposurePass {
    gpu: Gpu,
    adapted: Adaptation,
    unadapted: Adaptation,
    meter: Option<Rc<Program>>,
}

impl ExposurePass {
    pub fn new(cache: &mut ResourceCache) -> Result<Self> {
        let meter = cache
            .quality
            .adapts_exposure
            .then(|| cache.program(&[shaders::RENDER_EXPOSURE_COMP], &[]));
        let [adapted, unadapted] =
            [(); 2].map(|()| Uniforms::new(&cache.gpu, &AdaptationBlock { gain: 1.0 }));
        Ok(Self { meter: meter.transpose()?, adapted, unadapted, gpu: cache.gpu.clone() })
    }

    pub fn run(&self, frame: &Frame, hdr: &Texture) -> &Adaptation {
        let pass = frame.pass(Pass::Exposure);
        let Some(meter) = self.meter.as_ref().filter(|_| !pass.is_skipped) else {
            return &self.unadapted;
        };
        let writes = ShaderWrites::begin(&self.gpu, &[NextUse::Uniform]);
        self.adapted.bind_storage(&writes, STORAGE_EXPOSURE);
        meter.dispatch(&writes, &[&(Sampler::MeteredScene, hdr)], [1; 3]);
        &self.adapted
    }
}
