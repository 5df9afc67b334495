//! Sky visibility and bounced light at each surface, at half size, from the probes of `view::bounce`.

use anyhow::Result;

use super::gbuffer::Gbuffer;
use super::probes::Probes;
use crate::gpu::interface::OCCLUSION_SHRINK;
use crate::gpu::{Binder, Format, Inputs, Sampler, State, shaders};
use crate::render::frame::Frame;
use crate::render::switches::Pass;
use crate::render::target::Target;
use crate::view::lights::sky::SkyLight;
use crate::view::resource_cache::{ResourceCache, ScreenShader};

/// The light round each surface, as a multiple of the open sky's. lib/bounce.glsl says how it is stored.
pub(in crate::render) struct Bounce(Target);

impl Inputs for Bounce {
    fn bind_to(&self, binder: &mut Binder) {
        binder.texture(Sampler::BounceMap, &self.0.texture);
    }
}

pub(in crate::render) struct BouncePass {
    output: Bounce,
    /// The shaders without an interior's lamp and with one. A preset that has no probes has neither.
    shaders: Option<[ScreenShader; 2]>,
}

impl BouncePass {
    pub fn new(cache: &mut ResourceCache, size: [u32; 2]) -> Result<Self> {
        let size = if cache.quality.has_probes { size } else { [1; 2] };
        let output = Bounce(Target::new(&cache.gpu, size, OCCLUSION_SHRINK, Format::Rgba16F)?);
        let shaders = cache.quality.has_probes.then(|| {
            [&[][..], &["LAMP"]].map(|variant| {
                cache.screen_shader(shaders::RENDER_BOUNCE_FRAG, variant, State::SCREEN)
            })
        });
        Ok(Self { output, shaders })
    }

    pub fn run(
        &self,
        frame: &Frame,
        gbuffer: &Gbuffer,
        probes: &Probes,
        sky: &SkyLight,
    ) -> &Bounce {
        let (pass, target) = (frame.pass(Pass::Bounce), &self.output.0.framebuffer);
        match &self.shaders {
            // The warm-up draws with both shaders, since a lamp may be lit long after it.
            Some(shaders) if frame.gpu.is_warming_up() => {
                target.bind();
                shaders.iter().for_each(|shader| shader.draw(&[gbuffer, probes, sky]));
            }
            Some(shaders) if !pass.is_skipped => {
                target.bind();
                shaders[usize::from(probes.has_lamp())].draw(&[gbuffer, probes, sky]);
            }
            Some(_) => target.clear_colour([1.0, 1.0, 1.0, 0.0]),
            None => {}
        }
        &self.output
    }
}
