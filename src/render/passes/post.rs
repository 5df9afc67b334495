//! From linear light to the finished picture: the tone map, and then smooth edges.

use anyhow::Result;

use crate::game::lens::Lens;
use crate::game::snapshot::ScreenEffects;
use crate::geometry::math::vec2;
use crate::gpu::interface::PostBlock;
use crate::gpu::{Format, Inputs, Sampler, Source, State, Texture, shaders};
use crate::render::frame::Frame;
use crate::render::switches::Pass;
use crate::render::target::Target;
use crate::view::pool::{Sizes, Strip};
use crate::view::quality::AntiAliasing;
use crate::view::resource_cache::{ResourceCache, ScreenShader};

pub(in crate::render) struct PostPass {
    pub picture: Target,
    /// A frame that is drawn smaller and not upscaled is finished here, and stretched when it is shown.
    small_picture: Option<Target>,
    jagged: Target,
    tone_map: ScreenShader,
    tone_map_with_effects: ScreenShader,
    tone_map_with_lens: ScreenShader,
    smooth_edges: ScreenShader,
}

impl PostPass {
    pub fn new(cache: &mut ResourceCache, Sizes { drawn, output }: Sizes) -> Result<Self> {
        let target = |size: [u32; 2]| Target::new(&cache.gpu, size, 1, Format::Rgba8);
        let (picture, jagged) = (target(output)?, target(drawn)?);
        let may_stay_small = drawn != output && !cache.quality.is_temporal();
        let small_picture = may_stay_small.then(|| target(drawn)).transpose()?;
        let mut shader = |source: Source, variant: &[&'static str]| {
            cache.screen_shader(source, variant, State::SCREEN)
        };
        Ok(Self {
            picture,
            small_picture,
            jagged,
            tone_map: shader(shaders::RENDER_TONE_MAP_FRAG, &[]),
            tone_map_with_effects: shader(shaders::RENDER_TONE_MAP_FRAG, &["SCREEN_EFFECTS"]),
            tone_map_with_lens: shader(shaders::RENDER_TONE_MAP_FRAG, &["SCREEN_EFFECTS", "LENS"]),
            smooth_edges: shader(shaders::RENDER_SMOOTH_EDGES_FRAG, &[]),
        })
    }

    /// Returns where a frame is finished, which depends on whether it `accumulates` samples.
    pub fn target(&self, accumulates: bool) -> &Target {
        self.small_picture.as_ref().filter(|_| !accumulates).unwrap_or(&self.picture)
    }

    /// Tone maps `hdr` and smooths its edges. A skipped pass still tone maps, or there would be no picture.
    pub fn run(
        &self,
        frame: &Frame,
        hdr: &Texture,
        bloom: &Texture,
        adaptation: &dyn Inputs,
        gbuffer: &dyn Inputs,
    ) -> &Target {
        let (pass, pool) = (frame.pass(Pass::Post), frame.pool);
        let picture = self.target(pool.accumulates);
        let smooths = !pass.is_skipped
            && !pool.accumulates
            && pool.quality.anti_aliasing == AntiAliasing::Post;
        let screen_effects =
            if pass.is_skipped { ScreenEffects::default() } else { pool.params.screen_effects };
        let ScreenEffects { eyelids, dazzle, fade, dimming } = screen_effects;
        if smooths { &self.jagged } else { picture }.framebuffer.bind();
        let (Lens { focus, blur, .. }, strip) = (pool.params.lens, pool.params.strip);
        let tone_map = if blur > 0.0 || strip != Strip::WHOLE {
            &self.tone_map_with_lens
        } else if screen_effects == ScreenEffects::default() {
            &self.tone_map
        } else {
            &self.tone_map_with_effects
        };
        tone_map.draw(&[
            &PostBlock {
                eyelids,
                dazzle,
                fade,
                dimming,
                strip: vec2(strip.left, strip.width),
                focus,
                blur,
            },
            gbuffer,
            adaptation,
            &(Sampler::HdrScene, hdr),
            &(Sampler::Bloom, bloom),
        ]);
        if smooths {
            picture.framebuffer.bind();
            self.smooth_edges.draw(&[&(Sampler::ToneMapped, &self.jagged.texture)]);
        }
        picture
    }
}
