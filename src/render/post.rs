//! From linear light to the finished picture: the tone map, and then smooth edges.

use std::rc::Rc;

use anyhow::Result;

use super::RenderPass;
use super::screen::Target;
use crate::game::snapshot::ScreenEffects;
use crate::gpu::interface::{PostBlock, UNIT_UNFILTERED};
use crate::gpu::{Format, Framebuffer, Source, State, Texture, Uniforms, shaders};
use crate::view::pool::Pool;
use crate::view::quality::AntiAliasing;
use crate::view::scene::Scene;
use crate::view::workshop::{ScreenShader, Workshop};

pub(super) struct Post {
    pub picture: Target,
    hdr: Rc<Texture>,
    jagged: Target,
    uniforms: Uniforms<PostBlock>,
    tone_map: ScreenShader,
    veiled_tone_map: ScreenShader,
    smooth_edges: ScreenShader,
}

impl Post {
    pub fn new(workshop: &mut Workshop, hdr: &Rc<Texture>) -> Result<Self> {
        let picture = Target::new(&workshop.gpu, hdr.size(), 1, Format::Rgba8)?;
        let jagged = Target::new(&workshop.gpu, hdr.size(), 1, Format::Rgba8)?;
        let uniforms = Uniforms::zeroed(&workshop.gpu);
        let mut shader = |source: Source, variant: &[&'static str]| {
            workshop.screen_shader(source, variant, State::SCREEN)
        };
        Ok(Self {
            picture,
            hdr: hdr.clone(),
            jagged,
            uniforms,
            tone_map: shader(shaders::RENDER_TONE_MAP_FRAG, &[])?,
            veiled_tone_map: shader(shaders::RENDER_TONE_MAP_FRAG, &["VEILED"])?,
            smooth_edges: shader(shaders::RENDER_SMOOTH_EDGES_FRAG, &[])?,
        })
    }

    fn tone_map(&self, target: &Framebuffer, screen_effects: ScreenEffects) {
        let ScreenEffects { eyelids, dazzle, fade, dimming } = screen_effects;
        target.bind();
        self.hdr.bind(UNIT_UNFILTERED);
        self.uniforms.set_and_bind(&PostBlock { eyelids, dazzle, fade, dimming });
        if screen_effects == ScreenEffects::default() {
            &self.tone_map
        } else {
            &self.veiled_tone_map
        }
        .draw();
    }
}

impl RenderPass for Post {
    fn run(&mut self, _: &mut Scene, pool: &Pool) {
        if pool.quality.anti_aliasing != AntiAliasing::Post {
            return self.tone_map(&self.picture.framebuffer, pool.outlook.screen_effects);
        }
        self.tone_map(&self.jagged.framebuffer, pool.outlook.screen_effects);
        self.picture.framebuffer.bind();
        self.jagged.texture.bind(UNIT_UNFILTERED);
        self.smooth_edges.draw();
    }

    /// The tone map stays, since without it there is no picture.
    fn skip(&mut self, _: &mut Scene, _: &Pool) {
        self.tone_map(&self.picture.framebuffer, ScreenEffects::default());
    }
}
