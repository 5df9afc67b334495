//! Order-independent transparency, second half: each list is blended over the lit scene, by depth.

use anyhow::Result;

use super::clouds::Clouds;
use super::gbuffer::Gbuffer;
use super::haze::Haze;
use super::lighting::LitScene;
use super::oit_build::OitLists;
use super::reflections::Reflections;
use crate::gpu::{Binder, Filter, Format, Framebuffer, Inputs, Sampler, State, Texture, shaders};
use crate::render::frame::Frame;
use crate::render::switches::Pass;
use crate::render::target::Target;
use crate::view::lights::sky::SkyLight;
use crate::view::resource_cache::{ResourceCache, ScreenShader};
use crate::view::scene::Scene;

/// The whole scene in linear light, with one colour for each pixel.
#[derive(Clone, Copy)]
pub(in crate::render) struct Blended<'a> {
    pub hdr: &'a Texture,
    /// The share of each pixel that has no motion vectors, for temporal anti-aliasing.
    reactive: Option<&'a Texture>,
}

impl Inputs for Blended<'_> {
    fn bind_to(&self, binder: &mut Binder) {
        binder.texture(Sampler::HdrScene, self.hdr);
        self.reactive.inspect(|reactive| binder.texture(Sampler::ReactiveMap, reactive));
    }
}

pub(in crate::render) struct OitResolvePass {
    reactive: Option<Texture>,
    /// A framebuffer of the lit scene, and of `reactive` if there is one.
    target: Framebuffer,
    blend: ScreenShader,
    blend_with_clouds: ScreenShader,
    blend_spill: ScreenShader,
    msaa_resolve: Option<(Target, ScreenShader)>,
}

impl OitResolvePass {
    pub fn new(cache: &mut ResourceCache, lit: &LitScene) -> Result<Self> {
        let (gpu, size) = (cache.gpu.clone(), lit.0.texture.size());
        let reactive = cache
            .quality
            .is_temporal()
            .then(|| Texture::flat(&gpu, size, Format::R8, Filter::Nearest));
        reactive.as_ref().inspect(|reactive| reactive.clear());
        let attachments: Vec<&Texture> = [&lit.0.texture].into_iter().chain(&reactive).collect();
        let target = Framebuffer::new(&gpu, &attachments)?;
        let mut msaa_resolve = None;
        if cache.quality.is_multisampled() {
            msaa_resolve = Some((
                Target::new(&cache.gpu, size, 1, Format::Rgba16F)?,
                cache.screen_shader(shaders::RENDER_MSAA_RESOLVE_FRAG, &[], State::SCREEN),
            ));
        }
        let (blend, spill) = (
            shaders::RENDER_OIT_RESOLVE_FRAG,
            [shaders::RENDER_OIT_SPILL_VERT, shaders::RENDER_OIT_SPILL_FRAG],
        );
        Ok(Self {
            blend: cache.screen_shader(blend, &[], State::OVERLAY),
            blend_with_clouds: cache.screen_shader(blend, &["AMONG_CLOUDS"], State::OVERLAY),
            blend_spill: cache.over_screen(&spill, &[], State::OVERLAY),
            msaa_resolve,
            reactive,
            target,
        })
    }

    /// Blends the translucent layers over `lit`, and resolves MSAA.
    #[expect(clippy::too_many_arguments, reason = "the signature lists what the pass reads")]
    pub fn run<'a>(
        &'a self,
        frame: &Frame,
        scene: &mut Scene,
        gbuffer: &Gbuffer,
        lit: &'a LitScene,
        lists: &OitLists,
        sky: &SkyLight,
        clouds: &Clouds,
        reflections: &Reflections,
        haze: &Haze,
    ) -> Blended<'a> {
        let (pass, pool) = (frame.pass(Pass::OitResolve), frame.pool);
        if !pass.is_skipped {
            let inputs: [&dyn Inputs; _] = [gbuffer, lists, sky, clouds, reflections, haze];
            self.target.bind();
            if pool.is_among_clouds() { &self.blend_with_clouds } else { &self.blend }
                .draw(&inputs);
            self.blend_spill.draw(&inputs);
            lit.0.framebuffer.bind();
            scene.each(|object| object.oit_blend(pool, &inputs));
        }
        if let Some((target, average)) = &self.msaa_resolve {
            target.framebuffer.bind();
            average.draw(&[lit]);
        }
        self.output(lit)
    }

    /// Returns the same as [`Self::run`], without drawing.
    pub fn output<'a>(&'a self, lit: &'a LitScene) -> Blended<'a> {
        let hdr = &self.msaa_resolve.as_ref().map_or(&lit.0, |(target, _)| target).texture;
        Blended { hdr, reactive: self.reactive.as_ref() }
    }
}
